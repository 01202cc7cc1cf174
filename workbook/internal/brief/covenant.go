package brief

import (
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/result"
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
func Covenants(p *say.Printer, valued *result.Record) *Covenant {
	d, r := newDescriber(p, valued.Fund()), valued.Result.Covenant
	if r == nil {
		return nil
	}
	return &Covenant{
		Title: d.Words(covenantTitle),
		Dated: d.paragraph(covenantAt.With(say.Text("name", d.c.Scheme.Name),
			say.Date("date", d.c.Scheme.ValuationDate)), d.amountsAreIn()),
		Conclusion: d.Say(d.conclusion()), Remedy: d.Say(d.remedy()),
		DeficitsHeading: d.Words(threeDeficits), Deficits: d.deficits(),
		Recovery:    Answer{d.Words(earliestRecovery), d.paragraph(d.recoveryPlan(), d.bound())},
		Target:      Answer{d.Words(reachingLowDependency), d.Say(d.target())},
		CashHeading: d.Words(cashAgainstDownside), Cash: d.cash(), Against: d.against(),
		Limits: d.paragraph(ownArithmetic.With(),
			covenantLeavesOut.With()),
	}
}

func (d *describer) period() say.Arg { return say.Count("count", int(*d.c.Covenant.ReliabilityPeriod)) }

// conclusion says yes only if there is headroom, and the employer's cash reaches low dependency in time.
func (d *describer) conclusion() say.Message {
	r := d.r.Covenant
	wording := underwritten
	if r.Headroom < 0 {
		wording = notUnderwritten
	} else if !d.fund.ReachesLowDependency() {
		wording = partlyUnderwritten
	}
	return say.Join(wording.With(d.period(), say.Named("headroom", d.money(r.Downside, math.Abs(r.Headroom))[1])),
		d.lowDependencyInTime())
}

func (d *describer) lowDependencyInTime() say.Message {
	r := d.r.Covenant
	allowed := say.Number("allowed", r.TargetYears)
	switch {
	case r.LowDependencyDeficit == 0:
		return say.Message{}
	case d.fund.ReachesLowDependency():
		return lowDependencyReached.With(allowed)
	case r.YearsToLowDependency == nil:
		return lowDependencyNever.With(allowed)
	}
	return lowDependencyLate.With(say.Count("years", *r.YearsToLowDependency), allowed)
}

// remedy says what would close a negative headroom.
func (d *describer) remedy() say.Message {
	r := d.r.Covenant
	if r.Headroom >= 0 {
		return d.doubts()
	}
	security, risk := noSecurityCloses.With(), noDeRiskingCloses.With()
	if more := r.FurtherSecurity; more != nil {
		security = securityCloses.With(say.Named("amount", d.money(r.Downside, *more)[1]))
	}
	if share := r.SupportableRiskyShare; share != nil {
		risk = deRiskingCloses.With(say.Rate("today", d.c.Risk.RiskyShare), say.Percent("share", *share, 0))
	}
	return say.Join(security, risk)
}

// doubts keep a positive headroom from giving false comfort.
func (d *describer) doubts() say.Message {
	doubts := d.fund.HeadroomDoubts()
	var all []say.Message
	if doubts.BuffersAlone {
		all = append(all, buffersAlone.With())
	}
	if doubts.CashRunsOut > 0 {
		all = append(all, cashRunsOut.With(say.Count("year", doubts.CashRunsOut)))
	}
	if doubts.MayNotLast {
		all = append(all, mayNotLast.With(odds("odds", d.r.Members.TenYearFailureProbability)))
	}
	return say.Join(all...)
}

// covenantInBrief is the tests' conclusion for the trustees' summary, if they run. It gives no years of its own.
func (d *describer) covenantInBrief() say.Message {
	switch r := d.r.Covenant; {
	case r == nil:
		return say.Message{}
	case r.Headroom < 0:
		return d.or(downsideUncovered, gapInBrief).With(d.toPlanningFigures("headroom", -r.Headroom))
	case !d.fund.ReachesLowDependency():
		return downsideOnly.With()
	default:
		return say.Join(downsideCovered.With(d.toPlanningFigures("headroom", r.Headroom)), d.doubts())
	}
}

func (d *describer) deficits() []Figure {
	r := d.r.Covenant
	low, windUp := lowDependencyMeans, windUpMeans
	if d.c.Covenant.LowDependency == nil {
		low = lowDependencyNotGiven
	}
	if !d.fund.WindUpKnown() {
		windUp = windUpNotGiven
	}
	return []Figure{
		d.figure(Deficit, deficitLabel, d.shown(r.Deficit), deficitMeans.With()),
		d.figure(LowDependencyDeficit, lowDependencyLabel, d.shown(r.LowDependencyDeficit),
			low.With(wholeShare("share", r.LowDependencyFunding))),
		d.figure(WindUpDeficit, windUpDeficitLabel, d.shown(r.WindUpDeficit), windUp.With()),
	}
}

// recoveryPlan is the earliest affordable recovery.
func (d *describer) recoveryPlan() say.Message {
	r := d.r.Covenant
	deficit := d.amount("deficit", r.Deficit)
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

func (d *describer) bound() say.Message {
	switch bound := d.r.Covenant.Bound; {
	case bound == nil:
		return say.Message{}
	case *bound == 0:
		return notBound.With()
	default:
		return paysUpTo.With(d.amount("limit", *bound))
	}
}

func (d *describer) target() say.Message {
	r := d.r.Covenant
	maturity := matureIn.With(say.Count("count", r.YearsToMaturity),
		say.Count("year", d.c.Scheme.ValuationDate.Year()+r.YearsToMaturity))
	if r.YearsToMaturity == 0 {
		maturity = matureNow.With()
	}
	if r.LowDependencyDeficit == 0 {
		return say.Join(atLowDependency.With(), maturity)
	}
	needs := targetNeeds.With(d.toThreeFigures("amount", r.TargetContribution), say.Number("years", r.TargetYears))
	if float64(r.YearsToMaturity) < r.TargetYears {
		maturity = say.Join(maturity, dueByMaturity.With())
	}
	return say.Join(needs, maturity)
}

// cash has what is there, then what is needed, then the headroom.
func (d *describer) cash() []Figure {
	r := d.r.Covenant
	return []Figure{
		d.figure(SpareCash, spareCashLabel, d.shown(r.MaximumAffordable), spareCashMeans.With()),
		d.figure(Contingent, contingentLabel, d.shown(d.c.Assets.Contingent), contingentMeans.With()),
		d.figure(Surplus, surplusLabel, d.shown(r.Surplus), surplusMeans.With()),
		d.figure(UnmetDeficit, unmetLabel, d.shown(r.UnmetDeficit), unmetMeans.With()),
		d.figure(Downside, downsideLabel, d.shown(r.Downside),
			downsideMeans.With(say.Number("outOf", say.Significant(1/r.DownsideChance, 3)))),
		d.figure(Headroom, headroomLabel, d.shown(r.Headroom), headroomMeans.With()),
	}
}

func (d *describer) against() Chart {
	r := d.r.Covenant
	return Chart{Title: d.Words(cashAgainstDownside), Categories: []string{d.Words(availableLabel),
		d.Words(neededLabel)},
		Series: []Series{
			{d.Words(spareCashLabel), SponsorSupport, []float64{r.MaximumAffordable, 0}},
			{d.Words(contingentLabel), Guarantee, []float64{d.c.Assets.Contingent, 0}},
			{d.Words(surplusLabel), Assets, []float64{r.Surplus, 0}},
			{d.Words(unmetLabel), Protection, []float64{0, r.UnmetDeficit}},
			{d.Words(downsideLabel), Uncovered, []float64{0, r.Downside}},
		}}
}
