package collection

import "sponsorbook/internal/say"

// Findings about one fund that is there twice.
var (
	duplicateFund  = say.Warning("duplicate", "This has the same identifier and date as {other}, and is kept out of the totals. Remove the one that is superseded.")
	Superseded     = say.Warning("superseded", "This fund is there at a later date in {other}, so this one is kept out of the totals.")
	supersedesFund = say.Note("supersedes", "This fund is there at an earlier date in {other}, which is kept out of the totals.")
)
