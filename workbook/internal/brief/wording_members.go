package brief

import "sponsorbook/internal/say"

// What it means for members.
var (
	failsInTenYears      = say.Words("The chance of a failure within ten years is {chance}.")
	mightGetLabel        = say.Words("Might get if the sponsor failed")
	nothingToRepay       = say.Words("There is no deficit to repay.")
	repaysIn             = say.Words("It could clear the deficit within {years} years.")
	neverRepays          = say.Words("It could not clear the deficit within ten years.")
	whyTheyDiffer        = say.Words("The members' figures differ from EIOPA's: they assume that the sponsor must make good a deficit, count the cost of a wind-up, and use default rates fitted to real failures.")
	whyOnOtherBasis      = say.Words("The members' figures differ from EIOPA's: they count the cost of a wind-up, and use the chosen Default basis.")
	ofTheProvisions      = say.Words("Of the provisions. A wind-up usually costs more: give its cost.")
	ofADoubtfulCost      = say.Words("Of a wind-up cost that is in doubt: check it.")
	adjustedLabel        = say.Words("Strength once it repays")
	adjustedMeans        = say.Words("If it had to clear a deficit. Members' figures use {chance} a year.")
	securityMeans        = say.Words("The share they can expect, allowing for the chance of failure.")
	afterEveryProtection = say.Words("Over the fund's life, wind-ups too, on the {basis} basis.")
	securityLabel        = say.Words("Members' security")
	giveADuration        = say.Words("Give a Duration from 2 to 40, or the cash flows.")
	afterStressLabel     = say.Words("Security after a bad year")
	sameWouldBringIt     = say.Words("That would also give this, and the capital needed.")
	expectedLossLabel    = say.Words("Members' expected loss")
	affordableLabel      = say.Words("Affordable yearly contribution")
	afterALoss           = say.Words("After a loss of {amount} in the fund.")
	sponsorOwesNothing   = say.Words("From the assets and any guarantee; the sponsor owes nothing.")
	allItCouldPay        = say.Words("From the assets, any guarantee and all the sponsor could pay.")
	shareOfClaim         = say.Words("From the assets, any guarantee and {share} of the fund's claim.")
)
