package graft

import (
	"cmp"
	"slices"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// splice collects changes to a document, and leaves every other byte as it is.
type splice struct {
	*xlsx.Document
	edits []edit
}

type edit struct {
	start, end int
	text       string
}

func (s *splice) insert(at int, text string) { s.edits = append(s.edits, edit{at, at, text}) }

func (s *splice) remove(e *xmlscan.Element) { s.edits = append(s.edits, edit{e.Start, e.End, ""}) }

// appendTo adds content to the end of an element, once.
func (s *splice) appendTo(e *xmlscan.Element, content string) {
	switch {
	case content == "":
	case e.Empty():
		s.edits = append(s.edits, edit{e.End - len("/>"), e.End, ">" + withPrefix(e.Prefix, content+"</"+e.Name+">")})
	default:
		s.insert(e.ContentEnd, withPrefix(e.Prefix, content))
	}
}

// setAttribute sets or adds an attribute that has no prefix.
func (s *splice) setAttribute(e *xmlscan.Element, attribute, to string) {
	first := e.Start + len("<") + len(e.Prefix) + len(e.Name)
	for name, value, rest := e.Next(); name != nil; name, value, rest = rest.Next() {
		if string(name) == attribute {
			end := first + len(e.Attributes) - len(rest) - len(`"`)
			s.edits = append(s.edits, edit{end - len(value), end, to})
			return
		}
	}
	s.insert(first, " "+attribute+`="`+to+`"`)
}

// addSection adds a child to the root, after those that the schema puts first.
// Calls must come in the schema's order too.
func (s *splice) addSection(content string, after ...string) {
	at := s.Root.ContentStart
	for _, e := range s.Root.Children {
		if slices.Contains(after, e.Name) {
			at = e.End
		}
	}
	s.insert(at, withPrefix(s.Root.Prefix, content))
}

// withPrefix puts the namespace prefix that a document uses on each of our tags.
func withPrefix(prefix, content string) string {
	if prefix == "" {
		return content
	}
	return strings.NewReplacer("</", "</"+prefix, "<", "<"+prefix).Replace(content)
}

func (s *splice) bytes() []byte {
	slices.SortStableFunc(s.edits, func(a, b edit) int {
		return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.end, b.end))
	})
	size := len(s.Data)
	for _, e := range s.edits {
		size += len(e.text)
	}
	out, done := make([]byte, 0, size), 0
	for _, e := range s.edits {
		out = append(append(out, s.Data[done:e.start]...), e.text...)
		done = e.end
	}
	return append(out, s.Data[done:]...)
}
