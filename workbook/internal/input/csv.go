package input

import (
	"bytes"
	"encoding/csv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"sponsorbook/templates"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// OpenCSV reads a register from text, as spreadsheets save it. It gives nil if
// there is no register's header near the top.
func OpenCSV(data []byte, a *Assumptions) *Register {
	text := decode(data)
	separator, found := separatorOf(text)
	if !found {
		return nil
	}
	r := newReader(new(xlsx.Book))
	cells, fault := csvCells(text, separator, registerRoom)
	if fault != nil {
		return &Register{Findings: []Finding{*fault}}
	}
	t := findTable(csvSheet(cells), registerHeadings)
	t.strict = true
	return r.register(t, a)
}

// IsRegisterCSV reports whether a text starts as a register does.
func IsRegisterCSV(start []byte) bool {
	_, found := separatorOf(decode(start))
	return found
}

func csvSheet(cells []xlsx.Cell) *inputSheet {
	grid := xlsx.GridOf(templates.RegisterSheet, cells)
	return &inputSheet{Grid: grid, whole: grid}
}

// decode takes UTF-16 or UTF-8, with or without a byte-order mark, and else Windows-1252.
func decode(data []byte) []byte {
	start := data[:min(len(data), 256)]
	var from encoding.Encoding
	// In UTF-16, every other byte of a heading is zero.
	wide := bytes.Count(start, []byte{0}) > len(start)/16
	switch {
	case wide && bytes.IndexByte(start, 0)%2 == 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case wide:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case !utf8.Valid(data):
		data = fromWindows(data)
	}
	if from != nil {
		data, _ = from.NewDecoder().Bytes(data) // what cannot be decoded is replaced
	}
	if !bytes.Contains(data, []byte("\n")) { // as old Macs end their lines
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	}
	return bytes.TrimPrefix(data, []byte("\ufeff"))
}

// fromWindows decodes Windows-1252. A file that is mostly UTF-8, as after a paste, has only its stray bytes decoded.
func fromWindows(data []byte) []byte {
	var mixed, windows []byte
	lead := 0 // of sound UTF-8 letters over stray bytes
	for len(data) > 0 {
		letter, size := utf8.DecodeRune(data)
		if size > 1 {
			lead++
		} else if letter == utf8.RuneError {
			letter, lead = charmap.Windows1252.DecodeByte(data[0]), lead-1
		}
		mixed = utf8.AppendRune(mixed, letter)
		for _, b := range data[:size] {
			windows = utf8.AppendRune(windows, charmap.Windows1252.DecodeByte(b))
		}
		data = data[size:]
	}
	if lead > 0 {
		return mixed
	}
	return windows
}

// separatorOf is the one that gives the first lines a register's header.
func separatorOf(text []byte) (separator rune, found bool) {
	for _, separator := range ",;\t|" {
		cells, _ := csvCells(text[:min(len(text), 64<<10)], separator, xlsx.Room{Rows: 50, Cells: xlsx.MaxCells})
		if findTable(csvSheet(cells), registerHeadings) != nil {
			return separator, true
		}
	}
	return 0, false
}

// csvCells gives each field the number of the line on which its record starts.
func csvCells(text []byte, separator rune, room xlsx.Room) ([]xlsx.Cell, *Finding) {
	records := csv.NewReader(bytes.NewReader(text))
	records.Comma, records.FieldsPerRecord, records.LazyQuotes, records.ReuseRecord = separator, -1, true, true
	records.TrimLeadingSpace = separator != '\t'
	fields := bytes.Count(text, []byte(string(separator))) + bytes.Count(text, []byte("\n")) + 1
	cells := make([]xlsx.Cell, 0, min(fields, len(text)/3, room.Cells))
	for rows := 0; ; {
		record, err := records.Read()
		if err != nil { // with lazy quotes, only the end of the text
			return cells, nil
		}
		line, _ := records.FieldPos(0)
		before := len(cells)
		for k, field := range record {
			at := Location{templates.RegisterSheet, xlsx.Address{Row: line, Column: k + 1}}
			if strings.Contains(field, "\n") && strings.Count(field, string(separator)) > 3 && len(field) > 40 {
				return cells, new(NewFinding(unclosedQuote, at))
			}
			if strings.TrimSpace(field) != "" && k < xlsx.MaxColumn {
				cells = append(cells, xlsx.Cell{Address: at.Address, Kind: xlsx.Text, Text: field})
			}
		}
		if len(cells) > before {
			rows++
		}
		if rows > room.Rows || len(cells) > room.Cells {
			return cells, new(NewFinding(registerTooLarge, Location{Sheet: templates.RegisterSheet}))
		}
	}
}
