package html

import "sponsorbook/internal/say"

// The headings of an answer.
var (
	notValued          = say.Words("{name} could not be used")
	nothingChanged     = say.Words("Nothing has been changed.")
	scenariosHeading   = say.Words("Scenarios")
	actuarysFigures    = say.Words("The actuary's figures")
	allFindings        = say.Words("All warnings and notes ({count})")
	someWarnings       = say.Counted("Read {count} warning before you rely on this page.", "Read {count} warnings before you rely on this page.")
	furtherWarnings    = say.Counted("Read {count} further warning before you rely on this page.", "Read {count} further warnings before you rely on this page.")
	keyFigures         = say.Words("Key figures")
	forMembers         = say.Words("What it means for members")
	balanceSheet       = say.Words("Holistic balance sheet")
	restsOn            = say.Words("What it rests on")
	notesCounted       = say.Words("Notes ({count})")
	inFile             = say.Words("{file}: {finding}")
	changedBetween     = say.Words("What changed from {from} to {to}")
	benefitsUnderstood = say.Counted("{count} year of pensions, {total} in all. The first year is {first}.", "{count} years of pensions, {total} in all. The first year is {first}.")
	outlookHeading     = say.Words("Simulation: the outlook for members")
	percentile         = say.Words("Percentile")
	today              = say.Words("Today")
	yearNumber         = say.Words("Year {number}")
	halfOfPaths        = say.Words("Half of the paths")
	mostPaths          = say.Words("9 paths in 10")
)
