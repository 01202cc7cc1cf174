// Package meta holds what the project knows of an input or a finding beyond what package valuation exports.
// Every export there is promised for good, so these columns are kept here: how prominent an input is, which
// step of a comparison moves it, and its range in words.
//
// It imports only package say, so that valuation can import it.
package meta
