package valuation

import (
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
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

const largestAmount = meta.LargestAmount

// Contains reports whether x is allowed.
func (r Range) Contains(x float64) bool { return meta.Range(r).Contains(x) }

// String gives the range in words, such as "from 0% to under 100%".
func (r Range) String() string { return meta.Range(r).Words().String() }

// Explain says why the named input cannot be x, and what was probably meant.
func (r Range) Explain(input string, x float64) string {
	return meta.Range(r).Explain(say.Term(say.OfLabel, input), x).String()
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
			f.addMessage(at, meta.Range(in.Range).Explain(say.Term(say.OfLabel, in.Label), v.Number))
		case in.Kind == ChoiceKind && in != InUnits && !slices.Contains(in.Choices, v.Text):
			f.add(notAChoice, at, say.Label("label", in.Label), say.Quoted("value", v.Text),
				say.Choices("choices", in.Choices))
		}
	}
}
