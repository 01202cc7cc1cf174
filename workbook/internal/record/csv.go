package record

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"io"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
)

// byteOrderMark makes Excel read the file as UTF-8, so that accents survive.
const byteOrderMark = "\ufeff"

// CSV writes a row for each record to a spool. The header comes last, with [CSV.Finish], since a later
// register may bring more scenarios.
type CSV struct {
	out *csv.Writer
	// decimalComma goes with semicolons, as Excel expects in most of Europe.
	decimalComma bool
	scenarios    SharedScenarios
	// ofBatch counts the first of them, which every fund is given.
	ofBatch int
	// known counts the scenarios that had been met when each row was written.
	known []int
}

// NewCSV takes the scenarios that every fund is given, whose columns come first.
func NewCSV(spool io.Writer, semicolons bool, batch *input.ScenarioFile) *CSV {
	c := &CSV{decimalComma: semicolons}
	c.out = c.writer(spool)
	for k := 0; batch != nil && k < len(batch.Scenarios); k++ {
		c.scenarios.Add(&batch.Scenarios[k], "")
	}
	c.ofBatch = len(c.scenarios.Names)
	return c
}

func (c *CSV) writer(w io.Writer) *csv.Writer {
	out := csv.NewWriter(w)
	out.UseCRLF = true
	if c.decimalComma {
		out.Comma = ';'
	}
	return out
}

// cells says what goes in a line's cells: their headings, or one record's figures.
type cells struct {
	start, about []string
	// figure takes a position among the scenarios, or -1 for the fund as valued. A nil column is the mitigation.
	figure func(scenario int, c *column) string
}

// line keeps each release's columns in their places, with the later ones after them. A register's
// scenarios come last, so that a row which was written before one was met lacks only cells at its end.
func (c *CSV) line(from cells) []string {
	line := append(make([]string, 0, 2*len(columns)), from.start...)
	add := func(scenario int, columns []column) {
		for k := range columns {
			line = append(line, from.figure(scenario, &columns[k]))
		}
	}
	addScenario := func(scenario int) {
		add(scenario, scenarioColumns)
		line = append(line, from.figure(scenario, nil))
	}
	add(-1, firstColumns)
	line = append(line, from.about...)
	add(-1, secondColumns)
	for scenario := range c.ofBatch {
		addScenario(scenario)
	}
	add(-1, thirdColumns)
	for scenario := range c.scenarios.Names {
		if scenario >= c.ofBatch {
			addScenario(scenario)
		}
		add(scenario, laterScenarioColumns)
	}
	return line
}

func (c *CSV) header() []string {
	return c.line(cells{[]string{"file", "status"}, []string{"duplicate_of", "findings", "codes", "row"},
		func(scenario int, of *column) string {
			if scenario < 0 {
				return of.key
			}
			return inert("scenarios." + c.scenarios.Names[scenario] + "." + cmp.Or(of, &column{key: "mitigation"}).key)
		}})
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
		findings = append(findings, strings.TrimSpace(string(f.Severity)+" "+f.String())+": "+f.Message.String())
		if !slices.Contains(codes, f.Code) {
			codes = append(codes, f.Code)
		}
	}
	f := r.figures()
	about := []string{inert(duplicateOf), inert(strings.Join(findings, " | ")), strings.Join(codes, " "), ""}
	if r.Row() > 0 {
		about[3] = strconv.Itoa(r.Row())
	}
	stressed, mitigations := map[int]*figures{-1: &f}, map[int]*float64{}
	for k, o := range r.Scenarios {
		if position := c.scenarios.Position(r, k); position >= 0 && o.Result != nil {
			stressed[position], mitigations[position] = new(figuresOf(o.Result)), o.Mitigation
		}
	}
	c.known = append(c.known, len(c.scenarios.Names))
	return c.out.Write(c.line(cells{[]string{inert(r.File), r.Status()}, about, func(scenario int, of *column) string {
		switch {
		case stressed[scenario] == nil:
			return ""
		case of == nil:
			return c.cell(reflect.Indirect(reflect.ValueOf(mitigations[scenario])))
		}
		return c.cell(of.of(stressed[scenario]))
	}}))
}

// Late is a finding on a record that has already been written, and the return that counts in its place.
type Late struct {
	finding.Finding
	Counted string
}

// Finish writes the header and then the spooled rows, adding findings to the records by their position from 0.
func (c *CSV) Finish(to io.Writer, spool io.Reader, late map[int]Late) error {
	header := c.header()
	at := slices.Index(header, "duplicate_of")
	header[0] = byteOrderMark + header[0]
	if err := c.writer(to).WriteAll([][]string{header}); err != nil {
		return err
	}
	lines := bufio.NewReader(spool)
	for position, known := range c.known { // a record never spans lines, since inert replaces line ends
		text, err := lines.ReadString('\n')
		if f, found := late[position]; found && err == nil {
			text, err = c.amended(text, at, f)
		}
		if missing := (len(c.scenarios.Names) - known) * (len(scenarioColumns) + 1 +
			len(laterScenarioColumns)); missing > 0 {
			text = strings.TrimSuffix(text, "\r\n") + strings.Repeat(string(c.out.Comma), missing) + "\r\n"
		}
		if err == nil {
			_, err = io.WriteString(to, text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *CSV) amended(text string, at int, f Late) (string, error) {
	var out strings.Builder
	r, w := csv.NewReader(strings.NewReader(text)), c.writer(&out)
	r.Comma = w.Comma
	cells, err := r.Read()
	if err != nil {
		return "", err
	}
	cells[1], cells[at] = Warning, inert(f.Counted)
	cells[at+1] = strings.TrimPrefix(cells[at+1]+" | "+inert(string(f.Severity)+": "+f.Message.String()), " | ")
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
