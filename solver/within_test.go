package solver_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/tree"
)

// twoChromosomes has two graphs on the same positions, a few edges between them, and one node with no label.
func twoChromosomes() (g *graph.Graph, parts [2]*graph.Graph, options solver.Options) {
	g = &graph.Graph{NodeCount: 321, Source: []int32{0, 5, 320}, Target: []int32{200, 300, 1}}
	options = solver.Options{Within: &graph.Attribute{}, Missing: solver.Drop}
	for i, label := range []string{"chr10", "chr2"} {
		var position []float64
		parts[i], position = twoInEachOfTwo(uint64(i))
		for e, source := range parts[i].Source {
			g.Source, g.Target = append(g.Source, source+int32(160*i)), append(g.Target, parts[i].Target[e]+int32(160*i))
		}
		options.Position = append(options.Position, position...)
		options.Within.Texts = append(options.Within.Texts, slices.Repeat([]string{label}, 160)...)
	}
	options.Position, options.Within.Texts = append(options.Position, 7), append(options.Within.Texts, "")
	return g, parts, options
}

func TestWithinCutsEachGroupOnItsOwn(t *testing.T) {
	g, parts, grouped := twoChromosomes()
	for _, own := range []solver.Options{
		{Objective: solver.Modularity}, {Objective: solver.Partitioning}, {Objective: solver.Blocks},
		{Objective: solver.Evidence, Nested: true}, {Objective: solver.Evidence, NullModel: solver.Decay},
		{Objective: solver.Evidence, Embedding: &embed.Options{Method: embed.Spectral}},
	} {
		o := own
		if o.Within, o.Missing = grouped.Within, grouped.Missing; o.Embedding == nil {
			o.Position, own.Position = grouped.Position, grouped.Position[:160]
		}
		result := solveTree(t, g, o)
		assert.Equal(t, "chr2", *result.Tree[1].Group)
		assert.Equal(t, tree.Group, result.Tree[1].Kind)
		assert.Equal(t, int32(-1), result.LayerOf[320])
		assert.Subset(t, noticeCodes(result), []string{"ungrouped-dropped", "edges-between-groups"})
		summary, err := solver.Summarize(g, result, solver.SummaryOptions{})
		require.NoError(t, err)
		quality, layers := 0.0, 0
		for _, i := range []int{1, 0} {
			alone, err := solver.Solve(parts[i], own)
			require.NoError(t, err)
			for node, layer := range alone.LayerOf {
				require.Equal(t, int32(layers)+layer, result.LayerOf[160*i+node])
			}
			ofPart, err := solver.Summarize(parts[i], alone, solver.SummaryOptions{})
			require.NoError(t, err)
			assert.InDelta(t, ofPart.Layers[0].Expected, summary.Layers[layers].Expected, 1e-6)
			first := slices.IndexFunc(summary.Flow, func(f solver.Flow) bool { return int(f.From) == layers })
			assert.InDelta(t, ofPart.Flow[1].Expected, summary.Flow[first+1].Expected, 1e-6)
			if own.Objective == solver.Modularity {
				alone.Quality *= float64(len(parts[i].Source)) / float64(len(g.Source)-3)
			}
			quality, layers = quality+alone.Quality, layers+len(alone.Layers)
		}
		assert.InDelta(t, quality, result.Quality, 1e-6)
		if !own.Nested && own.Objective != solver.Blocks {
			evaluated, err := solver.Evaluate(g, result.LayerOf, o)
			require.NoError(t, err)
			assert.InDelta(t, quality, evaluated, 1e-6)
		}
	}
}

func TestComponentsComeLargestFirst(t *testing.T) {
	g := &graph.Graph{NodeCount: 8, Source: []int32{0, 6, 3, 2, 7}, Target: []int32{1, 5, 5, 3, 7},
		Weight: []float64{1, 1, 1, 0, 1}}
	components, err := solver.Components(g)
	require.NoError(t, err)
	assert.Equal(t, []float64{2, 2, 3, 1, 3, 1, 1, 3}, components.Numbers)
	result := solveTree(t, g, solver.Options{Within: components})
	assert.Equal(t, "[3 group 2 group 3 group]", outline(result.Tree, 0))
	assert.NotContains(t, noticeCodes(result), "no-edges")
}
