package meaning

import (
	"regexp"
	"slices"
	"strings"

	"sponsorbook/workbook/internal/input/lexicon"
)

// currencyNames are the currencies that people spell out.
var currencyNames = []struct {
	*lexicon.List
	code string
}{{lexicon.Euros, "EUR"}, {lexicon.Pounds, "GBP"}, {lexicon.Francs, "CHF"}, {lexicon.Dollars, "$"}}

// currencyCodes are those that EIOPA has published curves for, and the signs that people type. Any three letters
// would take in too many words.
var currencyCodes = func() map[Key]string {
	codes := map[Key]string{"€": "EUR", "£": "GBP", "₹": "INR", "zł": "PLN", "zl": "PLN", "kc": "CZK", "ft": "HUF",
		"lei": "RON", "$": "$", "¥": "¥", "kr": "kr"}
	for code := range strings.FieldsSeq(`EUR AUD BGN BRL CAD CHF CLP CNY COP CZK DKK GBP HKD HRK HUF INR ISK JPY KRW
		MXN MYR NOK NZD PLN RON RUB SEK SGD THB TRY TWD USD ZAR`) {
		codes[KeyOf(code)] = code
	}
	return codes
}()

// currencyAt gives the currency that starts at a word, and how many words it takes. A code that is also a word,
// such as TRY or RON, counts only in capitals.
func (p unitText) currencyAt(k int) (code string, length int) {
	word := p.words[k]
	if code = currencyCodes[Key(word)]; code != "" {
		if strings.EqualFold(code, word) && lexicon.AlsoWords.Has(word) && !strings.Contains(p.text, code) {
			return "", 0
		}
		return code, 1
	}
	for _, name := range currencyNames {
		if length = name.At(p.words[k:]); length > 0 {
			return name.code, length
		}
	}
	return "", 0
}

func (p unitText) isCurrency(k int) bool {
	if k < 0 || k >= len(p.words) {
		return false
	}
	_, length := p.currencyAt(k)
	return length > 0
}

// Suits reports whether the stated currency can be the workbook's.
func (u Unit) Suits(code string) bool {
	switch u.Currency {
	case code:
		return true
	case "$":
		return strings.HasSuffix(code, "D") || slices.Contains([]string{"MXN", "CLP", "COP", "BRL"}, code)
	case "¥":
		return code == "JPY" || code == "CNY"
	case "kr":
		return slices.Contains([]string{"SEK", "NOK", "DKK", "ISK"}, code)
	}
	return u.Currency == ""
}

var currencyCode = regexp.MustCompile(`^[A-Z]{3}$`)

// IsCurrencyCode is false for a sign that several currencies share.
func IsCurrencyCode(text string) bool { return currencyCode.MatchString(text) }

func parseCurrency(text string) (string, Problem) {
	if stated, whole := ParseUnit(text); whole && stated == (Unit{Currency: stated.Currency}) &&
		IsCurrencyCode(stated.Currency) {
		return stated.Currency, Problem{}
	}
	// The list of ISO codes lags behind new currencies, so only the known slips are turned away.
	if code := strings.ToUpper(text); IsCurrencyCode(code) &&
		!slices.Contains([]string{"YEN", "RMB", "STG", "UKP", "NIS"}, code) {
		return code, Problem{}
	}
	return "", notACurrency.With()
}
