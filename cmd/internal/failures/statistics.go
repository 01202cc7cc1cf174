package main

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/integrate"
	"gonum.org/v1/gonum/optimize"
	"gonum.org/v1/gonum/stat"
)

// score is higher for a company that is likelier to fail.
type score func(*company) float64

func scores(all []company, of score) []float64 {
	x := make([]float64, len(all))
	for k := range all {
		x[k] = of(&all[k])
	}
	return x
}

func mean(all []company, of score) float64 { return stat.Mean(scores(all, of), nil) }

func failures(all []company) (n int) {
	for k := range all {
		if all[k].failed {
			n++
		}
	}
	return n
}

// auc is the chance that a company which failed scores higher than one which did not. A tie counts half.
func auc(all []company, of score) float64 {
	x, failed := scores(all, of), make([]bool, len(all))
	for k := range all {
		// Rounding keeps the noise of binary fractions from breaking ties.
		x[k], failed[k] = math.Round(x[k]*1e12)/1e12, all[k].failed
	}
	stat.SortWeightedLabeled(x, failed, nil)
	truePositives, falsePositives, _ := stat.ROC(nil, x, failed, nil)
	return integrate.Trapezoidal(falsePositives, truePositives)
}

// slope is that of a logistic fit of failure on the predicted log-odds. 1 is right, and less means that the
// probabilities spread too widely. It is NaN if the fit does not settle.
func slope(all []company, chance score) float64 {
	odds := scores(all, func(c *company) float64 { return math.Log(chance(c) / (1 - chance(c))) })
	n := float64(len(all))
	fit, err := optimize.Minimize(optimize.Problem{
		Func: func(line []float64) (loss float64) {
			for k, x := range odds {
				z := line[0] + line[1]*x
				if all[k].failed {
					z = -z
				}
				loss += math.Log1p(math.Exp(z)) / n
			}
			return loss
		},
	}, []float64{0, 1}, nil, &optimize.NelderMead{})
	if err != nil {
		return math.NaN()
	}
	return fit.X[1]
}

// inTopTenth is the share of the failures among the tenth with the highest scores. Those tied at its edge count in
// proportion.
func inTopTenth(all []company, of score) float64 {
	x := scores(all, of)
	places := len(all) / 10
	edge := slices.Sorted(slices.Values(x))[len(x)-max(1, places)]
	var above, tied, failedAbove, failedTied float64
	for k := range all {
		failed := 0.0
		if all[k].failed {
			failed = 1
		}
		if x[k] > edge {
			above, failedAbove = above+1, failedAbove+failed
		} else if x[k] == edge {
			tied, failedTied = tied+1, failedTied+failed
		}
	}
	return (failedAbove + failedTied*(float64(places)-above)/tied) / float64(failures(all))
}
