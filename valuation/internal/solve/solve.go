// Package solve finds the roots that the valuation methods need.
package solve

// Least returns the smallest x in [low, high] at which enough holds, to the
// precision of a float64. Once true, enough must stay true as x rises.
func Least(low, high float64, enough func(x float64) bool) float64 {
	if enough(low) {
		return low
	}
	// 80 halvings leave 1e-24 of the interval, which also settles a root at zero.
	for range 80 {
		middle := low + (high-low)/2
		if middle <= low || middle >= high {
			break
		}
		if enough(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}
