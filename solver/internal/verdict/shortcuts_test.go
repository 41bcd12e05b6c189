package verdict_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stretchr/testify/assert"
)

// The verdict on a whole graph borrows the session's searches. One node without a position, and without an edge, makes it
// solve a copy.
func TestAVerdictIsTheSameOnACopyOfTheGraph(t *testing.T) {
	compared := 0
	for i, kind := range kinds() {
		if i%4 > 0 {
			continue
		}
		n := kind.draw(i)
		if n.options.Position == nil {
			continue
		}
		n.graph.Source, n.graph.Target = append(n.graph.Source, 5), append(n.graph.Target, 5)
		if n.graph.Weight != nil {
			n.graph.Weight = append(n.graph.Weight, 40)
		}
		borrowed := mustAssess(t, n.graph, n.options)
		n.graph.NodeCount++
		n.graph.IDs, n.graph.Attributes = nil, nil
		n.options.Position, n.options.Missing = append(n.options.Position, math.NaN()), solver.Drop
		copied := mustAssess(t, n.graph, n.options)
		borrowed.Notices, copied.Notices = nil, nil
		assert.Equal(t, copied, borrowed, kind.name)
		compared++
	}
	assert.Greater(t, compared, 15)
}

func TestAVerdictOnSignedEdgesWeighsThePositiveOnes(t *testing.T) {
	n := newNetwork(1, 200)
	n.link(14, n.across(8, 0.5))
	n.options.Objective = solver.Modularity
	want := mustAssess(t, n.graph, n.options)
	n.graph.Weight = slices.Repeat([]float64{1}, len(n.graph.Source))
	for u := range 100 {
		n.add(u, u+100)
		n.graph.Weight = append(n.graph.Weight, -1)
	}
	n.options.Negative = solver.Signed
	got := mustAssess(t, n.graph, n.options)
	assert.Equal(t, solver.FoundLayers, got.Finding)
	assert.InDelta(t, *want.BoundaryBits, *got.BoundaryBits, 1e-6)
}

// Modularity parts even a smooth ring into groups, whose ends the quick circle must not leave standing as boundaries.
func TestTheUnrefinedCircleKeepsGroupsAndMakesNone(t *testing.T) {
	const nodes = 3000
	inGroupsOf := func(size int) func(*network, int) int {
		return func(n *network, u int) int {
			if n.Float64() < 0.2 {
				return n.IntN(nodes)
			}
			return u/size*size + n.IntN(size)
		}
	}
	near := func(length float64) func(*network, int) int {
		return func(n *network, u int) int { return (u + 1 + int(length*n.ExpFloat64())) % nodes }
	}
	for name, c := range map[string]struct {
		partner    func(*network, int) int
		finding    string
		boundaries int
	}{
		"noise":           {inGroupsOf(nodes), solver.FoundNone, 0},
		"gentle gradient": {near(300), solver.FoundGradient, 0},
		"steep gradient":  {near(20), solver.FoundGradient, 0},
		"three groups":    {inGroupsOf(1000), solver.FoundLayers, 3},
		"many groups":     {inGroupsOf(30), solver.FoundLayers, 100},
	} {
		n := newNetwork(1, nodes)
		linked := map[[2]int]bool{}
		for len(linked) < 6*nodes {
			u := n.IntN(nodes)
			if v := c.partner(n, u); u != v && !linked[[2]int{min(u, v), max(u, v)}] {
				linked[[2]int{min(u, v), max(u, v)}] = true
				n.add(u, v)
			}
		}
		a := mustAssess(t, n.graph, solver.Options{Embedding: &embed.Options{Method: embed.Hyperbolic, Refine: new(false)}})
		assert.Equal(t, []any{c.finding, c.boundaries}, []any{a.Finding, a.BoundaryCount}, name)
	}
}
