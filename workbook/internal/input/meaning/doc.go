// Package meaning tells what a cell says: a number, a date, a unit, a choice, a label, or nothing. It
// reads what people type and what programs export, and never guesses between two readings.
//
// It knows nothing of where a cell stands. That is for package scan.
package meaning
