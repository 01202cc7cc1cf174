package valuation

import (
	"time"

	"sponsorbook/internal/meta"
)

// This is the one table of inputs. A row gives an input's key, label, range,
// field and default; the template, the reader, the checks, the audit and the
// manual all follow from it. Rows are listed in the order in which they stand
// here, which holds because all that they use is declared above them.

var (
	signedAmount   = Range{Min: -largestAmount, Max: largestAmount}
	unsignedAmount = Range{Max: largestAmount}
	positiveAmount = Range{Max: largestAmount, OpenMin: true}
	interestRate   = Range{Min: -0.05, Max: 0.25, Percent: true}
	creditSpread   = Range{Max: 0.5, Percent: true}
	fraction       = Range{Max: 1, Percent: true}
	positiveShare  = Range{Max: 1, OpenMin: true, Percent: true}
	probability    = Range{Max: 1, OpenMax: true, Percent: true}
	correlation    = Range{Min: -1, Max: 1}
	speed          = Range{Min: 0.01, Max: 2}
	wholeYears     = Range{Min: 1, Max: 50, Whole: true}
)

var (
	schemeGroup          = &group{name: "Scheme", prominence: meta.OnInputs}
	positionGroup        = &group{name: "Position", prominence: meta.OnInputs}
	accountsGroup        = &group{name: "Sponsor", scope: OfSponsor, prominence: meta.OnInputs}
	principalGroup       = &group{name: "Sponsor", prominence: meta.OnInputs}
	furtherAccountsGroup = &group{name: "More on the sponsor", scope: OfSponsor}
	creditGroup          = &group{name: "More on the sponsor"}
	liabilityGroup       = &group{name: "Liabilities"}
	supportGroup         = &group{name: "Support"}
	cashFlowGroup        = &group{name: "Cash flow valuation"}
	riskGroup            = &group{name: "Risk"}
	simulationGroup      = &group{name: "Simulation"}
	membersGroup         = &group{name: "Members"}
	planGroup            = &group{name: "Recovery plan", prominence: meta.Influential}
	covenantGroup        = &group{name: "Covenant tests"}
	roleColumns          = &group{scope: OfSponsor}
	flowColumns          = &group{scope: OfYear}
)

// The fund.
var (
	InIORPName = text(schemeGroup, "IORP name",
		func(h Holder) *string { return &h.Scheme.Name }).required().
		help("The pension fund's name.")
	InValuationDate = date(schemeGroup, "Valuation date",
		func(h Holder) *time.Time { return &h.Scheme.ValuationDate }).required().
		help("The date of the figures, such as 2025-12-31.")
	InCurrency = currency(schemeGroup, "Currency",
		func(h Holder) *string { return &h.Scheme.Currency }).starts("EUR").usually().
		help("The three-letter code. It also picks the curve from an EIOPA release.")
	InUnits = choice(schemeGroup, "Units", []Units{Ones, Thousands, Millions, Billions},
		func(h Holder) *Units { return &h.Scheme.Units }).usually().
		help("The scale of every amount on every sheet.")
	InIdentifier = text(schemeGroup, "Identifier",
		func(h Holder) *string { return &h.Scheme.Identifier }).
		help("The fund's registration number or LEI. A supervisor uses it to spot duplicates.")
	InCountry = text(schemeGroup, "Country",
		func(h Holder) *string { return &h.Scheme.Country }).
		help("The fund's home country, such as GB, IE, DE or NL. Its law decides what members get if the employer fails.")
	InLanguage = language(schemeGroup, "Language",
		func(h Holder) *string { return &h.Scheme.Language }).shown(meta.OnOptions).
		help("The language of the trustees' sheets and the messages. Labels are read in every language.")
)

