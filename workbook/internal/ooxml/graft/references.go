package graft

import (
	"bytes"
	"io"
	"path"
	"slices"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Wanted lists our sheets that are not among the titles to be written, but that
// the user's formulas, names, charts or pivots point at. Removing one would
// break those, so the caller should write a stand-in.
func (h *Host) Wanted(titles []string) ([]xlsx.Sheet, error) {
	var wanted []xlsx.Sheet
	for k, s := range h.Sheets {
		if title := h.ours[k]; title == "" || (slices.Contains(titles, title) && h.NameFor(title) == s.Name) {
			continue
		}
		found, err := h.mentions(spellings(s.Name))
		if err != nil {
			return nil, err
		}
		if found {
			wanted = append(wanted, s)
		}
	}
	return wanted, nil
}

// spellings are the ways in which a part refers to a sheet of ours, in lower case.
func spellings(name string) []string {
	name = strings.ToLower(name)
	return []string{name + "!", name + "'!", name + "&apos;!", name + "&#39;!", `sheet="` + name + `"`}
}

// mentions reports whether any of the user's own parts holds one of the texts.
func (h *Host) mentions(texts []string) (bool, error) {
	for _, name := range h.Workbook.Root.Child("definedNames").Items() {
		if !h.ownsName(name) && containsAny(bytes.ToLower(h.Workbook.Data[name.ContentStart:name.ContentEnd]), texts) {
			return true, nil
		}
	}
	ours, err := h.ownedParts()
	if err != nil {
		return false, err
	}
	found := false
	for _, f := range h.Archive.File {
		key := xlsx.Key(f.Name)
		folder := path.Base(path.Dir(string(key)))
		if ours[key] || path.Ext(string(key)) != ".xml" ||
			!slices.Contains([]string{"worksheets", "charts", "drawings", "pivotcache", "tables"}, folder) {
			continue
		}
		err := h.Stream(f.Name, func(r io.Reader) (err error) {
			found, err = search(r, texts)
			return err
		})
		if err != nil || found {
			return found, err
		}
	}
	return false, nil
}

func containsAny(data []byte, texts []string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return bytes.Contains(data, []byte(text)) })
}

// search looks through a stream of any size, ignoring case.
func search(r io.Reader, texts []string) (bool, error) {
	const overlap = 64 // longer than any text, so that none is missed at a join
	window := make([]byte, 32<<10)
	for {
		n, err := r.Read(window[overlap:])
		for k, c := range window[overlap : overlap+n] {
			if c >= 'A' && c <= 'Z' {
				window[overlap+k] = c + 'a' - 'A'
			}
		}
		if containsAny(window[:overlap+n], texts) {
			return true, nil
		}
		if err == io.EOF {
			return false, nil
		} else if err != nil {
			return false, err
		}
		copy(window, window[n:n+overlap])
	}
}
