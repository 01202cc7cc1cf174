package brief

import (
	"cmp"
	"fmt"
	"math"

	"sponsorbook/valuation"
)

func (t *teller) sentence() string {
	position, headline := &t.r.Position, &t.r.Headline
	support := "the sponsor's support"
	if t.c.Support.Type == valuation.Conditional {
		support = "the sponsor's conditional support"
	}
	said := t.c.Scheme.Say(headline.SponsorSupport, position.Shortfall, headline.Guarantee,
		headline.ProtectionScheme, math.Abs(headline.NetAssets))
	worth, shortfall, guarantee, protection, net := said[0], said[1], said[2], said[3], said[4]
	text := "On the " + string(headline.Method) + " method, " + support + " is worth " + worth
	switch {
	case position.Shortfall == 0 && headline.SponsorSupport == 0:
		return "The fund has no shortfall, so the " + string(headline.Method) + " method puts no value on " +
			support + ". Its assets exceed its provisions by " + net + "."
	case position.Shortfall == 0:
		text += ", although the fund has no shortfall today."
	default:
		text += ", which is " + Percentage(headline.SponsorSupport/position.Shortfall) +
			" of the fund's shortfall of " + shortfall + "."
	}
	if headline.Guarantee > 0 {
		text += " A guarantee adds " + guarantee + "."
	}
	if headline.ProtectionScheme > 0 {
		text += " The protection scheme adds " + protection + "."
	}
	switch {
	case headline.NetAssets < 0:
		return text + " That leaves " + net + " uncovered."
	case headline.NetAssets > 0:
		return text + " That leaves the fund net assets of " + net + "."
	}
	return text + " That covers the provisions exactly."
}

// restsOn names the sponsor and the few inputs that matter most.
func (t *teller) restsOn() string {
	a, p, s := &t.r.Simplified.Pool.Accounts, &t.r.Position, &t.r.Simplified
	who := cmp.Or(t.c.Sponsor.Name, "The sponsor") + " has"
	if others := len(s.Employers) - 1; others > 0 {
		who = cmp.Or(t.c.Sponsor.Name, "The sponsor") + " and " + Plural(others, "other employer") + " together have"
	}
	said := t.c.Scheme.Say(a.Income, a.Service, a.NetAssets)
	text := fmt.Sprintf("%s mean EBITDA of %s, yearly interest, rent and contributions of %s, and net "+
		"assets of %s.", who, said[0], said[1], said[2])
	switch n := len(s.Guarantors); {
	case n == 1:
		text += " " + SponsorName(t.c, s.Guarantors[0].Sponsor) + " gives a guarantee, taken to fail independently, " +
			"which flatters a parent that lives on the sponsor."
	case n > 1:
		text += " The " + Plural(n, "guarantor") + " are taken to fail independently, which flatters a parent that " +
			"lives on the sponsor."
	}
	rate := valuation.Grouped(100*p.DiscountRate, 2) + "%"
	if t.c.Liabilities.Revalue {
		text += " The provisions are revalued to a risk-free " + rate
	} else {
		text += " The provisions are at " + rate
	}
	switch {
	case p.Modelled:
		return text + "; the benefits are modelled from a duration of " +
			valuation.Grouped(*t.c.Liabilities.Duration, 1) + " years."
	case p.Duration > 0:
		return text + ", with a duration of " + valuation.Grouped(p.Duration, 1) + " years."
	}
	return text + "."
}

func (t *teller) supportLabel() string {
	switch t.c.Support.Type {
	case valuation.Conditional:
		return "Sponsor support (conditional)"
	case valuation.Limited:
		return "Sponsor support (limited)"
	default:
		return "Sponsor support"
	}
}

// basesWords must stand beside figures from several methods.
func (t *teller) basesWords() string {
	if t.r.ClosedForm == nil || t.c.Credit.Basis.Historical() {
		return "Default probabilities are historical, not market-consistent: market prices imply much larger losses."
	}
	return "The simplified method uses historical default rates. For the others: " + t.basisWords()
}

// basisWords must stand beside every figure that uses the default basis.
func (t *teller) basisWords() string {
	switch basis := t.c.Credit.Basis; {
	case basis.Historical():
		return "Default probabilities are historical (the " + string(basis) +
			" basis), not market-consistent: market prices imply much larger losses."
	case basis == valuation.SpreadBasis:
		return "Default probabilities are implied by the credit spread, so they are market-consistent."
	}
	return "Default probabilities are the IORP's own estimate."
}
