package objective

import (
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/progress"
)

// Compiler keeps the terms that it has built, so that a new value of a parameter costs almost nothing.
type Compiler struct {
	graph *graph.Graph
	axis  *axis.Axis

	edges    *edgeTerms
	social   *socialTerms
	distance *distanceTerms
}

// NewCompiler takes a graph whose edges all join nodes on the axis.
func NewCompiler(g *graph.Graph, a *axis.Axis) *Compiler { return &Compiler{graph: g, axis: a} }

// recipe is a layer's quality as (W − coefficient·P) / perQuality.
type recipe struct {
	terms                   form.Terms
	coefficient, perQuality form.Ratio
	pairsWithSelf           bool
	vanished                int
	notices                 []fault.Notice
}

// Compile makes the unconstrained problem. The axis must have at least one group.
func (c *Compiler) Compile(spec *Spec, report progress.Func) (p *form.Problem, notices []fault.Notice, err error) {
	var r recipe
	switch {
	case spec.Name == Modularity:
		r = c.modularity(spec, report)
	case spec.Name == Partitioning:
		r = c.partitioning(spec)
	case spec.IsSocial():
		r = c.balanced(spec.Lambda)
	case spec.Name == CustomPairs:
		r = c.customPairs(spec.Pairs)
	case spec.Name == CustomMatrix:
		r = c.customMatrix(spec.Matrix, report)
	default:
		r, err = c.customFunction(spec.Function, report)
	}
	if err != nil {
		return nil, nil, err
	}
	if p, err = form.New(r.terms, r.coefficient, r.perQuality, spec.LayerCost); err != nil {
		return nil, nil, err
	}
	p.PairsWithSelf = r.pairsWithSelf
	if r.vanished > 0 {
		r.notices = append(r.notices, fault.Noticef("tiny-weights",
			"%d weights are below about 10⁻¹⁵ of the total and count as 0.", r.vanished))
	}
	return p, r.notices, nil
}

// lay puts pairs on the axis, for two laps if that is a circle. It leaves the masses to be set.
func (c *Compiler) lay(pairs form.Pairs) form.Terms {
	terms := form.Terms{Groups: c.axis.Groups(), Count: c.axis.Count, Pairs: pairs}
	if c.axis.Period > 0 {
		return terms.Unrolled()
	}
	return terms
}

// massAbove sums a whole mass per node into the mass above each gap. Nil counts nodes.
func (c *Compiler) massAbove(mass []float64) []float64 {
	a := c.axis
	above := make([]float64, a.Groups()+1)
	if mass == nil {
		for gap, count := range a.Count {
			above[gap] = float64(count)
		}
	} else {
		for node, group := range a.Group {
			above[group+1] += mass[node]
		}
		above[0] = 0 // it collected the nodes that are left out
		form.Accumulate(above)
	}
	if a.Period > 0 {
		return form.SecondLap(above)
	}
	return above
}

func over(num, den float64) form.Fraction { return form.Fraction{Num: num, Den: den} }
