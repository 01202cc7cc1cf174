// Package form is the page's questions. The page's builder lays them out, and its engine reads the answers.
package form

import (
	"slices"

	"sponsorbook/internal/country"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Step is one screen of the form.
type Step struct {
	Title, Advice *say.Wording
	Groups        []Group
}

// Group is some questions under a heading, which a step with one group does without.
type Group struct {
	Heading *say.Wording
	Fields  []Field
}

// Field asks for one input in plain words, and says where its figure is found.
type Field struct {
	Input           *valuation.Input
	Question, Where *say.Wording
	// Starred is true if the page cannot value a new fund without it.
	Starred bool
	// Under, if set, holds for the rules under which the question is asked.
	Under func(*country.Rules) bool
}

// Steps are in order. Only the first is needed.
var Steps = []Step{
	{basicsTitle, basicsAdvice, []Group{
		{fundHeading, []Field{
			{Input: valuation.InIORPName, Question: nameQuestion, Where: nameWhere, Starred: true},
			{Input: valuation.InCountry, Question: countryQuestion, Where: countryWhere},
			{Input: valuation.InValuationDate, Question: dateQuestion, Where: dateWhere, Starred: true},
			{Input: valuation.InCurrency, Question: currencyQuestion, Where: currencyWhere},
			{Input: valuation.InUnits, Question: unitsQuestion, Where: unitsWhere},
			{Input: valuation.InFinancialAssets, Question: assetsQuestion, Where: assetsWhere, Starred: true},
			{Input: valuation.InTechnicalProvisions, Question: provisionsQuestion, Where: provisionsWhere,
				Starred: true},
			{Input: valuation.InDiscountRate, Question: rateQuestion, Where: rateWhere, Starred: true},
			{Input: valuation.InDuration, Question: durationQuestion, Where: durationWhere},
		}},
		{employerHeading, []Field{
			{Input: valuation.InSponsorName, Question: employerQuestion, Where: employerWhere},
			{Input: valuation.InEBITDA, Question: earningsQuestion, Where: earningsWhere, Starred: true},
			{Input: valuation.InNetAssets, Question: netAssetsQuestion, Where: netAssetsWhere, Starred: true},
			{Input: valuation.InInterestPaid, Question: interestQuestion, Where: interestWhere, Starred: true},
			{Input: valuation.InDeficitContributions, Question: contributionsQuestion, Where: contributionsWhere},
		}},
	}},
	{tellingTitle, tellingAdvice, []Group{
		{failureHeading, []Field{
			{Input: valuation.InWindUpCost, Question: windUpQuestion, Where: windUpWhere},
			{Input: valuation.InProtectedLiabilities, Question: protectedQuestion, Where: protectedWhere,
				Under: func(r *country.Rules) bool { return r.CutsIncreases }},
			{Input: valuation.InPensionersShare, Question: pensionersQuestion, Where: pensionersWhere,
				Under: func(r *country.Rules) bool { return r.HalfThenPensioners }},
			{Input: valuation.InCoverage, Question: coverageQuestion, Where: coverageWhere,
				Under: func(r *country.Rules) bool { return r == country.General || r.IfCovered != nil }},
		}},
		{employerHeading, []Field{
			{Input: valuation.InLeaseRentals, Question: rentQuestion, Where: rentWhere},
			{Input: valuation.InCreditRating, Question: ratingQuestion, Where: ratingWhere},
			{Input: valuation.InTotalAssets, Question: totalAssetsQuestion, Where: totalAssetsWhere},
			{Input: valuation.InSecuredDebt, Question: securedQuestion, Where: securedWhere},
			{Input: valuation.InIntangibleAssets, Question: goodwillQuestion, Where: goodwillWhere},
		}},
		{paymentsHeading, []Field{
			{Input: valuation.InRecoveryPlanYears, Question: planYearsQuestion, Where: planYearsWhere},
			{Input: valuation.InDividendsPaid, Question: dividendsQuestion, Where: dividendsWhere},
			{Input: valuation.InSupportType, Question: supportQuestion, Where: supportWhere},
			{Input: valuation.InSupportLimit, Question: limitQuestion, Where: limitWhere},
		}},
	}},
	{covenantTitle, covenantAdvice, []Group{{nil, []Field{
		{Input: valuation.InReliabilityPeriod, Question: reliabilityQuestion, Where: reliabilityWhere},
		{Input: valuation.InFreeCashFlow, Question: freeCashQuestion, Where: freeCashWhere},
		{Input: valuation.InOtherUsesOfCash, Question: otherUsesQuestion, Where: otherUsesWhere},
		{Input: valuation.InLiquidAssets, Question: liquidQuestion, Where: liquidWhere},
		{Input: valuation.InRiskyAssetShare, Question: riskyQuestion, Where: riskyWhere},
		{Input: valuation.InHedgeRatio, Question: hedgeQuestion, Where: hedgeWhere},
		{Input: valuation.InContingentAssets, Question: contingentQuestion, Where: contingentWhere},
		{Input: valuation.InLowDependency, Question: lowDependencyQuestion, Where: lowDependencyWhere},
		{Input: valuation.InCovenantLongevity, Question: longevityQuestion, Where: longevityWhere},
	}}}},
}

// Fields are those of every step, in order. The page and its engine know a box by its place here.
var Fields = func() (all []Field) {
	for _, step := range Steps {
		for _, group := range step.Groups {
			all = append(all, group.Fields...)
		}
	}
	return all
}()

// Position is the place in [Fields] of the input with this label, or -1.
func Position(label string) int {
	return slices.IndexFunc(Fields, func(f Field) bool { return f.Input.Label == label })
}

// Asked reports whether the question is put to a fund in this country.
func (f *Field) Asked(home string) bool { return f.Under == nil || f.Under(country.RulesOf(home)) }

// stored are the inputs whose answers release 1.2.0 kept in the browser, in its order.
var stored = []*valuation.Input{
	valuation.InIORPName, valuation.InValuationDate, valuation.InCurrency, valuation.InUnits,
	valuation.InFinancialAssets, valuation.InTechnicalProvisions, valuation.InDiscountRate, valuation.InDuration,
	valuation.InSponsorName, valuation.InEBITDA, valuation.InNetAssets, valuation.InInterestPaid,
	valuation.InDeficitContributions, valuation.InWindUpCost, valuation.InTotalAssets, valuation.InSupportType,
	valuation.InSupportLimit, valuation.InCoverage, valuation.InRiskyAssetShare, valuation.InHedgeRatio,
	valuation.InReliabilityPeriod, valuation.InFreeCashFlow, valuation.InOtherUsesOfCash, valuation.InLiquidAssets,
	valuation.InContingentAssets, valuation.InLowDependency, valuation.InCovenantLongevity}

// StoredAt is the place of the field's answer among those, or -1.
func (f Field) StoredAt() int { return slices.Index(stored, f.Input) }

var options = map[*valuation.Input][]*say.Wording{
	valuation.InUnits:       {inFull, inThousands, inMillions, inBillions},
	valuation.InSupportType: {mustPay, upToALimit, ifItChooses, needNotPay},
}

// Option is the plain wording of one of a field's choices. It is nil where the choice speaks for itself.
func (f *Field) Option(choice int) *say.Wording {
	if all := options[f.Input]; all != nil {
		return all[choice]
	}
	return nil
}

// Printer is one that calls each input by its question.
func Printer(p *say.Printer) *say.Printer {
	return p.Naming(func(label string) string {
		if k := Position(label); k >= 0 {
			return p.Words(answerTo, say.Named("question", Fields[k].Question.With()))
		}
		return ""
	})
}
