package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/page"
	"sponsorbook/workbook/internal/sheet"
)

// steps writes EIOPA's stages 1 to 4 for one sponsor: down the simplified sheet
// for the pool, and across the sponsors sheet for each company.
type steps struct {
	*builder
	page *page.Page
	// put writes the next figure. stage starts a group of them.
	put   func(label string, figure sheet.Cell, unit, remark string) sheet.Ref
	stage func(heading string)
	// role is the sponsor's, or the zero Ref for the pool.
	role sheet.Ref
}

func (s *steps) calc(label string, value float64, m measure, remark, pattern string, refs ...sheet.Ref) sheet.Ref {
	return s.put(label, s.page.Calc(value, page.Figure.As(m.format), pattern, refs...), m.unit, remark)
}

// forEmployers limits a condition to employers, since overrides and bounds do not touch group companies.
func (s *steps) forEmployers(condition string) string {
	if s.role.IsZero() {
		return condition
	}
	return "AND(" + s.page.Formula("{0}", s.role) + `="employer",` + condition + ")"
}

// accountCells are valuation.Accounts, as cells.
type accountCells struct {
	income, interest, service, netAssets, provision, otherShortfalls, contributions sheet.Ref
}

// accounts derives stage 1's figures from a sponsor's inputs.
func (s *steps) accounts(a *valuation.Accounts, in func(label string) sheet.Ref) accountCells {
	income := s.calc("Income", a.Income, s.yearly(), "The mean of the EBITDA years given.", "AVERAGE({0},{1},{2})",
		in("EBITDA latest year"), in("EBITDA previous year"), in("EBITDA two years before"))
	interest := s.calc("Interest", a.Interest, s.yearly(), "As paid, or else net debt at its interest rate.", "IF(ISNUMBER({0}),{0},MAX(0,{1})*{2})",
		in("Interest paid"), in("Net debt"), in("Interest rate on debt"))
	service := s.calc("Service cost", a.Service, s.yearly(), "Interest, lease rentals and deficit contributions to this and other IORPs.", "{0}+{1}+{2}+{3}",
		interest, in("Lease rentals"), in("Deficit contributions"), in("Other IORP contributions"))
	return accountCells{income, interest, service, in("Net assets"), in("IORP provision in sponsor accounts"), in("Other IORP shortfalls"), in("Deficit contributions")}
}

// assessmentCells are a valuation.Assessment, as cells.
type assessmentCells struct {
	incomeCover, assetCover, step, strength, probability, contribution, period, value sheet.Ref
}

// annuity is the continuous annuity for {0} years at the rate {1}.
const annuity = "IF({1}=0,{0},(1-(1+{1})^(-{0}))/LN(1+{1}))"

