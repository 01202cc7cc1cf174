package input

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

var flowLabels = meaning.LabelsOf(schema.OfYear).Add(scan.YearColumn, "Year").
	AddAll(scan.YearColumn, lexicon.YearHeading)

var flowHeadings = scan.Headings{Match: matchFlowHeading, Enough: func(t *scan.Table) bool {
	return t.Column(scan.YearColumn) != nil && slices.ContainsFunc(t.Fields, func(c scan.Column) bool {
		return c.Position != scan.YearColumn && c.Position != scan.TotalColumn && c.Position != scan.IdentifierColumn
	})
}}

func (r *reader) findCashFlows(s *scan.Sheet, h scan.Headings) (tables []*scan.Table) {
	if s == nil {
		return nil
	}
	for _, part := range sideBySide(s, h) {
		if t := scan.FindTable(part, h); t != nil {
			settleBenefits(t)
			r.Survey(t, schema.OfYear)
			r.NoteTitles(t)
			r.refuseRepeats(t, tables)
			tables = append(tables, t)
		}
	}
	hasFigure := func(c xlsx.Cell) bool { return c.Kind != xlsx.Text || strings.ContainsAny(c.Text[:1], "0123456789") }
	if n := slices.IndexFunc(s.Cells, hasFigure); n >= 0 && tables == nil {
		wording := noFlowTable
		if r.HeadedByFunds {
			wording = noFundHeadings
		}
		r.Add(wording, s.Where(s.Cells[max(0, n-1)].Address))
		r.excuseMissingFlows()
	}
	return tables
}

