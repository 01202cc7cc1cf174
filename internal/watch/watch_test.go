package watch

import (
	"math"
	"strings"
	"testing"

	"sponsorbook/valuation"
)

func lastYear() Snapshot {
	return Snapshot{Currency: "EUR", Day: 20088, Assets: 900e6, Provisions: 1000e6, NetAssets: 580e6, EBITDA: 120e6,
		SecuredDebt: 100e6, TotalAssets: 1500e6, Contributions: 20e6, WindUpCost: 1280e6, Headroom: math.NaN(),
		Failure: 0.01, Unmet: 0.3, Exposed: true, rating: int8(valuation.BBB)}
}

func judged(change func(was, now *Snapshot)) Verdict {
	was, now := lastYear(), lastYear()
	now.Day, now.EBITDA = was.Day+365, 121e6
	change(&was, &now)
	return Judge(&now, &was, InForce(valuation.WatchThresholds{}))
}

func TestEachSignStartsAtItsThreshold(t *testing.T) {
	for k, test := range []struct {
		change func(was, now *Snapshot)
		want   string
	}{
		{func(_, now *Snapshot) { now.NetAssets = 435.1e6 }, ""},
		{func(_, now *Snapshot) { now.NetAssets = 435e6 }, "net-assets-fell"},
		{func(was, now *Snapshot) { was.NetAssets, now.NetAssets = 0, -1 }, "net-assets-fell"},
		{func(was, now *Snapshot) { was.NetAssets, now.NetAssets = 0, 0 }, ""},
		{func(was, now *Snapshot) { was.EBITDA, now.EBITDA = -8e6, -10e6 }, "earnings-fell"},
		{func(was, now *Snapshot) { was.EBITDA, now.EBITDA = -10e6, -5e6 }, ""},
		{func(_, now *Snapshot) { now.Assets = 850e6 }, "funding-fell"},
		{func(_, now *Snapshot) { now.Assets, now.Exposed = 850e6, false }, ""},
		{func(_, now *Snapshot) { now.Failure = 0.02 }, "failure-doubled"},
		{func(was, now *Snapshot) { was.Failure, now.Failure = 0, 0 }, ""},
		{func(was, now *Snapshot) { was.Failure, now.Failure = 0.02, 0.025 }, "weak-employer"},
		{func(_, now *Snapshot) { now.rating = int8(valuation.BB) }, "rating-fell"},
		{func(was, _ *Snapshot) { was.rating = int8(valuation.Unrated) }, ""},
		{func(_, now *Snapshot) { now.rating = int8(valuation.Unrated) }, "input-dropped"},
		{func(_, now *Snapshot) { now.SecuredDebt = 250e6 }, "secured-debt-rose"},
		{func(was, now *Snapshot) { was.SecuredDebt, now.SecuredDebt = math.NaN(), 900e6 }, ""},
		{func(_, now *Snapshot) { now.Unfunded, now.Headroom = 20e6, 0 }, ""},
		{func(_, now *Snapshot) { now.Unfunded, now.Headroom = 21e6, -1 }, "plan-falls-short no-headroom"},
		{func(_, now *Snapshot) { now.Assets, now.Provisions = 4500e6, 5000e6 }, "size-jumped"},
		{func(_, now *Snapshot) { now.NetAssets = 5800e6 }, ""},
		{func(_, now *Snapshot) { now.NetAssets, now.EBITDA = 5800e6, 1200e6 }, "size-jumped"},
		{func(was, now *Snapshot) { now.NetAssets, was.EBITDA = 5800e6, -12e6 }, ""},
		{func(_, now *Snapshot) { now.Assets = 1150e6 }, "funding-jumped"},
		{func(_, now *Snapshot) { now.EBITDA = 120e6 }, "accounts-unchanged"},
		{func(was, now *Snapshot) { now.EBITDA, now.Day = 120e6, was.Day+299 }, ""},
		{func(_, now *Snapshot) { now.Contributions, now.OwnBasis = math.NaN(), true }, "input-dropped own-view"},
		{func(_, now *Snapshot) { now.Currency, now.NetAssets, now.Assets = "GBP", 1, 850e6 }, "funding-fell"},
	} {
		v := judged(test.change)
		if got := strings.Join(v.Codes(), " "); got != test.want {
			t.Errorf("case %d: %q, want %q", k, got, test.want)
		}
		if (v.Triggers() != 0) == v.Reasons().IsZero() || len(v.Questions()) < len(v.Queries().List()) {
			t.Errorf("case %d is not put into words", k)
		}
	}
}

func TestTheScoreWeighsTheFallsAndWhatTheFundLacks(t *testing.T) {
	for want, change := range map[float64]func(was, now *Snapshot){
		0.003: func(_, _ *Snapshot) {},
		0.001: func(_, now *Snapshot) { now.Unmet = -0.2 },
		0.006: func(_, now *Snapshot) { now.NetAssets = 0 },
		0.009: func(_, now *Snapshot) { now.NetAssets, now.EBITDA = 0, 0 },
	} {
		if got := judged(change).Score; math.Abs(got-want) > 1e-15 {
			t.Errorf("%g, want %g", got, want)
		}
	}
}

func TestAReasonHasBothFigures(t *testing.T) {
	v := judged(func(_, now *Snapshot) { now.NetAssets, now.WindUpCost = 310e6, math.NaN() })
	if got := v.Reasons().String() + " " + v.Questions()[0].String(); got != "The employer's net assets fell from "+
		`EUR 580 million to EUR 310 million. "Wind-up cost" is blank, and was EUR 1.28 billion at 31 December 2024. `+
		"Please give it, or say why it no longer applies." {
		t.Error(got)
	}
}
