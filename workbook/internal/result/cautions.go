package result

import (
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
)

// cautionCodes are the warnings that change how the answer should be read.
var cautionCodes = []string{
	"strength-overstated", "support-exceeds-maximum", "guarantee-capped", "guarantor-may-include-sponsor",
	"financial-sponsor", "provisions-not-moved", "wind-up-doubtful", "coverage-doubtful", "provision-doubtful",
}

// IsCaution reports whether a finding with this code is read before other warnings.
func IsCaution(code string) bool { return slices.Contains(cautionCodes, code) }

// Warnings are the record's warnings of one scope.
func (r *Record) Warnings(scope finding.Scope) []finding.Located {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f finding.Located) bool {
		return f.Severity != valuation.Warning || f.Scope != scope
	})
}

// WarningsOn are the record's warnings about the scenario of this name.
func (r *Record) WarningsOn(scenario string) []finding.Located {
	return slices.DeleteFunc(r.Warnings(finding.OfScenario), func(f finding.Located) bool {
		return f.Scenario != scenario
	})
}

// NewCautions are those that a scenario's result has, and the fund as valued does not.
func NewCautions(base, changed *valuation.Result) []valuation.Finding {
	return slices.DeleteFunc(slices.Clone(changed.Findings), func(f valuation.Finding) bool {
		return !IsCaution(f.Code) || hasCode(base.Findings, f.Code)
	})
}

func hasCode(findings []valuation.Finding, code string) bool {
	return slices.ContainsFunc(findings, func(f valuation.Finding) bool { return f.Code == code })
}
