package graft

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"github.com/klauspost/compress/zip"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// A completed copy is sealed in its archive's comment with digests of where it
// came from and of what it holds. Any program that saves it drops or breaks the
// seal, so a sound one proves that replacing the copy loses nothing.
const sealStart = "sponsorbook copy "

// digest sums up parts by name, size and checksum, in any order.
type digest uint64

func (d *digest) add(h *zip.FileHeader) {
	if !strings.HasSuffix(h.Name, "/") {
		*d += digestOf(fmt.Sprint(h.Name, " ", h.UncompressedSize64, " ", h.CRC32))
	}
}

func digestOf(text string) digest {
	sum := sha256.Sum256([]byte(text))
	return digest(binary.BigEndian.Uint64(sum[:]))
}

func contentsOf(p *xlsx.Package) (d digest) {
	for _, f := range p.Archive.File {
		d.add(&f.FileHeader)
	}
	return d
}

// CopyOf marks the package as a copy of its host, which is at this absolute path.
func (p *Package) CopyOf(path string) {
	p.origin = fmt.Sprintf("%016x %016x", digestOf(path), contentsOf(p.host))
}

// comment is the host's own, and the seal if this is a copy.
func (p *Package) comment(contents digest) string {
	if p.host == nil {
		return ""
	}
	theirs, _, _ := strings.Cut(p.host.Archive.Comment, sealStart)
	if p.origin == "" {
		return theirs
	}
	return fmt.Sprintf("%s%s%s %016x", theirs, sealStart, p.origin, contents)
}

// Supersedes reports whether a workbook is an untouched copy of the same source:
// the file at the same path, or one with the same contents.
func (p *Package) Supersedes(earlier *xlsx.Package) bool {
	_, seal, _ := strings.Cut(earlier.Archive.Comment, sealStart)
	was, now := strings.Fields(seal), strings.Fields(p.origin)
	if len(was) != 3 || len(now) != 2 || was[2] != fmt.Sprintf("%016x", contentsOf(earlier)) {
		return false
	}
	return was[0] == now[0] || was[1] == now[1]
}

// OnlyAddsTo reports whether every part of the workbook is either ours, one that
// we splice, or the same as in the source.
func (h *Host) OnlyAddsTo(source *xlsx.Package) bool {
	ours, err := h.ownedParts()
	if err != nil || h.Styles == nil {
		return false
	}
	for _, spliced := range []string{contentTypesPart, h.Workbook.Part, h.WorkbookLinks.Part, h.Styles.Part} {
		ours[xlsx.Key(spliced)] = true
	}
	return !slices.ContainsFunc(h.Archive.File, func(f *zip.File) bool {
		return !ours[xlsx.Key(f.Name)] && !slices.ContainsFunc(source.Archive.File, func(g *zip.File) bool {
			return f.Name == g.Name && f.CRC32 == g.CRC32 && f.UncompressedSize64 == g.UncompressedSize64
		})
	})
}
