package report

import (
	"math"
	"strconv"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/page"
	"sponsorbook/workbook/internal/sheet"
)

// resultsSheet is one printed page and then detail. The first page has the same
// addresses in every workbook, so that users' formulas can point at it.
func (b *builder) resultsSheet() {
	scheme := &b.c.Scheme
	amounts := scheme.Currency
	if scheme.Units != valuation.Ones {
		amounts += " " + string(scheme.Units)
	}
	p := b.newPage(Results, scheme.Name, "Sponsor support at "+scheme.ValuationDate.Format("2 January 2006")+". Amounts are in "+amounts+
		". The methods are from published discussion papers, and are not current law.", b.widths(33, 13, 6)...)
	p.Tab = page.Navy
	statusRow := p.Row
	p.SetHeight(p.Row+1, 6)
	p.Row += 2
	b.answer = p.Write(b.sentence(), sheet.Style{Size: 12, Wrap: true})

	key := b.keyFigures(p)
	b.balanceTable(p)
	b.matrix(p)
	p.NewPage()
	for _, section := range []func(*page.Page){
		b.methodsSection, b.sensitivitiesSection, b.cliffsSection, b.sponsorsSection, b.memorandumSection,
		b.capitalSection, b.simulationSection, b.leftOutSection,
	} {
		section(p)
	}

	// A copy of this sheet keeps its words, but its figures follow each later run. The fingerprint gives that away.
	p.Row++
	stamp := p.Wide(sheet.Text("Fingerprint of this run's inputs", page.Aside), sheet.Text(b.fingerprint.Cell().Text, page.Aside)).Move(0, 1)
	b.name(checkName, showStatus(p, statusRow, p.CalcText(b.status.Cell().Text, statusStyle,
		`IF({0}<>{1},"OUT OF DATE: this sheet is from an earlier run, and its figures now follow a later one.",`+
			`IF(AND({3}={4},{5}={6},{7}={8}),{2},"CHECK: a key figure has been typed over. Run sponsorbook again."))`, stamp, b.fingerprint, b.status,
		key, b.balance.at(supportLine, b.balance.headline), key.Move(1, 0), b.position.shortfall, key.Move(3, 0), b.balance.at(netAssetsLine, b.balance.headline))))
}

func (b *builder) sentence() string {
	r := b.Result
	position, headline := &r.Position, &r.Headline
	support := "the sponsor's support"
	if b.c.Support.Type == valuation.Conditional {
		support = "the sponsor's conditional support"
	}
	text := "On the " + string(headline.Method) + " method, " + support + " is worth " + b.say(headline.SponsorSupport)
	switch {
	case position.Shortfall == 0 && headline.SponsorSupport == 0:
		return "The fund has no shortfall, so the " + string(headline.Method) + " method puts no value on " + support +
			". Its assets exceed its provisions by " + b.say(headline.NetAssets) + "."
	case position.Shortfall == 0:
		text += ", although the fund has no shortfall today."
	default:
		text += ", which is " + percentage(headline.SponsorSupport/position.Shortfall) + " of the fund's shortfall of " + b.say(position.Shortfall) + "."
	}
	if headline.Guarantee > 0 {
		text += " A guarantee adds " + b.say(headline.Guarantee) + "."
	}
	if headline.ProtectionScheme > 0 {
		text += " The protection scheme adds " + b.say(headline.ProtectionScheme) + "."
	}
	switch {
	case headline.NetAssets < 0:
		return text + " That leaves " + b.say(-headline.NetAssets) + " uncovered."
	case headline.NetAssets > 0:
		return text + " That leaves the fund net assets of " + b.say(headline.NetAssets) + "."
	}
	return text + " That covers the provisions exactly."
}

// show writes a figure from the audit with a plain explanation.
func show(p *page.Page, name string, figure sheet.Ref, explanation string) sheet.Ref {
	return p.Wide(label(name), p.Echo(figure, page.Key), remark(explanation)).Move(0, 1)
}

// keyFigures returns the first, which is the support.
func (b *builder) keyFigures(p *page.Page) sheet.Ref {
	s, cells, headline := &b.Result.Simplified, &b.simplified, b.balance.headline
	p.Heading("Key figures")
	basis := "The shortfall, less what could be lost if the sponsor fails before paying it."
	if method := b.Result.Headline.Method; method != valuation.SimplifiedMethod {
		basis = b.basisWords()
	}
	support := show(p, b.supportLabel(), b.balance.at(supportLine, headline), basis)
	b.name(supportName, support)
	b.name(shortfallName, show(p, "Shortfall", b.position.shortfall, "What the pensions promised (technical provisions) cost beyond the assets."))
	b.name(fundingName, show(p, "Funding ratio", b.position.funding, "Assets as a share of the technical provisions."))
	b.name(netAssetsName, show(p, "Net assets with support", b.balance.at(netAssetsLine, headline), "Below zero, the pensions are not fully backed even with the sponsor."))

	strength := "On EIOPA's six steps, from very strong to very weak."
	switch {
	case b.c.Support.StrengthOverride != 0:
		strength = "Set by an override; the credit ratios give " + s.Pool.MatrixStrength.String() + "."
	case len(s.Employers) > 1:
		strength = "Of the " + plural(len(s.Employers), "employer") + "' accounts added together, on EIOPA's six steps."
	}
	b.name(strengthName, show(p, "Sponsor's strength", cells.pool.strength, strength))
	show(p, "Chance of default each year", cells.pool.probability, "The simplified method's figure for that strength, from past default rates.")
	period := "for "
	if s.Separate {
		period = "for up to "
	}
	show(p, "Yearly contribution assumed", cells.contribution, "By the simplified method, "+period+strconv.FormatFloat(s.Period, 'g', 3, 64)+" years. It is not a demand.")
	return support
}

