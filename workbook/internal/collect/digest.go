package collect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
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

	position int
}

// Band is a range of members' security, from its floor.
type Band struct {
	Name  string
	Floor float64
	Funds int
}

func (x *Exercise) counted() (all []*entry) {
	for k := range x.entries {
		if x.entries[k].counted() {
			all = append(all, &x.entries[k])
		}
	}
	return all
}

// Digest sums the exercise up.
func (x *Exercise) Digest() *Digest {
	counted := x.counted()
	d := &Digest{Title: "Sponsor support: summary of the returns", Found: len(x.entries), Counted: len(counted),
		Bands: bands(counted)}
	for _, i := range x.issues {
		if name := x.entries[max(0, i.entry)].name(x.root) + ": "; i.kind == failed && (len(d.Failures) == 0 ||
			!strings.HasPrefix(d.Failures[len(d.Failures)-1], name)) {
			d.Failures = append(d.Failures, name+strings.TrimPrefix(i.at.String()+": ", ": ")+i.detail)
		}
	}
	if len(counted) == 0 {
		d.Conclusion = []string{"No return could be valued."}
		return d
	}
	d.Title = "Sponsor support at " + x.commonDate().Format("2 January 2006")
	for _, currency := range distinct(counted, func(e *entry) string { return e.scheme.Currency }) {
		t := x.totals(currency)
		said := moneyInWords(currency, t.Provisions, t.Shortfall, t.Uncovered)
		d.Currencies = append(d.Currencies, t)
		d.Conclusion = append(d.Conclusion, fmt.Sprintf("Across %s with provisions of %s, the shortfalls come to "+
			"%s. Sponsors and their guarantors leave %s of that uncovered.",
			layout.Plural(t.Funds, "fund"), said[0], said[1], said[2]))
	}
	d.Conclusion = append(d.Conclusion, securitySentence(counted))
	for _, t := range d.Currencies {
		d.Conclusion = append(d.Conclusion, x.stressSentence(t.Currency))
	}
	d.Conclusion = slices.DeleteFunc(d.Conclusion, func(s string) bool { return s == "" })
	return d
}

func moneyInWords(currency string, millions ...float64) []string {
	return (&valuation.Scheme{Currency: currency, Units: valuation.Millions}).Say(millions...)
}

func (x *Exercise) totals(currency string) Totals {
	t := Totals{Currency: currency}
	for k := range x.entries {
		if e := &x.entries[k]; e.counted() && e.scheme.Currency == currency {
			t.Funds++
			t.Provisions, t.Shortfall, t.Support, t.Uncovered = t.Provisions+e.provisions, t.Shortfall+e.shortfall,
				t.Support+e.support, t.Uncovered+e.uncovered
			t.Largest = append(t.Largest, Fund{e.scheme.Name, e.strength, e.shortfall, e.uncovered, e.security,
				e.loss, k})
		}
	}
	atStake := func(f Fund) float64 { return *cmp.Or(f.Loss, &f.Uncovered) }
	slices.SortStableFunc(t.Largest, func(a, b Fund) int { return cmp.Compare(atStake(b), atStake(a)) })
	t.Largest = slices.Clone(t.Largest[:min(len(t.Largest), 10)])
	return t
}

func bands(counted []*entry) []Band {
	all := []Band{{Name: "99% or more", Floor: 0.99}, {Name: "95% to 99%", Floor: 0.95},
		{Name: "90% to 95%", Floor: 0.9}, {Name: "80% to 90%", Floor: 0.8}, {Name: "Under 80%"}}
	for _, e := range counted {
		if e.security != nil {
			all[slices.IndexFunc(all, func(b Band) bool { return max(0, *e.security) >= b.Floor })].Funds++
		}
	}
	return all
}

func securitySentence(counted []*entry) string {
	known, low, stressed := 0, 0, 0
	for _, e := range counted {
		if e.security == nil {
			continue
		}
		known++
		if *e.security < 0.9 {
			low++
		}
		if *e.afterStress < 0.9 {
			stressed++
		}
	}
	if known == 0 {
		return ""
	}
	text := fmt.Sprintf("Members' security is under 90%% in %d of %s, and after a bad year in %d.", low,
		layout.Plural(known, "fund"), stressed)
	if left := len(counted) - known; left > 0 {
		text += " It is not known for " + layout.Plural(left, "fund") + " with neither cash flows nor a duration."
	}
	return text
}
