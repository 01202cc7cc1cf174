package brief

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// membersSentence gives the summary's two figures, and says why the members' differ from EIOPA's.
func (t *teller) membersSentence() string {
	m := &t.r.Members
	failed := ifFailedToday
	switch {
	case m.Insolvency.WithProtection > m.Insolvency.Today:
		failed = ifFailedProtected
	case isWhole(m.Insolvency.Today) && !t.windUpKnown():
		failed = ifFailedCovered
	case !t.windUpKnown():
		failed = ifFailedAtBest
	}
	why := whyOnOtherBasis
	if basis := t.c.Credit.Basis; basis == valuation.StrengthBasis || basis == valuation.CalibratedBasis {
		why = whyTheyDiffer
	}
	return t.paragraph(failed.With(say.Share("share", m.Insolvency.Today),
		say.Share("protected", m.Insolvency.WithProtection)),
		failsInTenYears.With(say.Share("chance", m.TenYearFailureProbability)), why.With())
}

// membersFigures always has the same six, so that the rows of Results keep their addresses.
func (t *teller) membersFigures() []Figure {
	m, unknown := &t.r.Members, t.Words(NotKnown)
	figures := []Figure{
		t.figure(InsolvencyToday, failedTodayLabel, Percentage(t.Printer, m.Insolvency.Today), t.insolvencySources()),
		t.figure(Security, securityLabel, unknown, giveADuration.With()),
		t.figure(SecurityAfterStress, afterStressLabel, unknown, sameWouldBringIt.With()),
		t.figure(ExpectedLoss, expectedLossLabel, unknown, say.Message{}),
		t.figure(Affordable, affordableLabel, t.shown(m.AffordableContribution), t.repayment()),
		t.figure(AdjustedStrength, adjustedLabel, StrengthName(t.Printer, m.Adjusted.Strength),
			adjustedMeans.With(say.Percent("chance", m.FailureProbability, 2))),
	}
	if s := m.Security; s != nil {
		figures[1] = t.figure(Security, securityLabel, Percentage(t.Printer, s.Ratio), securityMeans.With())
		figures[2] = t.figure(SecurityAfterStress, afterStressLabel, Percentage(t.Printer, m.AfterStress.Ratio),
			afterALoss.With(t.amount("amount", s.Assets-m.AfterStress.Assets)))
		figures[3] = t.figure(ExpectedLoss, expectedLossLabel, t.shown(s.ExpectedLoss),
			afterEveryProtection.With(say.Choice("basis", s.Basis)))
	}
	return figures
}

// insolvencySources says where the money would come from if the sponsor failed.
func (t *teller) insolvencySources() say.Message {
	failed, sources := &t.r.Members.Insolvency, shareOfClaim
	switch {
	case !t.windUpKnown():
		sources = ofTheProvisions
	case failed.Claim == 0:
		sources = sponsorOwesNothing
	case failed.FromSponsor < failed.Recovery.Rate*failed.Claim*(1-1e-9):
		sources = allItCouldPay
	}
	return sources.With(say.Share("share", failed.Recovery.Rate))
}

func (t *teller) repayment() say.Message {
	switch years := t.r.Members.YearsToRepay; {
	case t.r.Position.Shortfall == 0:
		return nothingToRepay.With()
	case years != nil:
		return repaysIn.With(say.Fixed("years", *years, 1))
	}
	return neverRepays.With()
}
