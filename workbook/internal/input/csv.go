package input

import (
	"bytes"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/csvtext"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// csvHead is how much of a text is searched for a header, in bytes.
const csvHead = 256 << 10

// OpenCSV reads a register from text, as spreadsheets save it. It gives nil if
// there is no register's header near the top.
func OpenCSV(data []byte, a *Assumptions) *Register {
	r := newReader(new(xlsx.Book))
	head, _ := csvtext.Decode(data[:min(len(data), csvHead)])
	separator, found := separatorOf(head)
	if !found {
		r.explainCSV(head)
		if len(r.Findings) == 0 {
			return nil
		}
		return &Register{Findings: r.Findings}
	}
	// The limits are tried before the decoding, which would copy the text.
	data = csvtext.FromUTF16(data)
	filled, fault := csvtext.Measure(data, separator, scan.RegisterRoom)
	if fault != nil {
		return &Register{Findings: []finding.Located{*fault}}
	}
	text, guess := csvtext.Decode(data)
	cells, shapes := csvtext.Cells(text, separator, filled, scan.RegisterRoom.Rows)
	s := csvSheet(cells)
	s.Shapes = shapes
	if guess != nil {
		r.reviewGuess(s, guess)
	}
	return r.register(s, a)
}

// explainCSV says why a text has no register's header, where it can.
func (r *reader) explainCSV(head []byte) {
	for _, separator := range []byte(csvtext.Separators) {
		if _, fault := csvtext.Measure(head, separator, scan.RegisterRoom); fault != nil &&
			fault.Code == csvtext.TooManyColumns.Code &&
			bytes.Count(head, []byte{separator}) >= csvtext.MostFields {
			r.Findings = []finding.Located{*fault}
			return
		}
		if cells, _ := csvtext.Cells(head, separator, 0, scan.HeadRows); r.explainRegister(csvSheet(cells), true) {
			return
		}
	}
}

// IsRegisterCSV reports whether a text starts as a register does.
func IsRegisterCSV(start []byte) bool {
	head, _ := csvtext.Decode(start[:min(len(start), csvHead)])
	_, found := separatorOf(head)
	return found
}

func csvSheet(cells []xlsx.Cell) *scan.Sheet {
	grid := xlsx.GridOf(templates.RegisterSheet, cells)
	return &scan.Sheet{Grid: grid, Whole: grid, Ledger: scan.NewLedger(grid)}
}

// separatorOf is the one that gives the first lines a register's header.
func separatorOf(head []byte) (separator byte, found bool) {
	for _, separator := range []byte(csvtext.Separators) {
		if cells, _ := csvtext.Cells(head, separator, 0, scan.HeadRows); scan.FindTable(csvSheet(cells),
			registerHeadings) != nil {
			return separator, true
		}
	}
	return 0, false
}

// reviewGuess shows the first text that the guess decides. Windows-1252 with no rival is no guess, and gets a note.
func (r *reader) reviewGuess(s *scan.Sheet, g *csvtext.Guess) {
	n := slices.IndexFunc(s.Cells, func(c xlsx.Cell) bool { return !meaning.IsASCII(c.Text) })
	switch {
	case n < 0:
	case g.Rival || g.CodePage != csvtext.CodePages[0]:
		r.Add(encodingGuessed, s.Where(s.Cells[n].Address), say.Text("encoding", g.Name),
			say.Quoted("text", s.Cells[n].Text))
	default:
		r.Add(encodingTaken, s.Where(s.Cells[n].Address), say.Text("encoding", g.Name),
			say.Quoted("text", s.Cells[n].Text))
	}
}
