package score

import "github.com/stratacut/stratacut/solver/internal/objective"

func (p Partition) together(u, v int) bool { return p.Label[u] >= 0 && p.Label[u] == p.Label[v] }

func (p Partition) pairs(custom *objective.Pairs) (quality float64) {
	for e, u := range custom.Source {
		if p.together(int(u), int(custom.Target[e])) {
			quality += oneIfNil(custom.Weight, e)
		}
	}
	masses := make([]float64, p.Layers)
	for node, label := range p.Label {
		if label >= 0 {
			masses[label] += oneIfNil(custom.Mass, node)
		}
	}
	for _, mass := range masses {
		quality -= custom.Coefficient * mass * mass
	}
	return quality
}

func oneIfNil(values []float64, i int) float64 {
	if values == nil {
		return 1
	}
	return values[i]
}

func (p Partition) matrix(matrix []float64) (quality float64) {
	for cell, value := range matrix {
		if p.together(cell/len(p.Label), cell%len(p.Label)) {
			quality += value
		}
	}
	return quality
}

// function describes each layer as running from its first node down. On a circle that is the node after the longest
// stretch of other layers' nodes.
func (p Partition) function(function objective.LayerBatch, tallies []tally) (quality float64, err error) {
	a := p.Axis
	layers := make([]objective.Layer, p.Layers)
	last, longest := make([]int, p.Layers), make([]int, p.Layers)
	for rank, node := range a.Order {
		last[p.Label[node]] = rank - a.Nodes()
	}
	for rank, node := range a.Order {
		label := p.Label[node]
		if stretch := rank - last[label]; longest[label] == 0 || a.Period > 0 && stretch > longest[label] {
			t, before := tallies[label], a.Order[(last[label]+a.Nodes())%a.Nodes()]
			longest[label] = stretch
			layers[label] = objective.Layer{Start: rank, Size: int(t.size), High: a.Position[node], Low: a.Position[before],
				Weight: t.inside, Degree: t.in + t.out}
		}
		last[label] = rank
	}
	qualities, err := objective.Ask(function, layers)
	for _, q := range qualities {
		quality += q
	}
	return quality, err
}
