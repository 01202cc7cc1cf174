package workbook_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// These files have words around their figures. Each is held to a twin that has none.

func titled(sheet int, title string) func(*book) {
	return func(b *book) { b.tabs[sheet].rows = slices.Insert(b.tabs[sheet].rows, 0, row(title), nil) }
}

func beside(label, words string) func(*book) {
	return func(b *book) {
		k := slices.IndexFunc(b.tabs[0].rows, func(r []cell) bool { return len(r) > 0 && r[0] == text(label) })
		b.tabs[0].rows[k] = append(b.tabs[0].rows[k], text(words))
	}
}

func typed(settings ...string) func(*book) {
	return func(b *book) {
		for _, s := range settings {
			label, value, _ := strings.Cut(s, "=")
			b.set(label, text(value))
		}
	}
}

// labelledIn translates the labels of the first sheet.
func labelledIn(language string) func(*book) {
	return func(b *book) {
		for _, in := range valuation.Inputs() {
			relabel(in.Label, say.In(language).Term(say.OfLabel, in.Label))(b)
		}
	}
}

// twoYears puts the sponsor's figures under two headings, with the latest year's first or last.
func twoYears(first, second string, latestFirst bool) func(*book) {
	rows := [][]cell{row("EBITDA", "1150", "1150"), row("Net assets", "6260", "1"), row("Interest paid", "310.5", "9")}
	for _, r := range rows {
		if !latestFirst {
			r[1], r[2] = r[2], r[1]
		}
	}
	return accounts(append([][]cell{row("", first, second)}, rows...)...)
}

func guarantor(title string, size float64) func(*book) {
	return func(b *book) {
		b.add("Other sponsors", row(title), nil, row("Name", "Role", "EBITDA", "Net assets", "Interest paid"),
			append(row("Parent", "guarantor"), num(2000*size), num(9000*size), num(600*size)))
	}
}

func unchanged(*book) {}

// readOf is the case as understood, without the EBITDA of earlier years, and the codes of its errors and warnings.
func readOf(t *testing.T, change func(*book)) (read string, codes []string) {
	t.Helper()
	b := fund()
	change(b)
	path := b.save(t)
	o := check(t, path)
	if o.Result != nil {
		c, _ := must(workbook.Open([]byte(content(t, path)))).Case(0)
		c.Sponsor.EBITDAPrevious = nil
		read = must(jsonOf(c))
	}
	return read, alarms(o.Findings)
}

