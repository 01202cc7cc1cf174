package meaning

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

func TestNumbersWithOneReading(t *testing.T) {
	for _, test := range []struct {
		want  float64
		texts string
	}{
		{1234567.5, "1,234,567.5|1.234.567,5|1 234 567,5|1\u202f234\u00a0567.50|1'234'567.5|1’234’567,5|12,34," +
			"567.5|1.2345675E+6|\u200e1234567,5|１２３４５６７.５"},
		{1260, "1260|'1260|1 260|1.260,-|CHF 1'260.–|€1260|1260 EUR|1260 kr.|Fr. 1260|+1260|1260.|1 260,000|1260," +
			"000|1260 p.a.|zł 1260"},
		{-260, "-260|−260|– 260|260-|(260)|(€ 260)|€ (260)|-€260|€-260|£260.00-"},
		{0.125, "0,125|0.125|,125|.125|0,1250"},
	} {
		for text := range strings.SplitSeq(test.texts, "|") {
			if n, ok := parseNumber(text); !ok || n.ambiguous() || n.read(0) != test.want {
				t.Errorf("%q: %+v, want %g", text, n, test.want)
			}
		}
	}
}

func TestNumbersWithTwoReadings(t *testing.T) {
	for _, text := range []string{"1,260", "1.260", "(999.999)", "€ 12,500"} {
		if n, ok := parseNumber(text); !ok || !n.ambiguous() || n.shows() != 0 {
			t.Errorf("%q: %+v", text, n)
		}
	}
}

func TestTextThatIsNoNumber(t *testing.T) {
	for text := range strings.SplitSeq("|-|NaN|inf|0x10|1_000|1,2,3|12 34|1,234.567,"+
		"8|1.23.456|260²|5-10|1/2|--5|(-5)|(5|<5|~5|about 5|5 apples|1e999|Fr.5|k5|5*|31.12.2025|1 234,567 8", "|") {
		if n, ok := parseNumber(text); ok {
			t.Errorf("%q is read as %+v", text, n)
		}
	}
}

func TestDates(t *testing.T) {
	want := time.Date(2025, 3, 31, 0, 0, 0, 0, time.UTC)
	for text := range strings.SplitSeq("2025-03-31|2025-03-31T00:00:00Z|2025-03-31 23:59|2025/3/31|2025. 03. "+
		"31.|20250331|31.03.2025|31. 3. 25|31/03/2025|3/31/2025|31-03-2025|"+
		"31 March 2025|March 31st, 2025|Monday, 31 Mar 2025|31-Mar-25|31.III.2025|2025年3月31日|31. März 2025|31 maart "+
		"2025|le 31 mars 2025|31 de marzo de 2025|31 MARCH 2025\u00a0", "|") {
		if got, fault := parseDate(text, 0); !got.Equal(want) {
			t.Errorf("%q: %v %s", text, got, fault)
		}
	}
	for text := range strings.SplitSeq("|2025|March 2025|31.02.2025|12.31.2025|01/02/2025|1-2-25|25-12-31|30. "+
		"listopada 2025.|1 jui 2025|end of 2025|31 March April 2025|1.2.3.4", "|") {
		if got, fault := parseDate(text, 0); fault.IsZero() {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

func TestRatings(t *testing.T) {
	for _, pair := range []string{"AAA=AAA", "aa-=AA", "A1=A", "Baa3=BBB", "BBB (high)=BBB", "Ba1=BB", "B+=B",
		"Caa2=CCC", "CC=CCC", "C=CCC", "NR=", "not rated="} {
		text, want, _ := strings.Cut(pair, "=")
		if got, fault := parseRating(text); got != want || !fault.IsZero() {
			t.Errorf("%q: %q %s", text, got, fault)
		}
	}
	for _, text := range []string{"D", "sd", "AAAA", "BBB/BB", "good"} {
		if got, fault := parseRating(text); fault.IsZero() {
			t.Errorf("%q is read as %q", text, got)
		}
	}
}

func TestUnitsInLabels(t *testing.T) {
	for _, test := range []struct {
		label string
		want  Unit
	}{
		{"Net assets (£bn)", Unit{Scale: valuation.Billions, Currency: "GBP"}},
		{"Net assets [TEUR]", Unit{Scale: valuation.Thousands, Currency: "EUR"}},
		{"Net assets in Mio. €", Unit{Scale: valuation.Millions, Currency: "EUR"}},
		{"Net assets (000s)", Unit{Scale: valuation.Thousands}},
		{"Net assets (b)", Unit{}}, {"Net assets (all members)", Unit{}}, {"Discount rate*, %", Unit{Per: 100}},
	} {
		if _, got, found := LabelsOf(schema.Inputs).Find(test.label); !found || got != test.want {
			t.Errorf("%q: %+v", test.label, got)
		}
	}
}

// Whatever is accepted must hold the digits that were typed, and nothing else.
func FuzzNumber(f *testing.F) {
	for _, seed := range []string{"1,260", "(€ 1.234,50)", "2,8 %", "1'000.-", "1e5", "-.5", "12,34,567", "5 m"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, ok := parseNumber(text)
		if !ok {
			return
		}
		significant := func(s string) string {
			return strings.Trim(strings.Map(func(r rune) rune {
				if r < '0' || r > '9' {
					return -1
				}
				return r
			}, s), "0")
		}
		for _, mark := range []DecimalMarks{Point, comma} {
			x, typed := n.read(mark), significant(Tidy(text))
			exact := len(typed) <= 15 && len(text) < 200 && !strings.ContainsAny(Tidy(text), "eE")
			if math.IsNaN(x) || math.IsInf(x, 0) ||
				(exact && significant(strconv.FormatFloat(x, 'f', -1, 64)) != typed) {
				t.Fatalf("%q is read as %g", text, x)
			}
		}
	})
}

func FuzzDate(f *testing.F) {
	for _, seed := range []string{"2025-12-31", "31.12.25", "1er janv. 2026", "12/31/2025 1:00 pm", "20251231",
		"31 Dec"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		day, fault := parseDate(text, 0)
		if !fault.IsZero() {
			return
		}
		if again, fault := parseDate(day.Format(time.DateOnly), 0); !fault.IsZero() || !again.Equal(day) ||
			!strings.Contains(Tidy(text), strconv.Itoa(day.Day())) {
			t.Fatalf("%q is read as %v", text, day)
		}
	})
}

func TestDistance(t *testing.T) {
	if got := []int{Distance("kitten", "sitting"), Distance("xxab", "ab"), Distance("abc", "")}; !slices.Equal(got,
		[]int{3, 2, 3}) {
		t.Error(got)
	}
}
