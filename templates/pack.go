package templates

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// bytes packs the workbook in a fixed order, which excelize does not. It also
// leaves no tab selected, so that a completed copy may open at its results.
func (f *form) bytes() ([]byte, error) {
	f.try(f.file.SetDocProps(&excelize.DocProperties{Creator: "sponsorbook"}))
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
		if part.Name == "xl/worksheets/sheet1.xml" {
			f.try(copyUnselected(packed, part))
		} else {
			f.try(packed.Copy(part))
		}
	}
	f.try(packed.Close())
	return out.Bytes(), f.err
}

func copyUnselected(to *zip.Writer, part *zip.File) error {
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
	_, err = w.Write(bytes.Replace(content, []byte(` tabSelected="true"`), nil, 1))
	return err
}
