package country

// Rules are what a country's law does for members when the employer fails. They are a summary, and no advice.
type Rules struct {
	// Code is the country's, or "general".
	Code string
	// Coverage is the share of the pensions' value that the safety net pays where the fund gives no figure. It is
	// nil if that cannot be told without the fund's own.
	Coverage *float64
	// CutsIncreases is true of a safety net that pays much less in value than its headline share of the pension.
	CutsIncreases bool
	// ExcludesPublic is true of one that does not cover public bodies, and NeedsChecking of one that may not cover a
	// given fund, or whose value must be asked for.
	ExcludesPublic, NeedsChecking bool
	// HalfThenPensioners is the order in which everyone first gets half, and then pensioners get the rest of theirs.
	HalfThenPensioners bool
	// ByContractOnly is true where the employer owes only what it has agreed to.
	ByContractOnly bool
	// NoBuyOut is true where a fund is not wound up with an insurer.
	NoBuyOut bool
	Sentences
}

// General are the rules of a country that has no row.
var General = &Rules{Code: "general", Coverage: new(0.0), Sentences: generalSentences}

// table has a row for each country. Its sentences give the sources.
var table = []*Rules{
	{Code: "GB", CutsIncreases: true, NeedsChecking: true, Sentences: britishSentences},
	{Code: "IE", Coverage: new(0.5), HalfThenPensioners: true, ByContractOnly: true, Sentences: irishSentences},
	{Code: "DE", Coverage: new(1.0), ExcludesPublic: true, NeedsChecking: true, NoBuyOut: true,
		Sentences: germanSentences},
	{Code: "NL", Coverage: new(0.0), ByContractOnly: true, Sentences: dutchSentences},
}

// RulesOf takes a country however it is spelt.
func RulesOf(name string) *Rules {
	code := Code(name)
	for _, r := range table {
		if r.Code == code {
			return r
		}
	}
	return General
}
