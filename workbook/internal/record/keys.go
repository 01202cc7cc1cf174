package record

import (
	"math"
	"strings"
	"time"

	v "sponsorbook/valuation"
)

// field is one figure of a record. Its key is the JSON keys joined by dots.
type field struct {
	key    string
	kind   fieldKind
	number float64
	text   string
}

type fieldKind int

const (
	absent fieldKind = iota
	null
	number
	text
)

// fields lists a record's figures. Every key is listed for every record, those
// that do not apply as absent, so that a CSV's columns line up.
type fields struct {
	all     []field
	prefix  string
	applies bool
}

type part interface {
	v.Scheme | v.Position | v.Simplified | v.CashFlowValue | v.ClosedForm | v.Capital | v.BalanceSheet | v.Simulation
}

// block lists the fields of a part of the result, which is nil if it does not apply.
func block[T part](f *fields, name string, figures *T, list func(*T)) {
	outer := *f
	f.prefix, f.applies = f.prefix+name+".", f.applies && figures != nil
	if figures == nil {
		figures = new(T)
	}
	list(figures)
	f.prefix, f.applies = outer.prefix, outer.applies
}

func (f *fields) add(key string, value field) {
	if value.key = f.prefix + key; !f.applies {
		value = field{key: value.key}
	}
	f.all = append(f.all, value)
}

func (f *fields) number(key string, x float64) {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		f.add(key, field{kind: null})
	} else {
		f.add(key, field{kind: number, number: x})
	}
}

func (f *fields) optional(key string, x *float64) {
	if x == nil {
		f.add(key, field{})
	} else {
		f.number(key, *x)
	}
}

func (f *fields) text(key, value string) { f.add(key, field{kind: text, text: value}) }

func (r *Record) fields() []field {
	f := &fields{all: make([]field, 0, 192), applies: true}
	var scheme *v.Scheme
	if r.Return != nil && r.Return.Watched.Entries != nil {
		scheme = &r.Return.Case.Scheme
	}
	block(f, "scheme", scheme, f.scheme)
	result := r.Result
	if f.applies = result != nil; result == nil {
		result = new(v.Result)
	}
	block(f, "position", &result.Position, f.position)
	block(f, "simplified", &result.Simplified, f.simplified)
	block(f, "cash_flow", result.CashFlow, f.cashFlow)
	block(f, "closed_form", result.ClosedForm, f.closedForm)
	block(f, "capital", result.Capital, f.capital)
	block(f, "balance_sheet", &result.Headline, f.balanceSheet)
	block(f, "simulation", result.Simulation, f.simulation)
	return f.all
}

func (f *fields) scheme(s *v.Scheme) {
	date := ""
	if !s.ValuationDate.IsZero() {
		date = s.ValuationDate.Format(time.DateOnly)
	}
	f.text("name", s.Name)
	f.text("identifier", s.Identifier)
	f.text("country", s.Country)
	f.text("valuation_date", date)
	f.text("currency", s.Currency)
	f.text("units", string(s.Units))
}

func (f *fields) position(p *v.Position) {
	f.number("assets", p.Assets)
	f.number("technical_provisions", p.TechnicalProvisions)
	f.number("shortfall", p.Shortfall)
	f.number("funding_ratio", p.FundingRatio)
	f.number("discount_rate", p.DiscountRate)
	var duration *float64
	if p.Duration > 0 {
		duration = &p.Duration
	}
	f.optional("duration", duration)
	f.optional("level_b", p.LevelB)
}

