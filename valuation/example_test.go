package valuation_test

import (
	"context"
	"fmt"
	"log"

	"sponsorbook/valuation"
)

// The third sponsor of EIOPA's Table 5, whose support Table 10 puts at 68.4% of the shortfall.
func Example() {
	c := valuation.NewCase()
	c.Assets.Financial = 1000
	c.Liabilities.TechnicalProvisions = new(2000.0)
	c.Liabilities.DiscountRate = new(0.03)
	c.Sponsor = valuation.Sponsor{EBITDA: 300, NetAssets: 1000, Interest: new(300.0)}

	r, err := valuation.Value(context.Background(), &c, valuation.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("A %s sponsor pays %.1f a year for %.0f years.\n", r.Simplified.Pool.Strength,
		r.Simplified.Contribution, r.Simplified.Period)
	fmt.Printf("That is worth %.0f against a shortfall of %.0f.\n", r.Headline.SponsorSupport, r.Position.Shortfall)
	// Output:
	// A weak sponsor pays 66.2 a year for 20 years.
	// That is worth 684 against a shortfall of 1000.
}
