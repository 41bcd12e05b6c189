// Package ballnewman ranks nodes by the model of Ball and Newman: the numbers of mutual and of one-way ties between two
// nodes are Poisson, with means that depend only on the difference of their ranks. Expectation-maximisation alternates
// between sampling orders given those means and fitting the means to the samples.
package ballnewman

import (
	"math"
	"math/rand/v2"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
	"github.com/stratacut/stratacut/solver/progress"
)

// Ties are simple networks on the same nodes. A one-way tie runs from U, who names, to V, who is named.
type Ties struct {
	Size           int
	Mutual, OneWay []sparse.Edge
}

// Settings tune a fit.
type Settings struct {
	MaxRounds int
	Random    *rand.Rand
	Report    progress.Func
}

const (
	sweepsPerRound = 40
	finalSweeps    = 500
	window         = 5 // rounds whose mean likelihood is held against that of as many before
)

// MeanRanks is each node's posterior mean rank, from 0 up, with most one-way ties pointing up. order lists the nodes
// from the bottom, as a first guess.
func MeanRanks(ties Ties, order []int32, settings Settings) (mean []float64, converged bool) {
	c, model := newChain(ties, order, settings.Random), newCurves(ties.Size)
	mutual, oneWay := make([]float64, 2*ties.Size-1), make([]float64, 2*ties.Size-1)
	tally := func(weight float64) {
		c.tally(mutual, ties.Mutual, weight)
		c.tally(oneWay, ties.OneWay, weight)
	}
	tally(1)
	history := []float64{model.fit(mutual, oneWay)}
	for round := 0; round < settings.MaxRounds && !converged; round++ {
		c.adopt(model)
		clear(mutual)
		clear(oneWay)
		for sweep := range sweepsPerRound {
			settings.Report.Report("", 0.7*(1-math.Pow(0.93, float64(round)+float64(sweep)/sweepsPerRound)))
			c.sweep()
			tally(1.0 / sweepsPerRound)
		}
		history = append(history, model.fit(mutual, oneWay))
		converged = levelled(history, 0.002*float64(len(ties.Mutual)+len(ties.OneWay)))
	}

	c.adopt(model)
	mean = make([]float64, ties.Size)
	for sweep := range finalSweeps {
		settings.Report.Report("", 0.7+0.3*float64(sweep)/finalSweeps)
		c.sweep()
		for node, rank := range c.rank {
			mean[node] += float64(rank)
		}
	}
	// An order and its reverse are equally likely, under mirrored curves.
	upward := 0.0
	for _, e := range ties.OneWay {
		upward += math.Copysign(1, mean[e.V]-mean[e.U])
	}
	for node := range mean {
		if mean[node] /= finalSweeps; upward < 0 {
			mean[node] = float64(ties.Size-1) - mean[node]
		}
	}
	return mean, converged
}

func levelled(history []float64, tolerance float64) bool {
	if len(history) <= 2*window {
		return false
	}
	rise := 0.0
	for i := len(history) - window; i < len(history); i++ {
		rise += (history[i] - history[i-window]) / window
	}
	return rise < tolerance
}
