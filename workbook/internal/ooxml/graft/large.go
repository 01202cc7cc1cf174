package graft

import (
	"bytes"
	"errors"
	"hash/crc32"
	"slices"

	"github.com/klauspost/compress/flate"

	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// largePart is a worksheet that is checked and deflated as its rows are written, so that it is never in memory whole.
type largePart struct {
	deflater *flate.Writer
	packed   bytes.Buffer
	id       partID
	// head is the length of what stands before the rows.
	head int
}

// spill takes some whole rows, and with the first of them what stands before.
func (l *largePart) spill(head, rows []byte) error {
	if l.deflater == nil {
		l.deflater, _ = flate.NewWriter(&l.packed, flate.BestSpeed) // only a bad level fails
		l.head = len(head)
		l.write(head)
	}
	l.write(rows)
	return xmlscan.Check(slices.Concat([]byte("<sheetData>"), rows, []byte("</sheetData>")))
}

func (l *largePart) write(data []byte) {
	l.id = partID{l.id.size + len(data), crc32.Update(l.id.checksum, crc32.IEEETable, data)}
	_, _ = l.deflater.Write(data) // a buffer cannot fail
}

// finish takes the worksheet without the rows that were spilled.
func (l *largePart) finish(name string, rest []byte) (part, error) {
	l.write(rest[l.head:])
	err := errors.Join(l.deflater.Close(), xmlscan.Check(rest))
	return part{name: name, key: xlsx.Key(name), id: l.id, repeat: &repeat{deflated: l.packed.Bytes()},
		checked: true}, err
}
