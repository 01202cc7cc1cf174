package valuation

import (
	"slices"
	"sync"
	"time"

	"sponsorbook/internal/meta"
)

// Input is the key of one input, such as [InRecoveryRate]. Its label is only its
// spelling. Keys are compared as pointers, and must not be changed.
type Input struct {
	Label   string
	Aliases []string
	// Group is the heading that it stands under; a table's own column has none.
	Group string
	Scope Scope
	Kind  Kind
	// Range is for a number, and Choices for a choice, a strength, a rating or a currency.
	Range   Range
	Choices []string
	// Usual marks an input that is not required but is seldom left out.
	Required, Usual bool
	// Unit is that of a figure which is neither an amount nor a percentage.
	Unit, Help string

	get  func(Holder) (Entry, bool)
	set  func(Holder, Entry)
	copy func(to, from Holder)
	// preset is the default, or nil.
	preset *Entry
	// pointer is true of a field that may be nil.
	pointer bool
	// inForce, if set, works out what a blank stands for. It is false if the case cannot be valued that far.
	inForce func(Holder) (float64, bool)
	// columns are those that only the project's own packages read.
	columns //nolint:unused // package meta reads it
}

type columns = meta.Field[meta.Traits] //nolint:unused // as its field

// Scope is what an input belongs to.
type Scope int

// The scopes.
const (
	OfCase Scope = iota
	OfSponsor
	OfYear
)

// Kind is how an input is typed and read.
type Kind int

// The kinds. An amount is in the case's units; a plain number is not.
const (
	TextKind Kind = iota
	DateKind
	CurrencyKind
	AmountKind
	PercentageKind
	NumberKind
	ChoiceKind
	StrengthKind
	RatingKind
)

// Numeric reports whether the kind's values are numbers.
func (k Kind) Numeric() bool { return k == AmountKind || k == PercentageKind || k == NumberKind }

// Entry is an input's value. Its kind says which field holds it.
type Entry struct {
	Number float64
	Text   string
	Date   time.Time
}

// Holder is where inputs are kept. Only the part for an input's scope is needed.
type Holder struct {
	*Case
	Sponsor *Sponsor
	Flow    *CashFlow
}

// Holder holds the case's own inputs and those of its principal sponsor.
func (c *Case) Holder() Holder { return Holder{Case: c, Sponsor: &c.Sponsor} }

// Get returns the value, and false if the input is absent.
func (in *Input) Get(h Holder) (Entry, bool) { return in.get(h) }

// InForce returns the figure that the valuation uses: the value, else the default, else what is worked out
// in its place. It is false if there is none.
func (in *Input) InForce(h Holder) (Entry, bool) {
	v, given := in.Get(h)
	if !given && in.inForce != nil {
		v.Number, given = in.inForce(h)
	}
	return v, given
}

// Set stores a value.
func (in *Input) Set(h Holder, v Entry) { in.set(h, v) }

// Copy gives one holder the other's value, or its absence.
func (in *Input) Copy(to, from Holder) { in.copy(to, from) }

// Place is that of the input in the case, or of the principal sponsor.
func (in *Input) Place() Place { return Place{Input: in.Label} }

// ForSponsor is the input's place for a position in Case.OtherSponsors, from 1.
func (in *Input) ForSponsor(position int) Place { return Place{Input: in.Label, Sponsor: position} }

// ForYear is the input's place in a year of the cash flows.
func (in *Input) ForYear(year int) Place { return Place{Input: in.Label, Year: year} }

// Inputs lists the inputs of a case and of its principal sponsor.
func Inputs() []*Input {
	return slices.Concat(schemeGroup.rows, positionGroup.rows, accountsGroup.rows, principalGroup.rows,
		furtherAccountsGroup.rows, creditGroup.rows, liabilityGroup.rows, supportGroup.rows, cashFlowGroup.rows,
		riskGroup.rows, simulationGroup.rows, covenantGroup.rows, membersGroup.rows, planGroup.rows)
}

// These are the inputs that belong to no sponsor, that are held by pointer, and that have a default.
// Every valuation goes through them, so they are listed once.
var (
	caseInputs = sync.OnceValue(func() []*Input {
		return slices.DeleteFunc(Inputs(), func(in *Input) bool { return in.Scope != OfCase })
	})
	optionalInputs = sync.OnceValue(func() []*Input {
		return slices.DeleteFunc(slices.Concat(Inputs(), roleColumns.rows), func(in *Input) bool { return !in.pointer })
	})
	presetInputs = sync.OnceValue(func() []*Input {
		return slices.DeleteFunc(Inputs(),
			func(in *Input) bool { return in.preset == nil })
	})
	optionalOfSponsor = sync.OnceValue(func() []*Input {
		return slices.DeleteFunc(SponsorInputs(), func(in *Input) bool { return !in.pointer })
	})
)

// SponsorInputs lists the inputs of each other sponsor.
func SponsorInputs() []*Input {
	return slices.Concat(roleColumns.rows, accountsGroup.rows, furtherAccountsGroup.rows)
}

// CashFlowInputs lists the inputs of each year.
func CashFlowInputs() []*Input { return slices.Clone(flowColumns.rows) }

// Clone returns a copy that shares nothing with the case.
func (c *Case) Clone() *Case {
	copied := *c
	copied.OtherSponsors, copied.CashFlows = slices.Clone(c.OtherSponsors), slices.Clone(c.CashFlows)
	copied.Curve, copied.Parameters.RateShocks = slices.Clone(c.Curve), slices.Clone(c.Parameters.RateShocks)
	unshare(copied.Holder(), optionalInputs())
	for k := range copied.OtherSponsors {
		unshare(Holder{Sponsor: &copied.OtherSponsors[k]}, optionalOfSponsor())
	}
	for t := range copied.CashFlows {
		if flow := &copied.CashFlows[t]; *flow != (CashFlow{Benefits: flow.Benefits}) {
			unshare(Holder{Flow: flow}, flowColumns.rows)
		}
	}
	return &copied
}

// unshare gives each optional figure memory of its own.
func unshare(h Holder, inputs []*Input) {
	for _, in := range inputs {
		if in.pointer {
			if v, given := in.Get(h); given {
				in.Set(h, v)
			}
		}
	}
}

// Rescale multiplies every amount, as a change of units does.
func (c *Case) Rescale(by float64) {
	scale := func(h Holder, inputs []*Input) {
		for _, in := range inputs {
			if v, given := in.Get(h); given && in.Kind == AmountKind {
				in.Set(h, Entry{Number: by * v.Number})
			}
		}
	}
	scale(c.Holder(), Inputs())
	for k := range c.OtherSponsors {
		scale(Holder{Sponsor: &c.OtherSponsors[k]}, SponsorInputs())
	}
	for t := range c.CashFlows {
		scale(Holder{Flow: &c.CashFlows[t]}, flowColumns.rows)
	}
}
