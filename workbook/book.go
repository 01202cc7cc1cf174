package workbook

import (
	"context"
	"io"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/result"
)

// Book is one workbook in memory: a return, or a register of many. It touches no
// file, and never changes the bytes that it is given.
type Book struct{ inner *book.Book }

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
	inner, err := book.Open(data, &input.Assumptions{Settings: parsed})
	if err != nil {
		return nil, err
	}
	return &Book{inner}, nil
}

// Len is the number of cases in the book.
func (b *Book) Len() int { return b.inner.Len() }

// IsRegister reports whether the book is a table with a row for each fund.
func (b *Book) IsRegister() bool { return b.inner.IsRegister() }

// Case gives a copy of a case, counted from 0, and the findings on reading it. The
// case is nil if one of them is an error.
func (b *Book) Case(k int) (*valuation.Case, []Finding) {
	read := b.inner.Inputs(k)
	if finding.Failed(read.Findings) {
		return nil, findingsOf(say.In(read.Case.Scheme.Language), read.Findings)
	}
	return read.Case.Clone(), findingsOf(say.In(read.Case.Scheme.Language), read.Findings)
}

// Value values each case, and gives its outcome to each, in order. A case that
// cannot be valued is an outcome; the error is the context's.
func (b *Book) Value(ctx context.Context, options valuation.Options, each func(*Outcome)) error {
	return b.inner.Value(ctx, options, func(r *result.Record) {
		if each != nil {
			each(newOutcome(r))
		}
	})
}

// ErrNotValued is the error of writing a book that has not been valued, or could not be.
var ErrNotValued = book.ErrNotValued

// Write writes the workbook with the results of [Book.Value] in it. For a CSV, it
// writes a workbook of the results alone.
func (b *Book) Write(w io.Writer) error { return b.inner.Write(w) }
