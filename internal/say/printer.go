package say

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"
)

// Printer turns messages into text in one language. It may be used from several goroutines at once.
type Printer struct {
	tag  language.Tag
	code string
	// catalogue has the singular and any plural of each wording. English needs none.
	catalogue map[entryKey][]string
	// decimal and group are the marks in a number such as 1,234.5.
	decimal, group string
	// name, if set, replaces labels.
	name func(label string) string
}

type entryKey struct {
	context Context
	english string
}

// English is the language in which the wordings are written.
var English = newPrinter(language.English, nil)

// newPrinter reads the language's marks off a sample, since formatting each figure through x/text
// would be slow for a register.
func newPrinter(tag language.Tag, entries []Translation) *Printer {
	catalogue := make(map[entryKey][]string, len(entries))
	for _, e := range entries {
		if len(e.Forms) > 0 && !slices.Contains(e.Forms, "") {
			catalogue[entryKey{e.Context, e.English}] = e.Forms
		}
	}
	sample := message.NewPrinter(tag).Sprint(number.Decimal(1111111.5))
	marks := strings.FieldsFunc(sample, unicode.IsDigit)
	return &Printer{tag: tag, code: tag.String(), catalogue: catalogue, group: marks[0], decimal: marks[len(marks)-1]}
}

// Language is the printer's code, such as "de".
func (p *Printer) Language() string { return p.code }

var ownName = declare(Wording{Context: "this language's own name", Text: "English"})

// Name is what the language calls itself.
func (p *Printer) Name() string { return p.Words(ownName) }

// Marks are those in a number such as 1,234.5.
func (p *Printer) Marks() (decimal, group string) { return p.decimal, p.group }

var dateOrder = declare(Wording{Context: "the order of a date in figures: keep the English words",
	Text: "day month year"})

// MonthFirst reports whether the language writes 1 July as 7/1.
func (p *Printer) MonthFirst() bool { return strings.HasPrefix(p.Words(dateOrder), "month") }

// Naming is the same printer for a reader who has not met the labels. The function gives what to call each
// one instead, or nothing to keep it.
func (p *Printer) Naming(name func(label string) string) *Printer {
	named := *p
	named.name = name
	return &named
}

// Say writes a message. A hole with no argument stays as it is, so that the fault can be seen.
func (p *Printer) Say(m Message) string {
	if m.IsZero() {
		return ""
	}
	rest := p.form(m)
	if m.args == nil {
		return rest
	}
	var said strings.Builder
	for {
		before, hole, opened := strings.Cut(rest, "{")
		name, after, closed := strings.Cut(hole, "}")
		if !opened || !closed {
			return said.String() + rest
		}
		said.WriteString(before)
		if value := m.args.find(name); value != nil {
			said.WriteString(p.quotedOnce(before, value.text(p)))
		} else {
			said.WriteString("{" + name + "}")
		}
		rest = after
	}
}

// quotedOnce drops a value's own quotation marks where a translation has put some around its hole.
func (p *Printer) quotedOnce(before, value string) string {
	if len(p.catalogue) == 0 || before == "" {
		return value
	}
	opening, closing, _ := strings.Cut(p.form(inQuotes.With()), "{text}")
	if inner, quoted := strings.CutPrefix(value, opening); quoted && strings.HasSuffix(before, opening) {
		return strings.TrimSuffix(inner, closing)
	}
	return value
}

// form is the wording's text in this language, in the singular or the plural.
func (p *Printer) form(m Message) string {
	forms := p.catalogue[entryKey{m.wording.Context, m.wording.Text}]
	if forms == nil {
		forms = []string{m.wording.Text, m.wording.Plural}
	}
	if m.wording.Plural == "" || m.args == nil {
		return forms[0]
	}
	whole, decimals := 0, 0
	switch n := m.args.find("count").(type) {
	case count:
		whole = int(n)
	case scaled:
		whole = n.whole
		if n.hasDecimals {
			decimals = 1
		}
	}
	if plural.Cardinal.MatchPlural(p.tag, whole, decimals, decimals, decimals, decimals) == plural.One {
		return forms[0]
	}
	return forms[len(forms)-1]
}

// Words writes a wording with its arguments.
func (p *Printer) Words(w *Wording, args ...Arg) string { return p.Say(w.With(args...)) }

// Value writes one argument on its own, as in a table's cell. Its name plays no part.
func (p *Printer) Value(arg Arg) string { return arg.value.text(p) }

// Term translates a label, a choice or a sheet's name.
func (p *Printer) Term(context Context, english string) string {
	if context == OfLabel && p.name != nil && p.name(english) != "" {
		return p.name(english)
	}
	if forms := p.catalogue[entryKey{context, english}]; forms != nil {
		return forms[0]
	}
	return english
}

// localised puts the language's marks in a figure that has a decimal point. A grouped figure that
// rounds to zero loses its minus sign.
func (p *Printer) localised(digits string, grouped bool) string {
	if grouped && strings.Trim(digits, "-0.") == "" {
		digits = strings.TrimPrefix(digits, "-")
	}
	whole, fraction, hasFraction := strings.Cut(digits, ".")
	for at := len(whole) - 3; grouped && at > 0 && whole[at-1] != '-'; at -= 3 {
		whole = whole[:at] + p.group + whole[at:]
	}
	if hasFraction {
		return whole + p.decimal + fraction
	}
	return whole
}

// Capitalised starts a text with a capital, as a term needs at the head of a line.
func Capitalised[T ~string](text T) string {
	first, size := utf8.DecodeRuneInString(string(text))
	if size == 0 {
		return ""
	}
	return string(unicode.ToTitle(first)) + string(text[size:])
}

// Plural counts an English noun, for the sheets that are not translated.
func Plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
