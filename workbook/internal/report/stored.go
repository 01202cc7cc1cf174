package report

import (
	"errors"
	"math"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Stored compares the results already in a workbook with a fresh report.
type Stored struct {
	host  *graft.Host
	grids []*xlsx.Grid
	// damage is the first of our sheets that could not be read.
	damage *finding.Located
}

// NewStored reads nothing until it is asked.
func NewStored(host *graft.Host) *Stored { return &Stored{host: host} }

// grid reads a stored sheet once. One that is missing or damaged is empty.
func (s *Stored) grid(name string) *xlsx.Grid {
	if k := slices.IndexFunc(s.grids, func(g *xlsx.Grid) bool { return g.Name == name }); k >= 0 {
		return s.grids[k]
	}
	g := &xlsx.Grid{Name: name}
	if k := slices.IndexFunc(s.host.Sheets, func(old xlsx.Sheet) bool { return old.Name == name }); k >= 0 {
		read, err := s.host.Grid(s.host.Sheets[k], xlsx.MaxRow)
		if err == nil {
			g = read
		} else if s.damage == nil && !errors.Is(err, xlsx.ErrTooManyCells) {
			s.damage = new(finding.New(storedDamaged, finding.Location{Sheet: name}))
		}
	}
	s.grids = append(s.grids, g)
	return g
}

func (s *Stored) same(cell sheet.Ref) bool {
	return s.grid(cell.Sheet).At(cell.First).Text == cell.Cell().Text
}

// Release is the version of the program that wrote the stored results, if there are any.
func (s *Stored) Release() string {
	audit, found := s.host.Ours(auditInputs)
	if !found {
		return ""
	}
	g := s.grid(audit.Name)
	k := slices.IndexFunc(g.Cells, func(c xlsx.Cell) bool { return c.Column == 1 && c.Text == "Program" })
	if k < 0 {
		return ""
	}
	return strings.TrimPrefix(g.Beside(g.Cells[k].Address).Text, "sponsorbook ")
}

// SameRun reports whether the stored results came from the report's inputs and program.
func (s *Stored) SameRun(r *Report) bool { return s.same(r.fingerprint) && s.same(r.version) }

// Flags lists the command-line flags under which the stored results were made.
func (s *Stored) Flags(r *Report) (flags []string) {
	audit := s.grid(r.fingerprint.Sheet)
	for _, c := range audit.Cells {
		if c.Column == sourceColumn && strings.HasPrefix(c.Text, "--") {
			flags = append(flags, c.Text)
		}
	}
	slices.Sort(flags)
	return slices.Compact(flags)
}

// Difference says where the stored results are not the report's, if anywhere. The
// size of the amounts sets what counts as rounding.
func (s *Stored) Difference(r *Report, size float64) *finding.Located {
	for _, title := range titles {
		if ours, has := s.host.Ours(title); has {
			s.grid(ours.Name)
		}
	}
	switch {
	case s.damage != nil:
		return s.damage
	case s.SameRun(r):
		return s.edits(r, size)
	}
	// From another run, only the named figures can be found for sure.
	flags, release := s.Flags(r), s.Release()
	for _, n := range r.Names {
		at, found := s.named(n.Name)
		stored, fresh, differs := s.compare(at, new(n.Cell.Cell()), size)
		switch {
		case !found || !differs:
		case !s.same(r.version) && release != "":
			return new(finding.New(storedOld, at, say.Text("release", release), stored, fresh))
		case len(flags) > 0:
			return new(finding.New(storedFlagged, at, stored, fresh, say.Text("flags", strings.Join(flags, ", ")),
				say.Text("sheet", r.fingerprint.Sheet)))
		default:
			return new(finding.New(storedStale, at, stored, fresh))
		}
	}
	if len(flags) == 0 && s.same(r.version) {
		return new(finding.New(fingerprintStale, locationOf(r.fingerprint)))
	}
	return nil
}

func locationOf(cell sheet.Ref) finding.Location {
	return finding.Location{Sheet: cell.Sheet, Address: cell.First}
}

// named is where one of our names points in the workbook as it stands.
func (s *Stored) named(name string) (at finding.Location, found bool) {
	for _, e := range s.host.Workbook.Root.Child("definedNames").Items() {
		if strings.EqualFold(e.Get("name"), name) && e.Get("localSheetId") == "" {
			title, cell, _ := strings.Cut(e.Text(s.host.Workbook.Data), "!")
			at.Sheet = strings.Trim(title, "'")
			at.Address, found = xlsx.ParseAddress(cell)
		}
	}
	return at, found
}

// compare is false for text, and for a difference that is only rounding.
func (s *Stored) compare(at finding.Location, cell *sheet.Cell, size float64) (stored, fresh say.Arg, differs bool) {
	g := s.grid(at.Sheet)
	old := g.At(at.Address)
	if cell.Kind != xlsx.Number || old.Kind == xlsx.Uncalculated || len(g.Cells) == 0 ||
		(old.Kind == xlsx.Number && math.Abs(old.Number-cell.Number) <= 1e-7*math.Abs(cell.Number)+1e-12*max(1, size)) {
		return stored, fresh, false
	}
	stored = say.Named("stored", noFigure.With())
	if old.Kind == xlsx.Number {
		stored = say.Number("stored", say.Significant(old.Number, 8))
	}
	return stored, say.Number("fresh", say.Significant(cell.Number, 8)), true
}

// edits compares every figure with the same run's.
func (s *Stored) edits(r *Report, size float64) (first *finding.Located) {
	for _, written := range r.Sheets {
		// The rows of these depend on how the inputs were typed, and they hold no results of their own.
		if slices.ContainsFunc([]string{checks, auditChanges, trusteeSummary},
			func(title string) bool { return written.Name == s.host.NameFor(title) }) {
			continue
		}
		written.Each(func(cell xlsx.Address, c *sheet.Cell) {
			at := finding.Location{Sheet: written.Name, Address: cell}
			if stored, fresh, differs := s.compare(at, c, size); differs && first == nil {
				first = new(finding.New(storedEdited, at, stored, fresh))
			}
		})
	}
	if first == nil && len(s.grid(r.answer.Sheet).Cells) > 0 && !s.same(r.answer) {
		return new(finding.New(sentenceEdited, locationOf(r.answer)))
	}
	// The summary's lead stands below any cautions, so its row may differ.
	if cells := s.grid(r.lead.Sheet).Cells; first == nil && len(cells) > 0 && s.same(r.language) &&
		!slices.ContainsFunc(cells, func(c xlsx.Cell) bool { return c.Text == r.lead.Cell().Text }) {
		return new(finding.New(sentenceEdited, locationOf(r.lead)))
	}
	return first
}
