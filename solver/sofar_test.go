package solver_test

import (
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stretchr/testify/require"
)

func TestASlowSearchShowsItsBestSoFar(t *testing.T) {
	g, line := threeLayers(t, 600)
	circle := line
	circle.Period = new(5.0)
	fixed, evidence := circle, line
	fixed.Layers, evidence.Objective = new(5), solver.Evidence
	// A pass for each layer meets no whole partition before the last.
	few, many := line, circle
	few.Layers, many.Layers = new(4), new(100)
	for name, o := range map[string]solver.Options{"circle": circle, "fixed": fixed, "evidence": evidence, "few": few,
		"many": many} {
		t.Run(name, func(t *testing.T) {
			var shown []*solver.Result
			impatient := solver.Tuned(o, func(tuning *solver.Tuning) { tuning.Search.Patience = 0 })
			result, err := solver.NewSession(g).SolveShowing(impatient, func(r *solver.Result) { shown = append(shown, r) })
			require.NoError(t, err)
			require.NotEmpty(t, shown)
			for i, best := range shown {
				quality, err := solver.NewSession(g).Evaluate(best.LayerOf, best.Settings)
				require.NoError(t, err)
				require.InDelta(t, quality, best.Quality, 1e-6)
				require.False(t, best.Optimal)
				require.LessOrEqual(t, best.Quality, result.Quality)
				if i > 0 {
					require.Greater(t, best.Quality, shown[i-1].Quality)
				}
			}
			unwatched, err := solver.Solve(g, o)
			require.NoError(t, err)
			require.Equal(t, unwatched, result)
		})
	}
}

func TestAQuickSearchShowsNothing(t *testing.T) {
	g, o := threeLayers(t, 600)
	o.Objective = solver.Evidence
	o = solver.Tuned(o, func(tuning *solver.Tuning) { tuning.Search.Patience *= 3600 })
	_, err := solver.NewSession(g).SolveShowing(o, func(*solver.Result) { t.Error("shown too soon") })
	require.NoError(t, err)
}
