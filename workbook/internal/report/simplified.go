package report

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// simplifiedCells are those that later sheets read.
type simplifiedCells struct {
	accounts accountCells
	pool     assessmentCells
	// These are for all the employers together.
	contribution, recognised, value sheet.Ref
	guarantee, widerGroup           sheet.Ref
	capacity, cashFlow, grossSCR    sheet.Ref
	// sensitivities is the first line of their table.
	sensitivities sheet.Ref
}

func (b *builder) simplifiedSheet() {
	a := b.newAudit(auditSimplified, "Simplified method", "EIOPA (2013), Discussion Paper on Sponsor Support "+
		"Technical Specifications, chapter 4.")
	r, cells := &b.Result.Simplified, &b.simplified
	s := steps{builder: b, page: a.Page, put: a.put, stage: a.Heading}

	a.Heading("Stage 1: strength (paragraphs 50-67)")
	cells.accounts = b.accountLines(a, &s)
	cells.pool = s.assess(&r.Pool, cells.accounts, sheet.Ref{})
	cells.cashFlow = a.calc("Sponsor's cash flow", r.CashFlow, b.yearly(),
		"As given, or else income less service cost (our choice).",
		"IF(ISNUMBER({given}),{given},{income}-{service})", b.in(valuation.InExpectedSponsorCashFlow),
		cells.accounts.income, cells.accounts.service)
	b.supportLines(a)
	b.groupLines(a)
	b.lossAbsorbingLines(a)

	a.Heading("Stage 7: sensitivities (paragraphs 98-99), in " + b.unit)
	cells.sensitivities = a.Header("Variation", "Value", "With the group", "Shortfall", "Left uncovered").Move(1, 0)
	for _, v := range r.Sensitivities {
		a.Line(label(v.Description), computed(v.Value, b.amount), computed(v.WithGroup, b.amount),
			computed(v.Shortfall, b.amount), computed(v.Uncovered, b.amount))
	}
	b.crossCheckLines(a)
	if b.Result.CashFlow == nil {
		b.affordabilityLines(a)
	}
	b.failureLines(a)
}

// accountLines takes the same rows for one employer as for many, so that the lines below stay where they are.
func (b *builder) accountLines(a audit, s *steps) (cells accountCells) {
	r := &b.Result.Simplified
	pool, alone := &r.Pool.Accounts, len(r.Employers) == 1
	line := func(label string, value float64, m measure, of func(*accountCells) sheet.Ref) sheet.Ref {
		if alone {
			return a.calc(label, value, m, "", "{0}", of(&cells))
		}
		return a.calc(label, value, m, "All employers together.", "SUM({0})",
			b.sponsors.column(valuation.Employer, func(row *sponsorRow) sheet.Ref { return of(&row.accounts) }))
	}
	switch {
	case alone:
		a.Write("There is one employer.", layout.Prose)
		cells = s.accounts(pool, b.in)
	case r.Separate:
		a.Write("Liability is separate, so each employer is valued on "+b.sponsors.name+" and the values are added. "+
			"The summed accounts here give the reported strength only.", layout.Prose)
	default:
		a.Write("Liability is joint, so the employers' accounts are added and valued as one.", layout.Prose)
	}
	if !alone {
		cells.income = line("Income", pool.Income, b.yearly(), func(c *accountCells) sheet.Ref { return c.income })
		cells.interest = line("Interest", pool.Interest, b.yearly(), func(c *accountCells) sheet.Ref {
			return c.interest
		})
		cells.service = line("Service cost", pool.Service, b.yearly(), func(c *accountCells) sheet.Ref {
			return c.service
		})
	}
	cells.contributions = line("Deficit contributions within it", pool.DeficitContributions, b.yearly(),
		func(c *accountCells) sheet.Ref { return c.contributions })
	cells.netAssets = line("Net assets", pool.NetAssets, b.money(), func(c *accountCells) sheet.Ref {
		return c.netAssets
	})
	cells.provision = line("IORP provision", pool.Provision, b.money(), func(c *accountCells) sheet.Ref {
		return c.provision
	})
	cells.otherShortfalls = line("Other IORP shortfalls", pool.OtherShortfalls, b.money(),
		func(c *accountCells) sheet.Ref { return c.otherShortfalls })
	return cells
}

// supportLines add up the employers' values, and apply the recognised share.
func (b *builder) supportLines(a audit) {
	r, cells := &b.Result.Simplified, &b.simplified
	liable := func(of func(*assessmentCells) sheet.Ref) sheet.Ref {
		if !r.Separate {
			return of(&cells.pool)
		}
		return b.sponsors.column(valuation.Employer, func(row *sponsorRow) sheet.Ref {
			return of(&row.assessmentCells)
		})
	}
	a.Heading("All the employers")
	cells.contribution = a.calc("Total contribution", r.Contribution, b.yearly(), "", "SUM({0})",
		liable(func(c *assessmentCells) sheet.Ref { return c.contribution }))
	a.calc("Longest period", r.Period, term, "", "MAX({0})", liable(func(c *assessmentCells) sheet.Ref {
		return c.period
	}))
	unrecognised := a.calc("Total value", r.Unrecognised, b.money(), "", "SUM({0})",
		liable(func(c *assessmentCells) sheet.Ref { return c.value }))
	cells.recognised = a.calc("Recognised share", r.RecognisedShare, share,
		"All of unlimited support; the limit over the shortfall; or the discretion factor (paragraphs 37-44).",
		b.recognisedShare(a.Page, b.position.shortfall, a.Formula("{0}", b.position.funding)))
	cells.value = a.key(b.Brief.SupportLabel, r.Value, b.money(), "", "{0}*{1}", cells.recognised, unrecognised)
	b.name(simplifiedName, cells.value)
}

