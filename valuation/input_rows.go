package valuation

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
)

// The functions here make the rows of the table of inputs, by the field's type.

// group is some rows of the table.
type group struct {
	name  string
	scope Scope
	// prominence is that of its rows, unless one says otherwise.
	prominence meta.Prominence
	rows       []*Input
}

func (g *group) add(in *Input) *Input {
	in.Group, in.Scope = g.name, g.scope
	g.rows = append(g.rows, in)
	say.Terms(say.OfLabel, in.Label)
	if len(g.rows) == 1 && g.name != "" {
		say.Words(g.name)
	}
	// A language's code is the same in every language.
	if (in.Kind == ChoiceKind || in.Kind == StrengthKind) && !slices.Equal(in.Choices, say.Languages()) {
		say.Terms(say.OfChoice, in.Choices...)
	}
	return in.shown(g.prominence)
}

func copier[T comparable](field func(Holder) *T) func(to, from Holder) {
	return func(to, from Holder) { *field(to) = *field(from) }
}

func text(g *group, label string, field func(Holder) *string) *Input {
	return g.add(&Input{
		Label: label, Kind: TextKind,
		copy: copier(field),
		get:  func(h Holder) (Entry, bool) { return Entry{Text: *field(h)}, *field(h) != "" },
		set:  func(h Holder, v Entry) { *field(h) = v.Text },
	})
}

func currency(g *group, label string, field func(Holder) *string) *Input {
	in := text(g, label, field)
	in.Kind, in.Choices = CurrencyKind, strings.Fields("EUR GBP CHF SEK NOK DKK ISK PLN CZK HUF RON USD")
	return in
}

func date(g *group, label string, field func(Holder) *time.Time) *Input {
	return g.add(&Input{
		Label: label, Kind: DateKind, Unit: "date",
		copy: copier(field),
		get:  func(h Holder) (Entry, bool) { return Entry{Date: *field(h)}, !field(h).IsZero() },
		set:  func(h Holder, v Entry) { *field(h) = v.Date },
	})
}

func (r Range) kind() Kind {
	switch {
	case r.Percent:
		return PercentageKind
	case r.Max == largestAmount:
		return AmountKind
	}
	return NumberKind
}

func figure[T float64 | int](g *group, label string, allowed Range, field func(Holder) *T) *Input {
	return g.add(&Input{
		Label: label, Kind: allowed.kind(), Range: allowed, preset: &Entry{},
		copy: copier(field),
		get:  func(h Holder) (Entry, bool) { return Entry{Number: float64(*field(h))}, true },
		set:  func(h Holder, v Entry) { *field(h) = T(v.Number) },
	})
}

// optional is a figure whose absence means something other than zero.
func optional(g *group, label string, allowed Range, field func(Holder) **float64) *Input {
	return g.add(&Input{
		Label: label, Kind: allowed.kind(), Range: allowed, pointer: true,
		copy: copier(field),
		get:  func(h Holder) (Entry, bool) { return Entry{Number: orZero(*field(h))}, *field(h) != nil },
		set:  func(h Holder, v Entry) { *field(h) = new(v.Number) },
	})
}

func named[T comparable](g *group, kind Kind, label string, values []T, name func(T) string,
	field func(Holder) *T) *Input {
	names := make([]string, len(values))
	for k, v := range values {
		names[k] = name(v)
	}
	return g.add(&Input{
		Label: label, Kind: kind, Choices: names,
		copy: copier(field),
		get:  func(h Holder) (Entry, bool) { return Entry{Text: name(*field(h))}, name(*field(h)) != "" },
		set: func(h Holder, v Entry) {
			var none T
			*field(h) = none
			if k := slices.Index(names, v.Text); k >= 0 {
				*field(h) = values[k]
			}
		},
	})
}

// choice starts at the first of its values.
func choice[T ~string](g *group, label string, values []T, field func(Holder) *T) *Input {
	return named(g, ChoiceKind, label, values, func(v T) string { return string(v) }, field).starts(string(values[0]))
}

// language keeps English as the empty text, so that it is the field's zero value.
func language(g *group, label string, field func(Holder) *string) *Input {
	all := say.Languages()
	return named(g, ChoiceKind, label, append([]string{""}, all[1:]...),
		func(code string) string { return cmp.Or(code, all[0]) }, field)
}

