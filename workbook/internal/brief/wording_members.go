package brief

import "sponsorbook/internal/say"

// What it means for members.
var (
	ifFailedToday        = say.Words("If the sponsor failed today, members would get {share} of the value of their pensions.")
	ifFailedProtected    = say.Words("If the sponsor failed today, members would get {share} of the value of their pensions, or {protected} with the protection scheme.")
	tradingOn            = say.Words("With the sponsor trading on, and counting every protection, their security is {security}; after a bad year in the markets it is {stressed}.")
	failedTodayLabel     = say.Words("If the sponsor failed today")
	securityLabel        = say.Words("Members' security")
	giveADuration        = say.Words("Give a Duration from 2 to 40, or the cash flows.")
	afterStressLabel     = say.Words("Security after a bad year")
	sameWouldBringIt     = say.Words("The same would bring it, and the capital needed.")
	expectedLossLabel    = say.Words("Members' expected loss")
	affordableLabel      = say.Words("Affordable yearly contribution")
	adjustedLabel        = say.Words("Strength, adjusted")
	adjustedMeans        = say.Words("Without steps, and repaying the fund: {chance} a year of failing.")
	securityMeans        = say.Words("The share of their pensions' value that they can expect.")
	afterALoss           = say.Words("After a loss of {amount} in the fund.")
	afterEveryProtection = say.Words("After every protection, on the {basis} basis.")
	sponsorOwesNothing   = say.Words("From the assets and any guarantee; the sponsor owes nothing.")
	allItCouldPay        = say.Words("From the assets, any guarantee and all the sponsor could pay.")
	shareOfClaim         = say.Words("From the assets, any guarantee and {share} of the fund's claim.")
	nothingToRepay       = say.Words("There is no shortfall to repay.")
	repaysIn             = say.Words("It would repay the shortfall in {years} years.")
	neverRepays          = say.Words("At that rate the shortfall is never repaid.")
)
