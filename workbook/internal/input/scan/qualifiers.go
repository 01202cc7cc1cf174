package scan

import (
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
)

// partYears and forecasts are words in brackets that change what a figure means.
var (
	partYears = strings.Fields(`month monthly quarter quarterly weekly discounted pv cumulative prior
monat monatlich monatl mtl quartal quartalsweise vierteljährlich halbjahr halbjährlich wöchentlich
abgezinst diskontiert barwert kumuliert vorjahr
maand maandelijks mnd kwartaal halfjaar halfjaarlijks wekelijks verdisconteerd contante cumulatief vorig
mois mensuel mensuels mensuelle mensuelles trimestre trimestriel trimestriels trimestrielle trimestrielles
semestre semestriel hebdomadaire actualisé actualisés actualisée actualisées cumulé cumulés cumulée cumulées`)
	forecasts = strings.Fields(`budget budgeted forecast projected plan prognose planzahl begroting begroot
prévision prévisions prévisionnel`)
)

// warnOfQualifier catches such words, which finding the label ignores.
func (r *Scanner) warnOfQualifier(at finding.Location, text string, in *valuation.Input) {
	_, brackets := meaning.SplitBrackets(text)
	switch qualifier := strings.Join(brackets, " "); {
	case qualifier == "":
	case isOtherPeriod(qualifier, in):
		r.Add(qualifierIgnored, at, say.Quoted("text", text), say.Label("label", in.Label))
	case hasWord(qualifier, forecasts...) && (in == valuation.InEBITDA || in == valuation.InNetAssets):
		r.Add(forecastRead, at, say.Quoted("text", text), say.Label("label", in.Label))
	}
}

// partPeriod is a span of under a year, or a sum over several. It matters only for a yearly flow.
var partPeriod = regexp.MustCompile(`(?i)\b(?:(?:[1-9]|1[013-9]) ?(?:m|months?|monate|maanden|mois)|[hq][1-4]|` +
	`ytd|pcm|p\.m|total over)\b`)

// isOtherPeriod holds if the words say that a figure is not the plain one for a whole year.
func isOtherPeriod(words string, in *valuation.Input) bool {
	if hasWord(words, "not", "nicht", "niet", "non") {
		return false
	}
	return hasWord(words, partYears...) || (in.Unit != "" && hasWord(words, "months", "monate", "maanden")) ||
		(meta.Get(in).Step == meta.Earnings && partPeriod.MatchString(words))
}

func hasWord(text string, some ...string) bool {
	return slices.ContainsFunc(meaning.UnitWords(text), func(word string) bool { return slices.Contains(some, word) })
}
