package objective

import (
	"math"

	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/progress"
)

type distanceTerms struct {
	form.Terms
	directed bool
	bins     int
}

// Binning sorts distances into equal bins, from 0 to the greatest that the axis allows.
type Binning struct {
	bins            int
	period, longest float64
}

// NewBinning divides the span of a line, or half a circle, into bins.
func NewBinning(a *axis.Axis, bins int) Binning {
	if a.Period > 0 {
		return Binning{bins, a.Period, a.Period / 2}
	}
	return Binning{bins, 0, a.At(0) - a.At(a.Groups()-1)}
}

// Of is the bin of the distance between two positions.
func (b Binning) Of(x, y float64) int {
	bin := axis.Distance(x, y, b.period) * float64(b.bins) / b.longest
	switch {
	case x == y:
		return 0
	case bin < float64(b.bins):
		return int(bin)
	}
	return b.bins - 1
}

// byDistance tabulates each layer's expected weight under the null model of Expert et al.: each bin's observed weight
// is shared among its pairs of nodes in proportion to the product of their degrees. The table's Bound is its total.
func (c *Compiler) byDistance(spec *Spec, report progress.Func) form.Terms {
	if d := c.distance; d != nil && d.directed == spec.Directed && d.bins == spec.Bins {
		return d.Terms
	}
	c.distance = nil
	terms, n := c.byDegree(spec.Directed), c.axis.Groups()
	binning := NewBinning(c.axis, spec.Bins)
	position, in, out := make([]float64, n), make([]float64, n), make([]float64, n)
	for g := range n {
		position[g], in[g], out[g] = c.axis.At(g), terms.In[g+1]-terms.In[g], terms.Out[g+1]-terms.Out[g]
	}
	product := func(u, v int) float64 {
		if u == v {
			return out[u] * in[u]
		}
		// The conversions forbid a fused multiply-add, which would make the two orders differ.
		return float64(out[u]*in[v]) + float64(out[v]*in[u])
	}
	observed, products := make([]float64, spec.Bins), make([]float64, spec.Bins)
	for v := range n {
		report.Report("fitting the null model", float64(v)/float64(n))
		for i := terms.Start[v]; i < terms.Start[v+1]; i++ {
			observed[binning.Of(position[terms.From[i]], position[v])] += terms.Weight[i]
		}
		for u := range v + 1 {
			products[binning.Of(position[u], position[v])] += product(u, v)
		}
	}
	rate := make([]float64, spec.Bins)
	for bin, weight := range observed {
		if weight > 0 {
			rate[bin] = weight / terms.Total * form.MaxTotal / products[bin]
		}
	}
	rows := c.sumPairs(func(u, v int) float64 {
		return math.RoundToEven(product(u, v) * rate[binning.Of(position[u], position[v])])
	}, report)
	terms.In, terms.Out, terms.Table = nil, nil, &form.Table{At: rows.at, Bound: rows.at(0, n)}
	c.distance = &distanceTerms{terms, spec.Directed, spec.Bins}
	return terms
}
