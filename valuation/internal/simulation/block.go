package simulation

import (
	"math"
	"math/rand/v2"
)

// blockSize paths move together a year at a time, so that the year's tables stay
// in cache. Each block has its own random stream, so no figure depends on which
// core ran it.
const blockSize = 250

// engine is a model made ready to run. It is not changed afterwards.
type engine struct {
	*Model
	lattice *lattice
	markets []*pricedMarket
	credits []*fittedCredit
}

func newEngine(m *Model) *engine {
	e := &engine{Model: m, lattice: newLattice(m.Rates)}
	for _, market := range m.Markets {
		e.markets = append(e.markets, e.lattice.price(market, m))
	}
	for _, credit := range m.Credits {
		e.credits = append(e.credits, fitCredit(credit))
	}
	return e
}

// draw is one path's random numbers for a year.
type draw struct {
	from, to int32
	// market drives the risky asset, whose discounted growth is risky. own is
	// the sponsor's own shock, and spare a uniform number.
	market, risky, own, spare float64
}

// marketPath is one market on one path.
type marketPath struct {
	// deflator discounts to today, and discount over the year just ended.
	deflator, discount float64

	// bond and growth are the year's discounted growth of the bond and of the fund.
	bond, growth float64
	// hedge is what the hedge pays.
	hedge float64
	// swing is the risky asset's squared shock less 1, times its share.
	swing float64

	// opening and closing are the liabilities before and after the year's benefit.
	opening, benefit, closing float64
}

// creditPath is one sponsor on one path.
type creditPath struct {
	// alive and fails are the chances, given the path, of having survived and of
	// defaulting this year.
	alive, fails float64
	// prospects are those expected a year ago, and news is how they turned out against that.
	prospects, news float64
	// joint is the news times the market's shock, less its mean.
	joint float64

	state uint8
}

// block is one worker's paths. It is reused, so the loop allocates nothing.
type block struct {
	*engine
	source      *rand.PCG
	random      *rand.Rand
	draws       []draw
	marketPaths [][blockSize]marketPath
	creditPaths [][blockSize]creditPath
	fundPaths   [][blockSize]fundPath
	runOff      runOff
	forecast    forecast
	tests       testPaths
}

func (e *engine) newBlock() *block {
	source := new(rand.PCG)
	return &block{
		engine: e, source: source, random: rand.New(source), draws: make([]draw, blockSize),
		marketPaths: make([][blockSize]marketPath, len(e.Markets)),
		creditPaths: make([][blockSize]creditPath, len(e.Credits)),
		fundPaths:   make([][blockSize]fundPath, len(e.Funds)),
		runOff:      runOff{fan: newFan(e.markets[0])},
		forecast:    forecast{fan: newFan(e.markets[0]), fates: make([]Fate, e.years()+1)},
	}
}

// scramble is SplitMix64's finaliser. It keeps neighbouring seeds and streams unrelated.
func scramble(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// run takes the first paths of a stream to the last benefit.
func (b *block) run(seed, stream uint64, paths int) {
	b.source.Seed(scramble(seed), scramble(scramble(seed)^stream))
	b.draws = b.draws[:paths]
	b.start()
	for t := 1; t <= b.years(); t++ {
		rules := b.rules(t)
		b.drawYear()
		for k, market := range b.markets {
			b.moveMarket(market, t, &b.marketPaths[k])
		}
		for k, credit := range b.credits {
			b.moveCredit(credit, t, &b.creditPaths[k])
		}
		for k := range b.Funds {
			b.moveFund(&b.Funds[k], &rules, &b.fundPaths[k])
		}
		b.moveRunOff(t, &rules)
		b.moveForecast(t, &rules)
		b.moveTests(t)
	}
	for k := range b.Funds {
		b.closeFund(&b.Funds[k], &b.fundPaths[k])
	}
}

func (b *block) start() {
	root := b.lattice.root()
	for i := range b.draws {
		b.draws[i].to = int32(root)
		for k, market := range b.markets {
			b.marketPaths[k][i] = marketPath{deflator: 1, closing: market.quotes[0][root].owed}
		}
		for k, credit := range b.credits {
			b.creditPaths[k][i] = creditPath{alive: 1, state: credit.start}
		}
		for k := range b.Funds {
			b.fundPaths[k][i] = fundPath{assets: b.Funds[k].Assets}
		}
		b.runOff.paths[i] = runOffPath{assets: b.Funds[0].Assets, fate: b.random.Float64()}
		b.forecast.paths[i] = forecastPath{assets: b.Funds[0].Assets}
		b.tests[i] = testPath{risky: 1, bond: 1, assets: b.Funds[0].Assets}
	}
}

func (b *block) drawYear() {
	l, volatility := b.lattice, b.RiskyVolatility
	for i := range b.draws {
		d, bits := &b.draws[i], b.source.Uint64()
		d.from = d.to
		d.to = l.short[d.from].pick(uint32(bits)) + l.long[d.from].pick(uint32(bits>>32))
		d.market, d.own = b.random.NormFloat64(), b.random.NormFloat64()
		d.spare = (float64(b.source.Uint64()>>12) + 0.5) / (1 << 52)
	}
	for i := range b.draws {
		d := &b.draws[i]
		d.risky = math.Exp(volatility*d.market - volatility*volatility/2)
	}
}

func (b *block) moveMarket(market *pricedMarket, t int, paths *[blockSize]marketPath) {
	before, after := market.quotes[t-1], market.quotes[t]
	benefit, risky := market.Benefits[t], b.RiskyShares[t]
	bonds, cash, hedged := 1-risky, 0.0, 0.0
	if b.Hedge != nil {
		bonds, cash, hedged = 0, 1-risky, *b.Hedge
	}
	for i := range b.draws {
		d, p := &b.draws[i], &paths[i]
		from, to := &before[d.from], &after[d.to]
		p.deflator, p.discount = p.deflator*from.discount, from.discount
		p.bond = to.bond * from.perForward
		p.growth = risky*d.risky + bonds*p.bond + cash
		p.opening, p.benefit, p.closing = p.closing, p.deflator*benefit, p.deflator*to.owed
		p.swing = risky * (d.market*d.market - 1)
		p.hedge = hedged * (p.closing + p.benefit - p.opening)

	}
}

// moveCredit carries the chance of survival given the market's shock, and draws
// the new rating given survival.
func (b *block) moveCredit(credit *fittedCredit, t int, paths *[blockSize]creditPath) {
	ladders, rho, residual := &credit.ladders[t], credit.Correlation, credit.residual()
	scale := 1 / max(residual, 1e-100) // at full correlation the chance is 0 or 1
	for i := range b.draws {
		d, p := &b.draws[i], &paths[i]
		l := &ladders[p.state]
		chance := l.chance
		if rho != 0 {
			chance = quickCDF((l.limits[0] - rho*d.market) * scale)
		}
		p.fails, p.prospects = p.alive*chance, p.alive*l.expected
		p.alive -= p.fails
		if credit.Migration != nil && chance < 1 {
			// A shock that survives is already a draw given survival. Any other is drawn again from that range.
			shock := rho*d.market + residual*d.own
			if shock < l.limits[0] {
				shock = rho*d.market - residual*normal.Quantile(d.spare*(1-chance))
			}
			p.state = l.state(shock, p.state)
		}
		p.news = p.alive*ladders[p.state].outlook - p.prospects
		p.joint = p.news*d.market - (p.alive+p.fails)*l.covariance

	}
}
