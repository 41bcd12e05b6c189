package objective

import (
	"github.com/stratacut/stratacut/solver/internal/exact"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/score"
	"github.com/stratacut/stratacut/solver/option"
	"github.com/stratacut/stratacut/solver/progress"
)

// Partitioning is the weight inside layers, less a penalty on their squared sizes.
var Partitioning = &Objective{quality: partitioning, compile: compilePartitioning, UsesEdges: true, TakesSigns: true}

func partitioning(p score.Partition, spec *Spec) (quality float64, err error) {
	layers, whole := p.Tallies()
	penalty, given := spec.number("penalty")
	if !given {
		penalty = max(0, whole.Inside) / (whole.Size * whole.Size)
	}
	for _, layer := range layers {
		quality += layer.Inside - penalty*layer.Size*layer.Size
	}
	return quality, nil
}

func compilePartitioning(c *Compiler, spec *Spec, _ progress.Func) (recipe, error) {
	edges, n := c.edgeTerms(), float64(c.axis.Nodes())
	r := recipe{terms: c.bySize(), perQuality: form.Ratio{edges.grid.perUnit}}
	netWeight := edges.Total
	if spec.Signed {
		netWeight = max(0, edges.Inside(0, edges.Groups))
	}
	// The default stays an exact fraction when it comes back from a result's settings as a float64.
	defaultPenalty := netWeight / edges.grid.scale / (n * n)
	penalty, given := spec.number("penalty")
	if given = given && penalty != defaultPenalty; given {
		r.coefficient = form.Parameter(penalty).Times(edges.grid.perUnit)
	} else {
		r.coefficient, r.Defaults = form.Ratio{over(netWeight, n*n)}, option.Values{"penalty": defaultPenalty}
	}
	// The default penalty is made of the rounded weights too.
	r.slack = slack{loss: edges.loss, weight: 2 * edges.loss.units(), exact: func() exact.Objective {
		weights, price := c.unroundedEdges(), exact.Parameter(penalty)
		if net := weights.total(len(c.graph.Source), func(w float64) float64 { return w }); !given && net.Sign() > 0 {
			price = net.Mul(weights.unit).Quo(exact.Of(n * n))
		} else if !given {
			price = exact.Of(0)
		}
		return exact.Objective{pairTerm(weights.unit, c.unroundedPairs(weights)), c.squaredSizeTerm(price.Neg())}
	}}
	return r, nil
}
