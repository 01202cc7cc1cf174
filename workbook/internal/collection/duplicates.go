package collection

import (
	"slices"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

// Duplicates lets each identifier count once: at its latest date, and the first of that date.
type Duplicates struct {
	counted map[folded]sighting
	seen    int
}

type sighting struct {
	position, row int
	file          string
	date          time.Time
}

// Clash is how a record stands to those before it.
type Clash struct {
	// Counted names the return that counts in its place, if one does. Later is true if that has a later date.
	Counted string
	Later   bool
	// Supersedes is the position of the earlier record that no longer counts, or -1.
	Supersedes int
}

// identifies is false for a blank, and for what people type when they have no identifier.
func identifies(identifier string) bool {
	return !slices.Contains([]folded{"", "NONE", "NA", "NIL", "TBC", "TBD", "UNKNOWN", "0", "?", "X"}, fold(identifier))
}

// Add takes every record in turn, and gives it a finding if it clashes.
func (d *Duplicates) Add(r *result.Record) Clash {
	d.seen++
	clash := Clash{Supersedes: -1}
	if r.Result == nil || !identifies(r.Return.Case.Scheme.Identifier) {
		return clash
	}
	if d.counted == nil {
		d.counted = map[folded]sighting{}
	}
	scheme := &r.Return.Case.Scheme
	key, wording := fold(scheme.Identifier), duplicateFund
	other, seen := d.counted[key]
	switch {
	case !seen || scheme.ValuationDate.After(other.date):
		d.counted[key] = sighting{d.seen - 1, r.Row(), r.File, scheme.ValuationDate}
		if !seen {
			return clash
		}
		clash.Supersedes, wording = other.position, supersedesFund
	case scheme.ValuationDate.Before(other.date):
		clash.Counted, clash.Later, wording = Name(other.file, other.row), true, Superseded
	default:
		clash.Counted = Name(other.file, other.row)
	}
	r.Findings = append(r.Findings, finding.New(wording, r.Return.Where(valuation.InIdentifier.Place()),
		say.Text("other", Name(other.file, other.row))).AboutCollection())
	return clash
}

// IsClash reports whether a finding is about a return among others, and so is made again by each collection.
func IsClash(f finding.Located) bool { return f.Scope == finding.OfCollection }
