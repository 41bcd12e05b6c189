package solver_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// forEachFeasibleCase constrains half of the cases.
func forEachFeasibleCase(t *testing.T, check func(*testing.T, testCase, *oracle, []candidate)) {
	forEachCase(t, 30, 9, func(t *testing.T, c testCase) {
		if c.IntN(2) == 0 {
			c.constrain()
		}
		or := newOracle(c.g, c.o)
		if all := or.all(); len(all) > 0 {
			check(t, c, or, all)
		}
	})
}

func TestOptimaMatchEnumeration(t *testing.T) {
	forEachFeasibleCase(t, func(t *testing.T, c testCase, _ *oracle, all []candidate) {
		got, err := solver.NewSession(c.g).Optima(solver.OptimaOptions{Options: c.o, Limit: new(1000)})
		require.NoError(t, err)
		want := optimaOf(all)
		if !c.tiesAreExact() {
			require.Subset(t, want, got.Partitions)
			return
		}
		require.EqualValues(t, len(want), got.Count.Int64())
		if require.ElementsMatch(t, want, got.Partitions); c.o.Period == nil {
			require.Equal(t, want, got.Partitions)
		}
	})
}

func TestOptimaCountsPastAnyMachineWord(t *testing.T) {
	const n = 200
	o := solver.OptimaOptions{Options: solver.Options{Position: make([]float64, n)}, Limit: new(3)}
	for i := range n {
		o.Position[i] = float64(i)
	}
	session, all := solver.NewSession(&graph.Graph{NodeCount: n}), new(big.Int).Lsh(big.NewInt(1), n)
	onLine, err := session.Optima(o)
	require.NoError(t, err)
	assert.Equal(t, new(big.Int).Rsh(all, 1).String(), onLine.Count.String())
	assert.Len(t, onLine.Partitions, 3)
	o.Period = new(float64(n))
	onCircle, err := session.Optima(o)
	require.NoError(t, err)
	assert.Equal(t, all.Sub(all, big.NewInt(n)).String(), onCircle.Count.String())
}

func TestProfileMatchesEnumeration(t *testing.T) {
	forEachFeasibleCase(t, func(t *testing.T, c testCase, or *oracle, all []candidate) {
		got, err := solver.NewSession(c.g).Profile(c.o)
		require.NoError(t, err)
		n := len(or.levels)
		gaps := n - 1
		if or.period > 0 {
			gaps = n
		}
		require.Len(t, got.WithCut, gaps)
		for i := range gaps {
			cut := (i + 1) % n
			require.Equal(t, [2]float64{or.levels[i], or.levels[cut]}, [2]float64{got.Above[i], got.Below[i]})
			with, without := math.Inf(-1), math.Inf(-1)
			for _, p := range all {
				isCut, isWholeCircle := slices.Contains(p.cuts, cut), or.period > 0 && len(p.cuts) == 1
				if isCut || isWholeCircle {
					with = max(with, toFloat(p.quality))
				}
				if !isCut || isWholeCircle {
					without = max(without, toFloat(p.quality))
				}
			}
			c.near(t, with, got.WithCut[i])
			c.near(t, without, got.WithoutCut[i])
		}
	})
}

// naiveEnvelope walks from line to line, in rational arithmetic, and gives the ends of the intervals.
func naiveEnvelope(c testCase, from, to float64) (ends []float64, best func(float64) float64) {
	at := func(parameter float64) *oracle {
		o := c.o
		o.Resolution, o.Penalty, o.Lambda = &parameter, &parameter, &parameter
		return newOracle(c.g, o)
	}
	var intercepts, slopes []*big.Rat
	atOne := at(1)
	for _, p := range at(0).all() {
		intercepts, slopes = append(intercepts, p.quality), append(slopes, sub(atOne.withCuts(p.cuts).quality, p.quality))
	}
	top := func(x *big.Rat) (top int, value *big.Rat) {
		for i := range slopes {
			if v := add(intercepts[i], mul(slopes[i], x)); value == nil || v.Cmp(value) > 0 || v.Cmp(value) == 0 && slopes[i].Cmp(slopes[top]) > 0 {
				top, value = i, v
			}
		}
		return top, value
	}
	for x := rat(from); x.Cmp(rat(to)) < 0; ends = append(ends, toFloat(x)) {
		now, _ := top(x)
		x = rat(to)
		for i := range slopes {
			if rise := sub(slopes[i], slopes[now]); rise.Sign() > 0 {
				if crossing := quo(sub(intercepts[now], intercepts[i]), rise); crossing.Cmp(x) < 0 {
					x = crossing
				}
			}
		}
	}
	return ends, func(x float64) float64 {
		_, value := top(rat(x))
		return toFloat(value)
	}
}

