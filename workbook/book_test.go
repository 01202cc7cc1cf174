package workbook_test

import (
	"errors"
	"io/fs"
	"strings"
	"testing"

	"github.com/klauspost/compress/zip"

	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

func TestBytesInGiveTheSameBytesAsAFile(t *testing.T) {
	path := sample(t, "group")
	book := must(workbook.Open([]byte(content(t, path))))
	var completed strings.Builder
	if err := book.Write(&completed); !errors.Is(err, workbook.ErrNotValued) {
		t.Errorf("writing before valuing gives %v", err)
	}
	c, _ := book.Case(0)
	*c.OtherSponsors[0].Share = 0.01 // a copy, so the book is not changed
	try(t, book.Value(t.Context(), valuation.Options{}, nil))
	try(t, book.Write(&completed))
	valued(t, run(t, path))
	if book.Len() != 1 || completed.String() != content(t, path) {
		t.Error("the book and the file differ")
	}
}

func TestErrorsKeepTheirCause(t *testing.T) {
	if _, err := workbook.Open([]byte("no workbook")); !errors.Is(err, zip.ErrFormat) {
		t.Errorf("%v has lost its cause", err)
	}
	if o := check(t, "gone.xlsx"); !errors.Is(o.Err, fs.ErrNotExist) || o.Findings[0].Code != "not-found" {
		t.Errorf("%+v", o)
	}
	c, findings := must(workbook.Open([]byte(content(t, fund().with("Recovery rate=35").save(t))))).Case(0)
	if c != nil || findings[0].Code != "out-of-range" {
		t.Errorf("%+v", findings)
	}
}
