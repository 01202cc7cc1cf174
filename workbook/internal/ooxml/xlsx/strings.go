package xlsx

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// largeStringTable is the size above which the shared strings are searched for
// those wanted instead of being kept: most then belong to the user's own sheets.
const largeStringTable = 4 << 20

// resolveStrings replaces the indices in the listed cells with their text.
func (b *Book) resolveStrings(cells []Cell, shared []int) error {
	if len(shared) == 0 {
		return nil
	}
	if b.stringsPart == "" {
		return Damaged("its shared strings", errors.New("the part is missing"))
	}
	resolve := b.resolveFromMemory
	if b.Size(b.stringsPart) > largeStringTable {
		resolve = b.resolveFromStream
	}
	size, missing, err := resolve(cells, shared)
	switch {
	case size > maxText:
		return ErrTooManyCells
	case err == nil && missing:
		return Damaged(b.stringsPart, errors.New("a cell's text is missing"))
	}
	return err
}

// resolveFromMemory keeps the whole table, for the other sheets. It gives no size, as the table is small.
func (b *Book) resolveFromMemory(cells []Cell, shared []int) (size int, missing bool, err error) {
	if err := b.loadStrings(); err != nil {
		return 0, false, err
	}
	for _, n := range shared {
		index := int(cells[n].Number)
		if index < 0 || index >= len(b.strings) {
			return 0, true, nil
		}
		cells[n].Number = 0
		cells[n].setText(b.strings[index])
	}
	return 0, false, nil
}

// resolveFromStream reads only as far as the last text that is wanted. The size is that of the texts kept.
func (b *Book) resolveFromStream(cells []Cell, shared []int) (size int, missing bool, err error) {
	waiting := map[int][]int{}
	for _, n := range shared {
		index := int(cells[n].Number)
		waiting[index] = append(waiting[index], n)
	}
	err = b.eachString(func(index int, read *runs) bool {
		if waiting[index] != nil {
			text := read.rich()
			for _, n := range waiting[index] {
				cells[n].Number = 0
				cells[n].setText(text)
			}
			size += len(text.shown)
			delete(waiting, index)
		}
		return len(waiting) > 0 && size <= maxText
	})
	return size, len(waiting) > 0, err
}

func (b *Book) loadStrings() error {
	if b.strings != nil {
		return nil
	}
	return b.eachString(func(_ int, text *runs) bool {
		b.strings = append(b.strings, text.rich())
		return true
	})
}

func (b *Book) eachString(more func(index int, text *runs) bool) error {
	return b.Stream(b.stringsPart, func(source io.Reader) error {
		var text runs
		s := xmlscan.FromReader(source)
		for index := 0; s.Next(); {
			if s.Kind == xmlscan.Open && s.Depth == 2 && s.Is("si") {
				text.read(s)
				if !more(index, &text) {
					break
				}
				index++
			}
		}
		return s.Err()
	})
}

// Escape reads an _xHHHH_ code at the start of text, which is how a workbook
// stores a character that XML cannot hold.
func Escape(text string) (code rune, found bool) {
	if len(text) < 7 || text[0] != '_' || text[1] != 'x' || text[6] != '_' {
		return 0, false
	}
	n, err := strconv.ParseUint(text[2:6], 16, 16)
	return rune(n), err == nil
}

func decodeEscapes(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	var out strings.Builder
	for n := 0; n < len(text); n++ {
		code, found := Escape(text[n:])
		if !found {
			out.WriteByte(text[n])
			continue
		}
		n += 6
		if low, paired := Escape(text[n+1:]); paired && utf16.IsSurrogate(code) {
			code, n = utf16.DecodeRune(code, low), n+7
		}
		out.WriteRune(code)
	}
	return out.String()
}
