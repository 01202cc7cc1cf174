package collection

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/watch"
	"sponsorbook/workbook/internal/finding"
)

// fundKey is an identifier, or for a return with none, a name.
type fundKey struct {
	text   folded
	byName bool
}

// keyOf is the zero key if the return names no fund.
func keyOf(e *Filing) fundKey {
	if identifies(e.Identifier) {
		return fundKey{text: fold(e.Identifier)}
	}
	name := fold(e.Name)
	return fundKey{name, name != ""}
}

// identifies is false for a blank, and for what people type when they have no identifier.
func identifies(identifier string) bool {
	return !slices.Contains([]folded{"", "NONE", "NA", "NIL", "TBC", "TBD", "UNKNOWN", "0", "?", "X"}, fold(identifier))
}

// folded is text without its case and spacing.
type folded string

func fold(text string) folded { return folded(strings.ToUpper(strings.Join(strings.Fields(text), ""))) }

// lineage is the returns under one key.
type lineage struct {
	// latest is the position of the one with the latest date so far.
	latest int32
	byName bool
	// shared is true of a name that two rows of a register have at one date. They are separate funds, so the name
	// has no history.
	shared bool
}

// dateKey is a lineage at a date. Rows of one register are never duplicates by name, so the second row of a name
// matches only the second in another file.
type dateKey struct {
	lineage, repeat int32
	day             watch.Day
}

// sightings find the returns that are of one fund, as they come.
type sightings struct {
	byKey    map[fundKey]int32
	lineages []lineage
	// atDate has the position of the return that stands for a fund at a date.
	atDate map[dateKey]int32
	// inFile counts the rows of each name and date in the file that is being read.
	file   string
	inFile map[dateKey]int32
}

// sight files the latest return under its fund. It gives the findings that can be made at once, which a later
// return may overtake.
func (x *Collection) sight(position int32) (said []say.Message) {
	s, e := &x.sightings, x.Filings[position]
	if s.byKey == nil {
		s.byKey, s.atDate = map[fundKey]int32{}, map[dateKey]int32{}
	}
	key := keyOf(e)
	k, known := s.byKey[key]
	if !known {
		k = int32(len(s.lineages))
		s.byKey[key], s.lineages = k, append(s.lineages, lineage{latest: position, byName: key.byName})
	}
	e.lineage = k
	line, date := &s.lineages[k], s.dateKeyOf(e)
	if first, seen := s.atDate[date]; seen {
		return []say.Message{x.settleDuplicate(position, first, date)}
	}
	s.atDate[date] = position
	before := line.latest
	switch other := x.Filings[before]; {
	case !known || line.shared:
	case e.Day < other.Day:
		said = append(said, superseded.With(say.Text("other", other.place())))
		forget(e, line)
	default:
		said = append(said, supersedes.With(say.Text("other", other.place())))
		line.latest = position
		forget(other, line)
	}
	if line.byName && said != nil {
		said = append(said, matchedByName.With(say.Text("others", x.Filings[before].place())))
	}
	return said
}

// forget frees what only a fund's latest return needs. A name may yet turn out to be shared, and so to count.
func forget(e *Filing, line *lineage) {
	if !line.byName {
		e.Detail = &noDetail
	}
}

func (s *sightings) dateKeyOf(e *Filing) dateKey {
	date, line := dateKey{lineage: e.lineage, day: e.Day}, &s.lineages[e.lineage]
	if !line.byName {
		return date
	}
	if e.File != s.file || s.inFile == nil {
		s.file, s.inFile = e.File, map[dateKey]int32{}
	}
	repeat := s.inFile[date]
	s.inFile[date]++
	date.repeat, line.shared = repeat, line.shared || repeat > 0
	return date
}

// settleDuplicate lets the first of a date stand, unless its file looks like a copy of the other's.
func (x *Collection) settleDuplicate(position, first int32, date dateKey) say.Message {
	e, other, line := x.Filings[position], x.Filings[first], &x.sightings.lineages[date.lineage]
	switch {
	case looksLikeCopy(other.File, e.File):
		x.sightings.atDate[date] = position
		if line.latest == first {
			line.latest = position
		}
		other.givesWayTo(position, copyOfFund)
		return countsForCopy.With(say.Text("other", other.place()))
	case looksLikeCopy(e.File, other.File):
		e.givesWayTo(first, copyOfFund)
	case line.byName:
		e.givesWayTo(first, duplicateByName)
	default:
		e.givesWayTo(first, duplicateFund)
	}
	return e.why.With(say.Text("other", other.place()))
}

// IsClash reports whether a finding is about a return among others, and so is made again by each collection.
func IsClash(f finding.Located) bool { return f.Scope == finding.OfCollection }
