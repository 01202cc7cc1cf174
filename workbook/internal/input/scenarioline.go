package input

import (
	"cmp"
	"slices"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// market is a market's name, as an input with the range of its moves.
type market struct {
	whatif.Market
	moves valuation.Range
}

var (
	proportion = valuation.Range{Min: -1, Max: 10, Percent: true}
	markets    = []market{
		{whatif.MarketRates, valuation.Range{Min: -0.1, Max: 0.1, Percent: true}},
		{whatif.RiskyAssets, proportion},
		{whatif.Inflation, valuation.Range{Min: -0.1, Max: 0.1, Percent: true}},
		{whatif.Longevity, valuation.Range{Min: -0.5, Max: 0.5, Percent: true}},
	}
	marketNames = func() (all []*valuation.Input) {
		for _, m := range markets {
			all = append(all, &valuation.Input{Label: string(m.Market)})
		}
		return all
	}()
	marketLabels = labelsOf(marketNames)
)

// scenarioLine reads a line, and what its amount is counted in.
func (r *reader) scenarioLine(t *table, cells []xlsx.Cell, usual denomination) (line whatif.Line, d denomination,
	sound bool) {
	field := func(position int) *entry { return new(t.entry(cells, t.column(position))) }
	if t.column(appliesColumn) != nil {
		if v, o := r.value(scenarioColumns[appliesColumn], field(appliesColumn)); o == given {
			line.AppliesTo = v.Text
		}
	}
	stated, moves, known := r.lineTarget(&line, field(inputColumn))
	value := field(valueColumn)
	value.unit = stated.or(value.unit)
	said, o := r.readChange(&line, field(changeColumn), value)
	switch at := field(changeColumn).location(); {
	case o == blank:
		r.Add(noChange, at)
	case o != given || !known:
	case line.Input == nil && line.Change != line.Market.Change():
		r.Add(wrongChange, at, say.Label("label", line.Label()), say.Choice("change", line.Market.Change()))
	case line.Input != nil && !line.Input.Kind.Numeric() && line.Change != whatif.SetTo:
		r.Add(wrongChange, at, say.Label("label", line.Label()), say.Choice("change", whatif.SetTo))
	default:
		own := value.statedUnit()
		d = denomination{cmp.Or(own.scale, usual.units), cmp.Or(own.currency, usual.currency)}
		if said == multiply {
			moves.Min, moves.Max = moves.Min+1, moves.Max+1
		}
		sound = r.lineValue(&line, moves, value, d) && r.applyVerb(said, &line, value)
	}
	if sound {
		r.reviewChange(said, &line, value)
	}
	return line, d, sound
}

// lineTarget finds the input or the market that a line names.
func (r *reader) lineTarget(line *whatif.Line, e *entry) (stated unit, moves valuation.Range, known bool) {
	if k, stated, found := marketLabels.find(e.cell.Text); found && line.AppliesTo == "" {
		line.Market = markets[k].Market
		return stated, markets[k].moves, true
	}
	names, list := inputLabels, inputs.All
	if line.AppliesTo != "" {
		names, list = sponsorLabels, inputs.OfSponsor
	}
	k, stated, found := names.find(e.cell.Text)
	_, _, ofSponsor := sponsorLabels.find(e.cell.Text)
	switch {
	case !found && ofSponsor:
		r.Add(needsAppliesTo, e.location(), say.Quoted("label", e.cell.Text))
	case !found || k == formatLabel:
		near, _ := nearest(e.cell.Text, slices.Concat(list, marketNames))
		r.Add(unknownScenarioInput, e.location(), say.Quoted("text", Shown(&e.cell)), say.QuotedLabel("label", near))
	case list[k] == valuation.InUnits || list[k] == valuation.InCurrency:
		r.Add(fixedInScenario, e.location(), say.Label("label", list[k].Label))
	default:
		line.Input = list[k]
	}
	return stated, proportion, line.Input != nil
}

// lineValue reads the value as its input's cell would be read, or as a move of it.
func (r *reader) lineValue(line *whatif.Line, moves valuation.Range, e *entry, d denomination) bool {
	// The amount is kept as it was written, and put in each fund's units later.
	own := r.Case.Scheme
	defer func() { r.Case.Scheme = own }()
	r.Case.Scheme.Units, r.Case.Scheme.Currency = cmp.Or(d.units, own.Units), cmp.Or(d.currency, own.Currency)
	if isAmount(line) && e.isPercentage() && !isBlank(&e.cell) {
		if e.cell.Kind == xlsx.Text || e.unit.per != 0 {
			r.Add(percentageAdded, e.location(), say.Label("label", line.Label()))
			return false
		}
		r.Add(percentageAsAmount, e.location(), say.Label("label", line.Label()), say.Number("number", e.cell.Number))
		e.cell.Format = xlsx.General
	}
	e.label = changeInLabel.With(say.Label("label", line.Label()))
	as := valuation.Input{Kind: valuation.PercentageKind, Range: moves}
	switch {
	case line.Change == whatif.SetTo:
		as, e.label = *line.Input, nil
	case line.Change == whatif.Add && line.Input != nil:
		width := line.Input.Range.Max - min(0, line.Input.Range.Min)
		as.Kind, as.Range = line.Input.Kind, valuation.Range{Min: -width, Max: width,
			Percent: line.Input.Range.Percent, Whole: line.Input.Range.Whole}
	}
	in := &as
	v, o := r.checked(in, e)
	switch {
	case o == blank:
		r.Add(noScenarioValue, e.location())
	case o == given && in.Kind == valuation.AmountKind:
		r.checkUnit(e.named(in), e.location(), e.unit, r.unitsOf(e), true)
	}
	line.Value = v
	return o == given
}
