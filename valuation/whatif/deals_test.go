package whatif

import (
	"slices"
	"strings"
	"testing"

	v "sponsorbook/valuation"
)

func deal(d Deal, x float64) Line {
	return Line{Deal: d, Change: d.Change(), Value: v.Entry{Number: x}}
}

func target() *v.Case {
	c := v.NewCase()
	c.Assets.Financial = 800
	l := &c.Liabilities
	l.TechnicalProvisions, l.DiscountRate, l.Duration, l.WindUpCost = new(1000.0), new(0.03), new(16.0), new(1280.0)
	c.Sponsor = v.Sponsor{EBITDA: 120, NetAssets: 580, Interest: new(15.0), DeficitContributions: new(20.0),
		InterestRate: new(0.08)}
	c.Support.TotalAssets, c.Support.SecuredDebt = new(1500.0), new(100.0)
	c.Covenant = v.CovenantInputs{ReliabilityPeriod: new(5.0), FreeCashFlow: new(62.0), LowDependency: new(1110.0),
		ProfitBeforeTax: new(70.0), LiquidAssets: 60}
	return &c
}

// The figures are from a separate implementation of the methods.
func TestABuyOutWithDebtMakesBothSidesOfEachEntry(t *testing.T) {
	o := run(t, target(), deal(Borrowing, 350), deal(Dividend, 390))
	c := o.Case
	near(t, "total assets", *c.Support.TotalAssets, 1460, 1e-9)
	near(t, "secured debt", *c.Support.SecuredDebt, 450, 1e-9)
	near(t, "liquid assets", c.Covenant.LiquidAssets, 20, 1e-9)
	near(t, "mitigation", *o.Mitigation, 233.491113, 1e-5)
	near(t, "recovery lost", *o.RecoveryLost, 0.732, 1e-9)
	near(t, "profit lost", *o.ProfitLost, 28.0/480, 1e-9)
	near(t, "headroom", o.Result.Covenant.Headroom, -200.928176, 1e-6)
	near(t, "a crash's mitigation", *run(t, target(), move(RiskyAssets, -0.25), move(MarketRates, -0.005)).Mitigation,
		168.466916, 1e-5)
}

func TestEarningsMoveByTheirSizeAndReachTheCashFlow(t *testing.T) {
	c := target()
	c.Sponsor.EBITDAPrevious = new(-40.0)
	got := run(t, c, deal(Earnings, -0.25)).Case
	near(t, "latest", got.Sponsor.EBITDA, 90, 1e-9)
	near(t, "a loss", *got.Sponsor.EBITDAPrevious, -50, 1e-9)
	near(t, "free cash flow", *got.Covenant.FreeCashFlow, 32, 1e-9)
}

func TestALineThatNoFigureSeesNamesWhatWouldLetItCount(t *testing.T) {
	c := target()
	c.Assets.Financial, c.Covenant, c.Liabilities.WindUpCost = 2500, v.CovenantInputs{}, nil
	o := run(t, c, deal(Dividend, 100))
	if len(o.Findings) != 1 || o.Findings[0].Code != "not-measured" ||
		!strings.Contains(o.Findings[0].Message, "Wind-up cost") {
		t.Errorf("%+v", o.Findings)
	}
	c.Liabilities.WindUpCost = new(1280.0)
	if o := run(t, c, deal(Dividend, 100)); len(o.Findings) > 0 {
		t.Errorf("a fund that needs no sponsor gets %+v", o.Findings)
	}
}

func TestTwoLinesThatHideEachOtherAreBothMeasured(t *testing.T) {
	c := target()
	c.Covenant = v.CovenantInputs{}
	c.Liabilities.Duration = nil
	// Either line alone leaves nothing to recover.
	o := run(t, c, line(v.InSecuredDebt, SetTo, 900), line(v.InIntangibleAssets, SetTo, 1500))
	if o.Result == nil || warns(o, "not-measured") {
		t.Errorf("%+v", o.Findings)
	}
}

func TestADealThatDoesNotAddUpSaysSo(t *testing.T) {
	for words, lines := range map[string][]Line{
		"EUR 40.0 of the dividend":   {deal(Borrowing, 100), deal(Dividend, 200)},
		"Secured debt would be -200": {deal(Borrowing, -300)},
		"":                           {deal(Borrowing, 100), deal(Dividend, 160)},
	} {
		said := ""
		for _, f := range run(t, target(), lines...).Findings {
			said += f.Message
		}
		if !strings.Contains(said, words) || (words == "") != (said == "") {
			t.Errorf("want %q, got %q", words, said)
		}
	}
}

func TestADealReachesEveryYearOfTheForecast(t *testing.T) {
	c := target()
	c.CashFlows = []v.CashFlow{{FreeCashFlow: new(50.0)}, {}, {FreeCashFlow: new(80.0)}}
	flows := run(t, c, deal(Earnings, -0.25)).Case.CashFlows
	near(t, "year 1", *flows[0].FreeCashFlow, 20, 1e-9)
	near(t, "year 3", *flows[2].FreeCashFlow, 50, 1e-9)
	if flows[1].FreeCashFlow != nil {
		t.Error("a blank year was filled in")
	}
}

func TestAFundThatCanPayItsBuyOutLevelNeedsNoWarningOfWhatIsNotMeasured(t *testing.T) {
	c := target()
	c.Covenant, c.Liabilities.WindUpCost, c.Assets.Financial = v.CovenantInputs{}, nil, 3000
	if o := run(t, c, deal(Dividend, 100)); len(o.Findings) != 1 || o.Findings[0].Code != "not-measured" {
		t.Errorf("with no wind-up cost: %+v", o.Findings)
	}
	c.Simulation.BuyOutLevel = new(1.1)
	if o := run(t, c, deal(Dividend, 100)); len(o.Findings) > 0 {
		t.Errorf("with a buy-out level: %+v", o.Findings)
	}
}

func warns(o *Outcome, code string) bool {
	return slices.ContainsFunc(o.Findings, func(f Finding) bool { return f.Code == code })
}

func TestRepayingDebtNeedsTheCash(t *testing.T) {
	if warns(run(t, target(), deal(Borrowing, -60)), "dividend-unfunded") ||
		!warns(run(t, target(), deal(Borrowing, -90)), "dividend-unfunded") {
		t.Error("liquid assets of 60 repay 60, and not 90")
	}
}

func TestAPledgeLeavesTheNoticeRatios(t *testing.T) {
	pledged := target()
	pledged.Assets.Contingent = 600
	o := run(t, pledged, deal(Borrowing, 350), deal(Dividend, 390))
	near(t, "recovery lost", *o.RecoveryLost, 0.732, 1e-9)
	near(t, "profit lost", *o.ProfitLost, 28.0/480, 1e-9)
}

func TestACounterOfferIsMeasuredByThePlan(t *testing.T) {
	scheduled := target()
	scheduled.Covenant, scheduled.Liabilities.Duration = v.CovenantInputs{}, nil
	scheduled.CashFlows = slices.Repeat([]v.CashFlow{{Benefits: 60, AgreedContributions: 50}}, 25)
	o := run(t, scheduled, line(v.InDeficitContributions, SetTo, 9))
	if *o.Result.Plan.Years != 38 || warns(o, "not-measured") || !warns(o, "schedule-set-aside") {
		t.Errorf("%d years: %+v", *o.Result.Plan.Years, o.Findings)
	}
}