// Its position.
var (
	InFinancialAssets = figure(positionGroup, "Financial assets", unsignedAmount,
		func(h Holder) *float64 { return &h.Assets.Financial }).required().movedIn(meta.Assets).asset().
		help("The fund's investments and cash, at market value.")
	InTechnicalProvisions = optional(positionGroup, "Technical provisions", positiveAmount,
		func(h Holder) **float64 { return &h.Liabilities.TechnicalProvisions }).
		elseIs(workedOut(func(r *Result) *float64 { return &r.Position.TechnicalProvisions })).usually().
		movedIn(meta.Benefits).liability().
		help("The value of the pensions promised, from the actuary's report. Leave blank to work it out from the Cash flows sheet.")
	InDiscountRate = optional(positionGroup, "Discount rate", interestRate,
		func(h Holder) **float64 { return &h.Liabilities.DiscountRate }).notZero().usually().movedIn(meta.Rates).
		help("The rate behind the technical provisions, such as 3%. Not needed if cash flows come with spot rates.")
	InDuration = optional(positionGroup, "Duration", Range{Max: 100, OpenMin: true},
		func(h Holder) **float64 { return &h.Liabilities.Duration }).notZero().inYears().usually().
		movedIn(meta.Benefits).
		help("The mean term of the pensions, from the actuary's report. From 2 to 40, it stands in for cash flows.")
	InWindUpCost = optional(positionGroup, "Wind-up cost", positiveAmount,
		func(h Holder) **float64 { return &h.Liabilities.WindUpCost }).alias("Buy-out cost", "Solvency liabilities").
		elseIs(workedOut(func(r *Result) *float64 { return &r.Members.Insolvency.WindUpCost })).
		movedIn(meta.Benefits).
		shown(meta.Influential).
		help("What an insurer would charge to take over the pensions: the buy-out or solvency figure in the actuary's report. If blank, the technical provisions, which are usually less.")
	InContingentAssets = figure(positionGroup, "Contingent assets", unsignedAmount,
		func(h Holder) *float64 { return &h.Assets.Contingent }).movedIn(meta.Assets).
		shown(meta.OnOptions).asset().
		help("Escrow accounts, letters of credit and other security pledged to the fund. Leave pledged property out of the sponsor's assets.")
	InOtherAssets = figure(positionGroup, "Other assets", unsignedAmount,
		func(h Holder) *float64 { return &h.Assets.Other }).movedIn(meta.Assets).
		shown(meta.OnOptions).asset().
		help("Anything else that the fund owns, such as insurance recoverables.")
	InOtherLiabilities = figure(positionGroup, "Other liabilities", unsignedAmount,
		func(h Holder) *float64 { return &h.Assets.OtherLiabilities }).movedIn(meta.Assets).
		shown(meta.OnOptions).liability().
		help("What the fund owes apart from pensions. It is taken off the assets.")
	InRiskMargin = figure(positionGroup, "Risk margin", unsignedAmount,
		func(h Holder) *float64 { return &h.Liabilities.RiskMargin }).movedIn(meta.Benefits).
		shown(meta.OnOptions).liability().
		help("Added to the value of the cash flows when Technical provisions is blank.")
)

// A sponsor's role, on the Other sponsors sheet.
var (
	InName = text(roleColumns, "Name",
		func(h Holder) *string { return &h.Sponsor.Name }).usually().alias("Sponsor name", "Sponsor", "Company").
		help("The company's name.")
	InRole = choice(roleColumns, "Role", []Role{Employer, Guarantor, WiderGroup},
		func(h Holder) *Role { return &h.Sponsor.Role }).starts("").usually().
		help("An employer shares the liabilities. A guarantor is legally bound to step in. The wider group might, but need not. Leave the sponsor out of a group company's accounts.")
	InShare = optional(roleColumns, "Share", positiveShare,
		func(h Holder) **float64 { return &h.Sponsor.Share }).elseIs(wholeShare).
		help("An employer's share of the liabilities, which it must give. For the other roles, the share covered: all of it if blank.")
	InWillingness = optional(roleColumns, "Willingness", fraction,
		func(h Holder) **float64 { return &h.Sponsor.Willingness }).
		help("For the wider group: the chance that it would pay.")
	InGuaranteeLimit = optional(roleColumns, "Guarantee limit", unsignedAmount,
		func(h Holder) **float64 { return &h.Sponsor.GuaranteeLimit }).notZero().
		help("For a guarantor or the wider group: the most that it would pay. No limit if blank.")
)