func yesNo(g *group, label string, field func(Holder) *bool) *Input {
	return named(g, ChoiceKind, label, []bool{true, false}, func(yes bool) string {
		if yes {
			return "yes"
		}
		return "no"
	}, field)
}

// either is a choice of two, the first being the default and the field's zero value.
func either(g *group, label, first, second string, field func(Holder) *bool) *Input {
	return named(g, ChoiceKind, label, []bool{false, true}, func(chosen bool) string {
		if chosen {
			return second
		}
		return first
	}, field)
}

// followsExtrapolation makes the convergence speed's default that of the method chosen.
func (in *Input) followsExtrapolation() *Input {
	in.get = func(h Holder) (Entry, bool) { return Entry{Number: h.Liabilities.speed()}, true }
	in.set = func(h Holder, v Entry) {
		h.Liabilities.ConvergenceSpeed, h.Liabilities.speedSet = v.Number, true
	}
	in.copy = func(to, from Holder) {
		to.Liabilities.ConvergenceSpeed, to.Liabilities.speedSet = from.Liabilities.ConvergenceSpeed,
			from.Liabilities.speedSet
	}
	return in
}

func byStrength(g *group, label string, field func(Holder) *Strength) *Input {
	return named(g, StrengthKind, label, []Strength{VeryStrong, Strong, MediumStrong, Medium, Weak, VeryWeak},
		Strength.String, field)
}

func byRating(g *group, label string, field func(Holder) *Rating) *Input {
	return named(g, RatingKind, label, []Rating{AAA, AA, A, BBB, BB, B, CCC}, Rating.String, field)
}

func (in *Input) is(x float64) *Input {
	in.preset = &Entry{Number: x}
	return in
}

func (in *Input) starts(text string) *Input {
	in.preset = &Entry{Text: text}
	return in
}

// elseIs gives the figure that is in force while the input is blank.
func (in *Input) elseIs(figure func(Holder) (float64, bool)) *Input {
	in.inForce = figure
	return in.notZero()
}

func (in *Input) notZero() *Input {
	return in.with(func(t *meta.Traits) { t.BlankIsNotZero = true })
}

func (in *Input) with(change func(*meta.Traits)) *Input {
	t := meta.Get(in)
	change(&t)
	meta.Set(in, t)
	return in
}

// movedIn names the step of a comparison that moves the input.
func (in *Input) movedIn(step meta.Step) *Input {
	return in.with(func(t *meta.Traits) { t.Step = step })
}

func (in *Input) shown(p meta.Prominence) *Input {
	return in.with(func(t *meta.Traits) { t.Prominence = p })
}

func (in *Input) help(text string) *Input {
	in.Help = say.Words(text).Text
	return in
}

func (in *Input) required() *Input {
	in.Required = true
	return in.shown(meta.Basic)
}

func (in *Input) usually() *Input {
	in.Usual = true
	return in.shown(meta.Basic)
}

func (in *Input) inYears() *Input {
	in.Unit = "years"
	return in
}

func (in *Input) alias(labels ...string) *Input {
	in.Aliases = append(in.Aliases, labels...)
	return in
}

// earnings accepts the words that not-for-profit accounts use for EBITDA.
func (in *Input) earnings(when string) *Input {
	return in.alias("Operating surplus "+when, "Operating income "+when)
}

// asset and liability are balances in accounts, and income and cost are a year's flows. Each says which way a mark
// of debit or credit turns the amount.
func (in *Input) asset() *Input { return in.with(func(t *meta.Traits) { t.Side = meta.Debit }) }

func (in *Input) liability() *Input { return in.with(func(t *meta.Traits) { t.Side = meta.Credit }) }

func (in *Input) income() *Input { return in.liability().yearly() }

func (in *Input) cost() *Input { return in.asset().yearly() }

func (in *Input) yearly() *Input { return in.with(func(t *meta.Traits) { t.Yearly = true }) }

// notingTyped records that a value was given, for an input whose default means something else when it is typed.
func (in *Input) notingTyped(typed func(Holder) *bool) *Input {
	set, copyValue := in.set, in.copy
	in.set = func(h Holder, v Entry) {
		set(h, v)
		*typed(h) = true
	}
	in.copy = func(to, from Holder) {
		copyValue(to, from)
		*typed(to) = *typed(from)
	}
	return in
}
