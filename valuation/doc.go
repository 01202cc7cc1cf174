// Package valuation values the support that a sponsor gives its pension fund
// (IORP). A [Case] goes in and a [Result] comes out, with its workings. The
// package reads no files and knows nothing of Excel.
//
// Start from [NewCase], which holds the defaults, and call [Value]. Amounts are
// in the case's own units. Rates, shares and probabilities are fractions. A nil
// pointer is an input that was not given, or a block that does not apply.
//
// Comments cite four papers:
//
//   - EIOPA: Discussion Paper on Sponsor Support Technical Specifications, 2013.
//   - Nematrian: response to the draft QIS technical specifications, 2012.
//   - Turnbull: Market-Consistent Valuation of a Defined Benefit Pension Fund's
//     Employer Covenant and its use in Risk-Based Capital Assessment, 2013.
//   - Kemp: Incorporating sponsor covenants in capital assessments, 2011.
//
// "Ours" marks a choice made where they are silent. docs/methods.md has every
// formula.
package valuation
