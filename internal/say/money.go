package say

import (
	"math"
	"strconv"
)

var (
	inOnes     = Words("{currency} {amount}")
	inMillions = Counted("{currency} {amount} million", "{currency} {amount} million")
	inBillions = Counted("{currency} {amount} billion", "{currency} {amount} billion")
)

// Money writes amounts for one sentence, such as "EUR 125.9 million". They are in units of the given size, such as
// 1,000.
func Money(currency string, unitSize float64, amounts ...float64) []Message {
	p, said := PrecisionOf(currency, unitSize, amounts...), make([]Message, len(amounts))
	for k, amount := range amounts {
		said[k] = p.Say(amount)
	}
	return said
}

// Precision is the scale and the decimals that some amounts share.
type Precision struct {
	currency       string
	unitSize, size float64
	wording        *Wording
	decimals       int
}

// PrecisionOf has the scale that suits the largest amount, and enough decimals for the smallest to show.
func PrecisionOf(currency string, unitSize float64, amounts ...float64) Precision {
	largest, smallest := 0.0, math.Inf(1)
	for _, amount := range amounts {
		largest = max(largest, math.Abs(amount)*unitSize)
	}
	for _, amount := range amounts {
		if x := math.Abs(amount) * unitSize; x > 1e-9*largest {
			smallest = min(smallest, x)
		}
	}
	p := Precision{currency: currency, unitSize: unitSize, size: 1, wording: inOnes, decimals: 1}
	switch {
	case largest >= 1e10 && smallest >= 1e9:
		p.size, p.wording = 1e9, inBillions
	case largest >= 1e6:
		p.size, p.wording = 1e6, inMillions
	}
	smallest /= p.size
	switch {
	case largest == 0 || (p.size == 1 && largest >= 1000) || (largest/p.size >= 2000 && smallest >= 100):
		p.decimals = 0
	case smallest < 0.005:
		p.decimals = 3
	case largest/p.size < 10 || smallest < 0.1:
		p.decimals = 2
	}
	return p
}

// Trimmed drops the decimals if they would be zeros for all of these amounts.
func (p Precision) Trimmed(amounts ...float64) Precision {
	whole := p
	whole.decimals = 0
	for _, amount := range amounts {
		if whole.Round(amount) != p.Round(amount) {
			return p
		}
	}
	return whole
}

// Round is an amount as it is printed. A sum or a difference of such amounts adds up for the reader.
func (p Precision) Round(amount float64) float64 {
	printed, _ := strconv.ParseFloat(digits(amount*p.unitSize/p.size, p.decimals), 64) // it was just formatted
	return printed * p.size / p.unitSize
}

// Say writes one amount.
func (p Precision) Say(amount float64) Message {
	x := amount * p.unitSize / p.size
	return p.wording.With(Text("currency", p.currency), Fixed("amount", x, p.decimals), scaleForm(x, p.decimals > 0))
}

// RoundMoney writes an amount in ones that is already rounded, with no more decimals than it has.
func RoundMoney(currency string, amount float64) Message {
	size, wording := 1.0, inOnes
	switch {
	case math.Abs(amount) >= 1e9:
		size, wording = 1e9, inBillions
	case math.Abs(amount) >= 1e6:
		size, wording = 1e6, inMillions
	}
	x := amount / size
	return wording.With(Text("currency", currency), Arg{"amount", figure{x: x, decimals: -1, grouped: true}},
		scaleForm(x, x != math.Trunc(x)))
}

// scaled picks the form of a scale word: French says 1,5 million, but German 1,5 Millionen.
type scaled struct {
	whole       int
	hasDecimals bool
}

func (scaled) text(*Printer) string { return "" }

func scaleForm(x float64, hasDecimals bool) Arg {
	return Arg{"count", scaled{int(min(math.Abs(x), 1e6)), hasDecimals}}
}
