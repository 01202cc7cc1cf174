package input

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// cellReader says what cells mean, in the light of the other cells of one workbook or register.
type cellReader struct {
	*finding.Log
	// book is nil where there is none, as for a setting.
	book *xlsx.Book
	// scheme has the units and the currency that amounts are held to. They are read before any amount.
	scheme *valuation.Scheme
	// marks are the decimal marks that the workbook's text numbers show.
	marks markEvidence
	// dateOrder is what the dates typed in tables show of the order of day and month.
	dateOrder dateOrder
	// reported are the inputs that already have an error, and need no second.
	reported map[valuation.Place]bool

	// dressings have been reported, and doubtedMark is true once an amount has been read on weak evidence.
	dressings   []dressed
	doubtedMark bool
}

// newCellReader reports to the log, and follows the scheme as it is filled in.
func newCellReader(log *finding.Log, book *xlsx.Book, scheme *valuation.Scheme) *cellReader {
	return &cellReader{Log: log, book: book, scheme: scheme, reported: map[valuation.Place]bool{}}
}
