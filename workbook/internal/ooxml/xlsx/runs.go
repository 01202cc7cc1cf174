package xlsx

import (
	"bytes"
	"cmp"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// longestText is well beyond the 32,767 characters that a cell can hold.
const longestText = 1 << 18

// runs is the content of a value or a string, sorted by how it is shown.
type runs struct {
	// shown leaves out what is struck or raised. own is the part of it that has a
	// font of its own, and so escapes a strike on the whole cell.
	shown, own []byte
	all        []byte
	struck     bool
}

// read goes to the end of the element just opened. Phonetic guides are left out.
func (r *runs) read(s *xmlscan.Scanner) {
	r.shown, r.own, r.struck, r.all = r.shown[:0], r.own[:0], false, r.all[:0]
	depth, wanted := s.Depth, s.Is("v")
	var phonetic, own, struck, raised bool
	for s.Next() && (s.Kind != xmlscan.Close || s.Depth > depth) {
		open := s.Kind == xmlscan.Open
		switch {
		case s.Kind == xmlscan.Text:
			if wanted && !phonetic {
				r.add(s, own, struck, raised)
			}
		case s.Is("t"):
			wanted = open
		case s.Is("rPh"):
			phonetic = open
		case s.Is("r"):
			own, struck, raised = false, false, false
		case s.Is("rPr"):
			own = true
		case open && s.Is("strike"):
			struck = isOn(s.Attributes())
		case open && s.Is("vertAlign"):
			raised = s.Attributes().Get("val") == "superscript"
		}
	}
}

func (r *runs) add(s *xmlscan.Scanner, own, struck, raised bool) {
	if len(r.all) > longestText {
		return
	}
	r.all = s.AppendText(r.all)
	switch {
	case struck:
		r.struck = true
	case raised:

	case own:
		r.shown, r.own = s.AppendText(r.shown), s.AppendText(r.own)
	default:
		r.shown = s.AppendText(r.shown)
	}
}

// richText is a string as a person reads it.
type richText struct {
	shown, own string
	// all is empty if it is the same as shown.
	all    string
	struck bool
}

func (r *runs) rich() richText {
	if r.struck && len(bytes.TrimSpace(r.shown)) == 0 {
		return richText{shown: decodeEscapes(string(r.all)), struck: true}
	}
	t := richText{shown: decodeEscapes(string(r.shown)), own: decodeEscapes(string(r.own))}
	if len(r.all) > len(r.shown) {
		t.all = decodeEscapes(string(r.all))
	}
	return t
}

func (c *Cell) setText(t richText) {
	c.Kind = Text
	c.Trim(t.shown, t.all)
	if c.Struck && strings.TrimSpace(t.own) != "" {
		c.Struck = false
		c.Trim(t.own, cmp.Or(t.all, t.shown))
	}
	c.Struck = c.Struck || t.struck
}
