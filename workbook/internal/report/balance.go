package report

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// The lines of a balance sheet.
const (
	assetsLine = iota
	supportLine
	guaranteeLine
	protectionLine
	resourcesLine
	provisionsLine
	netAssetsLine
	afterAdequacyLine
)

// balanceCells is a table with a column for each method.
type balanceCells struct {
	// first is the label of the first line, and headline the headline method's column, from 0.
	first    sheet.Ref
	headline int
}

// at takes a line of the balance sheet, and a method counted from 0.
func (c *balanceCells) at(line, method int) sheet.Ref { return c.first.Move(line, 1+method) }

// methodHeader heads a column for each method that ran.
func (b *builder) methodHeader(p *layout.Page, corner string) sheet.Ref {
	header := []string{corner}
	for _, s := range b.Result.BalanceSheets {
		header = append(header, say.Capitalised(s.Method))
	}
	return p.Header(header...)
}

func (b *builder) balanceSheet() {
	a := b.newAudit(auditBalance, "Holistic balance sheets", "Each method has its own, because their assumptions do "+
		"not mix. What a method does not count is 0.")
	a.Heading("In " + b.unit)
	b.balance.first = b.methodHeader(a.Page, "").Move(1, 0)
	for line, name := range []string{"Assets", b.Brief.SupportLabel, "Guarantee", "Protection scheme",
		"Total resources", "Technical provisions", "Fund's net assets"} {
		cell := label(name)
		cell.Style.Bold = line == resourcesLine || line == netAssetsLine
		a.Line(cell)
	}
	if b.Result.CashFlow != nil {
		a.Line(label("Memorandum: after the adequacy adjustment"))
	}
	for method := range b.Result.BalanceSheets {
		b.balanceColumn(a, method)
	}
	a.Row++
	a.Write("The simplified method counts a guarantee. The cash flow method counts a protection scheme, up to what "+
		"is left of the shortfall. The simulation counts neither. "+b.Brief.Bases, layout.Aside)
}

// balanceColumn links one method's support to its own audit sheet, and adds it up.
func (b *builder) balanceColumn(a audit, method int) {
	s, style, key := &b.Result.BalanceSheets[method], layout.Figure.As(b.amount), layout.Key.As(b.amount)
	at := func(line int) sheet.Ref { return b.balance.at(line, method).Relative() }
	put := func(line int, c sheet.Cell) { a.Put(at(line).First.Row, at(line).First.Column, c) }
	if s.Method == b.Result.Headline.Method {
		b.balance.headline = method
	}
	put(assetsLine, a.Echo(b.position.assets, style))
	put(guaranteeLine, computed(s.Guarantee, b.amount))
	put(protectionLine, computed(s.ProtectionScheme, b.amount))
	switch s.Method {
	case valuation.SimplifiedMethod:
		put(supportLine, a.Echo(b.simplified.value, style))
		put(guaranteeLine, a.Echo(b.simplified.guarantee, style))
	case valuation.CashFlowMethod:
		put(supportLine, a.Echo(b.cashFlow.value, style))
		put(protectionLine, a.Calc(s.ProtectionScheme, style, "MIN({protection},MAX(0,{shortfall}-{supportLine}))",
			b.cashFlow.protection, b.position.shortfall, at(supportLine)))
	case valuation.SimulationMethod:
		put(supportLine, a.Echo(b.simulation.value, style))
	}
	put(resourcesLine, a.Calc(s.Resources, key, "SUM({0})", at(assetsLine).To(at(protectionLine)).Relative()))
	put(provisionsLine, a.Echo(b.position.provisions, style))
	put(netAssetsLine, a.Calc(s.NetAssets, key,
		"{assetsLine}-{provisionsLine}+{supportLine}+{guaranteeLine}+{protectionLine}",
		at(assetsLine), at(provisionsLine), at(supportLine), at(guaranteeLine), at(protectionLine)))
	if b.Result.CashFlow != nil {
		put(afterAdequacyLine, a.Calc(s.AfterAdequacy, style, "{0}+{1}", at(netAssetsLine), b.cashFlow.adequacy))
	}
}
