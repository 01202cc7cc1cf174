package record

import (
	"encoding/csv"
	"io"
	"math"
	"reflect"
	"slices"
	"strconv"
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
	c.out.UseCRLF = true
	if semicolons {
		c.out.Comma = ';'
	}
	key := func(c *column) string { return c.key }
	return c, c.out.Write(line([]string{"file", "status"}, []string{"duplicate_of", "findings", "codes"}, key))
}

// line keeps the first release's columns in their places, with the later ones after them.
func line(first, middle []string, cell func(*column) string) []string {
	cells := append(make([]string, 0, len(first)+len(middle)+len(columns)), first...)
	var late []string
	for k := range columns {
		if columns[k].late {
			late = append(late, cell(&columns[k]))
		} else {
			cells = append(cells, cell(&columns[k]))
		}
	}
	return append(append(cells, middle...), late...)
}

// IsCSV reports whether a file starts as one of ours does.
func IsCSV(start []byte) bool {
	return strings.HasPrefix(strings.ReplaceAll(strings.TrimPrefix(string(start), byteOrderMark), ";", ","),
		"file,status,scheme.name")
}

// Write adds a record, with the file that it duplicates, if any.
func (c *CSV) Write(r *Record, duplicateOf string) error {
	var findings, codes []string
	for _, f := range r.Findings[:min(len(r.Findings), 50)] { // to stay within a cell
		findings = append(findings, strings.TrimSpace(string(f.Severity)+" "+f.String())+": "+f.Message)
		if !slices.Contains(codes, f.Code) {
			codes = append(codes, f.Code)
		}
	}
	f := r.figures()
	about := []string{inert(duplicateOf), inert(strings.Join(findings, " | ")), strings.Join(codes, " ")}
	return c.out.Write(line([]string{inert(r.File), r.Status()}, about, func(column *column) string {
		return c.cell(column.of(&f))
	}))
}

func (c *CSV) cell(v reflect.Value) string {
	switch {
	case !v.IsValid():
		return ""
	case v.Kind() == reflect.String:
		return inert(v.String())
	case v.Float() == 0:
		return "0"
	}
	format := byte('f')
	if size := math.Abs(v.Float()); size < 1e-6 || size >= 1e21 {
		format = 'e'
	}
	text := strconv.FormatFloat(v.Float(), format, -1, 64)
	if c.decimalComma {
		return strings.Replace(text, ".", ",", 1)
	}
	return text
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