// assess takes the sponsor's share of the shortfall, or the zero Ref for all of it.
func (s *steps) assess(a *valuation.Assessment, accounts accountCells, portion sheet.Ref) (c assessmentCells) {
	part := ""
	if !portion.IsZero() {
		part = s.page.Formula("{0}*", portion)
	}
	shortfall := s.calc("Shortfall borne", a.Shortfall, s.money(), "", part+"{0}", s.position.shortfall)
	c = s.strength(a, accounts, shortfall)

	s.stage("Stage 2: period and default probability (paragraphs 68-76)")
	periods, i := s.tables.get("Payment periods"), s.position.rate
	period := s.calc("Period in the table", a.TablePeriod, term, "Table 6.", "INDEX({0},{1},MATCH({2},{3},0))", periods.cells, c.step, s.in("Payment period"), periods.headers)
	c.probability = s.calc("Default probability", a.DefaultProbability, measure{sheet.Percent2, "a year"}, "Annex 2. It is historical.", "INDEX({0},{1})",
		s.tables.get("Default probability by strength").cells, c.step)

	s.stage("Stage 3: contribution (paragraphs 77-79)")
	level := s.calc("Level contribution", a.LevelContribution, s.yearly(), "Paid continuously, it clears the shortfall over the period.", "{2}/"+annuity, period, i, shortfall)
	c.contribution = s.calc("Contribution", a.Contribution, s.yearly(), "Held within any minimum and maximum.",
		"IF("+s.forEmployers("{0}>0")+",MAX("+part+"{2},IF(ISNUMBER({3}),MIN({1},"+part+"{3}),{1})),{1})",
		shortfall, level, s.in("Minimum annual contribution"), s.in("Maximum annual contribution"))
	c.period = s.calc("Payment period", a.Period, term, "The time that this contribution takes to clear the shortfall.",
		"IF({0}={1},{2},IF({4}=0,MIN({5},{3}/{0}),IF({3}/{0}*LN(1+{4})>=1,{5},MIN({5},-LN(1-{3}/{0}*LN(1+{4}))/LN(1+{4})))))",
		c.contribution, level, period, shortfall, i, s.tables.longestPeriod)

	s.stage("Stage 4: value (paragraphs 80-84)")
	net := s.calc("Net discount rate", a.NetRate, rate, "The discount rate with default allowed for.", "(1+{0})/(1-{1})-1", i, c.probability)
	c.value = s.calc("Value of contributions", a.Value, s.money(), "Nothing is recovered on default.", "{2}*"+annuity, c.period, net, c.contribution)
	return c
}

func (s *steps) strength(a *valuation.Assessment, accounts accountCells, shortfall sheet.Ref) (c assessmentCells) {
	resources := s.calc("Adjusted net assets", a.AssetCover.Resources, s.money(), "With the IORP provision added back.", "{0}+{1}", accounts.netAssets, accounts.provision)
	claims := s.calc("All shortfalls", a.AssetCover.Claims, s.money(), "With those of the sponsor's other IORPs (paragraph 103, option 4).", "{0}+{1}", shortfall, accounts.otherShortfalls)
	edges := s.tables.get("Cover edges")
	rated := func(name string, of valuation.Cover, remark string, over, under, edges sheet.Ref) (ratio, band sheet.Ref) {
		const pattern = `IF({1}=0,"n/a",{0}/{1})`
		figure := s.page.CalcText("n/a", page.Figure.As(cover.format), pattern, over, under)
		if x, defined := of.Ratio(); defined {
			figure = s.page.Calc(x, figure.Style, pattern, over, under)
		}
		ratio = s.put(name+" cover", figure, "", remark)
		return ratio, s.calc(name+" band", float64(of.Band+1), count, "1 is the lowest. With no ratio: the top band if the numerator is positive.",
			"1+IF({1}=0,IF({0}>0,COUNT({3}),0),SUMPRODUCT(--(ROUND({2},{4})>={3})))", over, under, ratio, edges, s.tables.decimals)
	}
	var incomeBand, assetBand sheet.Ref
	c.incomeCover, incomeBand = rated("Income", a.IncomeCover, "Income over service cost.", accounts.income, accounts.service, edges.row(0))
	c.assetCover, assetBand = rated("Asset", a.AssetCover, "Adjusted net assets over all shortfalls.", resources, claims, edges.row(1))

	code := s.put("Strength in the matrix", s.page.CalcText(a.MatrixStrength.Code(), page.Figure, "INDEX({0},{1},{2})",
		s.tables.get("Strength matrix").cells, assetBand, incomeBand), "", "Table 4.")
	names := s.tables.get("Payment periods").labels
	c.step = s.calc("Credit step", float64(a.Strength), count, "1 is very strong and 6 very weak. An override replaces the matrix.",
		"IF("+s.forEmployers(`{0}<>""`)+",MATCH({0},{1},0),MATCH({2},{3},0))", s.in("Strength override"), names, code, s.tables.codes)
	c.strength = s.put("Strength", s.page.CalcText(a.Strength.String(), page.Key, "INDEX({0},{1})", names, c.step), "", "")
	return c
}
