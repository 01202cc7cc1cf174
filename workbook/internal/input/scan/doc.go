// Package scan tells how a sheet is laid out: where its labels, tables and headings are, and what a person
// sees of them. Its [Ledger] accounts for every filled cell that nothing has read.
//
// What a cell says is for package meaning, and what a fund needs for package input.
package scan
