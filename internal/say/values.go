package say

import (
	"math"
	"strconv"
	"strings"
	"time"
)

// Value is something that a printer can write in its language. Every kind is comparable.
type Value interface{ text(*Printer) string }

// Arg is the value for one of a wording's holes.
type Arg struct {
	name  string
	value Value
}

// Named puts a message, or a sum of [Money], in a hole.
func Named(name string, v Value) Arg { return Arg{name, v} }

type verbatim string

func (v verbatim) text(*Printer) string { return string(v) }

// Text is the same in every language: a name, a cell's address, a code.
func Text(name, text string) Arg { return Arg{name, verbatim(text)} }

// Quoted shows what a user typed, briefly and with control characters spelt out.
func Quoted(name, text string) Arg { return Arg{name, Quotation(text)} }

// Quotation is the value of [Quoted].
func Quotation(text string) Value {
	if letters := []rune(text); len(letters) > 60 {
		text = string(letters[:57]) + "..."
	}
	return quotation(text)
}

var inQuotes = Words(`"{text}"`)

type quotation string

func (q quotation) text(p *Printer) string {
	escaped := strconv.Quote(string(q))
	return p.Words(inQuotes, Text("text", escaped[1:len(escaped)-1]))
}

type term struct {
	context Context
	english string
	quoted  bool
}

func (t term) text(p *Printer) string {
	if t.quoted && p.name == nil {
		return p.Words(inQuotes, Text("text", p.Term(t.context, t.english)))
	}
	return p.Term(t.context, t.english)
}

// Term is a label, a choice or a sheet's name, given by its English. One that was not declared stays as it is.
func Term(context Context, english string) Value { return term{context, english, false} }

// Label is an input's label.
func Label(name, label string) Arg { return Arg{name, Term(OfLabel, label)} }

// QuotedLabel is a label in quotation marks.
func QuotedLabel(name, label string) Arg { return Arg{name, term{OfLabel, label, true}} }

// Choice is one of an input's choices.
func Choice[T ~string](name string, choice T) Arg { return Arg{name, Term(OfChoice, string(choice))} }

// Sheet is the name of an input sheet.
func Sheet(name, sheet string) Arg { return Arg{name, Term(OfSheet, sheet)} }

// choices are joined by line ends, since a slice cannot be compared.
type choices string

func (c choices) text(p *Printer) string {
	all := strings.Split(string(c), "\n")
	for k := range all {
		all[k] = p.Term(OfChoice, all[k])
	}
	return strings.Join(all, ", ")
}

// Choices lists an input's choices.
func Choices(name string, all []string) Arg { return Arg{name, choices(strings.Join(all, "\n"))} }

type count int

func (c count) text(*Printer) string { return strconv.Itoa(int(c)) }

// Count is a whole number with no separators: a count, a year or a limit.
func Count(name string, n int) Arg { return Arg{name, count(n)} }

// figure is a number and how it is rounded.
type figure struct {
	x float64
	// decimals is negative for a figure that is shown as it was typed.
	decimals         int
	grouped, percent bool
}

var percentage = Words("{number}%")

func (f figure) text(p *Printer) string {
	text := p.localised(digits(f.x, f.decimals), f.grouped)
	if f.percent {
		return p.Words(percentage, Text("number", text))
	}
	return text
}

// digits writes a figure with a decimal point. One as typed loses the noise of binary fractions.
func digits(x float64, decimals int) string {
	if decimals >= 0 {
		return strconv.FormatFloat(pastHalf(x, x*math.Pow10(decimals)), 'f', decimals, 64)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 12, 64), 64)
	if size := math.Abs(x); size >= 1e15 || (size < 1e-9 && size > 0) {
		return strconv.FormatFloat(rounded, 'g', -1, 64)
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// pastHalf nudges a figure so that a half rounds away from zero, as in Excel, even where its binary fraction falls
// just short. kept is the size of the digits that rounding keeps; with too many, the nudge would show.
func pastHalf(x, kept float64) float64 {
	if math.Abs(kept) > 1e11 {
		return x
	}
	return x * (1 + 1e-14)
}

// Number is a figure as it would be typed. Its thousands are marked from a million, where the marks can no longer be
// taken for decimals.
func Number(name string, x float64) Arg {
	return Arg{name, figure{x: x, decimals: -1, grouped: math.Abs(x) >= 1e6 && math.Abs(x) < 1e15}}
}

// Fixed is a figure with so many decimals, and its thousands marked.
func Fixed(name string, x float64, decimals int) Arg {
	return Arg{name, figure{x: x, decimals: decimals, grouped: true}}
}

// Rough is a computed figure, to four digits or a whole number.
func Rough(name string, x float64) Arg {
	if math.Abs(x) >= 1000 {
		return Fixed(name, x, 0)
	}
	return Number(name, Significant(x, 4))
}

// Significant rounds to so many digits.
func Significant(x float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(pastHalf(x, math.Pow10(digits)), 'e', digits-1, 64),
		64) // it was just formatted
	return rounded
}

// Rate is a fraction as the percentage that would be typed.
func Rate(name string, x float64) Arg {
	return Arg{name, figure{x: 100 * x, decimals: -1, percent: true}}
}

// Percent is a fraction as a percentage with so many decimals.
func Percent(name string, x float64, decimals int) Arg {
	return Arg{name, figure{100 * x, decimals, true, true}}
}

var nearlyAll = Words("over {share}")

// Share is a percentage with one decimal that never rounds up to 100%.
func Share(name string, x float64) Arg {
	if x > 0.9995-1e-12 && x < 1-1e-12 {
		return Arg{name, nearlyAll.With(Percent("share", 0.999, 1))}
	}
	return Percent(name, x, 1)
}

var (
	wholeDate = Counted("{count} {month} {year}", "{count} {month} {year}") // French says 1er
	dayOfYear = Counted("{count} {month}", "{count} {month}")
	months    = func() (all [12]*Wording) {
		for m := range all {
			all[m] = declare(Wording{Context: "month", Text: time.Month(m + 1).String()})
		}
		return all
	}()
)

// Date is a day in words, such as 31 December 2025.
func Date(name string, day time.Time) Arg {
	return Arg{name, wholeDate.With(Count("count", day.Day()), Named("month", months[day.Month()-1].With()),
		Count("year", day.Year()))}
}

// Anniversary is a day and a month, in words.
func Anniversary(name string, day time.Time) Arg {
	return Arg{name, dayOfYear.With(Count("count", day.Day()), Named("month", months[day.Month()-1].With()))}
}

// ISODate is a day as year-month-day, which is how we ask for it to be typed.
func ISODate(name string, day time.Time) Arg { return Text(name, day.Format(time.DateOnly)) }
