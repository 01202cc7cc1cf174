package whatif

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"strconv"

	"sponsorbook/internal/meta"
	"sponsorbook/valuation"
)

// Difference is an input that is not the same in both cases.
type Difference struct {
	// Input is nil for the published curve and the parameter tables, which Of then names.
	Input *valuation.Input
	// Of is the year or the other sponsor, if the input is of one.
	Of, Step string
	Effect

	step meta.Step
}

func differences(before, after *valuation.Case) (all []Difference) {
	compare := func(inputs []*valuation.Input, of string, was, now *valuation.Holder) {
		for _, in := range inputs {
			d := Difference{Input: in, Of: of, step: stepOf(in), Effect: Effect{entryOf(in, was), entryOf(in, now)}}
			if in.Scope == valuation.OfSponsor && of != "" {
				d.step = meta.Terms
			}
			// Of a sponsor that comes or goes, only what it has is worth listing.
			bare := (was == nil || now == nil) && *cmp.Or(d.Before, d.After, new(valuation.Entry)) == valuation.Entry{}
			if !same(d.Before, d.After) && !bare {
				all = append(all, d)
			}
		}
	}
	compare(valuation.Inputs(), "", new(before.Holder()), new(after.Holder()))
	left := slices.Clone(before.OtherSponsors)
	for k := range after.OtherSponsors {
		s := &after.OtherSponsors[k]
		var was *valuation.Holder
		if n := slices.IndexFunc(left, func(old valuation.Sponsor) bool { return old.Name == s.Name }); n >= 0 {
			was = &valuation.Holder{Sponsor: new(left[n])}
			left = slices.Delete(left, n, n+1)
		}
		compare(valuation.SponsorInputs(), cmp.Or(s.Name, "another sponsor"), was, &valuation.Holder{Sponsor: s})
	}
	for k := range left {
		compare(valuation.SponsorInputs(), cmp.Or(left[k].Name, "another sponsor"),
			&valuation.Holder{Sponsor: &left[k]}, nil)
	}
	for t := range max(len(before.CashFlows), len(after.CashFlows)) {
		compare(valuation.CashFlowInputs(), "year "+strconv.Itoa(t+1), new(yearOf(before, t)), new(yearOf(after, t)))
	}
	if !slices.Equal(before.Curve, after.Curve) {
		all = append(all, Difference{Of: "the published curve", step: meta.Rates})
	}
	if !reflect.DeepEqual(before.Parameters, after.Parameters) {
		all = append(all, Difference{Of: "the parameter tables", step: meta.Rest})
	}
	for k := range all {
		all[k].Step = stepNames[all[k].step].Text
	}
	return all
}

func entryOf(in *valuation.Input, h *valuation.Holder) *valuation.Entry {
	if h == nil {
		return nil
	}
	if v, given := in.Get(*h); given {
		return &v
	}
	return nil
}

// same allows for the rounding of a change of units.
func same(a, b *valuation.Entry) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Text == b.Text && a.Date.Equal(b.Date) && math.Abs(a.Number-b.Number) <= 1e-12*math.Abs(a.Number)
}
