package xlsx

import (
	"bytes"
	"math"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"

	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// Format is what a cell's number format says about its number.
type Format uint8

// The formats that matter for reading.
const (
	General Format = iota
	Percent
	// PercentSign shows a % after the number without multiplying it by 100.
	PercentSign
	Date
)

// Display is what a number format does to a figure beyond rounding it.
type Display struct {
	// Divisor is 1,000 for each comma after the digits, as in #,##0.0,, for millions.
	Divisor float64
	// Words are what it adds, such as a unit or a currency.
	Words string
	// Invisible is true of a format that shows nothing.
	Invisible bool
	// Mask is a whole number's format with a NUL for each digit that it pads to, as "PF-"0000 and 000-000 have.
	Mask string
}

// cellStyle is what a style means for reading.
type cellStyle struct {
	format               Format
	display              *Display
	struck               bool
	bracketed, monthOnly bool
}

func cellStyles(styles *Document) []cellStyle {
	custom := map[int]cellStyle{}
	for _, e := range styles.Root.Child("numFmts").Items() {
		code := e.Get("formatCode")
		custom[e.Int("numFmtId")] = cellStyle{format: formatOf(code), display: displayOf(code),
			bracketed: bracketsNegatives(code), monthOnly: formatOf(code) == Date && !showsDay(code)}
	}
	var struck []bool
	for _, font := range styles.Root.Child("fonts").Items() {
		struck = append(struck, isStruck(styles.Data[font.Start:font.End]))
	}
	var all []cellStyle
	for _, xf := range styles.Root.Child("cellXfs").Items() {
		id, font := xf.Int("numFmtId"), xf.Int("fontId")
		style, defined := custom[id]
		switch {
		case defined:
		case id == 9 || id == 10:
			style.format = Percent
		case (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58):
			style.format, style.monthOnly = Date, id == 17
		case id >= 37 && id <= 44:
			style.bracketed = true
		}
		style.struck = font >= 0 && font < len(struck) && struck[font]
		all = append(all, style)
	}
	return all
}

// bracketsNegatives reads the second section, which is for negative numbers.
func bracketsNegatives(code string) bool {
	sections := strings.Split(code, ";")
	return len(sections) > 1 && strings.Contains(strings.ReplaceAll(sections[1], "_(", ""), "(")
}

// literals are the parts of a format that show no part of a date.
var literals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|\\.`)

func showsDay(code string) bool {
	return strings.ContainsAny(literals.ReplaceAllString(code, ""), "dD")
}

func isStruck(font []byte) bool {
	if !bytes.Contains(font, []byte("strike")) {
		return false
	}
	for s := xmlscan.FromBytes(font); s.Next(); {
		if s.Kind == xmlscan.Open && s.Is("strike") {
			return isOn(s.Attributes())
		}
	}
	return false
}

// isOn reads a property that holds unless its value says otherwise.
func isOn(a xmlscan.Attributes) bool { return a.Get("val") == "" || a.Bool("val") }

// displayOf reads the section for positive numbers. It gives nil for a plain
// format, and for one whose conditions choose a scale by the figure's size.
func displayOf(code string) *Display {
	if code != "" && strings.Trim(code, ";") == "" {
		return &Display{Divisor: 1, Invisible: true}
	}
	if strings.Contains(code, "[<") || strings.Contains(code, "[>") || formatOf(code) == Date {
		return nil
	}
	d, digits, whole := Display{Divisor: 1}, false, !strings.Contains(code, "General")
	for code = strings.ReplaceAll(code, "General", "0"); code != "" && code[0] != ';'; {
		first, rest, words := code[0], code[1:], ""
		switch first {
		case '"':
			words, rest, _ = strings.Cut(rest, `"`)
		case '[':
			words, rest, _ = strings.Cut(rest, "]")
			currency, isCurrency := strings.CutPrefix(words, "$") // as in [$€-407]
			words = ""
			if isCurrency {
				words, _, _ = strings.Cut(currency, "-")
			}
		case '_', '*': // padding by the width of the next character
			_, size := utf8.DecodeRuneInString(rest)
			rest = rest[size:]
		case '0', '#', '?':
			digits, d.Divisor, d.Mask = true, 1, d.Mask+"\x00"
			whole = whole && first == '0'
		case '@':
			d.Mask += "\x00"
		case ',':
			whole = false
			if digits {
				d.Divisor *= 1000
			}
		case '\\':
			_, size := utf8.DecodeRuneInString(rest)
			words, rest = rest[:size], rest[size:]
		case '.', '%':
			whole = false
		default:
			words = code[:1]
		}
		d.Words, d.Mask, code = d.Words+words, d.Mask+words, rest
	}
	if !whole || len(d.Mask) < 2 || !strings.Contains(d.Mask, "\x00") {
		d.Mask = ""
	}
	d.Words = strings.Trim(d.Words, " ()+-,.%")
	if d == (Display{Divisor: 1}) {
		return nil
	}
	return &d
}

// formatOf looks past quoted text, escaped characters and bracketed codes.
func formatOf(code string) Format {
	format, digits := General, false
	for n := 0; n < len(code) && code[n] != ';'; n++ {
		switch code[n] {
		case '"':
			n += 1 + strings.IndexByte(code[n+1:], '"')
		case '[':
			n += 1 + strings.IndexByte(code[n+1:], ']')
		case '\\', '_', '*':
			n++
		case '%':
			return Percent
		case '0', '#', '?':
			digits = true
		case 'd', 'm', 'y', 'h', 'D', 'M', 'Y', 'H':
			format = Date
		}
	}
	if digits && strings.Contains(code, "%") && !strings.Contains(code, "_%") {
		return PercentSign
	}
	if digits { // as in 0.0m, where the letter is a unit
		return General
	}
	return format
}

// epoch is the day with the serial number 0.
func (b *Book) epoch() time.Time {
	if b.Date1904 {
		return time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
}

// Day is the date that a serial number stands for in this workbook.
func (b *Book) Day(serial float64) (time.Time, bool) {
	const lastSerial = 2958465 // 31 December 9999
	if !(serial >= 1 && serial <= lastSerial) {
		return time.Time{}, false
	}
	whole, part := math.Modf(serial + 1e-6)
	day := b.epoch().AddDate(0, 0, int(whole))
	// Scripts that apply an old time zone store a date some seconds early. 23:59:00,
	// 23:59:59 and the last moments of a month mean the end of that day instead.
	next, early := day.AddDate(0, 0, 1), math.Round((1-part)*86400)
	if early > 1 && early < 60 && next.Day() != 1 {
		return next, true
	}
	return day, true
}

// serial turns the ISO date of a Strict file into the number that Excel would hold.
func (b *Book) serial(iso string) (float64, bool) {
	day, err := time.Parse(time.DateOnly, iso[:min(len(iso), len(time.DateOnly))])
	return b.Serial(day), err == nil
}

// Serial is the number that stands for a day in this workbook.
func (b *Book) Serial(day time.Time) float64 { return float64((day.Unix() - b.epoch().Unix()) / 86400) }

// FormatOf is how a cell with this style shows a number.
func (b *Book) FormatOf(style int) Format {
	if style < 0 || style >= len(b.styles) {
		return General
	}
	return b.styles[style].format
}
