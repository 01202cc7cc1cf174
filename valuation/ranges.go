package valuation

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// The largest case that is valued.
const (
	MaxYears    = 150
	MaxSponsors = 10_000
)

// Range is the set of values that a numeric input may take.
type Range struct {
	Min, Max float64
	// OpenMin and OpenMax exclude the bound itself.
	OpenMin, OpenMax bool
	Whole            bool
	// Percent is true of a fraction that people write as a percentage.
	Percent bool
}

// largestAmount is beyond any currency, and keeps sums of squares finite.
const largestAmount = 1e18

// Contains reports whether x is allowed.
func (r Range) Contains(x float64) bool {
	return x >= r.Min && x <= r.Max && (!r.OpenMin || x != r.Min) && (!r.OpenMax || x != r.Max) &&
		(!r.Whole || x == math.Trunc(x))
}

// String gives the range in words, such as "from 0% to under 100%".
func (r Range) String() string {
	switch r {
	case signedAmount:
		return "any amount"
	case unsignedAmount:
		return "0 or more"
	case positiveAmount:
		return "above 0"
	}
	low, high := plain(r.Min), plain(r.Max)
	if r.Percent {
		low, high = percent(r.Min), percent(r.Max)
	}
	switch {
	case r.Whole:
		return "a whole number from " + low + " to " + high
	case r.OpenMin:
		return "above " + low + " and at most " + high
	case r.OpenMax:
		return "from " + low + " to under " + high
	}
	return "from " + low + " to " + high
}

// Explain says why the named input cannot be x, and what was probably meant.
func (r Range) Explain(input string, x float64) string {
	switch {
	case !(math.Abs(x) <= largestAmount):
		return fmt.Sprintf("%s is %g, which is not a usable figure. Correct it.", input, x)
	case r.Percent && r.Contains(x/100):
		return fmt.Sprintf("%s is %s, that is %s, but must be %s. If you mean %s%%, type it with the %% sign.",
			input, plain(x), percent(x), r, plain(x))
	case r.Max == largestAmount && x < 0:
		return fmt.Sprintf("%s is %s, but must be %s. Type a cost or a liability without its minus sign.", input,
			plain(x), r)
	case r.Percent:
		return fmt.Sprintf("%s is %s, but must be %s. Correct it.", input, percent(x), r)
	}
	return fmt.Sprintf("%s is %s, but must be %s. Correct it.", input, plain(x), r)
}

// RangeOf gives the range of the numeric input with this template label.
//
// Deprecated: use the Range of the input's key, such as [InRecoveryRate].
func RangeOf(input string) (Range, bool) {
	for _, in := range slices.Concat(Inputs(), SponsorInputs(), CashFlowInputs()) {
		if in.Label == input && in.Kind.Numeric() {
			return in.Range, true
		}
	}
	return Range{}, false
}

// maxCertainYears is our reading of Nematrian's "short-term".
const maxCertainYears = 3

// checkInputs holds each number to its range, and each choice to its list.
func (f *findings) checkInputs(at Place, h Holder, inputs []*Input) {
	for _, in := range inputs {
		at.Input = in.Label
		switch v, given := in.Get(h); {
		case in.Kind.Numeric() && given && !in.Range.Contains(v.Number):
			f.add(outOfRange, at, in.Range.Explain(in.Label, v.Number))
		case in.Kind == ChoiceKind && in != InUnits && !slices.Contains(in.Choices, v.Text):
			f.add(notAChoice, at, in.Label, strconv.Quote(v.Text), strings.Join(in.Choices, ", "))
		}
	}
}
