package graft

import (
	"slices"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// graft is one application of our sheets to a host.
type graft struct {
	*Host
	out             *Package
	styles          *styleSheet
	workbook, links splice
	// newLinks are to be added to the workbook's relationships, and linkIDs are those in use.
	newLinks strings.Builder
	linkIDs  []string
	taken    partSet
	declared []declaration
	// tabs are the sheets that the workbook will have, in order.
	tabs []tab
}

type tab struct {
	// was is the position in the host, or -1 for a new sheet.
	was  int
	part string
	// content is nil for a sheet of the user's.
	content *sheet.Sheet
}

// Apply makes the package in which the given sheets are ours. Each replaces our
// sheet of its name where it stands, or is added at the end so that the user's
// sheets keep their numbers, unless it leads. Any other sheet of ours is removed.
func (h *Host) Apply(sheets []*sheet.Sheet, names []sheet.Name) (*Package, error) {
	if h.Strict {
		return nil, fault.New(strictFormat)
	}
	dropped, err := h.ownedParts()
	if err != nil {
		return nil, err
	}
	g := &graft{
		Host: h, out: &Package{host: h.Package, dropped: dropped}, taken: partSet{},
		workbook: splice{Document: h.Workbook}, links: splice{Document: h.WorkbookLinks},
	}
	for _, step := range []func() error{
		func() error { return g.arrange(sheets) }, g.openStyles, g.putSheets, g.putStyles,
		func() error { return g.putWorkbook(names) }, g.out.check,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return g.out, nil
}

// arrange decides which tabs stay, go and come.
func (g *graft) arrange(sheets []*sheet.Sheet) error {
	var gone []string
	lastID := 0
	for k, s := range g.Sheets {
		lastID = max(lastID, s.Element.Int("sheetId"))
		if g.ours[k] == "" {
			g.tabs = append(g.tabs, tab{was: k})
			continue
		}
		if err := g.checkNothingAdded(s, s.Part); err != nil {
			return err
		}
		if n := slices.IndexFunc(sheets, func(ours *sheet.Sheet) bool { return ours.Name == s.Name }); n >= 0 {
			g.tabs = append(g.tabs, tab{k, s.Part, sheets[n]})
			g.taken[xlsx.Key(s.Part)] = true
		} else {
			g.workbook.remove(s.Element)
			gone = append(gone, s.Element.Get("id"))
		}
	}
	for _, l := range g.WorkbookLinks.Relationships() {
		g.linkIDs = append(g.linkIDs, l.ID)
		// The calculation chain lists every formula cell. Excel rebuilds a missing one, but rejects a stale one.
		if l.Kind == "calcChain" {
			g.out.dropped[xlsx.Key(l.Part)] = true
		}
		if l.Kind == "calcChain" || slices.Contains(gone, l.ID) || (l.Kind == "styles" && g.Styles == nil) {
			g.links.remove(l.Element)
		}
	}
	g.addTabs(sheets, lastID)
	return nil
}

// addTabs adds the sheets that the host does not have yet.
func (g *graft) addTabs(sheets []*sheet.Sheet, lastID int) {
	list := g.Workbook.Root.Child("sheets")
	var atTheEnd strings.Builder
	for k, s := range sheets {
		if slices.ContainsFunc(g.tabs, func(t tab) bool { return t.content == s }) {
			continue
		}
		lastID++
		part := g.newPart("worksheets", "spreadsheetml.worksheet+xml")
		element := `<sheet name="` + sheet.Escape(s.Name) + `" sheetId="` + strconv.Itoa(lastID) + `" ` +
			g.idAttribute() + `="` + g.addLink("worksheet", part) + `"/>`
		next := slices.IndexFunc(g.tabs, func(t tab) bool {
			return t.was >= 0 &&
				slices.Contains(sheets[k:], t.content)
		})
		if s.Leads && next >= 0 {
			g.workbook.insert(g.Sheets[g.tabs[next].was].Element.Start, withPrefix(list.Prefix, element))
			g.tabs = slices.Insert(g.tabs, next, tab{-1, part, s})
		} else {
			atTheEnd.WriteString(element)
			g.tabs = append(g.tabs, tab{-1, part, s})
		}
	}
	g.workbook.appendTo(list, atTheEnd.String())
}

// idAttribute is how a new sheet names its relationship.
func (g *graft) idAttribute() string {
	for name, value, rest := g.Workbook.Root.Next(); name != nil; name, value, rest = rest.Next() {
		if prefix, found := strings.CutPrefix(string(name), "xmlns:"); found && string(value) == sheet.LinkNamespace {
			return prefix + ":id"
		}
	}
	return `xmlns:r="` + sheet.LinkNamespace + `" r:id`
}

func (g *graft) addLink(kind, part string) string {
	for n := len(g.linkIDs) + 1; ; n++ {
		if id := "rId" + strconv.Itoa(n); !slices.Contains(g.linkIDs, id) {
			g.linkIDs = append(g.linkIDs, id)
			g.newLinks.WriteString(relationship(g.Workbook.Part, id, kind, part))
			return id
		}
	}
}

func (g *graft) openStyles() (err error) {
	d := g.Styles
	if d == nil {
		part := strings.TrimSuffix(g.Workbook.Part, "workbook.xml") + "styles.xml"
		if g.Has(part) {
			part = g.newPart("", "spreadsheetml.styles+xml")
		} else {
			g.declared = append(g.declared, declaration{part, officeType + "spreadsheetml.styles+xml"})
		}
		g.addLink("styles", part)
		if d, err = xlsx.ParseDocument(part, []byte(emptyStyles)); err != nil {
			return err
		}
	}
	g.styles, err = newStyleSheet(d)
	return err
}

func (g *graft) putSheets() error {
	active, err := g.activate()
	if err != nil {
		return err
	}
	for k, t := range g.tabs {
		if t.content != nil {
			if err := g.putSheet(t.content, t.part, k == active); err != nil {
				return err
			}
		}
	}
	return nil
}

func (g *graft) putStyles() error {
	content, err := g.styles.finish()
	if err == nil {
		g.out.put(g.styles.Part, content)
	}
	return err
}

func (g *graft) putWorkbook(names []sheet.Name) error {
	g.defineNames(names)
	g.links.appendTo(g.WorkbookLinks.Root, g.newLinks.String())
	g.out.put(g.WorkbookLinks.Part, g.links.bytes())
	if err := g.putContentTypes(); err != nil {
		return err
	}
	if g.Completed() && g.out.Changed() {
		if err := g.refreshDependents(); err != nil {
			return err
		}
	}
	g.out.put(g.Workbook.Part, g.workbook.bytes())
	return nil
}
