// Package scale is the one place where an amount is moved from one unit to another.
package scale

// Units is a scale such as thousands or millions.
type Units interface {
	comparable
	// Size is the number of currency units in one unit of the scale.
	Size() float64
}

// Convert restates an amount. It multiplies or divides by a whole power of ten, so that
// 100,000 thousands are exactly 100 millions.
func Convert[U Units](amount float64, from, to U) float64 {
	if from.Size() < to.Size() {
		return amount / (to.Size() / from.Size())
	}
	return amount * (from.Size() / to.Size())
}
