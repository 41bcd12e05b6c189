package solver_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func forEachUnforbiddenCase(t *testing.T, check func(*testing.T, testCase, *oracle)) {
	forEachCase(t, 15, 12, func(t *testing.T, c testCase) {
		if f := c.o.Custom.Function; f != nil {
			c.o.Custom.Function = func(l solver.LayerSummary) float64 { return max(f(l), -5) }
		}
		check(t, c, newOracle(c.g, c.o))
	})
}

func TestHeuristicsReportTheirTrueQualityAndNeverBeatExact(t *testing.T) {
	forEachUnforbiddenCase(t, func(t *testing.T, c testCase, _ *oracle) {
		exact, err := solver.Solve(c.g, c.o)
		require.NoError(t, err)
		methods := []string{"merge", "critical-gap", "greedy"}
		if c.o.Period != nil {
			methods = append(methods, "stable-search")
		}
		for _, method := range methods {
			result, err := solver.Solve(c.g, c.with(method))
			require.NoError(t, err)
			require.False(t, result.Optimal)
			require.LessOrEqual(t, result.Quality, exact.Quality)
			checkResult(t, c, result)
		}
	})
}

// mergeNaively removes the cut of the highest priority until one layer is left, scoring each partition afresh.
func mergeNaively(or *oracle, priority func(cut int, after candidate) *big.Rat) (steps []candidate) {
	var cuts []int
	for level := range or.levels {
		cuts = append(cuts, level)
	}
	for steps = append(steps, or.withCuts(cuts)); len(cuts) > 1; cuts = steps[len(steps)-1].cuts {
		var next candidate
		var highest *big.Rat
		for i, cut := range cuts {
			if cut > 0 || or.period > 0 {
				after := or.withCuts(slices.Delete(slices.Clone(cuts), i, i+1))
				if p := priority(cut, after); highest == nil || p.Cmp(highest) > 0 {
					next, highest = after, p
				}
			}
		}
		steps = append(steps, next)
	}
	return steps
}

func TestMergingMethodsMatchNaiveOnes(t *testing.T) {
	forEachUnforbiddenCase(t, func(t *testing.T, c testCase, or *oracle) {
		c.o.Trace = true
		priorities := map[string]func(int, candidate) *big.Rat{"critical-gap": func(cut int, _ candidate) *big.Rat {
			if cut == 0 {
				return rat(or.levels[0] - or.levels[len(or.levels)-1] - or.period)
			}
			return rat(or.levels[cut] - or.levels[cut-1])
		}}
		if c.tiesAreExact() {
			priorities["merge"] = func(_ int, after candidate) *big.Rat { return after.quality }
		}
		for method, priority := range priorities {
			steps := mergeNaively(or, priority)
			result, err := solver.Solve(c.g, c.with(method))
			require.NoError(t, err)
			require.Len(t, result.Trace, len(steps))
			for i, step := range steps {
				c.near(t, toFloat(step.quality), result.Trace[i])
			}
			require.Equal(t, slices.Max(result.Trace), result.Quality)
		}
	})
}

func TestGreedyEndsWhereNoMoveGains(t *testing.T) {
	forEachUnforbiddenCase(t, func(t *testing.T, c testCase, or *oracle) {
		c.o.Seed = new(c.IntN(100))
		result, err := solver.Solve(c.g, c.with("greedy"))
		require.NoError(t, err)
		n := len(or.levels)
		labels := make([]int32, n)
		for level := range labels {
			labels[level] = result.LayerOf[or.nodesIn(level, 1)[0]]
		}
		for move := range 2 * n {
			level, neighbour := move/2, move/2+move%2*2-1
			if or.period == 0 && (neighbour < 0 || neighbour == n) {
				continue
			}
			moved := slices.Clone(labels)
			moved[level] = labels[(neighbour+n)%n]
			var cuts []int
			for g := range n {
				if moved[g] != moved[(g+n-1)%n] || g == 0 && or.period == 0 {
					cuts = append(cuts, g)
				}
			}
			if cuts == nil {
				cuts = []int{0}
			}
			if after := toFloat(or.withCuts(cuts).quality); after > result.Quality {
				c.near(t, result.Quality, after)
			}
		}
	})
}

func TestStableSearchCanMissTheOptimum(t *testing.T) {
	missed := 0
	forEachCase(t, 15, 12, func(t *testing.T, c testCase) {
		if c.o.Period == nil || c.o.Custom.Function != nil {
			return
		}
		session := solver.NewSession(c.g)
		stable, err := session.Solve(c.with("stable-search"))
		require.NoError(t, err)
		profile, err := session.Profile(c.o)
		require.NoError(t, err)
		for _, layer := range stable.Layers {
			require.Equal(t, stable.Quality, profile.WithCut[slices.Index(profile.Below, layer.High)], "not stable")
		}
		if stable.Quality < profile.Quality {
			missed++
		}
	})
	assert.Positive(t, missed)
}

func TestHeuristicsRefuseConstraints(t *testing.T) {
	g := &graph.Graph{NodeCount: 2}
	for _, method := range []string{"merge", "critical-gap", "greedy"} {
		_, err := solver.Solve(g, solver.Options{Position: []float64{0, 1}, Method: method, MinSize: new(2)})
		requireFault(t, err, fault.Option, "cannot honour minSize 2")
	}
}
