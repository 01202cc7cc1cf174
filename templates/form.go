package templates

import (
	"github.com/xuri/excelize/v2"
	"gonum.org/v1/gonum/floats"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// form builds a new workbook with excelize, and keeps the first error so that
// the layout code can read straight through.
type form struct {
	*say.Printer
	file *excelize.File
	// sheet is the one being written, and widths are its columns'.
	sheet  string
	widths []float64
	styles map[look]int
	err    error
}

func newForm(p *say.Printer) *form {
	return &form{Printer: p, file: excelize.NewFile(), styles: map[look]int{}}
}

func (f *form) try(err error) {
	if f.err == nil {
		f.err = err
	}
}

func address(row, column int) string {
	name, _ := excelize.CoordinatesToCellName(column, row) // both are at least 1
	return name
}

// addSheet starts a sheet that prints one page wide. It takes the English name.
func (f *form) addSheet(name, orientation string, widths ...float64) {
	name = f.Term(say.OfSheet, name)
	if f.sheet == "" {
		f.try(f.file.SetSheetName("Sheet1", name))
	} else {
		_, err := f.file.NewSheet(name)
		f.try(err)
	}
	f.sheet, f.widths = name, widths
	for k, width := range widths {
		column, _ := excelize.ColumnNumberToName(k + 1)
		f.try(f.file.SetColWidth(name, column, column, width))
	}
	const a4 = 9
	f.try(f.file.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	f.try(f.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true), TabColorRGB: new("FFFFC000")}))
	f.try(f.file.SetPageLayout(name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: &orientation,
		FitToWidth: new(1), FitToHeight: new(0)}))
	f.try(f.file.SetHeaderFooter(name, &excelize.HeaderFooterOptions{OddFooter: "&L&A&R" +
		f.Words(pageNumber, say.Text("number", "&P"))}))
}

// paint styles a block of cells.
func (f *form) paint(row, column, lastRow, lastColumn int, l look) {
	id, known := f.styles[l]
	if !known {
		var err error
		id, err = f.file.NewStyle(l.style())
		f.try(err)
		f.styles[l] = id
	}
	f.try(f.file.SetCellStyle(f.sheet, address(row, column), address(lastRow, lastColumn), id))
}

// write puts texts in a row, from the given column.
func (f *form) write(row, column int, r role, texts ...string) {
	for k, text := range texts {
		if text != "" {
			f.try(f.file.SetCellStr(f.sheet, address(row, column+k), text))
		}
	}
	f.paint(row, column, row, column+len(texts)-1, look{role: r})
}

// note writes a paragraph across several columns.
func (f *form) note(row, columns int, text string) {
	f.write(row, 1, help, text)
	if columns > 1 {
		f.try(f.file.MergeCell(f.sheet, address(row, 1), address(row, columns)))
	}
	f.fit(row, linesOf(text, int(floats.Sum(f.widths[:columns]))))
}

func (f *form) fit(row, lines int) {
	f.try(f.file.SetRowHeight(f.sheet, row, float64(4+14*lines)))
}

// enter writes an input's value.
func (f *form) enter(row, column int, in *valuation.Input, h valuation.Holder) {
	if v, given := in.Get(h); given {
		f.put(row, column, in.Kind, v)
	}
}

func (f *form) put(row, column int, kind valuation.Kind, v valuation.Entry) {
	switch at := address(row, column); {
	case kind == valuation.DateKind:
		f.try(f.file.SetCellValue(f.sheet, at, v.Date))
	case kind.Numeric():
		f.try(f.file.SetCellFloat(f.sheet, at, v.Number, -1, 64))
	case kind == valuation.ChoiceKind || kind == valuation.StrengthKind:
		f.try(f.file.SetCellStr(f.sheet, at, f.Term(say.OfChoice, v.Text)))
	default:
		f.try(f.file.SetCellStr(f.sheet, at, v.Text))
	}
}

// freeze keeps the headers in view, and repeats them on each printed page.
func (f *form) freeze(columns int) {
	const rows = headerRow
	pane := "bottomLeft"
	if columns > 0 {
		pane = "bottomRight"
	}
	f.try(f.file.SetPanes(f.sheet, &excelize.Panes{Freeze: true, XSplit: columns, YSplit: rows,
		TopLeftCell: address(rows+1, columns+1), ActivePane: pane}))
	row := "$" + address(rows, 1)[1:]
	f.try(f.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", Scope: f.sheet, RefersTo: "'" +
		f.sheet + "'!" + row + ":" + row}))
}

// terms translates labels or choices.
func (f *form) terms(context say.Context, english ...string) []string {
	all := make([]string, len(english))
	for k := range english {
		all[k] = f.Term(context, english[k])
	}
	return all
}

func (f *form) label(in *valuation.Input) string { return f.Term(say.OfLabel, in.Label) }
func (f *form) help(in *valuation.Input) string  { return f.Term("", in.Help) }
