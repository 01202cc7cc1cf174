package brief

import (
	"sponsorbook/internal/country"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/result"
)

// floorLead is what members could count on if the employer failed. Every medium starts with it.
func (d *describer) floorLead() say.Message {
	rules, floor := d.fund.Rules(), &d.r.Members.Floor
	share, notValued := wholeShare("share", floor.Share), say.Message{}
	if floor.SafetyNet == nil {
		notValued = sentence(rules.NotValued)
	}
	switch d.fund.FloorKind() {
	case result.FundPaysAll:
		return fundPaysAll.With()
	case result.IfCovered:
		return say.Join(rules.IfCovered.With(), d.fundAlone())
	case result.FromSafetyNet:
		return say.Join(countOn.With(share), rules.Provides.With())
	case result.CostUnknown:
		return say.Join(dependsOnCost.With(), notValued)
	case result.FundAtMost:
		return say.Join(fundPaysAtMost.With(share), notValued)
	default:
	}
	switch {
	case !notValued.IsZero():
		return say.Join(fundPaysAbout.With(share), notValued)
	case rules.HalfThenPensioners:
		return countOnAverage.With(share)
	}
	return countOn.With(share)
}

// FloorInBrief is the same in a few words, for a line or a table.
func FloorInBrief(p *say.Printer, kind result.FloorKind, share float64) string {
	wording := [...]*say.Wording{result.FundPaysAll: plainShare, result.FundPaysPart: plainShare,
		result.FromSafetyNet: plainShare, result.BeforeSafetyNet: shareBeforeNet, result.FundAtMost: shareAtMost,
		result.CostUnknown: shareUnknown, result.IfCovered: shareIfCovered}[kind]
	return p.Words(wording, wholeShare("share", share))
}

func (d *describer) failureLead() say.Message {
	chance := failsWithin
	if d.fund.InCrisis() {
		chance = failsWithinOrMore
	}
	return chance.With(odds("odds", d.r.Members.TenYearFailureProbability))
}

// fundAlone never says that a fund could pay in full unless the cost is known.
func (d *describer) fundAlone() say.Message {
	own := wholeShare("share", d.r.Members.Floor.FundAlone)
	switch {
	case !d.r.Members.Floor.Exposed:
		return needsNoHelp.With()
	case d.fund.WindUpKnown():
		return aloneAbout.With(own)
	case d.fund.WindUpDoubted():
		return aloneInDoubt.With()
	case !result.IsWhole(d.r.Members.Floor.FundAlone):
		return aloneAtMost.With(own)
	}
	return aloneMatches.With()
}

// onFailure gives the country's rule, the floor, and then what the employer's money might add.
func (d *describer) onFailure() say.Message {
	rules, floor, kind := d.fund.Rules(), &d.r.Members.Floor, d.fund.FloorKind()
	var all []say.Message
	if rules != country.General || floor.FromRules {
		all = append(all, d.or(rules.Law, rules.InBrief).With())
	}
	switch kind {
	case result.IfCovered: // the lead has it
	case result.FromSafetyNet:
		all = append(all, d.fundAlone(), netBrings.With(wholeShare("share", floor.Share)))
	default:
		all = append(all, d.fundAlone())
	}
	if !d.fund.WindUpKnown() && !d.fund.WindUpDoubted() && !rules.NoBuyOut {
		all = append(all, d.aside(insurersChargeMore.With()))
	}
	return say.Join(append(all, d.employerMight(), d.ranking())...)
}

// ranking says who gets what, where pensioners come first.
func (d *describer) ranking() say.Message {
	switch floor := &d.r.Members.Floor; {
	case result.IsWhole(floor.FundAlone) || floor.FundAlone <= 0.5:
		return say.Message{}
	case floor.Pensioners == nil || !d.fund.WindUpKnown():
		return sentence(d.fund.Rules().Unranked)
	default:
		return byRank.With(wholeShare("pensioners", *floor.Pensioners), wholeShare("others", *floor.Others))
	}
}

// employerMight is a hope and no forecast: on real failures, nothing predicts what an employer pays.
func (d *describer) employerMight() say.Message {
	failed := &d.r.Members.Insolvency
	if !d.fund.MightGetMore() || d.detail >= withoutHopes {
		return say.Message{}
	}
	wording := employerMightBring
	switch others := failed.FromGuarantors > 0 || d.c.Assets.Contingent > 0; {
	case result.IsWhole(failed.Today) && !d.fund.WindUpKnown():
		wording = securityMightAdd
	case others && failed.FromSponsor > 0:
		wording = allMightBring
	case others:
		wording = securityMightBring
	}
	return wording.With(wholeShare("share", failed.Today))
}

// windUpCaveat must stand beside each figure that takes the provisions for the wind-up cost.
func (d *describer) windUpCaveat() say.Message {
	switch {
	case d.fund.WindUpKnown():
		return say.Message{}
	case d.fund.WindUpDoubted():
		return windUpInDoubt.With()
	}
	return windUpCostsMore.With()
}

// likelihood repeats the accounts beside the chance, so that a slip in them shows.
func (d *describer) likelihood() say.Message {
	wording := [...]*say.Wording{result.Accounts: likelyOnAccounts, result.AccountsAndRating: likelyOnBoth,
		result.DefaultHistory: likelyOnRatings, result.OwnView: likelyOnOwnView}[d.fund.Evidence()]
	a, accounts := &d.r.Simplified.Pool.Accounts, employersAccounts
	if len(d.r.Simplified.Employers) > 1 {
		accounts = allEmployersAccounts
	}
	all := []say.Message{d.or(wording, likelyInBrief).With(odds("odds", d.r.Members.TenYearFailureProbability)),
		accounts.With(d.toThreeFigures("earnings", a.PrudentIncome),
			d.toThreeFigures("costs", a.Service-a.DeficitContributions), d.toThreeFigures("net", a.NetAssets))}
	if len(d.r.Simplified.Employers) > 1 {
		how := chanceIsAMean
		if d.c.Support.Liability == valuation.Joint {
			how = countAsOne
		}
		all = append(all, d.aside(how.With()))
	}
	if d.fund.AssumesADeficit() {
		all = append(all, assumesADeficit.With())
	}
	if d.fund.InCrisis() {
		all = append(all, d.aside(crisisUnseen.With()))
	}
	return say.Join(all...)
}
