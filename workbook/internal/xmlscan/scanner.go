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
		rest := s.buffer[s.End:]
		length := tokenLength(rest)
		if length < 0 {
			if s.refill() {
				continue
			}
			if s.err == nil && (len(s.ends) > 0 || !s.root || len(bytes.Trim(rest, " \t\r\n\x00")) > 0) {
				s.err = errMalformed
			}
			return false
		}
		s.Start, s.End = s.End, s.End+length
		if s.accept(rest[:length]) {
			return true
		}
	}
	return false
}

func (s *Scanner) accept(token []byte) bool {
	switch {
	case token[0] != '<':
		s.Kind, s.Depth, s.body, s.cdata = Text, len(s.ends), token, false
		return s.Depth > 0
	case token[1] == '/':
		s.setName(token[2 : len(token)-1])
		return s.closeElement()
	case token[1] == '?', token[1] == '!' && bytes.HasPrefix(token, []byte("<!--")):
		return false
	case token[1] == '!':
		if !bytes.HasPrefix(token, []byte("<![CDATA[")) { // a DOCTYPE, which workbooks may not have
			s.err = errMalformed
			return false
		}
		s.Kind, s.Depth, s.body, s.cdata = Text, len(s.ends), token[9:len(token)-3], true
		return true
	}
	inside := token[1 : len(token)-1]
	if s.empty = token[len(token)-2] == '/'; s.empty {
		inside = inside[:len(inside)-1]
	}
	s.setName(inside)
	if len(s.name) == 0 || len(s.ends) == maxDepth || (s.root && len(s.ends) == 0) {
		s.err, s.empty = errMalformed, false
		return false
	}
	s.ends = append(s.ends, len(s.open))
	s.open = append(s.open, s.name...)
	s.Kind, s.Depth, s.root = Open, len(s.ends), true
	return true
}

func (s *Scanner) setName(inside []byte) {
	n := 0
	for s.local = 0; n < len(inside) && inside[n] > ' '; n++ {
		if inside[n] == ':' {
			s.local = n + 1
		}
	}
	s.name, s.body = inside[:n], inside[n:]
}

func (s *Scanner) closeElement() bool {
	s.Kind, s.Depth = Close, len(s.ends)
	if s.Depth == 0 || !bytes.Equal(s.open[s.ends[s.Depth-1]:], s.name) {
		s.err = errMalformed
		return false
	}
	s.open, s.ends = s.open[:s.ends[s.Depth-1]], s.ends[:s.Depth-1]
	return true
}

// tokenLength is -1 when the data ends inside the token.
func tokenLength(data []byte) int {
	if len(data) < 2 {
		return -1
	}
	if data[0] != '<' {
		return bytes.IndexByte(data, '<')
	}
	if data[1] == '!' || data[1] == '?' {
		for _, special := range [...][2]string{{"<?", "?>"}, {"<!--", "-->"}, {"<![CDATA[", "]]>"}} {
			if body, found := bytes.CutPrefix(data, []byte(special[0])); found {
				if n := bytes.Index(body, []byte(special[1])); n >= 0 {
					return len(special[0]) + n + len(special[1])
				}
				return -1
			}
		}
	}
	for n := 1; n < len(data); n++ {
		switch c := data[n]; c {
		case '>':
			return n + 1
		case '"', '\'':
			for n++; n < len(data) && data[n] != c; {
				n++
			}
		}
	}
	return -1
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
		if n += read; err != nil {
			s.source = nil
			if err != io.EOF {
				s.err = err
			}
		}
	}
	s.buffer, s.End = to[:n], 0
	return n > kept
}
