package graft

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

const (
	contentTypesPart = "[Content_Types].xml"
	packageNamespace = "http://schemas.openxmlformats.org/package/2006/"
	officeType       = "application/vnd.openxmlformats-officedocument."
	linksType        = `<Default Extension="rels" ` +
		`ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`

	emptyContentTypes = sheet.Declaration + `<Types xmlns="` + packageNamespace + `content-types">` +
		linksType +
		`<Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + officeType + `spreadsheetml.sheet.main+xml"/></Types>`
	emptyWorkbook = sheet.Declaration + `<workbook xmlns="` + sheet.MainNamespace + `" xmlns:r="` +
		sheet.LinkNamespace + `"><sheets></sheets></workbook>`
)

func relationships(links string) []byte {
	return []byte(sheet.Declaration + `<Relationships xmlns="` + packageNamespace + `relationships">` + links +
		`</Relationships>`)
}

func link(id, kind, target, mode string) string {
	return `<Relationship Id="` + id + `" Type="` + sheet.LinkNamespace + "/" + kind + `" Target="` +
		sheet.Escape(target) + `"` + mode + `/>`
}

// relationship links one part to another by a relative path.
func relationship(from, id, kind, to string) string {
	up := ""
	for folder := path.Dir(from); folder != "."; folder = path.Dir(folder) {
		if below, found := strings.CutPrefix(to, folder+"/"); found {
			return link(id, kind, up+below, "")
		}
		up += "../"
	}
	return link(id, kind, up+to, "")
}

// partStem keeps our parts clear of the names that a stale link of the user's might hold.
const partStem = "sponsorbook"

// newPart names a part of ours in a folder beside the workbook, and declares its type.
func (g *graft) newPart(folder, contentType string) string {
	for n := 1; ; n++ {
		name := path.Join(path.Dir(g.Workbook.Part), folder, partStem+strconv.Itoa(n)+".xml")
		if key := xlsx.Key(name); !g.taken[key] && (!g.Has(name) || g.out.dropped[key]) {
			g.taken[key] = true
			g.declared = append(g.declared, declaration{name, officeType + contentType})
			return name
		}
	}
}

type declaration struct{ part, contentType string }

// putSheet adds a worksheet with its drawing and charts.
func (g *graft) putSheet(s *sheet.Sheet, part string, selected bool) error {
	var large largePart
	content, err := s.AppendXML(g.out.buffer(), g.styles, selected, large.spill)
	if err != nil {
		return err
	}
	if large.deflater == nil {
		g.out.put(part, content)
	} else if whole, err := large.finish(part, content); err != nil {
		return xlsx.Damaged(part, err)
	} else {
		g.out.parts = append(g.out.parts, whole)
	}
	var links strings.Builder
	if len(s.Charts) > 0 {
		drawing, charts := g.newPart("drawings", "drawing+xml"), ""
		for n := range s.Charts {
			chart := g.newPart("charts", "drawingml.chart+xml")
			g.out.put(chart, s.Charts[n].AppendXML(g.out.buffer()))
			charts += relationship(drawing, sheet.ChartID(n), "chart", chart)
		}
		g.out.put(drawing, s.AppendDrawing(g.out.buffer()))
		g.out.put(xlsx.RelationshipsPart(drawing), relationships(charts))
		links.WriteString(relationship(part, sheet.DrawingID, "drawing", drawing))
	}
	for n, l := range s.Links {
		if l.File != "" {
			links.WriteString(link(sheet.LinkID(n), "hyperlink", l.File, ` TargetMode="External"`))
		}
	}
	if links.Len() > 0 {
		g.out.put(xlsx.RelationshipsPart(part), relationships(links.String()))
	}
	return nil
}

// putContentTypes leaves alone the entries that still hold, so that a second run changes nothing.
func (g *graft) putContentTypes() error {
	d, err := g.Parse(contentTypesPart)
	if err != nil {
		return err
	}
	types, listed := splice{Document: d}, partSet{}
	for _, e := range d.Root.Children {
		if key := xlsx.Key(e.Get("PartName")); g.out.dropped[key] && !g.out.has(key) {
			types.remove(e)
		} else {
			listed[key] = true
		}
	}
	var added strings.Builder
	// Some programs list each relationships part by name, which would leave ours with no type.
	if !slices.ContainsFunc(d.Root.Children, func(e *xmlscan.Element) bool {
		return strings.EqualFold(e.Get("Extension"), "rels")
	}) {
		added.WriteString(linksType)
	}
	for _, part := range g.declared {
		if !listed[xlsx.Key(part.part)] {
			added.WriteString(`<Override PartName="/` + sheet.Escape(part.part) + `" ContentType="` +
				part.contentType + `"/>`)
		}
	}
	types.appendTo(d.Root, added.String())
	g.out.put(contentTypesPart, types.bytes())
	return nil
}
