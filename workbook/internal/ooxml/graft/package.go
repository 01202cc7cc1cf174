package graft

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"sync"

	"github.com/klauspost/compress/zip"

	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// Package is a host's parts with ours put in, ready to be written.
type Package struct {
	host *xlsx.Package
	// dropped are the host's parts that go, unless a new part takes the name.
	dropped partSet
	parts   []part
	// origin is set on a copy: see [Package.CopyOf].
	origin string
}

type part struct {
	name    string
	key     xlsx.PartKey
	content []byte
	id      partID
	// repeat is set if the same bytes have been written before, and checked is true once they are known to parse.
	repeat  *repeat
	checked bool
}

func (p *Package) put(name string, content []byte) {
	id := partID{len(content), crc32.ChecksumIEEE(content)}
	known := repeats.find(id, content)
	p.parts = append(p.parts, part{name: name, key: xlsx.Key(name), content: content, id: id, repeat: known,
		checked: known != nil})
}

func (p *Package) find(key xlsx.PartKey) int {
	return slices.IndexFunc(p.parts, func(ours part) bool { return ours.key == key })
}

func (p *Package) has(key xlsx.PartKey) bool { return p.find(key) >= 0 }

var buffers sync.Pool

// buffer is room to build a part in.
func (p *Package) buffer() []byte {
	if b, ok := buffers.Get().(*[]byte); ok {
		return (*b)[:0]
	}
	return make([]byte, 0, 32<<10)
}

// Release hands the package's memory on to the next file. It cannot be used afterwards.
func (p *Package) Release() {
	for k := range p.parts {
		if content := p.parts[k].content; cap(content) >= 32<<10 && cap(content) <= 1<<20 {
			buffers.Put(&content)
		}
	}
	p.parts = nil
}

// Changed reports whether the package differs from its host in any part.
func (p *Package) Changed() bool {
	for key := range p.dropped {
		if p.host.Has(string(key)) && !p.has(key) {
			return true
		}
	}
	return slices.ContainsFunc(p.parts, func(ours part) bool {
		if p.host.Size(ours.name) != ours.id.size {
			return true
		}
		if ours.content == nil { // a large part, which is kept only deflated
			return !slices.ContainsFunc(p.host.Archive.File, func(f *zip.File) bool {
				return xlsx.Key(f.Name) == ours.key && f.CRC32 == ours.id.checksum
			})
		}
		old, err := p.host.Read(ours.name)
		return err != nil || !bytes.Equal(old, ours.content)
	})
}

// check makes sure that every part we wrote parses, and that no link which
// resolved before, or is ours, now leads nowhere.
func (p *Package) check() error {
	for k := range p.parts {
		ours := &p.parts[k]
		if !ours.checked {
			if err := xmlscan.Check(ours.content); err != nil {
				return xlsx.Damaged(ours.name, err)
			}
			ours.checked = true
		}
		if !strings.HasSuffix(ours.name, ".rels") {
			continue
		}
		d, err := xlsx.ParseDocument(ours.name, ours.content)
		if err != nil {
			return err
		}
		for _, l := range d.Relationships() {
			key := xlsx.Key(l.Part)
			inHost := p.host.Has(l.Part)
			lost, neverWritten := inHost && p.dropped[key], !inHost && strings.Contains(l.Part, partStem)
			if (lost || neverWritten) && !p.has(key) {
				return xlsx.Damaged(ours.name, fmt.Errorf("it would point at the missing %s", l.Part))
			}
		}
	}
	return nil
}
