package solver_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
)

// checkTree holds a result's tree against its own layers, positions and quality.
func checkTree(t *testing.T, result *solver.Result) {
	t.Helper()
	parts := result.Tree
	members, children := make([][]int, len(parts)), make([]int, len(parts))
	var bits, shares float64
	for i, part := range slices.Backward(parts) {
		if require.Equal(t, children[i] == 0, part.Layer != nil); part.Layer != nil {
			for node, layer := range result.LayerOf {
				if int(layer) == *part.Layer {
					members[i] = append(members[i], node)
				}
			}
			layer := result.Layers[*part.Layer]
			require.Equal(t, solver.Layer{Size: part.Size, High: part.High, Low: part.Low, Quality: layer.Quality}, layer)
			shares += layer.Quality
		}
		require.Len(t, members[i], part.Size)
		if part.Bits != nil {
			bits += *part.Bits
		}
		if require.Less(t, part.Parent, i); i > 0 {
			require.Equal(t, parts[part.Parent].Level+1, part.Level)
			members[part.Parent] = append(members[part.Parent], members[i]...)
			children[part.Parent]++
		}
		require.Len(t, part.Bounds, len(result.Axes))
		checkBounds(t, result, part, members[i])
	}
	tolerance := 1e-9 * max(1, math.Abs(result.Quality))
	require.InDelta(t, result.Quality, shares, tolerance)
	if slices.Contains([]string{solver.Evidence, solver.Tiers, solver.Blocks}, result.Settings.Objective) {
		require.InDelta(t, result.Quality, bits, tolerance)
	}
}

// checkBounds requires that a part's rule picks out just its members.
func checkBounds(t *testing.T, result *solver.Result, part solver.Part, members []int) {
	t.Helper()
	for node, layer := range result.LayerOf {
		isMember, meetsRule := slices.Contains(members, node), layer >= 0
		for a, b := range part.Bounds {
			axis := result.Axes[a]
			x := axis.Position[node]
			require.True(t, !isMember || b.Low <= x && x <= b.High)
			if axis.Values != nil && b.IsCut {
				meetsRule = meetsRule && slices.Contains(b.Values, axis.Values[int(x)])
			}
			meetsRule = meetsRule && (b.From == nil || x > *b.From) && (b.To == nil || x < *b.To)
		}
		if part.Bounds != nil && part.Group == nil && result.Settings.Within == nil {
			require.Equal(t, isMember, meetsRule)
		}
	}
}

// byAffinity links n nodes at the positions 0 to n−1, with a chance in proportion to the affinity of their blocks.
func byAffinity(
	seed uint64, n int, degree float64, cuts []int, affinity func(a, b int) float64,
) (*graph.Graph, []float64) {
	r, g, total := rand.New(rand.NewPCG(seed, 24)), &graph.Graph{NodeCount: n}, 0.0
	position, block := make([]float64, n), make([]int, n)
	for u := range n {
		position[u] = float64(u)
		block[u], _ = slices.BinarySearch(cuts, u+1)
		for v := range u {
			total += affinity(block[u], block[v])
		}
	}
	for u := range n {
		for v := range u {
			if r.Float64() < affinity(block[u], block[v])*degree*float64(n)/2/total {
				g.Source, g.Target = append(g.Source, int32(u)), append(g.Target, int32(v))
			}
		}
	}
	return g, position
}

func twoInEachOfTwo(seed uint64) (*graph.Graph, []float64) {
	affinity := func(a, b int) float64 { return []float64{40, 8, 0.2, 0.2}[a^b] }
	return byAffinity(seed, 160, 24, []int{40, 80, 120}, affinity)
}

// faintInsideStrong has inner boundaries that one common rate hides.
func faintInsideStrong() (*graph.Graph, []float64) {
	affinity := func(a, b int) float64 { return []float64{30, 12, 0.1, 0.1}[a^b] }
	return byAffinity(3, 240, 24, []int{60, 120, 180}, affinity)
}

