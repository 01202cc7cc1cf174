package templates

import (
	"slices"
	"time"

	"sponsorbook/valuation"
)

// The functions here bind an input to a field of a case, by the field's type.

func text(label string, field *string, help string) Input {
	return Input{
		Label: label, Kind: Text, Help: help,
		get: func() (Value, bool) { return Value{Text: *field}, *field != "" },
		set: func(v Value) { *field = v.Text },
	}
}

func currency(label string, field *string, help string) Input {
	in := text(label, field, help)
	in.Kind, in.Choices = Currency, []string{"EUR", "GBP", "CHF", "SEK", "NOK", "DKK", "ISK", "PLN", "CZK", "HUF", "RON", "USD"}
	return in
}

func date(label string, field *time.Time, help string) Input {
	return Input{
		Label: label, Kind: Date, Help: help, unit: "date",
		get: func() (Value, bool) { return Value{Date: *field}, !field.IsZero() },
		set: func(v Value) { *field = v.Date },
	}
}

func figure[T float64 | int](kind Kind, label string, field *T, help string) Input {
	return Input{
		Label: label, Kind: kind, Help: help,
		get: func() (Value, bool) { return Value{Number: float64(*field)}, true },
		set: func(v Value) { *field = T(v.Number) },
	}
}

// optional is a figure whose absence means something other than zero.
func optional(kind Kind, label string, field **float64, help string) Input {
	return Input{
		Label: label, Kind: kind, Help: help,
		get: func() (Value, bool) {
			if *field == nil {
				return Value{}, false
			}
			return Value{Number: **field}, true
		},
		set: func(v Value) { *field = new(v.Number) },
	}
}

func named[T comparable](kind Kind, label string, field *T, values []T, name func(T) string, help string) Input {
	names := make([]string, len(values))
	for k, v := range values {
		names[k] = name(v)
	}
	return Input{
		Label: label, Kind: kind, Choices: names, Help: help,
		get: func() (Value, bool) { return Value{Text: name(*field)}, name(*field) != "" },
		set: func(v Value) {
			if k := slices.Index(names, v.Text); k >= 0 {
				*field = values[k]
			}
		},
	}
}

func choice[T ~string](label string, field *T, values []T, help string) Input {
	return named(Choice, label, field, values, func(v T) string { return string(v) }, help)
}

func yesNo(label string, field *bool, help string) Input {
	return named(Choice, label, field, []bool{true, false}, func(yes bool) string {
		if yes {
			return "yes"
		}
		return "no"
	}, help)
}

var (
	strengths = []valuation.Strength{
		valuation.VeryStrong, valuation.Strong, valuation.MediumStrong, valuation.Medium, valuation.Weak, valuation.VeryWeak,
	}
	ratings = []valuation.Rating{valuation.AAA, valuation.AA, valuation.A, valuation.BBB, valuation.BB, valuation.B, valuation.CCC}
)

func strength(label string, field *valuation.Strength, help string) Input {
	return named(Strength, label, field, strengths, valuation.Strength.String, help)
}

func rating(label string, field *valuation.Rating, help string) Input {
	return named(Rating, label, field, ratings, valuation.Rating.String, help)
}

func (in Input) required() Input {
	in.Required, in.need = true, "required"
	return in
}

func (in Input) usually() Input {
	in.need = "usually"
	return in
}

func (in Input) inYears() Input {
	in.unit = "years"
	return in
}

func (in Input) alias(labels ...string) Input {
	in.Aliases = append(in.Aliases, labels...)
	return in
}

// earnings accepts the words that not-for-profit accounts use for EBITDA.
func (in Input) earnings(when string) Input {
	return in.alias("Operating surplus "+when, "Operating income "+when)
}

func group(sheet, name string, inputs ...Input) []Input {
	for k := range inputs {
		inputs[k].sheet, inputs[k].Group = sheet, name
	}
	return inputs
}
