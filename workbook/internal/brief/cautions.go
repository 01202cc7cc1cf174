package brief

import (
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
)

// cautionCodes are the warnings that change how the answer should be read, so they come first.
var cautionCodes = []string{"strength-overstated", "support-exceeds-maximum", "guarantee-capped",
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
