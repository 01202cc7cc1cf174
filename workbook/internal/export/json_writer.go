package export

import (
	"cmp"
	"encoding/json"
	"strconv"
)

// jsonWriter writes JSON a value at a time, since the keys come from a table and not from a struct. It puts in the
// commas, and leaves the spelling of each value to encoding/json.
type jsonWriter struct {
	text []byte
	// afterValue is true if a comma must come before the next key or value.
	afterValue bool
	// err is the first value that could not be written, which is a number that is not finite.
	err error
}

func (w *jsonWriter) comma() {
	if w.afterValue {
		w.text = append(w.text, ',')
	}
	w.afterValue = false
}

func (w *jsonWriter) open(bracket byte) {
	w.comma()
	w.text = append(w.text, bracket)
}

func (w *jsonWriter) close(bracket byte) {
	w.text = append(w.text, bracket)
	w.afterValue = true
}

// key takes a name that needs no escaping.
func (w *jsonWriter) key(name string) *jsonWriter {
	w.comma()
	w.text = append(append(append(w.text, '"'), name...), `":`...)
	return w
}

func (w *jsonWriter) encoded(value []byte, err error) {
	w.comma()
	w.text = append(w.text, value...)
	w.afterValue = true
	w.err = cmp.Or(w.err, err)
}

func (w *jsonWriter) string(s string)  { w.encoded(json.Marshal(s)) }
func (w *jsonWriter) number(x float64) { w.encoded(json.Marshal(x)) }
func (w *jsonWriter) boolean(b bool)   { w.encoded(strconv.AppendBool(nil, b), nil) }
func (w *jsonWriter) null()            { w.encoded([]byte("null"), nil) }
