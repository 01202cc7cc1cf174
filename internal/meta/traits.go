package meta

// Traits are one input's.
type Traits struct {
	Prominence Prominence
	Step       Step
	// BlankIsNotZero is true if a blank stands for something else than 0: an estimate, a bond or no limit.
	BlankIsNotZero bool
	// Side is that of the ledger on which the amount is positive, if accounts have it.
	Side Side
	// Yearly is true of an amount for one year, and false of a balance.
	Yearly bool
}

// Side is a side of a ledger.
type Side int

// The sides.
const (
	Debit Side = iota + 1
	Credit
)

// Prominence is how soon a small fund meets an input.
type Prominence int

// The levels.
const (
	// OnOptions is for what a small fund rarely needs.
	OnOptions Prominence = iota
	// Influential is optional but moves the answer most. These stand together at the end of the first sheet.
	Influential
	// OnInputs is on the first sheet of the template.
	OnInputs
	// Basic is among the few that the page's form and a blank register ask for.
	Basic
)

// Step is the step of a comparison that moves an input.
type Step int

// The steps. Rest, which takes every input that names no other, is made last.
const (
	Rest Step = iota
	Rates
	Benefits
	Assets
	Earnings
	BalanceSheet
	Terms
)
