package brief

import "sponsorbook/internal/say"

// What a scenario or a year has changed.
var (
	beyondRepair        = say.Words("No payment of up to ten times the provisions would put that right.")
	unseenHarm          = say.Words("These figures do not see all of this change, so it may still do harm.")
	needsDuration       = say.Words("What it would cost to put that right cannot be worked out without a Duration.")
	sharesInDoubt       = say.Words("If the employer failed, what members would get is not known until the wind-up cost is checked.")
	notMeasured         = say.Words("not measured")
	neverLabel          = say.Words("never")
	nothingNeeded       = say.Words("Nothing is needed to put it right.")
	noCashNeeded        = say.Words("What members might get needs no cash to restore it.")
	restoresSecurity    = say.Words("It would take {amount} from outside the employer, in cash or contingent assets, to restore members' security.")
	restoresToday       = say.Words("It would take {amount} from outside the employer, in cash or contingent assets, to restore what members might get today.")
	restoresAfterStress = say.Words("It would take {amount} from outside the employer, in cash or contingent assets, to restore what members might get after a bad year.")
	recoveryFallsBy     = say.Words("That is more than the {amount} taken from what a failed employer might pay, since cash also lowers the fund's claim.")
	moreThanWindUp      = say.Words("That is more than the {amount} that the fund would lack on a wind-up today.")
	beyondWindUp        = say.Words("The fund has no shortfall on a wind-up today, so all of that would be a buffer.")
	withoutProtection   = say.Words("The protection scheme is left out, since an employer may not lean on it.")
	inputMoves          = say.Words("{label}: from {from} to {to}.")
	stressedFalls       = say.Words("What they might get after a bad year falls from {from} to {to}.")
	securityFalls       = say.Words("Their security, which allows for the chance of failure, falls from {from} to {to}.")
	shortfallGrows      = say.Words("The shortfall grows from {from} to {to}.")
	headroomFalls       = say.Words("The headroom falls from {from} to {to}.")
	largestStep         = say.Words("The main cause of the change in what members might get: {step}.")
	largestFailureStep  = say.Words("The main cause of the change in the chance of failure: {step}.")
	headroomRises       = say.Words("The headroom rises from {from} to {to}.")
	largestHeadroomStep = say.Words("The main cause of the change in the headroom: {step}.")
	inputsDiffer        = say.Counted("The inputs differ in {count} place, which may still matter in a bad year or the simulation.", "The inputs differ in {count} places, which may still matter in a bad year or the simulation.")
	hedgeInAssets       = say.Words("The fund is hedged: what the hedge paid as rates moved is in the assets' step.")
	scenarioHeading     = say.Words("Scenario")
	beforeLabel         = say.Words("Before")
	afterLabel          = say.Words("After")
	OrderMatters        = say.Words("Each step moves one group of inputs, on top of those before it. The steps add up to the whole change, but another order would split it differently.")
)

var (
	floorMoves = movement{
		falls: say.Words("What members can count on falls from {from} to {to}."),
		rises: say.Words("What members can count on rises from {from} to {to}."),
	}
	ceilingMoves = movement{
		falls: say.Words("The most that the fund alone could pay falls from {from} to {to}."),
		rises: say.Words("The most that the fund alone could pay rises from {from} to {to}."),
	}
	insolvencyMoves = movement{
		say.Words("If the employer failed, what members might get falls from {from} to {to}."),
		say.Words("If the employer failed, what members might get rises from {from} to {to}."),
		say.Words("If the employer failed, members might still get {to}."),
	}
	failureMoves = movement{
		say.Words("The chance of that within ten years falls from {from} to {to}."),
		say.Words("The chance of that within ten years rises from {from} to {to}."),
		say.Words("The chance of that within ten years stays at {to}."),
	}
	lossChanceMoves = movement{
		say.Words("In the simulation, the chance of a loss falls from {from} to {to}."),
		say.Words("In the simulation, the chance of a loss rises from {from} to {to}."),
		say.Words("In the simulation, the chance of a loss stays at {to}."),
	}
	buyOutMoves = movement{
		say.Words("The chance of a buy-out falls from {from} to {to}."),
		say.Words("The chance of a buy-out rises from {from} to {to}."),
		say.Words("The chance of a buy-out stays at {to}."),
	}
)

// What a supervisor would notice.
var (
	triggersHeading = say.Words("What should be watched?")
	queriesHeading  = say.Words("Which figures need checking?")
	mostDoNotFail   = say.Words("Most firms that show such a sign do not fail.")
)
