package report

import (
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// cashFlowCells are those that later sheets read.
type cashFlowCells struct {
	opening, maximum, value        sheet.Ref
	lowRecovery, highRecovery      sheet.Ref
	protection, security, adequacy sheet.Ref
}

// cashFlowSheet sums the table of years, which must have been started.
func (b *builder) cashFlowSheet() {
	a := b.newAudit(auditCashFlow, "Cash flow method: probability of default x loss given default",
		"Nematrian (2012), sections 2 to 5; Turnbull (2013), section 3.")
	r, cells, y, position := b.Result.CashFlow, &b.cashFlow, &b.years, &b.position

	a.Heading("Expected loss: " + string(b.c.Recovery.Path) + ", on the " + string(b.c.Credit.Basis) + " basis")
	a.Write(b.Brief.Basis+" The years are on "+y.Name+".", layout.Prose)
	// Certain contributions may outlast a short run of benefits, and so the table of years.
	const certainRemark = "Agreed contributions taken as sure to be paid."
	var certain sheet.Ref
	if b.c.Recovery.CertainYears <= y.last {
		certain = a.calc("Certain contributions", r.CertainContributions, b.money(), certainRemark,
			"SUMPRODUCT(--({year}<={certainContributionYears}),{agreed},{discount})",
			y.all(year), b.in(valuation.InCertainContributionYears), y.all(agreed), y.all(discount))
	} else {
		certain = a.value("Certain contributions", r.CertainContributions, b.money(), certainRemark)
	}
	cells.opening = a.calc("Deficit at risk today", r.Years[0].Deficit, b.money(), "The shortfall less those.",
		"MAX(0,{0}-{1})", position.shortfall, certain)
	expected := a.calc("Expected loss", r.ExpectedLoss, b.money(),
		"Each year's chance of default x the deficit then not recovered.", "SUM({0})", y.all(loss))
	uncapped := a.calc("Value before the maximum", r.ValueBeforeMaximum, b.money(),
		"The recognised share of the shortfall less the expected loss.", "{recognised}*({shortfall}-{expected})",
		b.simplified.recognised, position.shortfall, expected)

	b.maximumLines(a)
	b.affordabilityLines(a)

	a.Heading("Value")
	cells.value = a.key(b.Brief.SupportLabel, r.Value, b.money(), "At most the maximum, if that is applied.",
		"IF("+b.capped(a.Page)+",MIN({uncapped},{maximum}),{uncapped})", uncapped, cells.maximum)
	b.name(cashFlowName, cells.value)
	cells.lowRecovery = a.value("With 5% recovered", r.ValueAtLowRecovery, b.money(),
		"EIOPA's figure for a typical sponsor (paragraph 82).")
	cells.highRecovery = a.value("With 50% recovered", r.ValueAtHighRecovery, b.money(),
		"The most that the QIS allowed.")

	a.Heading("The promise to members (Nematrian, sections 2, 4 and 5)")
	a.calc("The promise, if certain", b.Result.Position.TechnicalProvisions, b.money(), "", "{0}", position.provisions)
	a.calc("Loss with no collateral", r.UnsecuredLoss, b.money(), "The expected loss if the IORP held no assets.",
		"SUM({0})", y.all(unsecured))
	a.value("Saved by the assets", r.SavedByAssets, b.money(), "That less the expected loss.")
	cells.protection = a.calc("Protection scheme", r.ProtectionScheme, b.money(),
		"Tops members up to its coverage after a default (our formula).", "SUM({0})", y.all(protection))
	cells.security = a.calc("Security of the promise", r.Security, share,
		"Assets, support and protection over provisions.", "MIN(1,({assets}+{value}+{protection})/{provisions})",
		position.assets, cells.value, cells.protection, position.provisions)
	cells.adequacy = a.calc("Adequacy adjustment", r.AdequacyAdjustment, b.money(),
		"The loss that the target level of security tolerates.", "SUM({0})", y.all(adequacy))

	b.gridLines(a)
}

// maximumLines are EIOPA's maximum support. The members' sheet has its own, which is more prudent.
func (b *builder) maximumLines(a audit) {
	m, y, accounts, d := &b.Result.CashFlow.Maximum, &b.years, &b.simplified.accounts, b.position.wholeDuration
	weights := b.tables.get(valuation.MaximumSupportWeightsTable).cells
	a.Heading("Maximum support (EIOPA, paragraph 17)")
	first := a.calc("From net assets", m.NetAssets, b.money(), "", "{0}*MAX(0,{1})", weights.Move(0, 0),
		accounts.netAssets)
	a.calc("From the IORP provision", m.Provision, b.money(), "", "{0}*MAX(0,{1})", weights.Move(1, 0),
		accounts.provision)
	if m.FromAgreed {
		a.calc("From the recovery plan", m.Plan, b.money(), "Agreed contributions, over the whole duration.",
			"SUMPRODUCT(--({year}<={value}),{discount},{agreed})",
			y.all(year), d, y.all(discount), y.all(agreed))
	} else {
		a.calc("From the recovery plan", m.Plan, b.money(), "Today's deficit contributions, over the whole "+
			"duration or until they stop.", b.planAnnuity(a)+"*{0}", accounts.contributions)
	}
	last := a.calc("From the sponsor's cash flow", m.CashFlow, b.money(), "Over the same years.",
		"{annuity}*{weight}*MAX(0,{cashFlow})", b.position.annuity, weights.Move(2, 0), b.simplified.cashFlow)
	b.cashFlow.maximum = a.key("Maximum support", m.Total, b.money(), "Their sum, unless a figure is given.",
		"IF(ISNUMBER({0}),{0},SUM({1}))", b.in(valuation.InMaximumSponsorSupport), first.To(last))
}

// gridLines show how much the value rests on the choice of path and basis.
func (b *builder) gridLines(a audit) {
	grid := b.Result.CashFlow.Grid
	a.Heading("Value before the maximum on every path and basis, in " + b.unit)
	var bases []string
	var paths []valuation.DeficitPath
	for _, g := range grid {
		if !slices.Contains(bases, string(g.Basis)) {
			bases = append(bases, string(g.Basis))
		}
		if !slices.Contains(paths, g.Path) {
			paths = append(paths, g.Path)
		}
	}
	a.Widths = append(a.Widths, a.Widths[1:max(1, len(bases)-5)]...)
	corner := a.Header(append([]string{"Deficit path"}, bases...)...)
	for _, path := range paths {
		a.Line(label(string(path)))
	}
	for _, g := range grid {
		figure := computed(g.Value, b.amount)
		if g.Basis == b.c.Credit.Basis && g.Path == b.c.Recovery.Path {
			figure.Style.Bold, figure.Style.Fill = true, layout.Mist
		}
		a.Put(corner.First.Row+1+slices.Index(paths, g.Path), 2+slices.Index(bases, string(g.Basis)), figure)
	}
	a.Write("The chosen one is shaded. Only spread is market-consistent; all but that and own are historical.",
		layout.Aside)
}
