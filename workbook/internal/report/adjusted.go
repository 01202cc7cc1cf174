package report

import (
	"fmt"
	"strconv"

	"sponsorbook/internal/meta"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// prudentLines are the employers' figures that only the members' method uses.
func (b *builder) prudentLines(a audit) {
	pool, accounts, cells := &b.Result.Simplified.Pool.Accounts, &b.simplified.accounts, &b.members
	const income, why = "Prudent income", "The lesser of the latest and the mean EBITDA, since a mean hides a collapse."
	a.Heading("The employers' accounts, taken prudently")
	if len(b.Result.Simplified.Employers) == 1 {
		cells.income = a.calc(income, pool.PrudentIncome, b.yearly(), why, "MIN({0},{1})", accounts.latest,
			accounts.income)
		cells.intangibles = a.calc("Intangible assets", pool.Intangibles, b.money(), "", "N({0})", accounts.intangibles)
		return
	}
	cells.income = a.calc(income, pool.PrudentIncome, b.yearly(), why, "SUM({0})",
		b.sponsors.column(valuation.Employer, func(row *sponsorRow) sheet.Ref { return row.prudent }))
	cells.intangibles = a.calc("Intangible assets", pool.Intangibles, b.money(), "All employers together.", "SUM({0})",
		b.sponsors.column(valuation.Employer, func(row *sponsorRow) sheet.Ref { return row.accounts.intangibles }))
}

// calibratedLines blend the adjusted probability with a prior, and give the chances of failure.
func (b *builder) calibratedLines(a audit) {
	m, cells := &b.Result.Members, &b.members
	table, yearly := b.tables.get(meta.CalibratedBasisTable).cells, measure{sheet.Percent2, "a year"}
	a.Heading("The calibrated basis, and the chance of failure")
	if b.c.Support.StrengthOverride != 0 {
		cells.calibrated = a.key("Calibrated probability", m.Calibrated, yearly, "The override's.", "{0}",
			cells.adjusted)
	} else {
		prior, source := table.Move(0, 1), "The base rate, since there is no credit rating."
		if rating := b.c.Sponsor.Rating; rating != valuation.Unrated {
			step := max(0, int(rating-valuation.AA)) // AAA and AA share the first
			prior = b.tables.get(valuation.DefaultProbabilityByStrengthTable).cells.Move(step, 0)
			source = "That of the credit rating's step. The blend with a rating is untested."
		}
		prior = a.calc("Prior", prior.Cell().Number, yearly, source, "{0}", prior)
		cells.calibrated = a.key("Calibrated probability", m.Calibrated, yearly,
			"The accounts get only part of the say, since they spread too widely against real failures.",
			"IF({credibility}=0,1,{adjusted}^{credibility})*IF({credibility}=1,1,{prior}^(1-{credibility}))",
			table.Move(0, 0), cells.adjusted, prior) // Excel refuses 0^0
	}
	defer func() { b.name(failureName, cells.failure) }()
	const first, tenth = "Chance of failure within a year", "Within ten years"
	basis, p := b.c.Credit.Basis, b.membersChance()
	if p.IsZero() {
		switch basis {
		case valuation.SpreadBasis:
			basis = valuation.TransitionBasis
		case valuation.StrengthBasis:
			basis = valuation.CalibratedBasis
		default:
		}
		a.value(first, m.FailureProbability, chance, "From the "+string(basis)+" basis, over every employer.")
		cells.failure = a.value(tenth, m.TenYearFailureProbability, chance, "")
		return
	}
	p = a.calc(first, m.FailureProbability, chance, "", "{0}", p)
	cells.failure = a.key(tenth, m.TenYearFailureProbability, chance, "", "1-(1-{0})^{1}", p, b.tables.decade)
}

// membersChance is the cell that holds the members' yearly chance of default. It is zero unless one figure
// holds for every year and employer.
func (b *builder) membersChance() sheet.Ref {
	switch basis := b.c.Credit.Basis; {
	case b.Result.Simplified.Separate:
	case basis == valuation.StrengthBasis || basis == valuation.CalibratedBasis:
		return b.members.calibrated
	case basis == valuation.AdjustedBasis:
		return b.members.adjusted
	case basis == valuation.OwnBasis:
		return b.in(valuation.InOwnDefaultProbability)
	}
	return sheet.Ref{}
}

// adjustedLines read the matrix between its bands.
func (b *builder) adjustedLines(a audit) {
	r, tables, accounts := &b.Result.Members.Adjusted, &b.c.Parameters, &b.simplified.accounts
	basis, least := b.tables.get(valuation.AdjustedBasisTable).cells, b.tables.get(meta.LeastExposuresTable).cells
	a.Heading("The adjusted basis: EIOPA's matrix without its steps")
	exposure := a.calc("Exposure", r.Exposure, b.money(),
		"The shortfall, and at least a share of the provisions, which a surplus lowers.",
		"MAX({shortfall},{least}*{provisions}-MAX(0,{assets}-{provisions}),{inSurplus}*{provisions})",
		b.position.shortfall, basis.Move(0, 0), b.position.provisions, b.position.assets, least.Move(0, 0))
	repayment := a.calc("Yearly cost of repaying it", r.Repayment, b.yearly(),
		"In place of today's deficit contributions.", "{exposure}/"+annuity, exposure, b.position.rate,
		basis.Move(0, 1))
	income := a.calc("Income cover", r.IncomeCover, cover, "",
		"{income}/(MAX(0,{service}-{contributions})+{repayment})", b.members.income, accounts.service,
		accounts.contributions, repayment)
	assets := a.calc("Asset cover", r.AssetCover, cover, "On a claim of at least a share of any total assets.",
		"({net}+{provision})/MAX({exposure}+{others},{least}*N({total}))", accounts.netAssets, accounts.provision,
		exposure, accounts.otherShortfalls, least.Move(0, 1), b.in(valuation.InTotalAssets))
	a.Header("Band", "1", "2", "3", "4", "5", "6")
	edges := b.tables.get(valuation.CoverEdgesTable)
	incomeMiddles := middles(a, "Middle of the income band", &tables.IncomeEdges, edges.row(0))
	assetMiddles := middles(a, "Middle of the asset band", &tables.AssetEdges, edges.row(1))
	logs, probabilities := tables.LogProbabilities(), b.tables.get(valuation.DefaultProbabilityByStrengthTable).cells
	matrix, corner := b.tables.get(valuation.StrengthMatrixTable).cells, a.Ref(a.Row, 2)
	for row, strengths := range tables.Matrix {
		line := []sheet.Cell{label("ln p in asset band " + strconv.Itoa(row+1))}
		for column, s := range strengths {
			line = append(line, a.Calc(logs[s-1], layout.Figure.As(sheet.Decimal3), "LN(MAX(1E-300,INDEX({chances},"+
				"MATCH({code},{codes},0))))", probabilities, matrix.Move(row, column), b.tables.codes))
		}
		a.Line(line...)
	}
	// Each pair of middles adds 1 if the cover has passed both, and a part if it lies between them.
	const among = "SUMPRODUCT((({cover}>{low})*({cover}<{high})*({cover}-{low})/({high}-{low}))+({cover}>={high}))"
	band := func(name string, value float64, of, middles sheet.Ref) sheet.Ref {
		return a.calc(name, value, factor, "From 0 at the lowest middle; flat outside.", among, of,
			middles.To(middles.Move(0, 4)), middles.Move(0, 1).To(middles.Move(0, 5)))
	}
	across, up := band("Position among the income bands", r.IncomeBand, income, incomeMiddles),
		band("Position among the asset bands", r.AssetBand, assets, assetMiddles)
	const near = "(ABS(%[1]s)<1)*(1-ABS(%[1]s))"
	bilinear := "EXP(SUMPRODUCT({logs}*" + fmt.Sprintf(near, "ROW({logs})-ROW({corner})-{up}") + "*" +
		fmt.Sprintf(near, "COLUMN({logs})-COLUMN({corner})-{across}") + "))"
	yearly := measure{sheet.Percent2, "a year"}
	if b.c.Support.StrengthOverride == 0 {
		b.members.adjusted = a.key("Adjusted probability", r.DefaultProbability, yearly,
			"ln p is bilinear between the middles.", bilinear, corner.To(corner.Move(5, 5)), corner, up, across)
	} else {
		b.members.adjusted = a.key("Adjusted probability", r.DefaultProbability, yearly, "The override's.", "{0}",
			b.simplified.pool.probability)
	}
	b.members.strength = a.put("Adjusted strength", sheet.Text(r.Strength.String(), layout.Computed), "",
		"The step with the nearest ln p, unless there is an override.")
}

// middles returns the first of them.
func middles(a audit, name string, edges *[5]float64, cells sheet.Ref) sheet.Ref {
	line := []sheet.Cell{label(name)}
	for k, middle := range valuation.Middles(edges) {
		pattern, near, far := "AVERAGE({0},{1})", k-1, k
		if k == 0 {
			pattern, near, far = "{0}+{0}-AVERAGE({0},{1})", 0, 1
		} else if k == len(edges) {
			pattern, near, far = "{0}+{0}-AVERAGE({0},{1})", k-1, k-2
		}
		line = append(line, a.Calc(middle, layout.Figure.As(sheet.Times2), pattern, cells.Move(0, near),
			cells.Move(0, far)))
	}
	return a.Line(line...).Move(0, 1)
}
