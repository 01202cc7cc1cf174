package report

import (
	"strconv"

	"sponsorbook/workbook/internal/brief"
)

func (b *builder) say(amount float64) string { return brief.Money(amount, &b.c.Scheme) }

// sponsorName names the sponsor at a position, as valuation.Assessment counts them.
func (b *builder) sponsorName(position int) string {
	switch {
	case position == 0 && b.c.Sponsor.Name != "":
		return b.c.Sponsor.Name
	case position == 0:
		return "Principal sponsor"
	case b.c.OtherSponsors[position-1].Name != "":
		return b.c.OtherSponsors[position-1].Name
	}
	return "Other sponsor " + strconv.Itoa(position)
}
