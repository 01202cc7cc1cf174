package templates

import "sponsorbook/internal/say"

func (f *form) guide() {
	const width = 76
	f.addSheet(guideSheet, "portrait", width)
	f.write(1, 1, title, f.Words(guideTitle))
	row := 2
	for _, section := range guideSections {
		f.write(row+1, 1, heading, f.Words(section.heading))
		row += 2
		for _, wording := range section.paragraphs {
			paragraph := f.Words(wording)
			f.write(row, 1, prose, paragraph)
			f.fit(row, linesOf(paragraph, width-2))
			row++
		}
	}
	if f.Printer != say.English {
		f.note(row+1, 1, f.Words(modelMade))
	}
}
