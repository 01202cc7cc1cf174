package brief

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// membersSentence gives the summary's two figures, and says why the members' differ from EIOPA's.
func (d *describer) membersSentence() string {
	m := &d.r.Members
	why := whyOnOtherBasis
	if basis := d.c.Credit.Basis; basis == valuation.StrengthBasis || basis == valuation.CalibratedBasis {
		why = whyTheyDiffer
	}
	return d.paragraph(d.floorLead(), failsInTenYears.With(say.Share("chance", m.TenYearFailureProbability)),
		why.With())
}

// membersFigures always has the same six, so that the rows of Results keep their addresses.
func (d *describer) membersFigures() []Figure {
	m, unknown := &d.r.Members, d.Words(NotKnown)
	figures := []Figure{
		d.figure(InsolvencyToday, mightGetLabel, Percentage(d.Printer, m.Insolvency.Today), d.insolvencySources()),
		d.figure(Security, securityLabel, unknown, giveADuration.With()),
		d.figure(SecurityAfterStress, afterStressLabel, unknown, sameWouldBringIt.With()),
		d.figure(ExpectedLoss, expectedLossLabel, unknown, say.Message{}),
		d.figure(Affordable, affordableLabel, d.shown(m.AffordableContribution), d.repayment()),
		d.figure(AdjustedStrength, adjustedLabel, StrengthName(d.Printer, m.Adjusted.Strength),
			adjustedMeans.With(say.Percent("chance", m.FailureProbability, 2))),
	}
	if s := m.Security; s != nil {
		figures[1] = d.figure(Security, securityLabel, Percentage(d.Printer, s.Ratio), securityMeans.With())
		figures[2] = d.figure(SecurityAfterStress, afterStressLabel, Percentage(d.Printer, m.AfterStress.Ratio),
			afterALoss.With(d.amount("amount", s.Assets-m.AfterStress.Assets)))
		figures[3] = d.figure(ExpectedLoss, expectedLossLabel, d.shown(s.ExpectedLoss),
			afterEveryProtection.With(say.Choice("basis", s.Basis)))
	}
	return figures
}

// insolvencySources says where the money would come from if the sponsor failed.
func (d *describer) insolvencySources() say.Message {
	failed, sources := &d.r.Members.Insolvency, shareOfClaim
	switch {
	case d.fund.WindUpDoubted():
		sources = ofADoubtfulCost
	case !d.fund.WindUpKnown():
		sources = ofTheProvisions
	case failed.Claim == 0:
		sources = sponsorOwesNothing
	case failed.FromSponsor < failed.Recovery.Rate*failed.Claim*(1-1e-9):
		sources = allItCouldPay
	}
	return sources.With(say.Share("share", failed.Recovery.Rate))
}

// repayment gives the years that the trustees are told.
func (d *describer) repayment() say.Message {
	switch plan := &d.r.Plan; {
	case plan.Deficit == 0:
		return nothingToRepay.With()
	case plan.AskYears != nil:
		return repaysIn.With(say.Count("years", *plan.AskYears))
	}
	return neverRepays.With()
}
