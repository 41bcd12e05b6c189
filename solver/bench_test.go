package solver_test

import (
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/planted"
	"github.com/stretchr/testify/require"
)

// BenchmarkSmallSolve is the native side of tests/bench/small.bench.mjs, on the same graph.
func BenchmarkSmallSolve(b *testing.B) {
	const n, inside = 500, 10 / 1.2
	g, err := planted.Generate(planted.Options{N: new(n), PIn: new(3 * inside / n), POut: new(0.3 * inside / n), Sigma: new(0.25)}, nil)
	require.NoError(b, err)
	for b.Loop() {
		_, err = solver.Solve(g, solver.Options{Position: g.Numbers("position")})
	}
	require.NoError(b, err)
}
