package solver_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func checkExactMethods(t *testing.T, c testCase) {
	all := newOracle(c.g, c.o).all()
	methods := []string{"exact", "quadratic", "brute-force"}
	if c.o.Period != nil {
		methods = append(methods, "every-cut")
	}
	for _, method := range methods {
		result, err := solver.Solve(c.g, c.with(method))
		if len(all) == 0 {
			requireFault(t, err, fault.Infeasible, "")
			continue
		}
		require.NoError(t, err, method)
		require.True(t, result.Optimal)
		c.near(t, toFloat(all[0].quality), result.Quality)
		if c.tiesAreExact() && c.o.Period == nil {
			require.Equal(t, all[0].layerOf, result.LayerOf, method)
		} else if c.tiesAreExact() {
			require.Contains(t, optimaOf(all), result.LayerOf, method)
		}
		checkResult(t, c, result)
	}
}

// checkResult holds a result's parts against each other.
func checkResult(t *testing.T, c testCase, result *solver.Result) {
	quality, err := solver.Evaluate(c.g, result.LayerOf, c.o)
	require.NoError(t, err)
	c.near(t, result.Quality, quality)
	sizes, sum := make([]int, len(result.Layers)), 0.0
	for node, label := range result.LayerOf {
		sizes[label]++
		l, x := result.Layers[label], result.Position[node]
		require.True(t, l.Low <= x && x <= l.High || l.Low > l.High && (x >= l.Low || x <= l.High))
	}
	for label, layer := range result.Layers {
		require.Equal(t, sizes[label], layer.Size)
		sum += layer.Quality
	}
	c.near(t, result.Quality, sum)
	again, err := solver.Solve(c.g, result.Settings)
	require.NoError(t, err)
	require.Equal(t, result.LayerOf, again.LayerOf)
	require.Equal(t, result.Layers, again.Layers)
}

func TestExactMethodsMatchEnumeration(t *testing.T) { forEachCase(t, 40, 9, checkExactMethods) }

func TestConstraintsMatchEnumeration(t *testing.T) {
	forEachCase(t, 40, 9, func(t *testing.T, c testCase) {
		c.constrain()
		checkExactMethods(t, c)
	})
}

func TestExactMatchesThePapersMethodsOnLargerGraphs(t *testing.T) {
	forEachCase(t, 6, 130, func(t *testing.T, c testCase) {
		c.o.Layers, c.o.MinSize = pick(c.Rand, nil, nil, new(4)), pick(c.Rand, nil, nil, new(5))
		reference := "quadratic"
		if c.o.Period != nil {
			reference = "every-cut"
		}
		want, wantErr := solver.Solve(c.g, c.with(reference))
		got, err := solver.Solve(c.g, c.o)
		if require.Equal(t, wantErr, err); err == nil {
			require.Equal(t, want.Quality, got.Quality)
			require.True(t, c.o.Period != nil || slices.Equal(want.LayerOf, got.LayerOf))
		}
	})
}

func TestEvaluateScoresAnyPartition(t *testing.T) {
	forEachCase(t, 10, 9, func(t *testing.T, c testCase) {
		if c.o.Custom.Function != nil {
			c.o.Custom.Function = func(l solver.LayerSummary) float64 { return l.Weight/float64(l.Size) - math.Sqrt(l.Degree) }
		}
		labels := draw[int32](c.Rand, c.g.NodeCount, 0, 7, 1000)
		got, err := solver.Evaluate(c.g, labels, c.o)
		require.NoError(t, err)
		c.near(t, newOracle(c.g, c.o).ofLabels(labels), got)
	})
}

// Such numbers have no short fraction, so they go through the rounding of weights and of the terms' ratios.
func TestArbitraryFractionsStayWithinRounding(t *testing.T) {
	forEachCase(t, 15, 8, func(t *testing.T, c testCase) {
		c.g.Weight = make([]float64, len(c.g.Source))
		scale := pick(c.Rand, 1e-200, 1e-9, 1, 1e40)
		if c.o.Objective == "partitioning" || c.o.Custom.Function != nil {
			scale = 1
		}
		for e := range c.g.Weight {
			c.g.Weight[e] = scale * math.Pow(10, -12*c.Float64()*c.Float64())
		}
		parameter := c.Float64() * pick(c.Rand, 1e-300, 1e-14, 1e-7, 1, 1, 3, 1e9, 1e40)
		c.o.Resolution, c.o.Penalty, c.o.Lambda = &parameter, &parameter, new(c.Float64())
		c.o.LayerCost *= c.Float64()
		all := newOracle(c.g, c.o).all()
		got, err := solver.Solve(c.g, c.o)
		if len(all) == 0 {
			requireFault(t, err, fault.Infeasible, "forbids")
			return
		}
		require.NoError(t, err)
		assert.InDelta(t, toFloat(all[0].quality), got.Quality, 1e-11*(1+parameter*float64(len(got.Settings.NullModel))+math.Abs(got.Quality)))
		slow, err := solver.Solve(c.g, c.with("brute-force"))
		require.NoError(t, err)
		require.Equal(t, slow.Quality, got.Quality)
		require.True(t, c.o.Period != nil || slices.Equal(slow.LayerOf, got.LayerOf))
	})
}

