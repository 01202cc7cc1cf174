package page

import (
	"cmp"
	"context"
	"io"
	"path"
	"slices"
	"strings"

	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/html"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/overview"
	"sponsorbook/workbook/internal/report"
	"sponsorbook/workbook/internal/result"
)

// shown is an answer, and what its downloads need.
type shown struct {
	id    int
	reply reply
	// name and write make the workbook to download.
	name  string
	write func(io.Writer) error
	// fund is set when one is on show, and printer is the one for its reader.
	fund    *result.Record
	printer *say.Printer
	// files and assumptions are kept for a download that goes through them again.
	files       []file
	assumptions *input.Assumptions
	comparison  *result.Comparison
}

// load works out what a source gives. The reply is set instead if it gives no answer.
func (r *request) load() (*shown, *reply) {
	a, failure := r.assumptions()
	if failure != nil {
		return nil, failure
	}
	s := &shown{id: r.ID, files: r.Source.Files, assumptions: a, printer: r.printer(), reply: reply{State: done}}
	if r.Source.Draft != nil {
		failure = s.fromForm(r)
	} else if len(s.files) != 1 {
		s.fromSeveral(r)
	} else if opened, err := s.files[0].open(a); err != nil {
		failure = r.refusal(s.files[0].Name, err)
	} else if opened.IsRegister() {
		s.fromRegister(r, opened)
	} else {
		s.name = completedName(s.printer, path.Base(s.files[0].Name))
		failure = s.fromWorkbook(r, s.files[0].Name, opened, nil)
	}
	if failure != nil {
		return nil, failure
	}
	return s, nil
}

// options report one file's progress as a share of all the files'.
func (s *shown) options(r *request, file int) valuation.Options {
	return valuation.Options{MainFigures: r.Kind != jsonLines, Progress: func(done, total int) {
		r.progress((float64(file) + float64(done)/float64(total)) / float64(max(1, len(s.files))))
	}}
}

// fromWorkbook shows one fund. The doubts are the form's warnings, which the workbook's cells no longer raise.
func (s *shown) fromWorkbook(r *request, name string, opened *book.Book, doubts []doubt) *reply {
	read := opened.Inputs(0)
	// The download is in the workbook's own language if it names one, and else in the page's.
	if !read.Typed(valuation.InLanguage) {
		s.assumptions.Language = r.Language
	}
	for _, d := range doubts {
		read.Keep(finding.Of(d.message, cmp.Or(d.cell, read.Where(d.at))))
	}
	// The page cancels by ending its worker, so the context never ends.
	_ = opened.Value(context.Background(), s.options(r, 0), func(only *result.Record) { s.fund = only })
	s.fund.File = name
	if s.fund.Result == nil {
		return new(r.failure(name, s.fund.Findings...))
	}
	if r.Source.Draft == nil { // the download has fresh results, so only this copy is told of the stored ones
		s.fund = new(*s.fund)
		s.fund.Findings = slices.Clone(s.fund.Findings)
		s.checkStored(opened, s.fund)
	}
	if p := s.fund.Printer(); p.Language() != s.printer.Language() {
		s.reply.Told = append(s.reply.Told, s.printer.Words(inItsOwnLanguage, say.Text("language", p.Name())))
	}
	told := *s.fund
	if len(s.files) == 0 { // someone who filled in the form has met no cell and no label
		s.printer, told.Findings = form.Printer(s.printer), slices.Clone(told.Findings)
		for k := range told.Findings {
			told.Findings[k].Location = finding.Location{}
		}
	}
	s.write, s.reply.HTML = opened.Write, html.Return(s.printer, &told, true)
	s.reply.Downloads, s.reply.Sliders = []downloadKind{oneWorkbook, csvTable, jsonLines}, slidersFor(s.fund)
	s.reply.CanSimulate = s.fund.Result.CashFlow != nil && s.fund.Result.Simulation == nil
	if r.Source.Draft == nil {
		s.reply.Boxes = boxesOf(r.printer(), typedIn(read))
	}
	return nil
}

