package report

import (
	"fmt"
	"strconv"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// adjustedLines returns the yearly default probability.
func (b *builder) adjustedLines(a audit) sheet.Ref {
	r, tables, accounts := &b.Result.Members.Adjusted, &b.c.Parameters, &b.simplified.accounts
	basis := b.tables.get(valuation.AdjustedBasisTable).cells
	a.Heading("The adjusted basis: EIOPA's matrix without its steps")
	exposure := a.calc("Exposure", r.Exposure, b.money(), "The shortfall, and at least a share of the provisions.",
		"MAX({shortfall},{least}*{provisions})", b.position.shortfall, basis.Move(0, 0), b.position.provisions)
	repayment := a.calc("Yearly cost of repaying it", r.Repayment, b.yearly(),
		"In place of today's deficit contributions.", "{exposure}/"+annuity, exposure, b.position.rate,
		basis.Move(0, 1))
	income := a.calc("Income cover", r.IncomeCover, cover, "",
		"{income}/(MAX(0,{service}-{contributions})+{repayment})", accounts.income, accounts.service,
		accounts.contributions, repayment)
	assets := a.calc("Asset cover", r.AssetCover, cover, "", "({net}+{provision})/({exposure}+{others})",
		accounts.netAssets, accounts.provision, exposure, accounts.otherShortfalls)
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
	var chance sheet.Ref
	if b.c.Support.StrengthOverride == 0 {
		chance = a.key("Default probability", r.DefaultProbability, yearly,
			"ln p is bilinear between the middles.", bilinear, corner.To(corner.Move(5, 5)), corner, up, across)
	} else {
		chance = a.key("Default probability", r.DefaultProbability, yearly, "The override's.", "{0}",
			b.simplified.pool.probability)
	}
	b.members.strength = a.put("Adjusted strength", sheet.Text(r.Strength.String(), layout.Computed), "",
		"The step with the nearest ln p, unless there is an override.")
	return chance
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
