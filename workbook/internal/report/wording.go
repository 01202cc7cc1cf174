package report

import "sponsorbook/internal/say"

// Findings about our own sheets.
var (
	sheetStandsIn    = say.Warning("sheet-no-longer-applies", "This sheet no longer applies, but a formula, name or chart of yours points at it, so its figures now read #N/A. Restore the inputs that it needs, or remove what points at it.")
	storedDamaged    = say.Warning("stored-damaged", "This sheet of stored results is damaged, and Excel may refuse the workbook. Run sponsorbook again to rewrite it.")
	storedEdited     = say.Warning("stored-edited", "The stored results differ from ours: this cell holds {stored}, and the inputs give {fresh}. The inputs have not changed, so the results were edited by hand. Run sponsorbook again to restore them.")
	sentenceEdited   = say.Warning("stored-edited", "The stored results differ from ours: this sentence is not the one written. The inputs have not changed, so the results were edited by hand. Run sponsorbook again to restore them.")
	storedStale      = say.Warning("stored-stale", "The stored results differ from ours: this cell holds {stored}, and the inputs give {fresh}. They are stale: the inputs have changed since. Run sponsorbook again.")
	fingerprintStale = say.Warning("stored-stale", "The stored results differ from ours: the headline figures agree, but the fingerprint does not. They are stale: the inputs have changed since. Run sponsorbook again.")
	storedFlagged    = say.Warning("stored-stale", "The stored results differ from ours: this cell holds {stored}, and the inputs give {fresh}. They were made with {flags}, as {sheet} shows, or are stale. Check with the same flags to tell which.")
	storedOld        = say.Warning("stored-out-of-date", "The stored results are out of date: sponsorbook {release} wrote them, and this cell holds {stored} where this release gives {fresh}. Run sponsorbook again.")
)

var noFigure = say.Words("no figure")

// The sheets that a trustee reads.
var (
	pageWord        = say.Words("Page")
	sheetIsReplaced = say.Words("Each run replaces this sheet.")
	someWarnings    = say.Counted("Read {count} warning on the sheet {sheet} before you rely on this page.", "Read {count} warnings on the sheet {sheet} before you rely on this page.")
	moreWarnings    = say.Counted("Read {count} further warning on the sheet {sheet} before you rely on this page.", "Read {count} further warnings on the sheet {sheet} before you rely on this page.")
	sheetOutOfDate  = say.Words("Out of date: something has changed since this sheet was written. Run sponsorbook again.")
)
