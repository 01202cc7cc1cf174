package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/page"
	"sponsorbook/workbook/internal/sheet"
)

type simplifiedCells struct {
	accounts accountCells
	pool     assessmentCells
	// These are for all the employers together.
	contribution, period, recognised, value sheet.Ref
	guarantee, widerGroup                   sheet.Ref
	capacity                                sheet.Ref
	// sensitivities is the first line of their table.
	sensitivities sheet.Ref
}

func (b *builder) simplifiedSheet() {
	a := b.newAudit(auditSimplified, "Simplified method", "EIOPA (2013), Discussion Paper on Sponsor Support Technical Specifications, chapter 4.")
	r, cells := &b.Result.Simplified, &b.simplified
	s := steps{builder: b, page: a.Page, put: a.put, stage: a.Heading}

	a.Heading("Stage 1: strength (paragraphs 50-67)")
	if len(r.Employers) == 1 {
		cells.accounts = s.accounts(&r.Pool.Accounts, b.in)
	} else {
		cells.accounts = b.pooledAccounts(a)
	}
	cells.pool = s.assess(&r.Pool, cells.accounts, sheet.Ref{})
	b.supportLines(a)
	b.groupLines(a)
	b.lossAbsorbingLines(a)

	a.Heading("Stage 7: sensitivities (paragraphs 98-99), in " + b.unit)
	cells.sensitivities = a.Header("Variation", "Value", "With the group").Move(1, 0)
	for _, v := range r.Sensitivities {
		a.Line(label(v.Description), computed(v.Value, b.amount), computed(v.WithGroup, b.amount))
	}
	b.crossCheckLines(a)
	b.failureLines(a)
}

func (b *builder) pooledAccounts(a audit) accountCells {
	pool := &b.Result.Simplified.Pool.Accounts
	if b.Result.Simplified.Separate {
		a.Write("Liability is separate, so each employer is valued on "+b.sponsors.name+" and the values are added. "+
			"Stages 1 to 4 here are on the summed accounts, and give the reported strength only.", page.Prose)
	}
	sum := func(label string, value float64, m measure, of func(*accountCells) sheet.Ref) sheet.Ref {
		return a.calc(label, value, m, "All employers together.", "SUM({0})",
			b.sponsors.column(valuation.Employer, func(row *sponsorRow) sheet.Ref { return of(&row.accounts) }))
	}
	return accountCells{
		sum("Income", pool.Income, b.yearly(), func(c *accountCells) sheet.Ref { return c.income }),
		sum("Service cost", pool.Service, b.yearly(), func(c *accountCells) sheet.Ref { return c.service }),
		sum("Net assets", pool.NetAssets, b.money(), func(c *accountCells) sheet.Ref { return c.netAssets }),
		sum("IORP provision", pool.Provision, b.money(), func(c *accountCells) sheet.Ref { return c.provision }),
		sum("Other IORP shortfalls", pool.OtherShortfalls, b.money(), func(c *accountCells) sheet.Ref { return c.otherShortfalls }),
		sum("Deficit contributions", pool.DeficitContributions, b.yearly(), func(c *accountCells) sheet.Ref { return c.contributions }),
	}
}

func (b *builder) supportLines(a audit) {
	r, cells := &b.Result.Simplified, &b.simplified
	cells.contribution, cells.period = cells.pool.contribution, cells.pool.period
	unrecognised := cells.pool.value
	if r.Separate {
		each := func(of func(*sponsorRow) sheet.Ref) sheet.Ref { return b.sponsors.column(valuation.Employer, of) }
		cells.contribution = a.calc("Employers' own contributions", r.Contribution, b.yearly(), "", "SUM({0})", each(func(s *sponsorRow) sheet.Ref { return s.contribution }))
		cells.period = a.calc("Longest of their periods", r.Period, term, "", "MAX({0})", each(func(s *sponsorRow) sheet.Ref { return s.period }))
		unrecognised = a.calc("Sum of their values", r.Unrecognised, b.money(), "", "SUM({0})", each(func(s *sponsorRow) sheet.Ref { return s.value }))
	}
	cells.recognised = a.calc("Recognised share", r.RecognisedShare, share, "All of unlimited support; the limit over the shortfall; or the discretion factor (paragraphs 37-44).",
		`IF({0}="none",0,IF({0}="limited",IF({1}>0,MIN(1,{2}/{1}),1),IF({0}="conditional",IF(ISNUMBER({3}),{3},INDEX({4},{5},1+SUMPRODUCT(--(ROUND({6},{7})>={8})))),1)))`,
		b.in("Support type"), b.position.shortfall, b.in("Support limit"), b.in("Discretion factor"), b.tables.get("Discretion factors").cells,
		cells.pool.step, b.position.funding, b.tables.decimals, b.tables.get("Funding edges").cells)
	cells.value = a.key(b.supportLabel(), r.Value, b.money(), "", "{0}*{1}", cells.recognised, unrecognised)
	b.name(simplifiedName, cells.value)
}

