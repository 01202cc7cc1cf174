package input

import (
	"cmp"
	"slices"

	"sponsorbook/templates"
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
	marketNames = func() (all []templates.Input) {
		for _, m := range markets {
			all = append(all, templates.Input{Label: string(m.Market)})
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
		if v, o := r.value(&scenarioColumns[appliesColumn], field(appliesColumn)); o == given {
			line.AppliesTo = v.Text
		}
	}
	stated, moves, known := r.lineTarget(&line, field(inputColumn))
	value := field(valueColumn)
	value.unit = stated.or(value.unit)
	said, o := r.readChange(&line, field(changeColumn), value)
	switch at := field(changeColumn).location(); {
	case o == blank:
		r.add(noChange, at)
	case o != given || !known:
	case line.Input == nil && line.Change != line.Market.Change():
		r.add(wrongChange, at, line.Label(), string(line.Market.Change()))
	case line.Input != nil && !line.Input.Kind.Numeric() && line.Change != whatif.SetTo:
		r.add(wrongChange, at, line.Label(), string(whatif.SetTo))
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
	names, inputs := inputLabels, defaultInputs
	if line.AppliesTo != "" {
		names, inputs = sponsorLabels, sponsorColumns
	}
	k, stated, found := names.find(e.cell.Text)
	_, _, ofSponsor := sponsorLabels.find(e.cell.Text)
	switch {
	case !found && ofSponsor:
		r.add(needsAppliesTo, e.location(), quote(e.cell.Text))
	case !found || k == formatLabel:
		near, _ := nearest(e.cell.Text, slices.Concat(inputs, marketNames))
		r.add(unknownScenarioInput, e.location(), quote(Shown(&e.cell)), quote(near))
	case inputs[k].Key == valuation.InUnits || inputs[k].Key == valuation.InCurrency:
		r.add(fixedInScenario, e.location(), inputs[k].Label)
	default:
		line.Input = inputs[k].Key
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
			r.add(percentageAdded, e.location(), line.Label())
			return false
		}
		r.add(percentageAsAmount, e.location(), line.Label(), plain(e.cell.Number))
		e.cell.Format = xlsx.General
	}
	as := valuation.Input{Label: "The change in " + line.Label(), Kind: valuation.PercentageKind, Range: moves}
	switch {
	case line.Change == whatif.SetTo:
		as = *line.Input
	case line.Change == whatif.Add && line.Input != nil:
		width := line.Input.Range.Max - min(0, line.Input.Range.Min)
		as.Kind, as.Range = line.Input.Kind, valuation.Range{Min: -width, Max: width,
			Percent: line.Input.Range.Percent, Whole: line.Input.Range.Whole}
	}
	in := &templates.Input{Key: &as, Label: as.Label, Kind: templates.Kind(as.Kind), Choices: as.Choices}
	v, o := r.checked(in, e)
	switch {
	case o == blank:
		r.add(noScenarioValue, e.location())
	case o == given && in.Kind == templates.Amount:
		r.checkUnit(in.Label, e.location(), e.unit, r.unitsOf(e), true)
	}
	line.Value = valuation.Entry(v)
	return o == given
}
