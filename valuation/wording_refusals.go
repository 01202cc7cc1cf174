package valuation

// Why a case cannot be valued.
var (
	marketsNeedBenefits = refusal("missing-input", "A move in the markets needs cash flows, or a Duration from 2 to "+
		"40. Give one.")
	outOfRange = refusal("out-of-range", "{explanation}") // see Range.Explain
	notAChoice = refusal("not-a-choice", "{label} is {value}. Choose from: {choices}.")
	overflow   = refusal("overflow", "The inputs are so far apart in size that a figure overflows. "+
		"Check the amounts and their units.")
	matrixEntry = refusal("bad-parameter", "Strength matrix holds something that is not a strength. "+
		"Use VS, S, M+, M, W or VW.")
	edgesFall = refusal("bad-parameter", "{table} must rise from left to right. Correct this one or "+
		"the one before.")
	historyFalls = refusal("bad-parameter", "Cumulative default rates cannot fall from one year to the "+
		"next. Correct this one or the one above.")
	transitionsTotal = refusal("bad-parameter", "This row of Rating transitions totals {total}. "+
		"Make it total 100%.")
	noRateShocks   = refusal("bad-parameter", "Rate shocks has no rows. Give at least one maturity.")
	maturitiesFall = refusal("bad-parameter", "The maturities in Rate shocks must rise down the table. "+
		"Put them in order.")
	ownCorrelation      = refusal("bad-parameter", "A risk's correlation with itself is 1. Correct it.")
	lopsidedCorrelation = refusal("bad-parameter", "This correlation differs from its mirror image across the "+
		"diagonal. Make the two equal.")
	impossibleCorrelations = refusal("bad-parameter", "These correlations cannot all hold at once (the matrix is "+
		"not positive semi-definite). Revise them.")
	tooManyYears = refusal("too-large", "The cash flows run for {cashFlows} years; the limit is "+
		"{maxYears}. Add the later ones to the last year.")
	notASpotRate = refusal("bad-curve", "The curve's rate for year {value} is {rate}, which cannot be a "+
		"spot rate. Check the curve.")
	wildDiscountFactor = refusal("bad-curve", "The spot rates lead to a discount factor of {discount} for year "+
		"{value}. Check the last two, or give a rate for a later year.")
	smithWilsonFails = refusal("bad-curve", "Smith-Wilson gives no usable curve: {err}. Check the spot rates, "+
		"or raise Convergence speed or Ultimate forward rate.")
	longRateAlone = refusal("rate-model", "Short-rate volatility is 0 but Long-rate volatility is not, and "+
		"the long rate acts only through the short one. Set both to 0, or neither.")
	latticeTooLarge = refusal("rate-model", "These rate settings need a lattice of {nodes} nodes; the limit "+
		"is {maxNodes}. Raise Short-rate volatility or Long-rate reversion, or lower Long-rate volatility.")
	negativeAssets = refusal("negative-assets", "Other liabilities of {otherLiabilities} exceed the IORP's "+
		"assets. Check the amounts and their units.")
	noRate = refusal("missing-input", "The cash flows have no rate to discount them. Give Discount "+
		"rate, fill in the Spot rate column, or use a published curve.")
	noProvisions = refusal("missing-input", "Technical provisions is blank and there are no cash flows. "+
		"Give it, or list the benefits on the Cash flows sheet.")
	noDiscountRate = refusal("missing-input", "Discount rate is blank. Give the rate behind the technical "+
		"provisions, such as 3%.")
	tooManySponsors = refusal("too-large", "There are more than {maxSponsors} other sponsors. "+
		"Combine the smallest ones.")
	noShare = refusal("missing-input", "Share is blank. Give this employer's share of the "+
		"liabilities, such as 20%.")
	noWillingness = refusal("missing-input", "Willingness is blank. Give the chance that this company pays "+
		"although it is not bound to, such as 25%.")
	sharesTooHigh = refusal("shares-too-high", "The other employers' shares total {shares}. "+
		"They must total under 100%, since the principal sponsor holds the rest. Lower them.")
	inDefault = refusal("in-default", "The credit rating says that the sponsor is in default, and "+
		"these methods value a going concern. Value the claim in the insolvency instead, or correct the rating.")
	noInterest = refusal("missing-input", "Interest paid is blank although there is net debt. "+
		"Give it, or give Interest rate on debt.")
	noServiceCost = refusal("missing-input", "Interest paid, Net debt, Lease rentals and Deficit contributions are "+
		"all blank, which would rate any profitable sponsor strong. Give them, or type 0 if the sponsor has none.")
	noLimit = refusal("missing-input", "Support limit is blank although the support is limited. "+
		"Give the most that the sponsor must pay.")
	noDeRiskingYears = refusal("missing-input", "De-risking years is blank although there is a Final risky share. "+
		"Give the years that the move takes.")
	badOverride = refusal("not-a-choice", "Strength override is not one of the six strengths. "+
		"Choose one, or leave it blank.")
	noReason = refusal("missing-input", "Override reason is blank although the strength is "+
		"overridden. Say why the credit ratios mislead.")
	boundsCross = refusal("bounds-cross", "Maximum annual contribution is {most}, below the minimum of "+
		"{minimumContribution}. Correct one of them.")
	noSpread = refusal("missing-input", "Credit spread is blank although the default basis is spread. "+
		"Give it, or choose another basis.")
	noOwnProbability = refusal("missing-input", "Own default probability is blank although the default basis "+
		"is own. Give it, or choose another basis.")
	noSchedule = refusal("missing-input", "The agreed schedule needs Agreed contributions on the Cash "+
		"flows sheet. Fill them in, or choose another path.")
	headlineNeedsFlows = refusal("missing-input", "The {headline} method needs benefits on the Cash flows "+
		"sheet, or a Duration from 2 to 40. Give one, or choose simplified.")
	smoothingNeedsRates = refusal("missing-input", "The first smoothing point needs spot rates on the Cash flows "+
		"sheet and an Ultimate forward rate. Give both, or choose Smith-Wilson.")
	revalueNeedsProvisions = refusal("missing-input", "Technical provisions is blank although the provisions are to "+
		"be revalued. Give the actuary's figure.")
	revalueNeedsRate = refusal("missing-input", "Discount rate is blank although the provisions are to be "+
		"revalued. Give the rate behind them.")
	revalueNeedsBenefits = refusal("missing-input", "Revaluing the provisions needs benefits on the Cash flows "+
		"sheet, or a Duration from 2 to 40. Give one.")
	revalueNeedsBasis = refusal("missing-input", "Revaluing the provisions needs a risk-free basis. "+
		"Give Risk-free rate or spot rates, or use a published curve.")
	securedDebtAlone = refusal("missing-input", "Sponsor total assets is blank although Secured debt is "+
		"given. Give both, or neither.")
	totalAssetsTooLow = refusal("total-assets-too-low", "Sponsor total assets is {total}, below the employers' "+
		"net assets of {net}. Give the total before any debts, for all the employers.")
)
