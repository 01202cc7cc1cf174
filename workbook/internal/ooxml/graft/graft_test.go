package graft

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"

	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

func ourSheet(name, text string) *sheet.Sheet {
	s := &sheet.Sheet{Name: name, TitleRow: 1}
	s.Put(1, 1, sheet.Text(Marker(name), sheet.Style{Bold: true, Fill: 0xEEEEEE, Border: sheet.Box}))
	s.Put(2, 1, sheet.Text(text, sheet.Style{}))
	figure := s.Put(3, 1, sheet.Number(1.5, sheet.Style{Format: sheet.Percent1}))
	s.Highlights = []sheet.Highlight{{Cells: figure, When: "A3>1"}}
	s.Charts = []sheet.Chart{{Over: figure, Categories: figure, Series: []sheet.Series{{Values: figure}}}}
	return s
}

func apply(data []byte, text string) (*Package, error) {
	book, err := xlsx.Open(data)
	if err != nil {
		return nil, err
	}
	host, err := Survey(book, []string{"Ours"}, []string{"our_name"})
	if err != nil {
		return nil, err
	}
	s := ourSheet(host.NameFor("Ours"), text)
	return host.Apply([]*sheet.Sheet{s}, []sheet.Name{{Name: "our_name", Cell: s.Ref(3, 1)}})
}

func written(t *testing.T, p *Package) []byte {
	var data bytes.Buffer
	if err := p.Write(&data); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

// Any package is either refused, or comes back with the user's sheet as it was,
// our text as it was, and nothing left for a second run to change.
func FuzzGraft(f *testing.F) {
	const theirs = `<worksheet><sheetData><row><c><v>1</v></c></row></sheetData></worksheet>`
	links := string(relationships(link("a", "worksheet", "s.xml", "") + link("b", "styles", "styles.xml", "")))
	seeds := [][3]string{
		{`<workbook><sheets><sheet name="Ours" sheetId="1" id="a"/></sheets></workbook>`, emptyStyles, "=1+1"},
		{`<x:workbook xmlns:x="m"><x:bookViews><x:workbookView activeTab="9" firstSheet="7"/></x:bookViews>` +
			`<x:sheets><x:sheet name="A" r:id="a"/></x:sheets>` +
			`<x:definedNames><x:definedName name="n" localSheetId="0">A!A1</x:definedName></x:definedNames>` +
			`<x:calcPr/></x:workbook>`,
			`<x:styleSheet xmlns:x="m"><x:numFmts count='1'><x:numFmt numFmtId="200" formatCode="0.0%"/></x:numFmts>` +
				`<x:fonts/><x:dxfs count="0"/></x:styleSheet>`, "_x0041_\x00\r\n<"},
		{`<workbook><bookViews/><sheets/><definedNames/></workbook>`, `<styleSheet/>`, " \U0001F600 "},
	}
	for _, seed := range seeds {
		f.Add(seed[0], seed[1], links, emptyContentTypes, seed[2])
	}
	sound := links
	f.Fuzz(func(t *testing.T, workbook, styles, links, types, text string) {
		source := &Package{}
		for _, p := range [][2]string{
			{contentTypesPart, types},
			{"_rels/.rels", string(relationships(link("r", "officeDocument", "xl/workbook.xml", "")))},
			{"xl/workbook.xml", workbook}, {"xl/_rels/workbook.xml.rels", links}, {"xl/styles.xml", styles},
			{"xl/s.xml", theirs},
		} {
			source.put(p[0], []byte(p[1]))
		}
		first, err := apply(written(t, source), text)
		if err != nil {
			if links == sound && types == emptyContentTypes && slices.Contains(seeds, [3]string{workbook, styles,
				text}) {
				t.Fatalf("a sound package is refused: %v", err)
			}
			return
		}
		data := written(t, first)
		second, err := apply(data, text)
		if err != nil || second.Changed() {
			t.Fatalf("a second run fails (%v) or changes the file", err)
		}
		book, _ := xlsx.Open(data)
		if kept, err := book.Read("xl/s.xml"); err != nil || string(kept) != theirs {
			t.Fatalf("the user's sheet is now %q (%v)", kept, err)
		}
		grid, err := book.Grid(book.Sheets[len(book.Sheets)-1], xlsx.MaxRow)
		if got := grid.At(xlsx.Address{Row: 2, Column: 1}).Text; err != nil ||
			(got != string([]rune(text)) && len(text) < 32767) {
			t.Fatalf("%q came back as %q (%v)", text, got, err)
		}
	})
}

func TestAReferenceIsFoundAcrossAJoin(t *testing.T) {
	for cut := range len("'Audit years'!") {
		stream := io.MultiReader(strings.NewReader("<f>'Audit years'!"[:3+cut]),
			strings.NewReader("<f>'Audit years'!"[3+cut:]))
		if found, err := search(stream, spellings("Audit years")); !found || err != nil {
			t.Errorf("cut at %d: %v, %v", cut, found, err)
		}
	}
}

func TestADanglingLinkOfOursIsCaught(t *testing.T) {
	host, err := Blank()
	if err != nil {
		t.Fatal(err)
	}
	p, err := host.Apply([]*sheet.Sheet{ourSheet("Ours", "")}, nil)
	if err != nil {
		t.Fatal(err)
	}
	p.parts = slices.DeleteFunc(p.parts, func(ours part) bool { return strings.Contains(ours.name, "charts/") })
	if p.check() == nil {
		t.Error("a drawing with no chart passes")
	}
}

func TestApplyChecksWhatItWrote(t *testing.T) {
	host, err := Blank()
	if err != nil {
		t.Fatal(err)
	}
	s := ourSheet("Ours", "")
	if _, err := host.Apply([]*sheet.Sheet{s}, []sheet.Name{{Name: "a<b", Cell: s.Ref(3, 1)}}); err == nil {
		t.Error("a malformed part passes")
	}
}
