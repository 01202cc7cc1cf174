// Package say holds what the program tells a person as data: a [Wording] with named, typed arguments.
// A [Message] becomes text only when a [Printer] is asked for it, in that printer's language.
//
// A wording is one or more whole sentences, or a label. Never build one from fragments: other
// languages put the parts in another order. [Join] puts whole sentences together.
package say

import "slices"

// Severity is how much a finding matters. It is empty for a wording that is no finding.
type Severity string

// Wording is a text in English, with a {name} wherever a value goes. Declare each one at package level,
// so that [All] can list it for translation.
type Wording struct {
	// Code is the same for every finding of a kind, in every release and language.
	Code     string
	Severity Severity
	// Context tells apart two wordings with one text.
	Context Context
	// Plural, if set, replaces Text when the argument named count calls for it.
	Text, Plural string
	// EnglishWords are what people type in English, where Text only names a meaning. See [Typed].
	EnglishWords string
}

// Context is the kind of a short term.
type Context string

// The kinds of term. They are also read back from a workbook.
const (
	OfLabel  Context = "label"
	OfChoice Context = "choice"
	OfSheet  Context = "sheet"
	// OfMarker is a word beside an input in the template, which says whether it is needed or what its unit is.
	OfMarker Context = "marker"
)

var declared []*Wording

func declare(w Wording) *Wording {
	declared = append(declared, &w)
	return &w
}

// All lists the wordings of every package that is linked in.
func All() []*Wording { return slices.Clone(declared) }

// Words declares a wording that is no finding.
func Words(text string) *Wording { return declare(Wording{Text: text}) }

// Counted declares a wording whose form depends on its {count}.
func Counted(one, many string) *Wording { return declare(Wording{Text: one, Plural: many}) }

// Terms declares labels, choices or sheets' names, for [Term] to find by their English.
func Terms(context Context, texts ...string) {
	for _, text := range texts {
		declare(Wording{Context: context, Text: text})
	}
}

// Refusal declares an error, which stops a valuation.
func Refusal(code, text string) *Wording {
	return declare(Wording{Code: code, Severity: "error", Text: text})
}

// Warning declares a finding that should be read before the answer is relied on.
func Warning(code, text string) *Wording {
	return declare(Wording{Code: code, Severity: "warning", Text: text})
}

// Note declares a finding that needs no action.
func Note(code, text string) *Wording {
	return declare(Wording{Code: code, Severity: "note", Text: text})
}

// Message is a wording and its arguments. Two that say the same are equal. The zero Message says nothing.
type Message struct {
	wording *Wording
	// args is a chain and not a slice, so that a Message is comparable. It is nil or a link.
	args chain
}

type chain interface{ find(name string) Value }

type link struct {
	Arg
	rest chain
}

func (l link) find(name string) Value {
	if l.name == name {
		return l.value
	} else if l.rest == nil {
		return nil
	}
	return l.rest.find(name)
}

// With gives a wording its arguments, in any order.
func (w *Wording) With(args ...Arg) Message { return Message{wording: w}.With(args...) }

// With adds further arguments.
func (m Message) With(args ...Arg) Message {
	for _, arg := range args {
		m.args = link{arg, m.args}
	}
	return m
}

// Wording is that of the message, or of its first sentence. It is nil for the zero Message.
func (m Message) Wording() *Wording {
	if m.wording == joined {
		first, _ := m.args.find("first").(Message)
		return first.Wording()
	}
	return m.wording
}

// IsZero reports whether the message says nothing.
func (m Message) IsZero() bool { return m.wording == nil }

// String is the message in English, as an error or the exported API gives it.
func (m Message) String() string { return English.Say(m) }

func (m Message) text(p *Printer) string { return p.Say(m) }

var joined = &Wording{Text: "{first} {rest}"}

// Join makes a paragraph of whole sentences, and leaves out any that is zero.
func Join(sentences ...Message) (all Message) {
	for _, s := range sentences {
		if all.IsZero() {
			all = s
		} else if !s.IsZero() {
			all = joined.With(Named("first", all), Named("rest", s))
		}
	}
	return all
}
