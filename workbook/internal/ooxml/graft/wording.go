package graft

import "sponsorbook/internal/say"

// Why a file cannot be used.
var (
	strictFormat    = say.Refusal("strict-format", "The workbook is in the Strict Open XML format, which can be checked but not completed. In Excel, use Save As and choose Excel Workbook (.xlsx).")
	addedToOurSheet = say.Refusal("added-to-our-sheet", "The sheet {name} holds a comment, picture, shape, table or control of yours, which a new run would erase. Move it to a sheet of your own, or rename this sheet.")
	tooManyFormats  = say.Refusal("too-many-formats", "The workbook already has as many cell formats as Excel allows. Copy the input sheets into a workbook of their own.")
)
