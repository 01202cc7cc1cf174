package input

import (
	"cmp"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// reviewOtherSheets names each sheet that holds inputs of ours and is not read.
func (r *reader) reviewOtherSheets() {
	for s, head := range r.OtherSheets {
		if !r.Mentions(s.Name) {
			r.reviewOtherSheet(s, head)
		}
	}
}

func (r *reader) reviewOtherSheet(s xlsx.Sheet, head *scan.Sheet) {
	named := func(name string) bool { return slices.Contains(r.SheetsNamed(name), s) }
	at := finding.Location{Sheet: s.Name}
	labels, headings := labelsOn(head)
	switch {
	case named(templates.ScenariosSheet) && (len(labels) > 0 || namesAMarket(head)):
		r.Add(scenariosNotRead, at)
	case named(templates.RegisterSheet) && len(labels) > 1 && slices.ContainsFunc(labels, scan.IsFigureInput):
		r.Add(registerNotRead, at)
	case headings > 2 && scan.FindTable(head, registerHeadings) != nil:
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.RegisterSheet))
	case namesAChange(head) && scan.FindTable(head, scenarioHeadings) != nil:
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.ScenariosSheet))
	case len(r.years) == 0 && !r.OfRegister && hasBenefitsTable(head):
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.CashFlowsSheet))
	case len(r.Case.OtherSponsors) == 0 && headings > 1 && hasSponsorsTable(head):
		r.Add(tableNotRead, at, say.Sheet("sheet", templates.SponsorsSheet))
	default:
		r.reviewOtherLabels(head)
	}
}

// reviewOtherLabels warns if a sheet is mostly our labels, and one of them is not given where they are read.
// Accounts and workings use some of our words too, and get a note.
func (r *reader) reviewOtherLabels(s *scan.Sheet) {
	var first, dropped *xlsx.Cell
	ours, others := 0, 0
	for n := range s.Cells {
		c := &s.Cells[n]
		value := s.Beside(c.Address)
		if c.Kind != xlsx.Text || meaning.IsBlank(&value) {
			continue
		}
		switch k, _, known := scan.FindInputLabel(c.Text); {
		case known && k >= 0 && schema.Inputs[k].Kind != valuation.TextKind &&
			meaning.ReadsAs(schema.Inputs[k], &value):
			ours, first = ours+1, cmp.Or(first, c)
			if !r.Gives(k) && !value.Formula && scan.IsOtherThanDefault(k, &value) && !isOfAccounts(k) {
				dropped = cmp.Or(dropped, c)
			}
		case meaning.HoldsFigure(&value):
			others++
		}
	}
	if dropped != nil && ours > others {
		r.Add(labelsNotRead, s.Where(dropped.Address), say.Quoted("text", dropped.Text))
	} else if first != nil {
		r.Add(labelsAside, s.Where(first.Address), say.Quoted("text", first.Text))
	}
}

// isOfAccounts holds for the few labels that any set of accounts has, and that seldom move a figure.
func isOfAccounts(position int) bool {
	return slices.Contains([]*valuation.Input{valuation.InWages, valuation.InNetDebt, valuation.InOtherAssets,
		valuation.InOtherLiabilities}, schema.Inputs[position])
}

// labelsOn lists the inputs whose labels stand on a sheet, and counts the most in one row.
func labelsOn(s *scan.Sheet) (positions []int, inOneRow int) {
	for _, row := range s.Rows() {
		count := 0
		for n := range row {
			if k, _, known := scan.FindInputLabel(row[n].Text); known && k >= 0 {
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

func namesAMarket(s *scan.Sheet) bool {
	return slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
		k, _, found := moveLabels.Find(c.Text)
		// Inflation, Earnings and the rest are in many a table of the user's own.
		return found && (namesAChange(s) || moves[k].Market == whatif.MarketRates ||
			moves[k].Market == whatif.RiskyAssets)
	})
}

func namesAChange(s *scan.Sheet) bool {
	return slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
		return len(c.Text) < meaning.LongestBareLabel && slices.Contains([]meaning.Key{"setto", "add", "changeby"},
			meaning.EnglishKey(say.OfChoice, c.Text))
	})
}

func hasBenefitsTable(s *scan.Sheet) bool {
	if !slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
		return len(c.Text) < meaning.LongestBareLabel &&
			strings.HasPrefix(string(meaning.EnglishKey(say.OfLabel, c.Text)), "benefit")
	}) {
		return false
	}
	t := scan.FindTable(s, flowHeadings)
	return t != nil && t.Column(scan.BenefitsColumn) != nil && len(t.Lines) > 2
}

func hasSponsorsTable(s *scan.Sheet) bool {
	t := scan.FindTable(s, sponsorHeadings)
	return t != nil && t.Column(sponsorLabels.Of(valuation.InRole)) != nil && len(t.Lines) > 0
}
