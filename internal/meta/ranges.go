package meta

import (
	"math"

	"sponsorbook/internal/say"
)

// LargestAmount is beyond any currency, and keeps sums of squares finite.
const LargestAmount = 1e18

// Range has the fields of valuation.Range, which converts to it.
type Range struct {
	Min, Max         float64
	OpenMin, OpenMax bool
	Whole            bool
	Percent          bool
}

// Contains reports whether x is allowed.
func (r Range) Contains(x float64) bool {
	return x >= r.Min && x <= r.Max && (!r.OpenMin || x != r.Min) && (!r.OpenMax || x != r.Max) &&
		(!r.Whole || x == math.Trunc(x))
}

// Words are such as "from 0% to under 100%".
func (r Range) Words() say.Message {
	wording := closed
	switch {
	case r == Range{Min: -LargestAmount, Max: LargestAmount}:
		return anyAmount.With()
	case r == Range{Max: LargestAmount}:
		return notNegative.With()
	case r == Range{Max: LargestAmount, OpenMin: true}:
		return positive.With()
	case r.Whole:
		wording = whole
	case r.OpenMin:
		wording = openBelow
	case r.OpenMax:
		wording = openAbove
	}
	return wording.With(r.figure("low", r.Min), r.figure("high", r.Max))
}

func (r Range) figure(name string, x float64) say.Arg {
	if r.Percent {
		return say.Rate(name, x)
	}
	return say.Number(name, x)
}

// Explain says why the labelled input cannot be x, and what was probably meant.
func (r Range) Explain(label say.Value, x float64) say.Message {
	about := []say.Arg{say.Named("label", label), say.Named("range", r.Words())}
	switch {
	case !(math.Abs(x) <= LargestAmount):
		return unusable.With(about[0], say.Number("value", x))
	case r.Percent && r.Contains(x/100):
		return percentageMeant.With(about...).With(say.Number("value", x), say.Rate("percentage", x))
	case r.Max == LargestAmount && x < 0:
		return negativeCost.With(about...).With(say.Number("value", x))
	}
	return Outside.With(about...).With(r.figure("value", x))
}
