package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// area is a currency and the names that EIOPA has used for its curve.
type area struct {
	currency string
	names    []meaning.Key
}

var areas = []area{
	{"EUR", []meaning.Key{"euro"}}, {"AUD", []meaning.Key{"australia"}}, {"BGN", []meaning.Key{"bulgaria"}},
	{"BRL", []meaning.Key{"brazil"}},
	{"CAD", []meaning.Key{"canada"}},
	{"CHF", []meaning.Key{"switzerland"}}, {"CLP", []meaning.Key{"chile"}}, {"CNY", []meaning.Key{"china"}},
	{"COP", []meaning.Key{"colombia"}},
	{"CZK", []meaning.Key{"czechrepublic", "czechia"}}, {"DKK", []meaning.Key{"denmark"}},
	{"GBP", []meaning.Key{"unitedkingdom"}},
	{"HKD", []meaning.Key{"hongkong"}},
	{"HRK", []meaning.Key{"croatia"}}, {"HUF", []meaning.Key{"hungary"}}, {"INR", []meaning.Key{"india"}},
	{"ISK", []meaning.Key{"iceland"}},
	{"JPY", []meaning.Key{"japan"}},
	{"KRW", []meaning.Key{"southkorea"}}, {"MXN", []meaning.Key{"mexico"}}, {"MYR", []meaning.Key{"malaysia"}},
	{"NOK", []meaning.Key{"norway"}},
	{"NZD", []meaning.Key{"newzealand"}},
	{"PLN", []meaning.Key{"poland"}}, {"RON", []meaning.Key{"romania"}}, {"RUB", []meaning.Key{"russia"}},
	{"SEK", []meaning.Key{"sweden"}},
	{"SGD", []meaning.Key{"singapore"}},
	{"THB", []meaning.Key{"thailand"}}, {"TRY", []meaning.Key{"turkey", "turkiye"}}, {"TWD", []meaning.Key{"taiwan"}},
	{"USD", []meaning.Key{"unitedstates"}},
	{"ZAR", []meaning.Key{"southafrica"}},
}

// Release is one of EIOPA's monthly Term_Structures workbooks.
type Release struct {
	name string
	// date is zero if the release does not give one.
	date   time.Time
	curves []publishedCurve
}

type publishedCurve struct {
	currency string
	spots    []float64
}

// The layout of a release. The shocked sheets and the title's date are wrong in
// many releases, so only these are read.
const (
	spotSheet = "RFR_spot_no_VA"
	menuSheet = "Main_Menu"
	areaRow   = 2
	yearZero  = 10
)

// ReadRelease reads the spot rates without volatility adjustment.
func ReadRelease(name string, book *xlsx.Book) (*Release, error) {
	r, release := newReader(book), &Release{name: name}
	spots := r.OpenSheet(spotSheet)
	if spots == nil {
		if finding.Failed(r.Findings) {
			return nil, errors.New(r.Findings[0].Message.String())
		}
		return nil, errors.New("it has no sheet " + spotSheet + "; use the Term_Structures workbook from EIOPA's " +
			"monthly release")
	}
	if menu := r.OpenSheet(menuSheet); menu != nil {
		c := menu.At(xlsx.Address{Row: 1, Column: 1})
		c.Text = strings.ReplaceAll(c.Text, "-", ".") // EIOPA never puts the month first
		release.date, _ = r.Date(&c)
	}
	for _, a := range areas {
		n := slices.IndexFunc(spots.Cells, func(c xlsx.Cell) bool {
			return c.Row == areaRow && slices.Contains(a.names, meaning.KeyOf(c.Text))
		})
		if n < 0 {
			continue
		}
		rates, err := readSpots(spots, spots.Cells[n].Column)
		if err != nil {
			return nil, err
		}
		if rates != nil {
			release.curves = append(release.curves, publishedCurve{a.currency, rates})
		}
	}
	if len(release.curves) == 0 {
		return nil, fmt.Errorf("row %d of %s names no currency area with rates; use the workbook as EIOPA "+
			"publishes it", areaRow, spotSheet)
	}
	return release, nil
}

// readSpots gives nil for an area that is listed but no longer published.
func readSpots(s *scan.Sheet, column int) ([]float64, error) {
	var rates []float64
	var gap xlsx.Address
	for year := 1; year <= valuation.MaxYears; year++ {
		if c := s.At(xlsx.Address{Row: yearZero + year, Column: column}); c.Kind == xlsx.Number {
			rates = append(rates, c.Number)
		} else if gap.Row == 0 {
			gap = c.Address
		}
	}
	if rates != nil && gap.Row != 0 {
		return nil, fmt.Errorf("%s should hold a spot rate; use the workbook as EIOPA publishes it", s.Where(gap))
	}
	return rates, nil
}

func (r *reader) useCurve(release *Release) {
	if release == nil {
		return
	}
	scheme := &r.Case.Scheme
	var available []string
	for _, c := range release.curves {
		available = append(available, c.currency)
		if c.currency == scheme.Currency {
			r.Case.Curve, r.CurveSource = c.spots, release.name+", "+c.currency
		}
	}
	date, day := valuation.InValuationDate.Place(), scheme.ValuationDate
	switch {
	case r.Case.Curve == nil:
		r.Reported[valuation.InDiscountRate.Place()] = true
		r.refuseAt(valuation.InCurrency.Place(), noCurve.With(say.Text("release", release.name),
			say.Text("currency", scheme.Currency), say.Text("currencies", strings.Join(available, ", "))))
	case release.date.IsZero():
		r.Keep(r.locate(date, curveUndated.With(say.Text("release", release.name))))
	case !release.date.Equal(day) && !day.IsZero():
		r.Keep(r.locate(date, curveDate.With(say.ISODate("curve", release.date), say.ISODate("valuation", day))))
	}
}
