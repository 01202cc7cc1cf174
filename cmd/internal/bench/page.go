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
	var usable, ready, redraws []float64
	for range 3 {
		ctx, stop := browser.Start(context.Background(), browser.Names[k], "en-GB")
		var shown, took float64
		// The wait lets the browser finish starting, as a user's has.
		err := chromedp.Run(ctx, chromedp.Sleep(2*time.Second), browser.Open(b.path(bundle.FileName)),
			browser.Await("Number(document.body.dataset.usable)", &shown),
			browser.Await("Number(document.body.dataset.ready)", &took),
			chromedp.Click("#example", chromedp.ByQuery), chromedp.WaitVisible("#whatif", chromedp.ByQuery))
		usable, ready = append(usable, shown), append(ready, took)
		for move := 1; move <= 10 && err == nil; move++ {
			err = chromedp.Run(ctx, browser.Move("dividend", 7*move, &took))
			redraws = append(redraws, took)
		}
		stop()
		if err != nil {
			return err
		}
	}
	slices.Sort(usable)
	slices.Sort(ready)
	slices.Sort(redraws)
	loading := fmt.Sprintf("%.1f MB; takes typing in %.2f s; ready in %.2f s", float64(len(content))/1e6,
		usable[1]/1000, ready[1]/1000)
	report(work, fmt.Sprintf("%s; a what-if in %.0f ms (slowest of %d: %.0f ms)", loading, redraws[len(redraws)/2],
		len(redraws), slices.Max(redraws)), "10 MB; 0.3 s; 1 s; 100 ms")
	return nil
}
