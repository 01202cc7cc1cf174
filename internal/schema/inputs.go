package schema

import (
	"strconv"
	"time"

	"sponsorbook/valuation"
)

// The lists of the table, made once. They must not be changed.
var (
	Inputs    = valuation.Inputs()
	OfSponsor = valuation.SponsorInputs()
	OfYear    = valuation.CashFlowInputs()
)

var positions = func() map[string]int {
	all := map[string]int{}
	for k, in := range Inputs {
		all[in.Label] = k
	}
	return all
}()

// Position is the place in [Inputs] of the input with this label, or -1.
func Position(label string) int {
	if k, found := positions[label]; found {
		return k
	}
	return -1
}

var blank = valuation.Holder{Case: new(valuation.NewCase()), Sponsor: new(valuation.Sponsor),
	Flow: new(valuation.CashFlow)}

// Default is what a blank stands for. It is false if that is nothing.
func Default(in *valuation.Input) (valuation.Entry, bool) { return in.Get(blank) }

// DiffersFromDefault reports whether the holder has a value that a blank would not give.
func DiffersFromDefault(in *valuation.Input, h valuation.Holder) bool {
	v, given := in.Get(h)
	usual, hasDefault := Default(in)
	return given && (!hasDefault || v != usual || DefaultIsTyped(in, h))
}

// TellsTyped holds for an input whose default means more when it is typed than when it is left blank.
func TellsTyped(in *valuation.Input) bool {
	return in == valuation.InSupportType || in == valuation.InCoverage
}

// DefaultIsTyped reports whether such an input has been given its default.
func DefaultIsTyped(in *valuation.Input, h valuation.Holder) bool {
	return (in == valuation.InSupportType && h.Support.TypeTyped && h.Support.Type == valuation.Unlimited) ||
		(in == valuation.InCoverage && h.Protection.CoverageTyped && h.Protection.Coverage == 0)
}

// Unit says what a figure is measured in, given the name of the amounts' unit.
func Unit(in *valuation.Input, amounts string) string {
	switch in.Kind {
	case valuation.AmountKind:
		return amounts
	case valuation.PercentageKind:
		return "%"
	default:
		return in.Unit
	}
}

// Display writes a value as it would be typed in English.
func Display(kind valuation.Kind, v valuation.Entry) string {
	switch kind {
	case valuation.DateKind:
		return v.Date.Format(time.DateOnly)
	case valuation.PercentageKind:
		return strconv.FormatFloat(100*v.Number, 'g', 12, 64) + "%"
	case valuation.AmountKind, valuation.NumberKind:
		return strconv.FormatFloat(v.Number, 'f', -1, 64)
	default:
		return v.Text
	}
}