func TestWordsThatAreKnownOrHarmlessGiveTheTwinsFiguresQuietly(t *testing.T) {
	noUnits := typed("Units=")
	for name, test := range map[string]struct{ change, twin func(*book) }{
		"a source":          {relabel("Net assets", "Net assets (Quelle: Bilanz, S. 12)"), unchanged},
		"a standard":        {relabel("Net assets", "Net assets (under FRS 102)"), unchanged},
		"a person":          {relabel("Net assets", "Net assets (per M. Dupont)"), unchanged},
		"a whole year":      {relabel("EBITDA latest year", "EBITDA (53 weeks)"), unchanged},
		"twelve months":     {relabel("EBITDA latest year", "EBITDA (zwölf Monate)"), unchanged},
		"January on":        {relabel("Interest paid", "Interest paid (Jan–Dec 2025)"), unchanged},
		"a quarter's end":   {relabel("Financial assets", "Financial assets (Q4 2025)"), unchanged},
		"how losses print":  {relabel("Net assets", "Net assets/(liabilities)"), unchanged},
		"after the deficit": {relabel("Net assets", "Net assets (after pension deficit)"), unchanged},
		"goodwill":          {beside("Net assets", "after negative goodwill"), unchanged},
		"the same currency": {beside("Net assets", "Betrag umgerechnet in Euro"), unchanged},
		"a tick":            {beside("Net assets", "o.k."), unchanged},
		"yearly":            {beside("Interest paid", "par an"), unchanged},
		"a credit":          {typed("Net assets=6.260,00 H"), unchanged},
		"a debit cost":      {beside("Interest paid", "Dr"), unchanged},
		"a return's title":  {titled(0, "Q4 2025 return of the Kronberg Mill pension fund"), unchanged},
		"the same unit":     {titled(0, "Montants en millions d'euros"), unchanged},
		"a title for Units": {together(noUnits, titled(0, "Bedragen x € 1.000")), typed("Units=thousands")},
		"boekjaar":          {twoYears("Boekjaar 2024", "Boekjaar 2025", false), unchanged},
		"N and N-1":         {twoYears("N-1", "N", false), unchanged},
		"a year and prior":  {twoYears("Vorjahr Mio. €", "31.12.2025", false), unchanged},
		"exercice clos":     {twoYears("Exercice clos le 31/12/2024", "Exercice clos le 31/12/2025", false), unchanged},
		"split years":       {twoYears("WJ 2023/24", "WJ 2024/25", false), unchanged},
		"t + n":             {years(func(y int) cell { return text("t + " + strconv.Itoa(y)) }), unchanged},
		"a Dutch weekday":   {typed("Valuation date=woensdag 31 december 2025"), unchanged},
		"néant":             {typed("Lease rentals=néant", "Credit rating=non noté"), typed("Lease rentals=0")},
		"Dutch names": {relabel("Financial assets", "Belegd vermogen", "Interest paid", "Rentelasten",
			"Valuation date", "Peildatum"), unchanged},
		"Country settles": {typed("Country=Ireland", "Valuation date=1/7/2025", "Net assets=6,260"),
			typed("Country=Ireland", "Valuation date=2025-07-01")},
	} {
		got, codes := readOf(t, test.change)
		if want, usual := readOf(t, test.twin); got != want || want == "" || !slices.Equal(codes, usual) {
			t.Errorf("%s: same figures %v, with %q", name, got == want, codes)
		}
	}
}

