package report

import (
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// StandIns replaces the sheets that no longer apply but that the user's formulas
// point at. Each old figure becomes #N/A: removing the sheet would break those
// formulas for good, and a blank would feed them zeros.
func StandIns(host *graft.Host, written []string) (all []*sheet.Sheet, findings []finding.Located, err error) {
	wanted, err := host.Wanted(written)
	if err != nil {
		return nil, nil, err
	}

	for _, s := range wanted {
		old, err := host.Grid(s, xlsx.MaxRow)
		if err != nil {
			return nil, nil, err
		}
		p := layout.New(s.Name, "Not calculated in this run", "This sheet stays only because something of yours "+
			"points at it. Delete it when nothing does.", 40, 16, 14, 14, 14)
		for _, c := range old.Cells {
			if c.Row >= p.Row && c.Row < 20_000 && c.Column < 64 && (c.Kind == xlsx.Number || c.Kind == xlsx.Error) {
				p.Put(c.Row, c.Column, sheet.Cell{Kind: xlsx.Error, Text: "#N/A", Style: layout.Computed})
			}
		}
		all = append(all, p.Finish())
		findings = append(findings, finding.New(sheetStandsIn,
			finding.Location{Sheet: s.Name}))
	}
	return all, findings, nil
}
