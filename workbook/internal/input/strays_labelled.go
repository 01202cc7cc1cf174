package input

import (
	"math"
	"slices"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// margin is what a column beside the labels is for, as its heading says.
type margin int

const (
	unheaded margin = iota
	// ofValues is the column of the values themselves.
	ofValues
	// ofMarkers is the template's Needed and Unit, which hold a few known words and never a figure.
	ofMarkers
	// ofDefaults shows what a blank stands for.
	ofDefaults
	// ofRemarks holds help, sources and page numbers.
	ofRemarks
	// ofOthers has a heading that we do not know, such as Last year.
	ofOthers
)

func marginOf(heading string) margin {
	outside, _ := splitBrackets(heading)
	switch keyOf(outside) {
	case "value", "values", "amount", "entry":
		return ofValues
	case "needed", "unit", "units", "help":
		return ofMarkers
	case "ifblank":
		return ofDefaults
	case "default", "example", "note", "notes", "noteno", "noteref", "ref", "reference", "comment", "comments",
		"source", "page", "no", "code", "line", "row", "anhang", "toelichting":
		return ofRemarks
	}
	return ofOthers
}

// judgeBesideLabels returns the judge of a sheet of labels' open cells.
func (s *labelSearch) judgeBesideLabels() func(*xlsx.Cell) verdict {
	j := &labelJudge{labelSearch: s, margins: map[int]margin{}, beside: map[int]int{}, values: map[int]bool{}}
	if len(s.found) == 0 {
		return func(c *xlsx.Cell) verdict { return figureAside(c) }
	}
	for _, row := range s.Rows() {
		if row[0].Row >= s.found[0].labelAt.Row {
			break
		}
		for k := 0; k < len(row) && len(row) > 1; k++ {
			if !holdsFigure(&row[k]) {
				j.margins[row[k].Column] = marginOf(row[k].Text)
			}
		}
	}
	for k := range s.found {
		j.values[s.found[k].cell.Column] = true
	}
	for c := range s.ledger.open {
		if l := j.labelOn(c.Row, c.Column); l != nil && !isBlank(&l.cell) {
			j.beside[c.Column]++
		}
	}
	return j.judge
}

// labelJudge knows the shape of a sheet of labels.
type labelJudge struct {
	*labelSearch
	margins map[int]margin
	// beside counts each column's open cells in rows whose label has its value. Such a column
	// runs beside the values, and is not one of them out of place.
	beside map[int]int
	// values are the columns that hold the labels' values.
	values map[int]bool
}

// labelOn is the nearest label to the left in a row, else the first to the right, else nil.
func (j *labelJudge) labelOn(row, column int) (nearest *labelled) {
	first, _ := slices.BinarySearchFunc(j.found, row, func(l labelled, row int) int { return l.labelAt.Row - row })
	for k := first; k < len(j.found) && j.found[k].labelAt.Row == row; k++ {
		if nearest == nil || (j.found[k].labelAt.Column < column && j.found[k].labelAt != nearest.labelAt) {
			nearest = &j.found[k]
		}
	}
	return nearest
}

func (j *labelJudge) judge(c *xlsx.Cell) verdict {
	l, purpose := j.labelOn(c.Row, c.Column), j.margins[c.Column]
	if l == nil {
		return j.judgeAlone(c)
	}
	in := inputs.All[l.position]
	lacks := isBlank(&l.cell)
	switch {
	case purpose == ofDefaults && lacks && isOtherThanDefault(l.position, c):
	case purpose == ofDefaults || purpose == ofRemarks:
		return dressing
	case purpose == ofMarkers && lacks && c.Column == l.cell.Column+1 && !isMarker(c) && readsAs(in, c):
	case purpose == ofMarkers && lacks && c.Kind != xlsx.Text:
	case (purpose == unheaded || purpose == ofValues) && lacks && j.beside[c.Column] == 0 && readsAs(in, c) &&
		(in.Kind != valuation.TextKind || c.Column > l.labelAt.Column):
	case c.Column < l.labelAt.Column && j.beside[c.Column] > 1: // the rows' numbers
		return dressing
	default:
		return figureAside(c)
	}
	j.Add(valueDisplaced, j.at(l.cell.Address), say.Label("label", in.Label), say.Text("address", c.String()))
	return dressing // since it is now named
}

// judgeAlone takes a cell in a row with no label.
func (j *labelJudge) judgeAlone(c *xlsx.Cell) verdict {
	if !j.values[c.Column] {
		return figureAside(c)
	}
	for _, row := range []int{c.Row - 1, c.Row + 1} {
		if l := j.labelOn(row, c.Column); l != nil && l.cell.Column == c.Column && isBlank(&l.cell) &&
			readsAs(inputs.All[l.position], c) {
			j.Add(valueDisplaced, j.at(l.cell.Address), say.Label("label", inputs.All[l.position].Label),
				say.Text("address", c.String()))
			return dressing
		}
	}
	switch {
	case !holdsFigure(c) || j.sumsValuesAbove(c):
		return dressing
	case c.Formula || c.Row < j.found[0].labelAt.Row || c.Format == xlsx.Date:
		return figureAside(c)
	}
	return missed
}

// sumsValuesAbove holds for a total of the two or more values just above it.
func (j *labelJudge) sumsValuesAbove(c *xlsx.Cell) bool {
	sum, terms := 0.0, 0
	for _, l := range slices.Backward(j.found) {
		if l.cell.Column == c.Column && l.cell.Row < c.Row && l.cell.Kind == xlsx.Number {
			sum, terms = sum+l.cell.Number, terms+1
			if terms > 1 && math.Abs(sum-c.Number) <= 1e-6*math.Abs(sum) {
				return true
			}
		}
	}
	return false
}

// figureAside takes words and dates for dressing.
func figureAside(c *xlsx.Cell) verdict {
	if holdsFigure(c) && c.Format != xlsx.Date {
		return aside
	}
	return dressing
}

func isMarker(c *xlsx.Cell) bool {
	return slices.Contains([]key{"required", "usually", "optional", "yes", "no", "date", "amount", "years", ""},
		keyOf(c.Text)) && c.Kind == xlsx.Text
}

// isOtherThanDefault catches a value typed over the template's If blank.
func isOtherThanDefault(position int, c *xlsx.Cell) bool {
	in := inputs.All[position]
	usual, _ := inputs.Default(in)
	if c.Text == inputs.Display(in.Kind, usual) || in.Kind == valuation.TextKind || !readsAs(in, c) {
		return false
	}
	if !in.Kind.Numeric() {
		return keyOf(Shown(c)) != keyOf(usual.Text)
	}
	v, o := newCellReader(new(finding.Log), nil, new(valuation.Scheme)).value(in, &entry{cell: *c})
	return o != given || math.Abs(v.Number-usual.Number) > 1e-9
}
