package page

import "sponsorbook/internal/say"

// What the engine says of the form and the downloads.
var (
	theFigures        = say.Words("The figures")
	completed         = say.Words("(completed)")
	comparisonName    = say.Words("change")
	collectionName    = say.Words("collected")
	templateName      = say.Words("template")
	registerName      = say.Words("register")
	leftOutOfZip      = say.Words("{name} is not in the zip. {reason}")
	whatIfName        = say.Words("What if")
	onlyInEnglish     = say.Words("The summary of several funds is in English only.")
	interestAssumed   = say.Words("The new debt is taken to cost {rate} a year.")
	thisAnswer        = say.Words("This answer")
	pleaseAnswer      = say.Words("Please answer this.")
	neededByAnother   = say.Words("Another of your answers needs this one too.")
	totalTooLow       = say.Words("This is less than the employer's net assets or its intangible assets. Give the total before any debts.")
	longevityTooShort = say.Words("This cannot be fewer years than you rely on its cash flow for.")
	stillToCome       = say.Words("{date} is still to come. Give the date of the actuary's figures.")
	noWorkbookFound   = say.Words("No workbook was found among those files.")
	oneOfAKind        = say.Words("Only one file of each kind is applied, so {name} takes the place of {other}.")
	inItsOwnLanguage  = say.Words("The download is in the workbook's own language: {language}.")
	someInTheirOwn    = say.Words("A workbook that names its own language is completed in that one.")
	downloadInEnglish = say.Words("The download is in English only.")
	replaceFormulas   = say.Words("Your changes would replace a formula in {cells}. Only the download changes, and not your own file. Go ahead?")
	newWorkbook       = say.Words("The changes could not be written safely into {name}, for example because it lacks a sheet for them. The download is a new workbook with all its inputs, but without its other sheets.")
	pasteUnread       = say.Words("This could not be read. Paste one column of figures, a year to a line.")
	pasteTooLong      = say.Words("This is more than the {limit} years that can be valued.")
	pasteHasColumns   = say.Words("This has {count} columns of figures. Paste only their total, or paste them with their headings.")
)

// Findings that only the page can meet.
var (
	isAFolder      = say.Refusal("not-a-workbook", "The browser could not search this folder. Open it, select the workbooks in it, and drop those.")
	unreadable     = say.Refusal("file-failed", "The browser could not read this file. If it is open in Excel, close it. Then try again.")
	mayBeStale     = say.Warning("stale-formula", "A formula in {cells} may depend on a figure that you changed, but its old value is used. Open the download in Excel, save it, and drop it here again.")
	blankInPaste   = say.Warning("years-missing", "Line {line} of the pasted pensions is blank, so that year is taken as 0.")
	covenantUnused = say.Warning("input-unused", "{label} is not used until you say for how many years the employer's cash flow can be relied on.")
	limitUnused    = say.Warning("input-unused", "{label} is not used, because you have not said that the employer pays only up to a limit.")
	oldProjection  = say.Warning("old-projection", "The date has changed, but the pensions by year are still those projected from {date}, now counted from the new date. Paste the actuary's projection for the new date.")
	oneYearPasted  = say.Warning("years-missing", "The pasted pensions are read as a single year. Put each year on a line of its own.")
	totalInPaste   = say.Warning("line-passed-over", "The last of the pasted pensions is the sum of the others, so it is taken for a total and left out.")
	doubtAtLine    = say.Warning("pasted-doubtful", "Line {line} of the pasted pensions: {message}")
	atLine         = say.Words("Line {line}: {message}")
)
