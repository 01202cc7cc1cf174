package templates

import "sponsorbook/valuation"

// Inputs lists the labelled inputs of the Inputs and Options sheets, bound to c.
//
// Deprecated: it serves the project's own reader and sheets. Use [valuation.Inputs].
func Inputs(c *valuation.Case) []Input { return bind(valuation.Inputs(), c.Holder(), true) }

// SponsorColumns lists the columns of the Other sponsors sheet, bound to s.
//
// Deprecated: it serves the project's own reader and sheets. Use [valuation.SponsorInputs].
func SponsorColumns(s *valuation.Sponsor) []Input {
	return bind(valuation.SponsorInputs(), valuation.Holder{Sponsor: s}, false)
}

// CashFlowColumns lists the columns of the Cash flows sheet after Year, bound to flow.
//
// Deprecated: it serves the project's own reader and sheets. Use [valuation.CashFlowInputs].
func CashFlowColumns(flow *valuation.CashFlow) []Input {
	return bind(valuation.CashFlowInputs(), valuation.Holder{Flow: flow}, false)
}

func bind(keys []*valuation.Input, holder valuation.Holder, grouped bool) []Input {
	inputs, sheet := make([]Input, len(keys)), InputsSheet
	for k, key := range keys {
		inputs[k] = Input{
			Key: key, Label: key.Label, Aliases: key.Aliases, Kind: Kind(key.Kind), Choices: key.Choices,
			Required: key.Required, Help: key.Help, holder: holder,
		}
		if key == valuation.InInterestRateOnDebt { // the first that a small fund does not need
			sheet = OptionsSheet
		}
		if grouped {
			inputs[k].Group, inputs[k].sheet = key.Group, sheet
		}
	}
	return inputs
}
