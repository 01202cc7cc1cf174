package templates

import (
	"slices"

	v "sponsorbook/valuation"
)

// Inputs lists the labelled inputs of the Inputs and Options sheets, bound to c.
func Inputs(c *v.Case) []Input {
	return slices.Concat(
		group(InputsSheet, "Scheme", schemeInputs(&c.Scheme)...),
		group(InputsSheet, "Position", positionInputs(c)...),
		group(InputsSheet, "Sponsor", append(accountsInputs(&c.Sponsor),
			text("Sponsor name", &c.Sponsor.Name, "The principal employer. List any others on the Other sponsors sheet."),
			choice("Sponsor type", &c.Support.SponsorType, []v.SponsorType{v.Company, v.NotForProfit, v.PublicSector},
				"The strength matrix was drawn up for companies; other sponsors get a note about that."))...),
		group(OptionsSheet, "More on the sponsor", append(furtherAccountsInputs(&c.Sponsor), creditInputs(c)...)...),
		group(OptionsSheet, "Liabilities", liabilityInputs(&c.Liabilities)...),
		group(OptionsSheet, "Support", supportInputs(&c.Support)...),
		group(OptionsSheet, "Cash flow valuation", cashFlowInputs(c)...),
		group(OptionsSheet, "Risk", riskInputs(&c.Risk)...),
		group(OptionsSheet, "Simulation", simulationInputs(&c.Simulation)...),
	)
}

// SponsorColumns lists the columns of the Other sponsors sheet, bound to s.
func SponsorColumns(s *v.Sponsor) []Input {
	return slices.Concat([]Input{
		text("Name", &s.Name, "The company's name.").usually().alias("Sponsor name", "Sponsor", "Company"),
		choice("Role", &s.Role, []v.Role{v.Employer, v.Guarantor, v.WiderGroup},
			"An employer shares the liabilities. A guarantor is legally bound to step in. The wider group might, but need not.").usually(),
		optional(Percentage, "Share", &s.Share, "An employer's share of the liabilities, which it must give. For the other roles, the share covered: all of it if blank."),
		optional(Percentage, "Willingness", &s.Willingness, "For the wider group: the chance that it would pay."),
	}, accountsInputs(s), furtherAccountsInputs(s))
}

// CashFlowColumns lists the columns of the Cash flows sheet after Year, bound to flow.
func CashFlowColumns(flow *v.CashFlow) []Input {
	return []Input{
		figure(Amount, "Benefits", &flow.Benefits, "Benefits expected to be paid in the year, not discounted.").
			alias("Benefit", "Benefit payments", "Benefits paid", "Benefit cash flows", "Liability cash flows", "Expected benefits"),
		figure(Amount, "Agreed contributions", &flow.AgreedContributions, "Deficit contributions agreed for the year, if there is a recovery plan.").
			alias("Agreed contribution"),
		optional(Percentage, "Spot rate", &flow.SpotRate, "The annual spot rate to that year. Replaces Discount rate; years left blank are interpolated.").
			alias("Spot rates"),
		optional(Percentage, "Credit spread", &flow.CreditSpread, "The sponsor's credit spread to that year. Replaces the single Credit spread; years left blank are interpolated.").
			alias("Credit spreads"),
	}
}

func schemeInputs(s *v.Scheme) []Input {
	return []Input{
		text("IORP name", &s.Name, "The pension fund's name.").required(),
		date("Valuation date", &s.ValuationDate, "The date of the figures, such as 2025-12-31.").required(),
		currency("Currency", &s.Currency, "The three-letter code. It also picks the curve from an EIOPA release.").usually(),
		choice("Units", &s.Units, []v.Units{v.Ones, v.Thousands, v.Millions, v.Billions}, "The scale of every amount on every sheet.").usually(),
		text("Identifier", &s.Identifier, "The fund's registration number or LEI. A supervisor uses it to spot duplicates."),
		text("Country", &s.Country, "The home country, such as NL."),
	}
}

func positionInputs(c *v.Case) []Input {
	return []Input{
		figure(Amount, "Financial assets", &c.Assets.Financial, "The fund's investments and cash, at market value.").required(),
		optional(Amount, "Technical provisions", &c.Liabilities.TechnicalProvisions,
			"The value of the pensions promised, or their buy-out cost. Leave blank to work it out from the Cash flows sheet.").usually(),
		optional(Percentage, "Discount rate", &c.Liabilities.DiscountRate,
			"The risk-free rate behind the technical provisions, such as 3%. Not needed if cash flows come with spot rates.").usually(),
		figure(Amount, "Contingent assets", &c.Assets.Contingent, "Escrow accounts, letters of credit and other security pledged to the fund."),
		figure(Amount, "Other assets", &c.Assets.Other, "Anything else that the fund owns, such as insurance recoverables."),
		figure(Amount, "Other liabilities", &c.Assets.OtherLiabilities, "What the fund owes apart from pensions. It is taken off the assets."),
		figure(Amount, "Risk margin", &c.Liabilities.RiskMargin, "Added to the value of the cash flows when Technical provisions is blank."),
	}
}

