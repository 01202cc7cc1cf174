// Package xmlscan reads XML as a stream of tags with their byte offsets.
//
// encoding/xml allocates for every token, and cannot write a document back as it
// was. This scanner does neither: it reads sheets quickly, and lets the graft
// splice bytes into a user's parts without touching the rest.
package xmlscan

import (
	"bytes"
	"errors"
	"io"
	"strings"
)

// Kind is the kind of the current token.
type Kind int

// The kinds. An empty element gives an Open and then a Close of no length.
const (
	Open Kind = iota
	Close
	Text
)

const (
	maxToken = 16 << 20
	maxDepth = 256
)

var errMalformed = errors.New("its XML is malformed")

// Scanner walks a document. What it returns is valid until the next call of Next.
type Scanner struct {
	Kind Kind
	// Depth is that of the element opened or closed, or holding the text. The root's is 1.
	Depth int
	// Start and End are the token's offsets when scanning from memory.
	Start, End int

	source       io.Reader
	buffer       []byte
	name, body   []byte
	local        int
	empty, cdata bool
	// open holds the names of the open elements end to end, and ends their offsets.
	open []byte
	ends []int
	root bool
	err  error
}

// FromBytes scans a document held in memory.
func FromBytes(data []byte) *Scanner { return &Scanner{buffer: data} }

// FromReader scans a stream, holding only the current token.
func FromReader(r io.Reader) *Scanner {
	return &Scanner{source: r, buffer: make([]byte, 0, 8<<10)}
}

// Err is why Next returned false, or nil at the proper end of the document.
func (s *Scanner) Err() error { return s.err }

// Name is the current element's name without its prefix.
func (s *Scanner) Name() []byte { return s.name[s.local:] }

// Is reports whether the current element has this name, whatever its prefix.
func (s *Scanner) Is(name string) bool { return string(s.name[s.local:]) == name }

// Attributes are those of the element just opened.
func (s *Scanner) Attributes() Attributes { return s.body }

// AppendText appends the current text, decoded.
func (s *Scanner) AppendText(to []byte) []byte {
	if s.cdata {
		return append(to, s.body...)
	}
	return appendDecoded(to, s.body)
}

// Next moves to the next tag or text, passing over comments and declarations.
func (s *Scanner) Next() bool {
	if s.empty {
		s.empty, s.Start = false, s.End
		return s.closeElement()
	}
	for s.err == nil {
		length, reported := s.scan(s.buffer[s.End:])
		if length > 0 {
			s.Start, s.End = s.End, s.End+length
			if reported && s.err == nil {
				return true
			}
		} else if s.err == nil && !s.refill() {
			if s.err == nil && (len(s.ends) > 0 || !s.root || len(bytes.Trim(s.buffer[s.End:], " \t\r\n\x00")) > 0) {
				s.err = errMalformed
			}
			break
		}
	}
	s.empty = false
	return false
}

// scan reads the token at the start of data. Its length is 0 if the data ends inside it.
func (s *Scanner) scan(data []byte) (length int, reported bool) {
	switch {
	case len(data) < 2:
		return 0, false
	case data[0] != '<':
		length = max(0, bytes.IndexByte(data, '<'))
		s.Kind, s.Depth, s.body, s.cdata = Text, len(s.ends), data[:length], false
		return length, s.Depth > 0
	case data[1] == '/':
		return s.scanClose(data), true
	case data[1] != '!' && data[1] != '?':
		return s.scanOpen(data), true
	}
	for _, special := range [...][2]string{{"<?", "?>"}, {"<!--", "-->"}, {"<![CDATA[", "]]>"}} {
		if body, found := bytes.CutPrefix(data, []byte(special[0])); found {
			n := bytes.Index(body, []byte(special[1]))
			if n < 0 {
				return 0, false
			}
			s.Kind, s.Depth, s.body, s.cdata = Text, len(s.ends), body[:n], true
			return len(special[0]) + n + len(special[1]), special[1] == "]]>"
		}
	}
	if len(data) >= len("<![CDATA[") { // a DOCTYPE, which workbooks may not have
		s.err = errMalformed
	}
	return 0, false
}

// endsName marks the bytes that cannot be in a name.
var endsName = func() (marks [256]bool) {
	for c := range marks {
		marks[c] = c <= ' ' || strings.IndexByte(`/>=<"'&`, byte(c)) >= 0
	}
	return marks
}()

// scanName reads the element's name from an offset, and returns the offset after it.
func (s *Scanner) scanName(data []byte, start int) int {
	n, local := start, 0
	for ; n < len(data) && !endsName[data[n]]; n++ {
		if data[n] == ':' {
			local = n + 1 - start
		}
	}
	s.name, s.local = data[start:n], local
	return n
}

func skipSpace(data []byte, n int) int {
	for n < len(data) && data[n] <= ' ' {
		n++
	}
	return n
}

// fail is an error unless the data merely ran out at that offset.
func (s *Scanner) fail(data []byte, at int) int {
	if at < len(data) {
		s.err = errMalformed
	}
	return 0
}

func (s *Scanner) scanClose(data []byte) int {
	n := skipSpace(data, s.scanName(data, 2))
	if n == len(data) || data[n] != '>' {
		return s.fail(data, n)
	}
	s.closeElement()
	return n + 1
}

func (s *Scanner) scanOpen(data []byte) int {
	body := s.scanName(data, 1)
	n := body
	for after := n; ; after = n {
		n = skipSpace(data, n)
		if n == len(data) || n == after || endsName[data[n]] {
			break
		}
		for n < len(data) && !endsName[data[n]] {
			n++
		}
		n = skipSpace(data, n)
		if n == len(data) || data[n] != '=' {
			return s.fail(data, n)
		}
		n = skipSpace(data, n+1)
		if n == len(data) || (data[n] != '"' && data[n] != '\'') {
			return s.fail(data, n)
		}
		quote := data[n]
		for n++; n < len(data) && data[n] != quote && data[n] != '<'; {
			n++
		}
		if n == len(data) || data[n] != quote {
			return s.fail(data, n)
		}
		n++
	}
	s.body = data[body:n]
	empty := n < len(data) && data[n] == '/'
	if empty {
		n++
	}
	if n == len(data) || data[n] != '>' || len(s.name) == 0 || len(s.ends) == maxDepth || (s.root && len(s.ends) == 0) {
		return s.fail(data, n)
	}
	s.ends = append(s.ends, len(s.open))
	s.open = append(s.open, s.name...)
	s.Kind, s.Depth, s.root, s.empty = Open, len(s.ends), true, empty
	return n + 1
}

func (s *Scanner) closeElement() bool {
	s.Kind, s.Depth = Close, len(s.ends)
	if s.Depth == 0 || string(s.open[s.ends[s.Depth-1]:]) != string(s.name) {
		s.err = errMalformed
		return false
	}
	s.open, s.ends = s.open[:s.ends[s.Depth-1]], s.ends[:s.Depth-1]
	return true
}

func (s *Scanner) refill() bool {
	if s.source == nil {
		return false
	}
	kept := len(s.buffer) - s.End
	if kept > maxToken {
		s.err = errors.New("it holds a piece of text too long to be a cell")
		return false
	}
	to := s.buffer[:cap(s.buffer)]
	if kept > len(to)/2 {
		to = make([]byte, 2*len(to))
	}
	copy(to, s.buffer[s.End:])
	n := kept
	for n < len(to) && s.source != nil {
		read, err := s.source.Read(to[n:])
		n += read
		if err != nil {
			s.source = nil
			if err != io.EOF {
				s.err = err
			}
		}
	}
	s.buffer, s.End = to[:n], 0
	return n > kept
}
