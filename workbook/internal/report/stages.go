package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// steps writes EIOPA's stages 1 to 4 for one sponsor: down the simplified sheet
// for the pool, and across the sponsors sheet for each company.
type steps struct {
	*builder
	page *layout.Page
	// put writes the next figure. stage starts a group of them.
	put   func(label string, figure sheet.Cell, unit, remark string) sheet.Ref
	stage func(heading string)
	// role is the sponsor's, or the zero Ref for the pool.
	role sheet.Ref
}

func (s *steps) calc(label string, value float64, m measure, remark, pattern string, refs ...sheet.Ref) sheet.Ref {
	return s.put(label, s.page.Calc(value, layout.Figure.As(m.format), pattern, refs...), m.unit, remark)
}

// forEmployers limits a condition to employers, since overrides and bounds do not touch group companies.
func (s *steps) forEmployers(condition string) string {
	if s.role.IsZero() {
		return condition
	}
	return "AND(" + s.page.Formula("{0}={1},", s.role, choice(s.builder, valuation.Employer)) + condition + ")"
}

// accountCells are valuation.Accounts, as cells.
type accountCells struct {
	income, interest, service, netAssets, provision, otherShortfalls, contributions sheet.Ref
	// latest is the latest year's EBITDA.
	latest, intangibles sheet.Ref
}

// accounts derives stage 1's figures from a sponsor's inputs.
func (s *steps) accounts(a *valuation.Accounts, in func(*valuation.Input) sheet.Ref) accountCells {
	income := s.calc("Income", a.Income, s.yearly(), "The mean of the EBITDA years given.",
		"AVERAGE({ebitda},{ebitdaPrevious},{ebitdaTwoYears})",
		in(valuation.InEBITDA), in(valuation.InEBITDAPrevious), in(valuation.InEBITDATwoYears))
	interest := s.calc("Interest", a.Interest, s.yearly(), "As paid, or else net debt at its interest rate.",
		"IF(ISNUMBER({interestPaid}),{interestPaid},MAX(0,{netDebt})*{interestRateOnDebt})",
		in(valuation.InInterestPaid), in(valuation.InNetDebt), in(valuation.InInterestRateOnDebt))
	service := s.calc("Service cost", a.Service, s.yearly(), "Interest, lease rentals and deficit contributions to "+
		"this and other IORPs.", "{interest}+{leaseRentals}+{deficitContributions}+{otherIORPContributions}",
		interest, in(valuation.InLeaseRentals), in(valuation.InDeficitContributions),
		in(valuation.InOtherIORPContributions))
	return accountCells{income, interest, service, in(valuation.InNetAssets), in(valuation.InProvision),
		in(valuation.InOtherIORPShortfalls), in(valuation.InDeficitContributions), in(valuation.InEBITDA),
		in(valuation.InIntangibleAssets)}
}

// assessmentCells are a valuation.Assessment, as cells.
type assessmentCells struct {
	incomeCover, assetCover, step, strength, probability, contribution, period, value sheet.Ref
}

// annuity is the continuous annuity for so many years at a rate.
const annuity = "IF({rate}=0,{years},(1-(1+{rate})^(-{years}))/LN(1+{rate}))"