func (b *builder) balanceTable(p *page.Page) {
	p.Heading("Holistic balance sheet")
	methods := len(b.Result.BalanceSheets)
	header := b.methodHeader(p, "Method")
	for line := assetsLine; line <= netAssetsLine; line++ {
		cells := []sheet.Cell{b.balance.first.Move(line, 0).Cell()}
		for method := range methods {
			figure := p.Echo(b.balance.at(line, method), page.Figure)
			figure.Style.Bold = cells[0].Style.Bold
			cells = append(cells, figure)
		}
		p.Line(cells...)
	}
	b.name(assetsName, header.Move(1+assetsLine, 1))
	b.name(provisionsName, header.Move(1+provisionsLine, 1))

	// The chart has a bar for each method, and the provisions are the length to reach.
	across := func(line int) sheet.Ref { return header.Move(1+line, 1).To(header.Move(1+line, methods)) }
	step := roundStep(max(b.Result.Position.TechnicalProvisions, b.Result.Position.Assets) / 6)
	chart := sheet.Chart{
		Kind: sheet.StackedBars, Title: "What backs the provisions of " + b.say(b.Result.Position.TechnicalProvisions),
		Categories: across(-1), ValueStep: step, ValueFormat: page.AmountFormat(2000 * step),
		Series: []sheet.Series{{Name: "Assets", Values: across(assetsLine), Colour: page.Navy}, {Name: b.supportLabel(), Values: across(supportLine), Colour: page.Blue}},
	}
	if b.Result.Simplified.Guarantee > 0 {
		chart.Series = append(chart.Series, sheet.Series{Name: "Guarantee", Values: across(guaranteeLine), Colour: page.PaleBlue})
	}
	if v := b.Result.CashFlow; v != nil && v.ProtectionScheme > 0 {
		chart.Series = append(chart.Series, sheet.Series{Name: "Protection scheme", Values: across(protectionLine), Colour: page.Silver})
	}
	uncovered := []sheet.Cell{label("Left uncovered")}
	for method, s := range b.Result.BalanceSheets {
		uncovered = append(uncovered, p.Calc(max(0, -s.NetAssets), page.Figure.As(b.amount), "MAX(0,-{0})", header.Move(1+netAssetsLine, 1+method).Relative()))
	}
	p.Line(uncovered...)
	chart.Series = append(chart.Series, sheet.Series{Name: "Left uncovered", Values: across(netAssetsLine + 1), Colour: page.Amber})
	p.Write(b.basesWords(), page.Aside)
	p.Draw(chart, 10)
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
func (b *builder) matrix(p *page.Page) {
	tables, pool := &b.c.Parameters, &b.Result.Simplified.Pool
	p.Heading("How the strength was found")
	show(p, "Income cover", b.simplified.pool.incomeCover, "Earnings (EBITDA) over interest, rent and deficit contributions; n/a if there are none.")
	show(p, "Asset cover", b.simplified.pool.assetCover, "The sponsor's net assets over the shortfall; n/a if there is none.")
	bandName := func(edges []float64, band int) string {
		if band == 0 {
			return "under " + strconv.FormatFloat(edges[0], 'g', 6, 64) + "x"
		}
		return "from " + strconv.FormatFloat(edges[band-1], 'g', 6, 64) + "x"
	}
	header := []sheet.Cell{sheet.Text("Asset cover down, income cover across", page.Head)}
	for band := range tables.Matrix[0] {
		header = append(header, sheet.Text(bandName(tables.IncomeEdges[:], band), page.Head.Aligned(sheet.Centre)))
	}
	header[0].Style.Size = 9
	p.Line(header...)
	for assets := len(tables.Matrix) - 1; assets >= 0; assets-- {
		line := []sheet.Cell{sheet.Text(bandName(tables.AssetEdges[:], assets), page.Head.Aligned(sheet.Right))}
		for income, strength := range tables.Matrix[assets] {
			style := sheet.Style{Size: 9, Ink: page.Grey, Border: sheet.Box, Align: sheet.Centre}
			if assets == pool.AssetCover.Band && income == pool.IncomeCover.Band {
				style.Bold, style.Ink, style.Fill = true, 0, page.Amber
			}
			line = append(line, sheet.Text(strength.String(), style))
		}
		p.Line(line...)
	}
}
