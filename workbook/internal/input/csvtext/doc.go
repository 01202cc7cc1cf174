// Package csvtext turns the bytes of a CSV into cells: it finds the encoding, holds the text to Excel's
// limits, and notes how each line was written.
package csvtext
