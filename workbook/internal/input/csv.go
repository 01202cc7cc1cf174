package input

import (
	"bytes"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// csvHead is how much of a text is searched for a header, in bytes.
const csvHead = 256 << 10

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
	filled, fault := measure(data, separator, registerRoom)
	if fault != nil {
		return &Register{Findings: []finding.Finding{*fault}}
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
		if _, fault := measure(head, separator, registerRoom); fault != nil && fault.Code == tooManyColumns.Code &&
			bytes.Count(head, []byte{separator}) >= mostFields {
			r.Findings = []finding.Finding{*fault}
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

// reviewGuess shows the first text that the guess decides. Windows-1252 with no rival is no guess, and gets a note.
func (r *reader) reviewGuess(s *inputSheet, g *guess) {
	n := slices.IndexFunc(s.Cells, func(c xlsx.Cell) bool { return !isASCII(c.Text) })
	switch {
	case n < 0:
	case g.rival || g.codePage != codePages[0]:
		r.Add(encodingGuessed, s.at(s.Cells[n].Address), say.Text("encoding", g.name),
			say.Quoted("text", s.Cells[n].Text))
	default:
		r.Add(encodingTaken, s.at(s.Cells[n].Address), say.Text("encoding", g.name),
			say.Quoted("text", s.Cells[n].Text))
	}
}
