package brief

import (
	"math"

	"sponsorbook/internal/say"
)

func (t *teller) paysToday() say.Message {
	paid := t.r.Simplified.Pool.Accounts.DeficitContributions
	if paid == 0 && len(t.c.CashFlows) > 0 {
		paid = t.c.CashFlows[0].AgreedContributions
	}
	switch {
	case paid > 0:
		return paysAYear.With(t.roughly("amount", paid))
	case t.r.Position.Shortfall > 0:
		return paysNothing.With()
	}
	return say.Message{}
}

// repair is the covenant tests' two sentences if they run, and else the rougher affordable plan.
func (t *teller) repair() say.Message {
	if t.r.Covenant != nil {
		return t.inBrief()
	}
	m := &t.r.Members
	amount := t.about("amount", m.AffordableContribution)
	switch short := t.r.Position.Shortfall > 0; {
	case m.AffordableContribution == 0 && short:
		return cannotRepay.With()
	case m.AffordableContribution == 0:
		return couldNotRepay.With()
	case !short:
		return couldRepay.With(amount)
	case m.YearsToRepay == nil:
		return neverClears.With(amount)
	}
	return clearsIn.With(amount,
		say.Count("count", max(1, int(math.Ceil(*m.YearsToRepay-0.05)))))
}
