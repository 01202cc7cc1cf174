package brief

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
)

// cautionCodes are the warnings that change how the answer should be read, so they come first.
var cautionCodes = []string{"strength-overstated", "support-exceeds-maximum", "guarantee-capped",
	"guarantor-may-include-sponsor",
	"financial-sponsor", "provisions-not-moved"}

// cautions gives each caution in full, then other warnings while there is room.
func (t *teller) cautions(findings []finding.Finding) (shown []string, more int) {
	const room, mostOfAKind = 3, 2
	seen := map[int]int{}
	for _, first := range []bool{true, false} {
		for _, f := range findings {
			kind := slices.Index(cautionCodes, f.Code)
			switch {
			case f.Severity != valuation.Warning || (kind >= 0) != first:
			case first && seen[kind] < mostOfAKind:
				seen[kind]++
				shown = append(shown, t.Say(f.Message))
			case !first && len(shown) < room:
				shown = append(shown, strings.TrimPrefix(f.String()+": ", ": ")+t.Say(f.Message))
			default:
				more++
			}
		}
	}
	return shown, more
}

// plainCautions are the same for a trustee, with no strength and no further figure. A scenario's warnings are
// left to its own sheet, since they do not touch the summary.
func (t *teller) plainCautions(findings []finding.Finding) (shown []string, more int) {
	const room = 3
	var others []string
	if t.supportIgnoresFailure() {
		shown = append(shown, t.Words(flattered))
	}
	for _, f := range findings {
		var plain say.Message
		switch f.Code {
		case "rating-disagrees":
			plain = ratingAndAccounts.With()
		case "contribution-unaffordable":
			plain = beyondMeans.With()
		case "protection-understated", "simplified-exceeds-maximum": // of figures that the summary does not show
			more++
			continue
		case "strength-overstated":
			plain = flattered.With()
		case "support-exceeds-maximum":
			plain = unaffordable.With(t.about("amount", t.r.Members.Maximum.Total))
		case "guarantee-capped":
			plain = guaranteeCut.With()
		case "guarantor-may-include-sponsor":
			plain = countedTwice.With()
		case "financial-sponsor":
			plain = aBank.With()
		case "contribution-exceeds-ebitda":
			plain = beyondEarnings.With()
		case "recovery-high":
			plain = noNetAssets.With()
		case "support-not-unlimited":
			if t.c.Support.Type == valuation.NoSupport {
				continue // the summary says that the support is worth nothing
			}
			plain = roughGuide.With()
		case "not-measured", "scenario-left-out", "scenario-adds-to-blank", "dividend-unfunded":
			continue
		}
		switch text := t.Say(plain); {
		case f.Severity != valuation.Warning || slices.Contains(shown, text):
		case text != "":
			shown = append(shown, text)
		default:
			others = append(others, strings.TrimPrefix(f.String()+": ", ": ")+t.Say(f.Message))
		}
	}
	fit := min(len(others), max(0, room-len(shown)), room-1)
	return append(shown, others[:fit]...), more + len(others) - fit
}

// supportIgnoresFailure holds where the support is valued near the whole shortfall, though the employer is
// more likely than not to fail. The simplified method takes no account of a rating or an own probability.
func (t *teller) supportIgnoresFailure() bool {
	return t.r.Members.TenYearFailureProbability > 0.5 && t.r.Headline.SponsorSupport > 0.75*t.r.Position.Shortfall &&
		t.r.Headline.Method == valuation.SimplifiedMethod
}
