package brief

import (
	"cmp"
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// answer is the headline value in a few sentences.
func (t *teller) answer() string {
	position, headline := &t.r.Position, &t.r.Headline
	said := t.money(headline.SponsorSupport, position.Shortfall, headline.Guarantee, headline.ProtectionScheme,
		math.Abs(headline.NetAssets))
	method, worth, net := say.Choice("method", headline.Method), say.Named("worth", said[0]), say.Named("net", said[4])
	forms := plainSupport
	if t.c.Support.Type == valuation.Conditional {
		forms = conditionalSupport
	}
	var all []say.Message
	switch {
	case position.Shortfall == 0 && headline.SponsorSupport == 0:
		return t.Words(forms.worthless, method, net)
	case position.Shortfall == 0:
		all = append(all, forms.withoutShortfall.With(method, worth))
	default:
		all = append(all, forms.ofShortfall.With(method, worth, say.Named("shortfall", said[1]),
			say.Share("share", headline.SponsorSupport/position.Shortfall)))
	}
	if headline.Guarantee > 0 {
		all = append(all, guaranteeAdds.With(say.Named("amount", said[2])))
	}
	if headline.ProtectionScheme > 0 {
		all = append(all, protectionAdds.With(say.Named("amount", said[3])))
	}
	switch {
	case headline.NetAssets < 0:
		all = append(all, leavesUncovered.With(net))
	case headline.NetAssets > 0:
		all = append(all, leavesNetAssets.With(net))
	default:
		all = append(all, coversExactly.With())
	}
	return t.paragraph(all...)
}

// restsOn names the sponsor and the few inputs that matter most.
func (t *teller) restsOn() string {
	return t.paragraph(t.sponsorsAccounts(), t.guarantors(), t.provisionsBasis())
}

func (t *teller) sponsorsAccounts() say.Message {
	a := &t.r.Simplified.Pool.Accounts
	said := t.money(a.Income, a.Service, a.NetAssets)
	about := []say.Arg{say.Text("sponsor", cmp.Or(t.c.Sponsor.Name, t.Words(theSponsor))),
		say.Named("income", said[0]), say.Named("service", said[1]), say.Named("net", said[2])}
	if others := len(t.r.Simplified.Employers) - 1; others > 0 {
		return accountsOfSeveral.With(about...).With(say.Count("count", others))
	}
	return accountsOfOne.With(about...)
}

func (t *teller) guarantors() say.Message {
	switch all := t.r.Simplified.Guarantors; len(all) {
	case 0:
		return say.Message{}
	case 1:
		return oneGuarantor.With(say.Text("name", SponsorName(t.Printer, t.c, all[0].Sponsor)))
	default:
		return severalGuarantors.With(say.Count("count", len(all)))
	}
}

func (t *teller) provisionsBasis() say.Message {
	p, forms := &t.r.Position, atOwnRate
	if t.c.Liabilities.Revalue {
		forms = atRiskFreeRate
	}
	rate := say.Percent("rate", p.DiscountRate, 2)
	switch {
	case p.Modelled:
		return forms.modelled.With(rate, say.Fixed("years", *t.c.Liabilities.Duration, 1))
	case p.Duration > 0:
		return forms.withDuration.With(rate, say.Fixed("years", p.Duration, 1))
	}
	return forms.alone.With(rate)
}

func (t *teller) supportLabel() string {
	switch t.c.Support.Type {
	case valuation.Conditional:
		return t.Words(conditionalLabel)
	case valuation.Limited:
		return t.Words(limitedLabel)
	default:
		return t.Words(supportLabel)
	}
}

// basesCaveat says where the default probabilities come from, for a table with figures from several methods.
// The simplified method's are always historical, whatever the basis of the others.
func (t *teller) basesCaveat() string {
	if t.r.ClosedForm == nil || t.c.Credit.Basis.Historical() {
		return t.Words(allHistorical)
	}
	return t.Words(simplifiedHistorical, say.Named("basis", t.basisCaveat()))
}

// basisCaveat says whether the chosen default basis is market-consistent. The papers ask for that
// beside every figure that uses it.
func (t *teller) basisCaveat() say.Message {
	switch basis := t.c.Credit.Basis; {
	case basis.Historical():
		return historicalBasis.With(say.Choice("basis", basis))
	case basis == valuation.SpreadBasis:
		return spreadBasis.With()
	}
	return ownBasis.With()
}
