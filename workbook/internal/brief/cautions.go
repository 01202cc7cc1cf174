package brief

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

// cautions gives each caution in full, then other warnings while there is room.
func (d *describer) cautions(warnings []finding.Located) (shown []string, more int) {
	const room, mostOfAKind = 3, 2
	var codes, others []string
	for _, f := range warnings {
		switch {
		case !result.IsCaution(f.Code):
			others = append(others, d.withPlace(f))
		case countOf(codes, f.Code) < mostOfAKind:
			codes = append(codes, f.Code)
			shown = append(shown, d.Say(f.Message))
		}
	}
	shown = append(shown, others[:min(len(others), max(0, room-len(shown)))]...)
	return shown, len(warnings) - len(shown)
}

func countOf(codes []string, code string) (count int) {
	for _, c := range codes {
		if c == code {
			count++
		}
	}
	return count
}

// withPlace puts a finding's cell, if it has one, before its message.
func (d *describer) withPlace(f finding.Located) string {
	return strings.TrimPrefix(f.String()+": ", ": ") + d.Say(f.Message)
}

// plainCautions are the same for a trustee, with no strength and no further figure.
func (d *describer) plainCautions(warnings []finding.Located) (shown []string, more int) {
	room := 3
	if d.detail >= cautionsCounted {
		room = 0
	} else if d.detail >= oneCaution {
		room = 1
	}
	var doubts, others []string
	if d.fund.SupportIgnoresFailure() {
		shown = append(shown, d.Words(flattered))
	}
	for _, f := range warnings {
		var plain say.Message
		switch f.Code {
		case "wind-up-doubtful", "coverage-doubtful", "provision-doubtful":
			doubts = append(doubts, d.withPlace(f))
			continue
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
			plain = unaffordable.With(d.toTwoFigures("amount", d.r.Members.Maximum.Total))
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
			if d.c.Support.Type == valuation.NoSupport {
				continue // the summary says that the support is worth nothing
			}
			plain = roughGuide.With()
		}
		switch text := d.Say(plain); {
		case slices.Contains(shown, text):
		case text != "":
			shown = append(shown, text)
		default:
			others = append(others, d.withPlace(f))
		}
	}
	// A doubt about the figures that were typed comes before one about the method.
	all := slices.Concat(doubts, others[:min(len(others), 1)], shown, others[min(len(others), 1):])
	fit := min(len(all), room)
	return all[:fit], more + len(all) - fit
}
