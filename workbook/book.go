package workbook

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/collect"
	"sponsorbook/workbook/internal/exercise"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/record"
)

// Book is one workbook in memory: a return, or a register of many. It touches no
// file, and never changes the bytes that it is given.
type Book struct {
	// file is nil for a CSV.
	file        *xlsx.Book
	assumptions *input.Assumptions

	// A return has its inputs, and then what became of them.
	read   *input.Return
	valued *record.Record

	// A register has its rows, and then their summary.
	register *input.Register
	exercise *exercise.Exercise
}

// MaxSize is that of the largest file that is opened, in bytes.
const MaxSize = xlsx.MaxFileSize

// ErrTooLarge is the error for a file over [MaxSize].
var ErrTooLarge error = batch.TooLarge(MaxSize)

// Open reads a workbook, or a register in CSV. The settings are "Label=value" texts,
// which override its inputs. Mistakes in the inputs are findings, not errors.
func Open(data []byte, settings ...string) (*Book, error) {
	if len(data) > MaxSize {
		return nil, ErrTooLarge
	}
	parsed, err := input.ParseSettings(settings)
	if err != nil {
		return nil, UsageError(err.Error())
	}
	return openBook(data, &input.Assumptions{Settings: parsed})
}

var errCollection = fault.New(isACollection)

func openBook(data []byte, a *input.Assumptions) (*Book, error) {
	b := &Book{assumptions: a}
	file, err := xlsx.Open(data)
	switch {
	case err == nil && collect.IsCollection(file):
		return nil, errCollection
	case err == nil:
		b.file, b.register = file, input.OpenRegister(file, a)
	case fault.CodeOf(err) == "not-a-workbook":
		b.register = input.OpenCSV(data, a)
	}
	switch {
	case b.register == nil && err != nil:
		return nil, err
	case b.register == nil:
		b.read = input.Read(file, a)
	case b.register.Len() == 0: // it fails as one return would
		b.read, b.register = &input.Return{Log: finding.Log{Findings: b.register.Findings}}, nil
	}
	return b, nil
}

// Len is the number of cases in the book.
func (b *Book) Len() int {
	if b.register != nil {
		return b.register.Len()
	}
	return 1
}

// IsRegister reports whether the book is a table with a row for each fund.
func (b *Book) IsRegister() bool { return b.register != nil }

// Case gives a copy of a case, counted from 0, and the findings on reading it. The
// case is nil if one of them is an error.
func (b *Book) Case(k int) (*valuation.Case, []Finding) {
	read := b.inputs(k)
	if finding.Failed(read.Findings) {
		return nil, findingsOf(say.In(read.Case.Scheme.Language), read.Findings)
	}
	return read.Case.Clone(), findingsOf(say.In(read.Case.Scheme.Language), read.Findings)
}

func (b *Book) inputs(k int) *input.Return {
	if b.register != nil {
		return b.register.Fund(k)
	}
	return b.read
}
