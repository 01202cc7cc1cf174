package xmlscan

import (
	"bytes"
	"strconv"
	"unicode/utf8"
)

// Attributes is the part of a start tag after the element's name.
type Attributes []byte

// Next splits off the first attribute. Its value is not decoded. The name is
// nil when none is left or the rest is malformed.
func (a Attributes) Next() (name, value []byte, rest Attributes) {
	start := 0
	for start < len(a) && a[start] <= ' ' {
		start++
	}
	n := start
	for n < len(a) && a[n] != '=' && a[n] > ' ' {
		n++
	}
	end, equals := n, 0
	for ; n < len(a) && (a[n] == '=' || a[n] <= ' '); n++ {
		if a[n] == '=' {
			equals++
		}
	}
	if end == start || equals != 1 || n == len(a) || (a[n] != '"' && a[n] != '\'') {
		return nil, nil, a[start:]
	}
	for last := n + 1; last < len(a); last++ {
		if a[last] == a[n] {
			return a[start:end], a[n+1 : last], a[last+1:]
		}
	}
	return nil, nil, a[start:]
}

// Get returns the decoded value of the attribute with this name, whatever its
// prefix, or "" if there is none.
func (a Attributes) Get(local string) string {
	for name, value, rest := a.Next(); name != nil; name, value, rest = rest.Next() {
		if string(name[bytes.IndexByte(name, ':')+1:]) == local && !bytes.HasPrefix(name, []byte("xmlns")) {
			return string(appendDecoded(nil, value))
		}
	}
	return ""
}

// Int returns a whole-number attribute, or 0.
func (a Attributes) Int(local string) int {
	n, _ := strconv.Atoi(a.Get(local))
	return n
}

// Bool reports whether an attribute is present and true.
func (a Attributes) Bool(local string) bool {
	value := a.Get(local)
	return value == "1" || value == "true"
}

// appendDecoded resolves references, and turns line ends into line feeds as XML requires.
func appendDecoded(to, text []byte) []byte {
	for n := 0; n < len(text); n++ {
		switch c := text[n]; {
		case c == '\r' && n+1 < len(text) && text[n+1] == '\n':
		case c == '\r':
			to = append(to, '\n')
		case c == '&':
			r, length := reference(text[n:])
			if length == 0 {
				r, length = '&', 1
			}
			to, n = utf8.AppendRune(to, r), n+length-1
		default:
			to = append(to, c)
		}
	}
	return to
}

// reference decodes the reference at the start of text. Its length is 0 if there is none.
func reference(text []byte) (r rune, length int) {
	end := bytes.IndexByte(text[:min(len(text), 12)], ';')
	if end < 2 {
		return 0, 0
	}
	switch name := text[1:end]; string(name) {
	case "amp":
		r = '&'
	case "lt":
		r = '<'
	case "gt":
		r = '>'
	case "quot":
		r = '"'
	case "apos":
		r = '\''
	default:
		digits, base := name[1:], 10
		if len(digits) > 0 && digits[0] == 'x' {
			digits, base = digits[1:], 16
		}
		code, err := strconv.ParseUint(string(digits), base, 21)
		if name[0] != '#' || err != nil {
			return 0, 0
		}
		r = rune(code)
	}
	return r, end + 1
}
