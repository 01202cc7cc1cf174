package valuation

// The text of each choice is the one that the template offers.

// Units is the scale of every amount in a case.
type Units string

// The scales.
const (
	Ones      Units = "ones"
	Thousands Units = "thousands"
	Millions  Units = "millions"
	Billions  Units = "billions"
)

// Size is the number of currency units in one unit of the scale.
func (u Units) Size() float64 {
	switch u {
	case Thousands:
		return 1e3
	case Millions:
		return 1e6
	case Billions:
		return 1e9
	default:
		return 1
	}
}

// Timing is when in each year the benefits are paid.
type Timing string

// The timings.
const (
	EndOfYear Timing = "end of year"
	MidYear   Timing = "mid-year"
)

// SponsorType is the kind of body that the principal employer is.
type SponsorType string

// The kinds of sponsor.
const (
	Company      SponsorType = "company"
	NotForProfit SponsorType = "not-for-profit"
	PublicSector SponsorType = "public sector"
	Financial    SponsorType = "financial"
)

// Role is how a sponsor stands to the IORP.
type Role string

// The roles. A guarantor is legally bound; the wider group is not.
const (
	Employer   Role = "employer"
	Guarantor  Role = "guarantor"
	WiderGroup Role = "wider group"
)

// SupportType is how far the employers are bound to pay.
type SupportType string

// The kinds of support.
const (
	Unlimited   SupportType = "unlimited"
	Limited     SupportType = "limited"
	Conditional SupportType = "conditional"
	NoSupport   SupportType = "none"
)

// EmployerLiability is whether each employer answers for its own share only.
type EmployerLiability string

// The kinds of liability.
const (
	Separate EmployerLiability = "separate"
	Joint    EmployerLiability = "joint"
)

// Period is a column of EIOPA's Table 6.
type Period string

// The payment periods.
const (
	ShortPeriod  Period = "short"
	MediumPeriod Period = "medium"
	LongPeriod   Period = "long"
)

// Method is a way of valuing support that has a balance sheet of its own.
type Method string

// The methods.
const (
	SimplifiedMethod Method = "simplified"
	CashFlowMethod   Method = "cash flow"
	SimulationMethod Method = "simulation"
)

// Basis is the source of the default probabilities.
type Basis string

// The bases.
const (
	StrengthBasis   Basis = "strength"
	RatingBasis     Basis = "rating"
	HistoryBasis    Basis = "history"
	TransitionBasis Basis = "transition"
	SpreadBasis     Basis = "spread"
	OwnBasis        Basis = "own"
	AdjustedBasis   Basis = "adjusted"
	CalibratedBasis Basis = "calibrated"
)

// Bases lists every basis, the default first.
func Bases() []Basis {
	return []Basis{StrengthBasis, RatingBasis, HistoryBasis, TransitionBasis, SpreadBasis, OwnBasis, AdjustedBasis,
		CalibratedBasis}
}

// Historical reports whether the basis rests on past defaults, which give a
// much smaller loss than market prices imply.
func (b Basis) Historical() bool { return b != SpreadBasis && b != OwnBasis }

// DeficitPath is how the deficit runs off over the years.
type DeficitPath string

// The paths.
const (
	LevelOverDuration DeficitPath = "level over duration"
	ConstantFunding   DeficitPath = "constant funding"
	SpreadToPayment   DeficitPath = "spread to payment"
	StraightLine      DeficitPath = "straight line"
	NoRepair          DeficitPath = "no repair"
	WhenExhausted     DeficitPath = "when exhausted"
	ShareOfDeficit    DeficitPath = "share of deficit"
	AgreedSchedule    DeficitPath = "agreed schedule"
)

// DeficitPaths lists every path, the default first.
func DeficitPaths() []DeficitPath {
	return []DeficitPath{
		LevelOverDuration, ConstantFunding, SpreadToPayment, StraightLine,
		NoRepair, WhenExhausted, ShareOfDeficit, AgreedSchedule,
	}
}
