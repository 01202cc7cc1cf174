package record

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode"
)

// byteOrderMark makes Excel read the file as UTF-8, so that accents survive.
const byteOrderMark = "\ufeff"

// CSV writes a row for each record.
type CSV struct {
	out *csv.Writer
	// decimalComma goes with semicolons, as Excel expects in most of Europe.
	decimalComma bool
}

// NewCSV writes the header.
func NewCSV(w io.Writer, semicolons bool) (*CSV, error) {
	if _, err := io.WriteString(w, byteOrderMark); err != nil {
		return nil, err
	}
	c := &CSV{out: csv.NewWriter(w), decimalComma: semicolons}
	if c.out.UseCRLF = true; semicolons {
		c.out.Comma = ';'
	}
	return c, c.out.Write(append(append([]string{"file", "status"}, Keys()...), "duplicate_of", "findings"))
}

// Keys lists every figure's JSON keys, joined by dots.
func Keys() (keys []string) {
	for _, f := range new(Record).fields() {
		keys = append(keys, f.key)
	}
	return keys
}

// IsCSV reports whether a file starts as one of ours does.
func IsCSV(start []byte) bool {
	return strings.HasPrefix(strings.ReplaceAll(strings.TrimPrefix(string(start), byteOrderMark), ";", ","), "file,status,scheme.name")
}

// Write adds a record, with the file that it duplicates, if any.
func (c *CSV) Write(r *Record, duplicateOf string) error {
	row := []string{inert(r.File), r.Status()}
	for _, f := range r.fields() {
		cell := inert(f.text)
		if f.kind == number {
			if cell = string(appendNumber(nil, f.number)); c.decimalComma {
				cell = strings.Replace(cell, ".", ",", 1)
			}
		}
		row = append(row, cell)
	}
	var findings []string
	for _, f := range r.Findings[:min(len(r.Findings), 50)] { // to stay within a cell
		findings = append(findings, strings.TrimSpace(string(f.Severity)+" "+f.String())+": "+f.Message)
	}
	return c.out.Write(append(row, inert(duplicateOf), inert(strings.Join(findings, " | "))))
}

// Close writes out what is buffered.
func (c *CSV) Close() error {
	c.out.Flush()
	return c.out.Error()
}

// inert keeps a spreadsheet from running text as a formula. That includes text
// after a separator, since Excel may split the line at the other kind.
func inert(text string) string {
	var out strings.Builder
	starts := true
	for _, r := range text {
		if unicode.IsControl(r) {
			r = ' '
		}
		if starts && strings.ContainsRune("=+-@＝＋－＠", r) {
			out.WriteByte('\'')
		}
		out.WriteRune(r)
		starts = r == ';' || r == ',' || (starts && (r == '"' || unicode.IsSpace(r)))
	}
	return out.String()
}
