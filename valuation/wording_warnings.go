package valuation

import "sponsorbook/internal/say"

// What the reader of a result should know.
var (
	sizesApart                  = say.Warning("sizes-apart", "{label} ({value}) and {other} ({otherValue}) are about {times} times apart. Check that both are in the stated units.")
	sponsorOutOfScale           = say.Warning("sizes-apart", "This sponsor's EBITDA and net assets are both at least {times} times apart from the principal sponsor's. Check that they are in the stated units.")
	cashAboveEarnings           = say.Warning("sizes-apart", "A free cash flow of {cash} is far above the EBITDA of {income}. Check that it is for one year, and in the stated units.")
	windUpBelowProvisions       = say.Note("wind-up-below-provisions", "Wind-up cost is below the technical provisions, which is unusual. Check that it is the whole cost, and not the shortfall.")
	listedTwice                 = say.Warning("listed-twice", "A sponsor with this name and EBITDA is already listed, and both are counted. Remove one if they are the same.")
	willingnessForShare         = say.Warning("input-unused", "A guarantor's Willingness is not used, and its Share is blank, so it guarantees 100%. Put the figure under Share if it guarantees less.")
	totalAsYear                 = say.Warning("doubtful-total", "{label} for year {year} is the sum of the years before it, and is read as that year's figure. Delete it if it is a total.")
	provisionsScaled            = say.Warning("provisions-scaled", "The technical provisions are {scale} times the present value of the benefits ({presentValue}), so each year was scaled by that factor. Check that both are on the same basis and in the same units.")
	curveContinued              = say.Warning("curve-continued", "The spot rates end at year {last} and the benefits or bonds at year {needed}, so the last forward rate was continued. Give later rates or an Ultimate forward rate.")
	notACompany                 = say.Note("not-a-company", "The strength matrix was drawn up for companies, and may misjudge a not-for-profit or public sponsor (EIOPA 66-67). Use Strength override with a reason, or a Parameters sheet with a matrix of your own.")
	strengthOverridden          = say.Note("strength-overridden", "The strength is set to {strengthOverride}; the credit ratios give {matrixStrength}. The reason given: {overrideReason}")
	negativeServiceCost         = say.Warning("negative-service-cost", "The negative interest rate makes the service cost, and so the income cover, negative, which rates a profitable sponsor weak. Type 0 under Interest paid instead.")
	ratingDisagrees             = say.Warning("rating-disagrees", "A rating of {rating} means {implied}, but the strength used is {strength}. Check the accounts' figures, or consider a Strength override.")
	supportNotUnlimited         = say.Warning("support-not-unlimited", "Support type is {type}, and EIOPA's simplified method was designed for unlimited support. {share} of its value is recognised; treat that as an approximation.")
	neverRepaid                 = say.Warning("never-repaid", "The maximum contribution does not repay the shortfall within {longestPeriod} years, so only those years are valued. Check the maximum.")
	contributionExceedsEarnings = say.Warning("contribution-exceeds-ebitda", "The simplified method assumes contributions of {contribution} a year, more than the EBITDA of {income}. Consider a longer Payment period or a Maximum annual contribution.")
	contributionUnaffordable    = say.Warning("contribution-unaffordable", "The simplified method assumes contributions of {contribution} a year, more than the affordable {affordable}. To value the support at that rate, type it as Maximum annual contribution too.")
	exceedsMaximum              = say.Warning("simplified-exceeds-maximum", "The simplified value of {value} exceeds the maximum support of {maximum}, which does not cap that method. Consider whether the sponsor could pay it.")
	surplusIgnored              = say.Note("surplus-ignored", "The loss-absorbing capacity ignores the surplus of {surplus}, because EIOPA adds the gross SCR to a shortfall that is never below zero.")
	recoveryHigh                = say.Warning("recovery-high", "A recovery rate of {recovery} is high for a sponsor with no net assets. EIOPA (82) suggests 5%.")
	protectionUnderstated       = say.Warning("protection-understated", "The protection scheme's value is understated: it is worked out as if the sponsor's support were unlimited, but that support is cut by its type or its maximum.")
	simulationNotRun            = say.Warning("simulation-not-run", "The simulation was asked for but was not run. It needs benefits on the Cash flows sheet, or a Duration from 2 to 40.")
	rateShiftRaised             = say.Warning("rate-shift-raised", "Rate shift was raised to {shift} where needed, to fit the lowest forward rates of the curve or its stresses. Type a higher shift to choose it yourself.")
	simulationUnreliable        = say.Warning("simulation-unreliable", "With assets this volatile, the refund comes mostly from a few extreme paths, so the simulated value and its standard error are unreliable. Compare several seeds, or value it without the refund.")
	simulationTestFailed        = say.Warning("simulation-test-failed", "A test of the simulation is more than four standard errors out: {name}. Use more paths.")
	curveUnused                 = say.Warning("curve-unused", "The curve is not used, because there are no cash flows to discount; Discount rate is. To use it, give a Duration and set Revalue provisions to yes.")
	provisionsOffBasis          = say.Warning("provisions-scaled", "The technical provisions are {scale} times the value of the benefits at Discount rate ({value}). Check that both are on the same basis and in the same units.")
)