func accountsInputs(s *v.Sponsor) []Input {
	return []Input{
		figure(Amount, "EBITDA latest year", &s.EBITDA, "The employer's earnings before interest, tax, depreciation and amortisation. For a charity, its operating surplus.").
			required().earnings("latest year").earnings("").alias("EBITDA"),
		figure(Amount, "Net assets", &s.NetAssets, "Shareholder funds in the employer's latest accounts. For a charity, total reserves.").
			required().alias("Total reserves", "Shareholder funds", "Shareholders' funds"),
		optional(Amount, "Interest paid", &s.Interest, "A year's interest on the employer's debt. Type 0 if there is none.").usually(),
		optional(Amount, "EBITDA previous year", &s.EBITDAPrevious, "The years given are averaged.").earnings("previous year"),
		optional(Amount, "EBITDA two years before", &s.EBITDATwoYears, "The year before the previous one.").earnings("two years before"),
		figure(Amount, "IORP provision in sponsor accounts", &s.Provision,
			"The pension deficit already deducted in the employer's accounts; it is added back. Type a pension asset as a negative."),
		optional(Amount, "Net debt", &s.NetDebt, "Bank and group loans less cash."),
		optional(Amount, "Lease rentals", &s.Leases, "A year's rent on leased property and equipment."),
		optional(Amount, "Deficit contributions", &s.DeficitContributions, "What the employer now pays each year towards this fund's deficit."),
		rating("Credit rating", &s.Rating, "If it has one, on S&P's, Fitch's or Moody's scale. Most small employers do not."),
	}
}

func furtherAccountsInputs(s *v.Sponsor) []Input {
	return []Input{
		optional(Percentage, "Interest rate on debt", &s.InterestRate, "Applied to Net debt when Interest paid is blank."),
		figure(Amount, "Other IORP shortfalls", &s.OtherShortfalls, "Deficits of the sponsor's other pension funds. They lower its asset cover."),
		figure(Amount, "Other IORP contributions", &s.OtherContributions, "Yearly deficit contributions to those funds. They lower its income cover."),
		figure(Amount, "Wages", &s.Wages, "The yearly wage bill, for the affordability tests."),
	}
}

func creditInputs(c *v.Case) []Input {
	return []Input{
		optional(Amount, "Expected sponsor cash flow", &c.Support.ExpectedCashFlow, "A year's cash flow of all employers, for the maximum support. Mean EBITDA if blank."),
		strength("Strength override", &c.Support.StrengthOverride, "Replaces the strength from the credit ratios, for every employer. It needs a reason."),
		text("Override reason", &c.Support.OverrideReason, "Why the credit ratios misjudge the sponsor."),
		optional(Percentage, "Own default probability", &c.Credit.OwnProbability, "Your own estimate of the yearly chance of default, for the own basis and a sensitivity."),
		optional(Percentage, "Credit spread", &c.Credit.Spread, "The yield on the sponsor's bonds above the risk-free rate, for the spread basis."),
		optional(Percentage, "Credit spread after downgrade", &c.Credit.SpreadAfterDowngrade, "The spread in the downgrade stress, on the spread basis."),
	}
}

func liabilityInputs(l *v.Liabilities) []Input {
	return []Input{
		choice("Cash flow timing", &l.Timing, []v.Timing{v.EndOfYear, v.MidYear}, "When in each year the benefits are paid."),
		optional(Number, "Duration", &l.Duration, "The mean term of the liabilities. Without cash flows, it lets the closed forms run.").inYears(),
		optional(Percentage, "Ultimate forward rate", &l.UltimateForwardRate, "If given, Smith-Wilson fills in and extends the Spot rate column."),
		figure(Number, "Convergence speed", &l.ConvergenceSpeed, "Smith-Wilson's alpha."),
		optional(Percentage, "Expected return", &l.ExpectedReturn, "The return expected on the assets. It gives the Level B provisions, a memorandum item."),
	}
}

func supportInputs(s *v.Support) []Input {
	return []Input{
		choice("Support type", &s.Type, []v.SupportType{v.Unlimited, v.Limited, v.Conditional, v.NoSupport},
			"Limited support stops at an amount. Conditional support is at the sponsor's discretion."),
		optional(Amount, "Support limit", &s.Limit, "For limited support: the most that the sponsor must pay, in present value."),
		optional(Percentage, "Discretion factor", &s.DiscretionFactor, "For conditional support: the share to count. If blank, the parameters' factor, which is 0 unless changed."),
		choice("Employer liability", &s.Liability, []v.EmployerLiability{v.Separate, v.Joint},
			"With several employers: each answers for its own share, or all for the whole (last man standing)."),
		choice("Payment period", &s.Period, []v.Period{v.MediumPeriod, v.ShortPeriod, v.LongPeriod}, "Which of EIOPA's three periods the shortfall is paid over."),
		figure(Amount, "Minimum annual contribution", &s.MinimumContribution, "A floor set by law or contract. It shortens the period."),
		optional(Amount, "Maximum annual contribution", &s.MaximumContribution, "A cap set by law or contract. It lengthens the period."),
		optional(Amount, "Maximum sponsor support", &s.Maximum, "Your own figure for the most that the sponsor could afford. EIOPA's formula if blank."),
		yesNo("Apply maximum support", &s.ApplyMaximum, "Whether that maximum caps the cash flow and simulated values."),
		optional(Amount, "Gross SCR", &s.GrossSCR, "The capital requirement before any support, for the loss-absorbing capacity. Estimated from the cash flows if blank."),
		figure(Amount, "Benefit adjustment capacity", &s.BenefitAdjustment, "Losses that cuts in benefits would absorb before the sponsor is called on."),
		choice("Headline method", &s.Headline, []v.Method{v.SimplifiedMethod, v.CashFlowMethod, v.SimulationMethod}, "The method whose value is given as the answer."),
	}
}

