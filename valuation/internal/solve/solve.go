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

// Rising returns the least x from low to high at which a function that never falls is 0 or more, to within
// the tolerance. It is false if there is none. The step is a first guess at how far that lies from low.
//
// It follows the secant, which needs few trials on the nearly straight functions that it is used for. The
// trials keep a bracket round the answer, and that is halved whenever the secant leaves it or is slow.
func Rising(low, high, step, tolerance float64, f func(x float64) float64) (least float64, found bool) {
	// The secant goes through the last two trials at which the function still rose.
	type trial struct{ x, y float64 }
	older, newer := trial{}, trial{low, f(low)}
	if newer.y >= 0 {
		return low, true
	}
	const patience, level = 4, 1e-11
	x, width := min(high, low+step), high-low
	for count := 1; ; count++ {
		y := f(x)
		switch {
		case y >= 0:
			high, found = x, true
		case x >= high:
			return high, false
		default:
			low = x
		}
		if found && high-low <= tolerance {
			return high, true
		}
		// A share that has reached 100% stays there, and says nothing of where it got there.
		if y < 0 || y > level {
			older, newer = newer, trial{x, y}
		}
		x = newer.x - newer.y*(newer.x-older.x)/(newer.y-older.y)
		slow := count%patience == 0 && high-low > width/2
		if count%patience == 0 {
			width = high - low
		}
		switch lost := older == (trial{}) || slow || !(x > low-tolerance && x < high+tolerance); {
		case lost && found:
			x = low + (high-low)/2
		case lost:
			x = high
		case found: // a step across the answer closes the bracket
			x = min(max(x, low+tolerance/2), high-tolerance/2)
		default:
			x = min(max(x, low+tolerance/2), high)
		}
	}
}
