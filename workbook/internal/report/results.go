package report

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// resultsSheet is one printed page and then detail. The first page has the same
// addresses in every workbook and release, so that users' formulas can point at it.
func (b *builder) resultsSheet() {
	p := b.newPage(Results, b.Brief.Title, b.Brief.Subtitle, b.resultsWidths()...)
	p.Tab = layout.Navy
	statusRow := p.Row
	p.Row++
	b.cautionsRow(p)
	b.answer = p.Write(b.Brief.Answer, sheet.Style{Size: 11, Bold: true, Wrap: true})
	p.Write(b.Brief.ForMembers, sheet.Style{Size: 11, Wrap: true})
	p.Band("Key figures")
	key := b.figures(p, b.Brief.Key)
	b.balanceTable(p)
	p.Heading("What it means for members")
	b.figures(p, b.Brief.Members)
	p.Band("What it rests on")
	p.Write(b.Brief.RestsOn, layout.Prose)
	b.matrix(p)
	p.Tighten(statusRow + 1)

	for _, section := range []func(*layout.Page){
		b.scenariosSection, b.outlookSection, b.simulationSection, b.methodsSection, b.sensitivitiesSection,
		b.cliffsSection,
		b.sponsorsSection,
		b.memorandumSection, b.capitalSection, b.valueAtRiskSection, b.leftOutSection,
	} {
		section(p)
	}
	// A copy of this sheet keeps its words, but its figures follow each later run. The fingerprint gives that away.
	p.Row++
	stamp := p.Wide(sheet.Text("Fingerprint of this run's inputs", layout.Aside),
		sheet.Text(b.fingerprint.Cell().Text, layout.Aside)).Move(0, 1)
	status := p.CalcText(b.status.Cell().Text, b.status.Cell().Style,
		`IF({stamp}<>{fingerprint},"OUT OF DATE: this sheet is from an earlier run, and its figures now follow a `+
			`later one.",`+
			`IF(AND({shownSupport}={support},{shownShortfall}={shortfall},{shownNet}={net}),{status},`+
			`"CHECK: a key figure has been typed over. Run sponsorbook again."))`,
		stamp, b.fingerprint, key, b.balance.at(supportLine, b.balance.headline), key.Move(1, 0), b.position.shortfall,
		key.Move(3, 0), b.balance.at(netAssetsLine, b.balance.headline), b.status)
	faults := p.Line(sheet.Text("Checks that fail", layout.Aside), p.Calc(b.faults.Cell().Number,
		layout.Aside.Aligned(sheet.Left), "{faults}+IF({status}={shown},0,1)", b.faults, b.status, p.Ref(statusRow, 1)))
	b.name(checkName, showStatus(p, statusRow, status, faults.Move(0, 1)))
}

// resultsWidths fit A4 without scaling, so that no text prints below 9 points.
// Long amounts take their room from the labels and the last two columns.
func (b *builder) resultsWidths() []float64 {
	const labels, usual, page = 26.6, 11.1, 94.8
	p := &b.Result.Position
	letters := len(valuation.Grouped(-2*max(p.TechnicalProvisions, p.Assets), b.amount.Decimals()))
	amounts := max(usual, 0.85*float64(letters))
	rest := max(7, usual-(amounts-usual))
	first := max(amounts, 12.7) // which holds "medium strong"
	return []float64{max(18, min(labels, page-first-3*amounts-2*rest)), first, amounts, amounts, amounts, rest, rest}
}

// cautionsRow has them all in one cell, so that no address below it moves.
func (b *builder) cautionsRow(p *layout.Page) {
	lines := slices.Clone(b.Brief.Cautions)
	if more := b.Brief.MoreWarnings; more > 0 {
		lines = append(lines, "See "+say.Plural(more, "more warning")+" on "+b.status.Sheet+".")
	}
	if len(lines) == 0 {
		p.SetHeight(p.Row, 4)
		p.Row++
		return
	}
	p.Write("• "+strings.Join(lines, "\n• "), sheet.Style{Ink: layout.Brown, Fill: layout.Cream, Size: 9,
		Wrap: true, Indent: 1})
}

// show writes a figure from the audit with a plain explanation.
func show(p *layout.Page, name string, figure sheet.Ref, explanation string) sheet.Ref {
	return p.Wide(label(name), p.Echo(figure, layout.Key), remark(explanation)).Move(0, 1)
}

// figures returns the first.
func (b *builder) figures(p *layout.Page, all []brief.Figure) sheet.Ref {
	first := p.Ref(p.Row, 2)
	for _, f := range all {
		workings, name := b.workings(f.ID)
		if workings.IsZero() {
			p.Wide(label(f.Label), sheet.Text(f.Shown, layout.Figure), remark(f.Explanation))
		} else if cell := show(p, f.Label, workings, f.Explanation); name != "" {
			b.name(name, cell)
		}
	}
	return first
}

