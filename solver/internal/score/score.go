// Package score computes the quality of any partition straight from each objective's definition, in plain float64.
// It uses neither the compiled form nor the solvers, and so serves to check them.
package score

import (
	"slices"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/objective"
)

// tally is what the objectives need of one layer.
type tally struct{ size, inside, in, out float64 }

// Partition is a labelled graph. Labels run from 0 to Layers−1 and are all in use; a node that is left out has −1 and
// no edges. Axis is needed only by the distance null model and by a custom function.
type Partition struct {
	Graph  *graph.Graph
	Label  []int32
	Layers int
	Axis   *axis.Axis
}

// Quality is the partition's quality under the objective.
func (p Partition) Quality(spec *objective.Spec) (quality float64, err error) {
	if p.Layers == 0 {
		return 0, nil
	}
	layers, whole := p.tallies()
	switch {
	case spec.Name == objective.Modularity:
		quality = p.modularity(spec, layers, whole)
	case spec.Name == objective.Partitioning:
		penalty := whole.out / (whole.size * whole.size)
		if spec.Penalty != nil {
			penalty = *spec.Penalty
		}
		for _, l := range layers {
			quality += l.inside - penalty*l.size*l.size
		}
	case spec.IsSocial():
		quality = p.social(spec.Lambda, layers, whole.size)
	case spec.Name == objective.CustomPairs:
		quality = p.pairs(spec.Pairs)
	case spec.Name == objective.CustomMatrix:
		quality = p.matrix(spec.Matrix)
	default:
		quality, err = p.function(spec.Function, layers)
	}
	return quality - spec.LayerCost*float64(p.Layers), err
}

func (p Partition) tallies() (layers []tally, whole tally) {
	layers = make([]tally, p.Layers)
	for _, label := range p.Label {
		if label >= 0 {
			layers[label].size++
			whole.size++
		}
	}
	for e, source := range p.Graph.Source {
		from, to, w := p.Label[source], p.Label[p.Graph.Target[e]], p.Graph.WeightOf(e)
		layers[from].out += w
		layers[to].in += w
		whole.out += w
		if from == to {
			layers[from].inside += w
		}
	}
	return layers, whole
}

func (p Partition) modularity(spec *objective.Spec, layers []tally, whole tally) float64 {
	m, n := whole.out, whole.size
	if m == 0 {
		return 0
	}
	observed, expected := 0.0, 0.0
	for _, l := range layers {
		observed += l.inside / m
		switch {
		case spec.NullModel == objective.Uniform:
			expected += l.size * l.size / max(1, n*(n-1))
		case spec.Directed:
			expected += l.in / m * (l.out / m)
		default:
			share := (l.in + l.out) / (2 * m)
			expected += share * share
		}
	}
	if spec.NullModel == objective.Distance {
		expected = p.expectedByDistance(spec, m)
	}
	return observed - spec.Resolution*expected
}

func (p Partition) social(lambda float64, layers []tally, n float64) float64 {
	g := p.Graph
	// The last bit is the direction, so the arcs of one pair sort together.
	var arcs []uint64
	for e, u := range g.Source {
		if v := g.Target[e]; u != v && g.WeightOf(e) > 0 {
			arc := uint64(min(u, v))<<32 | uint64(max(u, v))<<1
			if u > v {
				arc++
			}
			arcs = append(arcs, arc)
		}
	}
	slices.Sort(arcs)
	arcs = slices.Compact(arcs)
	var mutual, oneWay struct{ all, inside float64 }
	for i := 0; i < len(arcs); i++ {
		kind := &oneWay
		if i+1 < len(arcs) && arcs[i+1]>>1 == arcs[i]>>1 {
			kind = &mutual
			i++
		}
		kind.all++
		if p.Label[arcs[i]>>32] == p.Label[uint32(arcs[i])>>1] {
			kind.inside++
		}
	}
	share := 0.0
	for _, l := range layers {
		share += l.size * (l.size + 1)
	}
	share /= n * (n + 1)
	return lambda*(mutual.inside-mutual.all*share) + (1-lambda)*(oneWay.all*share-oneWay.inside)
}
