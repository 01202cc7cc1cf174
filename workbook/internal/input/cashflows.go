package input

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/xlsx"
)

// yearColumn has no place in a CashFlow; benefitsColumn is the first that has.
const (
	yearColumn     = -1
	benefitsColumn = 0
)

var (
	flowColumns = templates.CashFlowColumns(new(valuation.CashFlow))
	flowLabels  = labelsOf(flowColumns).add(yearColumn, "Year", "Years", "Year to", "Year ending", "Year ended", "Year end", "Year-end date",
		"Calendar year", "Projection year", "Financial year", "Period", "Date", "Jahr", "Jaar", "Année")
)

func (r *reader) findCashFlows(s *inputSheet) *table {
	if s == nil {
		return nil
	}
	t := findTable(s, flowLabels, func(t *table) bool {
		return t.column(yearColumn) != nil && slices.ContainsFunc(t.columns, func(c column) bool { return c.position != yearColumn })
	})
	if t != nil {
		r.survey(t, flowColumns)
		return t
	}
	if n := slices.IndexFunc(s.Cells, func(c xlsx.Cell) bool { return c.Kind != xlsx.Text || strings.ContainsAny(c.Text[:1], "0123456789") }); n >= 0 {
		r.fail(s.at(s.Cells[max(0, n-1)].Address), "This sheet has figures but no table headed Year and Benefits. Give its columns those headings.")
		r.excuseMissingFlows()
	}
	return nil
}

// excuseMissingFlows holds back the errors that would only repeat one already made.
func (r *reader) excuseMissingFlows() {
	for _, label := range []string{"Technical provisions", "Discount rate", "Headline method", "Deficit path"} {
		r.reported[valuation.Place{Input: label}] = true
	}
}

func (r *reader) readCashFlows(t *table) {
	if t == nil {
		return
	}
	reported := len(r.Findings)
	r.checkHeaderUnits(t, flowColumns)
	if t.column(benefitsColumn) == nil && slices.ContainsFunc(t.header, func(h xlsx.Cell) bool { _, _, known := flowLabels.find(h.Text); return !known }) {
		r.fail(t.at(t.header[0].Address), "The table has no column headed Benefits. Give that heading to the column of benefits.")
	}
	lines := r.placeYears(t, r.yearLines(t))
	r.years = lineIndex{t, make([][]xlsx.Cell, len(lines))}
	flow := new(valuation.CashFlow)
	inputs := templates.CashFlowColumns(flow)
	for year, line := range lines {
		*flow = valuation.CashFlow{}
		if line != nil {
			r.years.records[year] = line.cells
			// Ranges wait for the case's own check, since the benefits' sign is not yet settled.
			r.readLine(t, line.cells, inputs, valuation.Place{Year: year + 1}, r.value)
		}
		r.Case.CashFlows = append(r.Case.CashFlows, *flow)
	}
	r.settleSigns()
	r.warnOfTinySpots(t)
	if Failed(r.Findings[reported:]) {
		if !slices.ContainsFunc(r.Case.CashFlows, func(f valuation.CashFlow) bool { return f.Benefits != 0 }) {
			r.excuseMissingFlows()
		}
	} else if benefits := t.column(benefitsColumn); benefits != nil {
		r.warnOfGaps(t, benefits, lines)
	}
}

// settleSigns takes benefits that are all negative as outflows. Among mixed
// signs, the fewer are the errors.
func (r *reader) settleSigns() {
	var positive, negative []valuation.Place
	flows := r.Case.CashFlows
	for t := range flows {
		switch at := (valuation.Place{Input: "Benefits", Year: t + 1}); {
		case r.reported[at]:
		case flows[t].Benefits > 0:
			positive = append(positive, at)
		case flows[t].Benefits < 0:
			negative = append(negative, at)
		}
		flows[t].Benefits = math.Abs(flows[t].Benefits)
	}
	odd, sign := negative, "negative"
	if len(positive) < len(negative) {
		odd, sign = positive, "positive"
	}
	for _, at := range odd {
		r.fail(r.Where(at), "Benefits is "+sign+" in this year, unlike the others. Give every year the same sign.")
	}
	if len(negative) > 0 && len(positive) == 0 {
		r.warn(r.Where(negative[0]), "The benefits are all negative, and are read as payments out of the fund. Check that they are not contributions.")
	}
}

// warnOfTinySpots catches fractions typed under a header that says per cent.
func (r *reader) warnOfTinySpots(t *table) {
	highest := 0.0
	for _, flow := range r.Case.CashFlows {
		if flow.SpotRate != nil {
			highest = max(highest, math.Abs(*flow.SpotRate))
		}
	}
	if spots := t.column(flowLabels["spotrate"]); spots != nil && spots.unit.per == 100 && highest > 0 && highest < 0.001 {
		r.warn(t.at(spots.header.Address), "Every spot rate is read as under 0.1%, because this header says %. If they are fractions, take the % out of it.")
	}
}

func (r *reader) warnOfGaps(t *table, benefits *column, lines []*yearLine) {
	var missing, gap []string
	var after Location
	for year, line := range lines {
		if line == nil || isBlank(new(t.cell(line.cells, benefits.header.Address))) {
			if gap = append(gap, fmt.Sprint(year+1)); len(gap) == 1 && missing == nil {
				after = cmp.Or(r.Where(valuation.Place{Input: "Benefits", Year: year + 1}), r.emptyYears[year+1])
			}
		} else if len(gap) > 0 && r.Case.CashFlows[year].Benefits != 0 {
			if after.Sheet == "" {
				after = t.at(line.cell.Address)
			}
			missing, gap = append(missing, gap...), nil
		}
	}
	if len(missing) > 8 {
		missing = append(missing[:8], "and others")
	}
	if len(missing) > 0 {
		r.warn(after, "No benefits are given for year "+strings.Join(missing, ", ")+", so none are valued there. Fill in what is missing, or type 0.")
	}
}
