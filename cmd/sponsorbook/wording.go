package main

import "sponsorbook/internal/say"

// The lines around an answer. Help and usage errors are in English.
var (
	workbooksValued = say.Counted("{count} workbook: {valued} valued.", "{count} workbooks: {valued} valued.")
	fundsValued     = say.Counted("{count} fund: {valued} valued.", "{count} funds: {valued} valued.")
	warnedCount     = say.Counted("{count} has warnings.", "{count} have warnings.")
	failedUnchanged = say.Counted("{count} failed and is left unchanged.", "{count} failed and are left unchanged.")
	failedCount     = say.Counted("{count} failed.", "{count} failed.")
	notReached      = say.Counted("{count} was not reached.", "{count} were not reached.")
	writtenTo       = say.Words("Written to {path}.")
	wroteTemplate   = say.Words("Wrote {path}. Fill in its Inputs sheet, then: sponsorbook run {path}")
	wroteExample    = say.Words("Wrote {path}. Next: sponsorbook run {path}")
	fileAndRow      = say.Words("{file}, row {row}")
	wroteRegister   = say.Words("Wrote {path}. Give each fund a row, then: sponsorbook run {path}")
)
