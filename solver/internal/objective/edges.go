package objective

import (
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/progress"
)

// edgeTerms are the graph's edges as pairs, in grid units, with each kind of mass made when it is first needed.
type edgeTerms struct {
	form.Terms
	grid     grid
	weights  []float64
	vanished int

	nodes, degree, in, out []float64
}

func (c *Compiler) edgeTerms() *edgeTerms {
	if c.edges == nil {
		e := &edgeTerms{}
		e.weights, e.grid, e.vanished = toUnits(c.graph.Weight)
		e.Terms = c.lay(form.FilePairs(c.axis.Groups(), c.axis.Group, c.graph.Source, c.graph.Target, e.weights))
		c.edges = e
	}
	return c.edges
}

func (c *Compiler) bySize() form.Terms {
	e := c.edgeTerms()
	if e.nodes == nil {
		e.nodes = c.massAbove(nil)
	}
	terms := e.Terms
	terms.In, terms.Out = e.nodes, e.nodes
	return terms
}

func (c *Compiler) byDegree(directed bool) form.Terms {
	e, g := c.edgeTerms(), c.graph
	terms := e.Terms
	if directed {
		if e.in == nil {
			e.in = c.massAbove(addEnds(make([]float64, g.NodeCount), g.Target, e.weights))
			e.out = c.massAbove(addEnds(make([]float64, g.NodeCount), g.Source, e.weights))
		}
		terms.In, terms.Out = e.in, e.out
		return terms
	}
	if e.degree == nil {
		e.degree = c.massAbove(addEnds(addEnds(make([]float64, g.NodeCount), g.Source, e.weights), g.Target, e.weights))
	}
	terms.In, terms.Out = e.degree, e.degree
	return terms
}

func addEnds(degree []float64, ends []int32, weights []float64) []float64 {
	if weights == nil {
		for _, node := range ends {
			degree[node]++
		}
		return degree
	}
	for e, node := range ends {
		degree[node] += weights[e]
	}
	return degree
}

func (c *Compiler) modularity(spec *Spec, report progress.Func) recipe {
	e := c.edgeTerms()
	m, n := e.Total, float64(c.axis.Nodes())
	if m == 0 {
		notice := fault.Noticef("no-edges", "The graph has no edge of positive weight, so every partition has modularity 0.")
		return recipe{terms: c.bySize(), coefficient: form.Ratio{over(0, 1)}, notices: []fault.Notice{notice}}
	}
	r := recipe{perQuality: form.Ratio{over(m, 1)}, vanished: e.vanished}
	var expected form.Fraction // the weight that the null model expects per unit of P
	switch {
	case spec.NullModel == Uniform:
		r.terms, expected = c.bySize(), over(m, max(1, n*(n-1)))
	case spec.NullModel == Distance:
		r.terms = c.byDistance(spec, report)
		expected = over(m, r.terms.Table.Bound)
	case spec.Directed:
		r.terms, expected = c.byDegree(true), over(1, m)
	default:
		r.terms, expected = c.byDegree(false), over(1, 4*m)
	}
	r.coefficient = form.Parameter(spec.Resolution).Times(expected)
	return r
}

// DefaultPenalty is m/n², under which one layer scores 0.
func (c *Compiler) DefaultPenalty() float64 {
	e, n := c.edgeTerms(), float64(c.axis.Nodes())
	return e.Total / e.grid.scale / (n * n)
}

func (c *Compiler) partitioning(spec *Spec) recipe {
	e, n := c.edgeTerms(), float64(c.axis.Nodes())
	r := recipe{terms: c.bySize(), perQuality: form.Ratio{e.grid.perUnit}, vanished: e.vanished}
	// The default stays an exact fraction when it comes back from a result's settings as a float64.
	if spec.Penalty == nil || *spec.Penalty == c.DefaultPenalty() {
		r.coefficient = form.Ratio{over(e.Total, n*n)}
	} else {
		r.coefficient = form.Parameter(*spec.Penalty).Times(e.grid.perUnit)
	}
	return r
}
