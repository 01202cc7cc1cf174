package templates

import "sponsorbook/internal/say"

// guideSections are the text of the template's first sheet.
var guideSections = []struct {
	heading    *say.Wording
	paragraphs []*say.Wording
}{
	{say.Words("What this is for"), []*say.Wording{
		say.Words("A pension fund (IORP) in deficit relies on its employer, the sponsor. This workbook collects what sponsorbook needs to say what members could count on if the employer failed, how likely that is, and whether the employer is paying enough."),
		say.Words("The methods come from discussion papers that EIOPA and others published in 2011 to 2013, and from our own work. They are not current law."),
	}},
	{say.Words("What to do"), []*say.Wording{
		say.Words("1. Fill in the Inputs sheet. You need the fund's latest valuation and the employer's latest accounts. For a small fund, that is all."),
		say.Words("2. If you have the benefits year by year, paste them into the Cash flows sheet. Otherwise Duration stands in for them."),
		say.Words("3. Save and close the workbook. Open sponsorbook.html, drop the workbook on it and download the result. Or drop it on the sponsorbook program, or type: sponsorbook run followed by the file's name."),
		say.Words("4. Open it again and read the sheet Trustee summary. Recovery plan is for talks with the employer, Results has the actuary's figures, and Checks lists anything that needs a second look."),
	}},
	{say.Words("Good to know"), []*say.Wording{
		say.Words("Type only in the yellow cells. The darker ones are required or usually needed. Type rates with the % sign."),
		say.Words("The other sheets may stay blank. Options has the covenant tests and what actuaries need, Other sponsors is for further employers and guarantors, and Scenarios is for what a deal or a crash would do."),
		say.Words("If something is wrong, sponsorbook names the cell, says what to do, and leaves the workbook as it was."),
		say.Words("After changing an input, run sponsorbook again. Until you do, a red bar says that the results are out of date."),
		say.Words("You may add sheets of your own, and move rows: inputs are found by their labels. Your own sheets are never changed."),
	}},
}
