package record

import (
	"bufio"
	"encoding/csv"
	"io"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/input"
)

// byteOrderMark makes Excel read the file as UTF-8, so that accents survive.
const byteOrderMark = "\ufeff"

// CSV writes a row for each record.
type CSV struct {
	out *csv.Writer
	// decimalComma goes with semicolons, as Excel expects in most of Europe.
	decimalComma bool
	// scenarios are the names of those that every fund is given.
	scenarios []string
}

// NewCSV writes the header.
func NewCSV(w io.Writer, semicolons bool, scenarios []string) (*CSV, error) {
	if _, err := io.WriteString(w, byteOrderMark); err != nil {
		return nil, err
	}
	c := &CSV{out: csv.NewWriter(w), decimalComma: semicolons, scenarios: scenarios}
	c.out.UseCRLF = true
	if semicolons {
		c.out.Comma = ';'
	}
	key := func(c *column) string { return c.key }
	header := line([]string{"file", "status"}, []string{"duplicate_of", "findings", "codes", "row"}, key)
	for _, name := range scenarios {
		for _, column := range scenarioColumns {
			header = append(header, inert("scenarios."+name+"."+column.key))
		}
		header = append(header, inert("scenarios."+name+".mitigation"))
	}
	return c, c.out.Write(header)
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
	about := []string{inert(duplicateOf), inert(strings.Join(findings, " | ")), strings.Join(codes, " "), ""}
	if r.Row() > 0 {
		about[3] = strconv.Itoa(r.Row())
	}
	cells := line([]string{inert(r.File), r.Status()}, about, func(column *column) string {
		return c.cell(column.of(&f))
	})
	for _, name := range c.scenarios {
		var stressed figures
		var mitigation *float64
		if k := slices.IndexFunc(r.Scenarios, func(o *whatif.Outcome) bool {
			return o.Name == name && o.Result != nil
		}); k >= 0 {
			stressed, mitigation = figuresOf(r.Scenarios[k].Result), r.Scenarios[k].Mitigation
		}
		for k := range scenarioColumns {
			cells = append(cells, c.cell(scenarioColumns[k].of(&stressed)))
		}
		cells = append(cells, c.cell(reflect.Indirect(reflect.ValueOf(mitigation))))
	}
	return c.out.Write(cells)
}

// Late is a finding on a record that has already been written, and the return that counts in its place.
type Late struct {
	input.Finding
	Counted string
}

// Amend copies a CSV of ours, adding findings to its records by their position from 0.
func (c *CSV) Amend(to io.Writer, from io.Reader, late map[int]Late) error {
	at := slices.Index(line([]string{"", ""}, []string{"duplicate_of"}, func(*column) string { return "" }),
		"duplicate_of")
	lines := bufio.NewReader(from)
	for position := -1; ; position++ { // a record never spans lines, since inert replaces line ends
		text, err := lines.ReadString('\n')
		if f, found := late[position]; found && err == nil {
			text, err = c.amended(text, at, f)
		}
		if err == nil {
			_, err = io.WriteString(to, text)
		}
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (c *CSV) amended(text string, at int, f Late) (string, error) {
	var out strings.Builder
	r, w := csv.NewReader(strings.NewReader(text)), csv.NewWriter(&out)
	r.Comma, w.Comma, w.UseCRLF = c.out.Comma, c.out.Comma, true
	cells, err := r.Read()
	if err != nil {
		return "", err
	}
	cells[1], cells[at] = Warning, inert(f.Counted)
	cells[at+1] = strings.TrimPrefix(cells[at+1]+" | "+inert(string(f.Severity)+": "+f.Message), " | ")
	cells[at+2] = strings.TrimSpace(cells[at+2] + " " + f.Code)
	err = w.WriteAll([][]string{cells})
	return out.String(), err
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
