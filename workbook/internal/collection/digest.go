package collection

import (
	"fmt"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/result"
)

// Digest is the conclusion of an exercise, in no medium. Amounts are in millions.
type Digest struct {
	Title string
	// Conclusion has three paragraphs for each currency, the members' first, then one on security and one on
	// the watch list, and each currency's trend and worst scenario.
	Conclusion              []string
	Found, Counted, Earlier int
	Currencies              []Totals
	// Bands count the funds by members' security, the safest first.
	Bands []Band
	// Steps count the funds that have each next step, and Plans those of each length.
	Steps, Plans []Band
	// First are the first ten of the watch list.
	First  []Fund
	Trends []Trend
}

// Totals are those of one currency.
type Totals struct {
	Currency                         string
	Funds                            int
	Provisions, Shortfall, Uncovered float64
	// WindUp is the wind-up cost. Members can count on Floor of it, and might get Hoped. Failing is the sum of the
	// chances of failure in ten years.
	WindUp, Floor, Hoped, Failing float64
	// The floor of NetsAssumed funds takes a safety net to cover them, and that of NetsLeftOut funds does without
	// theirs.
	WindUpsUnknown, NetsAssumed, NetsLeftOut int
	// Loss is members' expected loss, over the WithLoss funds that have one.
	Loss     float64
	WithLoss int
	// Tested funds ran the covenant tests, and Lacking have negative headroom, which adds up to Gap.
	Tested, Lacking int
	Gap             float64
}

// Band counts the funds of one kind. A range of members' security has a floor.
type Band struct {
	Name  string
	Floor float64
	Funds int
}

// CountedFilings are the returns that are in the totals, in their own order.
func (x *Collection) CountedFilings() []*Filing { return Only(x.Filings, (*Filing).Counted) }

// Currencies are those of the funds that count, the commonest first.
func (x *Collection) Currencies() []string {
	return Distinct(x.CountedFilings(), func(e *Filing) string { return e.Currency })
}

// Digest sums the exercise up.
func (x *Collection) Digest() *Digest {
	x.Conclude()
	counted := x.CountedFilings()
	d := &Digest{Title: "Sponsor support: summary of the returns", Found: len(x.Filings), Counted: len(counted),
		Bands: bands(counted)}
	d.Steps, d.Plans = countSteps(counted), countPlans(counted)
	d.First, d.Trends = x.Funds[:min(len(x.Funds), 10)], x.Trends
	for k := range x.Funds {
		d.Earlier += len(x.Funds[k].History) - 1
	}
	if len(counted) == 0 {
		d.Conclusion = []string{"No return could be valued."}
		return d
	}
	d.Title = "Sponsor support at " + x.commonDay().Date().Format("2 January 2006")
	for _, currency := range x.Currencies() {
		t := x.TotalsIn(currency)
		said := moneyInWords(currency, t.Provisions, t.Shortfall, t.Uncovered)
		d.Currencies = append(d.Currencies, t)
		d.Conclusion = append(d.Conclusion, t.membersSentence(), t.membersCaveats(),
			fmt.Sprintf("Their provisions are %s, and the shortfalls come to "+
				"%s. Sponsors and their guarantors leave %s of that uncovered.%s", said[0], said[1], said[2],
				t.headroomSentence()))
	}
	d.Conclusion = append(d.Conclusion, securitySentence(counted), x.watchSentence())
	for k := range d.Trends {
		d.Conclusion = append(d.Conclusion, d.Trends[k].Sentence())
	}
	for _, t := range d.Currencies {
		d.Conclusion = append(d.Conclusion, x.StressSentence(t.Currency))
	}
	d.Conclusion = slices.DeleteFunc(d.Conclusion, func(s string) bool { return s == "" })
	return d
}

func moneyInWords(currency string, millions ...float64) []string {
	return (&valuation.Scheme{Currency: currency, Units: valuation.Millions}).Say(millions...)
}

// TotalsIn adds up the funds of one currency.
func (x *Collection) TotalsIn(currency string) Totals {
	t := Totals{Currency: currency}
	for _, e := range x.InCurrency(currency) {
		t.add(e)
	}
	return t
}

// TriggersAreNoForecast stands beside every list of them.
const TriggersAreNoForecast = "The rank is an order for looking, and no probability. Most firms that trip a trigger " +
	"do not fail."

