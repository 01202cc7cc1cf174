package export

import (
	"bufio"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"sponsorbook/internal/watch"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// byteOrderMark makes Excel read the file as UTF-8, so that accents survive.
const byteOrderMark = "\ufeff"

// CSV writes a row for each record, in two passes. A later record may bring more scenarios, and so more columns,
// or change what is said of an earlier one. So [CSV.Write] puts each row in a spool, and [CSV.Finish] completes it.
//
// In the spool, a row is a line for each of its cells of text, and then a line for each section of figures.
type CSV struct {
	spool *bufio.Writer
	dialect
	scenarios result.SharedScenarios
	// ofBatch counts the first of the scenarios, which every fund is given.
	ofBatch int
	// known counts the scenarios that had been met when each row was written.
	known []int32
}

// NewCSV takes the scenarios that every fund is given, or nil.
func NewCSV(spool io.Writer, semicolons bool, batch *input.ScenarioFile) *CSV {
	c := &CSV{spool: bufio.NewWriterSize(spool, 64<<10), dialect: dialect{semicolons}}
	for k := 0; batch != nil && k < len(batch.Scenarios); k++ {
		c.scenarios.Add(&batch.Scenarios[k], "")
	}
	c.ofBatch = len(c.scenarios.Names)
	return c
}

// IsCSV reports whether a file starts as one of ours does.
func IsCSV(start []byte) bool {
	return strings.HasPrefix(strings.ReplaceAll(strings.TrimPrefix(string(start), byteOrderMark), ";", ","),
		"file,status,scheme.name")
}

// columnsOf are those that a section has for a scenario, given by its position.
func (c *CSV) columnsOf(s *section, scenario int) []*result.Figure {
	if scenario < c.ofBatch {
		return s.ofBatch
	}
	return s.ofRegister
}

func (c *CSV) header() []byte {
	line := c.appendText([]byte(byteOrderMark+"file"), "status")
	for k := range sections {
		for _, f := range sections[k].fund {
			line = c.appendText(line, f.Key)
		}
		if k == 0 {
			line = c.appendText(line, aboutColumns...)
		}
		for scenario, name := range c.scenarios.Names {
			for _, f := range c.columnsOf(&sections[k], scenario) {
				line = c.appendText(line, "scenarios."+name+"."+f.Key)
			}
		}
		if k == watchedSince {
			line = c.appendText(line, watchColumns...)
		}
	}
	return append(line, "\r\n"...)
}

// The lines of text with which a spooled row starts.
const (
	fileLine = iota
	statusLine
	duplicateLine
	findingsLine
	codesLine
	rowLine
	textLines
)

// Write adds a record.
func (c *CSV) Write(r *result.Record) error {
	text := [textLines]string{fileLine: r.File, statusLine: r.Status()}
	if r.Row() > 0 {
		text[rowLine] = strconv.Itoa(r.Row())
	}
	addFindings(&text, r.Findings[:min(len(r.Findings), mostFindings)])
	row := c.spool.AvailableBuffer()
	for _, cell := range text {
		row = append(append(row, oneLine(cell)...), '\n')
	}

	var stressed []result.Fund
	for k, o := range r.Scenarios {
		if position := c.scenarios.Position(r, k); position >= 0 && o.Result != nil {
			stressed = append(stressed, make([]result.Fund, max(0, position+1-len(stressed)))...)
			stressed[position] = result.Under(o)
		}
	}
	stressed = append(stressed, make([]result.Fund, len(c.scenarios.Names)-len(stressed))...)
	c.known = append(c.known, int32(len(stressed)))
	for k := range sections {
		row = c.appendFigures(row, r.Fund(), sections[k].fund)
		for scenario, fund := range stressed {
			row = c.appendFigures(row, fund, c.columnsOf(&sections[k], scenario))
		}
		row = append(row, '\n')
	}
	_, err := c.spool.Write(row)
	return err
}

// mostFindings keeps one broken return from filling its cell.
const mostFindings = 50

func addFindings(text *[textLines]string, findings []finding.Located) {
	for _, f := range findings {
		if text[findingsLine] != "" {
			text[findingsLine] += " | "
		}
		text[findingsLine] += strings.TrimSpace(string(f.Severity)+" "+f.String()) + ": " + f.Message.String()
		if !slices.Contains(strings.Fields(text[codesLine]), f.Code) {
			text[codesLine] = strings.TrimSpace(text[codesLine] + " " + f.Code)
		}
	}
}

// Close writes out what is buffered.
func (c *CSV) Close() error { return c.spool.Flush() }

// Standing is what is known of a record only once all have been written.
type Standing struct {
	Findings []finding.Located
	// Counted names the return that counts in its place, if one does.
	Counted string
	// Rank is from 1. It is 0, and Verdict nil, for a return that does not count.
	Rank    int
	Verdict *watch.Verdict
}

// Finish writes the header and then the spooled rows, each with the standing of its position from 0.
func (c *CSV) Finish(to io.Writer, spool io.Reader, standing func(position int) Standing) error {
	lines, out := bufio.NewScanner(spool), bufio.NewWriterSize(to, 64<<10)
	lines.Buffer(make([]byte, 64<<10), 1<<30)
	if _, err := out.Write(c.header()); err != nil {
		return err
	}
	for position, known := range c.known {
		var text [textLines]string
		for k := range text {
			lines.Scan()
			text[k] = lines.Text()
		}
		s := standing(position)
		text[duplicateLine] = s.Counted
		addFindings(&text, s.Findings)
		if result.StatusOf(s.Findings) == result.Warning {
			text[statusLine] = result.Warning
		}
		if _, err := out.Write(c.appendRow(out.AvailableBuffer(), &text, &s, lines, int(known))); err != nil {
			return err
		}
	}
	if err := lines.Err(); err != nil {
		return err
	}
	return out.Flush()
}

// appendRow takes a row's sections from the spool, and gives it blank cells for the scenarios that were met later.
func (c *CSV) appendRow(row []byte, text *[textLines]string, s *Standing, lines *bufio.Scanner, known int) []byte {
	row = c.appendText(c.appendCell(row, text[fileLine]), text[statusLine])
	for k := range sections {
		lines.Scan()
		row = append(row, lines.Bytes()...)
		if k == 0 {
			row = c.appendText(row, text[duplicateLine:]...)
		}
		for scenario := known; scenario < len(c.scenarios.Names); scenario++ {
			row = c.appendFigures(row, result.Fund{}, c.columnsOf(&sections[k], scenario))
		}
		if k == watchedSince {
			row = c.appendWatch(row, s)
		}
	}
	return append(row, "\r\n"...)
}

func (c *CSV) appendWatch(row []byte, s *Standing) []byte {
	v := s.Verdict
	if v == nil {
		return c.appendText(row, make([]string, len(watchColumns))...)
	}
	row = c.appendNumber(append(c.appendText(row, strconv.Itoa(s.Rank)), c.separator()), v.Score)
	previous := ""
	if v.Previous != nil {
		previous = v.Previous.Day.Date().Format(time.DateOnly)
	}
	return c.appendText(row, previous, strings.Join(v.Triggers().Codes(), " "), strings.Join(v.Queries().Codes(), " "))
}
