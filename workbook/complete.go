package workbook

import (
	"bytes"
	"context"
	"io"
	"os"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/report"
)

// complete writes the results into the workbook or its copy.
func (p *processor) complete(ctx context.Context, j *job) error {
	host, completed, err := j.book.Complete(&j.Record)
	if err != nil {
		return err
	}
	defer completed.Release()
	if err := ctx.Err(); err != nil {
		return err
	}
	output := j.File
	if p.copies == nil {
		j.Written, err = j.writeInPlace(host, completed)
	} else {
		output = p.copies[j.position].Path
		j.Written, err = j.writeCopy(host, completed, &p.copies[j.position])
	}
	if err == nil {
		j.Output = output
	}
	return err
}

func (j *job) writeInPlace(host *graft.Host, completed *graft.Package) (written bool, err error) {
	if !completed.Changed() {
		return false, nil
	}
	if host.Signed() {
		return false, fault.New(signedInPlace)
	}
	return true, j.original.Replace(completed.Write)
}

func (j *job) writeCopy(host *graft.Host, completed *graft.Package, to *batch.Copy) (written bool, err error) {
	if to.Err != nil {
		return false, to.Err
	}
	if to.Renamed {
		j.Findings = append(j.Findings, finding.New(copyRenamed, finding.Location{}, say.Text("path", to.Path)))
	}
	if host.Signed() {
		j.Findings = append(j.Findings, finding.New(book.SignatureBroken, finding.Location{}))
	}
	completed.CopyOf(j.original.Path())
	if _, err := os.Lstat(to.Path); err != nil {
		return true, batch.Create(to.Path, j.original, completed.Write)
	}
	old, earlier, err := open(to.Path)
	if earlier == nil || (len(earlier.Data) > 0 && (err != nil || !isUntouchedCopy(old, j.book.File, completed))) {
		return false, fault.New(copyInTheWay, say.Text("path", to.Path))
	}
	if same := (&matcher{left: earlier.Data}); completed.Write(same) == nil && len(same.left) == 0 {
		return false, nil
	}
	return true, earlier.ReplaceWithCopy(j.original, completed.Write)
}

// isUntouchedCopy reports whether replacing the book loses nothing. Release 1.0.0
// sealed no copy, so one of its own must hold nothing that the source lacks.
func isUntouchedCopy(book, source *xlsx.Book, completed *graft.Package) bool {
	if completed.Supersedes(book.Package) {
		return true
	}
	host, err := report.Survey(book)
	return err == nil && report.NewStored(host).Release() == "1.0.0" && host.OnlyAddsTo(source.Package)
}

// matcher is a writer that fails as soon as it is given other bytes than those left.
type matcher struct{ left []byte }

func (m *matcher) Write(data []byte) (int, error) {
	rest, same := bytes.CutPrefix(m.left, data)
	if !same {
		return 0, io.ErrShortWrite
	}
	m.left = rest
	return len(data), nil
}
