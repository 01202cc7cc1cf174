package brief

import (
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

func (t *teller) onFailure() say.Message {
	m := &t.r.Members
	failed := &m.Insolvency
	own := min(1, failed.Assets/failed.WindUpCost)
	wording := assetsAndEmployer
	switch {
	case failed.Shortfall == 0 && t.windUpKnown():
		wording = assetsSuffice
	case failed.Shortfall == 0:
		wording = assetsMatchValue
	case failed.Today-own < 0.005:
		wording = assetsAlone
	case failed.FromGuarantors > 0:
		wording = assetsAndGuarantor
	}
	all := []say.Message{wording.With(wholeShare("own", own), wholeShare("share", failed.Today))}
	if stressed := m.InsolvencyAfterStress; stressed != nil {
		all = append(all, afterBadYear.With(wholeShare("share", stressed.Today)))
	}
	all = append(all, t.windUpCaveat())
	if coverage := t.c.Protection.Coverage; coverage > 0 {
		all = append(all, protectionFloor.With(wholeShare("share", coverage)))
	}
	return say.Join(all...)
}

// windUpCaveat must stand beside each figure that takes the provisions for the wind-up cost.
func (t *teller) windUpCaveat() say.Message {
	if t.windUpKnown() {
		return say.Message{}
	}
	return windUpCostsMore.With()
}

func (t *teller) judgedOnAccounts() bool {
	return slices.Contains([]valuation.Basis{valuation.StrengthBasis, valuation.CalibratedBasis,
		valuation.AdjustedBasis}, t.c.Credit.Basis)
}

// inCrisis holds for a very weak sponsor whose chance of failure rests on its accounts alone, which caps it.
func (t *teller) inCrisis() bool {
	return t.judgedOnAccounts() && t.c.Sponsor.Rating == valuation.Unrated && t.c.Support.StrengthOverride == 0 &&
		t.r.Members.Adjusted.Strength == valuation.VeryWeak
}

func (t *teller) likelihood() say.Message {
	m, basis, fromAccounts := &t.r.Members, t.c.Credit.Basis, t.judgedOnAccounts()
	rated, overridden := t.c.Sponsor.Rating != valuation.Unrated, t.c.Support.StrengthOverride != 0
	wording := likelyOnAccounts
	switch {
	case basis == valuation.OwnBasis || (overridden && fromAccounts):
		wording = likelyOnOwnView
	case !fromAccounts:
		wording = likelyOnRatings
	case rated && basis != valuation.AdjustedBasis:
		wording = likelyOnBoth
	}
	// A typical company fails at the base rate.
	const decade, higher, lower = 10, 1.4, 0.835 // where the rounded odds change
	typical, compared := 1-math.Pow(1-t.c.Parameters.BaseRate, decade), typicalRisk
	switch chance := m.TenYearFailureProbability; {
	case t.inCrisis():
		compared = crisisUnseen
	case chance > higher*typical:
		compared = higherRisk
	case chance < lower*typical:
		compared = lowerRisk
	}
	return say.Join(wording.With(odds("odds", m.TenYearFailureProbability)), compared.With())
}

func (t *teller) simulatedLikelihood() say.Message {
	if t.r.Simulation == nil {
		return say.Message{}
	}
	wording := simulatedLoss
	if t.c.Support.Type != valuation.Unlimited || t.c.Protection.Coverage > 0 ||
		len(t.r.Members.Insolvency.Offers) > 0 {
		wording = simulatedLossAlone
	}
	return wording.With(odds("odds", t.r.Simulation.Outcomes.LossProbability.Value))
}
