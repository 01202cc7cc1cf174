package input

import (
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// totalSearch tells a register's totals from its funds. Evidence beats words: a row is a total because its
// amounts are the sum or the mean of other rows', whatever it is called.
type totalSearch struct {
	*reader
	// amounts are the inputs that the register has columns of amounts for.
	amounts []*valuation.Input
	// rest are the rows still to be judged, and funds those that were kept.
	rest, funds []fundRow
	// running is the sum of the funds' assets so far: running[k] is that of the first k.
	running []float64
	// blockStart is the first fund since the latest total.
	blockStart int
	// passed counts the lines that were left out with a finding.
	passed int
	// breakdown counts the rows still to come of subtotals that stand together.
	breakdown int
}

// withoutTotals leaves out totals, means, footnotes and the zeros of links that run past the data.
func (r *reader) withoutTotals(rows []fundRow) []fundRow {
	s := &totalSearch{reader: r, funds: rows[:0], running: make([]float64, 1, len(rows)+1)}
	for _, in := range valuation.Inputs() {
		if in.Kind == valuation.AmountKind && len(rows) > 0 && rows[0].Column(schema.Position(in.Label)) != nil {
			s.amounts = append(s.amounts, in)
		}
	}
	for k := range rows {
		row := rows[k] // a copy, since the funds are gathered in the same slice
		s.rest = rows[k+1:]
		if s.isFund(&row) {
			assets, _ := s.amount(&row, valuation.InFinancialAssets)
			s.funds, s.running = append(s.funds, row), append(s.running, s.running[len(s.funds)]+max(0, assets))
		}
	}
	if s.passed > 2*scan.MostUnknown {
		r.Add(moreLinesPassed, finding.Location{Sheet: rows[0].Name}, say.Count("lines", s.passed-2*scan.MostUnknown))
	}
	return s.funds
}

func (s *totalSearch) passOver(row *fundRow, w *say.Wording) bool {
	row.Ledger.EnterAll(row.cells)
	s.blockStart = len(s.funds)
	s.passed++
	if s.passed <= 2*scan.MostUnknown {
		s.Add(w, row.start(), say.Quoted("text", meaning.Shown(&row.cells[0])))
	}
	return false
}

func (s *totalSearch) isFund(row *fundRow) bool {
	assets, hasAssets := s.amount(row, valuation.InFinancialAssets)
	switch {
	case hasAssets && assets != 0:
	case len(row.Filled(row.cells)) == 0:
		return false // whatever else it holds is a stray
	case !slices.ContainsFunc(row.cells, isNotZero):
		row.Ledger.EnterAll(row.cells)
		return false
	case meaning.OnlyWords(row.cells) && (len(row.cells) == 1 || (len(s.funds) == 0 && len(row.cells) > 3 &&
		!hasAssets)):
		s.NoteRemark(row.Sheet, &row.cells[0])
		if len(row.cells) == 1 && footer.MatchString(row.cells[0].Text) {
			return s.passOver(row, footerPassedOver)
		}
		return s.passOver(row, rowPassedOver)
	}
	identified, called, sparse := row.identified(), row.calledTotal(), s.isSparse(row)
	switch {
	case sparse && !identified && s.inBreakdown(row):
		return s.passOver(row, totalPassedOver)
	case s.addsUp(row, called || (sparse && !identified), identified):
		if called || (sparse && !identified) {
			return s.passOver(row, totalPassedOver)
		}
		return s.passOver(row, unnamedTotal)
	case !called || (identified && !isPlainTotal(row.input(valuation.InIORPName).Text)):
	case !identified && (sparse || isPlainTotal(row.input(valuation.InIORPName).Text)):
		return s.passOver(row, rowPassedOver)
	case !slices.ContainsFunc(meaning.UnitWords(row.input(valuation.InIORPName).Text), isFundWord):
		row.findings = append(row.findings, finding.New(totalValued, row.start(),
			say.Quoted("text", meaning.Shown(&row.cells[0]))))
	}
	return true
}

// footer starts as no fund's name does.
var footer = regexp.MustCompile(`^(?:[*†(]|(?i:sources?|notes?|quelle|hinweis|bron|noot|remarque) ?:)`)

func (f *fundRow) identified() bool {
	identifier := f.input(valuation.InIdentifier)
	return !meaning.IsBlank(&identifier) && !isSummary(identifier.Text)
}

// isNotZero is false of what a link to an empty cell shows, as a number, a rate or a date.
func isNotZero(c xlsx.Cell) bool {
	if c.Kind != xlsx.Text {
		return c.Kind != xlsx.Number || c.Number != 0
	}
	return !meaning.IsBlank(&c) && strings.Trim(c.Text, "0.,% ") != "" &&
		!slices.Contains([]string{"00/01/1900", "1/0/1900", "00.01.1900", "1900-01-00", "1899-12-30"}, c.Text)
}

func isFundWord(word string) bool {
	return slices.ContainsFunc([]string{"pensi", "fund", "fonds", "scheme", "plan", "trust", "kasse", "retraite"},
		func(stem string) bool { return strings.Contains(word, stem) && word != "funds" && word != "schemes" })
}

// calledTotal looks for a word such as Total or Average, in any cell but the sponsor's name.
func (f *fundRow) calledTotal() bool {
	sponsor := f.input(valuation.InSponsorName).Address
	for n := range f.cells {
		c := &f.cells[n]
		if c.Kind == xlsx.Text && len(c.Text) > 2 && len(c.Text) <= meaning.LongestName && !meaning.IsPlain(c.Text) &&
			c.Address != sponsor && (n < 3 || c.Address == f.input(valuation.InIORPName).Address) && isSummary(c.Text) {
			return true
		}
	}
	return false
}

// isSummary recognises the label of a total, a mean or another figure about the rows.
func isSummary(text string) bool {
	return slices.ContainsFunc(meaning.UnitWords(text), func(word string) bool {
		return (scan.IsTotalWord(word) && word != "pv") || slices.Contains(summaryWords, word)
	})
}

var summaryWords = strings.Fields(`average avg mean median minimum maximum count overall aggregate
gesamtergebnis gesamtsumme ergebnis zwischensumme teilergebnis durchschnitt mittelwert
eindtotaal subtotaal gemiddelde moyenne ensemble`)

// isSparse holds for a row with no name, or without words that the fund beside it has.
func (s *totalSearch) isSparse(row *fundRow) bool {
	if meaning.IsBlank(new(row.input(valuation.InIORPName))) {
		return true
	}
	lacks, has := s.lacking(row)
	return lacks > 0 && 2*lacks >= has
}

// lacking counts the words that the fund beside a row has, and those of them that the row lacks.
func (s *totalSearch) lacking(row *fundRow) (lacks, has int) {
	neighbour := row
	if len(s.funds) > 0 {
		neighbour = &s.funds[len(s.funds)-1]
	} else if len(s.rest) > 0 {
		neighbour = &s.rest[0]
	}
	for _, in := range []*valuation.Input{valuation.InIdentifier, valuation.InValuationDate, valuation.InCountry,
		valuation.InSponsorName, valuation.InDiscountRate, valuation.InDuration} {
		if !meaning.IsBlank(new(neighbour.input(in))) {
			has++
			if meaning.IsBlank(new(row.input(in))) {
				lacks++
			}
		}
	}
	return lacks, has
}
