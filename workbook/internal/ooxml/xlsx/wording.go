package xlsx

import "sponsorbook/internal/say"

// Why a file cannot be used.
var (
	otherOfficeFile = say.Refusal("not-a-workbook", "This is an Office file but not a workbook. Check that it is the right file.")
	binaryWorkbook  = say.Refusal("other-format", "This is a binary .xlsb workbook. Open it in Excel and save it as .xlsx or .xlsm.")
	otherArchive    = say.Refusal("not-a-workbook", "This is a zip archive but not an Excel workbook. Check that it is the right file.")
	damaged         = say.Refusal("damaged", "The workbook is damaged at {part}: {cause}. Open it in Excel, let it repair the file, and save it again.")
	aPDF            = say.Refusal("not-a-workbook", "This is a PDF, whose figures cannot be read. Type them into the form or the template.")
	emptyFile       = say.Refusal("not-a-workbook", "The file is empty. Save or fetch it again.")
	encrypted       = say.Refusal("encrypted", "The workbook is encrypted. In Excel, remove its password (File, Info, Protect Workbook) and save it again.")
	oldWorkbook     = say.Refusal("other-format", "This is an old-style .xls workbook. Open it in Excel and save it as .xlsx or .xlsm.")
	tooManyParts    = say.Refusal("too-large", "The workbook has over 100,000 parts. Copy the input sheets into a workbook of their own.")
	notAWorkbook    = say.Refusal("not-a-workbook", "This is not an Excel workbook, or it is cut short. Open it in Excel and save it as .xlsx or .xlsm.")
	tooManySheets   = say.Refusal("too-large", "The workbook has over 10,000 sheets, which is the limit. Copy the input sheets into a workbook of their own.")
	unpacksTooLarge = say.Refusal("too-large", "The workbook unpacks to more than the limit of 1 GB. Copy the input sheets into a workbook of their own.")
	openDocument    = say.Refusal("other-format", "This is an OpenDocument file. Save it from LibreOffice or Excel as .xlsx.")
	tooManyCells    = say.Refusal("too-large", "This sheet has over 500,000 filled cells or 32 MB of text, too much for a sheet of inputs. Move other data to a sheet with another name.")
)
