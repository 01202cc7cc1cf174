// Package book is one workbook in memory, from its bytes to its completed copy. It touches no file, so the
// command line and the page share it.
package book

import (
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/overview"
	"sponsorbook/workbook/internal/result"
)

// Version is this release's.
const Version = "1.3.0"

// Book is a return, or a register of many.
type Book struct {
	// name is what its records call the file.
	name string
	// File is nil for a CSV.
	File        *xlsx.Book
	assumptions *input.Assumptions

	// A return has its inputs, and then what became of them.
	read   *input.Return
	valued *result.Record

	// A register has its rows, and then their summary.
	register *input.Register
	summary  *collection.Collection
}

var errCollection = fault.New(isACollection)

// Open reads a workbook, or a register in CSV. Mistakes in the inputs are findings, not errors.
func Open(data []byte, a *input.Assumptions) (*Book, error) {
	b := &Book{assumptions: a}
	file, err := xlsx.Open(data)
	switch {
	case err == nil && overview.IsCollection(file):
		return nil, errCollection
	case err == nil:
		b.File, b.register = file, input.OpenRegister(file, a)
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

var errNoHeader = fault.New(noRegisterHeader)

// OpenNamed is [Open] for a file whose name is known.
func OpenNamed(name string, data []byte, a *input.Assumptions) (*Book, error) {
	b, err := Open(data, a)
	switch {
	case err == nil:
		b.name = name
	case batch.IsCSV(name) && fault.CodeOf(err) == "not-a-workbook":
		err = errNoHeader
	}
	return b, err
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

// Inputs are those of a case, counted from 0.
func (b *Book) Inputs(k int) *input.Return {
	if b.register != nil {
		return b.register.Fund(k)
	}
	return b.read
}

// Summary is the sum of a register's rows, once they are valued.
func (b *Book) Summary() *collection.Collection { return b.summary }

// IsSigned reports whether completing the book would break a digital signature.
func (b *Book) IsSigned() bool { return b.File != nil && (&graft.Host{Book: b.File}).Signed() }