func TestWordsThatMayChangeAFigureAreQuotedBack(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*book)
		code   string
	}{
		"nine months":      {relabel("EBITDA latest year", "EBITDA (neun Monate)"), "qualifier-ignored"},
		"a semester":       {relabel("Interest paid", "Interest paid (S1 2025)"), "qualifier-ignored"},
		"a span of days":   {relabel("EBITDA latest year", "EBITDA (01.01.-30.09.2025)"), "qualifier-ignored"},
		"eighteen months":  {relabel("EBITDA latest year", "EBITDA (18 mnd)"), "qualifier-ignored"},
		"Italian months":   {relabel("EBITDA latest year", "EBITDA (6 mesi)"), "qualifier-ignored"},
		"a quarter beside": {beside("Interest paid", "per kwartaal"), "qualifier-ignored"},
		"monthly in text":  {typed("Deficit contributions=5 p.m."), "not-a-number"},
		"half-year columns": {twoYears("6 months to 30 June 2025", "6 months to 30 June 2024", true),
			"qualifier-ignored"},
		"half-year title":   {titled(0, "Halfjaarcijfers 2025"), "qualifier-ignored"},
		"last year's fund":  {relabel("Financial assets", "Financial assets (31.12.2024)"), "accounts-year"},
		"a debit balance":   {typed("Net assets=6,260.00 Dr"), "debit-or-credit"},
		"a debit in words":  {beside("Net assets", "solde débiteur"), "debit-or-credit"},
		"negative equity":   {beside("Net assets", "negatief eigen vermogen"), "sign-doubtful"},
		"a long deficit":    {beside("Net assets", "nicht durch Eigenkapital gedeckter Fehlbetrag"), "sign-doubtful"},
		"francs beside":     {beside("Net assets", "laut Bilanz, in Schweizer Franken"), "other-currency"},
		"pounds in a title": {guarantor("Maison mère (chiffres en livres sterling)", 1), "other-currency"},
		"a loss":            {relabel("EBITDA latest year", "EBITDA (perte)"), "sign-doubtful"},
		"debt in brackets":  {formatted("Net debt", "#,##0;(#,##0)", -900), "sign-doubtful"},
		"a Dutch biljoen":   {typed("Net assets=1,5 biljoen"), "other-scale"},
		"a German Billion": {together(typed("Units=billions", "Net assets=1 Billion"), labelledIn("de")),
			"other-scale"},
		"Czech thousands":  {relabel("Net assets", "Net assets (tis. EUR)"), "qualifier-ignored"},
		"hundreds":         {relabel("Net assets", "Net assets (x 100)"), "qualifier-ignored"},
		"kEUR over flows":  {titled(1, "Flux en k€"), "scale-remarked"},
		"a footnote":       {appendFlows(nil, row("Alle bedragen in duizenden euro's")), "scale-remarked"},
		"dollars in title": {titled(0, "All figures in US dollars"), "other-currency"},
		"net cash": {together(typed("Net debt=120"), beside("Net debt", "net cash position")),
			"sign-doubtful"},
		"a note aside":        {appendFlows(row("13", "1700", "", "* in duizendtallen")), "scale-remarked"},
		"a section's heading": {typed("Sponsor (Werte in Tsd. Euro)="), "scale-remarked"},
		"month only":          {formatted("Valuation date", "mmmm yyyy", 45992), "date-doubtful"},
		"summer in UTC":       {typed("Valuation date=2025-06-29T22:00:00.000Z"), "date-doubtful"},
		"they disagree": {together(typed("Country=UK", "Net assets=6,260"), labelledIn("de")),
			"two-readings"},
		"left of its label": {func(b *book) { b.tabs[0].rows = append(b.tabs[0].rows, row("16000", "Wind-up cost")) },
			"value-displaced"},
		"a tiny guarantor": {guarantor("Group companies", 0.001), "sizes-apart"},
	} {
		if _, codes := readOf(t, test.change); !slices.Contains(codes, test.code) {
			t.Errorf("%s: %q, want %s", name, codes, test.code)
		}
	}
}

func TestWhatIsShownBesideAFigureIsRead(t *testing.T) {
	for name, test := range map[string]struct{ change, twin func(*book) }{
		"an identifier's format": {formatted("Identifier", `"PF-"0000`, 12), typed("Identifier=PF-0012")},
		"a dash in its format":   {formatted("Identifier", `000\-000`, 1234567), typed("Identifier=1234-567")},
		"no cents":               {formatted("Net assets", `"€"\ #,##0\,\-`, 6260), unchanged},
		"German thousands":       {together(typed("Net assets=6.260"), labelledIn("de")), unchanged},
		"a language that does not use the mark": {together(typed("Country=BE", "Net assets=6.260"), labelledIn("fr")),
			typed("Country=BE")},
		"a Dutch short date":   {together(typed("Valuation date=31-12-25"), labelledIn("nl")), unchanged},
		"no marks":             {typed("Valuation date=31122025"), unchanged},
		"billions as a choice": {together(typed("Units=billions"), labelledIn("fr")), typed("Units=billions")},
		"a name in a title":    {titled(0, "Thousand Oaks Ltd, 3M section"), unchanged},
		"a corner and units": {accounts(row("Sponsor", "FY 2025", "FY 2024"), row("", "€m", "€m"),
			row("EBITDA", "1150", "1150"), row("Net assets", "6260", "1"), row("Interest paid", "310.5", "1")),
			unchanged},
		"ultimo":              {typed("Valuation date=ultimo 2025", "Credit rating=kein externes Rating"), unchanged},
		"a decomposed accent": {typed("Duration=16 anne\u0301es"), typed("Duration=16")},
		"a merged heading": {func(b *book) {
			for k, r := range b.tabs[1].rows[1:] {
				b.tabs[1].rows[k+1] = []cell{r[0], "", r[1]}
			}
			merge(b.tabs[1], "B1:C1")
		}, unchanged},
		"a scenario's title": {func(b *book) {
			b.scenarios(row("Loss", "Net assets", "add", "-500000"))
			titled(2, "Beträge in TEUR")(b)
		}, unchanged},
	} {
		got, codes := readOf(t, test.change)
		if want, usual := readOf(t, test.twin); got != want || want == "" || !slices.Equal(codes, usual) {
			t.Errorf("%s: same figures %v, with %q", name, got == want, codes)
		}
	}
}

