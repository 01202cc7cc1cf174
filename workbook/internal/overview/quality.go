package overview

import (
	"fmt"
	"strconv"

	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// columnTotals compares each of the register's columns with its totals at this run, and returns the count that differ.
func columnTotals(x *collection.Collection, p *layout.Page, totals []input.ColumnTotal) sheet.Ref {
	p.Heading("The register's columns, against their totals at this run")
	first := p.Header("Column", "Changed", "Sum of its numbers", "Letters").Move(1, 1)
	flag := layout.Figure.As(sheet.Decimal0)
	for _, t := range totals {
		cells := sheet.Elsewhere(x.Register, t.First).To(sheet.Elsewhere(x.Register, t.Last))
		changed := p.Calc(0, flag, "IFERROR(IF(AND(ABS(SUM({cells})-{sum})<=1E-11*ABS({sum}),"+
			"SUMPRODUCT(ISTEXT({cells})*LEN({cells}))={letters}),0,1),1)", cells, p.Ref(p.Row, 3).Relative(),
			p.Ref(p.Row, 4).Relative())
		if t.Broken {
			changed = sheet.Text("not watched", layout.Figure)
		}
		p.Line(label(t.Label), changed, sheet.Number(t.Sum, layout.Computed), sheet.Number(t.Letters, layout.Computed))
	}
	return first.To(first.Move(len(totals)-1, 0))
}

func qualitySheet(x *collection.Collection, at *place) *layout.Page {
	var issues []*collection.Issue
	for k := range x.Issues {
		if i := &x.Issues[k]; !i.Beyond && !i.OfClock {
			issues = append(issues, i)
		}
	}
	warned, _ := x.Warned()
	p := layout.New(at.name(qualityTitle), "Data quality",
		"What to follow up, most pressing first. Returns with warnings: "+strconv.Itoa(warned)+"."+
			x.CommonestCauses()+rootWords(x), 20, 18, 28, 16, 62, 34, 24)
	p.Landscape, p.Tab = true, layout.Navy
	header := p.Line(headings("Issue", "File", "IORP", "Cell", "What was found", "What to do", "Code")...)
	p.Freeze(0)
	first := p.Lines(len(issues), func(line, column int) sheet.Cell {
		return issueCell(x, issues[line], column, at)
	})
	for n, i := range issues {
		if e := filingOf(x, i); e != nil {
			link(x, p, first.Move(n, 1), e, at)
		}
	}
	if len(issues) == 0 {
		p.Write("Nothing was found.", layout.Prose)
	} else {
		p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	}
	return p
}

// filingOf is the return or the register that an issue concerns. It is nil for one that concerns them all.
func filingOf(x *collection.Collection, i *collection.Issue) *collection.Filing {
	switch {
	case i.Kind == collection.WholeTable:
		return &collection.Filing{File: x.Filings[i.Filing].File, Name: "All its funds"}
	case i.Filing >= 0:
		return x.Filings[i.Filing]
	}
	return nil
}

func issueCell(x *collection.Collection, i *collection.Issue, column int, at *place) sheet.Cell {
	words, e := collection.IssueWords[i.Kind], filingOf(x, i)
	switch column {
	case 0:
		return label(words.Name)
	case 1:
		if e == nil {
			return label("")
		}
		return fileCell(x, e, at)
	case 2:
		if e == nil {
			return label("All returns")
		}
		return label(e.Name)
	case 3:
		return label(i.At.String())
	case 4:
		if i.Further > 0 {
			return label(fmt.Sprintf("%s (%d more: sponsorbook check lists them all.)", i.Detail(), i.Further))
		}
		return label(i.Detail())
	case 5:
		if e == nil {
			return sheet.Text("It comes from --parameters.", layout.Remark)
		} else if e.IsEarlier() {
			return sheet.Text("An earlier return. It bears only on the history.", layout.Remark)
		}
		return sheet.Text(words.Action, layout.Remark)
	}
	return label(i.Code())
}
