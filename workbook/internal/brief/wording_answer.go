package brief

import "sponsorbook/internal/say"

// supportForms are the first sentence of the answer, for one kind of support.
type supportForms struct{ worthless, withoutShortfall, ofShortfall *say.Wording }

var (
	plainSupport = supportForms{
		say.Words("The fund has no shortfall, so the {method} method puts no value on the sponsor's support. Its assets exceed its provisions by {net}."),
		say.Words("On the {method} method, the sponsor's support is worth {worth}, although the fund has no shortfall today."),
		say.Words("On the {method} method, the sponsor's support is worth {worth}, which is {share} of the fund's shortfall of {shortfall}."),
	}
	conditionalSupport = supportForms{
		say.Words("The fund has no shortfall, so the {method} method puts no value on the sponsor's conditional support. Its assets exceed its provisions by {net}."),
		say.Words("On the {method} method, the sponsor's conditional support is worth {worth}, although the fund has no shortfall today."),
		say.Words("On the {method} method, the sponsor's conditional support is worth {worth}, which is {share} of the fund's shortfall of {shortfall}."),
	}
)

// rateForms say how the provisions are valued.
type rateForms struct{ modelled, withDuration, alone *say.Wording }

var (
	atOwnRate = rateForms{
		say.Words("The provisions are at {rate}; the benefits are modelled from a duration of {years} years."),
		say.Words("The provisions are at {rate}, with a duration of {years} years."),
		say.Words("The provisions are at {rate}."),
	}
	atRiskFreeRate = rateForms{
		say.Words("The provisions are revalued to a risk-free {rate}; the benefits are modelled from a duration of {years} years."),
		say.Words("The provisions are revalued to a risk-free {rate}, with a duration of {years} years."),
		say.Words("The provisions are revalued to a risk-free {rate}."),
	}
)

// The answer, and what it rests on.
var (
	guaranteeAdds        = say.Words("A guarantee adds {amount}.")
	protectionAdds       = say.Words("The protection scheme adds {amount}.")
	leavesUncovered      = say.Words("That leaves {net} uncovered.")
	leavesNetAssets      = say.Words("That leaves the fund net assets of {net}.")
	coversExactly        = say.Words("That covers the provisions exactly.")
	theSponsor           = say.Words("The sponsor")
	accountsOfSeveral    = say.Counted("{sponsor} and {count} other employer together have mean EBITDA of {income}, yearly interest, rent and contributions of {service}, and net assets of {net}.", "{sponsor} and {count} other employers together have mean EBITDA of {income}, yearly interest, rent and contributions of {service}, and net assets of {net}.")
	accountsOfOne        = say.Words("{sponsor} has mean EBITDA of {income}, yearly interest, rent and contributions of {service}, and net assets of {net}.")
	oneGuarantor         = say.Words("{name} gives a guarantee. It is taken to fail independently, which flatters a parent that lives on the sponsor.")
	severalGuarantors    = say.Words("The {count} guarantors are taken to fail independently, which flatters a parent that lives on the sponsor.")
	conditionalLabel     = say.Words("Sponsor support (conditional)")
	limitedLabel         = say.Words("Sponsor support (limited)")
	supportLabel         = say.Words("Sponsor support")
	allHistorical        = say.Words("Default probabilities are historical, not market-consistent: market prices imply much larger losses.")
	simplifiedHistorical = say.Words("The simplified method uses historical default rates. For the others: {basis}")
	historicalBasis      = say.Words("Default probabilities are historical (the {basis} basis), not market-consistent: market prices imply much larger losses.")
	spreadBasis          = say.Words("Default probabilities are implied by the credit spread, so they are market-consistent.")
	ownBasis             = say.Words("Default probabilities are the IORP's own estimate.")
	supportAt            = say.Words("Sponsor support at {date}.")
	notLaw               = say.Words("The methods are from discussion papers, not current law.")
	amountsInOnes        = say.Words("Amounts are in {currency}.")
	amountsInUnits       = say.Words("Amounts are in {currency} {units}.")
	inALine              = say.Words("{name}: if the employer failed ({odds} in ten years), members could count on {share}; shortfall {shortfall}, support {support} ({method})")
	principalSponsor     = say.Words("Principal sponsor")
	otherSponsor         = say.Words("Other sponsor {number}")
)
