package whatif

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Deal makes both sides of an entry in the principal sponsor's accounts. It moves only the inputs that are given.
type Deal string

// The deals.
const (
	Dividend  Deal = "Dividend"
	Borrowing Deal = "Borrowing"
	Earnings  Deal = "Earnings"
)

// Change is the one that the deal's lines must have.
func (d Deal) Change() Change {
	if d == Earnings {
		return ChangeBy
	}
	return Add
}

// transact makes a deal. It returns its effect on the figure that it moves most directly, and the cash paid out.
func (l *Line) transact(c *valuation.Case) (effect Effect, paidOut float64, err error) {
	s, x := &c.Sponsor, l.Value.Number
	var profit float64
	switch l.Deal {
	case Dividend:
		effect, paidOut = moved(&s.NetAssets, -x), x
		addIfGiven(c.Support.TotalAssets, -x)
	case Borrowing:
		if s.InterestRate == nil {
			return effect, 0, refuse(borrowingNeedsRate)
		}
		if c.Support.TotalAssets != nil {
			*c.Support.TotalAssets += x
			c.Support.SecuredDebt = new(*cmp.Or(c.Support.SecuredDebt, new(0.0)) + x)
		}
		interest, _ := valuation.InInterestPaid.InForce(c.Holder())
		s.Interest, profit, paidOut = &interest.Number, -x**s.InterestRate, -x
		effect = moved(s.Interest, -profit)
	case Earnings:
		profit = x * math.Abs(s.EBITDA)
		effect = moved(&s.EBITDA, profit)
		for _, earlier := range []*float64{s.EBITDAPrevious, s.EBITDATwoYears} {
			if earlier != nil {
				*earlier += x * math.Abs(*earlier)
			}
		}
	}
	addIfGiven(c.Support.ExpectedCashFlow, profit)
	addIfGiven(c.Covenant.ProfitBeforeTax, profit)
	addIfGiven(c.Covenant.FreeCashFlow, profit)
	for t := range c.CashFlows {
		addIfGiven(c.CashFlows[t].FreeCashFlow, profit)
	}
	return effect, paidOut, nil
}

// settleDeals follows the last line. Dividends that borrowing does not pay for, and repayments, come out of the
// sponsor's cash.
func (o *Outcome) settleDeals(c *valuation.Case, paidOut float64) error {
	if !slices.ContainsFunc(o.Lines, func(l Line) bool { return l.Deal != "" }) {
		return nil
	}
	for _, in := range []*valuation.Input{valuation.InTotalAssets, valuation.InSecuredDebt, valuation.InInterestPaid} {
		if v, given := in.Get(c.Holder()); given && v.Number < 0 && !in.Range.Contains(v.Number) {
			return refuse(outOfRange, say.Label("label", in.Label), say.Number("value", say.Significant(v.Number, 8)),
				say.Named("range", meta.Range(in.Range).Words()))
		}
	}
	cash := &c.Covenant.LiquidAssets
	wording, line := dividendUnfunded, slices.IndexFunc(o.Lines, func(l Line) bool { return l.Deal == Dividend })
	if line < 0 {
		wording = repaymentUnfunded
		line = slices.IndexFunc(o.Lines, func(l Line) bool { return l.Deal == Borrowing && l.Value.Number < 0 })
	}
	if unfunded := paidOut - *cash; unfunded > 1e-9*paidOut && line >= 0 && c.Covenant.ReliabilityPeriod != nil {
		o.note(line, wording, say.Text("name", o.Name),
			say.Named("amount", say.Money(c.Scheme.Currency, c.Scheme.Units.Size(), unfunded)[0]))
	}
	*cash = max(min(0, *cash), *cash-max(0, paidOut))
	return nil
}

func moved(figure *float64, by float64) Effect {
	before := *figure
	*figure += by
	return Effect{&valuation.Entry{Number: before}, &valuation.Entry{Number: *figure}}
}

func addIfGiven(figure *float64, by float64) {
	if figure != nil {
		*figure += by
	}
}
