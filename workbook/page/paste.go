package page

import (
	"bytes"
	"math"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// readPaste has the sheet reader read the pasted benefits. They replace the case's own.
func (a *answers) readPaste(pasted box) {
	last, at, text := len(form.Fields), valuation.InBenefits.ForYear(1), pasted.Text
	table, fault := pastedTable(text)
	if !fault.IsZero() {
		a.note(last, at, valuation.Error, fault)
	}
	if table.rows == nil {
		return
	}
	read, err := readAsSheet(&a.c.Scheme, table.rows, groupsThousands(say.In(pasted.Language), text))
	if err != nil {
		a.note(last, at, valuation.Error, pasteUnread.With())
		return
	}
	for _, line := range table.blanks {
		a.note(last, at, valuation.Warning, blankInPaste.With(say.Count("line", line)))
	}
	for _, f := range read.Findings {
		m := f.Message
		if line := f.Row - table.added; line > 0 && !table.turned {
			m = atLine.With(say.Count("line", line), say.Named("message", m))
			if f.Severity == valuation.Warning {
				m = doubtAtLine.With(say.Count("line", line), say.Named("message", f.Message))
			}
		}
		if f.Sheet == templates.CashFlowsSheet {
			a.note(last, at, f.Severity, m)
		}
	}
	flows := read.Case.CashFlows
	switch {
	case !hasBenefits(flows):
		a.note(last, at, valuation.Error, pasteUnread.With())
	case len(flows) == 1:
		a.note(last, at, valuation.Warning, oneYearPasted.With())
	case table.numbered && endsInTotal(flows):
		flows = flows[:len(flows)-1]
		a.note(last, at, valuation.Warning, totalInPaste.With())
	}
	a.c.CashFlows = withPasted(a.c.CashFlows, flows)
}

func hasBenefits(flows []valuation.CashFlow) bool {
	return slices.ContainsFunc(flows, func(f valuation.CashFlow) bool { return f.Benefits > 0 })
}

// endsInTotal allows for figures that were shown rounded.
func endsInTotal(flows []valuation.CashFlow) bool {
	last, sum := len(flows)-1, 0.0
	for _, f := range flows[:last] {
		sum += f.Benefits
	}
	return last > 2 && math.Abs(flows[last].Benefits-sum) <= 0.01*sum
}

// groupsThousands gives a figure that shows the language's decimal mark, if that settles a paste such as 200,000.
// It is empty if the paste might have three decimals, which is never guessed.
func groupsThousands(p *say.Printer, text string) string {
	decimal, group := p.Marks()
	threeAfter := func(mark string) bool {
		return regexp.MustCompile(`[0-9]` + regexp.QuoteMeta(mark) + `[0-9]{3}\b`).MatchString(text)
	}
	if threeAfter(group) && !threeAfter(decimal) {
		return "1" + decimal + "5"
	}
	return ""
}

// withPasted keeps a workbook's other columns, unless the paste has them too.
func withPasted(own, pasted []valuation.CashFlow) []valuation.CashFlow {
	all := make([]valuation.CashFlow, max(len(own), len(pasted)))
	for _, in := range schema.OfYear {
		from := own
		if in == valuation.InBenefits || slices.ContainsFunc(pasted,
			func(f valuation.CashFlow) bool { return schema.DiffersFromDefault(in, valuation.Holder{Flow: &f}) }) {
			from = pasted
		}
		for t := range from {
			in.Copy(valuation.Holder{Flow: &all[t]}, valuation.Holder{Flow: &from[t]})
		}
	}
	for len(all) > 0 && all[len(all)-1] == (valuation.CashFlow{}) {
		all = all[:len(all)-1]
	}
	return all
}

// readAsSheet puts the rows on a Cash flows sheet, beside the few inputs that bear on how they are read.
func readAsSheet(scheme *valuation.Scheme, rows [][]string, sample string) (*input.Return, error) {
	labelled, flows := &sheet.Sheet{Name: templates.InputsSheet}, &sheet.Sheet{Name: templates.CashFlowsSheet}
	for k, in := range []*valuation.Input{valuation.InValuationDate, valuation.InCurrency, valuation.InUnits} {
		v, _ := in.Get(valuation.Holder{Case: &valuation.Case{Scheme: *scheme}})
		labelled.Put(k+1, 1, sheet.Text(in.Label, sheet.Style{}))
		labelled.Put(k+1, 2, sheet.Text(schema.Display(in.Kind, v), sheet.Style{}))
	}
	labelled.Put(4, 1, sheet.Text(valuation.InFinancialAssets.Label, sheet.Style{}))
	labelled.Put(4, 2, sheet.Text(sample, sheet.Style{}))
	for r, row := range rows {
		for c, text := range row {
			flows.Put(r+1, c+1, sheet.Text(strings.TrimSpace(text), sheet.Style{}))
		}
	}
	var data bytes.Buffer
	if err := graft.Fresh(&data, []*sheet.Sheet{labelled, flows}); err != nil {
		return nil, err
	}
	opened, err := xlsx.Open(data.Bytes())
	if err != nil {
		return nil, err
	}
	return input.Read(opened, &input.Assumptions{}), nil
}
