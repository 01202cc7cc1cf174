package report

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// insolvencyCells are a valuation.Insolvency, as cells.
type insolvencyCells struct {
	shortfall, met sheet.Ref
}

// floorLines work out what members can count on, with no money from the sponsor.
func (b *builder) floorLines(a audit) {
	r, cells := &b.Result.Members.Floor, &b.members
	a.Heading("What members can count on, under the " + r.Rules + " rules")
	why := "Its own assets over the wind-up cost."
	if !b.Result.Members.Insolvency.CostKnown {
		why += " At most, since that cost is not known."
	}
	alone := a.calc("The fund alone", r.FundAlone, share, why, "MIN(1,MAX(0,{0})/{1})", b.position.own,
		b.position.windUp)
	const name = "Safety net"
	var net sheet.Ref
	switch {
	case r.SafetyNet == nil: // MAX skips the text
		net = a.put(name, sheet.Text("not valued", layout.Computed), "", "Protected liabilities would value it.")
	case r.FromRules:
		net = a.put(name, sheet.Number(*r.SafetyNet, layout.Input.As(share.format)), "",
			"From the country's rules. It enters no other figure.")
	default:
		net = a.calc(name, *r.SafetyNet, share, "The protection scheme's coverage.", "{0}", b.position.coverage)
	}
	cells.floor = a.key("What members can count on", r.Share, share, "The larger, on average over the members.",
		"MAX({0},{1})", alone, net)
	b.name(floorName, cells.floor)
	if r.Pensioners == nil {
		return
	}
	const firstHalf = "MAX({net},MIN({alone},{half})+"
	pensioners := b.in(valuation.InPensionersShare)
	a.calc("Pensioners, at most", *r.Pensioners, share, "Everyone first gets half, and pensioners then get the rest.",
		firstHalf+"MIN({half},MAX(0,{alone}-{half})/{share}))", net, alone, b.tables.half, pensioners)
	a.calc("The other members", *r.Others, share, "Half, and what the pensioners leave.",
		firstHalf+"MAX(0,{alone}-{half}-{half}*{share})/(1-{share}))", net, alone, b.tables.half, pensioners)
}

// windUpLines work out what members might get if the sponsor failed, today and after a bad year.
func (b *builder) windUpLines(a audit) {
	m, cells, accounts := &b.Result.Members, &b.members, &b.simplified.accounts
	a.Heading("What members might get if the sponsor failed today")
	if b.c.Support.TotalAssets != nil {
		cells.owed = a.calc("Owed to other creditors", m.Recovery.Creditors, b.money(), "",
			"MAX(0,{total}-{net}-MAX(0,{provision}))", b.in(valuation.InTotalAssets), accounts.netAssets,
			accounts.provision)
		cells.secured = a.calc("Of which ranks first", m.Recovery.Secured, b.money(), "", "MIN({0},N({1}))", cells.owed,
			b.in(valuation.InSecuredDebt))
	}
	cells.today = b.insolvencyLines(a, &m.Insolvency, b.position.assets)
	if stressed := m.InsolvencyAfterStress; stressed != nil {
		a.Heading("If it failed after a bad year")
		assets := a.calc("Assets", stressed.Assets, b.money(),
			"Lowered by the gross SCR. The wind-up cost, the maximum and the capacities are held.", "MAX(0,{0}-{1})",
			b.position.assets, b.simplified.grossSCR)
		b.insolvencyLines(a, stressed, assets)
	}
}

// insolvencyLines share out a wind-up shortfall among the sponsor, its guarantors and the members.
func (b *builder) insolvencyLines(a audit, r *valuation.Insolvency, assets sheet.Ref) (cells insolvencyCells) {
	cost := b.position.windUp
	cells.shortfall = a.calc("Wind-up shortfall", r.Shortfall, b.money(), "", "MAX(0,{0}-{1})", cost, assets)
	claim := a.calc("Claim on the sponsor", r.Claim, b.money(), "The recognised share of it.",
		"{0}*"+b.recognisedShare(a.Page, cells.shortfall, a.Formula("{0}/{1}", assets, b.position.provisions)),
		cells.shortfall)
	recovery := b.recoveryLine(a, r.Recovery.Rate, a.Formula("{0}", claim))
	sponsor := a.calc("From the sponsor", r.FromSponsor, b.money(),
		"Without its total assets, at most the maximum support.",
		"MIN({recovery}*{claim},IF(ISNUMBER({total}),{claim},{maximum}))", recovery, claim,
		b.in(valuation.InTotalAssets), b.members.maximum)
	guarantee := b.offerLines(a, r.Offers, r.FromGuarantors, nil, func(k int, g *sponsorRow) sheet.Cell {
		return a.Calc(r.Offers[k].PerShare, layout.Figure.As(b.amount),
			"MIN({shortfall}-{sponsor},{capacity}/{share})", cells.shortfall, sponsor, g.capacity, g.share)
	})
	cells.met = a.key("What members might get", r.Today, share, "The share of the wind-up cost that is met.",
		"1-({shortfall}-{sponsor}-{guarantee})/{cost}", cells.shortfall, sponsor, guarantee, cost)
	return cells
}

// recoveryLine takes the formula of the fund's claim.
func (b *builder) recoveryLine(a audit, value float64, claim string) sheet.Ref {
	if b.c.Support.TotalAssets == nil {
		return a.calc("Recovery rate", value, share, "As given. Sponsor total assets would work it out.", "{0}",
			b.in(valuation.InRecoveryRate))
	}
	cells := &b.members
	claims := "({owed}-{secured}+" + claim + "+{others})"
	return a.calc("Recovery rate", value, share, "What the tangible assets raise after secured debt, over all other "+
		"claims.",
		"IF("+claims+">0,MIN(1,MAX(0,{realisation}*({total}-{intangibles})-{secured})/"+claims+"),1)", cells.owed,
		cells.secured,
		b.simplified.accounts.otherShortfalls, b.in(valuation.InRealisationRate), b.in(valuation.InTotalAssets),
		cells.intangibles)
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
