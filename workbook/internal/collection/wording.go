package collection

import "sponsorbook/internal/say"

// Findings about one fund that is there more than once.
var (
	duplicateFund   = say.Warning("duplicate", "This has the same identifier and date as {other}, and is kept out of the totals. Remove the one that is superseded.")
	duplicateByName = say.Warning("duplicate", "This has no identifier, and the same name and date as {other}, which came first and is counted. This one is kept out of the totals. If they are two funds, give each an Identifier.")
	copyOfFund      = say.Warning("duplicate", "This is the same fund and date as {other}, and its file's name looks like a copy's. So that one is counted, and this is kept out of the totals. Remove whichever is out of date.")
	countsForCopy   = say.Note("counts-for-copy", "This is the same fund and date as {other}, whose name looks like a copy's. So this one is counted, and that is kept out of the totals.")
	superseded      = say.Note("superseded", "This fund is there at a later date in {other}, so this one is kept out of the totals.")
	supersedes      = say.Note("supersedes", "This fund is there at an earlier date in {other}, which is kept out of the totals.")
	matchedByName   = say.Warning("matched-by-name", "This has no identifier, and is taken for the same fund as {others} by its name. Only the latest counts in the totals. Give each return an Identifier.")
	newOrRenamed    = say.Note("new-or-renamed", "This fund has no earlier return, while {name} ({other}) has none since {date}. If they are one fund, give both returns one Identifier; until then, both count in the totals.")
)

// What a letter to a fund is made of.
var (
	atCell    = say.Words("{place}: {message}")
	notValued = say.Words("{file} could not be valued.")
	andMore   = say.Words("And {count} more.")
)
