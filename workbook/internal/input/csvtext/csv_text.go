package csvtext

import (
	"bytes"
	"encoding/csv"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Cells gives each field the number of the line on which its record starts. The shapes are by
// that number too. It stops after so many filled rows, and expects so many cells.
func Cells(text []byte, separator byte, expected, mostRows int) (cells []xlsx.Cell, shapes map[int]Shape) {
	records := csv.NewReader(bytes.NewReader(text))
	records.Comma, records.FieldsPerRecord, records.LazyQuotes, records.ReuseRecord = rune(separator), -1, true, true
	records.TrimLeadingSpace = separator != '\t'
	cells, shapes = make([]xlsx.Cell, 0, expected), map[int]Shape{}
	for len(shapes) < mostRows {
		record, err := records.Read()
		if err != nil { // with lazy quotes, only the end of the text
			break
		}
		line, _ := records.FieldPos(0)
		for k, field := range record[:min(len(record), MostFields)] {
			if field = unwrapped(field); strings.TrimSpace(field) != "" {
				cells = append(cells, xlsx.Cell{Address: xlsx.Address{Row: line, Column: k + 1}, Kind: xlsx.Text,
					Text: field})
			}
		}
		if n := len(cells); n > 0 && cells[n-1].Row == line {
			shapes[line] = Shape{len(record), cells[n-1].Column < len(record)}
		}
	}
	return cells, shapes
}

// unwrapped drops the ="…" by which exports keep Excel from eating leading zeros, and the byte-order
// mark of a second file that was joined to the first.
func unwrapped(field string) string {
	if rest, marked := strings.CutPrefix(field, "\ufeff"); marked {
		field = strings.Trim(rest, `"`)
	}
	if inner, wrapped := strings.CutPrefix(field, `="`); wrapped && strings.HasSuffix(inner, `"`) {
		return strings.TrimSuffix(inner, `"`)
	}
	return field
}

// Shape is how a line of a CSV was written, which its filled cells do not show.
type Shape struct {
	Fields int
	// EndsEmpty is true if the last field is there but blank.
	EndsEmpty bool
}

// Separators are those that are tried, the likeliest first.
const Separators = ",;\t|"
