package xlsx

import (
	"testing"
	"time"
)

func TestWhatAFormatDoesToAFigure(t *testing.T) {
	for code, want := range map[string]Display{
		"#,##0.00": {}, "0.0%": {}, "yyyy-mm-dd": {}, `_(* #,##0_);_(* (#,##0)`: {}, `[>=1000000]0.0,,"m";0`: {},
		"[Red][$-409]0": {},
		"#,##0.0,,":     {Divisor: 1e6}, `0,"k"`: {Divisor: 1e3, Words: "k"}, `[$€-407]\ #,##0`: {Divisor: 1,
			Words: "€"},
		`0.0\ \b\p`: {Divisor: 1, Words: "bp"}, ";;;": {Divisor: 1, Invisible: true},
	} {
		if got := displayOf(code); (got == nil) != (want == Display{}) || (got != nil && *got != want) {
			t.Errorf("%s gives %+v, want %+v", code, got, want)
		}
	}
	for code, want := range map[string]Format{"0.0%": Percent, `0.0"%"`: PercentSign, "d mmm yy": Date,
		"0.0m": General, "0_%": General} {
		if got := formatOf(code); got != want {
			t.Errorf("%s is format %d, want %d", code, got, want)
		}
	}
}

func TestAddresses(t *testing.T) {
	for text, want := range map[string]string{"$ab$12": "AB12", "XFD1048576": "XFD1048576", "XFE1": "", "A0": "",
		"1A": ""} {
		if a, ok := ParseAddress(text); ok != (want != "") || (ok && a.String() != want) {
			t.Errorf("%s gives %s", text, a)
		}
	}
}

func TestBothDateSystems(t *testing.T) {
	old, _ := (&Book{Date1904: true}).Day(44560)
	usual, _ := new(Book).Day(46022)
	if !old.Equal(usual) || usual.Format(time.DateOnly) != "2025-12-31" {
		t.Error(old, usual)
	}
}
