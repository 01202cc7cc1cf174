package watch

import "sponsorbook/internal/say"

// The triggers.
var (
	netAssetsFell   = say.Words("The employer's net assets fell from {from} to {to}.")
	earningsFell    = say.Words("The employer's earnings fell from {from} to {to}.")
	fundingFell     = say.Words("The funding ratio fell from {from} to {to}.")
	failureRose     = say.Words("The yearly chance of failure rose from {from} to {to}.")
	ratingFell      = say.Words("The credit rating fell from {from} to {to}.")
	securedDebtRose = say.Words("Secured debt rose from {from} to {to}.")
	weakEmployer    = say.Words("The employer is weak, with a {chance} chance of failing within a year.")
	planFallsShort  = say.Words("The recovery plan leaves {amount} unpaid.")
	noHeadroom      = say.Words("The covenant tests fall {amount} short.")
)

// The queries, as they are put to the fund.
var (
	sizeJumped        = say.Words("{label} is {to}, and was {from} at {date}. Please check the figure and its units.")
	assetsJumped      = say.Words("The fund's assets are {to}, and were {from} at {date}. Please check the figure and its units.")
	fundingJumped     = say.Words("The funding ratio is {to}, and was {from} at {date}. Please check the assets and the provisions.")
	accountsUnchanged = say.Words("The employer's net assets of {net} and earnings of {earnings} are just as they were at {date}. Please give its latest accounts.")
	inputDropped      = say.Words("{label} is blank, and was {from} at {date}. Please give it, or say why it no longer applies.")
	ownView           = say.Words("Through {label}, the fund has chosen its own yearly chance of failure, {chance}. Please send the evidence for it.")
	late              = say.Words("The latest return is at {latest}, while most funds have sent one at {due}. Please send a newer one, or say if it was sent under another name or identifier.")
)