// sideBySide cuts a sheet before each further Year that has headings of its own to its right.
func sideBySide(s *scan.Sheet, h scan.Headings) (parts []*scan.Sheet) {
	var cuts []int
	for _, row := range s.Rows() {
		year := 0
		for _, c := range row {
			switch position, _, found := h.Match("", c.Text); {
			case !found:
			case position == scan.YearColumn:
				year = cmp.Or(year, c.Column)
			case year != 0:
				cuts, year = append(cuts, year), 0
			}
		}
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	if len(cuts) < 2 || len(cuts) > scan.MostUnknown {
		return []*scan.Sheet{s}
	}
	cuts = append(cuts, xlsx.MaxColumn+1)
	cuts[0] = 0
	for k := 1; k < len(cuts); k++ {
		part := *s
		part.Grid = s.With(slices.DeleteFunc(slices.Clone(s.Cells), func(c xlsx.Cell) bool {
			return c.Column < cuts[k-1] || c.Column >= cuts[k]
		}))
		parts = append(parts, &part)
	}
	return parts
}

func (r *reader) refuseRepeats(t *scan.Table, earlier []*scan.Table) {
	for _, other := range earlier {
		for _, c := range t.Fields {
			if first := other.Column(c.Position); first != nil && c.Position >= 0 {
				r.RefuseSecondColumn(t, &c, first)
			}
		}
	}
}

// excuseMissingFlows holds back the errors that would only repeat one already made.
func (r *reader) excuseMissingFlows() {
	for _, in := range []*valuation.Input{valuation.InTechnicalProvisions, valuation.InDiscountRate,
		valuation.InHeadlineMethod, valuation.InDeficitPath} {
		r.Reported[in.Place()] = true
	}
}

func (r *reader) readCashFlows(tables []*scan.Table) {
	reported := len(r.Findings)
	hasBenefits := slices.ContainsFunc(tables, func(t *scan.Table) bool { return t.Column(scan.BenefitsColumn) != nil })
	for _, t := range tables {
		r.CheckHeaderUnits(t, schema.OfYear)
		if !hasBenefits && !t.Surveyed && len(t.Header) > len(t.Fields) {
			r.Add(noBenefitsColumn, t.Where(t.Header[0].Address))
		}
		lines := r.placeYears(t, r.yearLines(t))
		r.readYears(t, lines)
		r.warnOfTinySpots(t)
		r.warnOfDashedCash(t, lines)
		if benefits := t.Column(scan.BenefitsColumn); benefits != nil && !finding.Failed(r.Findings[reported:]) {
			r.warnOfGaps(t, benefits, lines)
		}
	}
	r.settleSigns()
	if len(r.Case.CashFlows) > 0 {
		r.WarnOfHiddenSheet(tables[0].Sheet)
	}
	if finding.Failed(r.Findings[reported:]) && !slices.ContainsFunc(r.Case.CashFlows, func(f valuation.CashFlow) bool {
		return f.Benefits != 0
	}) {
		r.excuseMissingFlows()
	}
}

// readYears adds one table's columns to the case's cash flows.
func (r *reader) readYears(t *scan.Table, lines []*yearLine) {
	index, flow := lineIndex{t, make([][]xlsx.Cell, len(lines))}, new(valuation.CashFlow)
	r.Case.CashFlows = append(r.Case.CashFlows, make([]valuation.CashFlow, max(0, len(lines)-len(r.Case.CashFlows)))...)
	for year, line := range lines {
		if line == nil {
			continue
		}
		index.records[year], *flow = line.cells, r.Case.CashFlows[year]
		// Ranges wait for the case's own check, since the benefits' sign is not yet settled.
		r.readLine(t, line.cells, schema.OfYear, valuation.Holder{Flow: flow}, valuation.Place{Year: year + 1}, r.Value)
		flow.Benefits = r.withParts(t, line.cells, flow.Benefits)
		r.Case.CashFlows[year] = *flow
	}
	r.years = append(r.years, index)
}

// settleSigns takes benefits that are all negative as outflows. Among mixed
// signs, the fewer are the errors.
func (r *reader) settleSigns() {
	var positive, negative []valuation.Place
	flows := r.Case.CashFlows
	for t := range flows {
		switch at := (valuation.InBenefits.ForYear(t + 1)); {
		case r.Reported[at]:
		case flows[t].Benefits > 0:
			positive = append(positive, at)
		case flows[t].Benefits < 0:
			negative = append(negative, at)
		}
		flows[t].Benefits = math.Abs(flows[t].Benefits)
	}
	odd, wording := negative, oddNegative
	if len(positive) < len(negative) {
		odd, wording = positive, oddPositive
	}
	for _, at := range odd {
		r.Add(wording, r.Where(at))
	}
	if len(negative) > 0 && len(positive) == 0 {
		r.Add(benefitsNegative, r.Where(negative[0]))
	}
}

// warnOfTinySpots catches fractions typed under a header that says per cent.
func (r *reader) warnOfTinySpots(t *scan.Table) {
	highest := 0.0
	for _, flow := range r.Case.CashFlows {
		if flow.SpotRate != nil {
			highest = max(highest, math.Abs(*flow.SpotRate))
		}
	}
	if spots := t.Column(flowLabels.Of(valuation.InSpotRate)); spots != nil && spots.Unit.Per == 100 &&
		highest > 0 && highest < 0.001 {
		r.Add(tinySpots, t.Where(spots.Header.Address))
	}
}

// warnOfDashedCash names the first dash, which accounts write for 0.
func (r *reader) warnOfDashedCash(t *scan.Table, lines []*yearLine) {
	column, before := t.Column(flowLabels[meaning.KeyOf(valuation.InFreeCashFlow.Label)]), r.Case.Covenant.FreeCashFlow
	for year, line := range lines {
		if column == nil || line == nil {
			continue
		}
		c := t.CellOf(line.cells, column.Header.Address)
		if meaning.IsBlank(&c) && strings.Contains(meaning.Tidy(c.Text), "-") && before != nil && *before != 0 {
			r.Add(dashRepeats, t.Where(c.Address))
			return
		}
		before = cmp.Or(r.Case.CashFlows[year].FreeCashFlow, before)
	}
}

func (r *reader) warnOfGaps(t *scan.Table, benefits *scan.Column, lines []*yearLine) {
	var missing, gap []string
	var after finding.Location
	for year, line := range lines {
		if line == nil || (meaning.IsBlank(new(t.CellOf(line.cells, benefits.Header.Address))) &&
			r.Case.CashFlows[year].Benefits == 0) {
			gap = append(gap, fmt.Sprint(year+1))
			if len(gap) == 1 && missing == nil {
				after = cmp.Or(r.Where(valuation.InBenefits.ForYear(year+1)), r.emptyYears[year+1])
			}
		} else if len(gap) > 0 && r.Case.CashFlows[year].Benefits != 0 {
			if after.Sheet == "" {
				after = t.Where(line.cell.Address)
			}
			missing, gap = append(missing, gap...), nil
		}
	}
	const most = 8
	listed := strings.Join(missing[:min(len(missing), most)], ", ")
	if len(missing) > most {
		r.Add(yearsMissing, after, say.Named("missing", andOthers.With(say.Text("years", listed))))
	} else if len(missing) > 0 {
		r.Add(yearsMissing, after, say.Text("missing", listed))
	}
}
