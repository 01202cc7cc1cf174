package collection

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/result"
)

// PlanLengthNames are parallel to the bands of [result.PlanLength].
var PlanLengthNames = [result.PlanLengths]string{"No deficit", "Up to 5 years", "6 to 10 years", "11 to 20 years",
	"Over 20 years", "Never clears it", "Not known"}

// StepsInWords lists the fund's next steps.
func (e *Filing) StepsInWords() string { return brief.StepNames(say.English, e.Steps.List()...) }

func countSteps(funds []*Filing) (all []Band) {
	for _, a := range result.AllActions {
		all = append(all, Band{Name: say.Capitalised(brief.StepNames(say.English, a))})
	}
	for _, e := range funds {
		for _, a := range e.Steps.List() {
			all[slices.Index(result.AllActions[:], a)].Funds++
		}
	}
	return all
}

func countPlans(funds []*Filing) (all []Band) {
	for _, name := range PlanLengthNames {
		all = append(all, Band{Name: name})
	}
	for _, e := range funds {
		all[e.PlanLength].Funds++
	}
	return all
}
