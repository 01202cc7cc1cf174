package export

import (
	"bytes"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"sponsorbook/workbook/internal/result"
)

// dialect writes the cells of a CSV.
type dialect struct {
	// semicolons go with decimal commas, as Excel expects in most of Europe.
	semicolons bool
}

func (d dialect) separator() byte {
	if d.semicolons {
		return ';'
	}
	return ','
}

// appendFigures adds a cell for each figure, which is blank if the fund has none.
func (d dialect) appendFigures(row []byte, fund result.Fund, figures []*result.Figure) []byte {
	for _, f := range figures {
		row = append(row, d.separator())
		switch v := f.Of(fund); {
		case v.State != result.Present:
		case f.Kind == result.Text || f.Kind == result.Strength || f.Kind == result.Codes:
			row = d.appendCell(row, v.Text)
		default:
			row = d.appendNumber(row, v.Number)
		}
	}
	return row
}

func (d dialect) appendNumber(row []byte, x float64) []byte {
	if x == 0 {
		return append(row, '0')
	}
	format := byte('f')
	if size := math.Abs(x); size < 1e-6 || size >= 1e21 {
		format = 'e'
	}
	start := len(row)
	row = strconv.AppendFloat(row, x, format, -1, 64)
	if point := bytes.IndexByte(row[start:], '.'); d.semicolons && point >= 0 {
		row[start+point] = ','
	}
	return row
}

// appendText adds cells of text, each after a separator.
func (d dialect) appendText(row []byte, cells ...string) []byte {
	for _, text := range cells {
		row = d.appendCell(append(row, d.separator()), text)
	}
	return row
}

// appendCell adds text that a spreadsheet will not run, in quotes where RFC 4180 needs them.
func (d dialect) appendCell(row []byte, text string) []byte {
	text = withinExcelsLimit(inert(oneLine(text)))
	first, _ := utf8.DecodeRuneInString(text)
	if strings.IndexByte(text, d.separator()) < 0 && !strings.Contains(text, `"`) && !unicode.IsSpace(first) {
		return append(row, text...)
	}
	return append(append(append(row, '"'), strings.ReplaceAll(text, `"`, `""`)...), '"')
}

// withinExcelsLimit cuts a longer text, with a mark. Excel would spill the rest into a new row. It counts in UTF-16.
func withinExcelsLimit(text string) string {
	const limit, mark = 32_767, " [cut]"
	if len(text) <= limit {
		return text
	}
	length, end := 0, 0
	for at, r := range text {
		if length <= limit-len(mark) {
			end = at
		}
		if length += utf16.RuneLen(r); length > limit {
			return text[:end] + mark
		}
	}
	return text
}

// oneLine puts a space for each control character, so that a row never spans lines.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// inert keeps a spreadsheet from running text as a formula. That includes text
// after a separator, since Excel may split the line at the other kind.
func inert(text string) string {
	const startsFormula = "=+-@＝＋－＠"
	if !strings.ContainsAny(text, startsFormula) {
		return text
	}
	var out strings.Builder
	starts := true
	for _, r := range text {
		if starts && strings.ContainsRune(startsFormula, r) {
			out.WriteByte('\'')
		}
		out.WriteRune(r)
		starts = r == ';' || r == ',' || (starts && (r == '"' || unicode.IsSpace(r)))
	}
	return out.String()
}
