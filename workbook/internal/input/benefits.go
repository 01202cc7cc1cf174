package input

import (
	"math"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// matchFlowHeading also knows the parts of the benefits, and their total. Actuaries deliver benefits split by kind
// of member, with or without one.
func matchFlowHeading(above, text string) (position int, stated meaning.Unit, found bool) {
	if len(above)+len(text) > meaning.LongestLabel {
		above = ""
	}
	if len(text) > meaning.LongestLabel {
		return 0, meaning.Unit{}, false
	}
	words := lexicon.Words(above + " " + text)
	position, stated, found = flowLabels.Match(above, text)
	group, _, grouped := flowLabels.Find(above)
	underBenefits := grouped && group == scan.BenefitsColumn
	switch {
	case found && position != scan.BenefitsColumn:
		return position, stated, true
	case lexicon.NotPayments.In(words) && !found && !underBenefits:
		return 0, meaning.Unit{}, false
	case scan.IsTotal(text) && meaning.KeyOf(text) != "lumpsum" && (above == "" || underBenefits ||
		lexicon.OfBenefits.In(words)) && isPlainTotal(text):
		return scan.TotalColumn, meaning.UnitOf(above + " " + text), true
	case lexicon.MemberKinds.In(words) || (underBenefits && !found):
		return scan.PartColumn, meaning.UnitOf(above + " " + text), true
	}
	return position, stated, found
}

// isPlainTotal holds for "Total" and "Total benefits", and not for "Total expenses".
func isPlainTotal(text string) bool {
	words := lexicon.Words(text)
	return !lexicon.PresentValue.In(words) &&
		meaning.IsUnitWord(strings.Join(lexicon.Without(words, lexicon.Total, lexicon.OfBenefits), " "))
}

func namesBenefits(heading string) bool {
	return slices.ContainsFunc(lexicon.Words(heading), func(word string) bool {
		position, known := flowLabels[meaning.Key(word)]
		return known && position == scan.BenefitsColumn
	})
}

// settleBenefits chooses the column of benefits: their own, else the total, else the first part.
func settleBenefits(t *scan.Table) {
	total, part := t.Column(scan.TotalColumn), t.Column(scan.PartColumn)
	switch {
	case t.Column(scan.BenefitsColumn) != nil:
		t.Totalled = true
		if part != nil && !slices.ContainsFunc(t.Fields, func(c scan.Column) bool {
			return c.Position == scan.PartColumn && c.Header != part.Header
		}) {
			// One part alone has no total, so it is a second column of benefits, or else unknown.
			part.Position = scan.TotalColumn
			if _, _, named := flowLabels.Find(part.Header.Text); named {
				part.Position = scan.BenefitsColumn
			}
		}
	case total != nil && (part != nil || namesBenefits(total.Header.Text)):
		total.Position, t.Totalled = scan.BenefitsColumn, true
	case part != nil:
		part.Position = scan.BenefitsColumn
	}
	// Any other total is an unknown column like the rest.
	t.Fields = slices.DeleteFunc(t.Fields, func(c scan.Column) bool { return c.Position == scan.TotalColumn })
}

// withParts adds up a year's benefits, or holds their total to the parts.
func (r *reader) withParts(t *scan.Table, line []xlsx.Cell, benefits float64) float64 {
	if t.Column(scan.PartColumn) == nil {
		return benefits
	}
	sum, rounding := 0.0, 0.0
	for k := range t.Fields {
		if t.Fields[k].Position == scan.PartColumn {
			part, _ := r.Value(schema.OfYear[scan.BenefitsColumn], new(t.Entry(line, &t.Fields[k])))
			sum += part.Number
			if part.Number == math.Trunc(part.Number) {
				rounding += 0.5
			}
		}
	}
	total := t.Entry(line, t.Column(scan.BenefitsColumn))
	if !t.Totalled || meaning.IsBlank(&total.Cell) {
		return benefits + sum
	}
	if math.Abs(sum-benefits) > max(0.005*math.Abs(benefits), min(rounding, 0.05*math.Abs(benefits))) && !t.Doubted {
		t.Doubted = true
		r.Add(partsDisagree, total.Location(), say.Number("benefits", benefits), say.Number("sum", sum))
	}
	return benefits
}
