package report

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/graft"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/sheet"
	"sponsorbook/workbook/internal/xlsx"
)

// Stored compares the results already in a workbook with a fresh report.
type Stored struct {
	host  *graft.Host
	grids []*xlsx.Grid
	// damage is the first of our sheets that could not be read.
	damage *input.Finding
}

// NewStored reads nothing until it is asked.
func NewStored(host *graft.Host) *Stored { return &Stored{host: host} }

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
			s.damage = &input.Finding{Severity: valuation.Warning, Location: input.Location{Sheet: name},
				Message: "This sheet of stored results is damaged, and Excel may refuse the workbook. Run sponsorbook again to rewrite it."}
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
func (s *Stored) Difference(r *Report, size float64) (finding input.Finding, found bool) {
	for _, title := range titles {
		if ours, has := s.host.Ours(title); has {
			s.grid(ours.Name)
		}
	}
	if s.damage != nil {
		return *s.damage, true
	}
	report := func(cell sheet.Ref, message string) {
		found, finding = true, input.Finding{
			Severity: valuation.Warning, Location: input.Location{Sheet: cell.Sheet, Address: cell.First}, Message: "The stored results differ from ours: " + message,
		}
	}
	compare := func(cell sheet.Ref, fresh *sheet.Cell, cause string) {
		g := s.grid(cell.Sheet)
		old := g.At(cell.First)
		if found || fresh.Kind != xlsx.Number || old.Kind == xlsx.Uncalculated || len(g.Cells) == 0 ||
			(old.Kind == xlsx.Number && math.Abs(old.Number-fresh.Number) <= 1e-7*math.Abs(fresh.Number)+1e-12*max(1, size)) {
			return
		}
		stored := "no figure"
		if old.Kind == xlsx.Number {
			stored = strconv.FormatFloat(old.Number, 'g', 8, 64)
		}
		report(cell, fmt.Sprintf("this cell holds %s, and the inputs give %.8g. %s", stored, fresh.Number, cause))
	}

	if s.SameRun(r) {
		const edited = "The inputs have not changed, so the results were edited by hand. Run sponsorbook again to restore them."
		for _, fresh := range r.Sheets {
			// These two depend on how the inputs were typed, and hold no results.
			if fresh.Name != s.host.NameFor(checks) && fresh.Name != s.host.NameFor(auditChanges) {
				fresh.Each(func(at xlsx.Address, c *sheet.Cell) { compare(sheet.Elsewhere(fresh.Name, at), c, edited) })
			}
		}
		if !found && len(s.grid(r.answer.Sheet).Cells) > 0 && !s.same(r.answer) {
			report(r.answer, "this sentence is not the one written. "+edited)
		}
		return finding, found
	}

	// From another run, only the named figures are sure to stand in the same places.
	cause, flags := "They are stale: the inputs or the program have changed since. Run sponsorbook again.", s.Flags(r)
	if len(flags) > 0 {
		cause = "They were made with " + strings.Join(flags, " and ") + ", as " + r.fingerprint.Sheet + " shows, or are stale. Check with the same flags to tell which."
	}
	for _, n := range r.Names {
		compare(n.Cell, new(n.Cell.Cell()), cause)
	}
	if !found && len(flags) == 0 && s.same(r.version) {
		report(r.fingerprint, "the headline figures agree, but the fingerprint does not. "+cause)
	}
	return finding, found
}
