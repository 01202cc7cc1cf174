package csvtext

import "sponsorbook/internal/say"

// Why something cannot be read.
var (
	RegisterTooLarge = say.Refusal("too-large", "The register has over 300,000 rows or 6 million filled cells. Split it, and collect the parts together.")
	unclosedQuote    = say.Refusal("unclosed-quote", "A quotation mark here is never closed, and swallows the lines after it. Close or remove it.")
	TooManyColumns   = say.Refusal("too-large", "This line has more than 16,384 fields, which is Excel's limit. Check that this is the right file.")
	fieldTooLong     = say.Refusal("too-large", "This field has more than 32,767 characters, which is Excel's limit. Shorten it, or check that this is the right file.")
)