func TestTurningOrMirroringACircleKeepsItsQuality(t *testing.T) {
	forEachCase(t, 5, 60, func(t *testing.T, c testCase) {
		if c.o.Custom.Function != nil {
			c.o.Custom.Function = func(l solver.LayerSummary) float64 { return min(l.Weight, 50) - math.Pow(float64(l.Size), 1.5)/4 }
		}
		c.o.Period = new(float64(c.g.NodeCount))
		want, err := solver.Solve(c.g, c.o)
		require.NoError(t, err)
		sign, turn := pick(c.Rand, -1.0, 1), float64(c.IntN(100))
		for i, x := range c.o.Position {
			c.o.Position[i] = sign*x + turn
		}
		got, err := solver.Solve(c.g, c.o)
		require.NoError(t, err)
		c.near(t, want.Quality, got.Quality)
	})
}

func TestRowOrderDoesNotMatter(t *testing.T) {
	forEachCase(t, 4, 60, func(t *testing.T, c testCase) {
		c.o.Custom = solver.Custom{}
		c.o.Seed, c.o.Method = new(5), pick(c.Rand, "exact", "exact", "merge", "greedy", "critical-gap")
		c.g.Weight = draw(c.Rand, len(c.g.Source), 1.0/3, math.Pi, 1e-7/7)
		want, err := solver.Solve(c.g, c.o)
		require.NoError(t, err)

		renamed, moved := c.Perm(c.g.NodeCount), &graph.Graph{NodeCount: c.g.NodeCount, Directed: c.g.Directed}
		for _, e := range c.Perm(len(c.g.Source)) {
			moved.Source, moved.Target = append(moved.Source, int32(renamed[c.g.Source[e]])), append(moved.Target, int32(renamed[c.g.Target[e]]))
			moved.Weight = append(moved.Weight, c.g.Weight[e])
		}
		for node, x := range slices.Clone(c.o.Position) {
			c.o.Position[renamed[node]] = x
		}
		got, err := solver.Solve(moved, c.o)
		require.NoError(t, err)
		require.Equal(t, want.Layers, got.Layers)
		require.Equal(t, want.Quality, got.Quality)
	})
}

func TestDroppedNodesLeaveTheGraph(t *testing.T) {
	forEachCase(t, 3, 12, func(t *testing.T, c testCase) {
		want, wantErr := solver.Solve(c.g, c.o)
		n := c.g.NodeCount
		c.g.NodeCount++
		c.g.Source, c.g.Target = append(c.g.Source, 0), append(c.g.Target, int32(n))
		if c.g.Weight != nil {
			c.g.Weight = append(c.g.Weight, 2)
		}
		if p := c.o.Custom.Pairs; p != nil {
			p.Source, p.Target, p.Weight, p.Mass = append(p.Source, 0), append(p.Target, int32(n)), append(p.Weight, 3), append(p.Mass, 4)
		}
		if matrix := c.o.Custom.Matrix; matrix != nil {
			c.o.Custom.Matrix = slices.Repeat([]float64{1}, (n+1)*(n+1))
			for row := range n {
				copy(c.o.Custom.Matrix[row*(n+1):], matrix[row*n:(row+1)*n])
			}
		}
		c.o.Position, c.o.Missing = append(c.o.Position, math.NaN()), "drop"
		got, err := solver.Solve(c.g, c.o)
		if require.Equal(t, wantErr, err); err != nil {
			return
		}
		require.Equal(t, append(want.LayerOf, -1), got.LayerOf)
		quality, err := solver.Evaluate(c.g, got.LayerOf, c.o)
		require.NoError(t, err)
		c.near(t, want.Quality, got.Quality)
		c.near(t, want.Quality, quality)
	})
}

// Equal blocks make many tied optima, whose scores here are far past the 53 bits of a float64.
func TestLargeWholeWeightsTieExactly(t *testing.T) {
	g := &graph.Graph{NodeCount: 3001}
	position := make([]float64, g.NodeCount)
	for i := range int32(g.NodeCount - 1) {
		g.Source, g.Target, position[i+1] = append(g.Source, i), append(g.Target, i+1), -float64(i+1)
	}
	small, err := solver.NewSession(g).Optima(solver.OptimaOptions{Options: solver.Options{Position: position}})
	require.NoError(t, err)
	require.Greater(t, small.Count.BitLen(), 10)
	g.Weight = slices.Repeat([]float64{123_456_789_011}, len(g.Source))
	large, err := solver.NewSession(g).Optima(solver.OptimaOptions{Options: solver.Options{Position: position}})
	require.NoError(t, err)
	assert.Equal(t, small.Count, large.Count)
	assert.Equal(t, small.Partitions, large.Partitions)
}

func TestALongEmptyStretchInsideALayerGetsANotice(t *testing.T) {
	g, position := twoInEachOfTwo(6)
	notices := func(from int, uneven float64) []fault.Notice {
		moved := slices.Clone(position)
		for node := range moved {
			if moved[node] = 50_000 * math.Pow(moved[node], uneven); node >= from {
				moved[node] += 3e6
			}
		}
		result, err := solver.Solve(g, solver.Options{Objective: solver.Evidence, Position: moved})
		require.NoError(t, err)
		return result.Notices
	}
	require.Len(t, notices(20, 1), 1)
	assert.Contains(t, notices(20, 1)[0].Message, "from 950000 to 4000000")
	assert.Empty(t, notices(80, 1), "it lies between two layers")
	assert.Empty(t, notices(20, 1.1), "the steps are not even")
}