// A sponsor's accounts.
var (
	InEBITDA = figure(accountsGroup, "EBITDA latest year", signedAmount,
		func(h Holder) *float64 { return &h.Sponsor.EBITDA }).required().earnings("latest year").earnings("").alias(
		"EBITDA").movedIn(meta.Earnings).income().
		help("The employer's earnings before interest, tax, depreciation and amortisation. For a charity, its operating surplus.")
	InNetAssets = figure(accountsGroup, "Net assets", signedAmount,
		func(h Holder) *float64 { return &h.Sponsor.NetAssets }).required().alias("Total reserves",
		"Shareholder funds", "Shareholders' funds").movedIn(meta.BalanceSheet).liability().
		help("Shareholder funds in the employer's latest accounts. For a charity, total reserves. Leave out any property that is pledged to the fund.")
	InInterestPaid = optional(accountsGroup, "Interest paid", unsignedAmount,
		func(h Holder) **float64 { return &h.Sponsor.Interest }).
		elseIs(interestOnDebt).usually().movedIn(meta.Earnings).cost().
		help("A year's interest on the employer's debt. Type 0 if there is none.")
	InEBITDAPrevious = optional(accountsGroup, "EBITDA previous year", signedAmount,
		func(h Holder) **float64 { return &h.Sponsor.EBITDAPrevious }).notZero().earnings("previous year").
		movedIn(meta.Earnings).shown(meta.OnOptions).income().
		help("The years given are averaged. For members, the latest year counts if it is lower.")
	InEBITDATwoYears = optional(accountsGroup, "EBITDA two years before", signedAmount,
		func(h Holder) **float64 { return &h.Sponsor.EBITDATwoYears }).notZero().earnings("two years before").
		movedIn(meta.Earnings).
		shown(meta.OnOptions).income().
		help("The year before the previous one.")
	InProvision = figure(accountsGroup, "IORP provision in sponsor accounts", signedAmount,
		func(h Holder) *float64 { return &h.Sponsor.Provision }).movedIn(meta.BalanceSheet).liability().
		shown(meta.OnOptions).
		help("The pension deficit already deducted in the employer's accounts; it is added back. Type a pension asset as a negative.")
	InNetDebt = optional(accountsGroup, "Net debt", signedAmount,
		func(h Holder) **float64 { return &h.Sponsor.NetDebt }).movedIn(meta.BalanceSheet).
		shown(meta.OnOptions).liability().
		help("Bank and group loans less cash.")
	InLeaseRentals = optional(accountsGroup, "Lease rentals", unsignedAmount,
		func(h Holder) **float64 { return &h.Sponsor.Leases }).movedIn(meta.Earnings).cost().
		help("A year's rent on leased property and equipment.")
	InDeficitContributions = optional(accountsGroup, "Deficit contributions", unsignedAmount,
		func(h Holder) **float64 { return &h.Sponsor.DeficitContributions }).
		movedIn(meta.Earnings).shown(meta.Basic).cost().
		help("What the employer now pays each year towards this fund's deficit.")
	InCreditRating = byRating(accountsGroup, "Credit rating",
		func(h Holder) *Rating { return &h.Sponsor.Rating }).movedIn(meta.BalanceSheet).
		help("If it has one, on S&P's, Fitch's or Moody's scale. Most small employers do not.")
)

// The principal sponsor.
var (
	InSponsorName = text(principalGroup, "Sponsor name",
		func(h Holder) *string { return &h.Case.Sponsor.Name }).shown(meta.Basic).
		help("The principal employer. List any others on the Other sponsors sheet.")
	InSponsorType = choice(principalGroup, "Sponsor type", []SponsorType{Company, NotForProfit, PublicSector,
		Financial},
		func(h Holder) *SponsorType { return &h.Support.SponsorType }).
		shown(meta.OnOptions).
		help("The strength matrix was drawn up for companies; for any other sponsor, Results says so.")
)

// More of a sponsor's accounts.
var (
	InInterestRateOnDebt = optional(furtherAccountsGroup, "Interest rate on debt", interestRate,
		func(h Holder) **float64 { return &h.Sponsor.InterestRate }).movedIn(meta.Earnings).
		help("Applied to Net debt when Interest paid is blank.")
	InOtherIORPShortfalls = figure(furtherAccountsGroup, "Other IORP shortfalls", unsignedAmount,
		func(h Holder) *float64 { return &h.Sponsor.OtherShortfalls }).movedIn(meta.BalanceSheet).liability().
		help("Deficits of the sponsor's other pension funds. They lower its asset cover.")
	InOtherIORPContributions = figure(furtherAccountsGroup, "Other IORP contributions", unsignedAmount,
		func(h Holder) *float64 { return &h.Sponsor.OtherContributions }).movedIn(meta.Earnings).cost().
		help("Yearly deficit contributions to those funds. They lower its income cover.")
	InWages = figure(furtherAccountsGroup, "Wages", unsignedAmount,
		func(h Holder) *float64 { return &h.Sponsor.Wages }).movedIn(meta.Earnings).cost().
		help("The yearly wage bill, for the affordability tests.")
	InIntangibleAssets = figure(furtherAccountsGroup, "Intangible assets", unsignedAmount,
		func(h Holder) *float64 { return &h.Sponsor.Intangibles }).movedIn(meta.BalanceSheet).asset().
		shown(meta.Influential).
		help("Goodwill and the like in its accounts. They would raise nothing in an insolvency.")
)

