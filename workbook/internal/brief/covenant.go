package brief

import (
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/record"
)

// Covenant is the story of the covenant tests.
type Covenant struct {
	Title, Dated string
	// Conclusion is one sentence. Remedy says what would close a negative headroom, or why to doubt a positive one.
	Conclusion, Remedy string
	// Deficits are those on the provisions, the low dependency basis and a wind-up. Cash leads to the headroom.
	DeficitsHeading  string
	Deficits         []Figure
	Recovery, Target Answer
	CashHeading      string
	Cash             []Figure
	// Against stacks what is there in one bar, and what is needed in another.
	Against Chart
	// Limits say whose arithmetic it is, and what it leaves out.
	Limits string
}

// Covenants tells of the covenant tests. It is nil if they did not run.
func Covenants(p *say.Printer, valued *record.Record) *Covenant {
	t, r := &teller{p, &valued.Return.Case, valued.Result}, valued.Result.Covenant
	if r == nil {
		return nil
	}
	return &Covenant{
		Title: t.Words(covenantTitle),
		Dated: t.paragraph(covenantAt.With(say.Text("name", t.c.Scheme.Name),
			say.Date("date", t.c.Scheme.ValuationDate)), t.amountsAreIn()),
		Conclusion: t.Say(t.conclusion()), Remedy: t.Say(t.remedy()),
		DeficitsHeading: t.Words(threeDeficits), Deficits: t.deficits(),
		Recovery:    Answer{t.Words(earliestRecovery), t.paragraph(t.recoveryPlan(), t.bound())},
		Target:      Answer{t.Words(reachingLowDependency), t.Say(t.target())},
		CashHeading: t.Words(cashAgainstDownside), Cash: t.cash(), Against: t.against(),
		Limits: t.paragraph(ownArithmetic.With(),
			covenantLeavesOut.With()),
	}
}

func (t *teller) period() say.Arg { return say.Count("count", int(*t.c.Covenant.ReliabilityPeriod)) }

func (t *teller) conclusion() say.Message {
	r := t.r.Covenant
	wording := underwritten
	if r.Headroom < 0 {
		wording = notUnderwritten
	}
	return wording.With(t.period(), say.Named("headroom", t.money(r.Downside, math.Abs(r.Headroom))[1]))
}

// headroom is the conclusion for the trustees' summary, which has no room to explain a downside apart.
func (t *teller) headroom() say.Message {
	r := t.r.Covenant
	if r.Downside < 1e-4*t.r.Position.TechnicalProvisions { // the fund takes no risk worth naming
		return t.conclusion()
	}
	said := t.money(r.Downside, math.Abs(r.Headroom))
	wording := downsideCovered
	if r.Headroom < 0 {
		wording = downsideUncovered
	}
	return wording.With(t.period(), say.Named("downside", said[0]), say.Named("headroom", said[1]))
}

// remedy says what would close a negative headroom.
func (t *teller) remedy() say.Message {
	r := t.r.Covenant
	if r.Headroom >= 0 {
		return t.doubts()
	}
	security, risk := noSecurityCloses.With(), noDeRiskingCloses.With()
	if more := r.FurtherSecurity; more != nil {
		security = securityCloses.With(say.Named("amount", t.money(r.Downside, *more)[1]))
	}
	if share := r.SupportableRiskyShare; share != nil {
		risk = deRiskingCloses.With(say.Rate("today", t.c.Risk.RiskyShare), say.Percent("share", *share, 0))
	}
	return say.Join(security, risk)
}

// doubts keep a positive headroom from giving false comfort. The tests themselves ignore the chance of failure,
// and the order in which cash comes.
func (t *teller) doubts() say.Message {
	const likelyToFail = 1.0 / 3
	r, chance := t.r.Covenant, t.r.Members.TenYearFailureProbability
	if r.Headroom < 0 {
		return say.Message{}
	}
	var all []say.Message
	if r.MaximumAffordable == 0 && r.Deficit == 0 {
		all = append(all, buffersAlone.With())
	}
	overdrawn := func(y valuation.CovenantYear) bool { return t.c.Covenant.LiquidAssets+y.SpareCash < 0 }
	if year := slices.IndexFunc(r.Years, overdrawn); year > 0 {
		all = append(all, cashRunsOut.With(say.Count("year", year)))
	} else if chance > likelyToFail {
		all = append(all, mayNotLast.With(odds("odds", chance)))
	}
	return say.Join(all...)
}

