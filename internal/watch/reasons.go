package watch

import (
	"cmp"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Reasons words the triggers, each with its figures.
func (v *Verdict) Reasons() say.Message {
	var all []say.Message
	for _, sign := range v.Triggers().List() {
		all = append(all, v.reason(sign))
	}
	return say.Join(all...)
}

func (v *Verdict) reason(sign Sign) say.Message {
	was, now := v.Previous, v.Latest
	switch sign {
	case NetAssetsFell:
		return v.amounts(netAssetsFell, was.NetAssets, now.NetAssets)
	case EarningsFell:
		return v.amounts(earningsFell, was.EBITDA, now.EBITDA)
	case FundingFell:
		return v.funding(fundingFell)
	case FailureDoubled:
		return failureRose.With(say.Percent("from", was.Failure, 2), say.Percent("to", now.Failure, 2))
	case RatingFell:
		return ratingFell.With(say.Text("from", was.Rating().String()), say.Text("to", now.Rating().String()))
	case SecuredDebtRose:
		return v.amounts(securedDebtRose, was.SecuredDebt, now.SecuredDebt)
	case WeakEmployer:
		return weakEmployer.With(say.Percent("chance", now.Failure, 1))
	case PlanFallsShort:
		return planFallsShort.With(now.amount("amount", now.Unfunded))
	default:
		return noHeadroom.With(now.amount("amount", -now.Headroom))
	}
}

// Question is a query as it is put to the fund, and the input that it concerns.
type Question struct {
	Input *valuation.Input
	say.Message
}

// QueriedInputs are all that a [Question] may concern.
var QueriedInputs = [...]*valuation.Input{valuation.InFinancialAssets, valuation.InTechnicalProvisions,
	valuation.InNetAssets, valuation.InEBITDA, valuation.InCreditRating, valuation.InWindUpCost,
	valuation.InTotalAssets,
	valuation.InDeficitContributions, valuation.InStrengthOverride, valuation.InDefaultBasis, valuation.InValuationDate}

// Questions words the queries, each with both figures.
func (v *Verdict) Questions() (all []Question) {
	was, now := v.Previous, v.Latest
	ask := func(in *valuation.Input, m say.Message) { all = append(all, Question{in, m}) }
	label := func(in *valuation.Input) say.Arg { return say.QuotedLabel("label", in.Label) }
	then := say.Date("date", cmp.Or(was, now).Day.Date())
	if v.Has(SizeJumped) {
		for _, c := range v.jumped() {
			wording := sizeJumped
			if c.input == valuation.InFinancialAssets { // the figure has the fund's other assets too
				wording = assetsJumped
			}
			ask(c.input, v.amounts(wording, c.from, c.to).With(label(c.input), then))
		}
	}
	if v.Has(FundingJumped) {
		ask(valuation.InFinancialAssets, v.funding(fundingJumped).With(then))
	}
	if v.Has(AccountsUnchanged) {
		ask(valuation.InNetAssets, accountsUnchanged.With(now.amount("net", now.NetAssets),
			now.amount("earnings", now.EBITDA), say.Date("date", was.Day.Date())))
	}
	if v.Has(InputDropped) {
		for _, c := range v.dropped() {
			from := say.Text("from", was.Rating().String())
			if c.input != valuation.InCreditRating {
				from = was.amount("from", c.from)
			}
			ask(c.input, inputDropped.With(label(c.input), from, then))
		}
	}
	if in := valuation.InDefaultBasis; v.Has(OwnView) {
		if now.Override {
			in = valuation.InStrengthOverride
		}
		ask(in, ownView.With(say.QuotedLabel("label", in.Label), say.Percent("chance", now.Failure, 2)))
	}
	if v.Has(Late) {
		ask(valuation.InValuationDate, late.With(say.Date("latest", now.Day.Date()), say.Date("due", v.Due.Date())))
	}
	return all
}

func (s *Snapshot) amount(name string, x float64) say.Arg {
	return say.Named(name, say.RoundMoney(s.Currency, say.Significant(x, 3)))
}

func (v *Verdict) amounts(w *say.Wording, from, to float64) say.Message {
	return w.With(v.Previous.amount("from", from), v.Latest.amount("to", to))
}

func (v *Verdict) funding(w *say.Wording) say.Message {
	return w.With(say.Share("from", v.Previous.Funding()), say.Share("to", v.Latest.Funding()))
}
