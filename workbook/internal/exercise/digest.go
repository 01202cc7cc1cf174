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
	// Conclusion has two paragraphs for each currency, the members' first, then one on security, and one on each
	// currency's worst scenario.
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
	// WindUp is the wind-up cost, and Met the part that members would get. Failing is the sum of the chances of
	// failure in ten years.
	WindUp, Met, Failing float64
	WindUpsUnknown       int
	// Loss is members' expected loss, over the WithLoss funds that have one.
	Loss     float64
	WithLoss int
	// Tested funds ran the covenant tests, and Lacking have negative headroom, which adds up to Gap.
	Tested, Lacking int
	Gap             float64
	// Largest are the funds whose members stand to lose most.
	Largest []Fund
}

// Fund is one of those that matter most.
type Fund struct {
	Name                      string
	Today, Failure, Shortfall float64
	// AtStake ranks the funds: the expected loss, or what a failure within ten years would cost times its chance.
	AtStake float64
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
		d.Conclusion = append(d.Conclusion, t.membersSentence(),
			fmt.Sprintf("Their provisions are %s, and the shortfalls come to "+
				"%s. Sponsors and their guarantors leave %s of that uncovered.%s", said[0], said[1], said[2],
				t.headroomSentence()))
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
			t.add(e)
			atStake := *cmp.Or(e.Loss, new(e.Failure*(1-e.Today)*e.WindUp))
			t.Largest = append(t.Largest, Fund{e.Scheme.Name, e.Today, e.Failure, e.Shortfall, atStake, e.Security,
				e.Loss, k})
		}
	}
	slices.SortStableFunc(t.Largest, func(a, b Fund) int { return cmp.Compare(b.AtStake, a.AtStake) })
	t.Largest = slices.Clone(t.Largest[:min(len(t.Largest), 10)])
	return t
}

func (t *Totals) add(e *Entry) {
	t.Funds++
	t.Provisions += e.Provisions
	t.Shortfall += e.Shortfall
	t.Support += e.Support
	t.Uncovered += e.Uncovered
	t.WindUp += e.WindUp
	t.Met += e.Today * e.WindUp
	t.Failing += e.Failure
	if !e.WindUpKnown {
		t.WindUpsUnknown++
	}
	if e.Loss != nil {
		t.Loss, t.WithLoss = t.Loss+*e.Loss, t.WithLoss+1
	}
	if e.Headroom != nil {
		t.Tested++
	}
	if e.Headroom != nil && *e.Headroom < 0 {
		t.Lacking, t.Gap = t.Lacking+1, t.Gap-*e.Headroom
	}
}

// membersSentence is what members would get if the sponsors failed, and how likely that is.
func (t *Totals) membersSentence() string {
	text := fmt.Sprintf("Across %s in %s, members would get %s of their pensions' value if the sponsors failed today. "+
		"A sponsor's chance of failing within ten years averages %s.", say.Plural(t.Funds, "fund"), t.Currency,
		say.English.Value(say.Share("", t.Met/t.WindUp)), say.English.Value(say.Share("", t.Failing/float64(t.Funds))))
	if t.WithLoss > 0 {
		text += " Members' expected loss is " + moneyInWords(t.Currency, t.Loss)[0]
		if t.WithLoss < t.Funds {
			text += ", in the " + say.Plural(t.WithLoss, "fund") + " for which it is known"
		}
		text += "."
	}
	if t.WindUpsUnknown > 0 {
		text += " For " + say.Plural(t.WindUpsUnknown, "fund") +
			" the provisions stand in for the wind-up cost, which is usually more."
	}
	return text
}

func (t *Totals) headroomSentence() string {
	switch tested := say.Plural(t.Tested, "fund"); {
	case t.Tested == 0:
		return ""
	case t.Lacking == 0:
		return " Of the " + tested + " with covenant tests, none has negative headroom."
	default:
		return fmt.Sprintf(" Headroom is negative in %d of the %s with covenant tests, by %s in all.", t.Lacking,
			tested, moneyInWords(t.Currency, t.Gap)[0])
	}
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
