package brief

import (
	"math"

	"sponsorbook/internal/say"
)

func (d *describer) paysToday() say.Message {
	paid := d.r.Simplified.Pool.Accounts.DeficitContributions
	if paid == 0 && len(d.c.CashFlows) > 0 {
		paid = d.c.CashFlows[0].AgreedContributions
	}
	switch {
	case paid > 0:
		return paysAYear.With(d.toThreeFigures("amount", paid))
	case d.r.Position.Shortfall > 0:
		return paysNothing.With()
	}
	return say.Message{}
}

// repair is the covenant tests' two sentences if they run, and else the rougher affordable plan.
func (d *describer) repair() say.Message {
	if d.r.Covenant != nil {
		return d.inBrief()
	}
	m := &d.r.Members
	amount := d.toTwoFigures("amount", m.AffordableContribution)
	switch short := d.r.Position.Shortfall > 0; {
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
