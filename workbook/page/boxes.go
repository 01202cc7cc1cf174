package page

import (
	"math"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/input/meaning"
)

// typedCase is a case, and which of its inputs someone typed.
type typedCase struct {
	*valuation.Case
	typed func(*valuation.Input) bool
}

func typedIn(read *input.Return) typedCase { return typedCase{&read.Case, read.Typed} }

// boxesOf fills in the form. A default that nobody typed stays blank.
func boxesOf(p *say.Printer, c typedCase) []box {
	boxes := make([]box, len(form.Fields))
	for k, f := range form.Fields {
		v, given := f.Input.Get(c.Holder())
		boxes[k].Language = p.Language()
		in := f.Input
		if given && (in.Usual || in.Required || schema.DiffersFromDefault(in, c.Holder()) || c.typed(in)) {
			boxes[k].Text = boxText(p, in.Kind, v)
		}
	}
	return boxes
}

// boxText is a value as it would be typed in the printer's language.
func boxText(p *say.Printer, kind valuation.Kind, v valuation.Entry) string {
	switch {
	case kind == valuation.PercentageKind:
		return p.Value(say.Number("", 100*v.Number))
	case !kind.Numeric():
		return schema.Display(kind, v)
	}
	text := p.Value(say.Number("", v.Number))
	if math.Abs(v.Number) < 1000 && len(text) > 4 && strings.IndexAny(text, ".,") == len(text)-4 {
		text += "0" // so that three decimals are not taken for a thousand
	}
	return text
}

// restated are the boxes in the printer's language, each with the meaning that it had. It is nil if all are in that
// language already.
func restated(p *say.Printer, scheme *valuation.Scheme, typed []box) []box {
	if !slices.ContainsFunc(typed, func(b box) bool { return b.Language != p.Language() }) {
		return nil
	}
	boxes := slices.Clone(typed[:min(len(typed), len(form.Fields))])
	for k, b := range boxes {
		in := form.Fields[k].Input
		read := func(units valuation.Units) (valuation.Entry, meaning.Reading) {
			stated := valuation.Scheme{Currency: scheme.Currency, Units: units}
			return meaning.NewReader(new(finding.Log), nil, &stated).Box(in, b.Text, say.In(b.Language))
		}
		boxes[k].Language = p.Language()
		v, o := read(valuation.Ones)
		if b.Language == p.Language() || o != meaning.Given || (!in.Kind.Numeric() && in.Kind != valuation.DateKind) {
			continue
		}
		// An amount with a scale of its own keeps one, so that it stays the same if the units change.
		scale := ""
		if inMillions, _ := read(valuation.Millions); inMillions != v && math.Abs(v.Number) >= 1e6 {
			v, scale = inMillions, "m"
		} else if inMillions != v {
			v.Number, scale = v.Number/1000, "k"
		}
		boxes[k].Text = boxText(p, in.Kind, v) + scale
	}
	return boxes
}

// pastedCell is what stands between a paste's separators.
var pastedCell = regexp.MustCompile(`[^\t\r\n; ]+`)

// restatedPaste has the figures without grouping, and with the decimal mark of the printer's language. It is nil
// unless that reads exactly as the paste did.
func restatedPaste(p *say.Printer, scheme *valuation.Scheme, pasted box) *box {
	if pasted.Text == "" || pasted.Language == p.Language() {
		return nil
	}
	oldDecimal, oldGroup := say.In(pasted.Language).Marks()
	decimal, _ := p.Marks()
	figure := regexp.MustCompile(`^-?([0-9]+|[0-9]{1,3}(` + regexp.QuoteMeta(oldGroup) + `[0-9]{3})+)(` +
		regexp.QuoteMeta(oldDecimal) + `[0-9]+)?$`)
	again := box{Language: p.Language(), Text: pastedCell.ReplaceAllStringFunc(pasted.Text, func(cell string) string {
		if !figure.MatchString(cell) {
			return cell
		}
		return strings.NewReplacer(oldGroup, "", oldDecimal, decimal).Replace(cell)
	})}
	read := func(b box) []valuation.CashFlow {
		a := &answers{p: p, c: &valuation.Case{Scheme: *scheme}, echoes: make([]echo, len(form.Fields)+1)}
		if a.readPaste(b); a.failed() {
			return nil
		}
		return a.c.CashFlows
	}
	if was := read(pasted); was == nil || !reflect.DeepEqual(was, read(again)) {
		return nil
	}
	return &again
}
