package whatif

import "sponsorbook/valuation"

// mitigation is the least new cash that brings members' security, today and after a
// bad year, back to the base's. The protection scheme is left out, since a sponsor may not lean on it.
func mitigation(c *valuation.Case, base *valuation.Members, r *valuation.Result) (*float64, error) {
	if base.Security == nil || r.Members.Security == nil {
		return nil, nil
	}
	enough := func(today, afterStress float64) bool {
		const tolerance = 1e-12
		return today >= base.Security.WithoutProtection-tolerance &&
			afterStress >= base.AfterStress.WithoutProtection-tolerance
	}
	if enough(r.Members.Security.WithoutProtection, r.Members.AfterStress.WithoutProtection) {
		return new(0.0), nil
	}
	securityWith, err := c.SecurityWithCash()
	provisions := r.Position.TechnicalProvisions
	low, high := 0.0, 10*provisions
	if err != nil || !enough(securityWith(high)) {
		return nil, err
	}
	for high-low > 1e-9*provisions {
		if middle := (low + high) / 2; enough(securityWith(middle)) {
			high = middle
		} else {
			low = middle
		}
	}
	return &high, nil
}
