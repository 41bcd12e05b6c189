package embed

import (
	"slices"
	"strconv"
	"testing"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
)

// relisted is g with its nodes and edges in another order, and where each node went.
func relisted(g *graph.Graph, seed uint64) (*graph.Graph, []int) {
	random, other := seeded(seed), build(g.NodeCount, g.Directed)
	number := random.Perm(g.NodeCount)
	other.IDs = make([]string, g.NodeCount)
	for node, to := range number {
		other.IDs[to] = strconv.Itoa(node)
	}
	for _, e := range random.Perm(len(g.Source)) {
		u, v := number[g.Source[e]], number[g.Target[e]]
		if !g.Directed && random.IntN(2) == 0 {
			u, v = v, u
		}
		link(other, u, v)
		other.Weight = append(other.Weight, g.WeightOf(e))
	}
	return other, number
}

func TestNeitherRowOrderNorNumberingMatters(t *testing.T) {
	ring := grid(12, 1)
	link(ring, 11, 0)
	all := []Options{{Method: Hyperbolic, Refine: new(false)}}
	for _, method := range methods {
		all = append(all, Options{Method: method})
	}
	for name, g := range map[string]*graph.Graph{
		"tangle":     tangle(seeded(1), 30, 50),
		"path":       grid(25, 1).With(new(false), nil),
		"square":     grid(4, 4).With(new(false), nil),
		"windmill":   build(7, false, 0, 1, 0, 2, 1, 2, 0, 3, 0, 4, 3, 4, 0, 5, 0, 6, 5, 6),
		"ring":       ring,
		"three arms": build(10, false, 0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5, 6, 7, 7, 8, 6, 8, 0, 9, 3, 9, 6, 9),
		"components": build(14, true, 0, 1, 1, 2, 2, 3, 4, 5, 4, 6, 4, 7, 8, 9, 9, 10, 10, 11),
	} {
		for _, options := range all {
			method, want := options.Method, mustEmbed(t, g, options).Position
			for seed := range uint64(3) {
				other, number := relisted(g, seed)
				got := mustEmbed(t, other, options).Position
				for node, to := range number {
					assert.InDelta(t, want[node], got[to], 1e-9, "%s on %s", method, name)
				}
				// Without ids, symmetric nodes may trade places.
				other.IDs = nil
				got = mustEmbed(t, other, options).Position
				assert.InDeltaSlice(t, slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(got)), 1e-9,
					"%s on %s without ids", method, name)
			}
		}
	}
}
