package meta

// The names of the parameter tables that package valuation does not export.
const (
	CalibratedBasisTable = "Calibrated basis"
	LeastExposuresTable  = "Least exposures"
	MaturityTable        = "Mature fund"
)
