package hyperbolic

// Smoothing stands in for the refinement where time is short. Groups are made so that few edges pass between them, and
// would leave a step at each of their ends even where the network has none. Drawing each node towards its neighbours
// evens those out, and leaves a real boundary as it is, since hardly a neighbour lies across it.

import (
	"math"
	"slices"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
	"github.com/stratacut/stratacut/solver/internal/axis"
)

// smoothed lists the nodes round the circle, given where each starts.
func smoothed(rows [][]sparse.Link, centre []float64) (order []int32) {
	// More sweeps or a longer reach would begin to blur small groups.
	const rounds, sweeps, reachInLengths = 2, 3, 2
	r := &ring{length: float64(len(rows)), centre: centre, width: sparse.Filled(len(rows), 1), links: rows}
	for range rounds {
		reach := reachInLengths * max(1, r.medianLength())
		for range sweeps {
			r.drawTogether(reach)
		}
		order = axis.New(r.centre, r.length).Order
		slices.Reverse(order)
		r.pack(order, 0)
	}
	return order
}

// medianLength is that of the edges at a few hundred nodes.
func (r *ring) medianLength() float64 {
	const sampled = 200
	var lengths []float64
	for node := 0; node < len(r.links); node += 1 + len(r.links)/sampled {
		for _, link := range r.links[node] {
			lengths = append(lengths, math.Abs(shorterWay(r.centre[link.To]-r.centre[node], r.length)))
		}
	}
	slices.Sort(lengths)
	return lengths[len(lengths)/2]
}

// drawTogether moves each node to the mean of its neighbours, of which those beyond reach count ever less. That lowers
// Σ ln(length² + reach²) over the edges.
func (r *ring) drawTogether(reach float64) {
	centre, length := r.centre, r.length
	for node, row := range r.links {
		here, pull, mass := centre[node], 0.0, 0.0
		for _, link := range row {
			away := shorterWay(centre[link.To]-here, length)
			weight := 1 / (away*away + reach*reach)
			pull, mass = pull+weight*away, mass+weight
		}
		centre[node] = here + pull/mass
	}
}

// shorterWay is math.Remainder, which WebAssembly computes slowly.
func shorterWay(offset, length float64) float64 {
	return offset - length*math.RoundToEven(offset/length)
}