func (f *fields) simplified(s *v.Simplified) {
	cover := func(key string, c v.Cover) {
		if ratio, defined := c.Ratio(); defined {
			f.number(key, ratio)
		} else {
			f.add(key, field{kind: null})
		}
	}
	cover("income_cover", s.Pool.IncomeCover)
	cover("asset_cover", s.Pool.AssetCover)
	f.text("strength", s.Pool.Strength.Code())
	f.number("default_probability", s.Pool.DefaultProbability)
	f.number("contribution", s.Contribution)
	f.number("period", s.Period)
	f.number("recognised_share", s.RecognisedShare)
	f.number("value", s.Value)
	f.number("guarantee", s.Guarantee)
	f.number("wider_group", s.WiderGroup)
	var capacity, withGroup *float64
	if l := s.LossAbsorbing; l != nil {
		capacity, withGroup = &l.Capacity, &l.WithGroup
	}
	f.optional("loss_absorbing_capacity", capacity)
	f.optional("loss_absorbing_capacity_with_group", withGroup)
	f.sensitivities("sensitivities.", s.Sensitivities, func(x *v.Sensitivity) *float64 { return &x.Value })
	f.sensitivities("sensitivities_with_group.", s.Sensitivities, func(x *v.Sensitivity) *float64 { return &x.WithGroup })
}

func (f *fields) sensitivities(prefix string, all []v.Sensitivity, of func(*v.Sensitivity) *float64) {
	for _, variation := range v.Variations() {
		var value *float64
		if len(all) > 0 && all[0].Variation == variation {
			value, all = of(&all[0]), all[1:]
		}
		f.optional(prefix+variation.Key, value)
	}
}

func (f *fields) cashFlow(c *v.CashFlowValue) {
	f.number("expected_loss", c.ExpectedLoss)
	f.number("value_before_maximum", c.ValueBeforeMaximum)
	f.number("maximum_support", c.Maximum.Total)
	f.number("value", c.Value)
	f.number("protection_scheme", c.ProtectionScheme)
	f.number("security", c.Security)
	f.number("adequacy_adjustment", c.AdequacyAdjustment)
	f.number("loss_without_collateral", c.UnsecuredLoss)
	f.number("saved_by_assets", c.SavedByAssets)
	grid := c.Grid
	for _, basis := range v.Bases() {
		for _, path := range v.DeficitPaths() {
			var value *float64
			if len(grid) > 0 && grid[0].Basis == basis && grid[0].Path == path {
				value, grid = &grid[0].Value, grid[1:]
			}
			f.optional("grid."+string(basis)+"."+strings.ReplaceAll(string(path), " ", "_"), value)
		}
	}
}

func (f *fields) closedForm(c *v.ClosedForm) {
	f.number("standalone_funding", c.StandaloneFunding)
	f.number("equivalent_funding", c.EquivalentFunding)
	f.number("risk_free_value", c.RiskFreeValue)
	f.number("independent_value", c.IndependentValue)
	f.number("wrong_way_value", c.WrongWayValue)
	f.number("linear_value", c.LinearValue)
}

func (f *fields) capital(c *v.Capital) {
	f.number("yield_curve", c.YieldCurve)
	f.number("risky_assets", c.RiskyAssets)
	f.number("sponsor_rating", c.SponsorRating)
	f.number("credit_spread", c.CreditSpread)
	f.text("stressed_rating", c.StressedRating.String())
	f.number("diversification", c.Diversification)
	f.number("scr", c.SCR)
	f.number("gross_scr", c.GrossSCR)
	f.number("concentration", c.Concentration)
}

func (f *fields) balanceSheet(s *v.BalanceSheet) {
	f.text("method", string(s.Method))
	f.number("sponsor_support", s.SponsorSupport)
	f.number("guarantee", s.Guarantee)
	f.number("protection_scheme", s.ProtectionScheme)
	f.number("net_assets", s.NetAssets)
}

func (f *fields) simulation(s *v.Simulation) {
	estimate := func(key string, e v.Estimate) {
		f.number(key+".value", e.Value)
		f.number(key+".standard_error", e.StandardError)
	}
	f.number("paths", float64(s.Paths))
	f.number("seed", float64(s.Seed))
	estimate("when_exhausted", s.WhenExhausted)
	estimate("share_of_deficit", s.ShareOfDeficit)
	f.number("deterministic_value", s.Bridge.Deterministic)
	estimate("option_value", s.Bridge.OptionValue)
	estimate("wrong_way_risk", s.Bridge.WrongWay)
	estimate("trapped_surplus", s.TrappedSurplus)
	estimate("unpaid_probability", s.Unpaid)
	f.number("mean_term", s.MeanTerm)
	block(f, "capital", s.Capital, f.capital)
}
