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
	waiting := map[int][]int{}
	for _, n := range shared {
		index := int(cells[n].Number)
		waiting[index] = append(waiting[index], n)
	}
	size := 0
	give := func(index int, text richText) {
		for _, n := range waiting[index] {
			cells[n].Number = 0
			cells[n].setText(text)
		}
		size += len(text.shown)
		delete(waiting, index)
	}
	var err error
	if b.Size(b.stringsPart) > largeStringTable {
		err = b.eachString(func(index int, text *runs) bool {
			if waiting[index] != nil {
				give(index, text.rich())
			}
			return len(waiting) > 0 && size <= maxText
		})
	} else if err = b.loadStrings(); err == nil {
		for index := range waiting {
			if index >= 0 && index < len(b.strings) {
				give(index, b.strings[index])
			}
		}
	}
	if size > maxText {
		return ErrTooManyCells
	}
	if err == nil && len(waiting) > 0 {
		return Damaged(b.stringsPart, errors.New("a cell's text is missing"))
	}
	return err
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
