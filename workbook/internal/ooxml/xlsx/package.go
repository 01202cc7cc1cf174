// Package xlsx reads a workbook's parts and cells, and never changes them.
//
// It stands in for excelize's reader, which cannot tell a formula with no stored
// value from a blank or TRUE from 1, and which unpacks sheets that are not wanted.
package xlsx

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/klauspost/compress/zip"
	"golang.org/x/text/encoding/unicode"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// The largest workbook that is opened, in bytes.
const (
	MaxFileSize     = 100 << 20
	MaxUnpackedSize = 1 << 30
)

// Package is a workbook's zip archive.
type Package struct {
	Archive *zip.Reader
	// parts is keyed by PartKey.
	parts map[PartKey]*zip.File
}

// PartKey identifies a part, whatever the case and slashes of its name.
type PartKey string

// Key is the key of the part with this name.
func Key(name string) PartKey {
	return PartKey(strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/")))
}

// These are well above anything that Excel writes, and keep a hostile file cheap to refuse.
const (
	maxParts    = 100_000
	maxSheets   = 10_000
	maxListSize = 32 << 20
)

// Damaged words the failure to read one part.
func Damaged(part string, cause error) error {
	if fault.Explained(cause) {
		return cause
	}
	return fault.New(damaged, say.Text("part", part), say.Text("cause", fmt.Sprint(cause))).From(cause)
}

func openPackage(data []byte) (*Package, error) {
	switch compound := bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")); {
	case len(data) == 0:
		return nil, fault.New(emptyFile)
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return nil, fault.New(aPDF)
	case compound && bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k")):
		return nil, fault.New(encrypted)
	case compound:
		return nil, fault.New(oldWorkbook)
	case bytes.Count(data, []byte("PK\x01\x02")) > maxParts: // each part has this mark in the archive's directory
		return nil, fault.New(tooManyParts)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil || (err != nil && !errors.Is(err, zip.ErrInsecurePath)) { // nothing is unpacked to disk
		return nil, fault.New(notAWorkbook).From(err)
	}
	p := &Package{Archive: archive, parts: make(map[PartKey]*zip.File, len(archive.File))}
	left := uint64(MaxUnpackedSize)
	for _, f := range archive.File {
		// The zip reader fails on a part that outgrows its stated size.
		if f.UncompressedSize64 > left {
			return nil, fault.New(unpacksTooLarge)
		}
		left -= f.UncompressedSize64
		if p.Has(f.Name) && !strings.HasSuffix(f.Name, "/") {
			return nil, Damaged(f.Name, errors.New("two parts have that name"))
		}
		p.parts[Key(f.Name)] = f
	}
	if p.Has("mimetype") && p.Has("content.xml") {
		return nil, fault.New(openDocument)
	}
	return p, nil
}

// Has reports whether there is a part of this name.
func (p *Package) Has(name string) bool { return p.parts[Key(name)] != nil }

// Size is a part's unpacked size, or -1 if there is no such part.
func (p *Package) Size(name string) int {
	if f := p.parts[Key(name)]; f != nil {
		return int(f.UncompressedSize64)
	}
	return -1
}

// Stream passes an XML part to read, in UTF-8.
func (p *Package) Stream(name string, read func(io.Reader) error) error {
	f := p.parts[Key(name)]
	if f == nil {
		return Damaged(name, errors.New("the part is missing"))
	}
	raw, err := f.Open()
	if err != nil {
		return Damaged(name, err)
	}
	defer func() { _ = raw.Close() }() // only read from
	buffered := bufio.NewReaderSize(raw, 16)
	var content io.Reader = buffered
	if mark, _ := buffered.Peek(2); string(mark) == "\xff\xfe" || string(mark) == "\xfe\xff" {
		content = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	}
	if err := read(content); err != nil {
		return Damaged(name, err)
	}
	return nil
}

var wideEncoding = regexp.MustCompile(`(?i)^(<\?xml[^>]*encoding=["'])utf-16(?:le|be)?`)

// Read returns a whole XML part, in UTF-8.
func (p *Package) Read(name string) ([]byte, error) {
	content := bytes.NewBuffer(make([]byte, 0, min(p.Size(name), maxListSize)+bytes.MinRead+1))
	err := p.Stream(name, func(r io.Reader) error {
		_, err := content.ReadFrom(r)
		return err
	})
	if content.Len() != p.Size(name) {
		return wideEncoding.ReplaceAll(content.Bytes(), []byte("${1}UTF-8")), err
	}
	return content.Bytes(), err
}

// Document is a parsed part.
type Document struct {
	Part string
	Data []byte
	Root *xmlscan.Element
}

// Parse reads a part down to its root's grandchildren.
func (p *Package) Parse(name string) (*Document, error) {
	if p.Size(name) > maxListSize {
		return nil, Damaged(name, xmlscan.ErrTooMany)
	}
	data, err := p.Read(name)
	if err != nil {
		return nil, err
	}
	return ParseDocument(name, data)
}

// ParseDocument parses a part's content down to its root's grandchildren.
func ParseDocument(name string, data []byte) (*Document, error) {
	root, err := xmlscan.Parse(data, 3)
	if err != nil {
		return nil, Damaged(name, err)
	}
	return &Document{name, data, root}, nil
}
