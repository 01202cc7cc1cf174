package brief

import (
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
)

func (t *teller) membersSentence() string {
	m := &t.r.Members
	text := "If the sponsor failed today, members would get " + Percentage(m.Insolvency.Today) +
		" of the value of their pensions"
	if m.Insolvency.WithProtection > m.Insolvency.Today {
		text += ", or " + Percentage(m.Insolvency.WithProtection) + " with the protection scheme"
	}
	text += "."
	if m.Security != nil {
		text += " With the sponsor trading on, and counting every protection, their security is " +
			Percentage(m.Security.Ratio) +
			"; after a bad year in the markets it is " + Percentage(m.AfterStress.Ratio) + "."
	}
	return text
}

func (t *teller) membersFigures() []Figure {
	m, p := &t.r.Members, &t.r.Position
	plan := "At that rate the shortfall is never repaid."
	switch years := m.YearsToRepay; {
	case p.Shortfall == 0:
		plan = "There is no shortfall to repay."
	case years != nil:
		plan = "It would repay the shortfall in " + valuation.Grouped(*years, 1) + " years."
	}
	figures := []Figure{
		{InsolvencyToday, "If the sponsor failed today", Percentage(m.Insolvency.Today),
			"From the assets, any guarantee and " + Percentage(m.Recovery.Rate) + " of the fund's claim."},
		{Security, "Members' security", "n/a", "Give a Duration from 2 to 40, or the cash flows."},
		{SecurityAfterStress, "Security after a bad year", "n/a", "The same would bring it, and the capital needed."},
		{ExpectedLoss, "Members' expected loss", "n/a", ""},
		{Affordable, "Affordable yearly contribution", t.say(m.AffordableContribution), plan},
		{AdjustedStrength, "Strength, adjusted", m.Adjusted.Strength.String(),
			"Without steps, and repaying the fund: " + valuation.Grouped(100*m.Adjusted.DefaultProbability, 2) +
				"% a year of failing."},
	}
	if m.Insolvency.FromSponsor < m.Recovery.Rate*t.r.Simplified.RecognisedShare*p.Shortfall*(1-1e-9) {
		figures[0].Explanation = "From the assets, any guarantee and all the sponsor could pay."
	}
	if t.r.Simplified.RecognisedShare == 0 {
		figures[0].Explanation = "From the assets and any guarantee; the sponsor owes nothing."
	}
	if s := m.Security; s != nil {
		figures[1].Shown, figures[1].Explanation = Percentage(s.Ratio), "The share of their pensions' value that "+
			"they can expect."
		figures[2].Shown, figures[2].Explanation = Percentage(m.AfterStress.Ratio), "After a loss of "+
			t.say(s.Assets-m.AfterStress.Assets)+" in the fund."
		figures[3].Shown, figures[3].Explanation = t.say(s.ExpectedLoss), "After every protection, on the "+
			string(s.Basis)+" basis."
	}
	return figures
}

// cliff says how near one figure in the accounts is to a weaker strength, or else gives the usual words.
func (t *teller) cliff(figure, usual string) string {
	for _, c := range t.r.Simplified.Cliffs {
		if c.Figure == figure && !c.Rise && c.Change != 0 {
			return usual + " A fall of " + t.say(-c.Change) + " would make it " + c.Strength.String() + "."
		} else if c.Figure == figure && !c.Rise {
			return usual + " Any fall would make it " + c.Strength.String() + "."
		}
	}
	return usual
}

func (t *teller) coverFigures() []Figure {
	shown := func(c valuation.Cover) string {
		if ratio, defined := c.Ratio(); defined {
			return valuation.Grouped(ratio, 2) + "x"
		}
		return "n/a"
	}
	pool := &t.r.Simplified.Pool
	return []Figure{
		{IncomeCover, "Sponsor's income cover", shown(pool.IncomeCover),
			t.cliff("mean EBITDA", "EBITDA over interest, rent and contributions.")},
		{AssetCover, "Sponsor's asset cover", shown(pool.AssetCover),
			t.cliff("net assets", "Its net assets over the shortfall.")},
	}
}

// cautionCodes are the warnings that change how the answer should be read, so they come first.
var cautionCodes = []string{"strength-overstated", "support-exceeds-maximum", "guarantee-capped",
	"financial-sponsor", "provisions-not-moved"}

// cautions gives each caution in full, then other warnings while there is room.
func cautions(findings []input.Finding) (shown []string, more int) {
	const room, mostOfAKind = 3, 2
	seen := map[int]int{}
	for _, first := range []bool{true, false} {
		for _, f := range findings {
			kind := slices.Index(cautionCodes, f.Code)
			switch {
			case f.Severity != valuation.Warning || (kind >= 0) != first:
			case first && seen[kind] < mostOfAKind:
				seen[kind]++
				shown = append(shown, f.Message)
			case !first && len(shown) < room:
				shown = append(shown, strings.TrimPrefix(f.String()+": ", ": ")+f.Message)
			default:
				more++
			}
		}
	}
	return shown, more
}
