package valuation

import (
	"math"
	"testing"
)

// These figures are not published. They come from a separate implementation of
// docs/methods.md, and are kept apart from those in published_test.go.
var referenceCases = []struct {
	name   string
	change func(*Case)
	want   []float64
}{
	{"one sponsor", func(*Case) {}, []float64{
		545.519005, 0.028, 16.3369637, 125.855599, 0, 0, 10,
		89.6354248, 125.413068, 340.194455, 0, 42.1428374, 124.402654, 0.721874075,
		108.412044, 96.5177848, 81.5184942, -9.66340639, 1764.94976, 1764.94976, 3723.49552,
	}},
	{"guarantors and a wider group", func(c *Case) {
		c.Sponsor.NetAssets, c.Support.GrossSCR, c.Support.BenefitAdjustment = 40, new(95.0), 15
		c.OtherSponsors = []Sponsor{company(Guarantor, 0.6, 400, 900, 70), company(Guarantor, 0.7, 90, 300, 25),
			company(WiderGroup, 1, 2000, 9000, 180)}
		c.OtherSponsors[0].OtherShortfalls, c.OtherSponsors[2].Willingness = 150, new(0.4)
	}, []float64{
		545.519005, 0.028, 16.3369637, 92.4288684, 41.4773101, 0.581004942, 20,
		73.926702, 110.066278, 230.194455, 0, 42.1428374, 88.249148, 1.0593936,
		102.815895, 96.5177848, 71.5430807, -1.61282674, 1283.12498, 2002.0463, 3222.35792,
	}},
	{"separate employers", func(c *Case) {
		c.OtherSponsors = []Sponsor{company(Employer, 0.3, 9, 30, 8), company(Employer, 0.2, 60, 400, 6)}
		c.OtherSponsors[1].Rating = A
	}, []float64{
		545.519005, 0.028, 16.3369637, 99.8892756, 0, 0, 30,
		64.2498539, 112.40922, 786.703691, 0, 42.1428374, 109.420429, 0.889801906,
		42.2494764, 96.5177848, 59.4328325, -35.6297296, 1520.78873, 1520.78873, 3806.59896,
	}},
	{"joint employers", func(c *Case) {
		c.OtherSponsors = []Sponsor{company(Employer, 0.3, 9, 30, 8), company(Employer, 0.2, 60, 400, 6)}
		c.Support.Liability = Joint
	}, []float64{
		545.519005, 0.028, 16.3369637, 133.906178, 0, 0, 5,
		95.3691159, 132.181443, 786.703691, 0, 42.1428374, 147.572817, 0.0644844375,
		42.7367096, 96.5177848, 85.9179381, -1.61282674, 1977.40173, 1977.40173, 4200.74189,
	}},
	{"limited support", func(c *Case) {
		c.Support.Type, c.Support.Limit = Limited, new(60.0)
	}, []float64{
		545.519005, 0.028, 16.3369637, 55.7216009, 0, 0, 10,
		7.10542736e-15, 55.5256738, 340.194455, 0, 42.1428374, 124.402654, 0.721874075,
		128.314373, 96.5177848, 36.091688, -79.7974043, 775.119833, 775.119833, 1648.54908,
	}},
	{"distressed, with a protection scheme", func(c *Case) {
		c.Sponsor.EBITDA, c.Sponsor.NetAssets, c.Support.MaximumContribution = -90, -60, new(3.0)
		c.Protection.Coverage, c.Protection.DefaultProbability, c.Credit.Recovery, c.Support.Headline = 0.95,
			0.001, 0.05, CashFlowMethod
	}, []float64{
		545.519005, 0.028, 16.3369637, 8.82708118, 0, 0, 100,
		0, 31.6042287, 86.0213192, 79.0935715, 42.1428374, 8.1914989, 1.29160254,
		98.0328117, 96.5177848, 30.0240172, -24.821205, 160.761475, 160.761475, 1647.29714,
	}},
	{"overridden and conditional", func(c *Case) {
		c.Sponsor = Sponsor{EBITDA: 12, NetAssets: 80, NetDebt: new(150.0), InterestRate: new(0.04),
			OtherShortfalls: 40, OtherContributions: 2}
		c.Support.ExpectedCashFlow, c.Support.StrengthOverride, c.Support.OverrideReason = new(5.0), MediumStrong,
			"Funded by statute"
		c.Support.MinimumContribution, c.Support.Type, c.Support.DiscretionFactor = 40, Conditional, new(0.8)
	}, []float64{
		545.519005, 0.028, 16.3369637, 107.488917, 0, 0, 3.55709915,
		75.9313187, 61.0462942, 61.0462942, 0, 42.1428374, 147.572817, 0.0644844375,
		96.5177848, 96.5177848, 39.6800912, -28.0300884, 1617.72778, 1617.72778, 3369.37692,
	}},
	{"negative rates by Smith-Wilson", func(c *Case) {
		c.Assets.Financial, c.Recovery.Path, c.Credit.Basis = 610, SpreadToPayment, HistoryBasis
		c.Liabilities = Liabilities{Timing: MidYear, RiskMargin: 20, UltimateForwardRate: new(0.0375),
			ConvergenceSpeed: 0.13}
		for year, rate := range map[int]float64{1: -0.006, 5: -0.0055, 10: -0.0037, 15: -0.002, 20: -0.001} {
			c.CashFlows[year-1].SpotRate = &rate
		}
	}, []float64{
		854.749267, 0.00391407964, 17.6328675, 226.594224, 0, 0, 10,
		12.2428093, 224.909365, 419.438912, 0, 73.1097417, 220.84164, 0.659277407,
		194.329679, 117.915861, 146.191087, -18.1550432, 3048.87377, 3048.87377, 6388.29734,
	}},
	{"an agreed recovery plan", func(c *Case) {
		c.Liabilities.TechnicalProvisions, c.Recovery.Path, c.Recovery.CertainYears = new(600.0), AgreedSchedule, 2
		c.Sponsor.Rating, c.Credit.Basis, c.Credit.OwnProbability, c.Support.Headline = BBB, TransitionBasis,
			new(0.01), CashFlowMethod
		for t := range 8 {
			c.CashFlows[t].AgreedContributions = 18
		}
		c.CashFlows[0].CreditSpread, c.CashFlows[4].CreditSpread, c.CashFlows[9].CreditSpread = new(0.009),
			new(0.016), new(0.021)
	}, []float64{
		600, 0.028, 16.3369637, 176.451736, 0, 0, 10,
		94.4543079, 175.265476, 416.60044, 0, 46.3516435, 183.576215, 0.367765458,
		70.1538937, 101.70667, 16.7230246, -14.7345239, 2644.38612, 2644.38612, 9239.12673,
	}},
	{"in surplus", func(c *Case) {
		c.Assets.Financial, c.Sponsor.Interest, c.Sponsor.Leases, c.Sponsor.DeficitContributions = 700, new(0.0),
			nil, nil
	}, []float64{
		545.519005, 0.028, 16.3369637, 0, 0, 0, 3,
		135.681123, 0, 341.788871, 0, 42.1428374, 38.9412681, 0,
		136.043046, 136.043046, 0, 154.480995, 0, 0, 0,
	}},
}

