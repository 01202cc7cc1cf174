package scan

import (
	"math"
	"regexp"
	"slices"
	"sort"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// margin is what a column beside the labels is for, as its heading says.
type margin int

const (
	unheaded margin = iota
	// ofValues is the column of the values themselves.
	ofValues
	// ofMarkers is the template's Needed, which holds a few known words and never a figure. So does ofUnits.
	ofMarkers
	ofUnits
	// ofDefaults shows what a blank stands for.
	ofDefaults
	// ofRemarks holds help, sources and page numbers, and ofNotes the numbers of the notes to accounts.
	ofRemarks
	ofNotes
	// ofOthers has a heading that we do not know, such as Last year.
	ofOthers
)

var margins meaning.Memo[margin]

func marginOf(heading string) margin {
	return margins.Of(heading, func(heading string) margin {
		outside, _ := meaning.SplitBrackets(heading)
		switch english := meaning.EnglishKey(say.OfLabel, outside); {
		case lexicon.ValueHeading.Is(outside):
			return ofValues
		case english == "unit":
			return ofUnits
		case english == "needed" || english == "units" || english == "help" && !lexicon.NoteHeading.Is(outside):
			return ofMarkers
		case english == "ifblank":
			return ofDefaults
		case lexicon.NoteHeading.Is(outside):
			return ofNotes
		case lexicon.RemarkHeading.Is(outside):
			return ofRemarks
		}
		return ofOthers
	})
}

// judgeBesideLabels returns the judge of a sheet of labels' open cells.
func (s *labelSearch) judgeBesideLabels() func(*xlsx.Cell) Verdict {
	j := &labelJudge{labelSearch: s, margins: map[int]margin{}, beside: map[int]int{}, values: map[int]bool{}}
	if len(s.found) == 0 {
		return func(c *xlsx.Cell) Verdict { return FigureAside(c) }
	}
	for _, row := range s.Rows() {
		if row[0].Row >= s.found[0].LabelAt.Row {
			break
		}
		for k := 0; k < len(row) && len(row) > 1; k++ {
			if !meaning.HoldsFigure(&row[k]) {
				j.margins[row[k].Column] = marginOf(row[k].Text)
			}
			if meaning.EnglishKey(say.OfLabel, row[k].Text) == "help" {
				j.help = row[k].Address
			}
		}
	}
	for k := range s.found {
		j.values[s.found[k].Cell.Column] = true
	}
	for c := range s.Ledger.open {
		if l := j.labelOn(c.Row, c.Column); l != nil && !meaning.IsBlank(&l.Cell) {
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
	// help heads the template's column of help. It is zero on any other sheet.
	help xlsx.Address
}

// labelOn is the nearest label to the left in a row, else the first to the right, else nil.
func (j *labelJudge) labelOn(row, column int) (nearest *Labelled) {
	first := sort.Search(len(j.found), func(k int) bool { return j.found[k].LabelAt.Row >= row })
	for k := first; k < len(j.found) && j.found[k].LabelAt.Row == row; k++ {
		if nearest == nil || (j.found[k].LabelAt.Column < column && j.found[k].LabelAt != nearest.LabelAt) {
			nearest = &j.found[k]
		}
	}
	return nearest
}

func (j *labelJudge) judge(c *xlsx.Cell) Verdict {
	l, purpose := j.labelOn(c.Row, c.Column), j.margins[c.Column]
	if l == nil && j.lostItsLabel(c) {
		return missed
	} else if l == nil {
		return j.judgeAlone(c)
	}
	in := schema.Inputs[l.Position]
	lacks := meaning.IsBlank(&l.Cell)
	isMarkers := purpose == ofMarkers || purpose == ofUnits
	switch {
	case lacks && j.standsBefore(c, l):
	case purpose == ofDefaults && lacks && IsOtherThanDefault(l.Position, c):
	case purpose == ofDefaults || purpose == ofRemarks || purpose == ofNotes:
		return Decoration
	case isMarkers && lacks && c.Column == l.Cell.Column+1 && !isMarker(c) && meaning.ReadsAs(in, c):
	case isMarkers && lacks && c.Kind != xlsx.Text:
	case (purpose == unheaded || purpose == ofValues) && lacks && j.beside[c.Column] == 0 && meaning.ReadsAs(in, c) &&
		(in.Kind != valuation.TextKind || c.Column > l.LabelAt.Column):
	case c.Column < l.LabelAt.Column && j.beside[c.Column] > 1: // the rows' numbers
		return Decoration
	default:
		return FigureAside(c)
	}
	j.Add(valueDisplaced, j.Where(l.Cell.Address), say.Label("label", in.Label), say.Text("address", c.String()))
	return Decoration // since it is now named
}

// standsBefore holds for a value typed to the left of its label. Any words could be a name, so those count only
// where the label stands among the other labels' values.
func (j *labelJudge) standsBefore(c *xlsx.Cell, l *Labelled) bool {
	in, purpose := schema.Inputs[l.Position], j.margins[c.Column]
	isSwapped := j.values[l.LabelAt.Column]
	return j.Beside(c.Address).Address == l.LabelAt && meaning.ReadsAs(in, c) && purpose != ofRemarks &&
		purpose != ofNotes && (isSwapped || (in.Kind != valuation.TextKind && j.beside[c.Column] <= 1))
}

// judgeAlone takes a cell in a row with no label.
func (j *labelJudge) judgeAlone(c *xlsx.Cell) Verdict {
	if !j.values[c.Column] {
		return FigureAside(c)
	}
	for _, row := range []int{c.Row - 1, c.Row + 1} {
		if l := j.labelOn(row, c.Column); l != nil && l.Cell.Column == c.Column && meaning.IsBlank(&l.Cell) &&
			meaning.ReadsAs(schema.Inputs[l.Position], c) {
			j.Add(valueDisplaced, j.Where(l.Cell.Address), say.Label("label", schema.Inputs[l.Position].Label),
				say.Text("address", c.String()))
			return Decoration
		}
	}
	switch {
	case !meaning.HoldsFigure(c) || j.sumsValuesAbove(c):
		return Decoration
	case c.Formula || c.Row < j.found[0].LabelAt.Row || c.Format == xlsx.Date:
		return FigureAside(c)
	}
	return missed
}

// sumsValuesAbove holds for a total of the two or more values just above it.
func (j *labelJudge) sumsValuesAbove(c *xlsx.Cell) bool {
	sum, terms := 0.0, 0
	for _, l := range slices.Backward(j.found) {
		if l.Cell.Column == c.Column && l.Cell.Row < c.Row && l.Cell.Kind == xlsx.Number {
			sum, terms = sum+l.Cell.Number, terms+1
			if terms > 1 && math.Abs(sum-c.Number) <= 1e-6*math.Abs(sum) {
				return true
			}
		}
	}
	return false
}

// FigureAside takes words and dates for decoration.
func FigureAside(c *xlsx.Cell) Verdict {
	if meaning.HoldsFigure(c) && c.Format != xlsx.Date {
		return Aside
	}
	return Decoration
}

func isMarker(c *xlsx.Cell) bool {
	return slices.Contains([]meaning.Key{"required", "usually", "optional", "yes", "no", "date", "amount", "years", ""},
		meaning.EnglishKey(say.OfMarker, c.Text)) && c.Kind == xlsx.Text
}

// IsOtherThanDefault catches a value typed over the template's If blank.
func IsOtherThanDefault(position int, c *xlsx.Cell) bool {
	in := schema.Inputs[position]
	usual, _ := schema.Default(in)
	if c.Text == schema.Display(in.Kind, usual) || in.Kind == valuation.TextKind || !meaning.ReadsAs(in, c) {
		return false
	}
	if !in.Kind.Numeric() {
		return meaning.EnglishKey(say.OfChoice, meaning.Shown(c)) != meaning.KeyOf(usual.Text)
	}
	v, o := meaning.NewReader(new(finding.Log), nil, new(valuation.Scheme)).Value(in, &meaning.Field{Cell: *c})
	return o != meaning.Given || math.Abs(v.Number-usual.Number) > 1e-9
}

// warnOfValuesInLabels finds a text such as "Wind-up cost: 1180". It is a mere caption if the input is given too.
func (r *Scanner) warnOfValuesInLabels(s *labelSearch, all LabelSearches) {
	for _, c := range s.captions {
		position, found := labelBeforeValue(c.Text)
		given := func(l Labelled) bool { return l.Position == position && !meaning.IsBlank(&l.Cell) }
		if found && !c.Struck && !slices.ContainsFunc(all.Found(), given) {
			r.Add(valueInLabel, s.Where(c.Address), say.Quoted("text", c.Text),
				say.Label("label", schema.Inputs[position].Label))
		}
	}
}

// yearOrFootnote may follow a label without being its value.
var yearOrFootnote = regexp.MustCompile(`^[( ]+(?:[1-9]|(?:19|20)[0-9]{2})\)?$`)

func labelBeforeValue(text string) (position int, found bool) {
	if !strings.ContainsAny(text, ":=(0123456789") {
		return 0, false
	}
	for k, letter := range text {
		if !strings.ContainsRune(":=( ", letter) {
			continue
		}
		position, _, known := FindInputLabel(text[:k])
		if !known || position == FormatLabel || yearOrFootnote.MatchString(text[k:]) {
			continue
		}
		value := &xlsx.Cell{Kind: xlsx.Text, Text: strings.Trim(text[k:], ":=() ")}
		isUnit := schema.Inputs[position].Kind.Numeric() && meaning.IsUnitWord(value.Text)
		if !isUnit && !meaning.IsBlank(value) && IsOtherThanDefault(position, value) {
			return position, true
		}
	}
	return 0, false
}

// lostItsLabel holds for a cell before the help in a row of the template, if that row has no label.
func (j *labelJudge) lostItsLabel(c *xlsx.Cell) bool {
	if j.help.Row == 0 || c.Row <= j.help.Row || c.Column > j.found[0].Cell.Column {
		return false
	}
	_, holdsValue := labelBeforeValue(c.Text) // which has its own warning
	help := j.At(xlsx.Address{Row: c.Row, Column: j.help.Column})
	return help.Kind != xlsx.Blank && !holdsValue && (j.values[c.Column] || meaning.HoldsFigure(c))
}
