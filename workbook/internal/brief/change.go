package brief

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/record"
)

// movement is the three things that can be said of a share.
type movement struct{ falls, rises, stays *say.Wording }

// fromAndTo gives a second decimal if it takes that to show the change. It is false if even that does not.
func fromAndTo(from, to float64) (was, now say.Arg, shows bool) {
	was, now = say.Share("from", from), say.Share("to", to)
	if say.English.Value(was) == say.English.Value(now) {
		was, now = say.Percent("from", from, 2), say.Percent("to", to, 2)
	}
	return was, now, say.English.Value(was) != say.English.Value(now)
}

func (m movement) between(from, to float64) say.Message {
	was, now, shows := fromAndTo(from, to)
	switch {
	case !shows:
		return m.stays.With(say.Share("to", to))
	case to < from:
		return m.falls.With(was, now)
	}
	return m.rises.With(was, now)
}

// changeTo leads with what members would get if the sponsor failed, and how likely that is. Then it names each
// other figure that got worse. Both results must be in the same units.
func (t *teller) changeTo(r *valuation.Result) say.Message {
	was, now := &t.r.Members, &r.Members
	return say.Join(insolvencyMoves.between(was.Insolvency.Today, now.Insolvency.Today),
		failureMoves.between(was.TenYearFailureProbability, now.TenYearFailureProbability), t.worse(r))
}

func (t *teller) worse(r *valuation.Result) say.Message {
	var all []say.Message
	share := func(falls *say.Wording, from, to float64) {
		if was, now, shows := fromAndTo(from, to); shows && to < from {
			all = append(all, falls.With(was, now))
		}
	}
	amount := func(w *say.Wording, from, to float64) {
		if said := t.money(from, to); t.Say(said[0]) != t.Say(said[1]) {
			all = append(all, w.With(say.Named("from", said[0]), say.Named("to", said[1])))
		}
	}
	was, now := &t.r.Members, &r.Members
	if was.InsolvencyAfterStress != nil && now.InsolvencyAfterStress != nil {
		share(stressedFalls, was.InsolvencyAfterStress.Today, now.InsolvencyAfterStress.Today)
	}
	if was.Security != nil && now.Security != nil {
		share(securityFalls, was.Security.WithoutProtection, now.Security.WithoutProtection)
	}
	if r.Position.Shortfall > t.r.Position.Shortfall {
		amount(shortfallGrows, t.r.Position.Shortfall, r.Position.Shortfall)
	}
	if now.AffordableContribution < was.AffordableContribution && r.Covenant == nil {
		amount(affordableFalls, was.AffordableContribution, now.AffordableContribution)
	}
	if t.r.Covenant != nil && r.Covenant != nil && r.Covenant.Headroom < t.r.Covenant.Headroom {
		amount(headroomFalls, t.r.Covenant.Headroom, r.Covenant.Headroom)
	}
	return say.Join(all...)
}

// Changed says in a paragraph what a comparison found.
func Changed(p *say.Printer, c *record.Comparison) string {
	t := &teller{p, &c.After.Return.Case, c.Earlier}
	all := []say.Message{t.changeTo(c.After.Result), t.windUpCaveat()}
	// The step to name is the one that does most in the direction of the whole change.
	largest := func(w *say.Wording, of func(whatif.Figures) float64) bool {
		whole := of(c.Comparison.After) - of(c.Comparison.Before)
		step := slices.MaxFunc(c.Steps, func(a, b whatif.Step) int {
			return cmp.Compare(whole*of(a.Figures), whole*of(b.Figures))
		})
		if math.Abs(whole) > 1e-9 {
			all = append(all, w.With(say.Named("step", hidden.Get(step))))
		}
		return math.Abs(whole) > 1e-9
	}
	moved := largest(largestStep, func(f whatif.Figures) float64 { return f.Insolvency })
	moved = largest(largestFailureStep, func(f whatif.Figures) float64 { return f.Failure }) || moved
	if c.HasHeadroom {
		if from, to := c.Comparison.Before.Headroom, c.Comparison.After.Headroom; to > from {
			said := t.money(from, to)
			all = append(all, headroomRises.With(say.Named("from", said[0]), say.Named("to", said[1])))
		}
		moved = largest(largestHeadroomStep, func(f whatif.Figures) float64 { return f.Headroom }) || moved
	}
	if !moved && len(c.Differences) > 0 {
		all = append(all, inputsDiffer.With(say.Count("count", len(c.Differences))))
	}
	if c.Hedged && c.Steps[0].Shortfall != 0 {
		all = append(all, hedgeInAssets.With())
	}
	return t.paragraph(all...)
}

// StepColumn is one of the figures that a comparison follows.
type StepColumn struct {
	Heading string
	IsShare bool
	Of      func(*whatif.Figures) float64
}

// StepColumns are those that both sides have, the members' first.
func StepColumns(p *say.Printer, c *whatif.Comparison) []StepColumn {
	all := []StepColumn{
		{p.Words(MembersGet), true, func(f *whatif.Figures) float64 { return f.Insolvency }},
		{p.Words(TenYearChance), true, func(f *whatif.Figures) float64 { return f.Failure }},
		{p.Words(shortfallLabel), false, func(f *whatif.Figures) float64 { return f.Shortfall }},
		{p.Words(supportHeading), false, func(f *whatif.Figures) float64 { return f.SponsorSupport }},
		{p.Words(netAssetsHeading), false, func(f *whatif.Figures) float64 { return f.NetAssets }},
	}
	if c.HasSecurity {
		all = append(all, StepColumn{p.Words(securityLabel), true,
			func(f *whatif.Figures) float64 { return f.Security }})
	}
	if c.HasHeadroom {
		all = append(all, StepColumn{p.Words(headroomLabel), false,
			func(f *whatif.Figures) float64 { return f.Headroom }})
	}
	return all
}

// StepTable is the comparison as text: a header, the figures before, each step, and the figures after.
func StepTable(p *say.Printer, c *record.Comparison, decimals int) [][]string {
	columns := StepColumns(p, c.Comparison)
	rows := [][]string{{UnitName(&c.After.Return.Case.Scheme)}}
	for _, column := range columns {
		rows[0] = append(rows[0], column.Heading)
	}
	line := func(name say.Message, f *whatif.Figures) {
		row := []string{say.Capitalised(p.Say(name))}
		for _, column := range columns {
			if column.IsShare {
				row = append(row, p.Value(say.Percent("", column.Of(f), 2)))
			} else {
				row = append(row, p.Value(say.Fixed("", column.Of(f), decimals)))
			}
		}
		rows = append(rows, row)
	}
	line(beforeLabel.With(), &c.Comparison.Before)
	for k := range c.Steps {
		line(hidden.Get(c.Steps[k]), &c.Steps[k].Figures)
	}
	line(afterLabel.With(), &c.Comparison.After)
	return rows
}
