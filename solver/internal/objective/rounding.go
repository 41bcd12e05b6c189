package objective

import (
	"github.com/stratacut/stratacut/solver/internal/exact"
	"github.com/stratacut/stratacut/solver/internal/form"
)

// Rounding says how far a compiled problem may be from its objective.
type Rounding struct {
	// Margin is the most, in units of score, by which rounding can change the difference between two partitions.
	// It is 0 if nothing was rounded.
	Margin float64
	// IsCoarse is true if some numbers keep too few digits for the rounded problem to stand in for the true one.
	IsCoarse bool
	// NeedsCheck is true if the rounded problem's answer should be checked against Exact: where it is coarse, and where
	// the check costs little beside the rest.
	NeedsCheck bool
	// HasUnequalWeights is true if it is the weights that make it coarse.
	HasUnequalWeights bool
	// Exact is the objective with no rounding. It is nil if there is no such form.
	Exact func() exact.Objective
}

// slack is what an objective knows of the rounding in its terms.
type slack struct {
	loss
	// weight and product bound the errors in any partition's total W and P, in their units.
	weight, product float64
	hasCoarseFactor bool
	// exact is the objective without its cost per layer.
	exact func() exact.Objective
}

// fewValues is the number of weights below which any rounding is checked.
const fewValues = 1000

// rounding adds the rounding of the problem's factors to that of its terms.
func (s slack) rounding(p *form.Problem, spec *Spec) Rounding {
	if s.weight == 0 && s.product == 0 && p.Rounding.Error == 0 {
		return Rounding{}
	}
	r := Rounding{HasUnequalWeights: s.isCoarse && !spec.Objective.IsCustom}
	r.Margin = 1 + 2*(p.Rounding.Error+s.weight*p.Rounding.PerWeight+s.product*p.Rounding.PerProduct)
	isFew := s.values < fewValues
	// The terms of a caller's own objective may cancel, and leave just the digits that were rounded.
	r.IsCoarse = s.isCoarse || s.hasCoarseFactor || p.Rounding.IsCoarse || isFew && spec.Objective.IsCustom
	r.NeedsCheck = r.IsCoarse || isFew || spec.Objective.Dense
	if s.exact != nil {
		r.Exact = func() exact.Objective {
			return append(s.exact(), exact.Term{Factor: exact.Parameter(-spec.LayerCost)})
		}
	}
	return r
}

// unrounded are values as multiples of a unit, with no rounding. Those that their grid holds are read as it reads them,
// so that 0.1 is a tenth. Nil values are all 1.
type unrounded struct {
	values []float64
	unit   exact.Number
}

func newUnrounded(given, units []float64, g grid) unrounded {
	if g.isExact {
		return unrounded{units, exact.OfRatio(g.unit())}
	}
	return unrounded{given, exact.Of(1)}
}

// total adds up the values' shares, in units.
func (u unrounded) total(count int, share func(float64) float64) exact.Number {
	var sum exact.Sum
	for i := range count {
		sum.Add(share(oneIfNil(u.values, i)))
	}
	return sum.Number()
}

func (c *Compiler) unroundedEdges() unrounded {
	return newUnrounded(c.graph.Weight, c.edgeTerms().weights, c.edgeTerms().grid)
}

// pairTerm is the factor times the weight of the pairs inside a layer.
func pairTerm(factor exact.Number, pairs form.Pairs) exact.Term {
	return exact.Term{Factor: factor, Smallest: smallest(pairs.Weight), Pairs: func(v int, add func(int, float64)) {
		for i := pairs.Start[v]; i < pairs.Start[v+1]; i++ {
			add(int(pairs.From[i]), pairs.Weight[i])
		}
	}}
}

// unroundedPairs are the edges on the axis, in the weights' unit.
func (c *Compiler) unroundedPairs(weights unrounded) form.Pairs {
	if edges := c.edgeTerms(); edges.grid.isExact {
		return edges.Pairs
	}
	return c.onAxis(c.graph.Source, c.graph.Target, weights.values).Pairs
}

// onAxis puts pairs of nodes on the axis.
func (c *Compiler) onAxis(source, target []int32, weights []float64) form.Terms {
	return c.newTerms(form.BucketPairs(c.axis.Groups(), c.axis.Group, source, target, weights))
}

// nodeMass is a mass per node. Nil counts nodes.
func (c *Compiler) nodeMass(masses []float64) exact.Mass {
	return func(add func(int32, float64)) {
		for _, node := range c.axis.Order {
			add(c.axis.Group[node], oneIfNil(masses, int(node)))
		}
	}
}

// squaredSizeTerm is the factor times the square of a layer's number of nodes.
func (c *Compiler) squaredSizeTerm(factor exact.Number) exact.Term {
	return exact.Term{Factor: factor, In: c.nodeMass(nil), IsSquare: true}
}
