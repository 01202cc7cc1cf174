package report

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// memberCells are those that Results and the checks repeat.
type memberCells struct {
	strength, maximum, recovery, today, affordable sheet.Ref
	// These need cash flows.
	loss, security, afterStress sheet.Ref
}

func (b *builder) membersSheet() {
	a := b.newAudit(auditMembers, "What it means for members", "Our own method. It counts each protection once, and "+
		"moves smoothly with the sponsor's accounts.")
	chance := b.adjustedLines(a)
	b.meansLines(a)
	b.insolvencyLines(a)
	if b.Result.Members.Security != nil {
		b.securityLines(a, chance)
		b.stressedSecurityLines(a)
	}
}

// meansLines work out the most that the sponsor could give, and what it could pay each year.
func (b *builder) meansLines(a audit) {
	m, accounts, cashFlow, y := &b.Result.Members, &b.simplified.accounts, b.simplified.cashFlow, &b.years
	weights := b.tables.get(valuation.MaximumSupportWeightsTable).cells
	a.Heading("What the sponsor could afford")
	first := a.calc("From its net assets and provision", m.Maximum.NetAssets+m.Maximum.Provision, b.money(), "",
		"{ofNet}*MAX(0,{net})+{ofProvision}*MAX(0,{provision})", weights.Move(0, 0), accounts.netAssets,
		weights.Move(1, 0), accounts.provision)
	const plan, lessLoss = "From the recovery plan", "A negative cash flow comes off each year."
	switch {
	case !m.Maximum.FromAgreed:
		a.calc(plan, m.Maximum.Plan, b.money(), lessLoss, "{annuity}*MAX(0,{plan}+MIN(0,{cashFlow}))",
			b.position.annuity, accounts.contributions, cashFlow)
	case m.Security != nil:
		a.calc(plan, m.Maximum.Plan, b.money(), lessLoss, "SUMPRODUCT(({years}<={duration})*({plan}+MIN(0,"+
			"{cashFlow})>0)*({plan}+MIN(0,{cashFlow}))*{discount})", y.all(year), b.position.wholeDuration,
			y.all(agreed), cashFlow, y.all(discount))
	default:
		a.value(plan, m.Maximum.Plan, b.money(), lessLoss)
	}
	last := a.calc("From its cash flow", m.Maximum.CashFlow, b.money(), "", "{annuity}*{weight}*MAX(0,{cashFlow})",
		b.position.annuity, weights.Move(2, 0), cashFlow)
	b.members.maximum = a.key("Maximum support", m.Maximum.Total, b.money(),
		"Their sum, unless a figure is given.", "IF(ISNUMBER({0}),{0},SUM({1}))",
		b.in(valuation.InMaximumSponsorSupport), first.To(last))
	b.members.affordable = a.key("Affordable contribution", m.AffordableContribution, b.yearly(),
		"Today's, plus a share of the cash flow or less all of a loss.",
		"IF(ISNUMBER({given}),{given},MAX(0,{today}+MIN({cashFlow},{weight}*{cashFlow})))",
		b.in(valuation.InAffordableContribution), accounts.contributions, cashFlow, weights.Move(2, 0))
	if m.YearsToRepay == nil {
		a.put("Years to repay", sheet.Text("over 100", layout.Computed), "years", "")
		return
	}
	a.calc("Years to repay", *m.YearsToRepay, term, "", "IF({shortfall}=0,0,IF({rate}=0,{shortfall}/{paid},"+
		"-LN(1-{shortfall}/{paid}*LN(1+{rate}))/LN(1+{rate})))", b.position.shortfall, b.position.rate,
		b.members.affordable)
}

