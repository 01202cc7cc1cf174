package templates

import (
	"github.com/xuri/excelize/v2"

	"sponsorbook/valuation"
)

// look is the part that a cell plays. kind matters for entries only.
type look struct {
	role role
	kind valuation.Kind
}

type role int

const (
	title role = iota
	header
	figureHeader
	heading
	label
	prose
	help
	marker
	entry
	neededEntry
)

func (l look) style() *excelize.Style {
	s := &excelize.Style{
		Font:      &excelize.Font{Family: "Calibri", Size: 11},
		Alignment: &excelize.Alignment{Vertical: "center", Horizontal: "left"},
	}
	fill := func(colour string) { s.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}} }
	switch l.role {
	case title:
		s.Font.Size, s.Font.Bold, s.Font.Color = 16, true, "1F3864"
	case header, figureHeader:
		if l.role == figureHeader {
			s.Alignment.Horizontal = "right"
		}
		s.Font.Bold, s.Font.Color, s.Alignment.WrapText = true, "FFFFFF", true
		fill("1F3864")
	case heading:
		s.Font.Bold, s.Font.Color = true, "1F3864"
		fill("DDE5F2")
	case prose:
		s.Alignment.WrapText, s.Alignment.Vertical = true, "top"
	case help:
		s.Font.Size, s.Font.Color, s.Alignment.WrapText = 10, "595959", true
	case marker:
		s.Font.Size, s.Font.Bold, s.Font.Color, s.Alignment.Indent = 10, true, "9C5700", 1
	case entry, neededEntry:
		fill("FFFBE6")
		if l.role == neededEntry {
			fill("FFE699")
		}
		s.Font.Color, s.Alignment.Horizontal = "0000C0", "right"
		for _, side := range []string{"left", "right", "top", "bottom"} {
			s.Border = append(s.Border, excelize.Border{Type: side, Style: 1, Color: "BFBFBF"})
		}
		switch l.kind {
		case valuation.PercentageKind:
			s.CustomNumFmt = new("0.00#%")
		case valuation.AmountKind:
			s.NumFmt, s.Alignment.ShrinkToFit = 4, true
		case valuation.DateKind:
			s.CustomNumFmt = new("yyyy-mm-dd")
		case valuation.TextKind:
			// As text, an identifier keeps its leading zeros.
			s.NumFmt, s.Alignment.Horizontal, s.Alignment.WrapText = 49, "left", true
		default:
		}
	case label:
	}
	return s
}
