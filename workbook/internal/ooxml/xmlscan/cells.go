package xmlscan

import "bytes"

// A sheet is nearly all cells of one plain shape, which can be seen to be well formed far sooner than the scanner
// would find it so:
//
//	<c r="B7" s="12" t="str"><f>text</f><v>text</v></c>
//
// The type is optional, and the content is any elements like those, or <is><t>text</t></is>, or none.

// plainCells is the length of the cells of that shape with which data starts.
func plainCells(data []byte) (length int) {
	for {
		n := plainCell(data[length:])
		if n == 0 {
			return length
		}
		length += n
	}
}

// plainCell is the length of the one with which data starts, or 0.
func plainCell(data []byte) int {
	rest, isCell := afterAttribute(data, `<c r="`)
	rest, styled := afterAttribute(rest, ` s="`)
	if !isCell || !styled {
		return 0
	}
	rest, _ = afterAttribute(rest, ` t="`)
	if startsWith(rest, "/>") {
		return len(data) - len(rest) + len("/>")
	}
	if !startsWith(rest, ">") {
		return 0
	}
	rest = rest[1:]
	end := "</c>"
	if startsWith(rest, "<is>") {
		rest, end = rest[len("<is>"):], "</is></c>"
	}
	rest = afterLeaves(rest)
	if !startsWith(rest, end) {
		return 0
	}
	return len(data) - len(rest) + len(end)
}

func startsWith(data []byte, start string) bool {
	return len(data) >= len(start) && string(data[:len(start)]) == start
}

// afterAttribute passes over an opening, a value of letters and digits, and its closing quote. Without all of
// those, it passes over nothing.
func afterAttribute(data []byte, opening string) (rest []byte, found bool) {
	if !startsWith(data, opening) {
		return data, false
	}
	n := len(opening)
	for n < len(data) && !endsName[data[n]] {
		n++
	}
	if n == len(data) || data[n] != '"' {
		return data, false
	}
	return data[n+1:], true
}

// afterLeaves passes over elements like <v>text</v>.
func afterLeaves(data []byte) []byte {
	for len(data) >= len("<v></v>") && data[0] == '<' && data[1] >= 'a' && data[1] <= 'z' && data[2] == '>' {
		end := 3 + bytes.IndexByte(data[3:], '<')
		if end < 3 || end+4 > len(data) || data[end+1] != '/' || data[end+2] != data[1] || data[end+3] != '>' {
			break
		}
		data = data[end+4:]
	}
	return data
}