// insolvencyLines share out a shortfall among the sponsor, its guarantors and the members.
func (b *builder) insolvencyLines(a audit) {
	m, cells, accounts, total := &b.Result.Members, &b.members, &b.simplified.accounts, b.in(valuation.InTotalAssets)
	shortfall, recognised := b.position.shortfall, b.simplified.recognised
	a.Heading("If the sponsor failed today")
	if b.c.Support.TotalAssets == nil {
		cells.recovery = a.calc("Recovery rate", m.Recovery.Rate, share,
			"As given. Sponsor total assets would work it out.", "{0}", b.in(valuation.InRecoveryRate))
	} else {
		owed := a.calc("Owed to other creditors", m.Recovery.Creditors, b.money(), "",
			"MAX(0,{total}-{net}-MAX(0,{provision}))", total, accounts.netAssets, accounts.provision)
		secured := a.calc("Of which ranks first", m.Recovery.Secured, b.money(), "", "MIN({0},N({1}))", owed,
			b.in(valuation.InSecuredDebt))
		const claims = "({owed}-{secured}+{recognised}*{shortfall}+{others})"
		cells.recovery = a.calc("Recovery rate", m.Recovery.Rate, share,
			"What the assets raise after secured debt, over all other claims.",
			"IF("+claims+">0,MIN(1,MAX(0,{realisation}*{total}-{secured})/"+claims+"),1)", owed, secured,
			recognised, shortfall, accounts.otherShortfalls, b.in(valuation.InRealisationRate), total)
	}
	sponsor := a.calc("From the sponsor", m.Insolvency.FromSponsor, b.money(),
		"Without its total assets, at most the maximum support.",
		"MIN({recovery}*{recognised}*{shortfall},IF(ISNUMBER({total}),{shortfall},{maximum}))", cells.recovery,
		recognised, shortfall, total, cells.maximum)
	guarantee := b.offerLines(a, m.Insolvency.Offers, m.Insolvency.FromGuarantors, nil,
		func(k int, g *sponsorRow) sheet.Cell {
			return a.Calc(m.Insolvency.Offers[k].PerShare, layout.Figure.As(b.amount),
				"MIN({shortfall}-{sponsor},{capacity}/{share})", shortfall, sponsor, g.capacity, g.share)
		})
	cells.today = a.key("Insolvency today", m.Insolvency.Today, share, "The share of the provisions that is met.",
		"1-({shortfall}-{sponsor}-{guarantee})/{provisions}", shortfall, sponsor, guarantee, b.position.provisions)
	a.calc("With the protection scheme", m.Insolvency.WithProtection, share, "", "MAX({0},{1})", cells.today,
		b.in(valuation.InCoverage))
}

// offerLines lists what each guarantor offers, and returns the total taken up.
func (b *builder) offerLines(a audit, offers []valuation.Offer, total float64, chances []float64, offer func(int,
	*sponsorRow) sheet.Cell) sheet.Ref {
	if len(offers) == 0 {
		return a.value("From guarantors", total, b.money(), "None is listed.")
	}
	header := []string{"Guarantor", "On a full share", "Share taken up", "Default a year"}
	first := a.Header(header[:3+min(1, len(chances))]...).Move(1, 1)
	guarantors := b.sponsors.rows[len(b.Result.Simplified.Employers):]
	for k := range offers {
		line := []sheet.Cell{label(brief.SponsorName(say.English, b.c, guarantors[k].Sponsor)),
			offer(k, &guarantors[k]),
			computed(offers[k].Taken, sheet.Percent1)}
		if chances != nil {
			line = append(line, computed(chances[k], sheet.Percent2))
		}
		a.Line(line...)
	}
	return a.calc("From guarantors", total, b.money(), "The best first, until the shares reach 100%.",
		"SUMPRODUCT({0},{1})", down(first, len(offers)), down(first.Move(0, 1), len(offers)))
}