func (x *Collection) watchSentence() string {
	withHistory, triggered, queried, newcomers := 0, 0, 0, 0
	for k := range x.Funds {
		f := &x.Funds[k]
		withHistory += min(1, len(f.History)-1)
		triggered += min(1, int(f.Verdict.Triggers()))
		queried += min(1, int(f.Verdict.Queries()))
		if f.predecessor != nil {
			newcomers++
		}
	}
	text := fmt.Sprintf("Funds with a trigger: %d of %d. With a query on their figures: %d. With an earlier return to "+
		"compare: %d.", triggered, len(x.Funds), queried, withHistory)
	if newcomers > 0 {
		text += fmt.Sprintf(" New while another has stopped, and so perhaps the same fund: %d.", newcomers)
	}
	return text
}

func (t *Totals) add(e *Filing) {
	t.Funds++
	t.Provisions += e.Number(result.Provisions)
	t.Shortfall += e.Number(result.Shortfall)
	t.Uncovered += e.Number(result.Uncovered)
	t.WindUp += e.Number(result.WindUpCost)
	t.Floor += e.Number(result.Floor) * e.Number(result.WindUpCost)
	t.Hoped += max(e.Number(result.Floor), e.Number(result.Today)) * e.Number(result.WindUpCost)
	if e.FloorKind == result.IfCovered {
		t.NetsAssumed++
	} else if e.NetLeftOut {
		t.NetsLeftOut++
	}
	t.Failing += e.Number(result.TenYearFailure)
	if !e.WindUpKnown {
		t.WindUpsUnknown++
	}
	if loss, known := e.Get(result.ExpectedLoss); known {
		t.WithLoss++
		t.Loss += loss
	}
	headroom, tested := e.Get(result.Headroom)
	if tested {
		t.Tested++
	}
	if headroom < 0 {
		t.Lacking++
		t.Gap -= headroom
	}
}

// membersSentence is what members could count on if the sponsors failed, and how likely that is.
func (t *Totals) membersSentence() string {
	share := shareInWords(t.Floor / t.WindUp)
	if t.WindUpsUnknown > 0 && t.NetsLeftOut == 0 {
		share = "at most " + share
	}
	return fmt.Sprintf("Across %s in %s, members could count on %s of their pensions' value if the sponsors failed "+
		"today. A sponsor's chance of failing within ten years averages %s.", say.Plural(t.Funds, "fund"), t.Currency,
		share, shareInWords(t.Failing/float64(t.Funds)))
}

// membersCaveats say what that rests on, and what the sponsors' money might add.
func (t *Totals) membersCaveats() string {
	var all []string
	for _, c := range []struct {
		funds int
		text  string
	}{
		{t.WindUpsUnknown, "For %s the wind-up cost is not known, and is usually more than the provisions."},
		{t.NetsAssumed, "The country's safety net is taken to cover %s."},
		{t.NetsLeftOut, "For %s the safety net is not valued."},
	} {
		if c.funds > 0 {
			all = append(all, fmt.Sprintf(c.text, say.Plural(c.funds, "fund")))
		}
	}
	if hoped := shareInWords(t.Hoped / t.WindUp); hoped != shareInWords(t.Floor/t.WindUp) {
		all = append(all, "Money from the sponsors might bring the share to "+hoped+
			", but failed employers often pay far less.")
	}
	if t.WithLoss > 0 {
		text := "Members' expected loss is " + moneyInWords(t.Currency, t.Loss)[0]
		if t.WithLoss < t.Funds {
			text += ", in the " + say.Plural(t.WithLoss, "fund") + " for which it is known"
		}
		all = append(all, text+".")
	}
	return strings.Join(all, " ")
}

func shareInWords(share float64) string { return say.English.Value(say.Share("", share)) }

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

func bands(counted []*Filing) []Band {
	all := []Band{{Name: "99% or more", Floor: 0.99}, {Name: "95% to 99%", Floor: 0.95},
		{Name: "90% to 95%", Floor: 0.9}, {Name: "80% to 90%", Floor: 0.8}, {Name: "Under 80%"}}
	for _, e := range counted {
		if security, known := e.Get(result.Security); known {
			all[slices.IndexFunc(all, func(b Band) bool { return max(0, security) >= b.Floor })].Funds++
		}
	}
	return all
}

func securitySentence(counted []*Filing) string {
	known, low, stressed := 0, 0, 0
	for _, e := range counted {
		security, has := e.Get(result.Security)
		if !has {
			continue
		}
		known++
		if security < 0.9 {
			low++
		}
		if e.Number(result.SecurityAfterStress) < 0.9 {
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
func Distinct(filings []*Filing, text func(*Filing) string) []string {
	type tally struct {
		text  string
		count int
	}
	all := make([]string, len(filings))
	for k, e := range filings {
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
