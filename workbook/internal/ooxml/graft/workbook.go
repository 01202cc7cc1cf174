package graft

import (
	"slices"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// position is where a sheet of the host now stands, or -1 if it is removed.
func (g *graft) position(was int) int {
	return slices.IndexFunc(g.tabs, func(t tab) bool { return t.was == was && was >= 0 })
}

// activate chooses the tab that the workbook opens at: our first, when that is
// safe. If the user's sheet is marked as selected, Excel would group it with ours
// and copy every edit to both, so then it stays active.
func (g *graft) activate() (int, error) {
	first := slices.IndexFunc(g.tabs, func(t tab) bool { return t.content != nil })
	views := g.Workbook.Root.Child("bookViews")
	was := 0
	if len(views.Items()) > 0 {
		was = views.Children[0].Int("activeTab")
	}
	active := g.position(was)
	if active >= 0 && !g.Completed() && g.Sheets[was].Worksheet {
		head, err := g.Grid(g.Sheets[was], 0)
		if err != nil {
			return 0, err
		}
		if !head.Selected {
			active = first
		}
	}
	if active < 0 {
		active = first
	}
	view := `<workbookView activeTab="` + strconv.Itoa(active) + `"/>`
	if views == nil {
		g.workbook.insert(g.Workbook.Root.Child("sheets").Start, withPrefix(g.Workbook.Root.Prefix, "<bookViews>"+
			view+"</bookViews>"))
	} else if len(views.Children) == 0 {
		g.workbook.appendTo(views, view)
	}
	for k, v := range views.Items() {
		tab := active
		if k > 0 {
			tab = max(0, g.position(v.Int("activeTab")))
		}
		if tab != v.Int("activeTab") {
			g.workbook.setAttribute(v, "activeTab", strconv.Itoa(tab))
		}
		if v.Int("firstSheet") >= len(g.tabs) {
			g.workbook.setAttribute(v, "firstSheet", "0")
		}
	}
	return active, nil
}

// beforeNames are the sections of a workbook that come before its defined names.
var beforeNames = []string{"sheets", "functionGroups", "externalReferences"}

// defineNames replaces our names, and keeps the user's attached to their sheets.
func (g *graft) defineNames(names []sheet.Name) {
	var added strings.Builder
	define := func(name, scope, target string) {
		added.WriteString(`<definedName name="` + name + `"` + scope + `>` + sheet.Escape(target) + `</definedName>`)
	}
	for _, n := range names {
		define(n.Name, "", n.Cell.String())
	}
	for k, t := range g.tabs {
		scope := ` localSheetId="` + strconv.Itoa(k) + `"`
		if t.content != nil && t.content.TitleRow > 0 {
			row := "$" + strconv.Itoa(t.content.TitleRow)
			titles := sheet.Quote(t.content.Name) + "!" + row + ":" + row
			if t.content.FrozenColumns > 0 && t.content.PagesWide > 1 {
				titles = sheet.Quote(t.content.Name) + "!$A:$A," + titles
			}
			define("_xlnm.Print_Titles", scope, titles)
		}
		if t.content != nil && !t.content.Filter.IsZero() {
			define("_xlnm._FilterDatabase", scope+` hidden="1"`, t.content.Filter.String())
		}
	}
	section := g.Workbook.Root.Child("definedNames")
	if section == nil {
		if added.Len() > 0 {
			g.workbook.addSection("<definedNames>"+added.String()+"</definedNames>", beforeNames...)
		}
		return
	}
	for _, e := range section.Children {
		was := e.Int("localSheetId")
		local := e.Get("localSheetId") != "" && was >= 0 && was < len(g.Sheets)
		switch now := g.position(was); {
		case g.ownsName(e) || (local && now < 0):
			g.workbook.remove(e)
		case local && now != was:
			g.workbook.setAttribute(e, "localSheetId", strconv.Itoa(now))
		}
	}
	g.workbook.appendTo(section, added.String())
}

// refreshDependents has the workbook recalculate when it is opened, if the user's
// formulas hold values from the sheets just replaced.
func (g *graft) refreshDependents() error {
	texts := slices.Clone(g.names)
	for k, s := range g.Sheets {
		if g.ours[k] != "" {
			texts = append(texts, spellings(s.Name)...)
		}
	}
	if found, err := g.mentions(texts); err != nil || !found {
		return err
	}
	g.workbook.recalculateOnOpening()
	return nil
}

// recalculateOnOpening takes the splice of a workbook's main part.
func (s *splice) recalculateOnOpening() {
	switch calculation := s.Root.Child("calcPr"); {
	case calculation == nil:
		s.addSection("<calcPr "+xlsx.OurRecalculation+"/>", slices.Concat(beforeNames,
			[]string{"definedNames"})...)
	case calculation.Get("fullCalcOnLoad") == "":
		s.insert(calculation.Start+len("<"+calculation.Prefix+calculation.Name), " "+xlsx.OurRecalculation)
	case !calculation.Bool("fullCalcOnLoad"):
		s.setAttribute(calculation, "fullCalcOnLoad", "1")
	}
}