func TestTheLanguageInputSettlesNothing(t *testing.T) {
	for _, change := range []func(*book){typed("Language=de", "Net assets=6.260"),
		typed("Language=nl", "Valuation date=1-7-2025"), together(typed("Net assets=6.260"), labelledIn("fr")),
		together(typed("Currency=CHF", "Net assets=6.260"), labelledIn("de")),
		together(typed("Valuation date=25-12-31"), labelledIn("nl"))} {
		if _, codes := readOf(t, change); !slices.Equal(codes, []string{"two-readings"}) {
			t.Error(codes)
		}
	}
}

func TestAnEverydayNameGivesWayToTheLabel(t *testing.T) {
	got, codes := readOf(t,
		func(b *book) { b.tabs[0].rows = slices.Insert(b.tabs[0].rows, 0, row("Eigenkapital", "1")) })
	if want, _ := readOf(t, unchanged); got != want || !slices.Equal(codes, []string{"unknown-label"}) {
		t.Errorf("same figures %v, with %q", got == want, codes)
	}
}

func TestTheMiddleOfASeriesIsNoMean(t *testing.T) {
	const header = "IORP name,Identifier,Valuation date,Financial assets,Technical provisions,Discount rate,EBITDA," +
		"Net assets,Interest paid\n"
	for last, want := range map[string]int{"Earnings 150,": 4, "Central,C1": 4, "Typical,": 3} {
		text := header
		for k, name := range []string{"Earnings 100,", "Earnings 140,", "Earnings 210,", last} {
			text += name + ",2025-12-31,820,1000,0.03," + []string{"100", "140", "210", "150"}[k] + ",700,14\n"
		}
		if read, findings := funds(t, saveText(t, "grid.csv", text)); len(read) != want {
			t.Errorf("%s: %d funds, %+v", last, len(read), findings)
		}
	}
}

func TestBenefitsMayBeHeadedByTheFundsNames(t *testing.T) {
	b := &book{}
	b.add("Register", row("IORP name", "Valuation date", "Financial assets", "Discount rate", "EBITDA", "Net assets",
		"Interest paid"), row("Active Plan", "2025-12-31", "50", "0.03", "10", "60", "1"),
		row("Birch", "2025-12-31", "70", "0.03", "10", "60", "1"))
	b.add("Cash flows", row("Year", "Birch", "Active plan"), row("1", "40", "30"), row("2", "41", "31"))
	opened := must(workbook.Open([]byte(content(t, b.save(t)))))
	for k, want := range []float64{31, 41} {
		if c, findings := opened.Case(k); c == nil || c.CashFlows[1].Benefits != want || alarms(findings) != nil {
			t.Errorf("fund %d: %+v", k, findings)
		}
	}
}

func TestARegistersCountriesSettleOnlyWhatTheyAgreeOn(t *testing.T) {
	const text = "IORP name;Country;Valuation date;Financial assets;Technical provisions;Discount rate;EBITDA;" +
		"Net assets;Interest paid\nAlder;NL;1/7/2025;820;1000;3%;150;700;14\n" +
		"Birch;IE;1/7/2025;820;1,260;3%;150;700;14\n"
	read, findings := funds(t, saveText(t, "funds.csv", text))
	if !strings.Contains(read[0], "2025-07-01") || !slices.Equal(alarms(findings), []string{"two-readings"}) {
		t.Errorf("%+v", findings)
	}
}