// inBrief is the covenant tests for the trustees' summary.
func (t *teller) inBrief() say.Message {
	r, all := t.r.Covenant, []say.Message{t.recoveryPlan()}
	if r.Deficit > 0 && r.YearsToRecover != nil && r.Bound != nil && *r.Bound == 0 {
		all = append(all, notBoundToPay.With())
	}
	if r.Deficit > 0 && t.c.Assets.Contingent > 0 {
		all = append(all, withoutPledged.With())
	}
	return say.Join(append(all, t.headroom(), t.doubts())...)
}

func (t *teller) deficits() []Figure {
	r := t.r.Covenant
	low, windUp := lowDependencyMeans, windUpMeans
	if t.c.Covenant.LowDependency == nil {
		low = lowDependencyNotGiven
	}
	if !t.windUpKnown() {
		windUp = windUpNotGiven
	}
	return []Figure{
		t.figure(Deficit, deficitLabel, t.shown(r.Deficit), deficitMeans.With()),
		t.figure(LowDependencyDeficit, lowDependencyLabel, t.shown(r.LowDependencyDeficit), low.With()),
		t.figure(WindUpDeficit, windUpDeficitLabel, t.shown(r.WindUpDeficit), windUp.With()),
	}
}

// recoveryPlan is the earliest affordable recovery.
func (t *teller) recoveryPlan() say.Message {
	r := t.r.Covenant
	deficit := t.amount("deficit", r.Deficit)
	switch years := r.YearsToRecover; {
	case r.Deficit == 0:
		return noDeficit.With()
	case years == nil:
		return neverRecovers.With(deficit)
	case *years == 0:
		return recoversAtOnce.With(deficit)
	case *years >= len(r.Years):
		return recoversLate.With(deficit, say.Count("years", *years))
	default:
		return recoversIn.With(deficit, say.Count("count", *years))
	}
}

func (t *teller) bound() say.Message {
	switch bound := t.r.Covenant.Bound; {
	case bound == nil:
		return say.Message{}
	case *bound == 0:
		return notBound.With()
	default:
		return paysUpTo.With(t.amount("limit", *bound))
	}
}

func (t *teller) target() say.Message {
	r := t.r.Covenant
	maturity := matureIn.With(say.Count("count", r.YearsToMaturity))
	if r.YearsToMaturity == 0 {
		maturity = matureNow.With()
	}
	if r.LowDependencyDeficit == 0 {
		return say.Join(atLowDependency.With(), maturity)
	}
	return say.Join(targetNeeds.With(t.roughly("amount", r.TargetContribution), say.Number("years", r.TargetYears)),
		maturity)
}

// cash has what is there, then what is needed, then the headroom.
func (t *teller) cash() []Figure {
	r := t.r.Covenant
	return []Figure{
		t.figure(SpareCash, spareCashLabel, t.shown(r.MaximumAffordable), spareCashMeans.With()),
		t.figure(Contingent, contingentLabel, t.shown(t.c.Assets.Contingent), contingentMeans.With()),
		t.figure(Surplus, surplusLabel, t.shown(r.Surplus), surplusMeans.With()),
		t.figure(UnmetDeficit, unmetLabel, t.shown(r.UnmetDeficit), unmetMeans.With()),
		t.figure(Downside, downsideLabel, t.shown(r.Downside),
			downsideMeans.With(say.Number("outOf", say.Significant(1/r.DownsideChance, 3)))),
		t.figure(Headroom, headroomLabel, t.shown(r.Headroom), headroomMeans.With()),
	}
}

func (t *teller) against() Chart {
	r := t.r.Covenant
	return Chart{Title: t.Words(cashAgainstDownside), Categories: []string{t.Words(availableLabel),
		t.Words(neededLabel)},
		Series: []Series{
			{t.Words(spareCashLabel), SponsorSupport, []float64{r.MaximumAffordable, 0}},
			{t.Words(contingentLabel), Guarantee, []float64{t.c.Assets.Contingent, 0}},
			{t.Words(surplusLabel), Assets, []float64{r.Surplus, 0}},
			{t.Words(unmetLabel), Protection, []float64{0, r.UnmetDeficit}},
			{t.Words(downsideLabel), Uncovered, []float64{0, r.Downside}},
		}}
}
