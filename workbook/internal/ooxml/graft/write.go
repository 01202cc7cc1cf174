package graft

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"sync"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// packer holds what writing a file needs, which is costly to allocate.
type packer struct {
	deflater *flate.Writer
	packed   bytes.Buffer
	out      *bufio.Writer
	chunk    [32 << 10]byte
	contents digest
}

var packers sync.Pool

// Write writes the archive. The same package always gives the same bytes.
func (p *Package) Write(to io.Writer) (err error) {
	k, reused := packers.Get().(*packer)
	if !reused {
		k = &packer{out: bufio.NewWriterSize(nil, 128<<10)}
		if k.deflater, err = flate.NewWriter(nil, flate.BestSpeed); err != nil {
			return err
		}
	}
	defer packers.Put(k)
	k.out.Reset(to)
	defer k.out.Reset(nil)

	archive, written := zip.NewWriter(k.out), make([]bool, len(p.parts))
	k.contents = 0
	if p.host != nil {
		if err := p.copyHost(archive, k, written); err != nil {
			return err
		}
	}
	for n, ours := range p.parts {
		if !written[n] {
			if err := k.add(archive, ours.name, &ours); err != nil {
				return err
			}
		}
	}
	if err := archive.SetComment(p.comment(k.contents)); err != nil {
		return err
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return k.out.Flush()
}

// copyHost keeps the host's order, with each replaced part where it stood.
func (p *Package) copyHost(archive *zip.Writer, k *packer, written []bool) (err error) {
	for _, f := range p.host.Archive.File {
		key := xlsx.Key(f.Name)
		switch n := p.find(key); {
		case n >= 0:
			written[n], err = true, k.add(archive, f.Name, &p.parts[n])
		case strings.HasSuffix(f.Name, "/"): // a folder, which some programs store with content that zip refuses
			_, err = archive.CreateRaw(&zip.FileHeader{Name: f.Name, ExternalAttrs: f.ExternalAttrs,
				CreatorVersion: f.CreatorVersion, ReaderVersion: 20})
		case !p.dropped[key]:
			err = k.copy(archive, f)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// copy is zip.Writer.Copy without a new buffer for each part.
func (k *packer) copy(archive *zip.Writer, f *zip.File) error {
	packed, err := f.OpenRaw()
	if err != nil {
		return err
	}
	k.contents.add(&f.FileHeader)
	w, err := archive.CreateRaw(new(f.FileHeader))
	if err != nil {
		return err
	}
	n, err := io.CopyBuffer(w, packed, k.chunk[:])
	if err == nil && uint64(n) != f.CompressedSize64 {
		return io.ErrUnexpectedEOF
	}
	return err
}

// deflate gives bytes that last until the next call.
func (k *packer) deflate(ours *part) ([]byte, error) {
	if ours.repeat != nil {
		return ours.repeat.deflated, nil
	}
	k.packed.Reset()
	k.deflater.Reset(&k.packed)
	if _, err := k.deflater.Write(ours.content); err != nil {
		return nil, err
	}
	if err := k.deflater.Close(); err != nil {
		return nil, err
	}
	if ours.checked {
		repeats.offer(ours.id, ours.content, k.packed.Bytes())
	}
	return k.packed.Bytes(), nil
}

func (k *packer) add(archive *zip.Writer, name string, ours *part) error {
	deflated, err := k.deflate(ours)
	if err != nil {
		return err
	}
	const firstJanuary1980 = 1<<5 | 1 // as Excel writes: no clock time goes in
	header := &zip.FileHeader{
		Name: name, Method: zip.Deflate, CreatorVersion: 20, ReaderVersion: 20,
		ModifiedDate: firstJanuary1980, //nolint:staticcheck // CreateRaw ignores the newer field
		CRC32:        ours.id.checksum, CompressedSize64: uint64(len(deflated)),
		UncompressedSize64: uint64(ours.id.size),
	}
	k.contents.add(header)
	w, err := archive.CreateRaw(header)
	if err != nil {
		return err
	}
	_, err = w.Write(deflated)
	return err
}
