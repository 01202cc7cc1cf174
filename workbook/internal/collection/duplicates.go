package collection

import (
	"cmp"
	"slices"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

// Duplicates lets each fund count once: at its latest date, and the first of that date that is no copy.
type Duplicates struct {
	counted map[fundKey]sighting
	seen    int
	// inFile counts the rows of each name and date in the file that is being read.
	file   string
	inFile map[fundKey]int
}

// fundKey is an identifier. A fund with none goes by its name and date. Rows of one register are never such
// duplicates, so the second row of a name matches only the second in another file.
type fundKey struct {
	identifier, name folded
	day              int64
	repeat           int
}

func (d *Duplicates) keyOf(r *result.Record) fundKey {
	scheme := &r.Return.Case.Scheme
	if identifies(scheme.Identifier) {
		return fundKey{identifier: fold(scheme.Identifier)}
	}
	if r.File != d.file || d.inFile == nil {
		d.file, d.inFile = r.File, map[fundKey]int{}
	}
	key := fundKey{name: fold(scheme.Name), day: scheme.ValuationDate.Unix()}
	d.inFile[key]++
	key.repeat = d.inFile[key]
	return key
}

type sighting struct {
	position, row int
	file          string
	date          time.Time
}

// Clash is how a record stands to those before it.
type Clash struct {
	// Counted names the return that counts in its place, if one does.
	Counted string
	// Supersedes is the position of the earlier record that no longer counts, or -1.
	Supersedes int
	// Why is the finding on whichever of the two gives way. It takes the other's name.
	Why *say.Wording
}

// identifies is false for a blank, and for what people type when they have no identifier.
func identifies(identifier string) bool {
	return !slices.Contains([]folded{"", "NONE", "NA", "NIL", "TBC", "TBD", "UNKNOWN", "0", "?", "X"}, fold(identifier))
}

// Add takes every record in turn, and gives it a finding if it clashes.
func (d *Duplicates) Add(r *result.Record) Clash {
	d.seen++
	clash := Clash{Supersedes: -1}
	if r.Result == nil {
		return clash
	}
	if d.counted == nil {
		d.counted = map[fundKey]sighting{}
	}
	key, date := d.keyOf(r), r.Return.Case.Scheme.ValuationDate
	other, seen := d.counted[key]
	var takesOver *say.Wording
	switch {
	case !seen:
	case date.After(other.date):
		clash.Why, takesOver = Superseded, supersedesFund
	case date.Before(other.date):
		clash.Why = Superseded
	case looksLikeCopy(other.file, r.File):
		clash.Why, takesOver = copyOfFund, countsForCopy
	case looksLikeCopy(r.File, other.file):
		clash.Why = copyOfFund
	case key.identifier == "":
		clash.Why = duplicateByName
	default:
		clash.Why = duplicateFund
	}
	if !seen || takesOver != nil {
		d.counted[key] = sighting{d.seen - 1, r.Row(), r.File, date}
	}
	if !seen {
		return clash
	}
	name, at := Name(other.file, other.row), valuation.InIdentifier
	if takesOver != nil {
		clash.Supersedes = other.position
	} else {
		clash.Counted = name
	}
	if key.identifier == "" {
		at = valuation.InIORPName
	}
	r.Findings = append(r.Findings, finding.New(cmp.Or(takesOver, clash.Why), r.Return.Where(at.Place()),
		say.Text("other", name)).AboutCollection())
	return clash
}

// IsClash reports whether a finding is about a return among others, and so is made again by each collection.
func IsClash(f finding.Located) bool { return f.Scope == finding.OfCollection }
