package simulation

import (
	"context"
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Each worker runs about so many blocks in a wave, and they are then merged in order.
// That fixes the order of every sum, and bounds the memory, whatever the number of paths or cores.
const blocksEach = 8

// Run values every fund. It stops early only if the context ends.
func Run(ctx context.Context, m *Model, s Settings) (*Results, error) {
	e := newEngine(m)
	w := e.pilot(s.Seed)
	blocks := (s.Paths + blockSize - 1) / blockSize
	if s.Workers <= 0 {
		s.Workers = runtime.GOMAXPROCS(0)
	}
	workers := make([]*block, min(s.Workers, runtime.GOMAXPROCS(0), blocks))
	for k := range workers {
		workers[k] = e.newBlock()
	}
	waveSize := blocksEach * len(workers)
	total, wave := newTally(m), make([]tally, min(waveSize, blocks))
	for k := range wave {
		wave[k] = newTally(m)
	}
	for first := 0; first < blocks; first += waveSize {
		wave = wave[:min(waveSize, blocks-first)]
		err := share(ctx, workers, len(wave), func(b *block, k int) {
			b.run(s.Seed, uint64(first+k), min(blockSize, s.Paths-(first+k)*blockSize))
			wave[k].record(b, w)
		})
		if err != nil {
			return nil, err
		}
		for k := range wave {
			total.merge(&wave[k])
		}
		if s.Progress != nil {
			s.Progress(int(total.paid.count), s.Paths)
		}
	}
	for _, b := range workers[1:] {
		workers[0].runOff.fan.add(b.runOff.fan)
		workers[0].forecast.fan.add(b.forecast.fan)
	}
	return e.outcome(&total, workers[0]), nil
}

// share hands the jobs to whichever worker is free.
func share(ctx context.Context, workers []*block, jobs int, do func(b *block, job int)) error {
	var group errgroup.Group
	var taken atomic.Int64
	for _, b := range workers {
		group.Go(func() (err error) {
			// The caller cannot recover from a panic on another goroutine.
			defer func() {
				if cause := recover(); cause != nil {
					err = fmt.Errorf("the simulation failed: %v", cause)
				}
			}()
			for job := int(taken.Add(1)) - 1; job < jobs && ctx.Err() == nil; job = int(taken.Add(1)) - 1 {
				do(b, job)
			}
			return ctx.Err()
		})
	}
	return group.Wait()
}

// outcome takes the fans from the block that has summed them.
func (e *engine) outcome(total *tally, counts *block) *Results {
	out := &Results{Trapped: total.trapped.estimate(), Unpaid: total.unpaid.estimate(),
		Tests: e.judge(&total.tests), Shift: e.Rates.Shift}
	for f := range e.Funds {
		out.Values = append(out.Values, total.values[f][best(&total.values[f])].estimate())
	}
	out.Gap = total.gaps[best(&total.values[0])][best(&total.values[len(e.Funds)-1])].estimate()
	for _, market := range e.markets {
		out.Shift = max(out.Shift, market.shift)
	}
	if total.paid.mean > 0 {
		out.MeanTerm = total.weighted.mean / total.paid.mean
	}
	funding, paths := e.Funds[0].Assets/e.markets[0].quotes[0][e.lattice.root()].owed, total.paid.count
	out.Fan = counts.runOff.fan.percentiles(funding, int(paths))
	out.Outlook = Outlook{Loss: total.loss.estimate(), Lost: total.lost.estimate(),
		BoughtOut: total.boughtOut.estimate(),
		Fan:       counts.forecast.fan.percentiles(funding, int(paths))}
	for _, f := range total.fates {
		out.Outlook.Fates = append(out.Outlook.Fates, Fate{f.BoughtOut / paths, f.Failed / paths})
	}
	return out
}
