package input

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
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
		if in.Kind == valuation.AmountKind && len(rows) > 0 && rows[0].Column(inputs.Position(in.Label)) != nil {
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

// inBreakdown holds for each of some rows that together add up to all the funds above, as totals by country do.
func (s *totalSearch) inBreakdown(row *fundRow) bool {
	const mostGroups = 60
	if s.breakdown > 0 {
		s.breakdown--
		return true
	}
	sum, _ := s.amount(row, valuation.InFinancialAssets)
	for k := range min(len(s.rest), len(s.funds)-1, mostGroups) {
		if s.rest[k].identified() || !s.isSparse(&s.rest[k]) {
			return false
		}
		x, _ := s.amount(&s.rest[k], valuation.InFinancialAssets)
		if sum += x; near(sum, s.running[len(s.funds)], true) &&
			s.sameTotals(append([]fundRow{*row}, s.rest[:k+1]...), s.funds) {
			s.breakdown = k + 1
			return true
		}
	}
	return false
}

func (s *totalSearch) total(rows []fundRow, in *valuation.Input) (sum float64) {
	for k := range rows {
		x, _ := s.amount(&rows[k], in)
		sum += x
	}
	return sum
}

func (s *totalSearch) sameTotals(groups, funds []fundRow) bool {
	agree := 0
	for _, in := range s.amounts {
		if x := s.total(groups, in); near(x, s.total(funds, in), true) {
			agree++
		} else if x != 0 {
			return false
		}
	}
	return agree > 1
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

func (s *totalSearch) amount(row *fundRow, in *valuation.Input) (float64, bool) {
	return meaning.FigureIn(new(row.input(in)), s.Marks.All())
}

// addsUp tries the runs of rows that a total could cover. A row that looks like any other fund is held
// to the whole table or the whole block above it, since among thousands some short run will fit by chance.
func (s *totalSearch) addsUp(row *fundRow, suspect, identified bool) bool {
	assets, _ := s.amount(row, valuation.InFinancialAssets)
	n, fewest := len(s.funds), 2
	if suspect {
		fewest = 1
	} else if lacks, _ := s.lacking(row); identified && lacks == 0 {
		fewest = 3
	}
	starts := []int{s.blockStart, 0}
	if suspect {
		from, _ := slices.BinarySearch(s.running, s.running[n]-assets)
		starts = append(starts, from, from-1)
	}
	for _, from := range starts {
		if from < 0 || n-from < fewest {
			continue
		}
		sum, count := s.running[n]-s.running[from], float64(n-from)
		mean := (suspect || (!identified && count > 2)) && count > 1 && near(assets, sum/count, suspect)
		if (near(assets, sum, suspect) && s.sums(row, s.funds[from:], 1, suspect)) ||
			(mean && s.sums(row, s.funds[from:], count, suspect)) {
			return true
		}
	}
	return (n == 0 || (suspect && s.blockStart == n) || row.calledTotal()) && s.sumsRowsBelow(row, assets, suspect)
}

// sumsRowsBelow finds a total that heads its rows, as in a pivot table.
func (s *totalSearch) sumsRowsBelow(row *fundRow, assets float64, suspect bool) bool {
	sum := 0.0
	for k := 0; k < len(s.rest) && sum < assets; k++ {
		x, _ := s.amount(&s.rest[k], valuation.InFinancialAssets)
		sum += x
		if (suspect || (k > 1 && k == len(s.rest)-1)) && near(assets, sum, suspect) &&
			s.sums(row, s.rest[:k+1], 1, suspect) {
			return true
		}
	}
	return false
}

// sums reports whether a row's amounts are those of the others, added up and divided. One column of a
// suspect may be out, as when its formula misses a row.
func (s *totalSearch) sums(row *fundRow, others []fundRow, divisor float64, suspect bool) bool {
	agree, differ, copied := 0, 0, true
	for _, in := range s.amounts {
		x, _ := s.amount(row, in)
		if x == 0 {
			continue
		}
		sum := 0.0
		for k := range others {
			term, _ := s.amount(&others[k], in)
			sum, copied = sum+term, copied && term == x
		}
		if near(x, sum/divisor, suspect) {
			agree++
		} else {
			differ++
		}
	}
	if copied { // the same figures twice are no evidence
		return row.calledTotal() || meaning.IsBlank(new(row.input(valuation.InIORPName)))
	}
	return (agree > 1 && differ == 0) || (suspect && agree > 2*differ && (agree > 1 || row.calledTotal()))
}

// near allows for a total of figures that are shown rounded.
func near(x, y float64, loosely bool) bool {
	tolerance := 1e-4
	if loosely {
		tolerance = 5e-3
	}
	return y != 0 && math.Abs(x-y) <= tolerance*math.Abs(y)
}
