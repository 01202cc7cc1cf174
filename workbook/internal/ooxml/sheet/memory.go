package sheet

import "sync"

// memory hands out a sheet's cells from slabs that pass from file to file. Cells
// would otherwise be most of what a batch allocates.
type memory struct {
	slabs []*slab
	free  []Cell
}

type slab [256]Cell

var slabs sync.Pool

// take gives an empty slice with room for so many blank cells.
func (m *memory) take(cells int) []Cell {
	if cells > len(slab{}) {
		return make([]Cell, 0, cells)
	}
	if cells > len(m.free) {
		s, reused := slabs.Get().(*slab)
		if !reused {
			s = new(slab)
		}
		m.slabs, m.free = append(m.slabs, s), s[:]
	}
	taken := m.free[:0:cells]
	m.free = m.free[cells:]
	return taken
}

// Release empties the sheet, and hands its memory on.
func (s *Sheet) Release() {
	for _, used := range s.memory.slabs {
		clear(used[:])
		slabs.Put(used)
	}
	s.rows, s.memory = nil, memory{}
}
