package brief

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/result"
)

func (d *describer) onFailure() say.Message {
	m := &d.r.Members
	failed := &m.Insolvency
	own := d.fund.OwnShare()
	wording := assetsAndEmployer
	switch {
	case failed.Shortfall == 0 && d.fund.WindUpKnown():
		wording = assetsSuffice
	case failed.Shortfall == 0:
		wording = assetsMatchValue
	case !d.fund.EmployerAdds():
		wording = assetsAlone
	case failed.FromGuarantors > 0:
		wording = assetsAndGuarantor
	}
	all := []say.Message{wording.With(wholeShare("own", own), wholeShare("share", failed.Today))}
	if stressed := m.InsolvencyAfterStress; stressed != nil {
		all = append(all, afterBadYear.With(wholeShare("share", stressed.Today)))
	}
	all = append(all, d.windUpCaveat())
	if coverage := d.c.Protection.Coverage; coverage > 0 {
		all = append(all, protectionFloor.With(wholeShare("share", coverage)))
	}
	return say.Join(all...)
}

// windUpCaveat must stand beside each figure that takes the provisions for the wind-up cost.
func (d *describer) windUpCaveat() say.Message {
	if d.fund.WindUpKnown() {
		return say.Message{}
	}
	return windUpCostsMore.With()
}

func (d *describer) likelihood() say.Message {
	wording := [...]*say.Wording{result.Accounts: likelyOnAccounts, result.AccountsAndRating: likelyOnBoth,
		result.DefaultHistory: likelyOnRatings, result.OwnView: likelyOnOwnView}[d.fund.Evidence()]
	compared := typicalRisk
	switch against := d.fund.AgainstTypical(); {
	case d.fund.InCrisis():
		compared = crisisUnseen
	case against == result.Higher:
		compared = higherRisk
	case against == result.Lower:
		compared = lowerRisk
	}
	return say.Join(wording.With(odds("odds", d.r.Members.TenYearFailureProbability)), compared.With())
}

func (d *describer) simulatedLikelihood() say.Message {
	if d.r.Simulation == nil {
		return say.Message{}
	}
	wording := simulatedLoss
	if d.c.Support.Type != valuation.Unlimited || d.fund.HasOtherProtection() {
		wording = simulatedLossAlone
	}
	return wording.With(odds("odds", d.r.Simulation.Outcomes.LossProbability.Value))
}
