package report

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// capitalCells are those that Results repeats.
type capitalCells struct {
	// charges is the first of the four.
	charges, diversification, scr, headroom sheet.Ref
	inflation, longevity, full              sheet.Ref
}

var chargeNames = []string{"Interest rates", "Risky assets", "Sponsor's rating", "Credit spreads"}

const capitalCaveat = "The shocks to inflation and longevity are illustrative. The SCR from simulated support can " +
	"differ widely from the cash flow method's, either way."

func (b *builder) capitalSheet() {
	a := b.newAudit(auditCapital, "Solvency capital requirement (SCR)",
		"Turnbull (2013), section 4; Nematrian (2012), section 6. The tables of shocks are our choice.")
	a.Write("Support is the cash flow method's, with no guarantee or protection scheme. "+b.Brief.Basis+" "+
		capitalCaveat, layout.Prose)
	r := b.Result.Capital
	b.capital = b.capitalLines(a, r)
	b.name(scrName, b.capital.scr)

	a.Heading("Shown apart")
	a.value("Gross SCR", r.GrossSCR, b.money(),
		"The two market stresses with no support, as a root sum of "+
			"squares (ours).")
	a.value("Concentration factor", r.ConcentrationFactor, share, "The draft QIS factor for one counterparty, from "+
		"its credit rating.")
	a.value("Concentration charge", r.Concentration, b.money(), "That share of the support not recovered. "+
		"Nematrian finds it onerous; it is not in the SCR.")
}

// capitalLines serves the simulation's sheet too.
func (b *builder) capitalLines(a audit, r *valuation.Capital) (cells capitalCells) {
	a.Heading("Stressed balance sheets, in " + b.unit)
	a.Header("Stress", "Assets", "Support", "Provisions", "Fund's net assets")
	for s, balance := range r.BalanceSheets {
		a.Line(label(valuation.Stress(s).String()), computed(balance.Assets, b.amount),
			computed(balance.SponsorSupport, b.amount),
			computed(balance.TechnicalProvisions, b.amount), computed(balance.NetAssets, b.amount))
	}

	a.Heading("Charges and their aggregation")
	cells.charges = a.value(chargeNames[0], r.YieldCurve, b.money(), "The fall in net assets under the worse of the "+
		"two moves.")
	a.value(chargeNames[1], r.RiskyAssets, b.money(), "They fall by "+brief.Percentage(say.English, r.RiskyFall)+".")
	a.value(chargeNames[2], r.SponsorRating, b.money(), "The principal sponsor goes from "+r.WorkingRating.String()+
		" to "+r.StressedRating.String()+".")
	a.value(chargeNames[3], r.CreditSpread, b.money(), "Every year's default probability rises.")
	charges := down(cells.charges, len(chargeNames))
	cells.scr = a.key("SCR", r.SCR, b.money(), "The charges combined through their correlations.",
		"SQRT(MAX(0,SUMPRODUCT(MMULT({0},{1}),{1})))",
		b.tables.get(valuation.CapitalCorrelationsTable).cells, charges)
	cells.diversification = a.value("Diversification", -r.Diversification, b.money(),
		"The SCR less the sum of the charges.")
	cells.headroom = a.value("Fund's net assets less the SCR", r.Headroom, b.money(), "")

	cells.inflation = a.value("Inflation", r.Inflation, b.money(),
		"The linked benefits rise faster by the inflation shock.")
	cells.longevity = a.value("Longevity", r.Longevity, b.money(), "Later benefits rise, and the provisions with "+
		"them by the longevity shock.")
	tables := b.tables.get(valuation.FullSCRCorrelationsTable).cells
	const pair = "SQRT(MAX(0,{0}^2+{1}^2+2*{2}*{0}*{1}))"
	withInflation := a.calc("SCR with inflation", r.WithInflation, b.money(),
		"The two combined through their correlation (ours).",
		pair, cells.scr, cells.inflation, tables.Move(0, 0))
	cells.full = a.key("Full SCR", r.FullSCR, b.money(), "That combined with longevity in the same way.",
		pair, withInflation, cells.longevity, tables.Move(0, 1))
	return cells
}
