package report

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// sponsorCells locates the rows of the sponsors sheet: employers, then
// guarantors, then the wider group.
type sponsorCells struct {
	name string
	rows []sponsorRow
}

// sponsorRow is one sponsor's assessment, and the cells of its row.
type sponsorRow struct {
	*valuation.Assessment
	role     valuation.Role
	accounts accountCells
	assessmentCells
	share, prudent, capacity, uplift, taken sheet.Ref
}

// column is one figure for every sponsor in a role, or the zero Ref if there are none.
func (s *sponsorCells) column(role valuation.Role, of func(*sponsorRow) sheet.Ref) (block sheet.Ref) {
	for k := range s.rows {
		if row := &s.rows[k]; row.role == role && block.IsZero() {
			block = of(row)
		} else if row.role == role {
			block = block.To(of(row))
		}
	}
	return block.To(block)
}

func (b *builder) sponsorsSheet() {
	sponsor := new(valuation.Sponsor)
	p := b.newPage(auditSponsors, "Each sponsor on its own", "EIOPA (2013), paragraphs 85-93 and 105-109. "+
		"The workings are explained on "+
		b.Host.NameFor(auditSimplified)+". Amounts are in "+b.unit+". "+legend,
		b.widths(30, 13.5, len(schema.OfSponsor)+23)...)
	p.Landscape, p.PagesWide, b.sponsors.name = true, 3, p.Name
	p.Row++
	p.Freeze(1)

	s := &b.Result.Simplified
	for _, group := range []struct {
		role valuation.Role
		all  []valuation.Assessment
	}{{valuation.Employer, s.Employers}, {valuation.Guarantor, s.Guarantors}, {valuation.WiderGroup,
		s.GroupCompanies}} {
		for k := range group.all {
			a := &group.all[k]
			*sponsor = b.c.Sponsor
			if a.Sponsor > 0 {
				*sponsor = b.c.OtherSponsors[a.Sponsor-1]
			}
			sponsor.Name, sponsor.Role, sponsor.Share = brief.SponsorName(say.English, b.c, a.Sponsor), group.role,
				&a.Share
			b.sponsors.rows = append(b.sponsors.rows, b.sponsorRow(p, a, group.role, sponsor))
		}
	}
}

// sponsorRow writes a sponsor's inputs and its workings.
func (b *builder) sponsorRow(p *layout.Page, a *valuation.Assessment, role valuation.Role,
	sponsor *valuation.Sponsor) sponsorRow {
	column, principal := 0, a.Sponsor == 0
	put := func(label string, figure sheet.Cell, _, _ string) sheet.Ref {
		column++
		if principal {
			p.Put(p.FrozenRows, column, sheet.Text(label, layout.Head.Aligned(figure.Style.Align)))
		}
		return p.Put(p.Row, column, figure).Relative()
	}
	in := func(key *valuation.Input) sheet.Ref {
		return p.Ref(p.Row, 1+slices.Index(schema.OfSponsor, key)).Relative()
	}
	for k, key := range schema.OfSponsor {
		v, given := key.Get(valuation.Holder{Sponsor: sponsor})
		cell := b.inputCell(key.Kind, v, given, k == 0)
		switch {
		case k == 0:
			cell.Style.Align = sheet.Left
		case !principal:
		case key == valuation.InShare && len(b.Result.Simplified.Employers) > 1:
			cell = p.Calc(a.Share, layout.Figure.As(cell.Style.Format), "1-SUM({0})", down(in(key).Move(1, 0),
				len(b.Result.Simplified.Employers)-1))
		case cell.Kind == xlsx.Number && key != valuation.InShare:
			cell = p.Echo(b.in(key), layout.Figure)
		}
		put(key.Label, cell, "", "")
	}
	source := finding.Location{Sheet: b.Host.NameFor(auditInputs)}
	if !principal {
		source = b.Return.Where(valuation.Place{Sponsor: a.Sponsor})
	}
	put("Source", sheet.Text(source.String(), layout.Remark.Aligned(sheet.Right)), "", "")
	p.Widths[column-1] = 21

	s := steps{builder: b, page: p, put: put, stage: func(string) {}, role: in(valuation.InRole)}
	row := sponsorRow{Assessment: a, role: role, share: in(valuation.InShare), accounts: s.accounts(&a.Accounts, in)}
	row.assessmentCells = s.assess(a, row.accounts, row.share)
	weights, accounts := b.tables.get(valuation.MaximumSupportWeightsTable).cells, &row.accounts
	row.prudent = s.calc("Prudent income", a.Accounts.PrudentIncome, b.yearly(), "", "MIN({0},{1})", accounts.latest,
		accounts.income)
	means := p.Formula("MAX(0,"+ownMeans+"+{annuity}*{ofCash}*MAX(0,{income}-{service})-{others})",
		accounts.netAssets, accounts.intangibles, weights.Move(0, 0), weights.Move(1, 0), accounts.provision,
		b.position.annuity,
		weights.Move(2, 0), row.prudent, accounts.service, accounts.otherShortfalls)
	capacity := p.Calc(a.Capacity, layout.Figure.As(b.amount), "MIN("+means+",{0})",
		in(valuation.InGuaranteeLimit)) // MIN skips a blank
	uplift, taken := computed(a.Uplift, b.amount), computed(a.ShareTaken, sheet.Percent1)
	if role == valuation.Employer {
		capacity.Kind, uplift.Kind, taken.Kind = xlsx.Blank, xlsx.Blank, xlsx.Blank
	}
	row.capacity = put("Capacity", capacity, "", "")
	row.uplift, row.taken = put("Uplift on a full share", uplift, "", ""), put("Share taken up", taken, "", "")
	p.Row++
	return row
}
