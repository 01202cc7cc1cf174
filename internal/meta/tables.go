package meta

// The names of the parameter tables that package valuation does not export.
const (
	CalibratedBasisTable = "Calibrated basis"
	LeastExposuresTable  = "Least exposures"
	WatchSharesTable     = "Watch list thresholds"
	WatchMultiplesTable  = "Watch list multiples and days"
	MaturityTable        = "Mature fund"
)
