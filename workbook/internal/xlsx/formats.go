package xlsx

import (
	"math"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"sponsorbook/workbook/internal/xmlscan"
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

func cellFormats(styles *xmlscan.Element) []Format {
	custom := map[int]Format{}
	for _, e := range styles.Child("numFmts").Items() {
		custom[e.Int("numFmtId")] = formatOf(e.Get("formatCode"))
	}
	var formats []Format
	for _, xf := range styles.Child("cellXfs").Items() {
		id := xf.Int("numFmtId")
		format, defined := custom[id]
		switch {
		case defined:
		case id == 9 || id == 10:
			format = Percent
		case (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58):
			format = Date
		}
		formats = append(formats, format)
	}
	return formats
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

// Day is the date that a serial number stands for in this workbook.
func (b *Book) Day(serial float64) (time.Time, bool) {
	const lastSerial = 2958465 // 31 December 9999
	if !(serial >= 1 && serial <= lastSerial) {
		return time.Time{}, false
	}
	day, err := excelize.ExcelDateToTime(math.Floor(serial+1e-6), b.Date1904)
	return day.Round(24 * time.Hour), err == nil
}

// serial turns the ISO date of a Strict file into the number that Excel would hold.
func (b *Book) serial(iso string) (float64, bool) {
	day, err := time.Parse(time.DateOnly, iso[:min(len(iso), len(time.DateOnly))])
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if b.Date1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	return float64((day.Unix() - epoch.Unix()) / 86400), err == nil
}
