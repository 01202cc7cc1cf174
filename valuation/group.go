package valuation

import (
	"cmp"
	"slices"
)

// sponsors are a case's sponsors sorted by role.
type sponsors struct {
	// pool is the employers' accounts added together. Group companies' accounts
	// are never added, so that nothing is geared twice.
	pool                         party
	employers, guarantors, wider []party
	// separate is true when several employers each answer for their own share.
	separate bool
}

func (c *Case) sponsors(fund *Position) *sponsors {
	principal := party{role: Employer, share: 1, rating: c.Sponsor.Rating, accounts: c.Sponsor.accounts()}
	s := &sponsors{pool: principal, employers: []party{principal}}
	others := 0.0
	for k := range c.OtherSponsors {
		other := &c.OtherSponsors[k]
		p := party{position: k + 1, role: other.Role, share: 1, willingness: 1, rating: other.Rating,
			accounts: other.accounts()}
		if other.Share != nil {
			p.share = *other.Share
		}
		p.capacity = c.Parameters.capacity(fund, &p.accounts, other.GuaranteeLimit)
		switch other.Role {
		case Employer:
			others += p.share
			s.pool.accounts.add(&p.accounts)
			s.employers = append(s.employers, p)
		case Guarantor:
			s.guarantors = append(s.guarantors, p)
		case WiderGroup:
			p.willingness = *other.Willingness
			s.wider = append(s.wider, p)
		}
	}
	s.employers[0].share = 1 - others
	s.separate = len(s.employers) > 1 && c.Support.Liability == Separate
	return s
}

func (c *Case) assessEach(parties []party, s *scenario) []Assessment {
	all := make([]Assessment, len(parties))
	for k := range parties {
		all[k] = c.assess(&parties[k], s)
	}
	return all
}

// addedSupport is stage 5 (ours): each company adds what it would pay beyond the
// support already counted, up to its capacity.
func (c *Case) addedSupport(companies []party, s *scenario, counted float64) (all []Assessment, added float64) {
	all = c.assessEach(companies, s)
	offers := make([]Offer, len(all))
	for k := range all {
		a, company := &all[k], &companies[k]
		beyond := max(0, a.Value/a.Share-counted)
		a.Capacity, a.Uncapped = company.capacity, company.willingness*beyond
		a.Uplift = company.willingness * min(beyond, a.Capacity/a.Share)
		offers[k] = Offer{Share: a.Share, PerShare: a.Uplift}
	}
	added = takeOffers(offers)
	for k := range all {
		all[k].ShareTaken = offers[k].Taken
	}
	return all, added
}

// Offer is what a company would pay for each unit of its share, and how much of the share is taken up.
type Offer struct {
	Share, PerShare, Taken float64
}

// takeOffers takes the best first, until the shares reach 100%.
func takeOffers(offers []Offer) (total float64) {
	best := make([]*Offer, len(offers))
	for k := range offers {
		best[k] = &offers[k]
	}
	slices.SortStableFunc(best, func(a, b *Offer) int { return cmp.Compare(b.PerShare, a.PerShare) })
	left := 1.0
	for _, o := range best {
		o.Taken = min(o.Share, left)
		left -= o.Taken
		total += o.Taken * o.PerShare
	}
	return total
}

// Failure is a pool of jointly liable employers after one more has failed.
type Failure struct {
	// Failed is the employer's position, as in Assessment.Sponsor.
	Failed    int
	Remaining int
	Strength  Strength
	// Value is the support of those remaining, for the whole shortfall.
	Value float64
}

// failures lets the employers fail one by one, weakest first (EIOPA 106).
func (c *Case) failures(employers []Assessment, s *scenario) []Failure {
	weakest := slices.Clone(employers)
	slices.SortStableFunc(weakest, func(a, b Assessment) int {
		return cmp.Or(cmp.Compare(b.MatrixStrength, a.MatrixStrength), cmp.Compare(a.IncomeCover.Band,
			b.IncomeCover.Band),
			cmp.Compare(a.AssetCover.Band, b.AssetCover.Band))
	})
	// Adding survivors from the strongest end keeps this linear in their number.
	failures := make([]Failure, len(weakest)-1)
	pool := party{role: Employer, share: 1}
	for k := len(failures) - 1; k >= 0; k-- {
		pool.accounts.add(&weakest[k+1].Accounts)
		a := c.assess(&pool, s)
		share := c.recognisedShare(s.shortfall, s.fundingRatio, a.Strength)
		failures[k] = Failure{Failed: weakest[k].Sponsor, Remaining: len(failures) - k, Strength: a.Strength,
			Value: share * a.Value}
	}
	return failures
}
