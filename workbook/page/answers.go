package page

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"
	"time"

	"sponsorbook/internal/country"
	"sponsorbook/internal/form"
	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
)

// doubt is a warning about a box, or about a cell of the workbook that the form is changing.
type doubt struct {
	at      valuation.Place
	cell    finding.Location
	message say.Message
}

// answers are the form as understood.
type answers struct {
	p *say.Printer
	c *valuation.Case
	// echoes are parallel to the boxes, and the paste's is last. elsewhere are errors at inputs that have no box.
	echoes    []echo
	elsewhere []finding.Located
	doubts    []doubt
}

func (a *answers) failed() bool {
	return len(a.elsewhere) > 0 || slices.ContainsFunc(a.echoes,
		func(e echo) bool { return e.Severity == valuation.Error })
}

// readDraft puts the form's answers into a copy of a case: a blank one, or a workbook's.
func readDraft(p *say.Printer, base *valuation.Case, d *draft) *answers {
	a := &answers{p: p.Naming(func(label string) string {
		if form.Position(label) >= 0 {
			return p.Words(thisAnswer)
		}
		return ""
	}), c: base.Clone(), echoes: make([]echo, len(form.Fields)+1)}
	blank := valuation.NewCase()
	// Country, Currency and Units come before any amount.
	for k, f := range form.Fields[:min(len(form.Fields), len(d.Boxes))] {
		log := new(finding.Log)
		v, o := meaning.NewReader(log, nil, &a.c.Scheme).Box(f.Input, d.Boxes[k].Text, say.In(d.Boxes[k].Language))
		was, had := f.Input.Get(base.Holder())
		switch {
		case o == meaning.Blank && f.Input.Required:
			a.echoes[k] = echo{Text: p.Words(pleaseAnswer), Severity: valuation.Error, Missing: true}
		case o == meaning.Blank:
			f.Input.Copy(a.c.Holder(), blank.Holder())
			a.echoes[k].Hidden = !f.Asked(a.c.Scheme.Country)
		case o == meaning.Given:
			// A box shows twelve digits, so one that agrees that far has not been changed.
			if !had || schema.TellsTyped(f.Input) || v.Text != was.Text || !v.Date.Equal(was.Date) ||
				math.Abs(v.Number-was.Number) > 1e-11*math.Abs(was.Number) {
				f.Input.Set(a.c.Holder(), v)
			}
			a.echoes[k].Text = a.understood(f.Input, v)
		}
		for _, found := range log.Findings {
			a.note(k, f.Input.Place(), found.Severity, found.Message)
		}
	}
	a.readPaste(d.Pasted)
	a.check()
	a.reviewUnused()
	if strings.TrimSpace(d.Pasted.Text) == "" {
		a.reviewDate(base)
	}
	return a
}

func (a *answers) understood(in *valuation.Input, v valuation.Entry) string {
	if in == valuation.InCountry {
		return a.p.Words(country.RulesOf(v.Text).Apply)
	}
	switch in.Kind {
	case valuation.AmountKind:
		return "= " + a.p.Say(say.RoundMoney(a.c.Scheme.Currency, say.Significant(v.Number*a.c.Scheme.Units.Size(), 9)))
	case valuation.PercentageKind:
		return "= " + a.p.Value(say.Rate("", v.Number))
	case valuation.DateKind:
		return "= " + a.p.Value(say.Date("", v.Date))
	default:
		return ""
	}
}

// note shows a finding under its box, unless that already has an error.
func (a *answers) note(box int, at valuation.Place, severity valuation.Severity, m say.Message) {
	if severity == valuation.Warning {
		a.doubts = append(a.doubts, doubt{at: at, message: m})
	}
	if severity != valuation.Note && a.echoes[box].Severity != valuation.Error {
		a.echoes[box] = echo{Text: a.p.Say(m), Severity: severity}
	}
}

