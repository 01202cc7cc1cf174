package meta

import "sponsorbook/internal/say"

// A range, as it stands after "must be".
var (
	anyAmount   = say.Words("any amount")
	notNegative = say.Words("0 or more")
	positive    = say.Words("above 0")
	whole       = say.Words("a whole number from {low} to {high}")
	openBelow   = say.Words("above {low} and at most {high}")
	openAbove   = say.Words("from {low} to under {high}")
	closed      = say.Words("from {low} to {high}")
)

// Why a value is refused.
var (
	Outside         = say.Refusal("out-of-range", "{label} is {value}, but must be {range}. Correct it.")
	unusable        = say.Refusal("out-of-range", "{label} is {value}, which is not a usable figure. Correct it.")
	percentageMeant = say.Refusal("out-of-range", "{label} is {value}, that is {percentage}, but must be {range}. If you mean {value}%, type it with the % sign.")
	negativeCost    = say.Refusal("out-of-range", "{label} is {value}, but must be {range}. Type a cost or a liability without its minus sign.")
)
