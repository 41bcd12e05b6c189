package solver_test

import (
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAVerdictStartsFromTheLastAnswers(t *testing.T) {
	g, o := threeLayers(t, 300)
	session, searches := solver.NewSession(g), 0
	o.Objective = solver.Evidence
	o.Progress = func(stage string, _ float64) error {
		if stage == "compiling the objective" {
			searches++
		}
		return nil
	}
	for range 2 {
		result, err := session.Solve(o)
		require.NoError(t, err)
		// What a caller does to a result must stay out of the session.
		*result.Gap, *result.Rates.Inside, result.LayerOf[0] = -1, -1, -1
	}
	assert.Equal(t, 2, searches)

	o.Order = solver.Ascending
	recalled, err := session.Assess(o)
	require.NoError(t, err)
	assert.Equal(t, 2, searches)
	fresh, err := solver.NewSession(g).Assess(o)
	require.NoError(t, err)
	assert.Equal(t, 3, searches)
	assert.Equal(t, fresh, recalled)

	o.Layers = new(2)
	fewer, err := session.Assess(o)
	require.NoError(t, err)
	assert.Len(t, fewer.Cuts, 1)
}
