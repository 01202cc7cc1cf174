package batch

import "sponsorbook/internal/say"

// Why a file cannot be used.
var (
	replacesInput      = say.Refusal("copy-in-the-way", "The copy would replace the input {path}. Give --out another folder, or leave it out to write in place.")
	openElsewhere      = say.Refusal("in-use", "The workbook is open in another program. Close it and try again.")
	notFound           = say.Refusal("not-found", "There is no such file or folder. Check the name.")
	diskFull           = say.Refusal("disk-full", "There is no room on the disk, so nothing was changed. Free some space, or use --out with another disk.")
	noPermission       = say.Refusal("no-permission", "You have no permission to read this. Ask for it, or work on a copy.")
	folderReadOnly     = say.Refusal("read-only", "The file or its folder is read-only, so nothing was changed. Use --out with a folder that you can write to.")
	notRead            = say.Refusal("file-failed", "The file could not be read ({cause}), and nothing was changed. Check the path and try again.")
	notWritten         = say.Refusal("file-failed", "The file could not be written ({cause}), and nothing was changed. Check the path and try again.")
	notAFile           = say.Refusal("not-a-file", "This is a device or a pipe, not a file. Save the workbook to a disk.")
	isAFolder          = say.Refusal("not-a-file", "This is a folder, not a file. Give a file's name.")
	openInExcel        = say.Refusal("in-use", "The workbook is open in Excel or LibreOffice. Close it and try again. If it is not open, delete the lock file {lock} beside it.")
	readOnly           = say.Refusal("read-only", "The file is read-only. Allow writing to it, or use --out to complete a copy elsewhere.")
	changedWhileValued = say.Refusal("changed-meanwhile", "The file changed while it was being valued, so it was left as it now is. Run again.")
	overLimit          = say.Refusal("too-large", "The file is over the limit of {limit} MB. Copy the input sheets into a workbook of their own.")
	appeared           = say.Refusal("copy-in-the-way", "A file appeared at {path} meanwhile, and was left as it is. Run again.")
)

// ReplaceFailed is met only on Windows. It is declared everywhere, so that the manual and the translations have it.
var ReplaceFailed = say.Refusal("file-failed", "The workbook could not be replaced. It is whole, under the name {backup}. Rename it, and try again.")