// The employers together.
var (
	InExpectedSponsorCashFlow = optional(creditGroup, "Expected sponsor cash flow", signedAmount,
		func(h Holder) **float64 { return &h.Support.ExpectedCashFlow }).
		elseIs(workedOut(func(r *Result) *float64 { return &r.Members.CashFlow })).movedIn(meta.Earnings).yearly().
		help("A year's cash flow of all employers. If blank, EBITDA less interest, rent and contributions.")
	InStrengthOverride = byStrength(creditGroup, "Strength override",
		func(h Holder) *Strength { return &h.Support.StrengthOverride }).
		help("Replaces the strength from the credit ratios, for every employer. It needs a reason.")
	InOverrideReason = text(creditGroup, "Override reason",
		func(h Holder) *string { return &h.Support.OverrideReason }).
		help("Why the credit ratios misjudge the sponsor.")
	InOwnDefaultProbability = optional(creditGroup, "Own default probability", probability,
		func(h Holder) **float64 { return &h.Credit.OwnProbability }).
		help("Your own estimate of the yearly chance of default, for the own basis and a sensitivity.")
	InCreditSpread = optional(creditGroup, "Credit spread", creditSpread,
		func(h Holder) **float64 { return &h.Credit.Spread }).
		help("The yield on the sponsor's bonds above the risk-free rate, for the spread basis.")
	InCreditSpreadAfterDowngrade = optional(creditGroup, "Credit spread after downgrade", creditSpread,
		func(h Holder) **float64 { return &h.Credit.SpreadAfterDowngrade }).
		help("The spread in the downgrade stress, on the spread basis.")
	InTotalAssets = optional(creditGroup, "Sponsor total assets", unsignedAmount,
		func(h Holder) **float64 { return &h.Support.TotalAssets }).notZero().movedIn(meta.BalanceSheet).
		shown(meta.Influential).asset().
		help("The total of the employer's balance sheet, before any debts and without property pledged to the fund. It shows what the fund would recover. For several employers, add them up.")
	InSecuredDebt = optional(creditGroup, "Secured debt", unsignedAmount,
		func(h Holder) **float64 { return &h.Support.SecuredDebt }).movedIn(meta.BalanceSheet).liability().
		shown(meta.Influential).
		help("The employer's debt that ranks ahead of the fund. It needs Sponsor total assets.")
	InRealisationRate = figure(creditGroup, "Realisation rate", fraction,
		func(h Holder) *float64 { return &h.Support.Realisation }).is(0.4).
		help("The share of those assets' book value that an insolvency would raise.")
	InAffordableContribution = optional(creditGroup, "Affordable contribution", unsignedAmount,
		func(h Holder) **float64 { return &h.Support.AffordableContribution }).
		elseIs(workedOut(func(r *Result) *float64 { return &r.Members.AffordableContribution })).
		movedIn(meta.Earnings).yearly().
		help("What the employers could pay each year. Estimated from their accounts if blank.")
)

// The liabilities.
var (
	InCashFlowTiming = choice(liabilityGroup, "Cash flow timing", []Timing{EndOfYear, MidYear},
		func(h Holder) *Timing { return &h.Liabilities.Timing }).movedIn(meta.Benefits).
		help("When in each year the benefits are paid.")

	InUltimateForwardRate = optional(liabilityGroup, "Ultimate forward rate", interestRate,
		func(h Holder) **float64 { return &h.Liabilities.UltimateForwardRate }).movedIn(meta.Rates).
		help("If given, the Spot rate column is extended towards it.")
	InConvergenceSpeed = figure(liabilityGroup, "Convergence speed", speed,
		func(h Holder) *float64 { return &h.Liabilities.ConvergenceSpeed }).is(0.1).followsExtrapolation().
		movedIn(meta.Rates).
		help("The extrapolation's alpha. For the first smoothing point, a blank is 0.11.")
	InExpectedReturn = optional(liabilityGroup, "Expected return", interestRate,
		func(h Holder) **float64 { return &h.Liabilities.ExpectedReturn }).
		help("The return expected on the assets. It gives the Level B provisions, a memorandum item.")
	InRevalue = yesNo(liabilityGroup, "Revalue provisions",
		func(h Holder) *bool { return &h.Liabilities.Revalue }).movedIn(meta.Benefits).
		help("Moves the provisions from Discount rate to a risk-free basis: a curve, the spot rates or Risk-free rate.")
	InRiskFreeRate = optional(liabilityGroup, "Risk-free rate", interestRate,
		func(h Holder) **float64 { return &h.Liabilities.RiskFreeRate }).movedIn(meta.Rates).
		help("A flat rate to revalue the provisions at, if there is no curve.")
	InExtrapolation = either(liabilityGroup, "Extrapolation", "Smith-Wilson", "first smoothing point",
		func(h Holder) *bool { return &h.Liabilities.SmoothingPoint }).movedIn(meta.Rates).
		help("How the spot rates reach the ultimate forward rate. EIOPA uses the second from 2027.")
)

