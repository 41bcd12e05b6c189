package solver_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/stratacut/stratacut/solver"
)

func TestNestedIsASolveOfEachLayersOwnSubgraph(t *testing.T) {
	g, position := faintInsideStrong()
	for _, null := range []string{solver.Configuration, solver.Uniform, solver.Decay} {
		flat := solver.Options{Objective: solver.Evidence, NullModel: null}
		var cut func(low, high float64) (sizes []int, bits float64)
		cut = func(low, high float64) (sizes []int, bits float64) {
			keep := make([]bool, g.NodeCount)
			for node, x := range position {
				keep[node] = low <= x && x <= high
			}
			sub, err := g.Subgraph(keep)
			require.NoError(t, err)
			flat.Position = position[int(low) : int(high)+1]
			result, err := solver.Solve(sub, flat)
			require.NoError(t, err)
			if len(result.Layers) == 1 {
				return []int{sub.NodeCount}, 0
			}
			for _, layer := range result.Layers {
				inner, more := cut(layer.Low, layer.High)
				sizes, bits = append(sizes, inner...), bits+more
			}
			return sizes, bits + result.Quality
		}
		sizes, bits := cut(0, 239)
		result := solveTree(t, g,
			solver.Options{Objective: solver.Evidence, NullModel: null, Position: position, Nested: true})
		require.Len(t, result.Layers, len(sizes))
		for i, layer := range result.Layers {
			assert.Equal(t, sizes[i], layer.Size)
		}
		assert.InDelta(t, bits, result.Quality, 1e-6)
		assert.False(t, result.Optimal)
		assert.GreaterOrEqual(t, len(sizes), 4, null)
	}
}

func TestNestedOpensAnArcThatPassesZero(t *testing.T) {
	g, position := faintInsideStrong()
	onLine := solveTree(t, g, solver.Options{Objective: solver.Evidence, Position: position, Nested: true})
	for _, turn := range []float64{0, 20, onLine.Layers[0].Low, 100} {
		for _, order := range []string{solver.Descending, solver.Ascending} {
			turned := make([]float64, len(position))
			for node, x := range position {
				turned[node] = math.Mod(x-turn+240, 240)
			}
			result := solveTree(t, g,
				solver.Options{Objective: solver.Evidence, Position: turned, Period: new(240.0), Nested: true, Order: order})
			require.Len(t, result.Layers, 4)
			assert.Len(t, result.Tree, 7)
			first := map[string]float64{solver.Descending: 239, solver.Ascending: 0}[order]
			assert.Zero(t, result.LayerOf[slices.Index(turned, first)])
			for _, layer := range result.Layers {
				assert.Equal(t, float64(layer.Size), math.Mod(layer.High-layer.Low+240, 240)+1)
			}
		}
	}
}
