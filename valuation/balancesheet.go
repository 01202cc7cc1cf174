package valuation

// BalanceSheet is a holistic balance sheet. Each method has its own, because
// their assumptions do not mix; what a method does not count is 0.
type BalanceSheet struct {
	Method                                              Method
	Assets, SponsorSupport, Guarantee, ProtectionScheme float64
	// Resources is the sum of the four above.
	Resources                      float64
	TechnicalProvisions, NetAssets float64
	// AfterAdequacy is net assets with the provisions cut by the adequacy
	// adjustment (Nematrian 4). It is a memorandum item, set on a Result's own sheets.
	AfterAdequacy float64
}

// Uncovered is the part of the provisions that neither assets nor support would meet.
func (s *BalanceSheet) Uncovered() float64 { return max(0, -s.NetAssets) }

func (p *Position) surplus() float64 { return p.Assets - p.TechnicalProvisions }

func newBalanceSheet(method Method, p *Position, support, guarantee, protection float64) BalanceSheet {
	return BalanceSheet{
		Method: method, Assets: p.Assets, SponsorSupport: support, Guarantee: guarantee, ProtectionScheme: protection,
		Resources:           p.Assets + support + guarantee + protection,
		TechnicalProvisions: p.TechnicalProvisions,
		// In this order, support equal to the shortfall leaves exactly zero.
		NetAssets: p.surplus() + support + guarantee + protection,
	}
}

func (c *Case) balanceSheets(r *Result) {
	p, adequacy := &r.Position, 0.0
	r.BalanceSheets = []BalanceSheet{newBalanceSheet(SimplifiedMethod, p, r.Simplified.Value,
		r.Simplified.Guarantee, 0)}
	if v := r.CashFlow; v != nil {
		protection := min(v.ProtectionScheme, max(0, p.Shortfall-v.Value))
		r.BalanceSheets = append(r.BalanceSheets, newBalanceSheet(CashFlowMethod, p, v.Value, 0, protection))
		adequacy = v.AdequacyAdjustment
	}
	if r.Simulation != nil {
		r.BalanceSheets = append(r.BalanceSheets, r.Simulation.Capital.BalanceSheets[Unstressed])
	}
	for k := range r.BalanceSheets {
		sheet := &r.BalanceSheets[k]
		sheet.AfterAdequacy = sheet.NetAssets + adequacy
		if sheet.Method == c.Support.Headline {
			r.Headline = *sheet
		}
	}
}
