package session

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/traits"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// Fields are the inputs on the short form, in order.
func Fields() []*valuation.Input {
	return slices.DeleteFunc(valuation.Inputs(), func(in *valuation.Input) bool {
		return hidden.Get(in).Prominence != traits.Basic
	})
}

// Notice is an error or a warning about a field, counted from 0. The box of cash flows is the last.
type Notice struct {
	Field   int    `json:"field"`
	Message string `json:"message"`
}

// fill reads the form as a workbook's cells would be read, and then values a filled-in template.
func (s *Session) fill(r *Request) Reply {
	const name = "The form"
	*s = Session{}
	c, notices, err := readForm(r)
	if err != nil {
		return failure(name, err)
	} else if c == nil {
		return Reply{State: Failed, Notices: notices}
	}
	c.Simulation.Run = r.Simulate
	data, err := templates.Template(c, valuation.InFinancialAssets.Label, valuation.InEBITDA.Label,
		valuation.InNetAssets.Label, valuation.InUnits.Label)
	var book *workbook.Book
	if err == nil {
		book, err = workbook.Open(data)
	}
	if err != nil {
		return failure(name, err)
	}
	reply := s.show(r, name, book)
	s.name, reply.Notices = c.Scheme.Name+".xlsx", notices
	return reply
}

func readForm(r *Request) (*valuation.Case, []Notice, error) {
	f, fields := excelize.NewFile(), Fields()
	_, err := f.NewSheet(templates.CashFlowsSheet)
	err = errors.Join(err, f.SetSheetName("Sheet1", templates.InputsSheet))
	for k, in := range fields[:min(len(fields), len(r.Fields))] {
		label := in.Label
		if in.Kind == valuation.PercentageKind {
			label += " (%)" // as the form says beside it
		}
		err = errors.Join(err, f.SetSheetRow(templates.InputsSheet, "A"+strconv.Itoa(k+1),
			&[]string{label, r.Fields[k]}))
	}
	for k, line := range pastedRows(r.Flows) {
		err = errors.Join(err, f.SetSheetRow(templates.CashFlowsSheet, "A"+strconv.Itoa(k+1), &line))
	}
	var data bytes.Buffer
	if err = errors.Join(err, f.Write(&data), f.Close()); err != nil {
		return nil, nil, err
	}
	book, err := workbook.Open(data.Bytes())
	if err != nil {
		return nil, nil, err
	}
	c, findings := book.Case(0)
	var notices []Notice
	for _, finding := range findings {
		_, row, _ := excelize.CellNameToCoordinates(finding.Cell) // 0 with no cell
		switch {
		case finding.Severity == valuation.Note:
		case finding.Sheet == templates.InputsSheet && row >= 1 && row <= len(fields):
			notices = append(notices, Notice{row - 1, finding.Message})
		case finding.Sheet == templates.CashFlowsSheet && row > 1:
			notices = append(notices, Notice{len(fields), fmt.Sprintf("Line %d of the figures: %s", row-1,
				finding.Message)})
		default:
			notices = append(notices, Notice{len(fields), finding.Message})
		}
	}
	return c, notices, nil
}

var yearThenFigure = regexp.MustCompile(`^([0-9]{1,4}|[A-Za-z]+)[ ,]+(\S.*)$`)

// pastedRows splits what was pasted from a spreadsheet, and gives it a header and years if it has none.
func pastedRows(text string) (rows [][]string) {
	lines := slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool {
		return strings.TrimSpace(line) == ""
	})
	if len(lines) == 0 {
		return nil
	}
	counted := countsYears(lines)
	for _, line := range lines[:min(len(lines), 2*valuation.MaxYears)] {
		cells := strings.Split(strings.ReplaceAll(strings.TrimRight(line, "\r"), ";", "\t"), "\t")
		if parts := yearThenFigure.FindStringSubmatch(strings.TrimSpace(line)); counted && parts != nil {
			cells = parts[1:]
		}
		rows = append(rows, cells)
	}
	if strings.ContainsAny(rows[0][0], "0123456789") {
		header := []string{"Year", valuation.InBenefits.Label, "A third column"}
		if len(rows[0]) == 1 {
			header = header[1:]
		}
		rows = slices.Insert(rows, 0, header[:min(len(header), len(rows[0]))])
	}
	if len(rows[0]) == 1 {
		for year := range rows {
			rows[year] = slices.Insert(rows[year], 0, strconv.Itoa(year))
		}
		rows[0][0] = "Year"
	}
	return rows
}

// countsYears is true if a space or a comma follows 1, 2, 3 or calendar years down the
// lines. Otherwise it belongs to the figure, as in 1,250.
func countsYears(lines []string) bool {
	first, seen := 0, 0
	for _, line := range lines {
		parts := yearThenFigure.FindStringSubmatch(strings.TrimSpace(line))
		if parts == nil || strings.ContainsAny(line, "\t;") {
			return false
		}
		year, err := strconv.Atoi(parts[1])
		if err != nil {
			continue // a header
		}
		first = cmp.Or(first, year)
		if year != first+seen {
			return false
		}
		seen++
	}
	return seen > 2 && (first == 1 || first > 1900)
}
