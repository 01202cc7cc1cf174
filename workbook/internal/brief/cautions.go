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

// plainCautions are the same for a trustee, with no strength and no further figure. left are the warnings that there
// is no room for.
func (d *describer) plainCautions(warnings []finding.Located) (shown []string, left []finding.Located) {
	room := 3
	if d.detail >= cautionsCounted {
		room = 0
	} else if d.detail >= oneCaution {
		room = 1
	}
	type caution struct {
		text    string
		finding *finding.Located
	}
	var doubts, plain, others []caution
	if d.fund.SupportIgnoresFailure() {
		plain = append(plain, caution{text: d.Words(flattered)})
	}
	for k := range warnings {
		f := &warnings[k]
		switch text := d.Say(d.plainly(f.Code)); {
		case f.Code == "support-not-unlimited" && d.c.Support.Type == valuation.NoSupport:
			// The summary says that it is worth nothing.
		case f.Code == "protection-understated" || f.Code == "simplified-exceeds-maximum": // of figures not shown
			left = append(left, *f)
		case strings.HasSuffix(f.Code, "-doubtful") && result.IsCaution(f.Code):
			doubts = append(doubts, caution{d.withPlace(*f), f})
		case text == "":
			others = append(others, caution{d.withPlace(*f), f})
		case !slices.ContainsFunc(plain, func(c caution) bool { return c.text == text }):
			plain = append(plain, caution{text, f})
		}
	}
	// A doubt about the figures that were typed comes before one about the method.
	for k, c := range slices.Concat(doubts, others[:min(len(others), 1)], plain, others[min(len(others), 1):]) {
		if k < room {
			shown = append(shown, c.text)
		} else if c.finding != nil {
			left = append(left, *c.finding)
		}
	}
	return shown, left
}

var inPlainWords = map[string]*say.Wording{
	"rating-disagrees": ratingAndAccounts, "contribution-unaffordable": beyondMeans, "strength-overstated": flattered,
	"guarantee-capped": guaranteeCut, "guarantor-may-include-sponsor": countedTwice, "financial-sponsor": aBank,
	"contribution-exceeds-ebitda": beyondEarnings, "recovery-high": noNetAssets, "support-not-unlimited": roughGuide,
}

// plainly is empty for a warning that a trustee gets in its own words.
func (d *describer) plainly(code string) say.Message {
	if code == "support-exceeds-maximum" {
		return unaffordable.With(d.toTwoFigures("amount", d.r.Members.Maximum.Total))
	}
	return sentence(inPlainWords[code])
}