// The terms of support.
var (
	InSupportType = choice(supportGroup, "Support type", []SupportType{Unlimited, Limited, Conditional, NoSupport},
		func(h Holder) *SupportType { return &h.Support.Type }).movedIn(meta.Terms).
		notingTyped(func(h Holder) *bool { return &h.Support.TypeTyped }).
		shown(meta.Influential).
		help("Must the employer make good any deficit? Choose limited if only up to an amount (give Support limit on Options), conditional if only when it chooses to.")
	InSupportLimit = optional(supportGroup, "Support limit", unsignedAmount,
		func(h Holder) **float64 { return &h.Support.Limit }).movedIn(meta.Terms).
		help("For limited support: the most that the sponsor must pay, in present value.")
	InDiscretionFactor = optional(supportGroup, "Discretion factor", fraction,
		func(h Holder) **float64 { return &h.Support.DiscretionFactor }).movedIn(meta.Terms).
		help("For conditional support: the share to count. If blank, the parameters' factor, which is 0 unless changed.")
	InEmployerLiability = choice(supportGroup, "Employer liability", []EmployerLiability{Separate, Joint},
		func(h Holder) *EmployerLiability { return &h.Support.Liability }).movedIn(meta.Terms).
		help("With several employers: each answers for its own share, or all for the whole (last man standing).")
	InPaymentPeriod = choice(supportGroup, "Payment period", []Period{MediumPeriod, ShortPeriod, LongPeriod},
		func(h Holder) *Period { return &h.Support.Period }).
		help("Which of EIOPA's three periods the shortfall is paid over.")
	InMinimumAnnualContribution = figure(supportGroup, "Minimum annual contribution", unsignedAmount,
		func(h Holder) *float64 { return &h.Support.MinimumContribution }).movedIn(meta.Terms).yearly().
		help("A floor set by law or contract. It shortens the period.")
	InMaximumAnnualContribution = optional(supportGroup, "Maximum annual contribution", positiveAmount,
		func(h Holder) **float64 { return &h.Support.MaximumContribution }).notZero().movedIn(meta.Terms).yearly().
		help("A cap set by law or contract. It lengthens the period.")
	InMaximumSponsorSupport = optional(supportGroup, "Maximum sponsor support", unsignedAmount,
		func(h Holder) **float64 { return &h.Support.Maximum }).
		elseIs(workedOut(func(r *Result) *float64 { return &r.Members.Maximum.Total })).movedIn(meta.Terms).
		help("Your own figure for the most that the sponsor could afford. EIOPA's formula if blank.")
	InApplyMaximumSupport = yesNo(supportGroup, "Apply maximum support",
		func(h Holder) *bool { return &h.Support.ApplyMaximum }).starts("yes").
		help("Whether that maximum caps the cash flow and simulated values.")
	InGrossSCR = optional(supportGroup, "Gross SCR", unsignedAmount,
		func(h Holder) **float64 { return &h.Support.GrossSCR }).elseIs(workedOut(estimatedGrossSCR)).
		help("The capital requirement before any support, for the loss-absorbing capacity. Estimated from the cash flows if blank.")
	InBenefitAdjustmentCapacity = figure(supportGroup, "Benefit adjustment capacity", unsignedAmount,
		func(h Holder) *float64 { return &h.Support.BenefitAdjustment }).movedIn(meta.Terms).
		help("Losses that cuts in benefits would absorb before the sponsor is called on.")
	InHeadlineMethod = choice(supportGroup, "Headline method", []Method{SimplifiedMethod, CashFlowMethod,
		SimulationMethod},
		func(h Holder) *Method { return &h.Support.Headline }).
		help("The method whose value is given as the answer.")
)

// The cash flow method.
var (
	InDeficitPath = choice(cashFlowGroup, "Deficit path", DeficitPaths(),
		func(h Holder) *DeficitPath { return &h.Recovery.Path }).
		help("How fast the deficit is paid off. The audit shows the value on every path.")
	InDefaultBasis = choice(cashFlowGroup, "Default basis", Bases(),
		func(h Holder) *Basis { return &h.Credit.Basis }).
		help("Where the default probabilities come from. Only spread is market-consistent.")
	InRecoveryRate = figure(cashFlowGroup, "Recovery rate", probability,
		func(h Holder) *float64 { return &h.Credit.Recovery }).is(0.35).
		help("The share of the deficit that the fund recovers if the sponsor fails.")
	InBondRecoveryRate = figure(cashFlowGroup, "Bond recovery rate", probability,
		func(h Holder) *float64 { return &h.Credit.BondRecovery }).is(0.35).
		help("The recovery that the bond market assumes. It turns spreads into probabilities.")
	InDeficitSpreadingYears = figure(cashFlowGroup, "Deficit spreading years", wholeYears,
		func(h Holder) *int { return &h.Recovery.SpreadingYears }).is(5).inYears().
		help("Under share of deficit, the deficit is divided by this to give the year's contribution.")
	InCertainContributionYears = figure(cashFlowGroup, "Certain contribution years", Range{Max: maxCertainYears,
		Whole: true},
		func(h Holder) *int { return &h.Recovery.CertainYears }).inYears().movedIn(meta.Terms).
		help("How many years of agreed contributions are taken as sure to be paid.")
	InCoverage = figure(cashFlowGroup, "Protection scheme coverage", fraction,
		func(h Holder) *float64 { return &h.Protection.Coverage }).movedIn(meta.Terms).
		notingTyped(func(h Holder) *bool { return &h.Protection.CoverageTyped }).
		help("The share of the pensions' value that a national scheme would pay if the employer failed. If blank, the country's rule. Type 0 if the fund is not covered. In the UK, give Protected liabilities instead.")
	InProtectionDefault = figure(cashFlowGroup, "Protection scheme default probability", probability,
		func(h Holder) *float64 { return &h.Protection.DefaultProbability }).
		help("The yearly chance that the protection scheme itself fails.")
	InTargetDefaultProbability = figure(cashFlowGroup, "Target default probability", probability,
		func(h Holder) *float64 { return &h.Protection.TargetDefaultProbability }).is(0.005).
		help("The yearly chance of failure that counts as adequate security.")
	InTargetRecoveryRate = figure(cashFlowGroup, "Target recovery rate", probability,
		func(h Holder) *float64 { return &h.Protection.TargetRecovery }).
		help("The recovery that goes with that target.")
)

