package workbook_test

import (
	"archive/zip"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"sponsorbook/workbook"
)

// folder holds the plain fund under each name.
func folder(t *testing.T, names ...string) string {
	root := t.TempDir()
	for _, name := range names {
		pack(t, filepath.Join(root, name), fund().with("IORP name="+name).parts())
	}
	return root
}

func listing(t *testing.T, root string) string {
	var names []string
	try(t, fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return err
	}))
	return strings.Join(names, " ")
}

func TestEachFileIsFoundOnceAndInOrder(t *testing.T) {
	root := folder(t, "z.xlsx", "a/b.XLSM", "a/c/d.xlsx", "a/~$b.XLSM", "a/._b.xlsx", "a/notes.txt")
	if runtime.GOOS != "windows" {
		try(t, errors.Join(os.Symlink("../z.xlsx", filepath.Join(root, "a/link.xlsx")),
			os.Symlink("..", filepath.Join(root, "a/c/loop"))))
	}
	try(t, os.Link(filepath.Join(root, "z.xlsx"), filepath.Join(root, "hard.xlsx")))
	var got []string
	for _, o := range checkAll(t, workbook.Batch{Paths: []string{root + "/z.xlsx", root + "/gone.xlsx",
		root + "/a", root + "/a/../*.xlsx", root + "/a/*/*"}}) {
		got = append(got, filepath.Base(o.File)+" "+o.Status)
	}
	if want := []string{"z.xlsx ok", "gone.xlsx error", "b.XLSM ok", "d.xlsx ok"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALinkAndPermissionsAreKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and permission bits")
	}
	target, link := fund().save(t), filepath.Join(t.TempDir(), "link.xlsx")
	try(t, errors.Join(os.Chmod(target, 0o660), os.Symlink(target, link)))
	valued(t, run(t, link))
	if must(os.Readlink(link)) != target || must(os.Stat(target)).Mode().Perm() != 0o660 ||
		must(open(t, target).GetSheetIndex("Results")) < 0 {
		t.Error("the link or the permissions changed, or the target was not completed")
	}
}

func TestCopiesNeverCollide(t *testing.T) {
	root, out := folder(t, "a/x.xlsx", "b/X.xlsx", "b/X (2).xlsx", "b/deep/y.xlsx"), t.TempDir()
	for range 2 {
		all := runAll(t, workbook.Batch{Paths: []string{root + "/a", root + "/b"}}, out)
		finds(t, all[2], "warning", "X (3).xlsx")
	}
	if got := listing(t, out); got != "X (2).xlsx X (3).xlsx deep/y.xlsx x.xlsx" ||
		must(open(t, out+"/X (3).xlsx").GetCellValue("Results", "A2")) != "b/X.xlsx" {
		t.Errorf("copies: %s", got)
	}
}

func TestAnOutFolderInsideTheInputsIsNotSearched(t *testing.T) {
	root := folder(t, "x.xlsx")
	for range 3 {
		runAll(t, workbook.Batch{Paths: []string{root}}, filepath.Join(root, "done"))
	}
	if got := listing(t, root); got != "done/x.xlsx x.xlsx" {
		t.Errorf("files: %s", got)
	}
}

func TestACopyReplacesOnlyAnEarlierCopy(t *testing.T) {
	root, other := folder(t, "x.xlsx"), folder(t, "x.xlsx")
	before := content(t, root+"/x.xlsx")
	finds(t, runAll(t, workbook.Batch{Paths: []string{root}}, root)[0], "error", "would replace the input")
	finds(t, runAll(t, workbook.Batch{Paths: []string{other}}, root)[0], "error", "is in the way")
	if content(t, root+"/x.xlsx") != before {
		t.Error("the file changed")
	}

	out := t.TempDir()
	for _, wages := range []string{"Wages=1", "Wages=2"} {
		valued(t, runAll(t, workbook.Batch{Paths: []string{root}, Settings: []string{wages}}, out)[0])
	}
	saved := unpack(t, out+"/x.xlsx") // as Excel would save it
	for k, p := range saved {
		rename := strings.NewReplacer("drawings/sponsorbook", "drawings/drawing", "drawings/_rels/sponsorbook",
			"drawings/_rels/drawing")
		saved[k] = part{rename.Replace(p.name), rename.Replace(p.content)}
	}
	pack(t, out+"/x.xlsx", saved)
	finds(t, runAll(t, workbook.Batch{Paths: []string{root}}, out)[0], "error", "saved since")
}

func TestAFileChangedDuringTheRunIsLeftAsItNowIs(t *testing.T) {
	path := fund().save(t)
	var theirs string
	o := runAll(t, workbook.Batch{Paths: []string{path}, Simulate: true, Progress: func(done float64, _ int) {
		if done > 0 && theirs == "" {
			theirs = content(t, pack(t, path, fund().with("Net assets=6261").parts()))
		}
	}}, "")[0]
	finds(t, o, "error", "changed while")
	if content(t, path) != theirs || listing(t, filepath.Dir(path)) != "fund.xlsx" {
		t.Error("the user's save was overwritten, or a temporary file is left")
	}
}

func TestAnInterruptedCollectionIsNotWritten(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	out := t.TempDir()
	b := workbook.Batch{Paths: []string{"../samples/exercise"}, Each: func(*workbook.Outcome) { stop() }}
	if _, err := b.Collect(ctx, workbook.Collection{Path: out + "/all.csv"}); !errors.Is(err, context.Canceled) ||
		listing(t, out) != "" {
		t.Errorf("error %v, files %q", err, listing(t, out))
	}
}

func TestOversizedFilesAreRefused(t *testing.T) {
	path := fund().save(t)
	try(t, os.Truncate(path, 100<<20+1))
	finds(t, check(t, path), "error", "limit of 100 MB")

	f := must(os.Create(path))
	archive := zip.NewWriter(f)
	for _, name := range []string{"a", "b"} {
		must(archive.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: 600 << 20}))
	}
	try(t, errors.Join(archive.Close(), f.Close()))
	finds(t, check(t, path), "error", "limit of 1 GB")
}
