package valuation

// CashFlowValue is the PD x LGD valuation (Nematrian 2-5, Turnbull 3).
type CashFlowValue struct {
	CertainContributions float64
	// Years runs from year 0 to the last year with a benefit.
	Years                                   []CashFlowYear
	ExpectedLoss, ValueBeforeMaximum, Value float64
	Maximum                                 MaximumSupport
	// ValueAtLowRecovery and ValueAtHighRecovery use EIOPA's 5% and 50% (82).
	ValueAtLowRecovery, ValueAtHighRecovery float64
	// UnsecuredLoss is the loss if the IORP had no assets, and SavedByAssets what
	// they spare of it. With the provisions, these are Nematrian's three parts.
	UnsecuredLoss, SavedByAssets float64
	ProtectionScheme, Security   float64
	AdequacyAdjustment           float64
	// Grid holds the value before the maximum on every basis and path that the inputs allow.
	Grid []GridValue
}

// CashFlowYear is one year of the valuation. Amounts are present values.
type CashFlowYear struct {
	// Probability is p(t), given survival so far; Survival is Q(t); Default is q(t).
	Probability, Survival, Default float64
	// Deficit is E(t), left at the end of the year.
	Deficit                                   float64
	Loss, UnsecuredLoss, Protection, Adequacy float64
}

// GridValue is the value on one basis and path.
type GridValue struct {
	Basis Basis
	Path  DeficitPath
	Value float64
}

func (c *Case) cashFlow(p *Position, stages *Stages, d defaultCurve) *CashFlowValue {
	v := &CashFlowValue{CertainContributions: c.certainContributions(p), Maximum: c.maximumSupport(p,
		&stages.Pool.Accounts)}
	deficits := c.chosenDeficits(p)
	v.Years = c.cashFlowYears(p, d, deficits, c.Credit.Recovery)
	for _, year := range v.Years {
		v.ExpectedLoss += year.Loss
		v.UnsecuredLoss += year.UnsecuredLoss
		v.ProtectionScheme += year.Protection
		v.AdequacyAdjustment += year.Adequacy
	}
	v.SavedByAssets = v.UnsecuredLoss - v.ExpectedLoss
	v.ValueBeforeMaximum = stages.RecognisedShare * (p.Shortfall - v.ExpectedLoss)
	v.Value = c.capped(v.ValueBeforeMaximum, v.Maximum.Total)
	v.Security = min(1, (p.Assets+v.Value+v.ProtectionScheme)/p.TechnicalProvisions)

	exposed := exposure(d, deficits)
	v.ValueAtLowRecovery = c.capped(supportValue(stages.RecognisedShare, p, exposed, 0.05), v.Maximum.Total)
	v.ValueAtHighRecovery = c.capped(supportValue(stages.RecognisedShare, p, exposed, 0.5), v.Maximum.Total)
	return v
}

// supportValue is θ (S - (1-R) Σ q(t) E(t-1)).
func supportValue(recognised float64, p *Position, exposed, recovery float64) float64 {
	return recognised * (p.Shortfall - (1-recovery)*exposed)
}

func (c *Case) capped(value, maximum float64) float64 {
	if c.Support.ApplyMaximum {
		return min(value, maximum)
	}
	return value
}

func (c *Case) cashFlowYears(p *Position, d defaultCurve, deficits []float64, recovery float64) []CashFlowYear {
	years := make([]CashFlowYear, len(p.Years))
	years[0] = CashFlowYear{Survival: 1, Deficit: deficits[0]}
	lost, protection, coverage := 1-recovery, &c.Protection, c.coverage(p)
	schemeSurvival, targetSurvival := 1.0, 1.0
	for t := 1; t < len(years); t++ {
		schemeSurvival *= 1 - protection.DefaultProbability
		targetSurvival *= 1 - protection.TargetDefaultProbability
		q, owed := years[t-1].Survival*d[t], p.Years[t-1].Outstanding
		// The protection scheme tops up what members would get to its coverage (ours).
		toppedUp := max(0, coverage*owed-max(0, owed-lost*deficits[t-1]))
		years[t] = CashFlowYear{
			Probability: d[t], Survival: years[t-1].Survival * (1 - d[t]), Default: q, Deficit: deficits[t],
			Loss:          lost * q * deficits[t-1],
			UnsecuredLoss: lost * q * owed,
			Protection:    q * schemeSurvival * toppedUp,
			Adequacy:      (1 - protection.TargetRecovery) * p.Years[t].Scaled * (1 - targetSurvival),
		}
	}
	return years
}

func (c *Case) grid(p *Position, who *sponsors, stages *Stages, opening float64) []GridValue {
	var paths []DeficitPath
	var deficits [][]float64
	for _, path := range DeficitPaths() {
		if path != AgreedSchedule || c.hasAgreedContributions() {
			paths, deficits = append(paths, path), append(deficits, c.deficits(path, p, opening))
		}
	}
	var grid []GridValue
	for _, basis := range Bases() {
		if !c.allows(basis) {
			continue
		}
		d := c.blendedDefaults(basis, c.debtors(basis, who, stages, p), p.term())
		for k, path := range paths {
			grid = append(grid, GridValue{basis, path, supportValue(stages.RecognisedShare, p, exposure(d, deficits[k]),
				c.Credit.Recovery)})
		}
	}
	return grid
}