// workings is the audit's cell for a figure of the brief, and its defined name if it has one.
func (b *builder) workings(id brief.ID) (cell sheet.Ref, name string) {
	switch id {
	case brief.Support:
		return b.balance.at(supportLine, b.balance.headline), supportName
	case brief.Shortfall:
		return b.position.shortfall, shortfallName
	case brief.LossProbability:
		return b.simulation.outcomes, ""
	case brief.ForecastLoss:
		return b.simulation.outcomes.Move(1, 0), ""
	case brief.BuyOutProbability:
		return b.simulation.outcomes.Move(2, 0), ""
	case brief.Funding:
		return b.position.funding, fundingName
	case brief.NetAssets:
		return b.balance.at(netAssetsLine, b.balance.headline), netAssetsName
	case brief.Strength:
		return b.simplified.pool.strength, strengthName
	case brief.DefaultProbability:
		return b.simplified.pool.probability, ""
	case brief.Contribution:
		return b.simplified.contribution, ""
	case brief.InsolvencyToday:
		return b.members.today.met, insolvencyName
	case brief.Security:
		return b.members.security, securityName
	case brief.SecurityAfterStress:
		return b.members.afterStress, stressedSecurityName
	case brief.ExpectedLoss:
		return b.members.loss, ""
	case brief.Affordable:
		return b.members.affordable, ""
	case brief.AdjustedStrength:
		return b.members.strength, ""
	case brief.IncomeCover:
		return b.simplified.pool.incomeCover, ""
	case brief.AssetCover:
		return b.simplified.pool.assetCover, ""
	default: // the covenant tests have a sheet of their own
		return sheet.Ref{}, ""
	}
}

// parts gives each part of the brief's backing its line in the balance sheet, and its colour.
var parts = [...]struct {
	line   int
	colour sheet.Colour
}{
	brief.Assets: {assetsLine, layout.Navy}, brief.SponsorSupport: {supportLine, layout.Blue},
	brief.Guarantee:  {guaranteeLine, layout.PaleBlue},
	brief.Protection: {protectionLine, layout.Silver}, brief.Uncovered: {netAssetsLine + 1, layout.Amber},
}

// balanceTable has its chart beside it.
func (b *builder) balanceTable(p *layout.Page) {
	p.Heading("Holistic balance sheet")
	methods := len(b.Result.BalanceSheets)
	header := b.methodHeader(p, "Method")
	for line := assetsLine; line <= netAssetsLine; line++ {
		cells := []sheet.Cell{b.balance.first.Move(line, 0).Cell()}
		for method := range methods {
			figure := p.Echo(b.balance.at(line, method), layout.Figure)
			figure.Style.Bold = cells[0].Style.Bold
			cells = append(cells, figure)
		}
		p.Line(cells...)
	}
	b.name(assetsName, header.Move(1+assetsLine, 1))
	b.name(provisionsName, header.Move(1+provisionsLine, 1))

	// The chart has a bar for each method, and the provisions are the length to reach.
	across := func(line int) sheet.Ref { return header.Move(1+line, 1).To(header.Move(1+line, methods)) }
	step := roundStep(max(b.Result.Position.TechnicalProvisions, b.Result.Position.Assets) / 3)
	chart := sheet.Chart{
		Kind: sheet.StackedBars, Title: b.Brief.Backing.Title, Untitled: true,
		Over:       header.Move(0, methods+1).To(p.Ref(header.First.Row+2+netAssetsLine, len(p.Widths))),
		Categories: across(-1), ValueStep: step, ValueFormat: layout.AmountFormat(2000 * step),
	}
	for _, s := range b.Brief.Backing.Series {
		chart.Series = append(chart.Series, sheet.Series{Name: s.Name, Values: across(parts[s.Part].line),
			Colour: parts[s.Part].colour})
	}
	uncovered := []sheet.Cell{label("Left uncovered")}
	for method, s := range b.Result.BalanceSheets {
		uncovered = append(uncovered, p.Calc(s.Uncovered(), layout.Figure.As(b.amount), "MAX(0,-{0})",
			header.Move(1+netAssetsLine, 1+method).Relative()))
	}
	p.Line(uncovered...)

	p.Write(b.Brief.Bases, layout.Aside)
	p.Charts = append(p.Charts, chart)
}

// roundStep is the next 1, 2 or 5 times a power of ten. Left to itself, an axis crowds long amounts.
func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*power >= least {
			return multiple * power
		}
	}
	return 10 * power
}

// matrix shows Table 4 as EIOPA prints it, with the best asset cover on top.
func (b *builder) matrix(p *layout.Page) {
	tables, pool := &b.c.Parameters, &b.Result.Simplified.Pool
	p.Heading("How the strength was found")
	b.figures(p, b.Brief.Covers)
	bandName := func(edges []float64, band int) string {
		if band == 0 {
			return "under " + strconv.FormatFloat(edges[0], 'g', 6, 64) + "x"
		}
		return "from " + strconv.FormatFloat(edges[band-1], 'g', 6, 64) + "x"
	}
	header := []sheet.Cell{sheet.Text("Assets down, income across", layout.Head)}
	for band := range tables.Matrix[0] {
		header = append(header, sheet.Text(bandName(tables.IncomeEdges[:], band), layout.Head.Aligned(sheet.Centre)))
	}
	header[0].Style.Size = 9
	p.Line(header...)
	for assets := len(tables.Matrix) - 1; assets >= 0; assets-- {
		line := []sheet.Cell{sheet.Text(bandName(tables.AssetEdges[:], assets), layout.Head.Aligned(sheet.Right))}
		for income, strength := range tables.Matrix[assets] {
			style := sheet.Style{Size: 9, Ink: layout.Grey, Border: sheet.Box, Align: sheet.Centre, Wrap: true}
			if assets == pool.AssetCover.Band && income == pool.IncomeCover.Band {
				style.Bold, style.Ink, style.Fill = true, 0, layout.Amber
			}
			line = append(line, sheet.Text(strength.String(), style))
		}
		p.Line(line...)
	}
}
