package input

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// totalSearch tells a register's totals from its funds. Evidence beats words: a row is a total because its
// amounts are the sum or the mean of other rows', whatever it is called.
type totalSearch struct {
	*reader
	// rest are the rows still to be judged, and funds those that were kept.
	rest, funds []fundRow
	// all has the amounts of every row, and kept those of the funds. at is the position in all of the row in hand.
	all, kept runningTotals
	at        int
	// blockStart is the first fund since the latest total.
	blockStart int
	// passed counts the lines that were left out with a finding.
	passed int
	// breakdown counts the rows still to come of subtotals that stand together.
	breakdown int
}

// withoutTotals leaves out totals, means, footnotes and the zeros of links that run past the data.
func (r *reader) withoutTotals(rows []fundRow) []fundRow {
	if len(rows) == 0 {
		return nil
	}
	s := &totalSearch{reader: r, funds: rows[:0], all: amountsOf(rows, r.Marks.All())}
	s.kept = newRunningTotals(len(s.all), len(rows))
	for k := range rows {
		row := rows[k] // a copy, since the funds are gathered in the same slice
		s.at, s.rest = k, rows[k+1:]
		if s.isFund(&row) {
			s.funds = append(s.funds, row)
			for column := range s.kept {
				s.kept[column].add(s.all[column].figures[k])
			}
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
	assets, hasAssets := meaning.FigureIn(new(row.input(valuation.InFinancialAssets)), s.Marks.All())
	switch {
	case hasAssets && assets != 0:
	case len(row.Filled(row.cells)) == 0:
		return false // whatever else it holds is a stray
	case !slices.ContainsFunc(row.cells, isNotZero):
		row.Ledger.EnterAll(row.cells)
		return false
	case meaning.OnlyWords(row.cells) && (len(row.cells) == 1 || (len(s.funds) == 0 && len(row.cells) > 3 &&
		!hasAssets)):
		s.NoteTitle(row.Sheet, &row.cells[0])
		if len(row.cells) == 1 && isFooter(row.cells[0].Text) {
			return s.passOver(row, footerPassedOver)
		}
		return s.passOver(row, rowPassedOver)
	}
	identified, called, sparse := row.identified(), row.calledTotal(), s.isSparse(row)
	switch {
	case sparse && !identified && s.inBreakdown():
		return s.passOver(row, totalPassedOver)
	case s.addsUp(row, called || (sparse && !identified), identified):
		if called || (sparse && !identified) {
			return s.passOver(row, totalPassedOver)
		}
		return s.passOver(row, unnamedTotal)
	case !called || (identified && !isPlainTotal(row.input(valuation.InIORPName).Text)):
	case !identified && (sparse || isPlainTotal(row.input(valuation.InIORPName).Text)):
		return s.passOver(row, rowPassedOver)
	case !slices.ContainsFunc(lexicon.Words(row.input(valuation.InIORPName).Text), isFundWord):
		row.findings = append(row.findings, finding.New(totalValued, row.start(),
			say.Quoted("text", meaning.Shown(&row.cells[0]))))
	}
	return true
}

// isFooter holds for a text that starts as no fund's name does.
func isFooter(text string) bool {
	first, _, hasColon := strings.Cut(text, ":")
	return strings.IndexAny(text, "*†(") == 0 || (hasColon && lexicon.Source.Is(first))
}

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

// isFundWord holds for "Pensionskasse" and "fund", but not for the "funds" of "All funds".
func isFundWord(word string) bool {
	return slices.ContainsFunc(lexicon.FundStems.Phrases(), func(stem lexicon.Phrase) bool {
		return strings.Contains(word, stem.Text) && word != stem.Text+"s"
	})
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

// isSummary recognises the label of a total, a mean or another figure about the rows. PV may be a fund's initials.
func isSummary(text string) bool {
	words := slices.DeleteFunc(lexicon.Words(text), func(word string) bool { return word == "pv" })
	return lexicon.Total.In(words) || lexicon.Summary.In(words)
}

// namedLikeANeighbour holds for a row of a series, such as "Rate 3%" between "Rate 2%" and "Rate 4%". The middle of
// a series is the mean of its ends, and is no less a fund.
func (s *totalSearch) namedLikeANeighbour(row *fundRow) bool {
	name := lexicon.Words(row.input(valuation.InIORPName).Text)
	isLike := func(other fundRow) bool {
		words, differ := lexicon.Words(other.input(valuation.InIORPName).Text), 0
		for k := range min(len(name), len(words)) {
			if name[k] != words[k] && (!meaning.IsDigits(name[k]) || !meaning.IsDigits(words[k])) {
				differ++
			}
		}
		return len(name) > 0 && 2*(differ+max(len(name), len(words))-min(len(name), len(words))) <= len(name)
	}
	return !row.calledTotal() && (slices.ContainsFunc(s.funds[max(0, len(s.funds)-1):], isLike) ||
		slices.ContainsFunc(s.rest[:min(1, len(s.rest))], isLike))
}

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
