package exercise

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Digest is the conclusion of an exercise, in no medium. Amounts are in millions.
type Digest struct {
	Title string
	// Conclusion has a paragraph for each currency, one on members, and one on each currency's worst scenario.
	Conclusion     []string
	Found, Counted int
	Currencies     []Totals
	// Bands count the funds by members' security, the safest first.
	Bands []Band
	// Failures name each return that is not valued, with its first error.
	Failures []string
}

// Totals are those of one currency.
type Totals struct {
	Currency                                  string
	Funds                                     int
	Provisions, Shortfall, Support, Uncovered float64
	// Largest are the funds whose members stand to lose most.
	Largest []Fund
}

// Fund is one of those that matter most.
type Fund struct {
	Name                 string
	Strength             valuation.Strength
	Shortfall, Uncovered float64
	// Security and Loss are nil without cash flows.
	Security, Loss *float64

	Position int
}

// Band is a range of members' security, from its floor.
type Band struct {
	Name  string
	Floor float64
	Funds int
}

// CountedEntries are the returns that are in the totals.
func (x *Exercise) CountedEntries() (all []*Entry) {
	for k := range x.Entries {
		if x.Entries[k].Counted() {
			all = append(all, &x.Entries[k])
		}
	}
	return all
}

// Digest sums the exercise up.
func (x *Exercise) Digest() *Digest {
	counted := x.CountedEntries()
	d := &Digest{Title: "Sponsor support: summary of the returns", Found: len(x.Entries), Counted: len(counted),
		Bands: bands(counted)}
	for _, i := range x.Issues {
		if name := x.Entries[max(0, i.Entry)].NameFrom(x.Root) + ": "; i.Kind == Failed && (len(d.Failures) == 0 ||
			!strings.HasPrefix(d.Failures[len(d.Failures)-1], name)) {
			d.Failures = append(d.Failures, name+strings.TrimPrefix(i.At.String()+": ", ": ")+i.Detail)
		}
	}
	if len(counted) == 0 {
		d.Conclusion = []string{"No return could be valued."}
		return d
	}
	d.Title = "Sponsor support at " + x.commonDate().Format("2 January 2006")
	for _, currency := range Distinct(counted, func(e *Entry) string { return e.Scheme.Currency }) {
		t := x.TotalsIn(currency)
		said := moneyInWords(currency, t.Provisions, t.Shortfall, t.Uncovered)
		d.Currencies = append(d.Currencies, t)
		d.Conclusion = append(d.Conclusion, fmt.Sprintf("Across %s with provisions of %s, the shortfalls come to "+
			"%s. Sponsors and their guarantors leave %s of that uncovered.",
			say.Plural(t.Funds, "fund"), said[0], said[1], said[2]))
	}
	d.Conclusion = append(d.Conclusion, securitySentence(counted))
	for _, t := range d.Currencies {
		d.Conclusion = append(d.Conclusion, x.StressSentence(t.Currency))
	}
	d.Conclusion = slices.DeleteFunc(d.Conclusion, func(s string) bool { return s == "" })
	return d
}

func moneyInWords(currency string, millions ...float64) []string {
	return (&valuation.Scheme{Currency: currency, Units: valuation.Millions}).Say(millions...)
}

// TotalsIn adds up the funds of one currency, and picks those that matter most.
func (x *Exercise) TotalsIn(currency string) Totals {
	t := Totals{Currency: currency}
	for k := range x.Entries {
		if e := &x.Entries[k]; e.Counted() && e.Scheme.Currency == currency {
			t.Funds++
			t.Provisions, t.Shortfall, t.Support, t.Uncovered = t.Provisions+e.Provisions, t.Shortfall+e.Shortfall,
				t.Support+e.Support, t.Uncovered+e.Uncovered
			t.Largest = append(t.Largest, Fund{e.Scheme.Name, e.Strength, e.Shortfall, e.Uncovered, e.Security,
				e.Loss, k})
		}
	}
	atStake := func(f Fund) float64 { return *cmp.Or(f.Loss, &f.Uncovered) }
	slices.SortStableFunc(t.Largest, func(a, b Fund) int { return cmp.Compare(atStake(b), atStake(a)) })
	t.Largest = slices.Clone(t.Largest[:min(len(t.Largest), 10)])
	return t
}

func bands(counted []*Entry) []Band {
	all := []Band{{Name: "99% or more", Floor: 0.99}, {Name: "95% to 99%", Floor: 0.95},
		{Name: "90% to 95%", Floor: 0.9}, {Name: "80% to 90%", Floor: 0.8}, {Name: "Under 80%"}}
	for _, e := range counted {
		if e.Security != nil {
			all[slices.IndexFunc(all, func(b Band) bool { return max(0, *e.Security) >= b.Floor })].Funds++
		}
	}
	return all
}

func securitySentence(counted []*Entry) string {
	known, low, stressed := 0, 0, 0
	for _, e := range counted {
		if e.Security == nil {
			continue
		}
		known++
		if *e.Security < 0.9 {
			low++
		}
		if *e.AfterStress < 0.9 {
			stressed++
		}
	}
	if known == 0 {
		return ""
	}
	text := fmt.Sprintf("Members' security is under 90%% in %d of %s, and after a bad year in %d.", low,
		say.Plural(known, "fund"), stressed)
	if left := len(counted) - known; left > 0 {
		text += " It is not known for " + say.Plural(left, "fund") + " with neither cash flows nor a duration."
	}
	return text
}

// Distinct lists the values of a text, the commonest first.
func Distinct(entries []*Entry, text func(*Entry) string) []string {
	type tally struct {
		text  string
		count int
	}
	all := make([]string, len(entries))
	for k, e := range entries {
		all[k] = text(e)
	}
	slices.Sort(all)
	var tallies []tally
	for k, t := range all {
		if k == 0 || t != all[k-1] {
			tallies = append(tallies, tally{text: t})
		}
		tallies[len(tallies)-1].count++
	}
	slices.SortStableFunc(tallies, func(a, b tally) int { return b.count - a.count })
	for k, t := range tallies {
		all[k] = t.text
	}
	return all[:len(tallies)]
}
