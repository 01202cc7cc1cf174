package brief

import (
	"cmp"
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// answer is the headline value in a few sentences.
func (d *describer) answer() string {
	position, headline := &d.r.Position, &d.r.Headline
	said := d.money(headline.SponsorSupport, position.Shortfall, headline.Guarantee, headline.ProtectionScheme,
		math.Abs(headline.NetAssets))
	method, worth, net := say.Choice("method", headline.Method), say.Named("worth", said[0]), say.Named("net", said[4])
	forms := plainSupport
	if d.c.Support.Type == valuation.Conditional {
		forms = conditionalSupport
	}
	var all []say.Message
	switch {
	case position.Shortfall == 0 && headline.SponsorSupport == 0:
		return d.Words(forms.worthless, method, net)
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
	return d.paragraph(all...)
}

// restsOn names the sponsor and the few inputs that matter most.
func (d *describer) restsOn() string {
	return d.paragraph(d.sponsorsAccounts(), d.guarantors(), d.provisionsBasis())
}

func (d *describer) sponsorsAccounts() say.Message {
	a := &d.r.Simplified.Pool.Accounts
	said := d.money(a.Income, a.Service, a.NetAssets)
	about := []say.Arg{say.Text("sponsor", cmp.Or(d.c.Sponsor.Name, d.Words(theSponsor))),
		say.Named("income", said[0]), say.Named("service", said[1]), say.Named("net", said[2])}
	if others := len(d.r.Simplified.Employers) - 1; others > 0 {
		return accountsOfSeveral.With(about...).With(say.Count("count", others))
	}
	return accountsOfOne.With(about...)
}

func (d *describer) guarantors() say.Message {
	switch all := d.r.Simplified.Guarantors; len(all) {
	case 0:
		return say.Message{}
	case 1:
		return oneGuarantor.With(say.Text("name", SponsorName(d.Printer, d.c, all[0].Sponsor)))
	default:
		return severalGuarantors.With(say.Count("count", len(all)))
	}
}

func (d *describer) provisionsBasis() say.Message {
	p, forms := &d.r.Position, atOwnRate
	if d.c.Liabilities.Revalue {
		forms = atRiskFreeRate
	}
	rate := say.Percent("rate", p.DiscountRate, 2)
	switch {
	case p.Modelled:
		return forms.modelled.With(rate, say.Fixed("years", *d.c.Liabilities.Duration, 1))
	case p.Duration > 0:
		return forms.withDuration.With(rate, say.Fixed("years", p.Duration, 1))
	}
	return forms.alone.With(rate)
}

func (d *describer) supportLabel() string {
	switch d.c.Support.Type {
	case valuation.Conditional:
		return d.Words(conditionalLabel)
	case valuation.Limited:
		return d.Words(limitedLabel)
	default:
		return d.Words(supportLabel)
	}
}

// basesCaveat says where the default probabilities come from, for a table with figures from several methods.
// The simplified method's are always historical, whatever the basis of the others.
func (d *describer) basesCaveat() string {
	if d.r.ClosedForm == nil || d.c.Credit.Basis.Historical() {
		return d.Words(allHistorical)
	}
	return d.Words(simplifiedHistorical, say.Named("basis", d.basisCaveat()))
}

// basisCaveat says whether the chosen default basis is market-consistent. The papers ask for that
// beside every figure that uses it.
func (d *describer) basisCaveat() say.Message {
	switch basis := d.c.Credit.Basis; {
	case basis.Historical():
		return historicalBasis.With(say.Choice("basis", basis))
	case basis == valuation.SpreadBasis:
		return spreadBasis.With()
	}
	return ownBasis.With()
}
