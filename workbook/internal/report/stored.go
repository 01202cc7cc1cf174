package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"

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
}

// NewStored reads nothing until it is asked.
func NewStored(host *graft.Host) *Stored { return &Stored{host: host} }

func (s *Stored) grid(name string) *xlsx.Grid {
	if k := slices.IndexFunc(s.grids, func(g *xlsx.Grid) bool { return g.Name == name }); k >= 0 {
		return s.grids[k]
	}
	g := &xlsx.Grid{Name: name}
	if k := slices.IndexFunc(s.host.Sheets, func(old xlsx.Sheet) bool { return old.Name == name }); k >= 0 {
		// A sheet that cannot be read holds no results to differ.
		if read, err := s.host.Grid(s.host.Sheets[k], xlsx.MaxRow); err == nil {
			g = read
		}
	}
	s.grids = append(s.grids, g)
	return g
}

func (s *Stored) same(cell sheet.Ref) bool {
	return s.grid(cell.Sheet).At(cell.First).Text == cell.Cell().Text
}

// SameRun reports whether the stored results came from the report's inputs and program.
func (s *Stored) SameRun(r *Report) bool { return s.same(r.fingerprint) && s.same(r.version) }

// Difference is the first stored figure that is not the report's, if there is
// one. The size of the amounts sets what counts as rounding.
func (s *Stored) Difference(r *Report, size float64) (finding input.Finding, found bool) {
	cause := "The inputs have not changed, so the results were edited by hand."
	if !s.SameRun(r) {
		cause = "They are stale: made from other inputs or assumptions, or by another version."
	}
	compare := func(cell sheet.Ref, fresh *sheet.Cell) {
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
		found, finding = true, input.Finding{Severity: valuation.Warning, Location: input.Location{Sheet: cell.Sheet, Address: cell.First}, Message: fmt.Sprintf(
			"The stored results differ from ours: this cell holds %s, and the inputs give %.8g. %s Run sponsorbook on the workbook again.", stored, fresh.Number, cause)}
	}
	if !s.same(r.version) { // only the first page of Results is sure to be laid out alike
		results, _ := s.host.Ours(Results)
		for _, n := range r.Names {
			if n.Cell.Sheet == results.Name {
				compare(n.Cell, new(n.Cell.Cell()))
			}
		}
		return finding, found
	}
	for _, fresh := range r.Sheets {
		// These two depend on how the inputs were typed, and hold no results.
		if fresh.Name != s.host.NameFor(checks) && fresh.Name != s.host.NameFor(auditChanges) {
			fresh.Each(func(at xlsx.Address, c *sheet.Cell) {
				compare(sheet.Elsewhere(fresh.Name, at), c)
			})
		}
	}
	return finding, found
}
