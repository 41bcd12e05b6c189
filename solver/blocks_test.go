package solver_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/embed"
)

func TestBlocksSayWhatEachLayerIsAndWhichAreOneLevel(t *testing.T) {
	for want, structure := range map[string]struct {
		cuts     []int
		affinity [][]float64
	}{
		"160 whole":                    {nil, [][]float64{{1}}},
		"[40 core 120 periphery]":      {[]int{40}, [][]float64{{30, 10}, {10, 0.2}}},
		"[80 side 80 side]":            {[]int{80}, [][]float64{{1, 12}, {12, 1}}},
		"[130 plain 30 dense]":         {[]int{130}, [][]float64{{1, 1}, {1, 12}}},
		"[53 dense 54 dense 53 dense]": {[]int{53, 107}, [][]float64{{9, 1, 1}, {1, 9, 1}, {1, 1, 9}}},
		"[[40 dense 40 dense] [40 dense 40 dense]]": {[]int{40, 80, 120},
			[][]float64{{40, 8, 0, 0}, {8, 40, 0, 0}, {0, 0, 40, 8}, {0, 0, 8, 40}}},
	} {
		g, position := byAffinity(1, 160, 24, structure.cuts, func(a, b int) float64 { return structure.affinity[a][b] })
		result := solveTree(t, g, solver.Options{Objective: solver.Blocks, Position: position, Order: solver.Ascending})
		assert.Equal(t, want, outline(result.Tree, 0))
		assert.True(t, result.Optimal)
	}
}

func TestBlocksFindNothingInNoiseOnAFittedAxis(t *testing.T) {
	for seed := range uint64(5) {
		g, _ := byAffinity(seed, 150, 8, nil, func(int, int) float64 { return 1 })
		o := solver.Options{Objective: solver.Blocks,
			Embedding: &embed.Options{Method: embed.Spectral, Matrix: new("modularity")}}
		assert.Len(t, solveTree(t, g, o).Layers, 1)
		o.Fitted = new(false)
		assert.Greater(t, len(solveTree(t, g, o).Layers), 1)
	}
}

func TestBlocksPastTheLimitRefineAGridAndSaySo(t *testing.T) {
	g, position := twoInEachOfTwo(2)
	o := solver.Options{Objective: solver.Blocks, Position: position}
	proved := solveTree(t, g, o)
	refined, err := solver.Solve(g, solver.Tuned(o, func(tuning *solver.Tuning) {
		tuning.Boxes.Proof, tuning.Boxes.Grid, tuning.Boxes.Least = 2e4, 2e3, 1e3
	}))
	require.NoError(t, err)
	checkTree(t, refined)
	assert.Equal(t, proved.LayerOf, refined.LayerOf)
	assert.InDelta(t, proved.Quality, refined.Quality, 1e-6)
	assert.False(t, refined.Optimal)
	assert.Equal(t, []string{"grid-refined"}, noticeCodes(refined))
}
