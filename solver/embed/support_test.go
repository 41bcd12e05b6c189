package embed

import (
	"math/rand/v2"
	"testing"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/require"
)

func build(size int, directed bool, ends ...int) *graph.Graph {
	g := &graph.Graph{NodeCount: size, Directed: directed}
	for i := 0; i < len(ends); i += 2 {
		link(g, ends[i], ends[i+1])
	}
	return g
}

func link(g *graph.Graph, u, v int) {
	g.Source, g.Target = append(g.Source, int32(u)), append(g.Target, int32(v))
}

func grid(width, height int) *graph.Graph {
	g := build(width*height, true)
	for node := range g.NodeCount {
		if node%width > 0 {
			link(g, node-1, node)
		}
		if node >= width {
			link(g, node-width, node)
		}
	}
	return g
}

// tangle is a connected, directed and weighted graph with repeats and self-loops: a tree and some more edges.
func tangle(random *rand.Rand, size, extra int) *graph.Graph {
	g := build(size, true)
	for node := 1; node < size; node++ {
		link(g, random.IntN(node), node)
	}
	for range extra {
		link(g, random.IntN(size), random.IntN(size))
	}
	for range g.Source {
		g.Weight = append(g.Weight, 0.1+3*random.Float64())
	}
	return g
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 7)) }

func mustEmbed(t testing.TB, g *graph.Graph, options Options) *Result {
	t.Helper()
	result, err := Embed(g, options, nil)
	require.NoError(t, err)
	return result
}

func codes(result *Result) (codes []string) {
	for _, notice := range result.Notices {
		codes = append(codes, notice.Code)
	}
	return codes
}
