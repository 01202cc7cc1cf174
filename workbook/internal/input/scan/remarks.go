package scan

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// scaleRemark is a title, heading or note that names a scale for the amounts.
type scaleRemark struct {
	at    finding.Location
	text  string
	scale valuation.Units
}

// statedCurrency stands with a scale beside an input's value, as in "GBP m".
type statedCurrency struct {
	at       finding.Location
	position int
	currency string
}

// NoteRemark looks at text that is neither a label nor a value.
func (r *Scanner) NoteRemark(s *Sheet, c *xlsx.Cell) {
	if c.Kind != xlsx.Text || len(c.Text) > meaning.LongestLabel {
		return
	}
	if scale := remarkedScales.Of(c.Text, remarkedScale); scale != "" {
		r.Remarks = append(r.Remarks, scaleRemark{s.Where(c.Address), c.Text, scale})
	}
}

var remarkedScales meaning.Memo[valuation.Units]

func remarkedScale(text string) valuation.Units {
	words := meaning.UnitWords(text)

	for k, word := range words {
		// A letter or two, as in a name, is a scale only beside a currency.
		pair := strings.Join(words[max(0, k-1):min(len(words), k+2)], " ")
		stated := meaning.UnitOf(word)
		if len(word) <= 3 && meaning.UnitOf(pair).Currency == "" &&
			!slices.Contains([]string{"000", "mio", "mln", "mrd"},
				word) {
			continue
		}
		if word == "000" {
			stated = meaning.UnitOf(text)
		}
		if stated.Scale != "" && stated.Scale != valuation.Ones && (word != "000" || k == 0 ||
			!meaning.IsDigits(words[k-1]) || words[k-1] == "1") {
			return stated.Scale
		}
	}
	return ""
}

// ReviewRemarks only warns, since a remark may be about something else.
func (r *Scanner) ReviewRemarks() {
	units := r.Scheme.Units
	for _, remark := range r.Remarks[:min(len(r.Remarks), MostUnknown)] {
		if remark.scale != units && !r.Reported[valuation.InUnits.Place()] {
			r.Add(scaleRemarked, remark.at, say.Quoted("text", remark.text), say.Choice("scale", remark.scale),
				say.Choice("units", units))
		}
	}
	for _, s := range r.currencies {
		r.CheckUnit(meaning.LabelOf(schema.Inputs[s.position]), s.at, meaning.Unit{Currency: s.currency}, units, false)
	}
}
