package export

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// leafKeys lists the keys of every value in a JSON object, joined by dots. It fails if an object repeats a key.
func leafKeys(t *testing.T, in *json.Decoder, prefix string) (keys []string) {
	t.Helper()
	var own []string
	if _, err := in.Token(); err != nil {
		t.Fatal(err)
	}
	for in.More() {
		token, _ := in.Token()
		key := prefix + fmt.Sprint(token)
		var value json.RawMessage
		if err := in.Decode(&value); err != nil || slices.Contains(own, key) {
			t.Fatalf("%s is there twice, or unreadable: %v", key, err)
		}
		own = append(own, key)
		if value[0] == '{' {
			keys = append(keys, leafKeys(t, json.NewDecoder(bytes.NewReader(value)), key+".")...)
		} else {
			keys = append(keys, key)
		}
	}
	return keys
}

func header(t *testing.T) []string {
	t.Helper()
	var out strings.Builder
	if err := NewCSV(io.Discard, false, nil).Finish(&out, strings.NewReader(""), nil); err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(strings.TrimPrefix(out.String(), byteOrderMark)), ",")
}

// everyMethod is a fund for which every block of figures applies.
func everyMethod(t *testing.T) *result.Record {
	t.Helper()
	c := templates.Example()
	c.Simulation.Run, c.Simulation.Paths, c.Simulation.BuyOutLevel = true, 200, new(1.1)
	c.Covenant = valuation.CovenantInputs{ReliabilityPeriod: new(5.0), FreeCashFlow: new(30.0)}
	r, err := valuation.Value(t.Context(), &c, valuation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &result.Record{Return: &input.Return{Case: c}, Result: r}
}

func TestEveryFigureInJSONHasAColumn(t *testing.T) {
	columns, keys := header(t), leafKeys(t, json.NewDecoder(bytes.NewReader(JSON(everyMethod(t)))), "")
	for _, key := range keys {
		if !slices.Contains(columns, key) {
			t.Errorf("%s has no column", key)
		}
	}
	if len(keys) < 190 {
		t.Errorf("only %d keys were tried", len(keys))
	}
}

// A row that forgets its release would land among the columns of an earlier one, and move them.
func TestTheLatestReleasesColumnsKeepTheirPlaces(t *testing.T) {
	text, err := os.ReadFile("../../testdata/release-1.2.0/collected.csv")
	if err != nil {
		t.Fatal(err)
	}
	first, _, _ := strings.Cut(strings.TrimPrefix(string(text), byteOrderMark), "\r\n")
	released := slices.DeleteFunc(strings.Split(first, ","),
		func(key string) bool { return strings.HasPrefix(key, "scenarios.") })
	if now := header(t); !slices.Equal(now[:len(released)], released) {
		t.Errorf("%q", now)
	}
}

func TestEveryTotalOfAStressTestIsKeptForEachFund(t *testing.T) {
	for _, spot := range result.StressTotals.Figures() {
		if result.Returns.Position(spot.Figure) < 0 || result.StressedFunds.Position(spot.Figure) < 0 {
			t.Errorf("%s must be shown in Returns and StressedFunds too", spot.Label)
		}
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
	position := valuation.Position{Assets: math.NaN()}
	r := &result.Record{File: "a\u202e\u009b", Result: &valuation.Result{Position: position}}
	if got := string(JSON(r)); !strings.HasPrefix(got, `{"file":"a\u202e\u009b","status":"error"`) ||
		!strings.Contains(got, `"code":"overflow"`) {
		t.Error(got)
	}
}

func TestACellIsCutAtExcelsLimit(t *testing.T) {
	for _, letter := range []string{"a", "é", "😀"} {
		width := len(utf16.Encode([]rune(letter)))
		fits := strings.Repeat(letter, 32_767/width)
		cut := withinExcelsLimit(fits + letter)
		if withinExcelsLimit(fits) != fits || !strings.HasSuffix(cut, letter+" [cut]") ||
			len(utf16.Encode([]rune(cut))) > 32_767 {
			t.Errorf("%s: %d letters", letter, len(utf16.Encode([]rune(cut))))
		}
	}
}
