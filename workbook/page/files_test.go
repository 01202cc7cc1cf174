package page

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAFolderIsSearchedAsTheCommandsDo(t *testing.T) {
	for name, taken := range map[string]bool{
		"a.xlsx": true, "accounts.pdf": true, "~$a.xlsx": false, "returns/2025/a.XLSM": true,
		"returns/~$a.xlsx": false, "returns/notes.txt": false, "returns/._a.xlsx": false,
		"returns/$RECYCLE.BIN/a.xlsx": false,
	} {
		got := (&visit{T: t}).ask(request{Action: searchFiles, Source: &source{Files: []file{{Name: name}}}})
		if (got.Roles[0] == "") != taken || (len(got.Told) == 0) != taken {
			t.Errorf("%s gives %+v", name, got)
		}
	}
}

// changedSample is a sample with one cell typed over.
func changedSample(t *testing.T, path, sheet, cell, text string) []byte {
	f, err := excelize.OpenReader(bytes.NewReader(contents(t, "../../samples/"+path)))
	try(t, err)
	try(t, f.SetCellStr(sheet, cell, text))
	changed, err := f.WriteToBuffer()
	try(t, err)
	return changed.Bytes()
}

func TestASecondOrAFaultyScenariosFileIsNotPassedOverInSilence(t *testing.T) {
	const path = "sector/scenarios.xlsx"
	v := &visit{T: t}
	files := slices.Concat(v.drop(contents(t, "../../samples/"+path)), v.drop(contents(t, "../../samples/"+path)),
		v.drop(changedSample(t, path, "Scenarios", "D5", "much")))
	files[1].Name, files[2].Name = "second.xlsx", "faulty.xlsx"
	got := v.ask(request{Action: sortFiles, Source: &source{Files: files}})
	if !slices.Equal(got.Roles, []role{scenariosFile, scenariosFile, unusedFile}) || len(got.Told) != 1 ||
		!strings.Contains(got.Told[0], "second.xlsx takes the place of fund.xlsx") ||
		!strings.Contains(got.HTML, "faulty.xlsx could not be used") || !strings.Contains(got.HTML, "Scenarios!D5") {
		t.Errorf("%+v", got)
	}
}

func TestNoZipIsOfferedIfNothingWasValued(t *testing.T) {
	v := &visit{T: t}
	got := v.ask(request{Action: show, Source: &source{Files: slices.Concat(v.drop([]byte("a")), v.drop([]byte("b")))}})
	if slices.Contains(got.Downloads, zipArchive) || !strings.Contains(got.HTML, "Returns that failed: 2.") {
		t.Errorf("%+v", got)
	}
	sound := v.drop(contents(t, "../../samples/workbooks/small-fund.xlsx"))
	got = v.ask(request{Action: show, Source: &source{Files: slices.Concat(v.drop([]byte("a")), sound)}})
	if !slices.Contains(got.Downloads, zipArchive) {
		t.Errorf("with one valued: %v", got.Downloads)
	}
}

func TestAComparisonShowsEachYearsWarnings(t *testing.T) {
	v := &visit{T: t}
	files := slices.Concat(v.drop(changedSample(t, "compare/2024.xlsx", "Inputs", "B12", "296000000")),
		v.drop(contents(t, "../../samples/compare/2025.xlsx")))
	files[0].Name = "2024.xlsx"
	got := v.ask(request{Action: show, Language: "de", Source: &source{Files: files, Compare: true}})
	if !strings.Contains(got.HTML, "2024.xlsx: Warnung") || !strings.Contains(got.HTML, "Inputs!B12") ||
		len(got.Told) != 1 {
		t.Errorf("%q: %s", got.Told, got.HTML)
	}
}