// recognisedShare is the formula of the share of a shortfall that the employers owe. It takes that of the funding
// ratio.
func (b *builder) recognisedShare(p *layout.Page, shortfall sheet.Ref, funding string) string {
	return p.Formula(`IF({supportType}={none},0,`+
		`IF({supportType}={limited},IF({shortfall}>0,MIN(1,{supportLimit}/{shortfall}),1),`+
		`IF({supportType}={conditional},IF(ISNUMBER({discretionFactor}),{discretionFactor},`+
		`INDEX({discretionFactors},{step},1+SUMPRODUCT(--(ROUND(`+funding+`,{decimals})>={fundingEdges})))),1)))`,
		b.in(valuation.InSupportType), choice(b, valuation.NoSupport), choice(b, valuation.Limited),
		shortfall, b.in(valuation.InSupportLimit), choice(b, valuation.Conditional),
		b.in(valuation.InDiscretionFactor), b.tables.get(valuation.DiscretionFactorsTable).cells,
		b.simplified.pool.step,
		b.tables.decimals, b.tables.get(valuation.FundingEdgesTable).cells)
}

// groupLines add what the guarantors and the wider group give. Their own workings are on the sponsors' sheet.
func (b *builder) groupLines(a audit) {
	a.Heading("Stage 5: other group companies (paragraphs 85-93; the formulas are ours)")
	added := func(label string, value float64, role valuation.Role, remark string) sheet.Ref {
		uplift := b.sponsors.column(role, func(s *sponsorRow) sheet.Ref { return s.uplift })
		if uplift.IsZero() {
			return a.value(label, value, b.money(), "None is listed.")
		}
		return a.key(label, value, b.money(), remark, "SUMPRODUCT({0},{1})", uplift, b.sponsors.column(role,
			func(s *sponsorRow) sheet.Ref { return s.taken }))
	}
	r := &b.Result.Simplified
	b.simplified.guarantee = added("Guarantee", r.Guarantee, valuation.Guarantor,
		"Each guarantor's value beyond the employers', up to its capacity, best first, until the shares reach 100%.")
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
	b.simplified.grossSCR = a.value("Gross SCR", r.GrossSCR, b.money(), source)
	a.value("Shortfall after that loss", r.Stressed.Pool.Shortfall, b.money(),
		"Net of benefit adjustments. Any surplus is ignored, as in the paper.")
	a.put("Strength after that loss", sheet.Text(r.Stressed.Pool.Strength.String(), layout.Computed), "", "")
	a.value("Support after that loss", r.Stressed.Value, b.money(), "")
	a.value("Guarantee after that loss", r.Stressed.Guarantee, b.money(), "")
	b.simplified.capacity = a.value("Loss-absorbing capacity", r.Capacity, b.money(),
		"The rise in support and guarantee; zero if all are then very weak.")
	a.value("With the wider group", r.WithGroup, b.money(), "")
}

func (b *builder) crossCheckLines(a audit) {
	r := &b.Result.Simplified.CrossChecks
	a.Heading("Cross-checks (Table 3 and paragraph 58)")
	a.Header("Ratio", "Sponsor", "Median for "+r.MedianRating.String())
	ratio := func(name string, x *float64, median float64, f sheet.Format) {
		figure := sheet.Text("n/a", layout.Computed)
		if x != nil {
			figure = computed(*x, f)
		}
		a.Line(label(name), figure, computed(median, f))
	}
	ratio("Net debt / EBITDA", r.Leverage, r.MedianLeverage, sheet.Times2)
	ratio("Net debt / (net debt + net assets)", r.Gearing, r.MedianGearing, sheet.Percent1)
	a.put("Strength while paying stage 3's contribution", sheet.Text(r.StrengthIfPaying.String(), layout.Computed),
		"", "In place of today's deficit contributions.")
}

func (b *builder) affordabilityLines(a audit) {
	a.Heading("Affordability of the headline support and stage 3's contribution (EIOPA, Table 1), in " + b.unit)
	a.Header("Test", "Amount", "Limit", "Within it?")
	for _, t := range b.Result.Affordability {
		a.Line(label(t.Figure+" against "+valuation.Grouped(100*t.Share, 0)+"% of "+t.Measure),
			computed(t.Amount, b.amount), computed(t.Limit, b.amount),
			sheet.Text(yesOrNo(t.Within), layout.Computed))
	}
	if b.Result.Simplified.Pool.Accounts.Wages == 0 { // in the rows that those tests would take
		for _, share := range []string{"10%", "25%"} {
			a.Wide(label("Contribution against "+share+" of wages"), remark("Give Wages on the Options sheet."))
		}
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

func (b *builder) failureTable(p *layout.Page, failures []valuation.Failure) {
	p.Header("After the failure of", "Employers left", "Their strength", "Support, "+b.unit)
	for _, f := range failures {
		p.Line(label(brief.SponsorName(say.English, b.c, f.Failed)), computed(float64(f.Remaining), sheet.Decimal0),
			sheet.Text(f.Strength.String(), layout.Computed), computed(f.Value, b.amount))
	}
}
