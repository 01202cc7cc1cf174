package export

import "sponsorbook/internal/say"

// Why a file cannot be used.
var (
	overflow = say.Refusal("overflow", "A figure is too large to be written. Check the amounts and their units.")
)
