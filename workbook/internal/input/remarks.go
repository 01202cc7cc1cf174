package input

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// scaleRemark is a title, heading or note that names a scale for the amounts.
type scaleRemark struct {
	at    finding.Location
	text  string
	scale valuation.Units
}

// noteRemark looks at text that is neither a label nor a value.
func (r *scanner) noteRemark(s *inputSheet, c *xlsx.Cell) {
	if c.Kind != xlsx.Text || len(c.Text) > longestLabel {
		return
	}
	if scale := remarkedScales.of(c.Text, remarkedScale); scale != "" {
		r.remarks = append(r.remarks, scaleRemark{s.at(c.Address), c.Text, scale})
	}
}

var remarkedScales memo[valuation.Units]

func remarkedScale(text string) valuation.Units {
	words := unitWords(text)

	for k, word := range words {
		// A letter or two, as in a name, is a scale only beside a currency.
		pair := strings.Join(words[max(0, k-1):min(len(words), k+2)], " ")
		stated := unitOf(word)
		if len(word) <= 3 && unitOf(pair).currency == "" && !slices.Contains([]string{"000", "mio", "mln", "mrd"},
			word) {
			continue
		}
		if word == "000" {
			stated = unitOf(text)
		}
		if stated.scale != "" && stated.scale != valuation.Ones && (word != "000" || k == 0 ||
			!isDigits(words[k-1]) || words[k-1] == "1") {
			return stated.scale
		}
	}
	return ""
}

// reviewRemarks only warns, since a remark may be about something else.
func (r *scanner) reviewRemarks() {
	units := r.scheme.Units
	for _, remark := range r.remarks[:min(len(r.remarks), mostUnknown)] {
		if remark.scale != units && !r.reported[valuation.InUnits.Place()] {
			r.Add(scaleRemarked, remark.at, say.Quoted("text", remark.text), say.Choice("scale", remark.scale),
				say.Choice("units", units))
		}
	}
}

// warnOfQualifier catches brackets that change what a figure means, which finding its label ignores.
func (r *scanner) warnOfQualifier(at finding.Location, text, label string) {
	_, brackets := splitBrackets(text)
	for _, word := range unitWords(strings.Join(brackets, " ")) {
		if slices.Contains([]string{"month", "monthly", "quarter", "quarterly", "weekly", "discounted", "pv",
			"cumulative", "prior"}, word) &&
			!slices.Contains(unitWords(text), "not") {
			r.Add(qualifierIgnored, at, say.Quoted("text", text), say.Label("label", label))
			return
		}
	}
}
