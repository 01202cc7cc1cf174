package workbook

import "sponsorbook/internal/say"

// Findings about a file among others.
var (
	copyRenamed     = say.Warning("copy-renamed", "Another input has the same name, so this one's copy is {path}.")
	csvNotCompleted = say.Warning("csv-not-completed", "A CSV has no room for results, so nothing was written. Use sponsorbook collect with --out to keep them.")
)

// Why a file cannot be used.
var (
	isARegister   = say.Refusal("not-a-return", "This is a register, and compare takes one fund at two dates. Give two ordinary workbooks, or use collect, which follows each fund of a register over time.")
	signedInPlace = say.Refusal("signed", "The workbook is digitally signed, and adding results would break the signature. Use --out to complete a copy.")
	copyInTheWay  = say.Refusal("copy-in-the-way", "{path} is in the way: it is not an earlier copy of this workbook, or it has been saved since, and may hold your work. Move or delete it, or give --out another folder.")
)

// An outcome in a terminal.
var (
	scenarioAdvice = say.Words("Scenario {name}: {advice}")
	resultsWritten = say.Words("results written to {path}")
	upToDate       = say.Words("{path} is already up to date")
)