// Risk.
var (
	InRiskyAssetShare = figure(riskGroup, "Risky asset share", fraction,
		func(h Holder) *float64 { return &h.Risk.RiskyShare }).is(0.5).
		help("The share of the fund's assets in shares, property and the like. The rest is taken as government bonds.")
	InRiskyAssetVolatility = figure(riskGroup, "Risky asset volatility", fraction,
		func(h Holder) *float64 { return &h.Risk.RiskyVolatility }).is(0.2).
		help("Their yearly volatility.")
	InLiabilityVolatility = figure(riskGroup, "Liability volatility", fraction,
		func(h Holder) *float64 { return &h.Risk.LiabilityVolatility }).
		help("The yearly volatility of the liabilities, in the closed forms.")
	InAssetLiabilityCorrelation = figure(riskGroup, "Asset-liability correlation", correlation,
		func(h Holder) *float64 { return &h.Risk.AssetLiabilityCorrelation }).
		help("The correlation of the two, in the closed forms.")
	InDefaultCorrelation = figure(riskGroup, "Default correlation", correlation,
		func(h Holder) *float64 { return &h.Risk.DefaultCorrelation }).is(0.6).
		help("How closely the sponsor's fortunes follow the risky assets (wrong-way risk).")
	InSurplusShare = figure(riskGroup, "Surplus share", fraction,
		func(h Holder) *float64 { return &h.Risk.SurplusShare }).
		help("The members' share of any final surplus, for equivalent funding.")
	InConfidenceLevel = figure(riskGroup, "Confidence level", Range{Min: 0.9, Max: 0.9999, Percent: true},
		func(h Holder) *float64 { return &h.Risk.Confidence }).is(0.995).
		help("The level at which capital is set.")
	InCapitalHorizon = figure(riskGroup, "Capital horizon", Range{Max: 10, OpenMin: true},
		func(h Holder) *float64 { return &h.Risk.Horizon }).is(1).inYears().
		help("The period that capital must cover, for equivalent funding.")
	InRiskPremium = figure(riskGroup, "Risk premium", interestRate,
		func(h Holder) *float64 { return &h.Risk.Premium }).is(0.04).
		help("The risky assets' expected return above the risk-free rate, in their stress and the forecast.")
	InBondTerm = figure(riskGroup, "Bond term", wholeYears,
		func(h Holder) *int { return &h.Risk.BondTerm }).is(10).inYears().
		help("The term of the bonds that the fund holds.")
	InBondCoupon = figure(riskGroup, "Bond coupon", Range{Max: interestRate.Max, Percent: true},
		func(h Holder) *float64 { return &h.Risk.BondCoupon }).is(0.05).
		help("Their coupon.")
	InHedgeRatio = optional(riskGroup, "Hedge ratio", fraction,
		func(h Holder) **float64 { return &h.Risk.HedgeRatio }).notZero().
		help("How much of a change in interest rates or inflation the investments make up for. Your investment adviser knows. If given, even as 0, it replaces the bonds.")
	InInflationLinkedShare = figure(riskGroup, "Inflation-linked share", fraction,
		func(h Holder) *float64 { return &h.Risk.InflationLinked }).
		help("The share of the benefits that rises with prices.")
	InInflationShock = figure(riskGroup, "Inflation shock", Range{Max: 0.1, Percent: true},
		func(h Holder) *float64 { return &h.Risk.InflationShock }).is(0.01).
		help("The rise in yearly inflation in its stress.")
	InLongevityShock = figure(riskGroup, "Longevity shock", Range{Max: 0.5, Percent: true},
		func(h Holder) *float64 { return &h.Risk.LongevityShock }).is(0.07).
		help("The rise in the provisions if members live longer. 7% is about a fifth off mortality.")
)

