package brief

import (
	"cmp"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/result"
)

// movement is the three things that can be said of a share.
type movement struct{ falls, rises, stays *say.Wording }

// fromAndTo gives a second decimal if it takes that to show the change. It is false if even that does not.
func fromAndTo(from, to float64) (was, now say.Arg, shows bool) {
	was, now = say.Share("from", from), say.Share("to", to)
	if say.English.Value(was) == say.English.Value(now) {
		was, now = say.Percent("from", shortOfAll(from), 2), say.Percent("to", shortOfAll(to), 2)
	}
	return was, now, say.English.Value(was) != say.English.Value(now)
}

// shortOfAll keeps a share below 100% from printing as that, with two decimals.
func shortOfAll(share float64) float64 {
	if result.IsWhole(share) {
		return share
	}
	return min(share, 0.9999)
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

// changeTo leads with the floor if it moves, what members might get if the sponsor failed, and how likely that is.
// Then come each other figure that got worse, the plan and the steps. Both funds must be in the same units.
func (d *describer) changeTo(changed result.Fund) say.Message {
	was, now := &d.r.Members, &changed.Result.Members
	return say.Join(d.sharesChange(changed),
		failureMoves.between(was.TenYearFailureProbability, now.TenYearFailureProbability), d.worse(changed.Result),
		d.planChange(changed), d.stepsChange(changed))
}

// sharesChange gives no share of a wind-up cost that is in doubt, and only a ceiling where the cost is not known.
func (d *describer) sharesChange(changed result.Fund) say.Message {
	if d.fund.WindUpDoubted() || changed.WindUpDoubted() {
		return sharesInDoubt.With()
	}
	was, now := &d.r.Members, &changed.Result.Members
	var floor say.Message
	if _, _, shows := fromAndTo(was.Floor.Share, now.Floor.Share); shows {
		moves := floorMoves
		if kind := changed.FloorKind(); kind == result.FundAtMost || kind == result.CostUnknown {
			moves = ceilingMoves
		}
		floor = moves.between(was.Floor.Share, now.Floor.Share)
	}
	return say.Join(floor, insolvencyMoves.between(was.Insolvency.Today, now.Insolvency.Today))
}

// worsening has the sentence for a figure that got worse. Any other figure is given with its label.
var worsening = map[*result.Figure]*say.Wording{
	result.AfterStress: stressedFalls, result.Security: securityFalls, result.Shortfall: shortfallGrows,
	result.Headroom: headroomFalls,
}

// worse names each figure that got worse by enough to show.
func (d *describer) worse(r *valuation.Result) say.Message {
	var all []say.Message
	for _, m := range result.Worsened(d.r, r) {
		was, now, shows := fromAndTo(m.From, m.To)
		if m.Kind == result.Amount {
			said := d.money(m.From, m.To)
			was, now = say.Named("from", said[0]), say.Named("to", said[1])
			shows = d.Say(said[0]) != d.Say(said[1])
		}
		if shows {
			wording := cmp.Or(worsening[m.Figure], inputMoves)
			all = append(all, wording.With(was, now, say.Text("label", d.Term("", m.Label))))
		}
	}
	return say.Join(all...)
}

// Changed says in a paragraph what a comparison found.
func Changed(p *say.Printer, c *result.Comparison) string {
	d := newDescriber(p, c.Earlier())
	all := []say.Message{d.changeTo(c.After.Fund()), newDescriber(p, c.After.Fund()).windUpCaveat()}
	moved := false
	cause := func(w *say.Wording, m result.Movement) {
		if step, changed := m.MainCause(); changed {
			all = append(all, w.With(say.Named("step", meta.Get(c.Steps[step]))))
			moved = true
		}
	}
	today, _ := c.Follow(result.Today)
	cause(largestStep, today)
	failure, _ := c.Follow(result.TenYearFailure)
	cause(largestFailureStep, failure)
	if headroom, tested := c.Follow(result.Headroom); tested {
		if headroom.After > headroom.Before {
			said := d.money(headroom.Before, headroom.After)
			all = append(all, headroomRises.With(say.Named("from", said[0]), say.Named("to", said[1])))
		}
		cause(largestHeadroomStep, headroom)
	}
	if !moved && len(c.Differences) > 0 {
		all = append(all, inputsDiffer.With(say.Count("count", len(c.Differences))))
	}
	if c.Hedged && c.Steps[0].Shortfall != 0 {
		all = append(all, hedgeInAssets.With())
	}
	return d.paragraph(all...)
}

// Watched lists the triggers and the queries of a comparison, each under its heading if it has any.
func Watched(p *say.Printer, c *result.Comparison) (all []Answer) {
	v := c.Verdict()
	if v.Triggers() != 0 {
		all = append(all, Answer{p.Words(triggersHeading), p.Say(say.Join(v.Reasons(), mostDoNotFail.With()))})
	}
	var queries []say.Message
	for _, q := range v.Questions() {
		queries = append(queries, q.Message)
	}
	if queries != nil {
		all = append(all, Answer{p.Words(queriesHeading), p.Say(say.Join(queries...))})
	}
	return all
}