func (b *builder) groupLines(a audit) {
	a.Heading("Stage 5: other group companies (paragraphs 85-93; the formulas are ours)")
	added := func(label string, value float64, role valuation.Role, remark string) sheet.Ref {
		uplift := b.sponsors.column(role, func(s *sponsorRow) sheet.Ref { return s.uplift })
		if uplift.IsZero() {
			return a.value(label, value, b.money(), "None is listed.")
		}
		return a.key(label, value, b.money(), remark, "SUMPRODUCT({0},{1})", uplift, b.sponsors.column(role, func(s *sponsorRow) sheet.Ref { return s.taken }))
	}
	r := &b.Result.Simplified
	b.simplified.guarantee = added("Guarantee", r.Guarantee, valuation.Guarantor,
		"Each guarantor's value beyond the employers', best first, until the shares reach 100%.")
	b.simplified.widerGroup = added("Wider group", r.WiderGroup, valuation.WiderGroup,
		"The same beyond the guarantee, times willingness. Not in the balance sheet.")
}

func (b *builder) lossAbsorbingLines(a audit) {
	r := b.Result.Simplified.LossAbsorbing
	if r == nil {
		return
	}
	source := "As given."
	if b.c.Support.GrossSCR == nil {
		source = "From " + b.Host.NameFor(auditCapital) + ": market stresses with no support."
	}
	a.Heading("Stage 6: loss-absorbing capacity (paragraphs 94-97)")
	a.value("Gross SCR", r.GrossSCR, b.money(), source)
	a.value("Shortfall after that loss", r.Stressed.Pool.Shortfall, b.money(), "Net of benefit adjustments. Any surplus is ignored, as in the paper.")
	a.put("Strength after that loss", sheet.Text(r.Stressed.Pool.Strength.String(), page.Computed), "", "")
	a.value("Support after that loss", r.Stressed.Value, b.money(), "")
	a.value("Guarantee after that loss", r.Stressed.Guarantee, b.money(), "")
	b.simplified.capacity = a.value("Loss-absorbing capacity", r.Capacity, b.money(), "The rise in support and guarantee; zero if all are then very weak.")
	a.value("With the wider group", r.WithGroup, b.money(), "")
}

func (b *builder) crossCheckLines(a audit) {
	r := &b.Result.Simplified.CrossChecks
	a.Heading("Cross-checks (Table 3 and paragraph 58)")
	a.Header("Ratio", "Sponsor", "Median for "+r.MedianRating.String())
	ratio := func(name string, x *float64, median float64, f sheet.Format) {
		figure := sheet.Text("n/a", page.Computed)
		if x != nil {
			figure = computed(*x, f)
		}
		a.Line(label(name), figure, computed(median, f))
	}
	ratio("Net debt / EBITDA", r.Leverage, r.MedianLeverage, sheet.Times2)
	ratio("Net debt / (net debt + net assets)", r.Gearing, r.MedianGearing, sheet.Percent1)
	a.put("Strength while paying stage 3's contribution", sheet.Text(r.StrengthIfPaying.String(), page.Computed), "", "In place of today's deficit contributions.")

	a.Heading("Affordability (Table 1), in " + b.unit)
	a.Header("Test", "Amount", "Limit", "Within it?")
	for _, t := range b.Result.Affordability {
		a.Line(label(t.Figure+" against "+grouped(100*t.Share, 0)+"% of "+t.Measure), computed(t.Amount, b.amount), computed(t.Limit, b.amount),
			sheet.Text(yesOrNo(t.Within), page.Computed))
	}
}

func yesOrNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}

func (b *builder) failureLines(a audit) {
	if failures := b.Result.Simplified.Failures; len(failures) > 0 {
		a.Heading("The pool as its members fail, weakest first (paragraph 106)")
		b.failureTable(a.Page, failures)
	}
}

func (b *builder) failureTable(p *page.Page, failures []valuation.Failure) {
	p.Header("After the failure of", "Employers left", "Their strength", "Support, "+b.unit)
	for _, f := range failures {
		p.Line(label(b.sponsorName(f.Failed)), computed(float64(f.Remaining), sheet.Decimal0), sheet.Text(f.Strength.String(), page.Computed), computed(f.Value, b.amount))
	}
}
