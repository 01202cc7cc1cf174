package input

import (
	"bytes"
	"encoding/csv"
	"strings"

	"sponsorbook/templates"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Excel's limits, beyond which a text is no table that a spreadsheet saved.
const (
	mostFields   = xlsx.MaxColumn
	longestField = 32_767
)

// csvHead is how much of a text is searched for a header, in bytes.
const csvHead = 256 << 10

const separators = ",;\t|"

// OpenCSV reads a register from text, as spreadsheets save it. It gives nil if
// there is no register's header near the top.
func OpenCSV(data []byte, a *Assumptions) *Register {
	r := newReader(new(xlsx.Book))
	head, _ := decode(data[:min(len(data), csvHead)])
	separator, found := separatorOf(head)
	if !found {
		r.explainCSV(head)
		if len(r.Findings) == 0 {
			return nil
		}
		return &Register{Findings: r.Findings}
	}
	// The limits are tried before the decoding, which would copy the text.
	data = fromUTF16(data)
	filled, fault := measure(data, separator)
	if fault != nil {
		return &Register{Findings: []Finding{*fault}}
	}
	text, guess := decode(data)
	cells, shapes := csvCells(text, separator, filled, registerRoom.Rows)
	s := csvSheet(cells)
	s.shapes = shapes
	if guess != nil {
		r.reviewGuess(s, guess)
	}
	return r.register(s, a)
}

// explainCSV says why a text has no register's header, where it can.
func (r *reader) explainCSV(head []byte) {
	for _, separator := range []byte(separators) {
		if _, fault := measure(head, separator); fault != nil && fault.Code == tooManyColumns.Code &&
			bytes.Count(head, []byte{separator}) >= mostFields {
			r.Findings = []Finding{*fault}
			return
		}
		if cells, _ := csvCells(head, separator, 0, headRows); r.explainRegister(csvSheet(cells), true) {
			return
		}
	}
}

// IsRegisterCSV reports whether a text starts as a register does.
func IsRegisterCSV(start []byte) bool {
	head, _ := decode(start[:min(len(start), csvHead)])
	_, found := separatorOf(head)
	return found
}

func csvSheet(cells []xlsx.Cell) *inputSheet {
	grid := xlsx.GridOf(templates.RegisterSheet, cells)
	return &inputSheet{Grid: grid, whole: grid, ledger: newLedger(grid)}
}

// separatorOf is the one that gives the first lines a register's header.
func separatorOf(head []byte) (separator byte, found bool) {
	for _, separator := range []byte(separators) {
		if cells, _ := csvCells(head, separator, 0, headRows); findTable(csvSheet(cells), registerHeadings) != nil {
			return separator, true
		}
	}
	return 0, false
}

// lineShape is how a line of a CSV was written, which its filled cells do not show.
type lineShape struct {
	fields int
	// endsEmpty is true if the last field is there but blank.
	endsEmpty bool
}

// csvCells gives each field the number of the line on which its record starts. The shapes are by
// that number too. It stops after so many filled rows, and expects so many cells.
func csvCells(text []byte, separator byte, expected, mostRows int) (cells []xlsx.Cell, shapes map[int]lineShape) {
	records := csv.NewReader(bytes.NewReader(text))
	records.Comma, records.FieldsPerRecord, records.LazyQuotes, records.ReuseRecord = rune(separator), -1, true, true
	records.TrimLeadingSpace = separator != '\t'
	cells, shapes = make([]xlsx.Cell, 0, expected), map[int]lineShape{}
	for len(shapes) < mostRows {
		record, err := records.Read()
		if err != nil { // with lazy quotes, only the end of the text
			break
		}
		line, _ := records.FieldPos(0)
		for k, field := range record[:min(len(record), mostFields)] {
			if field = unwrapped(field); strings.TrimSpace(field) != "" {
				cells = append(cells, xlsx.Cell{Address: xlsx.Address{Row: line, Column: k + 1}, Kind: xlsx.Text,
					Text: field})
			}
		}
		if n := len(cells); n > 0 && cells[n-1].Row == line {
			shapes[line] = lineShape{len(record), cells[n-1].Column < len(record)}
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