// outline is a tree's sizes and kinds, with each part's children in brackets.
func outline(parts []solver.Part, i int) string {
	var children []string
	for j, part := range parts {
		if part.Parent == i {
			children = append(children, outline(parts, j))
		}
	}
	if children == nil {
		return fmt.Sprint(parts[i].Size, " ", parts[i].Kind)
	}
	return fmt.Sprint(children)
}

func solveTree(t *testing.T, g *graph.Graph, options solver.Options) *solver.Result {
	t.Helper()
	result, err := solver.Solve(g, options)
	require.NoError(t, err)
	checkTree(t, result)
	again, err := solver.Solve(g, result.Settings)
	require.NoError(t, err)
	require.Equal(t, result.Tree, again.Tree)
	require.Equal(t, result.LayerOf, again.LayerOf)
	doubts := func(r *solver.Result) []fault.Notice {
		return slices.DeleteFunc(append([]fault.Notice{}, r.Notices...), func(n fault.Notice) bool { return !n.Doubt })
	}
	require.Equal(t, doubts(result), doubts(again))
	return result
}

func noticeCodes(result *solver.Result) (codes []string) {
	for _, notice := range result.Notices {
		codes = append(codes, notice.Code)
	}
	return codes
}

func TestOneAxisOfNumbersServesEveryObjective(t *testing.T) {
	g, position := twoInEachOfTwo(4)
	for _, o := range []solver.Options{{}, {Objective: solver.Evidence, Nested: true}, {Objective: solver.Blocks}} {
		o.Axes = []graph.Attribute{{Numbers: position}}
		boxed := solveTree(t, g, o)
		o.Axes, o.Position = nil, position
		plain, err := solver.Solve(g, o)
		require.NoError(t, err)
		assert.Equal(t, plain.LayerOf, boxed.LayerOf)
		assert.Equal(t, plain.Quality, boxed.Quality)
	}
}

func TestWhatCannotServeATreeRefusesByName(t *testing.T) {
	g, position := twoInEachOfTwo(5)
	x, words := graph.Attribute{Numbers: position}, graph.Attribute{}
	for node := range position {
		words.Texts = append(words.Texts, fmt.Sprint("w", node%13))
	}
	two, gapped := []graph.Attribute{x, x}, slices.Replace(slices.Clone(position), 0, 1, math.NaN())
	function := solver.Custom{Function: func(solver.LayerSummary) float64 { return 0 }}
	for want, o := range map[string]solver.Options{
		"options-conflict [nested objective]":    {Nested: true},
		"options-conflict [layers nested]":       {Objective: solver.Evidence, Nested: true, Layers: new(2)},
		"options-conflict [layers axes]":         {Axes: two, Layers: new(2)},
		"options-conflict [period axes]":         {Axes: two, Period: new(9.0)},
		"options-conflict [nullModel objective]": {Objective: solver.Blocks, NullModel: solver.Decay},
		"options-conflict [within objective]":    {Within: &x, Custom: function},
		"needs-line [objective period]":          {Objective: solver.Blocks, Position: position, Period: new(200.0)},
		"needs-one-axis [axes objective]":        {Axes: two, Objective: solver.Evidence},
		"needs-exact-method [method]":            {Axes: two, Method: solver.Greedy},
		"two-axes [axes position embedding]":     {Axes: two, Position: position},
		"out-of-range [axes]":                    {Axes: []graph.Attribute{}},
		"wrong-length [axes]":                    {Axes: []graph.Attribute{x, {}}},
		"wrong-length [within]":                  {Within: &graph.Attribute{}},
		"too-many-values [axes]":                 {Axes: []graph.Attribute{words}},
		"too-many-boxes [axes]":                  {Axes: slices.Repeat(two, 10)},
		"missing-group [within missing]":         {Within: &graph.Attribute{Numbers: gapped}},
		"missing-position [position missing]":    {Axes: []graph.Attribute{x, {Numbers: gapped}}},
		"constraints-unmet [minSize]":            {Position: position, Within: &words, MinSize: new(13)},
	} {
		_, err := solver.Solve(g, o)
		var failure *fault.Error
		require.ErrorAs(t, err, &failure, want)
		assert.Equal(t, want, fmt.Sprint(failure.Reason, " ", failure.Options))
	}
	session := solver.NewSession(g)
	for name, o := range map[string]solver.Options{
		"axes": {Axes: two}, "within": {Within: &words}, "nested": {Objective: solver.Evidence, Nested: true},
		"blocks": {Objective: solver.Blocks},
	} {
		_, ofOptima := session.Optima(solver.OptimaOptions{Options: o})
		_, ofProfile := session.Profile(o)
		_, ofSweep := session.Sweep(solver.SweepOptions{Options: o})
		_, ofStability := session.Stability(solver.StabilityOptions{Options: o})
		for _, err := range []error{ofOptima, ofProfile, ofSweep, ofStability} {
			assert.ErrorContains(t, err, name)
		}
	}
	_, err := session.Evaluate(make([]int32, 160), solver.Options{Objective: solver.Blocks})
	assert.ErrorContains(t, err, "blocks")
	_, err = session.Evaluate(make([]int32, 160), solver.Options{Within: &words})
	assert.ErrorContains(t, err, "spans the groups")
}

