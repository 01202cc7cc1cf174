package workbook

import "sync"

// progress adds up the parts of files done on all goroutines.
type progress struct {
	report func(done float64, total int)
	total  int

	sync.Mutex
	done float64
}

func (p *progress) advance(by float64) {
	if p.report == nil {
		return
	}
	p.Lock()
	defer p.Unlock()
	p.done += by
	p.report(p.done, p.total)
}