func (b *builder) securityLines(a audit, chance sheet.Ref) {
	s, cells, y := b.Result.Members.Security, &b.members, &b.years
	shortfall, recognised, provisions := b.position.shortfall, b.simplified.recognised, b.position.provisions
	deficits := down(y.Ref(y.zero, deficit), y.last) // each a year earlier than the year's default
	a.Heading("Security: " + string(b.c.Recovery.Path) + ", on the " + string(s.Basis) + " basis")
	const exposed, meaning = "Deficit exposed to default", "Each year's chance of default x the deficit then left."
	var exposure sheet.Ref
	switch {
	case s.Basis == b.c.Credit.Basis:
		exposure = a.calc(exposed, s.Exposure, b.money(), meaning, "SUMPRODUCT({0},{1})", y.all(defaults), deficits)
	case b.Result.Simplified.Separate:
		exposure = a.value(exposed, s.Exposure, b.money(), meaning+" Each employer has its own chance.")
	default:
		exposure = a.calc(exposed, s.Exposure, b.money(), meaning,
			"SUMPRODUCT({p}*(1-{p})^({years}-1)*{deficits})", chance, y.all(year), deficits)
	}
	sponsor := a.calc("From the sponsor", s.Sponsor, b.money(), "At most the maximum; with its total assets, at "+
		"least what an insolvency gives.",
		`MAX(MIN({recognised}*({shortfall}-(1-{recovery})*{exposure}),IF(`+b.capped(a.Page)+`,{maximum},{shortfall})),`+
			`IF(ISNUMBER({total}),{recovery}*{recognised}*{shortfall},0))`,
		recognised, shortfall, cells.recovery, exposure, cells.maximum,
		b.in(valuation.InTotalAssets))
	guarantee := b.offerLines(a, s.Offers, s.Guarantee, s.GuarantorProbabilities,
		func(k int, g *sponsorRow) sheet.Cell {
			return a.Calc(s.Offers[k].PerShare, layout.Figure.As(b.amount),
				"MIN({capacity}/{share},({shortfall}-{sponsor})*IF(SUM({deficits})=0,1,"+
					"SUMPRODUCT({deficits}*(1-{p})^{years})/SUM({deficits})))",
				g.capacity, g.share, shortfall, sponsor, deficits, a.Ref(a.Row, 4).Relative(), y.all(year))
		})
	topUp := a.value("Protection scheme's top-up", s.TopUp, b.money(),
		"The cash flow method's, on this basis and recovery.")
	protection := a.calc("From the protection scheme", s.ProtectionScheme, b.money(),
		"The top-up on what guarantors leave, or what its coverage needs today.",
		"MAX(0,IF({shortfall}>{sponsor},{recognised}*{topUp}*(1-{guarantee}/({shortfall}-{sponsor})),0),"+
			"({coverage}*{provisions}-{assets}-{sponsor}-{guarantee})*(1-{fails})^{duration})",
		shortfall, sponsor, recognised, topUp, guarantee, b.in(valuation.InCoverage), provisions,
		b.position.assets, b.in(valuation.InProtectionDefault), b.position.wholeDuration)
	cells.loss = a.key("Members' expected loss", s.ExpectedLoss, b.money(), "",
		"{shortfall}-{sponsor}-{guarantee}-{protection}", shortfall, sponsor, guarantee, protection)
	cells.security = a.key("Members' security", s.Ratio, share, "", "1-{0}/{1}", cells.loss, provisions)
}

func (b *builder) stressedSecurityLines(a audit) {
	s := b.Result.Members.AfterStress
	a.Heading("The same after a bad year")
	a.value("Assets", s.Assets, b.money(), "Lowered by the gross SCR. The strength, the maximum and the capacities "+
		"are held.")
	shortfall := a.value("Shortfall", s.Shortfall, b.money(), "")
	sponsor := a.value("From the sponsor", s.Sponsor, b.money(), "")
	a.value("From guarantors", s.Guarantee, b.money(), "")
	protection := a.value("From the protection scheme", s.ProtectionScheme, b.money(), "")
	b.members.afterStress = a.key("Security after a bad year", s.Ratio, share, "",
		"1-({shortfall}-SUM({met}))/{provisions}", shortfall, sponsor.To(protection), b.position.provisions)
}
