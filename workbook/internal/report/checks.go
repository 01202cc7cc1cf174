package report

import (
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// checksSheet lists the findings, and sets each live figure against the program's. It comes after the audit sheets.
func (b *builder) checksSheet() {
	p := b.newPage(checks, "Checks", "What needs a second look, and proof that the workbook's formulas agree with "+
		"the program.", b.widths(40, 16, 4)...)
	p.Tab = layout.Navy
	statusRow := p.Row
	p.Row++

	p.Heading("Findings")
	warnings := 0
	for _, f := range b.Subject.Findings {
		kind := label("Note")
		if f.Severity == valuation.Warning {
			warnings, kind = warnings+1, sheet.Text("Warning", layout.Total)
		}
		kind.Text += ": " + f.Code
		line := p.Line(kind)
		linkTo(p, line.Move(0, 1), f.Location)
		p.Span(line.First.Row, 3, len(p.Widths), label(b.Printer.Say(f.Message)))
	}
	if len(b.Subject.Findings) == 0 {
		p.Write("None.", layout.Prose)
	}

	differing := b.reconciliations(p)

	style := statusStyle
	verdict := "OK: the inputs are as they were at this run, and every figure reconciles."
	if warnings > 0 {
		verdict, style.Ink, style.Fill = "OK: the figures reconcile, but there "+isOrAre(warnings)+" "+
			say.Plural(warnings, "warning")+" to read before you rely on them.", layout.Brown, layout.Gold
	}
	const differs = "CHECK: a figure no longer agrees with the program's. Run sponsorbook again."
	status := p.CalcText(verdict, style, `IF(IFERROR({0},1)>0,"OUT OF DATE: an input has changed since this `+
		`run. Run sponsorbook again.",`+
		`IF({1}>0,"`+differs+`","`+verdict+`"))`, b.changed, differing)
	if differing.Cell().Number > 0 {
		status.Text = differs
	}
	b.faults = p.Line(sheet.Text("With the inputs that have changed", layout.Total), noFigureCell, noFigureCell,
		p.Calc(differing.Cell().Number, layout.Key, "IFERROR({0},1)+{1}", b.changed, differing)).Move(0, 3)
	b.outOfDate = p.Wide(label("What the summary then says"), remark(b.Printer.Words(sheetOutOfDate))).Move(0, 1)
	b.simulationTests(p)
	b.status = showStatus(p, statusRow, status, b.faults)
}

var statusStyle = sheet.Style{Bold: true, Ink: layout.Green, Fill: layout.PaleLime, Indent: 1}

var noFigureCell = sheet.Cell{Style: layout.Figure}

// showStatus writes the bar, which turns red unless a count of faults on the same sheet is 0.
func showStatus(p *layout.Page, row int, status sheet.Cell, faults sheet.Ref) sheet.Ref {
	cell := p.Span(row, 1, len(p.Widths), status)
	p.SetHeight(row, 17)
	p.Highlights = append(p.Highlights, sheet.Highlight{Cells: cell,
		When: p.Formula("IFERROR({0},1)>0", faults), Ink: layout.White, Fill: layout.Red})
	return cell
}

// reconciliations returns the cell that counts those which differ.
func (b *builder) reconciliations(p *layout.Page) sheet.Ref {
	r := b.Result
	p.Heading("Reconciliations")
	p.Header("Figure", "In the workbook", "From the program", "Differs (1) or not")
	const relative = 1e-7
	tolerance := p.Line(label("Tolerance, relative to the provisions"), sheet.Cell{Style: layout.Figure},
		sheet.Number(relative, layout.Computed), sheet.Cell{Style: layout.Figure}).Move(0, 2)
	first, differing := p.Ref(p.Row, 4), 0.0
	compare := func(name string, live sheet.Cell, program float64) {
		differs := 0.0
		if math.Abs(live.Number-program) > relative*max(r.Position.TechnicalProvisions, math.Abs(program)) {
			differs, differing = 1, differing+1
		}
		p.Line(label(name), live, computed(program, live.Style.Format), p.Calc(differs, layout.Figure,
			`IFERROR(IF(ABS({value}-{value2})<={tolerance}*MAX({provisions},ABS({value2})),0,1),1)`,
			p.Ref(p.Row, 2).Relative(), p.Ref(p.Row, 3).Relative(), tolerance, b.position.provisions))
	}
	echo := func(of sheet.Ref) sheet.Cell { return p.Echo(of, layout.Figure) }
	compare("Technical provisions", echo(b.position.provisions), r.Position.TechnicalProvisions)
	compare("Shortfall", echo(b.position.shortfall), r.Position.Shortfall)
	for k, s := range r.BalanceSheets {
		compare("Support: "+string(s.Method), echo(b.balance.at(supportLine, k)), s.SponsorSupport)
		compare("Fund's net assets: "+string(s.Method), echo(b.balance.at(netAssetsLine, k)), s.NetAssets)
	}
	compare("The most that the sponsor could afford", echo(b.members.maximum), r.Members.Maximum.Total)
	if r.CashFlow != nil {
		compare("Members' expected loss", echo(b.members.loss), r.Members.Security.ExpectedLoss)
		compare("The years add up to the provisions", echo(b.years.Ref(b.years.zero, outstanding)),
			r.Position.TechnicalProvisions)
		compare("Cash flow support against the unstressed sheet", echo(b.cashFlow.value),
			r.Capital.BalanceSheets[valuation.Unstressed].SponsorSupport)
		compare("Maximum support", echo(b.cashFlow.maximum), r.CashFlow.Maximum.Total)
		compare("SCR", echo(b.capital.scr), r.Capital.SCR)
	}
	compare("What members might get", p.Calc(r.Members.Insolvency.Today*r.Members.Insolvency.WindUpCost,
		layout.Figure.As(b.amount), "{0}*{1}",
		b.members.today.met, b.position.windUp), r.Members.Insolvency.Today*r.Members.Insolvency.WindUpCost)
	floor := r.Members.Floor.Share * r.Members.Insolvency.WindUpCost
	compare("What they can count on", p.Calc(floor, layout.Figure.As(b.amount), "{0}*{1}", b.members.floor,
		b.position.windUp), floor)
	if r.Plan.Deficit > 0 {
		compare("The contribution to ask for", echo(b.plan.ask), r.Plan.AskContribution)
	}
	if r.Covenant != nil {
		compare("Headroom", echo(b.covenant.headroom), r.Covenant.Headroom)
	}
	verdicts := first.To(p.Ref(p.Row-1, 4))
	p.Highlights = append(p.Highlights, sheet.Highlight{Cells: verdicts, When: p.Formula("{0}>0",
		first.Relative()), Ink: layout.White, Fill: layout.Red})
	return p.Line(sheet.Text("Figures that differ", layout.Total), noFigureCell, noFigureCell,
		p.Calc(differing, layout.Key,
			"SUM({0})", verdicts)).Move(0, 3)
}

func (b *builder) simulationTests(p *layout.Page) {
	if b.Result.Simulation == nil {
		return
	}
	p.Heading("Tests of the simulation")
	p.Header("Mean over the paths", "Simulated", "Should be", "Standard error", "Agrees?")
	for _, t := range b.Result.Simulation.Tests {
		p.Line(label(t.Name), computed(t.Simulated.Value, sheet.Decimal6), computed(t.Expected, sheet.Decimal6),
			computed(t.Simulated.StandardError, sheet.Decimal6),
			sheet.Text(yesOrNo(t.Passed), layout.Computed))
	}
	p.Write("Discounted assets and liabilities must keep their value today, which is taken as 1. A test agrees when "+
		"it is within four standard errors.", layout.Aside)
}

func isOrAre(n int) string {
	if n == 1 {
		return "is"
	}
	return "are"
}
