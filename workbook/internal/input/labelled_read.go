package input

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
)

// readLabelled goes in the table's order, so Currency and Units are known before any amount.
func (r *reader) readLabelled(found []scan.Labelled, settings []Setting) {
	for k := range schema.Inputs {
		in, source := schema.Inputs[k], &r.Sources[k]
		var setting *Setting
		for n := range settings {
			if settings[n].position == k {
				setting = &settings[n]
			}
		}
		reported := len(r.Findings)
		v, o := r.agreedValue(k, found)
		if typed, was := v, o; setting != nil {
			r.Findings, source.Flag = r.Findings[:reported], setting.flag // the cell plays no part
			v, o = r.settingValue(in, setting)
			if in == valuation.InDiscountRate && was == meaning.Given && typed != v &&
				r.Case.Liabilities.TechnicalProvisions != nil {
				r.Add(provisionsNotMoved, finding.At(source.Sheet, source.Cell.Address))
			}
			if (in == valuation.InUnits || in.Kind == valuation.CurrencyKind) && was == meaning.Given && typed != v {
				r.Add(notConverted, finding.At(source.Sheet, source.Cell.Address), say.Label("label", in.Label),
					say.Choice("text", typed.Text))
			}
		} else if in == valuation.InUnits && o == meaning.Given {
			r.CheckUnit(meaning.LabelOf(in), finding.At(source.Sheet, source.Cell.Address),
				meaning.Unit{Currency: meaning.UnitOf(source.Cell.Text).Currency}, "", false)
		}
		r.store(in, r.Case.Holder(), valuation.Place{}, v, o)
		if o == meaning.Blank && setting == nil && (in == valuation.InUnits || in == valuation.InCurrency) {
			r.adoptStated(in, found)
		}
		if o == meaning.Blank && in.Required {
			r.refuseAt(in.Place(), required.With(say.Label("label", in.Label)))
		}
	}
}

// agreedValue reads every cell beside the input's label; those with values must agree.
func (r *reader) agreedValue(position int, found []scan.Labelled) (agreed valuation.Entry, result meaning.Reading) {
	in, source := schema.Inputs[position], &r.Sources[position]
	for n := range found {
		e := &found[n]
		if e.Position != position {
			continue
		}
		if r.Watcher != nil {
			r.Watcher.Entries = append(r.Watcher.Entries, scan.WatchedEntry{Label: in.Label, Sheet: e.Sheet,
				Cell: e.Stored})
		}
		if e.Hidden && !meaning.IsBlank(&e.Cell) && slices.ContainsFunc(found, func(l scan.Labelled) bool {
			return l.Position == position && !l.Hidden && !meaning.IsBlank(&l.Cell)
		}) {
			r.Findings = slices.DeleteFunc(r.Findings,
				func(f finding.Located) bool { return f.Location == e.Location() })
			r.WarnOfHiddenTwin(e.Location(), in.Label)
			continue
		}
		v, o := r.Checked(in, &e.Field)
		if o != meaning.Blank && in.Kind == valuation.AmountKind {
			r.CheckUnit(meaning.LabelOf(in), finding.At(e.Sheet, e.LabelAt), e.Unit, r.UnitsOf(&e.Field), true)
		}
		switch {
		case result == meaning.Blank && (o != meaning.Blank || source.Sheet == ""):
			*source, agreed, result = Source{Sheet: e.Sheet, Cell: e.Cell, Typed: o != meaning.Blank}, v, o
		case result == meaning.Given && o == meaning.Given && v != agreed:
			r.Add(twoValues, e.Location(), say.Label("label", in.Label), say.Quoted("display", schema.Display(in.Kind,
				v)), say.Quoted("agreed", schema.Display(in.Kind, agreed)),
				say.Text("address", finding.At(source.Sheet, source.Cell.Address).String()))
		}
	}
	return agreed, result
}

// store puts a value in the case. An unreadable one is stood in for, so that
// the checks that follow do not also call it missing.
func (r *reader) store(in *valuation.Input, h valuation.Holder, at valuation.Place, v valuation.Entry,
	o meaning.Reading) {
	if o == meaning.Given {
		in.Set(h, v)
	}
	if o != meaning.Unreadable {
		return
	}
	at.Input = in.Label
	r.Reported[at] = true
	if current, _ := in.Get(h); in.Kind.Numeric() && current.Number == 0 {
		in.Set(h, valuation.Entry{Number: 1e-9})
	}
}
