package graft

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// styleSheet appends our styles to the user's, whose numbers therefore stand. A
// style that is already there is used again, so repeated runs add nothing.
type styleSheet struct {
	splice
	// lists is in the schema's order.
	lists                          []*styleList
	formats, fonts, fills, borders *styleList
	named, cells, highlightStyles  *styleList
	known                          map[sheet.Style]int
}

// styleList is one section of the styles part.
type styleList struct {
	name    string
	element *xmlscan.Element
	// items holds every entry's XML; those from kept onwards are new.
	items []string
	kept  int
}

var styleSections = []string{"numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"}

const (
	emptyStyles = sheet.Declaration + `<styleSheet xmlns="` + sheet.MainNamespace + `"></styleSheet>`
	// Excel's limits (MS-OI29500 2.1.713 and 2.1.727). Named styles count as cell formats.
	maxNumberFormats = 206
	maxCellStyles    = 65_430
)

func newStyleSheet(d *xlsx.Document) (*styleSheet, error) {
	if d.Root.Empty() {
		var err error
		if d, err = xlsx.ParseDocument(d.Part, []byte(emptyStyles)); err != nil {
			return nil, err
		}
	}
	s := &styleSheet{splice: splice{Document: d}, known: map[sheet.Style]int{}}
	text := string(d.Data)
	// Cells with no style take the first entries, and Excel reserves the first two fills.
	list := func(name string, defaults ...string) *styleList {
		l := &styleList{name: name, element: d.Root.Child(name)}
		for _, e := range l.element.Items() {
			item := text[e.Start:e.End]
			if prefix := l.element.Prefix; prefix != "" {
				item = strings.NewReplacer("</"+prefix, "</", "<"+prefix, "<").Replace(item)
			}
			l.items = append(l.items, item)
		}
		l.kept = len(l.items)
		l.items = append(l.items, defaults[min(l.kept, len(defaults)):]...)
		s.lists = append(s.lists, l)
		return l
	}
	const plain = `<xf numFmtId="0" fontId="0" fillId="0" borderId="0"`
	s.formats = list("numFmts")
	s.fonts = list("fonts", `<font><sz val="11"/><name val="Calibri"/><family val="2"/></font>`)
	s.fills = list("fills", `<fill><patternFill patternType="none"/></fill>`,
		`<fill><patternFill patternType="gray125"/></fill>`)
	s.borders = list("borders", `<border><left/><right/><top/><bottom/><diagonal/></border>`)
	s.named = list("cellStyleXfs", plain+`/>`)
	s.cells = list("cellXfs", plain+` xfId="0"/>`)
	list("cellStyles", `<cellStyle name="Normal" xfId="0" builtinId="0"/>`)
	s.highlightStyles = list("dxfs")
	return s, nil
}

func (l *styleList) number(item string) int {
	// Ours are at the end of what may be a long list.
	for k, existing := range slices.Backward(l.items) {
		if existing == item {
			return k
		}
	}
	l.items = append(l.items, item)
	return len(l.items) - 1
}

// styleXML is shared by every file of a batch.
var styleXML = struct {
	sync.Mutex
	of map[sheet.Style]sheet.StyleXML
}{of: map[sheet.Style]sheet.StyleXML{}}

func elementsOf(style sheet.Style) sheet.StyleXML {
	styleXML.Lock()
	defer styleXML.Unlock()
	x, known := styleXML.of[style]
	if !known {
		x = style.XML()
		styleXML.of[style] = x
	}
	return x
}

// Cell numbers a cell style.
func (s *styleSheet) Cell(style sheet.Style) int {
	id, known := s.known[style]
	if !known {
		x := elementsOf(style)
		id = s.cells.number(`<xf numFmtId="` + strconv.Itoa(s.format(style.Format)) + `" fontId="` +
			strconv.Itoa(s.fonts.number(x.Font)) +
			`" fillId="` + strconv.Itoa(s.fills.number(x.Fill)) + `" borderId="` +
			strconv.Itoa(s.borders.number(x.Border)) +
			`" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">` +
			x.Alignment + `</xf>`)
		s.known[style] = id
	}
	return id
}

// Highlight numbers a conditional format.
func (s *styleSheet) Highlight(h sheet.Highlight) int { return s.highlightStyles.number(h.XML()) }

func (s *styleSheet) format(f sheet.Format) int {
	builtIn, exact := f.BuiltIn()
	if exact {
		return builtIn
	}
	free := 164 // lower numbers are built in
	for _, item := range s.formats.items {
		attributes := xmlscan.Attributes(item[max(0, strings.IndexAny(item, " \t\r\n")):])
		if attributes.Get("formatCode") == f.Code() {
			return attributes.Int("numFmtId")
		}
		free = max(free, attributes.Int("numFmtId")+1)
	}
	if len(s.formats.items) >= maxNumberFormats {
		return builtIn
	}
	// Conditional formats define numbers of their own from the same series.
	for highlights := strings.Join(s.highlightStyles.items, ""); strings.Contains(highlights, `numFmtId="`+
		strconv.Itoa(free)+`"`); {
		free++
	}
	s.formats.number(`<numFmt numFmtId="` + strconv.Itoa(free) + `" formatCode="` + sheet.Escape(f.Code()) + `"/>`)
	return free
}

func (s *styleSheet) finish() ([]byte, error) {
	if len(s.cells.items)+len(s.named.items)-1 > maxCellStyles {
		return nil, fault.New(tooManyFormats)
	}
	for k, l := range s.lists {
		added, count := strings.Join(l.items[l.kept:], ""), strconv.Itoa(len(l.items))
		switch {
		case added == "":
		case l.element == nil:
			s.addSection("<"+l.name+` count="`+count+`">`+added+"</"+l.name+">", styleSections[:k]...)
		default:
			s.setAttribute(l.element, "count", count)
			s.appendTo(l.element, added)
		}
	}
	return s.bytes(), nil
}
