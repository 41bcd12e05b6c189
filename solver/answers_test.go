package solver_test

import (
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestASessionSearchesOnceForTheSameLayers(t *testing.T) {
	g, o := threeLayers(t, 300)
	session, searches := solver.NewSession(g), 0
	o.Objective = solver.Evidence
	o.Progress = func(stage string, _ float64) error {
		if stage == "compiling the objective" {
			searches++
		}
		return nil
	}
	solve := func(o solver.Options) *solver.Result {
		result, err := session.Solve(o)
		require.NoError(t, err)
		return result
	}
	first, reversed, fewer := solve(o), o, o
	reversed.Order, fewer.Layers = solver.Ascending, new(2)
	assert.NotEqual(t, first.LayerOf, solve(reversed).LayerOf)
	assert.Equal(t, 1, searches)
	assert.Len(t, solve(fewer).Layers, 2)
	assert.Equal(t, 2, searches)

	// What a caller does to one result stays out of the next.
	*first.Gap, *first.Rates.Inside, first.LayerOf[0] = -1, -1, -1
	again := solve(o)
	assert.Equal(t, 2, searches)
	fresh, err := solver.Solve(g, o)
	require.NoError(t, err)
	assert.Equal(t, fresh, again)
}
