package input

// scanner finds the labels and the tables on one workbook's sheets, and accounts for their other cells.
type scanner struct {
	*cellReader
	// watched, if set, takes a copy of the input cells. A register is too large for that.
	watched *Watched
	// ofRegister is true for a register and its rows.
	ofRegister bool
	// headedByFunds is true while a table is surveyed whose headings may be a register's identifiers.
	headedByFunds bool
	// opened names the sheets that are read.
	opened []string
	// remarks are the titles and notes that name a scale.
	remarks []scaleRemark
	// gives reports whether the input at a position has a value where labels are read.
	gives func(position int) bool

	// latestAccounts is the latest year taken from a row of years, and where it stands.
	latestAccounts yearHeading
}

// newScanner asks gives only when it closes a ledger, so after the labels have been read.
func newScanner(cells *cellReader, gives func(position int) bool) *scanner {
	return &scanner{cellReader: cells, gives: gives}
}
