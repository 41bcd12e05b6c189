package solver_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/require"
)

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func draw[T any](r *rand.Rand, count int, choices ...T) []T {
	values := make([]T, count)
	for i := range values {
		values[i] = pick(r, choices...)
	}
	return values
}

func randomEnds(r *rand.Rand, nodes, edges int) (source, target []int32) {
	for range edges {
		source, target = append(source, int32(r.IntN(nodes))), append(target, int32(r.IntN(nodes)))
	}
	return source, target
}

var objectives = []string{"modularity", "uniform", "distance", "partitioning", "egalitarian", "dominance", "balanced", "pairs", "matrix", "function"}

// testCase has tied positions, loops, repeats, isolated nodes, and weights that are whole, fractional, zero or huge.
type testCase struct {
	*rand.Rand
	g *graph.Graph
	o solver.Options
}

func randomCase(r *rand.Rand, nodes int, objective string, circle bool) testCase {
	g := &graph.Graph{NodeCount: nodes, Directed: r.IntN(2) == 0}
	g.Source, g.Target = randomEnds(r, nodes, r.IntN(pick(r, 1, 2, 4)*nodes+1))
	if weights := pick(r, nil, nil, []float64{0, 1, 2, 3}, []float64{0.1, 0.2, 0.3, 1.25}, []float64{1e12, 1e12 + 1}); weights != nil {
		g.Weight = draw(r, len(g.Source), weights...)
	}
	o := solver.Options{Position: make([]float64, nodes), LayerCost: pick(r, 0, 0, 0, 0, 0.05, -0.1, 1)}
	span := pick(r, nodes, 4*nodes)
	for i := range o.Position {
		o.Position[i] = float64(r.IntN(3*span)-span) / 2
	}
	if circle {
		o.Period = new(float64(span))
	}
	signed := []float64{-2, -1, -0.5, 0, 0.3, 1, 2}
	switch objective {
	case "modularity", "uniform", "distance":
		o.Resolution = pick(r, nil, nil, new(0.0), new(0.3), new(2.5))
		if objective != "modularity" {
			o.NullModel = objective
		}
		if objective == "distance" {
			o.Bins = new(1 + r.IntN(4))
		}
	case "partitioning":
		o.Objective, o.Penalty = objective, pick(r, nil, nil, new(0.1), new(0.5))
	case "pairs":
		pairs := &solver.Pairs{Mass: draw(r, nodes, 0, 0.5, 1, 2), Coefficient: pick(r, -0.25, -0.1, 0, 0.1, 0.5)}
		pairs.Source, pairs.Target = randomEnds(r, nodes, 2*nodes)
		pairs.Weight, o.Custom.Pairs = draw(r, 2*nodes, signed...), pairs
	case "matrix":
		o.Custom.Matrix = draw(r, nodes*nodes, signed...)
	case "function":
		forbidden := pick(r, 0, 0, 2)
		o.Custom.Function = func(l solver.LayerSummary) float64 {
			if l.Size == forbidden {
				return math.Inf(-1)
			}
			return math.Floor(min(l.Weight, 9)+0.01) - math.Floor(min(l.Degree, 30)/3+0.01) + float64(l.Start*l.Size%3) - math.Abs(l.High-2*l.Low)/8
		}
	default:
		o.Objective, g.Directed = objective, true
		if objective == "balanced" {
			o.Lambda = pick(r, nil, new(0.2), new(0.9))
		}
	}
	return testCase{r, g, o}
}

func (c *testCase) constrain() {
	for _, option := range []**int{&c.o.Layers, &c.o.MinSize, &c.o.MaxSize} {
		if c.IntN(2) == 0 {
			*option = new(1 + c.IntN(3))
		}
	}
	if c.o.MaxSize != nil {
		*c.o.MaxSize += c.IntN(4)
	}
}

// tiesAreExact is false where the objective's own numbers are rounded before they are summed.
func (c testCase) tiesAreExact() bool { return c.o.NullModel != "distance" }

func (c testCase) with(method string) solver.Options {
	c.o.Method = method
	return c.o
}

// forEachCase runs seeded cases for each objective and shape. wasm is slower, and gets a third of them.
func forEachCase(t *testing.T, count, maxNodes int, check func(*testing.T, testCase)) {
	if runtime.GOARCH == "wasm" {
		count = (count + 2) / 3
	}
	for kind, objective := range objectives {
		for shape, circle := range []bool{false, true} {
			for seed := range count {
				t.Run(fmt.Sprintf("%s/circle=%v/%d", objective, circle, seed), func(t *testing.T) {
					r := rand.New(rand.NewPCG(uint64(seed), uint64(2*kind+shape)))
					check(t, randomCase(r, max(1+r.IntN(maxNodes), 1+r.IntN(maxNodes)), objective, circle))
				})
			}
		}
	}
}

// near allows for rounding relative to the graph's total weight, as the terms of a quality cancel.
func (c testCase) near(t *testing.T, want, got float64) {
	t.Helper()
	scale := 1 + math.Abs(want)
	if c.o.Objective == "partitioning" {
		for _, w := range c.g.Weight {
			scale += w * 1e-4
		}
	}
	if want != got {
		require.False(t, math.IsInf(want, 0), "got %v", got)
		require.InDelta(t, want, got, 1e-11*scale)
	}
}

func requireFault(t *testing.T, err error, code fault.Code, text string) {
	t.Helper()
	var failure *fault.Error
	require.ErrorAs(t, err, &failure)
	require.Equal(t, code, failure.Code, failure.Error())
	require.ErrorContains(t, err, text)
}
