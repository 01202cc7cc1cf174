package scan

import "sponsorbook/workbook/internal/input/meaning"

// Scanner finds the labels and the tables on one workbook's sheets, and accounts for their other cells.
type Scanner struct {
	*meaning.Reader
	// Watcher, if set, takes a copy of the input cells. A register is too large for that.
	Watcher *Watched
	// OfRegister is true for a register and its rows.
	OfRegister bool
	// HeadedByFunds is true while a table is surveyed whose headings may be a register's identifiers.
	HeadedByFunds bool
	// Opened names the sheets that are read.
	Opened []string
	// Remarks are the titles and notes that name a scale or a currency.
	Remarks []remark
	// namedYears are those that labels give for their figures.
	namedYears []namedYear
	// currencies are those that stand beside a value.
	currencies []statedCurrency
	// Gives reports whether the input at a position has a value where labels are read.
	Gives func(position int) bool

	// latestAccounts is the latest year taken from a row of years, and where it stands.
	latestAccounts yearHeading
}

// New asks gives only when it closes a ledger, so after the labels have been read.
func New(cells *meaning.Reader, gives func(position int) bool) *Scanner {
	return &Scanner{Reader: cells, Gives: gives}
}
