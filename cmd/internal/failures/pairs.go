package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"sponsorbook/internal/watch"
	"sponsorbook/valuation"
)

// pair is a company-year, judged against the year before.
type pair struct {
	*company
	verdict watch.Verdict
}

// pairYears leaves out a year whose total assets moved a hundredfold, which is a change of units.
func pairYears(all []company) (pairs []pair, err error) {
	const changeOfUnits = 100
	type firmYear struct{ firm, year float64 }
	earlier := map[firmYear]*company{}
	for k := range all {
		earlier[firmYear{all[k].firm, all[k].year + 1}] = &all[k]
	}
	thresholds := watch.InForce(valuation.WatchThresholds{})
	for k := range all {
		now := &all[k]
		was := earlier[firmYear{now.firm, now.year}]
		if was == nil || !(max(now.totalAssets/was.totalAssets, was.totalAssets/now.totalAssets) < changeOfUnits) {
			continue
		}
		before, beforeErr := was.snapshot(fundSize * was.totalAssets)
		after, afterErr := now.snapshot(fundSize * was.totalAssets)
		if err := errors.Join(beforeErr, afterErr); err != nil {
			return nil, fmt.Errorf("line %d: %w", k+2, err)
		}
		pairs = append(pairs, pair{now, watch.Judge(after, before, thresholds)})
	}
	return pairs, nil
}

func (c *company) snapshot(fund float64) (*watch.Snapshot, error) {
	size := c.totalAssets
	valued := sponsoring(fund, c.ebitda*size, c.interest*size, c.netAssets*size, size)
	r, err := valuation.Value(context.Background(), valued, valuation.Options{MainFigures: true})
	if err != nil {
		return nil, err
	}
	return new(watch.Of(valued, r)), nil
}

// pairReport sets the watch list's score beside Altman's.
func pairReport(title string, pairs []pair) string {
	all, verdicts := make([]company, len(pairs)), map[*company]*watch.Verdict{}
	for k := range pairs {
		all[k] = *pairs[k].company
		verdicts[&all[k]] = &pairs[k].verdict
	}
	if failed := failures(all); failed == 0 || failed == len(all) {
		return ""
	}
	ours := func(c *company) float64 { return verdicts[c].Score }
	altman := func(c *company) float64 { return -c.altman }
	text := fmt.Sprintf("\n%s\nPairs\t%d\nFailures\t%d\nAUC: the score\t%.3f\nAUC: Altman's Z''\t%.3f\n", title,
		len(all), failures(all), auc(all, ours), auc(all, altman))
	text += fmt.Sprintf("AUC: Altman's, with the same two weights\t%.3f\n", auc(all, func(c *company) float64 {
		return verdicts[c].Weight() / (1 + math.Exp(c.altman))
	}))
	text += fmt.Sprintf("Failures in the top tenth: the score\t%.0f%%\nFailures in the top tenth: Altman's\t%.0f%%\n",
		100*inTopTenth(all, ours), 100*inTopTenth(all, altman))
	for _, sign := range []watch.Sign{watch.NetAssetsFell, watch.EarningsFell, watch.WeakEmployer} {
		fired := slices.DeleteFunc(slices.Clone(pairs), func(p pair) bool { return !p.verdict.Has(sign) })
		failed := slices.DeleteFunc(slices.Clone(fired), func(p pair) bool { return !p.failed })
		text += fmt.Sprintf("%s fires for\t%.0f%% of firms and %.0f%% of failures\n", sign,
			100*float64(len(fired))/float64(len(all)), 100*float64(len(failed))/float64(failures(all)))
	}
	return text
}