func TestSweepMatchesEnumeration(t *testing.T) {
	forEachFeasibleCase(t, func(t *testing.T, c testCase, _ *oracle, _ []candidate) {
		if len(c.g.Weight) > 0 && c.g.Weight[0] > 1e9 {
			c.g.Weight = nil // their breakpoints can be closer than a float64 tells apart
		}
		from, to := pick(c.Rand, 0, 0.25), pick(c.Rand, 1.0, 6)
		if c.o.Objective == "balanced" {
			to = 1
		}
		got, err := solver.NewSession(c.g).Sweep(solver.SweepOptions{Options: c.o, From: &from, To: &to})
		if o := c.o; o.Objective == "egalitarian" || o.Objective == "dominance" || o.Custom.Pairs != nil || o.Custom.Matrix != nil || o.Custom.Function != nil {
			requireFault(t, err, fault.Option, "no parameter")
			return
		}
		require.NoError(t, err)
		ends, best := naiveEnvelope(c, from, to)
		if c.tiesAreExact() {
			require.Len(t, got.Intervals, len(ends))
		}
		for i, interval := range got.Intervals {
			require.Equal(t, from, interval.From)
			if from = interval.To; c.tiesAreExact() {
				c.near(t, ends[i], interval.To)
			}
			middle := (interval.From + interval.To) / 2
			c.o.Resolution, c.o.Penalty, c.o.Lambda = &middle, &middle, &middle
			c.near(t, best(middle), interval.Intercept+interval.Slope*middle)
			c.near(t, best(middle), newOracle(c.g, c.o).ofLabels(interval.LayerOf))
		}
		require.Equal(t, to, from)
	})
}

func TestStabilityOfEveryEdgeIsTheOptimum(t *testing.T) {
	forEachCase(t, 3, 20, func(t *testing.T, c testCase) {
		c.o.Custom = solver.Custom{}
		session := solver.NewSession(c.g)
		best, err := session.Solve(c.o)
		require.NoError(t, err)
		got, err := session.Stability(solver.StabilityOptions{Options: c.o, Replicates: new(2), Keep: new(1.0)})
		require.NoError(t, err)
		for gap, cuts := range got.Cuts {
			isCut := len(best.Layers) > 1 && slices.ContainsFunc(best.Layers, func(l solver.Layer) bool { return l.High == got.Below[gap] })
			require.Equal(t, map[bool]int32{true: 2}[isCut], cuts)
		}
	})
}

func TestStabilityKeepsEachEdgeEquallyOften(t *testing.T) {
	// With this penalty a path is cut exactly where an edge is missing.
	g := &graph.Graph{NodeCount: 5, Source: []int32{0, 1, 2, 3}, Target: []int32{1, 2, 3, 4}}
	o := solver.Options{Position: []float64{5, 4, 3, 2, 1}, Objective: "partitioning", Penalty: new(0.001)}
	got, err := solver.NewSession(g).Stability(solver.StabilityOptions{Options: o, Replicates: new(2000), Keep: new(0.75)})
	require.NoError(t, err)
	assert.EqualValues(t, 2000, got.Cuts[0]+got.Cuts[1]+got.Cuts[2]+got.Cuts[3])
	assert.InDeltaSlice(t, []int32{500, 500, 500, 500}, got.Cuts, 70)
}

func TestStabilityIsTheSameInPartsAndInAnyRowOrder(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	c := randomCase(r, 50, "modularity", false)
	c.g.Source, c.g.Target = randomEnds(r, 50, 200)
	c.g.Weight = draw(r, 200, 1.0, 2, 3)
	o := solver.StabilityOptions{Options: c.o, Replicates: new(20)}
	want, err := solver.NewSession(c.g).Stability(o)
	require.NoError(t, err)
	slices.Reverse(c.g.Source)
	slices.Reverse(c.g.Target)
	slices.Reverse(c.g.Weight)
	sum := make([]int32, len(want.Cuts))
	for o.Parts = 3; o.Part < o.Parts; o.Part++ {
		part, err := solver.NewSession(c.g).Stability(o)
		require.NoError(t, err)
		for gap, cuts := range part.Cuts {
			sum[gap] += cuts
		}
	}
	assert.Equal(t, want.Cuts, sum)
	other, err := solver.NewSession(c.g).Stability(solver.StabilityOptions{Options: solver.Options{Position: c.o.Position, Seed: new(2)}, Replicates: new(20)})
	require.NoError(t, err)
	assert.NotEqual(t, want.Cuts, other.Cuts)
}
