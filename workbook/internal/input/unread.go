package input

import (
	"cmp"
	"slices"
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// reviewOtherSheets names each sheet that holds inputs of ours and is not read.
func (r *reader) reviewOtherSheets() {
	for s, head := range r.otherSheets {
		if !r.Mentions(s.Name) {
			r.reviewOtherSheet(s, head)
		}
	}
}

func (r *reader) reviewOtherSheet(s xlsx.Sheet, head *inputSheet) {
	named := func(name string) bool { return slices.Contains(r.sheetsNamed(name), s) }
	at := finding.Location{Sheet: s.Name}
	labels, headings := labelsOn(head)
	switch {
	case named(templates.ScenariosSheet) && (len(labels) > 0 || namesAMarket(head)):
		r.Add(scenariosNotRead, at)
	case named(templates.RegisterSheet) && len(labels) > 1 && slices.ContainsFunc(labels, isFigureInput):
		r.Add(registerNotRead, at)
	case headings > 2 && findTable(head, registerHeadings) != nil:
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.RegisterSheet))
	case namesAChange(head) && findTable(head, scenarioHeadings) != nil:
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.ScenariosSheet))
	case len(r.years) == 0 && !r.ofRegister && hasBenefitsTable(head):
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.CashFlowsSheet))
	case len(r.Case.OtherSponsors) == 0 && headings > 1 && hasSponsorsTable(head):
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.SponsorsSheet))
	default:
		r.reviewOtherLabels(head)
	}
}

// reviewOtherLabels warns if a sheet is mostly our labels, and one of them is not given where they are read.
// Accounts and workings use some of our words too, and get a note.
func (r *reader) reviewOtherLabels(s *inputSheet) {
	var first, dropped *xlsx.Cell
	ours, others := 0, 0
	for n := range s.Cells {
		c := &s.Cells[n]
		value := s.Beside(c.Address)
		if c.Kind != xlsx.Text || isBlank(&value) {
			continue
		}
		switch k, _, known := findInputLabel(c.Text); {
		case known && k >= 0 && inputs.All[k].Kind != valuation.TextKind && readsAs(inputs.All[k], &value):
			ours, first = ours+1, cmp.Or(first, c)
			if !r.gives(k) && !value.Formula && isOtherThanDefault(k, &value) && !isOfAccounts(k) {
				dropped = cmp.Or(dropped, c)
			}
		case holdsFigure(&value):
			others++
		}
	}
	if dropped != nil && ours > others {
		r.Add(labelsNotRead, s.at(dropped.Address), say.Quoted("text", dropped.Text))
	} else if first != nil {
		r.Add(labelsAside, s.at(first.Address), say.Quoted("text", first.Text))
	}
}

// isOfAccounts holds for the few labels that any set of accounts has, and that seldom move a figure.
func isOfAccounts(position int) bool {
	return slices.Contains([]*valuation.Input{valuation.InWages, valuation.InNetDebt, valuation.InOtherAssets,
		valuation.InOtherLiabilities}, inputs.All[position])
}

// labelsOn lists the inputs whose labels stand on a sheet, and counts the most in one row.
func labelsOn(s *inputSheet) (positions []int, inOneRow int) {
	for _, row := range s.Rows() {
		count := 0
		for n := range row {
			if k, _, known := findInputLabel(row[n].Text); known && k >= 0 {
				count++
				if !slices.Contains(positions, k) {
					positions = append(positions, k)
				}
			}
		}
		inOneRow = max(inOneRow, count)
	}
	return positions, inOneRow
}

func namesAMarket(s *inputSheet) bool {
	return slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
		k, _, found := marketLabels.find(c.Text)
		// Inflation and Longevity are in many a table of the user's own.
		return found && (namesAChange(s) || markets[k].Market == whatif.MarketRates ||
			markets[k].Market == whatif.RiskyAssets)
	})
}

func namesAChange(s *inputSheet) bool {
	return slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
		return len(c.Text) < longestBareLabel && slices.Contains([]key{"setto", "add", "changeby"}, keyOf(c.Text))
	})
}

func hasBenefitsTable(s *inputSheet) bool {
	if !slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
		return len(c.Text) < longestBareLabel && strings.HasPrefix(string(keyOf(c.Text)), "benefit")
	}) {
		return false
	}
	t := findTable(s, flowHeadings)
	return t != nil && t.column(benefitsColumn) != nil && len(t.lines) > 2
}

func hasSponsorsTable(s *inputSheet) bool {
	t := findTable(s, sponsorHeadings)
	return t != nil && t.column(sponsorLabels.of(valuation.InRole)) != nil && len(t.lines) > 0
}
