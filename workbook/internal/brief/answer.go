package brief

import "sponsorbook/valuation"

func (t *teller) sentence() string {
	r := t.r
	position, headline := &r.Position, &r.Headline
	support := "the sponsor's support"
	if t.c.Support.Type == valuation.Conditional {
		support = "the sponsor's conditional support"
	}
	text := "On the " + string(headline.Method) + " method, " + support + " is worth " + t.say(headline.SponsorSupport)
	switch {
	case position.Shortfall == 0 && headline.SponsorSupport == 0:
		return "The fund has no shortfall, so the " + string(headline.Method) + " method puts no value on " + support +
			". Its assets exceed its provisions by " + t.say(headline.NetAssets) + "."
	case position.Shortfall == 0:
		text += ", although the fund has no shortfall today."
	default:
		text += ", which is " + Percentage(headline.SponsorSupport/position.Shortfall) +
			" of the fund's shortfall of " + t.say(position.Shortfall) + "."
	}
	if headline.Guarantee > 0 {
		text += " A guarantee adds " + t.say(headline.Guarantee) + "."
	}
	if headline.ProtectionScheme > 0 {
		text += " The protection scheme adds " + t.say(headline.ProtectionScheme) + "."
	}
	switch {
	case headline.NetAssets < 0:
		return text + " That leaves " + t.say(-headline.NetAssets) + " uncovered."
	case headline.NetAssets > 0:
		return text + " That leaves the fund net assets of " + t.say(headline.NetAssets) + "."
	}
	return text + " That covers the provisions exactly."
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
