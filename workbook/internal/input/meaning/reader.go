package meaning

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Reader says what cells mean, in the light of the other cells of one workbook or register.
type Reader struct {
	*finding.Log
	// Book is nil where there is none, as for a setting.
	Book *xlsx.Book
	// Scheme has the units and the currency that amounts are held to. They are read before any amount.
	Scheme *valuation.Scheme
	// Marks are the decimal marks that the workbook's text numbers show.
	Marks MarkEvidence
	// DateOrder is what the dates typed in tables show of the order of day and month.
	DateOrder dateOrder
	// Locale settles what those leave open.
	Locale Locale
	// Reported are the inputs that already have an error, and need no second.
	Reported map[valuation.Place]bool

	// formatsSeen have been reported, and doubtedMark is true once an amount has been read on weak evidence.
	formatsSeen []displayOnSheet
	doubtedMark bool
}

// NewReader reports to the log, and follows the scheme as it is filled in.
func NewReader(log *finding.Log, book *xlsx.Book, scheme *valuation.Scheme) *Reader {
	return &Reader{Log: log, Book: book, Scheme: scheme, Reported: map[valuation.Place]bool{}}
}
