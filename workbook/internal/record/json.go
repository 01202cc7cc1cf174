package record

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// JSON is the record as one object on one line. A block that does not apply is left out.
func (r *Record) JSON() []byte {
	out := appendString([]byte(`{"file":`), r.File)
	out = append(out, `,"status":"`+r.Status()+`","findings":[`...)
	for k, f := range r.Findings {
		if k > 0 {
			out = append(out, ',')
		}
		out = appendString(append(out, `{"severity":"`+string(f.Severity)+`","sheet":`...), f.Sheet)
		out = append(appendString(append(out, `,"cell":"`+f.Address.String()+`","message":`...), f.Message), '}')
	}
	out = append(out, ']')
	if r.Output != "" {
		out = strconv.AppendBool(append(appendString(append(out, `,"output":`...), r.Output), `,"written":`...), r.Written)
	}
	var open []string
	for _, f := range r.fields() {
		if f.kind == absent {
			continue
		}
		path, shared := strings.Split(f.key, "."), 0
		for shared < len(open) && shared < len(path)-1 && open[shared] == path[shared] {
			shared++
		}
		out = append(out, strings.Repeat("}", len(open)-shared)+`,"`+strings.Join(path[shared:], `":{"`)+`":`...)
		switch open = path[:len(path)-1]; f.kind {
		case number:
			out = appendNumber(out, f.number)
		case text:
			out = appendString(out, f.text)
		default:
			out = append(out, "null"...)
		}
	}
	return append(out, strings.Repeat("}", len(open)+1)...)
}

func appendNumber(to []byte, x float64) []byte {
	if size := math.Abs(x); size == 0 {
		return append(to, '0')
	} else if size < 1e-6 || size >= 1e21 {
		return strconv.AppendFloat(to, x, 'e', -1, 64)
	}
	return strconv.AppendFloat(to, x, 'f', -1, 64)
}

// appendString also escapes the control characters that JSON allows, since the line may go to a terminal.
func appendString(to []byte, s string) []byte {
	quoted, _ := json.Marshal(s) // a string always marshals
	for _, r := range string(quoted) {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			to = append(to, `\u`+strconv.FormatInt(0x10000+int64(r), 16)[1:]...)
		} else {
			to = append(to, string(r)...)
		}
	}
	return to
}
