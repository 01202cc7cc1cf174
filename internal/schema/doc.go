// Package schema presents the inputs and the parameter tables of package valuation as lists and grids. The
// template, the reader, the page's form and the audit all walk these, and so agree with one another.
package schema
