package result

import (
	"math"
	"strings"
	"time"

	"sponsorbook/valuation"
)

// The functions here make the rows of the table of figures.

// block is one object of JSON, such as "position". B points at the part of a result that its figures come from.
type block[B comparable] struct {
	// prefix is the keys that lead to it, each followed by a dot.
	prefix string
	since  Release
	// part is nil where the block does not apply.
	part       func(Fund) B
	ofScenario bool
}

// blockOf starts a block over a part of a result.
func blockOf[B comparable](key string, since Release, part func(*valuation.Result) B) block[B] {
	return inside(wholeResult, key, since, part)
}

var wholeResult = block[*valuation.Result]{part: func(f Fund) *valuation.Result { return f.Result }}

// inside starts a block within another.
func inside[A, B comparable](outer block[A], key string, since Release, part func(A) B) block[B] {
	return block[B]{prefix: outer.prefix + key + ".", since: max(since, outer.since), part: func(f Fund) B {
		return fieldOf(outer.part(f), part)
	}}
}

// noKey stands for the key of a figure that is in neither JSON nor a CSV.
const noKey = ""

func (b block[B]) row(key string, kind Kind, value func(B) Value) *Figure {
	f := &Figure{Kind: kind, Since: b.since, OfScenario: b.ofScenario, value: func(fund Fund) Value {
		var none B
		if part := b.part(fund); part != none {
			return value(part)
		}
		return Value{}
	}}
	if key != noKey {
		f.Key = b.prefix + key
	}
	table = append(table, f)
	return f
}

// number is a figure that the block always has.
func (b block[B]) number(key string, kind Kind, value func(B) float64) *Figure {
	return b.row(key, kind, func(part B) Value { return Value{State: Present, Number: value(part)} })
}

// optional is a figure that is left out when it is nil.
func (b block[B]) optional(key string, kind Kind, value func(B) *float64) *Figure {
	return b.row(key, kind, func(part B) Value { return numberOr(Absent, value(part)) })
}

// nullable is a figure that JSON writes as null when it is nil.
func (b block[B]) nullable(key string, kind Kind, value func(B) *float64) *Figure {
	return b.row(key, kind, func(part B) Value { return numberOr(Null, value(part)) })
}

// wholeYears is a number of years that is null if they never end.
func (b block[B]) wholeYears(key string, value func(B) *int) *Figure {
	return b.row(key, WholeYears, func(part B) Value {
		if years := value(part); years != nil {
			return Value{State: Present, Number: float64(*years)}
		}
		return Value{State: Null}
	})
}

func numberOr(missing State, x *float64) Value {
	if x == nil {
		return Value{State: missing}
	}
	return Value{State: Present, Number: *x}
}

func (b block[B]) text(key string, value func(B) string) *Figure {
	return b.row(key, Text, func(part B) Value { return Value{State: Present, Text: value(part)} })
}

func (b block[B]) strength(key string, value func(B) valuation.Strength) *Figure {
	return b.row(key, Strength, func(part B) Value {
		return Value{State: Present, Number: float64(value(part)), Text: value(part).Code()}
	})
}

// estimate adds a simulated figure and its standard error, and returns the first.
func (b block[B]) estimate(key string, kind Kind, since Release, value func(B) *valuation.Estimate) *Figure {
	pair := inside(b, key, since, value)
	mean := pair.number("value", kind, func(e *valuation.Estimate) float64 { return e.Value })
	pair.number("standard_error", kind, func(e *valuation.Estimate) float64 { return e.StandardError })
	return mean
}

// byVariation adds a row for each of stage 7's variations, in their order. With no key, they are not in JSON.
func byVariation(key string, value func(*valuation.Sensitivity) float64) (rows []*Figure) {
	for _, v := range valuation.Variations() {
		full := key + "." + v.Key
		if key == noKey {
			full = noKey
		}
		rows = append(rows, simplified.row(full, Amount, func(s *valuation.Simplified) Value {
			for k := range s.Sensitivities {
				if s.Sensitivities[k].Key == v.Key {
					return Value{State: Present, Number: value(&s.Sensitivities[k])}
				}
			}
			return Value{}
		}).shown(v.Description))
	}
	return rows
}

// gridRows adds a row for each default basis and deficit path.
func gridRows() (rows []*Figure) {
	added := map[valuation.Basis]Release{valuation.AdjustedBasis: 1, valuation.CalibratedBasis: 2}
	for _, basis := range valuation.Bases() {
		for _, path := range valuation.DeficitPaths() {
			key := "grid." + string(basis) + "." + strings.ReplaceAll(string(path), " ", "_")
			rows = append(rows, cashFlow.row(key, Amount, func(v *valuation.CashFlowValue) Value {
				for k := range v.Grid {
					if v.Grid[k].Basis == basis && v.Grid[k].Path == path {
						return Value{State: Present, Number: v.Grid[k].Value}
					}
				}
				return Value{}
			}).since(added[basis]))
		}
	}
	return rows
}

// allAt shows some figures side by side in a place, each under its own label.
func allAt(spot Spot, rows []*Figure) []*Figure {
	for _, f := range rows {
		f.shown(f.Label, spot)
	}
	return rows
}

// fieldOf is nil if the part is.
func fieldOf[P, F comparable](part P, field func(P) F) (none F) {
	var missing P
	if part == missing {
		return none
	}
	return field(part)
}

func isoDate(day time.Time) string {
	if day.IsZero() {
		return ""
	}
	return day.Format(time.DateOnly)
}

func ifPositive(x *float64) *float64 {
	if *x > 0 {
		return x
	}
	return nil
}

func ifModelled(p ofPosition) Value {
	if p.Modelled {
		return Value{State: Present, Text: "modelled"}
	}
	return Value{}
}

// ratioOf is nil with nothing to cover.
func ratioOf(c valuation.Cover) *float64 {
	if x, defined := c.Ratio(); defined && !math.IsInf(x, 0) {
		return &x
	}
	return nil
}

// termRows adds the rows of each term of the plan.
func termRows() (rows []*Figure) {
	for k, years := range []string{"3", "5", "7", "10"} {
		term := inside(plan, "terms."+years, 3, func(p ofPlan) *valuation.Term { return &p.Terms[k] })
		rows = append(rows, term.number("contribution", Amount, func(t *valuation.Term) float64 {
			return t.Contribution
		}),
			term.number("failure_probability", Share, func(t *valuation.Term) float64 { return t.FailureProbability }))
	}
	return rows
}

func ifKnown(r ofResult) ofPlan {
	if r.Plan.Payments == nil {
		return nil
	}
	return &r.Plan
}

func ifValued(f Fund) Fund {
	if f.Case == nil || f.Result == nil {
		return Fund{}
	}
	return f
}

func actionCodes(f Fund) Value {
	var codes []string
	for _, a := range f.Actions() {
		codes = append(codes, string(a))
	}
	return Value{State: Present, Text: strings.Join(codes, " ")}
}
