package brief

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/result"
)

// wholeShare is a percentage with no decimals, which never rounds up to 100%.
func wholeShare(name string, share float64) say.Arg {
	if !result.IsWhole(share) {
		share = min(share, 0.99)
	}
	return say.Percent(name, share, 0)
}

// evenOdds are the fractions that people know, for a chance too high to be "1 in" a whole number.
var evenOdds = [][2]int{{1, 3}, {2, 5}, {1, 2}, {3, 5}, {2, 3}, {3, 4}, {9, 10}}

// odds is a chance such as "about 1 in 6". It is rounded to what the evidence bears.
func odds(name string, p float64) say.Arg {
	about := func(times, outOf int) say.Arg {
		return say.Named(name, aboutOdds.With(say.Count("times", times), say.Count("outOf", outOf)))
	}
	nearest := func(step float64) int { return int(step * math.Round(1/p/step)) }
	switch {
	case p < 0.01:
		return say.Named(name, remoteOdds.With())
	case p < 0.02:
		return about(1, nearest(25))
	case p < 0.04:
		return about(1, nearest(10))
	case p < 0.08:
		return about(1, nearest(5))
	case p < 0.3:
		return about(1, nearest(1))
	case p > 0.95:
		return say.Named(name, nearCertainOdds.With())
	}
	gap := func(o [2]int) float64 { return math.Abs(float64(o[0])/float64(o[1]) - p) }
	best := slices.MinFunc(evenOdds, func(a, b [2]int) int { return cmp.Compare(gap(a), gap(b)) })
	return about(best[0], best[1])
}