// check puts the valuation's refusals in the form's own words, since theirs name inputs that it does not show.
func (a *answers) check() {
	unread := a.failed()
	for _, f := range a.c.Check() {
		k, m := form.Position(f.Input), meta.Get(f)
		switch missing := f.Code == "missing-input"; {
		case k < 0 || f.Place != form.Fields[k].Input.Place():
			if !unread {
				a.elsewhere = append(a.elsewhere, finding.Of(m, finding.Location{}))
			}
			continue
		case a.echoes[k].Severity == valuation.Error:
			continue
		case missing && form.Fields[k].Starred:
			m = pleaseAnswer.With()
		case missing:
			m = neededByAnother.With()
		case f.Code == "total-assets-too-low":
			m = totalTooLow.With()
		case form.Fields[k].Input == valuation.InCovenantLongevity:
			m = longevityTooShort.With()
		}
		a.echoes[k] = echo{Text: a.p.Say(m), Severity: valuation.Error, Missing: f.Code == "missing-input"}
	}
}

// reviewUnused warns at a box whose answer counts only together with another.
func (a *answers) reviewUnused() {
	for k, f := range form.Fields {
		in := f.Input
		switch label := say.Label("label", in.Label); {
		case !schema.DiffersFromDefault(in, a.c.Holder()):
		case in == valuation.InSupportLimit && a.c.Support.Type != valuation.Limited:
			a.note(k, in.Place(), valuation.Warning, limitUnused.With(label))
		case in.Group == valuation.InReliabilityPeriod.Group && a.c.Covenant.ReliabilityPeriod == nil:
			a.note(k, in.Place(), valuation.Warning, covenantUnused.With(label))
		}
	}
}

// reviewDate warns if a workbook's benefits would slide along with its valuation date.
func (a *answers) reviewDate(base *valuation.Case) {
	was, in := base.Scheme.ValuationDate, valuation.InValuationDate
	if !was.Equal(a.c.Scheme.ValuationDate) && hasBenefits(base.CashFlows) {
		a.note(form.Position(in.Label), in.Place(), valuation.Warning, oldProjection.With(say.Date("date", was)))
	}
}

// slipCodes are the valuation's warnings that point at a slip in one box.
var slipCodes = []string{"sizes-apart", "wind-up-doubtful", "coverage-doubtful", "provision-doubtful"}

// reviewSlips puts those warnings beside their boxes while the form is still being filled in. The answer raises
// them again, so they are not kept as doubts.
func (a *answers) reviewSlips() {
	warn := func(in *valuation.Input, m say.Message) {
		if k := form.Position(in.Label); k >= 0 && a.echoes[k].Severity == "" && !m.IsZero() {
			a.echoes[k] = echo{Text: a.p.Say(m), Severity: valuation.Warning}
		}
	}
	warn(valuation.InValuationDate, book.DateDoubt(a.c.Scheme.ValuationDate))
	if a.c.Scheme.ValuationDate.After(time.Now()) {
		warn(valuation.InValuationDate, stillToCome.With(say.Date("date", a.c.Scheme.ValuationDate)))
	}
	// These stand in for answers still to come. None of them is an amount that is compared.
	c := a.c.Clone()
	c.Scheme.Name, c.Simulation.Run, c.Support.Headline = "-", false, valuation.SimplifiedMethod
	c.Scheme.ValuationDate = cmp.Or(c.Scheme.ValuationDate, time.Now())
	c.Liabilities.DiscountRate = cmp.Or(c.Liabilities.DiscountRate, new(0.0))
	c.Sponsor.Interest = cmp.Or(c.Sponsor.Interest, new(0.0))
	r, err := valuation.Value(context.Background(), c, valuation.Options{WithoutGrid: true})
	if err != nil {
		return // what it lacks is said at its own box
	}
	for _, f := range r.Findings {
		if k := form.Position(f.Input); k >= 0 && f.Place == form.Fields[k].Input.Place() &&
			slices.Contains(slipCodes, f.Code) {
			warn(form.Fields[k].Input, meta.Get(f))
		}
	}
}
