package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/chromedp/chromedp"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/cmd/internal/bundle"
)

// page is measured from a fresh profile, so nothing is cached.
func (b *bench) page() error {
	const work = "the page, in Chromium"
	k := slices.IndexFunc(browser.Names, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if k < 0 {
		skip(work, "Chromium")
		return nil
	}
	content, err := bundle.Build(".")
	if err == nil {
		err = os.WriteFile(b.path(bundle.FileName), content, 0o666)
	}
	if err != nil {
		return err
	}
	var ready, redraws []float64
	for range 3 {
		ctx, stop := browser.Start(context.Background(), browser.Names[k], "en-GB")
		var took float64
		// The wait lets the browser finish starting, as a user's has.
		err := chromedp.Run(ctx, chromedp.Sleep(2*time.Second), browser.Open(b.path(bundle.FileName)),
			browser.Await("Number(document.body.dataset.ready)", &took),
			chromedp.Click("#example", chromedp.ByQuery), chromedp.WaitVisible("#whatif", chromedp.ByQuery))
		ready = append(ready, took)
		for move := 1; move <= 10 && err == nil; move++ {
			err = chromedp.Run(ctx, browser.Move("dividend", 7*move, &took))
			redraws = append(redraws, took)
		}
		stop()
		if err != nil {
			return err
		}
	}
	slices.Sort(ready)
	slices.Sort(redraws)
	report(work, fmt.Sprintf("%.1f MB; ready in %.2f s; a what-if in %.0f ms (slowest of %d: %.0f ms)",
		float64(len(content))/1e6, ready[1]/1000, redraws[len(redraws)/2], len(redraws), redraws[len(redraws)-1]),
		"10 MB; 2 s; 100 ms")
	return nil
}
