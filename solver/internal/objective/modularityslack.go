package objective

// How far modularity's terms are from its definition, and the definition with no rounding.

import (
	"math"

	"github.com/stratacut/stratacut/solver/internal/exact"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
)

// fittedRatio is how far below their mean the degrees may reach for a null model that is fitted in float64.
const fittedRatio = 1e-6

// modularitySlack bounds the errors in the terms of a null model.
func (c *Compiler) modularitySlack(spec *Spec, terms form.Terms) slack {
	edges, bound := c.edgeTerms(), terms.ProductBound()
	// Rounding changes the weight inside layers, and the total by which it is divided.
	s := slack{loss: edges.loss, weight: 2 * edges.loss.units()}
	s.exact = func() exact.Objective { return c.exactModularity(spec, terms.Table) }
	if spec.NullModel.UsesPositions {
		// Its factor is mostly rounded, so edges without weights must count too, or every graph would be checked.
		s.values = max(s.values, len(c.graph.Source)-len(c.graph.Weight))
		// Its expectation is taken as fitted, unless some nodes are too light for the fit to have seen them.
		if c.hasUnequalDegrees() {
			s.product, s.isCoarse, s.exact = bound, true, nil
		}
		return s
	}
	// A unit of weight on any edge moves the expected weight inside layers by at most 2, under either null model and
	// with either sign. Dividing by the changed total moves it by at most as much again.
	s.product = 4 * edges.loss.units() / edges.Total * bound
	if spec.Signed {
		s.product += float64(terms.Groups) + 0x1p-47*bound // the table's own rounding
		s.isCoarse = s.isCoarse || !areAlike(c.graph.Weight, ordinaryRatio)
	}
	return s
}

// hasUnequalDegrees reports whether the weights make some degrees too small beside the others.
func (c *Compiler) hasUnequalDegrees() bool {
	e, g := c.edgeTerms(), c.graph
	if e.unequalDegrees == nil {
		degrees := make([]float64, g.NodeCount)
		for i, weight := range g.Weight {
			degrees[g.Source[i]] += max(weight, -weight)
			degrees[g.Target[i]] += max(weight, -weight)
		}
		e.unequalDegrees = new(e.grid.scale == finestScale || !areAlike(degrees, fittedRatio))
	}
	return *e.unequalDegrees
}

// exactModularity takes the expectation of a null model that uses positions from its table.
func (c *Compiler) exactModularity(spec *Spec, table *form.Table) exact.Objective {
	g, weights := c.graph, c.unroundedEdges()
	resolution, _ := spec.number("resolution")
	total := weights.total(len(g.Source), math.Abs)
	pairs := c.unroundedPairs(weights)
	terms := exact.Objective{pairTerm(exact.Of(1).Quo(total), pairs)}
	if spec.NullModel.UsesPositions {
		// An entry has more digits than one float64 holds.
		factor := exact.Parameter(-resolution).Quo(exact.Of(table.Bound))
		rest := func(k, j int) float64 { return table.Exact(k, j).Sub(wide.Round(table.At(k, j))).Float() }
		return append(terms, exact.Term{Factor: factor, Layer: table.At}, exact.Term{Factor: factor, Layer: rest})
	}
	for _, sign := range signs {
		part := func(w float64) float64 {
			if sign*w > 0 {
				return sign * w
			}
			return 0
		}
		own, factor := total, exact.Parameter(-sign*resolution)
		if spec.Signed {
			own = weights.total(len(g.Source), part)
		} else if sign < 0 {
			break
		}
		if own.Sign() == 0 {
			continue
		}
		degree := func(ends []int32) exact.Mass {
			return func(add func(int32, float64)) {
				for e, node := range ends {
					add(c.axis.Group[node], part(oneIfNil(weights.values, e)))
				}
			}
		}
		// The pairs are in the order of the axis, which spares a look-up all over memory for each end.
		atBothEnds := func(add func(int32, float64)) {
			for later := range int32(c.axis.Groups()) {
				for i := pairs.Start[later]; i < pairs.Start[later+1]; i++ {
					weight := part(pairs.Weight[i])
					add(later, weight)
					add(pairs.From[i], weight)
				}
			}
		}
		term := exact.Term{Factor: factor.Quo(own), Smallest: smallest(weights.values),
			In: degree(g.Target), Out: degree(g.Source)}
		if n := float64(c.axis.Nodes()); spec.NullModel == Uniform {
			term = c.squaredSizeTerm(factor.Mul(own).Quo(exact.Of(max(1, n*(n-1)))))
		} else if !spec.Directed {
			term.Factor, term.IsSquare = term.Factor.Quo(exact.Of(4)), true
			term.In, term.Out = atBothEnds, nil
		}
		term.IsRelative = true
		terms = append(terms, term)
	}
	return terms
}
