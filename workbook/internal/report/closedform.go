package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// closedFormCells are those that Results repeats.
type closedFormCells struct {
	standalone, equivalent, wrongWay sheet.Ref
}

func (b *builder) closedFormSheet() {
	a := b.newAudit(auditClosedForm, "Closed forms", "Kemp (2011), Incorporating sponsor covenants in capital "+
		"assessments; Turnbull (2013), section 2.5 and Appendix A.")
	r, cells := b.Result.ClosedForm, &b.closedForm

	a.Heading("Assumptions")
	a.Write("The benefits are treated as one payment at their duration, and the support as unlimited. "+
		b.Brief.Basis, layout.Prose)
	volatility := a.calc("Volatility of assets against liabilities", r.Volatility,
		measure{sheet.Percent2, "a year"}, "",
		"SQRT(MAX(0,SUMSQ({share}*{risky},{liability})-2*{correlation}*{share}*{risky}*{liability}))",
		b.in(valuation.InRiskyAssetShare), b.in(valuation.InRiskyAssetVolatility),
		b.in(valuation.InLiabilityVolatility), b.in(valuation.InAssetLiabilityCorrelation))
	a.calc("Volatility over the duration", r.TotalVolatility, chance, "", "{0}*SQRT({1})", volatility,
		b.position.duration)
	fails := a.value("Chance of default within the duration", r.DefaultProbability, chance, "")

	a.Heading("Equivalent funding (Kemp)")
	cells.standalone = a.calc("Funding needed with no sponsor", r.StandaloneFunding, share,
		"Enough to stay solvent over the horizon at the confidence level.",
		"EXP({volatility}*SQRT({capitalHorizon})*NORMSINV({confidenceLevel}))",
		volatility, b.in(valuation.InCapitalHorizon), b.in(valuation.InConfidenceLevel))
	cells.equivalent = a.value("Equivalent funding with this sponsor", r.EquivalentFunding, share,
		"The least funding that leaves members as well off.")
	a.value("Members' value at today's funding", r.MembersValue, chance,
		"What the promise is worth, as a share of a certain one.")
	if r.ImpliedSpread != nil {
		a.value("Implied spread", *r.ImpliedSpread, rate, "The yearly discount that this amounts to.")
	}

	a.Heading("Two equally secure balance sheets, as shares of the provisions")
	a.Header("", "No sponsor", "This sponsor")
	style := layout.Figure.As(sheet.Percent1)
	a.Line(label("Assets"), a.Echo(cells.standalone, style), a.Echo(cells.equivalent, style))
	a.Line(label("Sponsor covenant"), computed(0, style.Format), computed(r.Covenant, style.Format))
	provisions := a.Line(label("Provisions"), computed(1, style.Format), computed(1, style.Format)).Move(0, 1)
	capital := a.Calc(r.StandaloneFunding-1, style, "{0}-{1}", cells.standalone, provisions)
	a.Line(label("Capital"), capital, capital)

	a.Heading("Support as a put option on the assets (Turnbull)")
	put := a.value("Sponsor that cannot fail", r.RiskFreeValue, b.money(),
		"Black-Scholes. Above the shortfall, since the sponsor covers losses and keeps no gains.")
	a.calc("Default independent of markets", r.IndependentValue, b.money(), "", "{put}*(1-(1-{recoveryRate})*{fails})",
		put, b.in(valuation.InRecoveryRate), fails)
	cells.wrongWay = a.value("With wrong-way risk", r.WrongWayValue, b.money(),
		"Default is likelier when assets are down. By numerical integration.")
	a.value("Its linear approximation", r.LinearValue, b.money(), "Appendix A. It is meant for small chances of "+
		"default.")
}
