package templates

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
)

// bytes packs the workbook in a fixed order, which excelize does not. It also
// leaves no tab selected, so that a completed copy may open at its results.
func (f *form) bytes() ([]byte, error) {

	saved, err := f.file.WriteToBuffer()
	if err = errors.Join(f.err, err, f.file.Close()); err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(saved.Bytes()), int64(saved.Len()))
	if err != nil {
		return nil, err
	}
	slices.SortFunc(archive.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	var out bytes.Buffer
	packed := zip.NewWriter(&out)
	for _, part := range archive.File {
		switch part.Name {
		case "xl/worksheets/sheet1.xml":
			f.try(copyEdited(packed, part, without(` tabSelected="true"`)))
		case "xl/workbook.xml": // with this set, Excel warns at every save once the workbook has a macro
			f.try(copyEdited(packed, part, without(` filterPrivacy="true"`)))
		case "docProps/core.xml":
			f.try(copyEdited(packed, part, func([]byte) []byte { return []byte(coreProperties) }))
		default:
			f.try(packed.Copy(part))
		}
	}
	f.try(packed.Close())
	return out.Bytes(), f.err
}

// coreProperties has the cp: prefix, which excelize leaves out and exceljs needs.
const coreProperties = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` +
	`<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" ` +
	`xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>sponsorbook</dc:creator></cp:coreProperties>`

func without(attribute string) func([]byte) []byte {
	return func(content []byte) []byte { return bytes.Replace(content, []byte(attribute), nil, 1) }
}

func copyEdited(to *zip.Writer, part *zip.File, edit func([]byte) []byte) error {
	from, err := part.Open()
	if err != nil {
		return err
	}
	content, err := io.ReadAll(from)
	if err != nil {
		return err
	}
	w, err := to.Create(part.Name)
	if err != nil {
		return err
	}
	_, err = w.Write(edit(content))
	return err
}
