package record

import (
	"io"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sponsorbook/valuation"
)

func keysOf(t reflect.Type) (keys []string) {
	for field := range t.Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		keys = append(keys, key)
	}
	return keys
}

func TestKeysFollowTheValuationsLists(t *testing.T) {
	var want []string
	for _, v := range valuation.Variations() {
		want = append(want, v.Key)
	}
	for _, basis := range valuation.Bases() {
		want = append(want, string(basis))
	}
	for _, path := range valuation.DeficitPaths() {
		want = append(want, strings.ReplaceAll(string(path), " ", "_"))
	}
	got := slices.Concat(keysOf(reflect.TypeFor[byVariation]()), keysOf(reflect.TypeFor[byBasis]()),
		keysOf(reflect.TypeFor[byPath]()))
	if !slices.Equal(got, want) {
		t.Errorf("%q, want %q", got, want)
	}
}

func TestTheFirstReleasesColumnsKeepTheirPlaces(t *testing.T) {
	var out strings.Builder
	if err := NewCSV(io.Discard, false, nil).Finish(&out, strings.NewReader(""), nil); err != nil {
		t.Fatal(err)
	}
	released, err := os.ReadFile("testdata/columns-1.0.0.txt")
	if err != nil || !strings.HasPrefix(out.String(), byteOrderMark+strings.Join(strings.Fields(string(released)),
		",")+",") {
		t.Errorf("%s (%v)", &out, err)
	}
}

func TestJSONIsSafeOnATerminalAndNeverFails(t *testing.T) {
	r := &Record{File: "a\u202e\u009b", Result: &valuation.Result{Position: valuation.Position{Assets: math.NaN()}}}
	if got := string(r.JSON()); !strings.HasPrefix(got, `{"file":"a\u202e\u009b","status":"error"`) ||
		!strings.Contains(got, `"code":"overflow"`) {
		t.Error(got)
	}
}
