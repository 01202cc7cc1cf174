package meaning

import (
	"regexp"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// AsText is a name or an identifier as its cell shows it, with any zeros and letters that its format adds.
func AsText(c *xlsx.Cell) string {
	text := strings.TrimSpace(Shown(c))
	if c.Display() != nil && c.Display().Mask != "" && c.Kind == xlsx.Number && strings.Trim(text, "0123456789") == "" {
		return masked(text, c.Display().Mask)
	}
	if digits, marked := strings.CutPrefix(text, "'"); marked && IsPlain(digits) {
		return digits
	}
	return text
}

// masked fills a format's places from the right. The first place takes any digits that are left over.
func masked(digits, mask string) string {
	places := strings.Count(mask, "\x00")
	digits = strings.Repeat("0", max(0, places-len(digits))) + digits
	for ; places > 0; places-- {
		taken := len(digits) - places + 1
		mask, digits = strings.Replace(mask, "\x00", digits[:taken], 1), digits[taken:]
	}
	return strings.TrimSpace(mask)
}

var (
	// errorText is an error cell, as a CSV holds it.
	errorText = regexp.MustCompile(`^#(?:N/A|NV|N/B|[A-ZÉ/0]+[!?]|#+)$`)
	// scientific is a long number, as a spreadsheet cuts it when it saves a CSV.
	scientific = regexp.MustCompile(`^[0-9](?:[.,][0-9]+)?[eE]\+[0-9]+$`)
)

// text reads a name or an identifier. It is empty if a spreadsheet has destroyed it: funds that
// were left with one identifier would pass for duplicates.
func (r *Reader) text(in *valuation.Input, e *Field) string {
	const exactDigits = 1e15
	text := AsText(&e.Cell)
	broken := strings.HasPrefix(text, "#") && errorText.MatchString(text)
	switch {
	case in == valuation.InIdentifier && (broken || e.Cell.Number >= exactDigits ||
		(strings.Contains(text, "+") && scientific.MatchString(text))):
		r.Add(identifierDamaged, e.Location(), say.Quoted("value", text))
	case broken && in.Group != "" && !in.Required:
		r.Add(errorAsText, e.Location(), say.Label("label", in.Label), say.Quoted("value", text))
	default:
		return text
	}
	return ""
}