// Inputs that play no part.
var (
	riskMarginUnused               = say.Note("input-unused", "Risk margin is not used: Technical provisions is given, and is taken to include it.")
	discountRateUnused             = say.Note("input-unused", "Discount rate is not used: the benefits are discounted on a curve.")
	durationUnused                 = say.Note("input-unused", "Duration is not used: it is worked out from the cash flows.")
	ultimateForwardRateUnused      = say.Note("input-unused", "Ultimate forward rate is not used: it extends only the Spot rate column.")
	expectedReturnUnused           = say.Note("input-unused", "Expected return is not used: Level B needs cash flows.")
	supportLimitUnused             = say.Note("input-unused", "Support limit is not used: Support type is not limited.")
	discretionFactorUnused         = say.Note("input-unused", "Discretion factor is not used: Support type is not conditional.")
	certainContributionYearsUnused = say.Note("input-unused", "Certain contribution years is not used: there are no agreed contributions.")
	riskFreeUnused                 = say.Note("input-unused", "Risk-free rate is not used: it serves only to revalue the provisions when there is no curve.")
	realisationUnused              = say.Note("input-unused", "Realisation rate is not used: Sponsor total assets is blank.")
	deRiskingUnused                = say.Note("input-unused", "De-risking years is not used: Final risky share is blank.")
	inflationUnused                = say.Note("input-unused", "Inflation shock is not used: Inflation-linked share is blank.")
	bondUnused                     = say.Note("input-unused", "{label} is not used: a Hedge ratio replaces the bonds.")
	needsCovenant                  = say.Note("input-unused", "{label} is not used: the covenant tests run only with a Reliability period.")
	freeCashFlowUnused             = say.Note("input-unused", "The Free cash flow column is not used: the covenant tests run only with a Reliability period.")
	guaranteeLimitUnused           = say.Note("input-unused", "Guarantee limit is not used: this sponsor is an employer. Support limit caps what the employers pay.")
	needsCashFlows                 = say.Note("input-unused", "{label} is not used: it needs cash flows, or a Duration from 2 to 40.")
	needsSimulation                = say.Note("input-unused", "{label} is not used: the simulation is not run.")
	besideSimplified               = say.Note("input-unused", "{label} does not move the headline, which is on the simplified method. It acts on the cash flow method and members' security; Headline method chooses the answer.")
)

// Cautions: where a professional would not believe EIOPA's figure.
var (
	strengthOverstated           = say.Warning("strength-overstated", "EIOPA's method rates the employer {matrix}, but once it has to make good the deficit it is {adjusted}, with a {chance} chance of failing each year. Rely on what members would get, not on the value of the support.")
	supportExceedsMaximum        = say.Warning("support-exceeds-maximum", "The support of {support} is more than the sponsor could afford, which is {maximum} at most. The figures for members allow for that; the headline does not.")
	supportExceedsIgnoredMaximum = say.Warning("support-exceeds-maximum", "The support of {support} is more than the sponsor could afford, which is {maximum} at most. Apply maximum support is no, so members' security does not allow for that either.")
	guaranteeCapped              = say.Warning("guarantee-capped", "The guarantee from {guarantor} is cut from {uncapped} to {capacity}, which is the most that it could pay.")
	guaranteeLimited             = say.Warning("guarantee-capped", "The guarantee from {guarantor} is cut from {uncapped} to its limit of {capacity}.")
	guarantorIncludesSponsor     = say.Warning("guarantor-may-include-sponsor", "The accounts of {guarantor} are about the size of the sponsor's, and may be the group's. A guarantor's accounts must leave the sponsor out, or the same money counts twice.")
	rateAboveObserved            = say.Note("rate-above-observed", "EIOPA gives a {strength} sponsor a {eiopa} chance of default each year. That is far above the rate at which such companies have been seen to go bankrupt. The figures for members use {calibrated}.")
	rateAboveAndWeaker           = say.Note("rate-above-observed", "EIOPA gives a {strength} sponsor a {eiopa} chance of default each year. That is far above the rate at which such companies have been seen to go bankrupt. The figures for members still use {calibrated}, because they judge this sponsor to be weaker than that.")
	financialSponsor             = say.Warning("financial-sponsor", "Interest is a financial sponsor's cost of sales, so EIOPA's matrix does not fit it, and its strength of {strength} means little. Set a Strength override from its rating or its regulatory capital.")
)

// What an amount is set against, in the warning that two are far apart.
var (
	theProvisions       = say.Words("the technical provisions")
	sponsorsPart        = say.Words("the sponsor's part of the provisions")
	principalsNetAssets = say.Words("the principal sponsor's for the same share")
	latestEBITDA        = say.Words("the latest EBITDA")
	theTotalAssets      = say.Words("the sponsor's total assets")
	employersNetAssets  = say.Words("the employers' net assets")
	yearBefore          = say.Words("the year before")
)

var unnamedGuarantor = say.Words("the guarantor")