func TestReferenceCases(t *testing.T) {
	for _, test := range referenceCases {
		t.Run(test.name, func(t *testing.T) {
			r := value(t, projected(), test.change)
			var sensitivities, withGroup, grid float64
			for _, s := range r.Simplified.Sensitivities {
				sensitivities, withGroup = sensitivities+s.Value, withGroup+s.WithGroup
			}
			for _, g := range r.CashFlow.Grid {
				if g.Basis != CalibratedBasis { // which has its own tests
					grid += g.Value
				}
			}
			for k, got := range []struct {
				name  string
				value float64
			}{
				{"technical provisions", r.Position.TechnicalProvisions},
				{"discount rate", r.Position.DiscountRate},
				{"duration", r.Position.Duration},
				{"simplified value", r.Simplified.Value},
				{"guarantee", r.Simplified.Guarantee},
				{"wider group", r.Simplified.WiderGroup},
				{"period", r.Simplified.Period},
				{"loss absorbing capacity", r.Simplified.LossAbsorbing.Capacity},
				{"cash flow value", r.CashFlow.Value},
				{"maximum support", r.CashFlow.Maximum.Total},
				{"protection scheme", r.CashFlow.ProtectionScheme},
				{"adequacy adjustment", r.CashFlow.AdequacyAdjustment},
				{"wrong way value", r.ClosedForm.WrongWayValue},
				{"equivalent funding", r.ClosedForm.EquivalentFunding},
				{"scr", r.Capital.SCR},
				{"gross scr", r.Capital.GrossSCR},
				{"concentration", r.Capital.Concentration},
				{"net assets", r.Headline.NetAssets},
				{"sum of the sensitivities", sensitivities},
				{"sum of those with the group", withGroup},
				{"sum of the grid", grid},
			} {
				near(t, got.name, got.value, test.want[k], 1e-7*max(1, math.Abs(test.want[k])))
			}
		})
	}
}
