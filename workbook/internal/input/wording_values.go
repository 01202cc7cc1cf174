package input

import "sponsorbook/internal/say"

// Why a value cannot be read. Each starts with the label and the value.
var (
	yearTooEarly = say.Refusal("out-of-range", "{label} is {value}, which is not after the valuation date of {start}. Year 1 ends a year after it: remove this line, or number the years 1, 2, 3.")
	yearTooLate  = say.Refusal("out-of-range", "{label} is {value}, which is beyond the limit of {limit} years. Add the later amounts to the last year.")
	yearTwice    = say.Refusal("year-twice", "{label} is {value}, the same year as in {cell}. Give each year once.")
)

// What stands for a label or a value that has no text of its own.
var (
	changeInLabel = say.Words("The change in {label}")
	figureInTable = say.Words("This figure in {table}")
	andOthers     = say.Words("{years}, and others")
)
