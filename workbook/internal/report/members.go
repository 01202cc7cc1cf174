package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// memberCells are those that Results and the checks repeat.
type memberCells struct {
	income, intangibles, adjusted, calibrated, failure sheet.Ref
	strength, maximum, affordable, floor               sheet.Ref
	// owed and secured are other creditors' claims, if the sponsor's total assets are given.
	owed, secured sheet.Ref
	today         insolvencyCells
	// These need cash flows.
	loss, security, afterStress sheet.Ref
}

func (b *builder) membersSheet() {
	a := b.newAudit(auditMembers, "What it means for members", "Our own method. It counts each protection once, and "+
		"moves smoothly with the sponsor's accounts.")
	b.prudentLines(a)
	b.adjustedLines(a)
	b.calibratedLines(a)
	b.meansLines(a)
	b.floorLines(a)
	b.windUpLines(a)
	if b.Result.Members.Security != nil {
		b.securityLines(a)
		b.stressedSecurityLines(a)
	}
}

// ownMeans is what a sponsor's balance sheet could give.
const ownMeans = "MAX(0,MIN({net}-{intangibles},({net}-{intangibles})*{ofNet})+{ofProvision}*MAX(0,{provision}))"

// meansLines work out the most that the sponsor could give, and what it could pay each year.
func (b *builder) meansLines(a audit) {
	m, accounts, y := &b.Result.Members, &b.simplified.accounts, &b.years
	weights := b.tables.get(valuation.MaximumSupportWeightsTable).cells
	a.Heading("What the sponsor could afford")
	var cashFlow sheet.Ref
	if b.Result.Covenant == nil {
		cashFlow = a.calc("Its cash flow", m.CashFlow, b.yearly(),
			"As given, or else prudent income less service cost.",
			"IF(ISNUMBER({given}),{given},{income}-{service})", b.in(valuation.InExpectedSponsorCashFlow),
			b.members.income, accounts.service)
	} else {
		cashFlow = a.calc("Its cash flow", m.CashFlow, b.yearly(),
			"As given, or else the mean free cash flow less deficit contributions.",
			"IF(ISNUMBER({given}),{given},AVERAGE({free})-{paid})", b.in(valuation.InExpectedSponsorCashFlow),
			b.covenant.freeCashFlows, accounts.contributions)
	}
	first := a.calc("From its net assets and provision", m.Maximum.NetAssets+m.Maximum.Provision, b.money(),
		"Intangible assets are left out, and negative net assets count in full.", ownMeans, accounts.netAssets,
		b.members.intangibles,
		weights.Move(0, 0), weights.Move(1, 0), accounts.provision)
	const plan, lessLoss = "From the recovery plan", "A negative cash flow comes off each year."
	switch {
	case !m.Maximum.FromAgreed:
		a.calc(plan, m.Maximum.Plan, b.money(), lessLoss, b.planAnnuity(a)+"*MAX(0,{plan}+MIN(0,{cashFlow}))",
			accounts.contributions, cashFlow)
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
	b.affordableLine(a, cashFlow, weights.Move(2, 0))
	if m.YearsToRepay == nil {
		a.put("Years to repay", overAHundred, "years", "")
		return
	}
	a.calc("Years to repay", *m.YearsToRepay, term, "The shortfall, at that rate. Readers are told the plan's years.",
		"IF({shortfall}=0,0,IF({rate}=0,{shortfall}/{paid},"+
			"-LN(1-{shortfall}/{paid}*LN(1+{rate}))/LN(1+{rate})))", b.position.shortfall, b.position.rate,
		b.members.affordable)
}

// affordableLine does not depend on what the sponsor now pays.
func (b *builder) affordableLine(a audit, cashFlow, weight sheet.Ref) {
	accounts, why := &b.simplified.accounts, "A share of the cash flow before deficit contributions."
	spare := a.Formula("{0}*({1}+{2})", weight, cashFlow, accounts.contributions)
	if b.Result.Covenant != nil {
		why = "The mean free cash flow, less other uses."
		spare = a.Formula("AVERAGE({0})-{1}", b.covenant.freeCashFlows, b.in(valuation.InOtherUsesOfCash))
	}
	b.members.affordable = a.key("Affordable contribution", b.Result.Members.AffordableContribution, b.yearly(),
		why+" At least the dividends that income covers.",
		"IF(ISNUMBER({given}),{given},MAX(0,"+spare+",MIN(N({dividends}),{income}-{service}+{contributions})))",
		b.in(valuation.InAffordableContribution), b.in(valuation.InDividendsPaid), b.members.income, accounts.service,
		accounts.contributions)
}
