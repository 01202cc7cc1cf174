package xmlscan

import (
	"bytes"
	"encoding/binary"
	"unicode/utf8"
)

// Check returns an error unless data is a well-formed UTF-8 document.
func Check(data []byte) error {
	if hasControls(data) || !utf8.Valid(data) {
		return errMalformed
	}
	// A stray ampersand is allowed in a comment or CDATA, so only then is each token looked at.
	strays := !referencesResolve(data)
	s := FromBytes(data)
	for s.Next() {
		if strays && (s.Kind == Open || (s.Kind == Text && !s.cdata)) && !referencesResolve(s.body) {
			return errMalformed
		}
		if !strays && !s.empty && len(s.ends) > 0 {
			s.End += plainCells(data[s.End:])
		}
	}
	return s.Err()
}

func hasControls(data []byte) bool {
	const ones = 0x0101010101010101
	for len(data) > 0 {
		// Pass eight bytes at once when none is below a space.
		if len(data) >= 8 {
			if word := binary.LittleEndian.Uint64(data); (word-' '*ones)&^word&(0x80*ones) == 0 {
				data = data[8:]
				continue
			}
		}
		if c := data[0]; c < ' ' && c != '\n' && c != '\r' && c != '\t' {
			return true
		}
		data = data[1:]
	}
	return false
}

func referencesResolve(text []byte) bool {
	for {
		n := bytes.IndexByte(text, '&')
		if n < 0 {
			return true
		}
		if _, length := reference(text[n:]); length == 0 {
			return false
		}
		text = text[n+1:]
	}
}
