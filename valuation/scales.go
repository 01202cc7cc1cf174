package valuation

// Strength is one of EIOPA's six credit steps (Table 2). Zero is none.
type Strength int

// The credit steps.
const (
	VeryStrong Strength = iota + 1
	Strong
	MediumStrong
	Medium
	Weak
	VeryWeak
)

const strengthCount = int(VeryWeak)

// Code is the step as Table 4 prints it, such as "M+".
func (s Strength) Code() string {
	if !s.valid() {
		return ""
	}
	return [...]string{"VS", "S", "M+", "M", "W", "VW"}[s-1]
}

// String is the step's name, such as "medium strong".
func (s Strength) String() string {
	if !s.valid() {
		return ""
	}
	return [...]string{"very strong", "strong", "medium strong", "medium", "weak", "very weak"}[s-1]
}

func (s Strength) valid() bool { return s >= VeryStrong && s <= VeryWeak }

// weakened moves down the scale, or up for negative steps, and stops at its ends.
func (s Strength) weakened(steps int) Strength {
	return min(VeryWeak, max(VeryStrong, s+Strength(steps)))
}

// rating is the broad equivalent in Table 2, very strong being AA.
func (s Strength) rating() Rating { return Rating(s) + 1 }

// Rating is a credit rating without its modifier.
type Rating int

// The ratings.
const (
	Unrated Rating = iota
	AAA
	AA
	A
	BBB
	BB
	B
	CCC
	Defaulted
)

const ratingCount = int(CCC)

// String is the rating on S&P's scale, "default", or empty when unrated.
func (r Rating) String() string {
	if r < AAA || r > Defaulted {
		return ""
	}
	return [...]string{"AAA", "AA", "A", "BBB", "BB", "B", "CCC", "default"}[r-1]
}

func (r Rating) strength() Strength { return max(VeryStrong, Strength(r-1)) }