// The simulation.
var (
	InRunSimulation = yesNo(simulationGroup, "Run simulation",
		func(h Holder) *bool { return &h.Simulation.Run }).
		help("Checks the value against simulated markets and defaults. It needs cash flows.")
	InSimulationPaths = figure(simulationGroup, "Simulation paths", Range{Min: 100, Max: 10_000_000, Whole: true},
		func(h Holder) *int { return &h.Simulation.Paths }).is(10_000).
		help("Four times the paths halves the standard error.")
	InSimulationSeed = figure(simulationGroup, "Simulation seed", Range{Max: 999_999_999_999, Whole: true},
		func(h Holder) *int { return &h.Simulation.Seed }).is(1).
		help("The same seed gives the same figures.")
	InContributionRule = choice(simulationGroup, "Contribution rule", []DeficitPath{ShareOfDeficit, WhenExhausted},
		func(h Holder) *DeficitPath { return &h.Simulation.Rule }).
		help("The sponsor pays part of the deficit each year, or pays only once the assets have run out.")
	InSurplusRefunded = yesNo(simulationGroup, "Surplus refunded",
		func(h Holder) *bool { return &h.Simulation.SurplusRefunded }).
		help("Whether what is left after the last benefit goes back to the sponsor.")
	InShortRateVolatility = figure(simulationGroup, "Short-rate volatility", fraction,
		func(h Holder) *float64 { return &h.Simulation.ShortVolatility }).is(0.18).
		help("The proportional volatility of the one-year rate. The defaults for rates are illustrative.")
	InLongRateVolatility = figure(simulationGroup, "Long-rate volatility", fraction,
		func(h Holder) *float64 { return &h.Simulation.LongVolatility }).is(0.18).
		help("That of the level to which it reverts.")
	InShortRateReversion = figure(simulationGroup, "Short-rate reversion", speed,
		func(h Holder) *float64 { return &h.Simulation.ShortReversion }).is(0.25).
		help("How fast the one-year rate returns to that level.")
	InLongRateReversion = figure(simulationGroup, "Long-rate reversion", speed,
		func(h Holder) *float64 { return &h.Simulation.LongReversion }).is(0.04).
		help("How fast the level returns to its own mean.")
	InRateShift = figure(simulationGroup, "Rate shift", interestRate,
		func(h Holder) *float64 { return &h.Simulation.RateShift }).is(0.02).
		help("How far below zero rates may go.")
	InValuationCycle = optional(simulationGroup, "Valuation cycle", Range{Min: 1, Max: 5, Whole: true},
		func(h Holder) **float64 { return &h.Simulation.ValuationCycle }).is(1).inYears().
		help("The years between valuations, at which the contribution is set afresh.")
	InFinalRiskyShare = optional(simulationGroup, "Final risky share", fraction,
		func(h Holder) **float64 { return &h.Simulation.FinalRiskyShare }).notZero().
		help("The risky asset share that the fund moves to, in equal yearly steps.")
	InDeRiskingYears = optional(simulationGroup, "De-risking years", wholeYears,
		func(h Holder) **float64 { return &h.Simulation.DeRiskingYears }).inYears().
		help("How long that move takes.")
	InBuyOutLevel = optional(simulationGroup, "Buy-out level", Range{Min: 1, Max: 2, Percent: true},
		func(h Holder) **float64 { return &h.Simulation.BuyOutLevel }).
		help("The funding ratio at which an insurer takes over the pensions, such as 105%. It also stands in for a blank Wind-up cost.")
)

// What members can count on.
var (
	InProtectedLiabilities = optional(membersGroup, "Protected liabilities", positiveAmount,
		func(h Holder) **float64 { return &h.Protection.Liabilities }).alias("Section 179 liabilities", "PPF liabilities").
		notZero().movedIn(meta.Benefits).shown(meta.Influential).
		help("In the UK, the section 179 liabilities: the cost of what the Pension Protection Fund would pay. Needs Wind-up cost.")
	InPensionersShare = optional(membersGroup, "Pensioners' share", fraction,
		func(h Holder) **float64 { return &h.Protection.PensionersShare }).notZero().movedIn(meta.Benefits).
		help("In Ireland, the part of the wind-up cost that is for pensions already being paid.")
)

