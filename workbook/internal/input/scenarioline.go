package input

import (
	"cmp"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// move is a market or a deal, with the range of its values.
type move struct {
	whatif.Line
	values  valuation.Range
	aliases []string
}

var (
	proportion = valuation.Range{Min: -1, Max: 10, Percent: true}
	moves      = []move{
		{whatif.Line{Market: whatif.MarketRates}, valuation.Range{Min: -0.1, Max: 0.1, Percent: true}, nil},
		{whatif.Line{Market: whatif.RiskyAssets}, proportion, nil},
		{whatif.Line{Market: whatif.Inflation}, valuation.Range{Min: -0.1, Max: 0.1, Percent: true}, nil},
		{whatif.Line{Market: whatif.Longevity}, valuation.Range{Min: -0.5, Max: 0.5, Percent: true}, nil},
		{whatif.Line{Deal: whatif.Dividend}, valuation.InNetAssets.Range, []string{"Dividends", "Special dividend"}},
		{whatif.Line{Deal: whatif.Borrowing}, valuation.InNetAssets.Range, []string{"Borrowings", "New borrowing"}},
		// A profit can turn into a loss of several times its size.
		{whatif.Line{Deal: whatif.Earnings}, valuation.Range{Min: -5, Max: 10, Percent: true}, nil},
	}
	moveNames = func() (all []*valuation.Input) {
		for _, m := range moves {
			all = append(all, &valuation.Input{Label: m.Label(), Aliases: m.aliases})
		}
		return all
	}()
	moveLabels = meaning.LabelsOf(moveNames)
)

// onlyChange is the one that a market's or a deal's line must have.
func onlyChange(line *whatif.Line) whatif.Change {
	if line.Deal != "" {
		return line.Deal.Change()
	}
	return line.Market.Change()
}

// scenarioLine reads a line, and what its amount is counted in.
func (r *reader) scenarioLine(t *scan.Table, cells []xlsx.Cell, usual denomination) (line whatif.Line, d denomination,
	sound bool) {
	field := func(position int) *meaning.Field { return new(t.Entry(cells, t.Column(position))) }
	if t.Column(appliesColumn) != nil {
		if v, o := r.Value(scenarioColumns[appliesColumn], field(appliesColumn)); o == meaning.Given {
			line.AppliesTo = v.Text
		}
	}
	stated, values, known := r.lineTarget(&line, field(inputColumn))
	r.warnOfNameInLabel(&line, field(inputColumn))
	value := field(valueColumn)
	value.Unit = stated.Or(value.Unit)
	said, o := r.readChange(&line, field(changeColumn), value)
	switch at := field(changeColumn).Location(); {
	case o == meaning.Blank:
		r.Add(noChange, at)
	case o != meaning.Given || !known:
	case line.Input == nil && line.Change != onlyChange(&line):
		r.Add(wrongChange, at, say.Label("label", line.Label()), say.Choice("change", onlyChange(&line)))
	case line.Input != nil && !line.Input.Kind.Numeric() && line.Change != whatif.SetTo:
		r.Add(wrongChange, at, say.Label("label", line.Label()), say.Choice("change", whatif.SetTo))
	default:
		own := value.StatedUnit()
		d = denomination{cmp.Or(own.Scale, usual.units), cmp.Or(own.Currency, usual.currency)}
		if said == multiply {
			values.Min, values.Max = values.Min+1, values.Max+1
		}
		sound = r.lineValue(&line, values, value, d) && r.applyVerb(said, &line, value)
	}
	if sound {
		r.reviewChange(said, &line, value)
	}
	return line, d, sound
}

// warnOfNameInLabel catches a line such as "Net assets (Parent Ltd)", which would change the principal sponsor.
func (r *reader) warnOfNameInLabel(line *whatif.Line, e *meaning.Field) {
	_, brackets := meaning.SplitBrackets(e.Cell.Text)
	named := meaning.KeyOf(strings.Join(brackets, ""))
	const shortest = 4
	for _, other := range r.Case.OtherSponsors {
		if line.AppliesTo == "" && len(named) >= shortest &&
			strings.Contains(string(meaning.KeyOf(other.Name)), string(named)) &&
			!strings.Contains(string(meaning.KeyOf(r.Case.Sponsor.Name)), string(named)) {
			r.Add(nameInLabel, e.Location(), say.Quoted("text", e.Cell.Text), say.Quoted("name", other.Name))
			return
		}
	}
}

// lineTarget finds the input, the market or the deal that a line names.
func (r *reader) lineTarget(line *whatif.Line, e *meaning.Field) (stated meaning.Unit, values valuation.Range,
	known bool) {
	if k, stated, found := moveLabels.Find(e.Cell.Text); found {
		line.Market, line.Deal = moves[k].Market, moves[k].Deal
		if line.AppliesTo != "" {
			r.Add(moveAppliesToNobody, e.Location(), say.Label("label", line.Label()))
		}
		return stated, moves[k].values, line.AppliesTo == ""
	}
	names, list := scan.InputLabels, schema.Inputs
	if line.AppliesTo != "" {
		names, list = sponsorLabels, schema.OfSponsor
	}
	k, stated, found := names.Find(e.Cell.Text)
	_, _, ofSponsor := sponsorLabels.Find(e.Cell.Text)
	switch {
	case !found && ofSponsor:
		r.Add(needsAppliesTo, e.Location(), say.Quoted("label", e.Cell.Text))
	case !found || k == scan.FormatLabel:
		near, _ := meaning.Nearest(e.Cell.Text, slices.Concat(list, moveNames))
		r.Add(unknownScenarioInput, e.Location(), say.Quoted("text", meaning.Shown(&e.Cell)),
			say.QuotedLabel("label", near))
	case list[k] == valuation.InUnits || list[k] == valuation.InCurrency:
		r.Add(fixedInScenario, e.Location(), say.Label("label", list[k].Label))
	default:
		line.Input = list[k]
	}
	return stated, proportion, line.Input != nil
}

// lineValue reads the value as its input's cell would be read, or as a move of it.
func (r *reader) lineValue(line *whatif.Line, values valuation.Range, e *meaning.Field, d denomination) bool {
	// The amount is kept as it was written, and put in each fund's units later.
	own := r.Case.Scheme
	defer func() { r.Case.Scheme = own }()
	r.Case.Scheme.Units, r.Case.Scheme.Currency = cmp.Or(d.units, own.Units), cmp.Or(d.currency, own.Currency)
	if isAmount(line) && e.IsPercentage() && !meaning.IsBlank(&e.Cell) {
		if e.Cell.Kind == xlsx.Text || e.Unit.Per != 0 {
			r.Add(percentageAdded, e.Location(), say.Label("label", line.Label()))
			return false
		}
		r.Add(percentageAsAmount, e.Location(), say.Label("label", line.Label()), say.Number("number", e.Cell.Number))
		e.Cell.Format = xlsx.General
	}
	e.Label = changeInLabel.With(say.Label("label", line.Label()))
	as := valuation.Input{Kind: line.Kind(), Range: values}
	switch {
	case line.Change == whatif.SetTo:
		as, e.Label = *line.Input, nil
	case line.Change == whatif.Add && line.Input != nil:
		width := line.Input.Range.Max - min(0, line.Input.Range.Min)
		as.Kind, as.Range = line.Input.Kind, valuation.Range{Min: -width, Max: width,
			Percent: line.Input.Range.Percent, Whole: line.Input.Range.Whole}
	}
	in := &as
	v, o := r.Checked(in, e)
	switch {
	case o == meaning.Blank:
		r.Add(noScenarioValue, e.Location())
	case o == meaning.Given && in.Kind == valuation.AmountKind:
		r.CheckUnit(e.Named(in), e.Location(), e.Unit, r.UnitsOf(e), true)
	}
	line.Value = v
	return o == meaning.Given
}
