package say

import (
	"fmt"
	"strconv"
	"strings"
)

// Translation is a wording and its translation.
type Translation struct {
	Context Context
	English string
	// Forms are the singular and any plural. They are empty until it is translated.
	Forms []string
}

// ParseCatalogue reads a gettext PO file. It leaves out the header, and the entries that are marked fuzzy.
func ParseCatalogue(text string) (entries []Translation, err error) {
	entries = make([]Translation, 0, strings.Count(text, "\nmsgid "))
	var e Translation
	var fuzzy, started bool
	// open is the text that a line in quotes goes on with.
	var open *string
	finish := func() {
		if e.English != "" && !fuzzy {
			entries = append(entries, e)
		}
		e, fuzzy, started, open = Translation{}, false, false, nil
	}
	for n, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		keyword, quoted, _ := strings.Cut(line, " ")
		isTranslation := strings.HasPrefix(keyword, "msgstr")
		if started && !isTranslation && !strings.HasPrefix(line, `"`) {
			finish()
		}
		switch {
		case line == "" || line[0] == '#':
			fuzzy = fuzzy || (keyword == "#," && strings.Contains(quoted, "fuzzy"))
			continue
		case line[0] == '"':
			quoted = line
		case keyword == "msgctxt":
			open = (*string)(&e.Context)
		case keyword == "msgid":
			open = &e.English
		case isTranslation:
			e.Forms, started = append(e.Forms, ""), true
			open = &e.Forms[len(e.Forms)-1]
		default: // the English plural, which the code has too
			open = new(string)
		}
		part, err := unquote(quoted)
		if err != nil || open == nil {
			return entries, fmt.Errorf("line %d is not part of an entry", n+1)
		}
		*open += part
	}
	finish()
	return entries, nil
}

// unquote is quick for a text with no escapes, since every catalogue is read at each start.
func unquote(quoted string) (string, error) {
	last := len(quoted) - 1
	if last > 0 && quoted[0] == '"' && strings.IndexByte(quoted[1:], '"') == last-1 && !strings.Contains(quoted, `\`) {
		return quoted[1:last], nil
	}
	return strconv.Unquote(quoted)
}
