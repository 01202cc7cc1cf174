package input

import (
	"slices"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
)

// readLabelled goes in the table's order, so Currency and Units are known before any amount.
func (r *reader) readLabelled(found []labelled, settings []Setting) {
	for k := range inputs.All {
		in, source := inputs.All[k], &r.Sources[k]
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
			if in == valuation.InDiscountRate && was == given && typed != v &&
				r.Case.Liabilities.TechnicalProvisions != nil {
				r.Add(provisionsNotMoved, finding.At(source.Sheet, source.Cell.Address))
			}
			if (in == valuation.InUnits || in.Kind == valuation.CurrencyKind) && was == given && typed != v {
				r.Add(notConverted, finding.At(source.Sheet, source.Cell.Address), say.Label("label", in.Label),
					say.Choice("text", typed.Text))
			}
		} else if in == valuation.InUnits && o == given {
			r.checkUnit(labelOf(in), finding.At(source.Sheet, source.Cell.Address),
				unit{currency: unitOf(source.Cell.Text).currency}, "", false)
		}
		r.store(in, r.Case.Holder(), valuation.Place{}, v, o)
		if o == blank && in.Required {
			r.refuseAt(in.Place(), required.With(say.Label("label", in.Label)))
		}
	}
}

// agreedValue reads every cell beside the input's label; those with values must agree.
func (r *reader) agreedValue(position int, found []labelled) (agreed valuation.Entry, result outcome) {
	in, source := inputs.All[position], &r.Sources[position]
	for n := range found {
		e := &found[n]
		if e.position != position {
			continue
		}
		if r.watched != nil {
			r.watched.Entries = append(r.watched.Entries, WatchedEntry{in.Label, e.sheet, e.stored})
		}
		if e.hidden && !isBlank(&e.cell) && slices.ContainsFunc(found, func(l labelled) bool {
			return l.position == position && !l.hidden && !isBlank(&l.cell)
		}) {
			r.Findings = slices.DeleteFunc(r.Findings,
				func(f finding.Finding) bool { return f.Location == e.location() })
			r.warnOfHiddenTwin(e.location(), in.Label)
			continue
		}
		v, o := r.checked(in, &e.entry)
		if o != blank && in.Kind == valuation.AmountKind {
			r.checkUnit(labelOf(in), finding.At(e.sheet, e.labelAt), e.unit, r.unitsOf(&e.entry), true)
		}
		switch {
		case result == blank && (o != blank || source.Sheet == ""):
			*source, agreed, result = Source{Sheet: e.sheet, Cell: e.cell, Typed: o != blank}, v, o
		case result == given && o == given && v != agreed:
			r.Add(twoValues, e.location(), say.Label("label", in.Label), say.Quoted("display", inputs.Display(in.Kind,
				v)), say.Quoted("agreed", inputs.Display(in.Kind, agreed)),
				say.Text("address", finding.At(source.Sheet, source.Cell.Address).String()))
		}
	}
	return agreed, result
}

// store puts a value in the case. An unreadable one is stood in for, so that
// the checks that follow do not also call it missing.
func (r *reader) store(in *valuation.Input, h valuation.Holder, at valuation.Place, v valuation.Entry, o outcome) {
	if o == given {
		in.Set(h, v)
	}
	if o != unreadable {
		return
	}
	at.Input = in.Label
	r.reported[at] = true
	if current, _ := in.Get(h); in.Kind.Numeric() && current.Number == 0 {
		in.Set(h, valuation.Entry{Number: 1e-9})
	}
}
