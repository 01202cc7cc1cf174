package csvtext

import (
	"bytes"
	"unicode/utf8"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Measure counts a CSV's filled fields without keeping any, so that a text beyond the limits costs
// no memory. It also finds a quotation mark that swallows lines.
func Measure(text []byte, separator byte, room xlsx.Room) (filled int, fault *finding.Located) {
	lineEnd := lineEndOf(text)
	at, rows, filledBefore := xlsx.Address{Row: 1, Column: 1}, 0, 0
	refuse := func(w *say.Wording) *finding.Located {
		return new(finding.New(w, finding.At(templates.RegisterSheet, at)))
	}
	for len(text) > 0 {
		field, closed := nextField(text, separator, lineEnd)
		lines := bytes.Count(field, []byte{lineEnd})
		switch {
		case lines > 0 && (!closed || holdsRecord(field, separator)):
			return 0, refuse(unclosedQuote)
		case len(field) > longestField && utf8.RuneCount(bytes.Trim(field, "\"\r")) > longestField:
			return 0, refuse(fieldTooLong)
		case len(bytes.TrimSpace(field)) > 0:
			filled++
		}
		text, at.Row = text[len(field):], at.Row+lines
		if len(text) > 0 && text[0] == separator {
			if at.Column == MostFields {
				return 0, refuse(TooManyColumns)
			}
			at.Column++
		} else {
			if filled > filledBefore {
				rows++
			}
			at, filledBefore = xlsx.Address{Row: at.Row + 1, Column: 1}, filled
		}
		if rows > room.Rows || filled > room.Cells {
			return 0, new(finding.New(RegisterTooLarge, finding.Location{Sheet: templates.RegisterSheet}))
		}
		text = text[min(1, len(text)):]
	}
	return filled, nil
}

// lineEndOf is a carriage return only in a text with no line feed, as old Macs wrote them.
func lineEndOf(text []byte) byte {
	if bytes.IndexByte(text, '\n') < 0 {
		return '\r'
	}
	return '\n'
}

// nextField is the text up to the next separator or line end outside quotes, as encoding/csv with lazy
// quotes would cut it. closed is false if a quoted field holds a stray quote, or never ends.
func nextField(text []byte, separator, lineEnd byte) (field []byte, closed bool) {
	ends := func(n int) bool { return n == len(text) || text[n] == separator || text[n] == lineEnd }
	n := 0
	for n < len(text) && text[n] == ' ' {
		n++
	}
	if n == len(text) || text[n] != '"' {
		for !ends(n) {
			n++
		}
		return text[:n], true
	}
	for closed = true; ; {
		quote := bytes.IndexByte(text[n+1:], '"')
		if quote < 0 {
			return bytes.TrimRight(text, "\r\n"), false
		}
		n += 1 + quote
		switch next := n + 1; {
		case ends(next):
			return text[:next], closed
		case text[next] == '\r' && ends(next+1):
			return text[:next+1], closed
		case text[next] == '"':
			n++
		default:
			closed = false
		}
	}
}

// holdsRecord tells a note of several lines from the rows between two stray quotation marks: those have
// figures for fields.
func holdsRecord(field []byte, separator byte) bool {
	figures := 0
	for piece := range bytes.SplitSeq(field, []byte{separator}) {
		if meaning.IsPlain(string(piece)) {
			figures++
		}
	}
	return figures > 3
}

// Excel's limits, beyond which a text is no table that a spreadsheet saved.
const (
	MostFields   = xlsx.MaxColumn
	longestField = 32_767
)
