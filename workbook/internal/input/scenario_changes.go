package input

import (
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// verb is another way to say one of the three changes.
type verb int

const (
	// plainChange is set to, add or change by, in any spelling.
	plainChange verb = iota
	subtract
	increase
	decrease
	multiply
)

var verbs = map[key]verb{
	"subtract": subtract, "minus": subtract, "less": subtract, "deduct": subtract,
	"increase": increase, "increaseby": increase, "raiseby": increase, "riseby": increase, "up": increase,
	"decrease": decrease, "decreaseby": decrease, "reduce": decrease, "reduceby": decrease, "lowerby": decrease,
	"fallby": decrease, "cutby": decrease, "down": decrease,
	"multiply": multiply, "multiplyby": multiply, "times": multiply, "x": multiply,
}

// readChange reads a line's Change. A rise or a fall is a share of the figure if its value is a
// percentage, and else an addition.
func (r *reader) readChange(line *whatif.Line, e, value *entry) (v verb, o outcome) {
	switch text := tidy(e.cell.Text); text {
	case "=":
		e.cell.Text = string(whatif.SetTo)
	case "+":
		e.cell.Text = string(whatif.Add)
	case "*", "×":
		v = multiply
	default:
		v = verbs[keyOf(text)]
	}
	stated := value.statedUnit()
	switch {
	case v == plainChange:
		change, o := r.value(scenarioColumns[changeColumn], e)
		line.Change = whatif.Change(change.Text)
		return v, o
	case v == multiply:
		line.Change = whatif.ChangeBy
	case v == subtract || stated.points:
		line.Change = whatif.Add
	case line.Input == nil:
		line.Change = line.Market.Change()
	case value.isPercentage():
		line.Change = whatif.ChangeBy
	default:
		line.Change = whatif.Add
	}
	return v, given
}

// applyVerb turns the value as typed into that of the plain change. It is false if the sign is in doubt.
func (r *reader) applyVerb(v verb, line *whatif.Line, e *entry) bool {
	switch x := &line.Value.Number; {
	case v == multiply:
		*x = divide(*x-1, 1)
	case v != subtract && v != decrease:
	case *x < 0:
		r.Add(doubleNegative, e.location())
		return false
	default:
		*x = -*x
	}
	return true
}

// reviewChange catches a share of a rate that was likely meant as points: 3% changed by -1% is 2.97%, not 2%.
func (r *reader) reviewChange(v verb, line *whatif.Line, e *entry) {
	const smallShare = 0.05
	x := line.Value.Number
	if line.Change != whatif.ChangeBy || v == multiply || x == 0 {
		return
	}
	ofRate := line.Input != nil && line.Input.Kind == valuation.PercentageKind
	if ofRate && (math.Abs(x) <= smallShare || v != plainChange || e.statedUnit().points) {
		r.Add(shareOfRate, e.location(), say.Label("label", line.Label()), say.Number("share", 100*x))
	} else if x >= 1 && e.cell.Kind == xlsx.Number && e.cell.Format == xlsx.General {
		r.Add(largeChange, e.location(), say.Number("percentage", 100*x), say.Number("figure", x))
	}
}
