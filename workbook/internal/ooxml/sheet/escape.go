package sheet

import (
	"fmt"
	"unicode/utf8"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Declaration starts every part.
const Declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// The namespaces of a workbook's parts and of links between them.
const (
	MainNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	LinkNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// longestText is what a cell can hold, in UTF-16 units.
const longestText = 32767

// Escape makes any text safe in an element or a double-quoted attribute.
func Escape(text string) string { return string(appendEscaped(nil, text)) }

// special marks the bytes that cannot simply be copied.
var special = func() (marks [256]bool) {
	for c := range marks {
		marks[c] = c < ' ' || c >= utf8.RuneSelf || c == '&' || c == '<' || c == '>' || c == '"' || c == '_'
	}
	return marks
}()

func appendEscaped(to []byte, text string) []byte {
	for len(text) > 0 {
		n := 0
		for n < len(text) && !special[text[n]] {
			n++
		}
		to, text = append(to, text[:n]...), text[n:]
		if text == "" {
			break
		}
		r, size := utf8.DecodeRuneInString(text)
		// The closing underscore could come from the next character's own escape.
		looksEscaped := false
		if r == '_' && len(text) > len("_x0000") {
			_, looksEscaped = xlsx.Escape(text[:len("_x0000")] + "_")
		}
		switch {
		case r == '&':
			to = append(to, "&amp;"...)
		case r == '<':
			to = append(to, "&lt;"...)
		case r == '>':
			to = append(to, "&gt;"...)
		case r == '"':
			to = append(to, "&quot;"...)
		case r == '\n' || r == '\t':
			to = fmt.Appendf(to, "&#%d;", r)
		case r < ' ' || r == 0xFFFE || r == 0xFFFF || looksEscaped:
			to = fmt.Appendf(to, "_x%04X_", r)
		default:
			to = utf8.AppendRune(to, r)
		}
		text = text[size:]
	}
	return to
}

// clip cuts text to what a cell can hold; Excel rejects a file with more.
func clip(text string) string {
	if len(text) <= longestText {
		return text
	}
	units := 0
	for n, r := range text {
		units++
		if r > 0xFFFF {
			units++
		}
		if units > longestText {
			return text[:n]
		}
	}
	return text
}
