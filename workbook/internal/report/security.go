package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// securityLines share out the shortfall, with the sponsor trading on.
func (b *builder) securityLines(a audit) {
	s, cells, y := b.Result.Members.Security, &b.members, &b.years
	shortfall, recognised, provisions := b.position.shortfall, b.simplified.recognised, b.position.provisions
	deficits := down(y.Ref(y.zero, deficit), y.last) // each a year earlier than the year's default
	a.Heading("Security: " + string(b.c.Recovery.Path) + ", on the " + string(s.Basis) + " basis")
	recovery := b.recoveryLine(a, s.Recovery, a.Formula("{0}*{1}", recognised, shortfall))
	// fails is each year's chance of default, as an array. It is empty if each employer has its own.
	fails := ""
	if p := b.membersChance(); s.Basis == b.c.Credit.Basis {
		fails = a.Formula("{0}", y.all(defaults))
	} else if !p.IsZero() {
		// Excel refuses 0^0, so a certain default's base is lifted to 1 in the first year.
		fails = a.Formula("{p}*(1-{p}+({years}=1))^({years}-1)", p, y.all(year))
	}
	const exposed, meaning = "Deficit exposed to default", "Each year's chance of default x the deficit then left."
	var exposure sheet.Ref
	if fails == "" {
		exposure = a.value(exposed, s.Exposure, b.money(), meaning+" Each employer has its own chance.")
	} else {
		exposure = a.calc(exposed, s.Exposure, b.money(), meaning, "SUMPRODUCT("+fails+"*{0})", deficits)
	}
	sponsor := a.calc("From the sponsor", s.Sponsor, b.money(), "At most the maximum; with its total assets, at "+
		"least what an insolvency gives.",
		`MAX(MIN({recognised}*({shortfall}-(1-{recovery})*{exposure}),IF(`+b.capped(a.Page)+`,{maximum},{shortfall})),`+
			`IF(ISNUMBER({total}),{recovery}*{recognised}*{shortfall},0))`,
		recognised, shortfall, recovery, exposure, cells.maximum,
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
		shortfall, sponsor, recognised, topUp, guarantee, b.position.coverage, provisions,
		b.position.assets, b.in(valuation.InProtectionDefault), b.position.wholeDuration)
	unmet := a.calc("Met by nobody", s.ExpectedLoss-s.WindUpLoss, b.money(), "",
		"{shortfall}-{sponsor}-{guarantee}-{protection}", shortfall, sponsor, guarantee, protection)
	cells.loss = a.key("Members' expected loss", s.ExpectedLoss, b.money(), "", "{0}+{1}", unmet,
		b.windUpLossLine(a, fails, unmet))
	cells.security = a.key("Members' security", s.Ratio, share, "", "1-{0}/{1}", cells.loss, provisions)
}

// windUpLossLine is what defaults cost beyond the shortfall that nobody meets. MIN and MAX do not work
// year by year on an array, so they are written with ABS.
func (b *builder) windUpLossLine(a audit, fails string, unmet sheet.Ref) sheet.Ref {
	const name, why = "Further loss on a wind-up", "Assets buy fewer pensions from an insurer, and a guarantor pays " +
		"no more than its capacity."
	m, y, cells := &b.Result.Members, &b.years, &b.members
	if fails == "" || m.Insolvency.Shortfall == 0 {
		return a.value(name, m.Security.WindUpLoss, b.money(), why)
	}
	lambda := a.calc("Share of a wind-up shortfall not met",
		(1-m.Insolvency.Today)*m.Insolvency.WindUpCost/m.Insolvency.Shortfall, share, "",
		"(1-{met})*{cost}/{shortfall}", cells.today.met, b.position.windUp, cells.today.shortfall)
	positive := func(x string) string { return "(" + x + "+ABS(" + x + "))/2" }
	owed := a.Formula("{0}", down(y.Ref(y.zero, outstanding), y.last))
	funded := positive(owed + a.Formula("-{0}", down(y.Ref(y.zero, deficit), y.last)))
	unbought := positive(owed + "-(" + funded + a.Formula("+MAX(0,{assets}-{provisions}))*{provisions}/{cost}",
		b.position.assets, b.position.provisions, b.position.windUp))
	lost, unprotected := a.Formula("{0}*", lambda)+unbought, a.Formula("(1-{0})*", b.position.coverage)+owed
	lesser := "(" + unprotected + "-" + positive(unprotected+"-"+lost) + ")"
	return a.calc(name, m.Security.WindUpLoss, b.money(), why, "MAX(0,SUMPRODUCT("+fails+"*"+lesser+")-{0})", unmet)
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
	windUp := a.value("Further loss on a wind-up", s.WindUpLoss, b.money(), "")
	b.members.afterStress = a.key("Security after a bad year", s.Ratio, share, "",
		"1-({shortfall}-SUM({met})+{windUp})/{provisions}", shortfall, sponsor.To(protection), windUp,
		b.position.provisions)
}