// assess takes the sponsor's share of the shortfall, or the zero Ref for all of it.
func (s *steps) assess(a *valuation.Assessment, accounts accountCells, portion sheet.Ref) (c assessmentCells) {
	part := ""
	if !portion.IsZero() {
		part = s.page.Formula("{0}*", portion)
	}
	shortfall := s.calc("Shortfall borne", a.Shortfall, s.money(), "", part+"{0}", s.position.shortfall)
	c = s.strength(a, accounts, shortfall)

	s.stage("Stage 2: period and default probability (paragraphs 68-76)")
	periods, i := s.tables.get(valuation.PaymentPeriodsTable), s.position.rate
	period := s.calc("Period in the table", a.TablePeriod, term, "Table 6.",
		"INDEX({periods},{step},MATCH({paymentPeriod},{headers},0))",
		periods.cells, c.step, s.in(valuation.InPaymentPeriod), periods.headers)
	c.probability = s.calc("Default probability", a.DefaultProbability, measure{sheet.Percent2, "a year"},
		"Annex 2. It is historical.", "INDEX({0},{1})",
		s.tables.get(valuation.DefaultProbabilityByStrengthTable).cells, c.step)

	s.stage("Stage 3: contribution (paragraphs 77-79)")
	level := s.calc("Level contribution", a.LevelContribution, s.yearly(),
		"Paid continuously, it clears the shortfall over the period.", "{shortfall}/"+annuity, shortfall, i, period)
	c.contribution = s.calc("Contribution", a.Contribution, s.yearly(), "Held within any minimum and maximum.",
		"IF("+s.forEmployers("{shortfall}>0")+",MAX("+part+"{least},IF(ISNUMBER({most}),MIN({level},"+part+
			"{most}),{level})),{level})",
		shortfall, s.in(valuation.InMinimumAnnualContribution), s.in(valuation.InMaximumAnnualContribution), level)
	c.period = s.calc("Payment period", a.Period, term, "The time that this contribution takes to clear the shortfall.",
		"IF({contribution}={level},{period},IF({value}=0,MIN({longestPeriod},{shortfall}/{contribution}),"+
			"IF({shortfall}/{contribution}*LN(1+{value})>=1,{longestPeriod},MIN({longestPeriod},"+
			"-LN(1-{shortfall}/{contribution}*LN(1+{value}))/LN(1+{value})))))",
		c.contribution, level, period, i, s.tables.longestPeriod, shortfall)

	s.stage("Stage 4: value (paragraphs 80-84)")
	net := s.calc("Net discount rate", a.NetRate, rate, "The discount rate with default allowed for.",
		"(1+{0})/(1-{1})-1", i, c.probability)
	c.value = s.calc("Value of contributions", a.Value, s.money(), "Nothing is recovered on default.",
		"{contribution}*"+annuity, c.contribution, net, c.period)
	return c
}

// strength is stage 1: the two covers, their bands, and the matrix's step.
func (s *steps) strength(a *valuation.Assessment, accounts accountCells, shortfall sheet.Ref) (c assessmentCells) {
	resources := s.calc("Adjusted net assets", a.AssetCover.Resources, s.money(),
		"With the IORP provision added back.", "{0}+{1}", accounts.netAssets, accounts.provision)
	claims := s.calc("All shortfalls", a.AssetCover.Claims, s.money(), "With those of the sponsor's other IORPs "+
		"(paragraph 103, option 4).", "{0}+{1}", shortfall, accounts.otherShortfalls)
	edges := s.tables.get(valuation.CoverEdgesTable)
	rated := func(name string, of valuation.Cover, remark string,
		over, under, edges sheet.Ref) (ratio, band sheet.Ref) {
		const pattern = `IF({1}=0,"n/a",{0}/{1})`
		figure := s.page.CalcText("n/a", layout.Figure.As(cover.format), pattern, over, under)
		if x, defined := of.Ratio(); defined {
			figure = s.page.Calc(x, figure.Style, pattern, over, under)
		}
		ratio = s.put(name+" cover", figure, "", remark)
		return ratio, s.calc(name+" band", float64(of.Band+1), count, "1 is the lowest. With no ratio: the top band "+
			"if the numerator is positive.",
			"1+IF({under}=0,IF({over}>0,COUNT({edges}),0),SUMPRODUCT(--(ROUND({ratio},{decimals})>={edges})))",
			under, over, edges, ratio, s.tables.decimals)
	}
	var incomeBand, assetBand sheet.Ref
	c.incomeCover, incomeBand = rated("Income", a.IncomeCover, "Income over service cost.", accounts.income,
		accounts.service, edges.row(0))
	c.assetCover, assetBand = rated("Asset", a.AssetCover, "Adjusted net assets over all shortfalls.", resources,
		claims, edges.row(1))

	code := s.put("Strength in the matrix", s.page.CalcText(a.MatrixStrength.Code(), layout.Figure,
		"INDEX({strengthMatrix},{assetBand},{incomeBand})",
		s.tables.get(valuation.StrengthMatrixTable).cells, assetBand, incomeBand), "", "Table 4.")
	names := s.tables.get(valuation.PaymentPeriodsTable).labels
	c.step = s.calc("Credit step", float64(a.Strength), count, "1 is very strong and 6 very weak. "+
		"An override replaces the matrix.",
		"IF("+s.forEmployers(`{override}<>""`)+",MATCH({override},{names},0),MATCH({code},{codes},0))",
		s.in(valuation.InStrengthOverride), names, code, s.tables.codes)
	c.strength = s.put("Strength", s.page.CalcText(a.Strength.String(), layout.Key, "INDEX({0},{1})", names,
		c.step), "", "")
	return c
}
