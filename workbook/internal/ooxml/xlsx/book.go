package xlsx

import (
	"bytes"
	"errors"
	"strings"

	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// Book is an open workbook.
type Book struct {
	*Package
	// Workbook is the main part, and WorkbookLinks its relationships.
	Workbook, WorkbookLinks *Document
	// Styles is nil if the workbook has none.
	Styles *Document
	Sheets []Sheet
	// Strict is true of ISO Strict files, and Date1904 of the old Mac date system.
	Strict, Date1904 bool
	// Stale is true if the program that saved the file left its formulas to be calculated later.
	Stale bool
	// Manual and AsDisplayed are Excel's manual calculation and "precision as displayed".
	Manual, AsDisplayed bool

	stringsPart string
	strings     []richText
	styles      []cellStyle
}

// OurRecalculation asks Excel to recalculate on opening. No other program uses
// single quotes here, so it does not make the workbook look stale to us.
const OurRecalculation = `fullCalcOnLoad='1'`

// Sheet is a tab of the workbook.
type Sheet struct {
	Name, Part string
	// Worksheet is false for chart, dialog and macro sheets.
	Worksheet bool
	Hidden    bool
	Element   *xmlscan.Element
}

// Open reads a workbook's structure. Its errors are full messages for the user.
func Open(data []byte) (*Book, error) {
	p, err := openPackage(data)
	if err != nil {
		return nil, err
	}
	main, err := p.mainPart()
	if err != nil {
		return nil, err
	}
	b := &Book{Package: p}
	if b.Workbook, err = p.Parse(main); err != nil {
		return nil, err
	}
	root := b.Workbook.Root
	if root.Name != "workbook" || root.Child("sheets") == nil {
		return nil, fault.New(otherOfficeFile)
	}
	if b.WorkbookLinks, err = p.Parse(RelationshipsPart(main)); err != nil {
		return nil, err
	}
	b.Strict = bytes.Contains(root.Attributes, []byte("purl.oclc.org/ooxml/spreadsheetml"))
	if properties := root.Child("workbookPr"); properties != nil {
		b.Date1904 = properties.Bool("date1904")
	}
	if calculation := root.Child("calcPr"); calculation != nil {
		b.Manual = calculation.Get("calcMode") == "manual"
		off := func(name string) bool { return calculation.Get(name) != "" && !calculation.Bool(name) }
		asked := calculation.Bool("fullCalcOnLoad") && !bytes.Contains(calculation.Attributes, []byte(OurRecalculation))
		b.Stale = asked || off("calcCompleted") || (b.Manual && off("calcOnSave"))
		b.AsDisplayed = off("fullPrecision")
	}
	return b, b.followLinks()
}

func (p *Package) mainPart() (string, error) {
	links, err := p.Links("")
	if err != nil {
		return "", err
	}
	for _, link := range links {
		if link.Kind != "officeDocument" {
			continue
		}
		if strings.HasSuffix(link.Part, ".bin") {
			return "", fault.New(binaryWorkbook)
		}
		return p.Resolve(link.Part), nil
	}
	return "", fault.New(otherArchive)
}

func (b *Book) followLinks() (err error) {
	links := b.WorkbookLinks.Relationships()
	if len(b.Workbook.Root.Child("sheets").Children) > maxSheets || len(links) > 2*maxSheets {
		return fault.New(tooManySheets)
	}
	for _, e := range b.Workbook.Root.Child("sheets").Children {
		if e.Name != "sheet" {
			return Damaged(b.Workbook.Part, errors.New("its list of sheets holds something else"))
		}
		s, id := Sheet{Name: decodeEscapes(e.Get("name")), Element: e}, e.Get("id")
		s.Hidden = e.Get("state") != "" && e.Get("state") != "visible"
		for _, link := range links {
			if link.ID == id {
				s.Part, s.Worksheet = b.Resolve(link.Part), link.Kind == "worksheet"
			}
		}
		b.Sheets = append(b.Sheets, s)
	}
	for _, link := range links {
		switch part := b.Resolve(link.Part); {
		case !b.Has(part):
		case link.Kind == "sharedStrings":
			b.stringsPart = part
		case link.Kind == "styles" && b.Styles == nil:
			if b.Styles, err = b.Parse(part); err != nil {
				return err
			}
			b.styles = cellStyles(b.Styles)
		}
	}
	return nil
}
