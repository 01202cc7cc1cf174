package valuation

import "context"

// These give the figures that are in force while an input is blank.

// valueWithoutSimulation is [Value]. It is set at start-up, since Value itself reads the table of inputs.
var valueWithoutSimulation func(*Case) (*Result, error)

func init() {
	valueWithoutSimulation = func(c *Case) (*Result, error) {
		plain := *c
		plain.Simulation.Run, plain.Support.Headline = false, SimplifiedMethod
		return Value(context.Background(), &plain, Options{})
	}
}

// workedOut takes a figure from the case's own valuation. A nil one does not apply.
func workedOut(figure func(*Result) *float64) func(Holder) (float64, bool) {
	return func(h Holder) (float64, bool) {
		r, err := valueWithoutSimulation(h.Case)
		if err != nil || figure(r) == nil {
			return 0, false
		}
		return *figure(r), true
	}
}

func estimatedGrossSCR(r *Result) *float64 {
	if r.Capital == nil {
		return nil
	}
	return &r.Capital.GrossSCR
}

func interestOnDebt(h Holder) (float64, bool) {
	return h.Sponsor.accounts().Interest, h.Sponsor.NetDebt != nil
}

// wholeShare is that of a group company, which covers all unless it says otherwise.
func wholeShare(h Holder) (float64, bool) { return 1, h.Sponsor.Role != Employer }