func TestTreesReportProgressAndStop(t *testing.T) {
	g, _, grouped := twoChromosomes()
	x := graph.Attribute{Numbers: grouped.Position}
	for stage, o := range map[string]solver.Options{
		"cutting the groups":        grouped,
		"looking inside the layers": {Objective: solver.Evidence, Position: x.Numbers, Nested: true},
		"cutting boxes":             {Objective: solver.Blocks, Position: x.Numbers},
		"refining the grid":         {Objective: solver.Blocks, Axes: []graph.Attribute{x, x}},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		o.Progress = func(now string, _ float64) error {
			if now == stage {
				cancel()
			}
			return nil
		}
		_, err := solver.SolveContext(ctx, g, o)
		assert.ErrorIs(t, err, context.Canceled, stage)
		var fractions []float64
		o.Progress = func(now string, fraction float64) error {
			if now == stage {
				fractions = append(fractions, fraction)
			}
			return nil
		}
		_, err = solver.Solve(g, o)
		require.NoError(t, err)
		assert.IsNonDecreasing(t, append(fractions, 1), stage)
	}
}

func TestATiersLeadersAreItsHighestRanked(t *testing.T) {
	g := &graph.Graph{NodeCount: 12, Directed: true}
	var rank []float64
	for winner := range int32(12) {
		rank = append(rank, float64(winner+1))
		for loser := winner/6*6 + 6; loser < 12; loser++ {
			g.Source, g.Target = append(g.Source, winner), append(g.Target, loser)
		}
	}
	// These two have the most weight inside their tier.
	g.Source, g.Target = append(g.Source, 3, 4), append(g.Target, 4, 3)
	for _, sign := range []float64{1, -1} {
		for node := range rank {
			rank[node] *= sign
		}
		result, err := solver.Solve(g, solver.Options{Objective: solver.Tiers, Position: rank})
		require.NoError(t, err)
		summary, err := solver.Summarize(g, result, solver.SummaryOptions{Leaders: new(2)})
		require.NoError(t, err)
		leaders := summary.Layers[result.LayerOf[0]].Leaders
		assert.Equal(t, []int32{0, 1}, []int32{leaders[0].Node, leaders[1].Node})
		assert.False(t, summary.MisfitsMatter)
	}
	g, position := twoInEachOfTwo(7)
	result, err := solver.Solve(g, solver.Options{Position: position})
	require.NoError(t, err)
	summary, err := solver.Summarize(g, result, solver.SummaryOptions{})
	require.NoError(t, err)
	assert.True(t, summary.MisfitsMatter)
}
