package input

import (
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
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

func verbOf(text string) verb {
	switch {
	case lexicon.Subtract.Is(text):
		return subtract
	case lexicon.Increase.Is(text):
		return increase
	case lexicon.Decrease.Is(text):
		return decrease
	case lexicon.Multiply.Is(text):
		return multiply
	}
	return plainChange
}

// readChange reads a line's Change. A rise or a fall is a share of the figure if its value is a
// percentage, and else an addition.
func (r *reader) readChange(line *whatif.Line, e, value *meaning.Field) (v verb, o meaning.Reading) {
	switch text := meaning.Tidy(e.Cell.Text); text {
	case "=":
		e.Cell.Text = string(whatif.SetTo)
	case "+":
		e.Cell.Text = string(whatif.Add)
	case "*", "×":
		v = multiply
	default:
		v = verbOf(text)
	}
	stated := value.StatedUnit()
	switch {
	case v == plainChange:
		change, o := r.Value(scenarioColumns[changeColumn], e)
		line.Change = whatif.Change(change.Text)
		return v, o
	case v == multiply:
		line.Change = whatif.ChangeBy
	case v == subtract || stated.Points:
		line.Change = whatif.Add
	case line.Input == nil:
		line.Change = onlyChange(line)
	case value.IsPercentage():
		line.Change = whatif.ChangeBy
	default:
		line.Change = whatif.Add
	}
	return v, meaning.Given
}

// applyVerb turns the value as typed into that of the plain change. It is false if the sign is in doubt.
func (r *reader) applyVerb(v verb, line *whatif.Line, e *meaning.Field) bool {
	switch x := &line.Value.Number; {
	case v == multiply:
		*x = meaning.Divide(*x-1, 1)
	case v != subtract && v != decrease:
	case *x < 0:
		r.Add(doubleNegative, e.Location())
		return false
	default:
		*x = -*x
	}
	return true
}

// reviewChange catches a share of a rate that was likely meant as points: 3% changed by -1% is 2.97%, not 2%.
func (r *reader) reviewChange(v verb, line *whatif.Line, e *meaning.Field) {
	const smallShare = 0.05
	x := line.Value.Number
	if line.Change != whatif.ChangeBy || v == multiply || x == 0 {
		return
	}
	ofRate := line.Input != nil && line.Input.Kind == valuation.PercentageKind
	if ofRate && (math.Abs(x) <= smallShare || v != plainChange || e.StatedUnit().Points) {
		r.Add(shareOfRate, e.Location(), say.Label("label", line.Label()), say.Number("share", 100*x))
	} else if (x >= 1 || x < -1) && e.Cell.Kind == xlsx.Number && e.Cell.Format == xlsx.General {
		r.Add(largeChange, e.Location(), say.Number("percentage", 100*x), say.Number("figure", x))
	}
}
