package score

import "github.com/stratacut/stratacut/solver/internal/objective"

// expectedByDistance is the share of the weight m that the distance null model expects inside the layers.
func (p Partition) expectedByDistance(spec *objective.Spec, m float64) float64 {
	g, a := p.Graph, p.Axis
	binning := objective.NewBinning(a, spec.Bins)
	in, out := make([]float64, g.NodeCount), make([]float64, g.NodeCount)
	if !spec.Directed {
		out = in
	}
	observed := make([]float64, spec.Bins)
	for e, u := range g.Source {
		v, share := g.Target[e], g.WeightOf(e)/m
		out[u] += share
		in[v] += share
		observed[binning.Of(a.Position[u], a.Position[v])] += share
	}
	// Nodes with the same position and label are alike, which keeps a graph with many ties affordable.
	type class struct {
		position float64
		label    int32
		in, out  float64
	}
	var classes []class
	last := make([]int, p.Layers)
	for _, node := range a.Order {
		label, position := p.Label[node], a.Position[node]
		if last[label] == 0 || classes[last[label]-1].position != position {
			classes = append(classes, class{position: position, label: label})
			last[label] = len(classes)
		}
		classes[last[label]-1].in += in[node]
		classes[last[label]-1].out += out[node]
	}
	all, inside := make([]float64, spec.Bins), make([]float64, spec.Bins)
	for _, u := range classes {
		for _, v := range classes {
			bin := binning.Of(u.position, v.position)
			all[bin] += u.out * v.in
			if u.label == v.label {
				inside[bin] += u.out * v.in
			}
		}
	}
	expected := 0.0
	for bin, share := range observed {
		if all[bin] > 0 {
			expected += share * inside[bin] / all[bin]
		}
	}
	return expected
}