// The recovery plan.
var (
	InRecoveryPlanYears = optional(planGroup, "Recovery plan years", wholeYears,
		func(h Holder) **float64 { return &h.Recovery.Years }).inYears().notZero().movedIn(meta.Terms).
		help("For how many more years the deficit contributions are agreed. If blank, they do not stop.")
	InDividendsPaid = optional(planGroup, "Dividends paid", unsignedAmount,
		func(h Holder) **float64 { return &h.Recovery.Dividends }).movedIn(meta.Earnings).cost().
		help("What the employers paid their owners in the latest year, with any shares bought back.")
)

// The covenant tests.
var (
	InReliabilityPeriod = optional(covenantGroup, "Reliability period", Range{Min: 1, Max: 20, Whole: true},
		func(h Holder) **float64 { return &h.Covenant.ReliabilityPeriod }).inYears().notZero().movedIn(meta.Terms).
		help("For how many years you can be reasonably sure of the employer's cash flow. Typing it turns the covenant tests on.")
	InFreeCashFlow = optional(covenantGroup, "Free cash flow", signedAmount,
		func(h Holder) **float64 { return &h.Covenant.FreeCashFlow }).movedIn(meta.Earnings).yearly().
		help("The cash that the employer makes in a year, after tax, interest and essential investment, and before deficit contributions to this fund.")
	InOtherUsesOfCash = figure(covenantGroup, "Other uses of cash", unsignedAmount,
		func(h Holder) *float64 { return &h.Covenant.OtherUses }).movedIn(meta.Earnings).yearly().
		help("What it reasonably needs of that each year for other things, such as growth or other pension funds.")
	InLiquidAssets = figure(covenantGroup, "Liquid assets", unsignedAmount,
		func(h Holder) *float64 { return &h.Covenant.LiquidAssets }).movedIn(meta.BalanceSheet).asset().
		help("Cash that the employer holds today and does not need to trade.")
	InLowDependency = optional(covenantGroup, "Low dependency liabilities", positiveAmount,
		func(h Holder) **float64 { return &h.Covenant.LowDependency }).
		elseIs(workedOut(func(r *Result) *float64 { return &r.Position.TechnicalProvisions })).movedIn(meta.Benefits).
		help("The value of the pensions on the low dependency basis, from the actuary. If blank, the technical provisions.")
	InCovenantLongevity = optional(covenantGroup, "Covenant longevity", wholeYears,
		func(h Holder) **float64 { return &h.Covenant.Longevity }).inYears().notZero().movedIn(meta.Terms).
		help("For how many years you can be reasonably sure that the employer will go on supporting the fund.")
	InDownsideChance = optional(covenantGroup, "Downside chance", Range{Min: 0.005, Max: 0.5, OpenMax: true, Percent: true},
		func(h Holder) **float64 { return &h.Covenant.DownsideChance }).
		elseIs(func(Holder) (float64, bool) { return usualDownsideChance, true }).
		help("How likely the downside is that the employer must be able to repair. If blank, 1 in 6.")
	InProfitBeforeTax = optional(covenantGroup, "Profit before tax", signedAmount,
		func(h Holder) **float64 { return &h.Covenant.ProfitBeforeTax }).notZero().movedIn(meta.Earnings).income().
		help("The employer's, in a normal year. It serves only to show what a scenario takes from it.")
)

// A year of the cash flows.
var (
	InBenefits = figure(flowColumns, "Benefits", unsignedAmount,
		func(h Holder) *float64 { return &h.Flow.Benefits }).alias("Benefit", "Benefit payments", "Benefits paid",
		"Benefit cash flows", "Liability cash flows", "Expected benefits").movedIn(meta.Benefits).cost().
		help("Benefits expected to be paid in the year, not discounted.")
	InAgreedContributions = figure(flowColumns, "Agreed contributions", unsignedAmount,
		func(h Holder) *float64 { return &h.Flow.AgreedContributions }).alias("Agreed contribution").
		movedIn(meta.Terms).yearly().
		help("Deficit contributions agreed for the year, if there is a recovery plan.")
	InSpotRate = optional(flowColumns, "Spot rate", interestRate,
		func(h Holder) **float64 { return &h.Flow.SpotRate }).alias("Spot rates").movedIn(meta.Rates).
		help("The annual spot rate to that year. Replaces Discount rate; years left blank are interpolated.")
	InYearlySpread = optional(flowColumns, "Credit spread", creditSpread,
		func(h Holder) **float64 { return &h.Flow.CreditSpread }).alias("Credit spreads").
		help("The sponsor's credit spread to that year. Replaces the single Credit spread; years left blank are interpolated.")
	InYearlyFreeCashFlow = optional(flowColumns, "Free cash flow", signedAmount,
		func(h Holder) **float64 { return &h.Flow.FreeCashFlow }).movedIn(meta.Earnings).yearly().
		help("The employer's free cash flow in that year, for the covenant tests. A blank year repeats the one before.")
)
