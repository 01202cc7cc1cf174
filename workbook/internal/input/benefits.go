package input

import (
	"math"
	"slices"
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Actuaries deliver benefits split by kind of member, with or without a total.

var (
	memberKinds = strings.Fields(
		`pensioner pensioners retired retiree retirees payment
deferred deferreds preserved vested
active actives employed dependant dependants dependent dependents spouse spouses widow widows
widowers survivor survivors
orphans beneficiaries disabled rentner anwärter aktive ausgeschiedene hinterbliebene 
actieven slapers gepensioneerden
actifs retraités différés`)
	notPayments = strings.Fields("number numbers no count headcount contribution contributions salary salaries age " +
		"pv value liability liabilities")
)

// matchFlowHeading also knows the parts of the benefits, and their total.
func matchFlowHeading(above, text string) (position int, stated unit, found bool) {
	if len(above)+len(text) > longestLabel {
		above = ""
	}
	if len(text) > longestLabel {
		return 0, unit{}, false
	}
	words := unitWords(above + " " + text)
	has := func(list []string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(list, word) })
	}
	position, stated, found = flowLabels.match(above, text)
	group, _, grouped := flowLabels.find(above)
	underBenefits := grouped && group == benefitsColumn
	switch {
	case found && position != benefitsColumn:
		return position, stated, true
	case has(notPayments) && !found && !underBenefits:
		return 0, unit{}, false
	case isTotal(text) && keyOf(text) != "lumpsum" && (above == "" || underBenefits ||
		has([]string{"benefits", "payments", "flows"})) && isPlainTotal(text):
		return totalColumn, unitOf(above + " " + text), true
	case has(memberKinds) || (underBenefits && !found):
		return partColumn, unitOf(above + " " + text), true
	}
	return position, stated, found
}

// isPlainTotal holds for "Total" and "Total benefits", and not for "Total expenses".
func isPlainTotal(text string) bool {
	return !slices.ContainsFunc(unitWords(text), func(word string) bool {
		plain := slices.Contains(strings.Fields("all members benefit benefits payments paid cash flow flows outgo "+
			"expected"), word)
		return word == "pv" || word == "npv" || (!plain && !isTotalWord(word) && !isUnitWord(word))
	})
}

// settleBenefits chooses the column of benefits: their own, else the total, else the first part.
func (t *table) settleBenefits() {
	total, part := t.column(totalColumn), t.column(partColumn)
	switch {
	case t.column(benefitsColumn) != nil:
		t.totalled = true
		if part != nil && !slices.ContainsFunc(t.columns, func(c column) bool {
			return c.position == partColumn && c.header != part.header
		}) {
			// One part alone has no total, so it is a second column of benefits, or else unknown.
			part.position = totalColumn
			if _, _, named := flowLabels.find(part.header.Text); named {
				part.position = benefitsColumn
			}
		}
	case total != nil && (part != nil || strings.Contains(string(keyOf(total.header.Text)), "benefit")):
		total.position, t.totalled = benefitsColumn, true
	case part != nil:
		part.position = benefitsColumn
	}
	// Any other total is an unknown column like the rest.
	t.columns = slices.DeleteFunc(t.columns, func(c column) bool { return c.position == totalColumn })
}

// withParts adds up a year's benefits, or holds their total to the parts.
func (r *reader) withParts(t *table, line []xlsx.Cell, benefits float64) float64 {
	if t.column(partColumn) == nil {
		return benefits
	}
	sum, rounding := 0.0, 0.0
	for k := range t.columns {
		if t.columns[k].position == partColumn {
			part, _ := r.value(inputs.OfYear[benefitsColumn], new(t.entry(line, &t.columns[k])))
			sum += part.Number
			if part.Number == math.Trunc(part.Number) {
				rounding += 0.5
			}
		}
	}
	total := t.entry(line, t.column(benefitsColumn))
	if !t.totalled || isBlank(&total.cell) {
		return benefits + sum
	}
	if math.Abs(sum-benefits) > max(0.005*math.Abs(benefits), min(rounding, 0.05*math.Abs(benefits))) && !t.doubted {
		t.doubted = true
		r.Add(partsDisagree, total.location(), say.Number("benefits", benefits), say.Number("sum", sum))
	}
	return benefits
}
