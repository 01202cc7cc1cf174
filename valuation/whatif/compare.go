package whatif

import (
	"context"
	"errors"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/valuation"
)

// Figures are the main ones of a comparison; each step has its whole result too. Security is 0 without cash
// flows, and Headroom without the covenant tests.
type Figures struct {
	Shortfall, SponsorSupport, NetAssets, Security float64
	// Insolvency is what members would get if the sponsor failed, and Failure the chance of that within ten years.
	Insolvency, Failure, Headroom float64
}

func figuresOf(r *valuation.Result) Figures {
	f := Figures{Shortfall: r.Position.Shortfall, SponsorSupport: r.Headline.SponsorSupport,
		NetAssets: r.Headline.NetAssets, Insolvency: r.Members.Insolvency.Today,
		Failure: r.Members.TenYearFailureProbability}
	if r.Covenant != nil {
		f.Headroom = r.Covenant.Headroom
	}
	if s := r.Members.Security; s != nil {
		f.Security = s.Ratio
	}
	return f
}

func (f Figures) less(was Figures) Figures {
	return Figures{
		Shortfall: f.Shortfall - was.Shortfall, SponsorSupport: f.SponsorSupport - was.SponsorSupport,
		NetAssets: f.NetAssets - was.NetAssets, Security: f.Security - was.Security,
		Insolvency: f.Insolvency - was.Insolvency, Failure: f.Failure - was.Failure,
		Headroom: f.Headroom - was.Headroom,
	}
}

// Step is the change that one group of inputs makes.
type Step struct {
	Name string
	Figures
	// Result is the valuation once this step has been made.
	Result *valuation.Result
	// said is Name as data, from which it can be translated.
	said //nolint:unused // package meta reads it
}

type said = meta.Field[say.Message] //nolint:unused // as its field

// Comparison explains the change from one case to another, in the second's units.
type Comparison struct {
	Before, After Figures
	// Start is the first case's valuation, in the second's units.
	Start *valuation.Result
	// HasSecurity is false unless both cases have cash flows.
	HasSecurity bool
	// HasHeadroom is false unless both run the covenant tests.
	HasHeadroom bool
	// Hedged is true if the first case has a hedge, whose gain falls in the assets' step and not the rates'.
	Hedged bool

	// Steps add up to the whole change. Their order affects the split.
	Steps       []Step
	Differences []Difference
}

// ErrCurrencies is the error for cases in different currencies.
var ErrCurrencies = errors.New("the cases are in different currencies")

// Compare moves one group of inputs at a time, and values after each. A step that
// gives a case which would be refused is joined to the next.
func Compare(ctx context.Context, before, after *valuation.Case, options valuation.Options) (*Comparison, error) {
	if before.Scheme.Currency != after.Scheme.Currency {
		return nil, ErrCurrencies
	}
	before, after = before.Clone(), after.Clone()
	before.Rescale(scale.Convert(1, before.Scheme.Units, after.Scheme.Units))
	before.Scheme.Units = after.Scheme.Units
	cmp := &Comparison{Differences: differences(before, after),
		Hedged: before.Risk.HedgeRatio != nil && *before.Risk.HedgeRatio > 0}
	for _, c := range []*valuation.Case{before, after} {
		c.Simulation.Run = false // it runs all the same where it is the headline
	}
	first, err := valuation.Value(ctx, before, options)
	if err != nil {
		return nil, err
	}
	cmp.Start = first
	cmp.Before = figuresOf(first)
	cmp.After = cmp.Before
	c := before
	var name say.Message
	for k, step := range steps {
		c = afterStep(step, c, after)
		if name.IsZero() {
			name = stepNames[step].With()
		} else {
			name = joinedSteps.With(say.Named("first", name), say.Named("next", stepNames[step].With()))
		}
		r, err := valuation.Value(ctx, c, options)
		if _, refused := errors.AsType[valuation.Refusal](err); refused && k+1 < len(steps) {
			continue
		} else if err != nil {
			return nil, err
		}
		made := Step{Name: name.String(), Figures: figuresOf(r).less(cmp.After), Result: r}
		meta.Set(&made, name)
		cmp.Steps = append(cmp.Steps, made)
		cmp.After = figuresOf(r)
		cmp.HasSecurity = first.Members.Security != nil && r.Members.Security != nil
		cmp.HasHeadroom = first.Covenant != nil && r.Covenant != nil
		name = say.Message{}
	}
	return cmp, nil
}
