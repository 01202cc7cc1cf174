package templates

var guideSections = []struct {
	heading    string
	paragraphs []string
}{
	{"What this is for", []string{
		"A pension fund (IORP) in deficit relies on its employer, the sponsor. This workbook collects what " +
			"sponsorbook needs to put a value on that support.",
		"The methods come from discussion papers published by EIOPA and others in 2011 to 2013. " +
			"They are not current law.",
	}},
	{"What to do", []string{
		"1. Fill in the Inputs sheet. You need the fund's latest valuation and the employer's latest accounts. " +
			"For a small fund, that is all.",
		"2. If you have the benefits year by year, paste them into the Cash flows sheet. Otherwise Duration stands " +
			"in for them.",
		"3. Save and close the workbook. Open sponsorbook.html, drop the workbook on it and download the result. " +
			"Or drop it on the sponsorbook program, or type: sponsorbook run followed by the file's name.",
		"4. Open it again and go to the Results sheet. The Checks sheet lists anything that needs a second look.",
	}},
	{"Good to know", []string{
		"Type only in the yellow cells. The darker ones are required or usually needed. Type rates with the % sign.",
		"The other sheets may stay blank. Options is for actuaries and supervisors, Other sponsors for further " +
			"employers and guarantors, and Scenarios for what a deal or a crash would do.",
		"If something is wrong, sponsorbook names the cell, says what to do, and leaves the workbook as it was.",
		"After changing an input, run sponsorbook again. Until you do, the check at the top of Results is red.",
		"You may add sheets of your own, and move rows: inputs are found by their labels. Your own sheets are never " +
			"changed.",
	}},
}

func (f *form) guide() {
	const width = 76
	f.addSheet("Guide", "portrait", width)
	f.write(1, 1, title, "Valuing sponsor support")
	row := 2
	for _, section := range guideSections {
		f.write(row+1, 1, heading, section.heading)
		row += 2
		for _, paragraph := range section.paragraphs {
			f.write(row, 1, prose, paragraph)
			f.fit(row, 1+len(paragraph)/(width+2))
			row++
		}
	}
}
