package country

import "sponsorbook/internal/say"

// Sentences are what trustees are told of a country's rules. Any but the first two may be nil.
type Sentences struct {
	// Apply confirms that these are the rules in use.
	Apply *say.Wording
	// Law is the rule in a sentence or two, and InBrief the same for a crowded page. Source says where it is from
	// and as of when.
	Law, InBrief, Source *say.Wording
	// Provides follows a figure that the safety net sets. NotValued follows one that leaves the safety net out.
	Provides, NotValued *say.Wording
	// IfCovered is the headline where the safety net pays in full, but may not cover the fund.
	IfCovered *say.Wording
	// Unranked is said where pensioners rank first, and their share is not given.
	Unranked *say.Wording
	// Check is the next step where the safety net must be confirmed.
	Check *say.Wording
}

var generalSentences = Sentences{
	Apply:    say.Words("No rules are known for this country, so no safety net is counted."),
	Law:      say.Words("No safety net is counted, though the country may have one."),
	Provides: say.Words("A protection scheme provides that."),
}

var britishSentences = Sentences{
	Apply:     say.Words("British rules apply."),
	Law:       say.Words("The Pension Protection Fund normally takes over a fund that cannot buy its level of benefits. Those past pension age keep their pension and others get 90%, but increases are cut, so the value is well below that."),
	InBrief:   say.Words("The Pension Protection Fund normally takes over a fund that cannot buy its reduced benefits."),
	Source:    say.Words("The law is summarised from the Pensions Act 2004, Schedule 7, as of 2023."),
	Provides:  say.Words("The Pension Protection Fund provides that."),
	NotValued: say.Words("The Pension Protection Fund sets a minimum, which is not valued here."),
	Check:     say.Words("Consider asking the actuary for the section 179 liabilities, which value the Pension Protection Fund's minimum."),
}

var irishSentences = Sentences{
	Apply:    say.Words("Irish rules apply."),
	Law:      say.Words("If every employer is insolvent, everyone first gets half, which the State makes up. Pensioners then get the rest, without increases, before the others. The State also protects EUR 12,000 a year of a pension, which is left out here."),
	InBrief:  say.Words("If every employer is insolvent, the State tops each pension up to half. Pensioners rank next."),
	Source:   say.Words("The law is summarised from the Pensions Act 1990, section 48, as of 2013. The employer's duty is from memory."),
	Provides: say.Words("The State makes that up."),
	Unranked: say.Words("Those not yet retired may get only half."),
}

var germanSentences = Sentences{
	Apply:     say.Words("German rules apply."),
	Law:       say.Words("The PSV pays vested pensions up to EUR 11,865 a month in 2026. It does not cover public bodies, or a Pensionskasse that is in a guarantee fund or is a joint institution under a collective agreement."),
	InBrief:   say.Words("The PSV pays vested pensions up to a cap, but does not cover every fund."),
	Source:    say.Words("The law is summarised from the Betriebsrentengesetz, sections 7, 17 and 30, as of 2020."),
	Provides:  say.Words("The PSV provides that."),
	IfCovered: say.Words("If the employer failed today, members would get their vested pensions in full, provided that the PSV covers this fund."),
	Check:     say.Words("Consider confirming whether the PSV covers this fund."),
}

var dutchSentences = Sentences{
	Apply:    say.Words("Dutch rules apply."),
	Law:      say.Words("There is no protection scheme, and pensions may be cut as a last resort. The employer owes only what it has agreed with the fund."),
	InBrief:  say.Words("There is no protection scheme, and pensions may be cut."),
	Source:   say.Words("Cuts are summarised from the Pensioenwet, article 134, as of 2018. The rest is from memory."),
	Provides: generalSentences.Provides,
}