func (s *shown) fromRegister(r *request, opened *book.Book) {
	var units book.UnitsReview
	opened.StartSummary(s.assumptions.Described)
	opened.ValueAll(context.Background(), s.options(r, 0), func(row *result.Record) {
		units.Review(row, s.assumptions)
		opened.Keep(row)
	})
	s.name, s.write = completedName(s.printer, path.Base(s.files[0].Name)), opened.Write
	s.summarise(opened.Summary(), oneWorkbook)
	if opened.IsSigned() {
		s.reply.Told = append(s.reply.Told, s.printer.Words(book.SignatureBroken))
	}
}

// checkStored adds the finding that check and collect give, if a return's stored results are not ours.
func (s *shown) checkStored(opened *book.Book, fund *result.Record) {
	if ctx := context.Background(); !opened.IsRegister() && fund.Result != nil {
		book.Attempt(ctx, fund, func() error { return opened.CheckStored(ctx, fund, valuation.Options{}) })
	}
}

// summarise offers the download of completed workbooks only if something was valued.
func (s *shown) summarise(all *collection.Collection, completed downloadKind) {
	s.reply.HTML, s.reply.Downloads = html.Summary(all), []downloadKind{csvTable, jsonLines}
	if len(all.Funds) > 0 {
		s.reply.Downloads = append(s.reply.Downloads, completed)
	}
	if s.printer != say.English {
		s.reply.Told = []string{s.printer.Words(onlyInEnglish)}
	}
}

// each values every fund of every file, in order, as collect does. A file that cannot be opened gives one failed
// record.
func (s *shown) each(r *request, take func(*result.Record)) {
	var units book.UnitsReview
	for k := range s.files {
		if opened, err := s.files[k].open(s.assumptions); err != nil {
			failure := &result.Record{File: s.files[k].Name}
			failure.Fail(err)
			take(failure)
		} else {
			opened.ValueAll(context.Background(), s.options(r, k), func(fund *result.Record) {
				s.checkStored(opened, fund)
				units.Review(fund, s.assumptions)
				fund.Language = say.English.Language()
				take(fund)
			})
		}
		r.progress(float64(k+1) / float64(len(s.files)))
	}
}

// fromSeveral is a collection, or on request the comparison of one fund at two dates.
func (s *shown) fromSeveral(r *request) {
	all := &collection.Collection{Version: book.Version, Assumptions: s.assumptions.Described}
	var pair []*result.Record
	s.each(r, func(fund *result.Record) {
		if len(s.files) == 2 && fund.Row() == 0 && fund.Result != nil {
			pair = append(pair, new(*fund)) // before the collection adds its own findings
		}
		all.Add(fund, s.assumptions)
	})
	s.reply.CanCompare = len(pair) == 2 && isOneFundAtTwoDates(&pair[0].Return.Case.Scheme, &pair[1].Return.Case.Scheme)
	if s.reply.CanCompare && r.Source.Compare {
		slices.SortFunc(pair, func(a, b *result.Record) int {
			return a.Return.Case.Scheme.ValuationDate.Compare(b.Return.Case.Scheme.ValuationDate)
		})
		if c, err := book.Compare(context.Background(), pair[0], pair[1]); err == nil && c.Comparison != nil {
			s.name, s.write = s.printer.Words(comparisonName)+".xlsx",
				func(w io.Writer) error { return graft.Fresh(w, report.Comparison(c)) }
			s.comparison, s.reply = c, reply{State: done, HTML: html.Comparison(s.printer, c),
				Downloads: []downloadKind{oneWorkbook, jsonLines}}
			if s.printer != say.English {
				s.reply.Told = []string{s.printer.Words(downloadInEnglish)}
			}
			return
		}
	}
	s.name, s.write = s.printer.Words(collectionName)+".xlsx",
		func(w io.Writer) error { return overview.Write(all, w, "") }
	s.summarise(all, zipArchive)
	s.reply.Downloads = append(s.reply.Downloads, oneWorkbook)
}

// isOneFundAtTwoDates goes by the identifiers, or by the names if either lacks one.
func isOneFundAtTwoDates(a, b *valuation.Scheme) bool {
	same := strings.EqualFold(a.Name, b.Name)
	if a.Identifier != "" && b.Identifier != "" {
		same = strings.EqualFold(a.Identifier, b.Identifier)
	}
	return same && a.Currency == b.Currency && !a.ValuationDate.Equal(b.ValuationDate)
}
