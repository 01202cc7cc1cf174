package meta

import "math"

// Round9 keeps binary fractions from taking a figure across a threshold.
func Round9(x float64) float64 { return math.Round(x*1e9) / 1e9 }

// IsMaterial holds for an amount above 2% of the provisions.
func IsMaterial(amount, provisions float64) bool { return Round9(amount/provisions) > 0.02 }