func cashFlowInputs(c *v.Case) []Input {
	credit, plan, protection := &c.Credit, &c.Recovery, &c.Protection
	return []Input{
		choice("Deficit path", &plan.Path, v.DeficitPaths(), "How fast the deficit is paid off. The audit shows the value on every path."),
		choice("Default basis", &credit.Basis, v.Bases(), "Where the default probabilities come from. Only spread is market-consistent."),
		figure(Percentage, "Recovery rate", &credit.Recovery, "The share of the deficit that the fund recovers if the sponsor fails."),
		figure(Percentage, "Bond recovery rate", &credit.BondRecovery, "The recovery that the bond market assumes. It turns spreads into probabilities."),
		figure(Number, "Deficit spreading years", &plan.SpreadingYears, "Under share of deficit, the deficit is divided by this to give the year's contribution.").inYears(),
		figure(Number, "Certain contribution years", &plan.CertainYears, "How many years of agreed contributions are taken as sure to be paid.").inYears(),
		figure(Percentage, "Protection scheme coverage", &protection.Coverage, "The share of benefits that a national protection scheme guarantees."),
		figure(Percentage, "Protection scheme default probability", &protection.DefaultProbability, "The yearly chance that the protection scheme itself fails."),
		figure(Percentage, "Target default probability", &protection.TargetDefaultProbability, "The yearly chance of failure that counts as adequate security."),
		figure(Percentage, "Target recovery rate", &protection.TargetRecovery, "The recovery that goes with that target."),
	}
}

func riskInputs(r *v.Risk) []Input {
	return []Input{
		figure(Percentage, "Risky asset share", &r.RiskyShare, "The share of the assets in equities and the like. The rest is taken as government bonds."),
		figure(Percentage, "Risky asset volatility", &r.RiskyVolatility, "Their yearly volatility."),
		figure(Percentage, "Liability volatility", &r.LiabilityVolatility, "The yearly volatility of the liabilities, in the closed forms."),
		figure(Number, "Asset-liability correlation", &r.AssetLiabilityCorrelation, "The correlation of the two, in the closed forms."),
		figure(Number, "Default correlation", &r.DefaultCorrelation, "How closely the sponsor's fortunes follow the risky assets (wrong-way risk)."),
		figure(Percentage, "Surplus share", &r.SurplusShare, "The members' share of any final surplus, for equivalent funding."),
		figure(Percentage, "Confidence level", &r.Confidence, "The level at which capital is set."),
		figure(Number, "Capital horizon", &r.Horizon, "The period that capital must cover, for equivalent funding.").inYears(),
		figure(Percentage, "Risk premium", &r.Premium, "The risky assets' expected return above the risk-free rate, in their stress."),
		figure(Number, "Bond term", &r.BondTerm, "The term of the bonds that the fund holds.").inYears(),
		figure(Percentage, "Bond coupon", &r.BondCoupon, "Their coupon."),
	}
}

func simulationInputs(s *v.SimulationSettings) []Input {
	return []Input{
		yesNo("Run simulation", &s.Run, "Checks the value against simulated markets and defaults. It needs cash flows."),
		figure(Number, "Simulation paths", &s.Paths, "Four times the paths halves the standard error."),
		figure(Number, "Simulation seed", &s.Seed, "The same seed gives the same figures."),
		choice("Contribution rule", &s.Rule, []v.DeficitPath{v.ShareOfDeficit, v.WhenExhausted},
			"The sponsor pays part of the deficit each year, or pays only once the assets have run out."),
		yesNo("Surplus refunded", &s.SurplusRefunded, "Whether what is left after the last benefit goes back to the sponsor."),
		figure(Percentage, "Short-rate volatility", &s.ShortVolatility, "The proportional volatility of the one-year rate. The defaults for rates are illustrative."),
		figure(Percentage, "Long-rate volatility", &s.LongVolatility, "That of the level to which it reverts."),
		figure(Number, "Short-rate reversion", &s.ShortReversion, "How fast the one-year rate returns to that level."),
		figure(Number, "Long-rate reversion", &s.LongReversion, "How fast the level returns to its own mean."),
		figure(Percentage, "Rate shift", &s.RateShift, "How far below zero rates may go."),
	}
}
