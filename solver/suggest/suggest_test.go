package suggest

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const size = 120

// draw links each ordered pair of nodes with the chance given. Nodes have a hidden trait from 0 to 1.
func draw(directed bool, chance func(from, to float64) float64) (*graph.Graph, []float64) {
	random := rand.New(rand.NewPCG(1, 2))
	g, trait := &graph.Graph{NodeCount: size, Directed: directed}, noise(1)
	for u := range size {
		for v := range size {
			if u != v && (directed || u < v) && random.Float64() < chance(trait[u], trait[v]) {
				g.Source, g.Target = append(g.Source, int32(u)), append(g.Target, int32(v))
			}
		}
	}
	return g, trait
}

func noise(seed uint64) []float64 {
	random := rand.New(rand.NewPCG(seed, 9))
	return mapped(make([]float64, size), func(float64) float64 { return random.Float64() })
}

func mapped(values []float64, f func(float64) float64) (results []float64) {
	for _, value := range values {
		results = append(results, f(value))
	}
	return results
}

func third(trait float64) float64 { return math.Floor(3 * trait) }

func layered(from, to float64) float64 {
	if third(from) == third(to) {
		return 0.25
	}
	return 0.02
}

func contests(from, to float64) float64 {
	if third(from) > third(to) {
		return 0.2
	}
	return 0.02
}

func mustSuggest(t *testing.T, g *graph.Graph, attributes ...graph.Attribute) *Result {
	t.Helper()
	return mustSuggestWithin(t, usualLimits, g, attributes...)
}

// mustSuggestWithin also checks that each candidate's options give what it says.
func mustSuggestWithin(t *testing.T, limits limits, g *graph.Graph, attributes ...graph.Attribute) *Result {
	t.Helper()
	g.Attributes = attributes
	var best *solver.Result
	result, err := suggestWithin(limits, g, Options{OnBest: func(_ Candidate, heard *solver.Result) { best = heard }})
	require.NoError(t, err)
	require.NotEmpty(t, result.Candidates)
	for i, c := range result.Candidates {
		session := solver.NewSession(g)
		solved, err := session.Solve(c.Options)
		require.NoError(t, err, c.Label)
		if i == 0 {
			assert.Equal(t, solved.LayerOf, best.LayerOf)
			assert.Equal(t, solved.Notices, best.Notices)
		}
		assert.Equal(t, c.LayerCount, len(solved.Layers), c.Label)
		assert.Equal(t, c.Quality, solved.Quality, c.Label)
		assert.NotEmpty(t, c.Reason)
		if c.Finding != "" {
			verdict, err := session.Assess(c.Options)
			require.NoError(t, err, c.Label)
			assert.Equal(t, verdict.Finding, c.Finding, c.Label)
			assert.Equal(t, c.Finding == solver.FoundNone, c.Bits == 0, c.Label)
			if c.Assessment != nil {
				assert.Equal(t, verdict, c.Assessment, c.Label)
			}
		}
	}
	return result
}

func numbers(name string, values []float64) graph.Attribute {
	return graph.Attribute{Name: name, Numbers: values}
}

func codes(notices []fault.Notice) (codes []string) {
	for _, notice := range notices {
		codes = append(codes, notice.Code)
	}
	return codes
}

func TestAMeasurementComesFirstEvenAsTextWithGaps(t *testing.T) {
	g, trait := draw(false, layered)
	texts := make([]string, size)
	for node := 10; node < size; node++ {
		texts[node] = strconv.FormatFloat(trait[node], 'g', -1, 64)
	}
	found := mustSuggest(t, g, numbers("a", noise(2)), numbers("community", mapped(trait, third)),
		graph.Attribute{Name: "b", Texts: texts}).Candidates
	assert.Equal(t, []any{"b", 3, solver.Drop, false},
		[]any{found[0].Label, found[0].LayerCount, found[0].Options.Missing, found[0].Fitted})
	assert.Equal(t, embed.Hyperbolic, found[1].Options.Embedding.Method)
	assert.Equal(t, "a", found[len(found)-1].Label)
}

func TestTheEdgesChooseTheEmbedding(t *testing.T) {
	camps := func(from, to float64) float64 { return layered(from, to) * (0.2 + from - from*to) }
	for name, c := range map[string]struct {
		directed          bool
		chance            func(from, to float64) float64
		method, objective string
	}{
		"communities":        {false, layered, embed.Hyperbolic, solver.Modularity},
		"contests":           {true, contests, embed.SpringRank, solver.Tiers},
		"camps, mostly arcs": {true, camps, embed.Hyperbolic, solver.Modularity},
	} {
		g, _ := draw(c.directed, c.chance)
		best := mustSuggest(t, g).Candidates[0]
		assert.Equal(t, []any{c.method, c.objective, 3},
			[]any{best.Options.Embedding.Method, best.Options.Objective, best.LayerCount}, name)
		assert.Positive(t, best.Bits, name)
	}
}

func TestFlowsOfManyMagnitudesAreCountedOnce(t *testing.T) {
	g, _ := draw(true, contests)
	for e := range g.Source {
		g.Weight = append(g.Weight, math.Pow(0.9, float64(e)))
	}
	best := mustSuggest(t, g).Candidates[0]
	assert.Equal(t, []any{solver.Tiers, new(false), 3},
		[]any{best.Options.Objective, best.Options.Weighted, best.LayerCount})
}

func TestReturnedTiesGetStrata(t *testing.T) {
	g, _ := draw(true, func(from, to float64) float64 {
		if math.Abs(from-to) < 0.03 {
			return 0.9
		}
		return 0.1 * (to - from)
	})
	assert.True(t, slices.ContainsFunc(mustSuggest(t, g).Candidates, func(c Candidate) bool {
		return c.Options.Objective == solver.Balanced && c.Options.Embedding.Method == embed.BallNewman
	}))
}

func TestALayerMayPassMidnight(t *testing.T) {
	g, trait := draw(false, layered)
	best := mustSuggest(t, g,
		numbers("hour", mapped(trait, func(x float64) float64 { return math.Mod(24*x+20, 24) }))).Candidates[0]
	assert.Equal(t, []any{new(24.0), 3}, []any{best.Options.Period, best.LayerCount})
}

func TestOddGraphsGetAnAnswer(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for trial := range 60 {
		g := &graph.Graph{NodeCount: trial % 7, Directed: trial%2 == 0}
		weights := [][]float64{{1}, {0}, {-1}, {2, -1, 0}, {1, math.NaN(), -1}, {1e-9, 1e6}}[trial/10]
		for range g.NodeCount * (trial % 3) {
			g.Source = append(g.Source, random.Int32N(int32(g.NodeCount)))
			g.Target = append(g.Target, random.Int32N(int32(g.NodeCount)))
			g.Weight = append(g.Weight, weights[random.IntN(len(weights))])
		}
		values := noise(4)[:g.NodeCount]
		result := mustSuggest(t, g, numbers("a", values),
			numbers("b", mapped(values, func(x float64) float64 { return math.Log(x - 0.5) })))
		assert.NotContains(t, codes(result.Notices), "axis-skipped", trial)
	}
}

func TestALargeGraphGetsLessWork(t *testing.T) {
	g, trait := draw(false, layered)
	result := mustSuggestWithin(t, limits{}, g, numbers("a", noise(2)), numbers("cluster", mapped(trait, third)), numbers("b", trait),
		numbers("c", noise(3)))
	require.Len(t, result.Candidates, 1)
	assert.Equal(t, "b", result.Candidates[0].Label)
	assert.Equal(t, []string{"attributes-skipped", "verdicts-skipped", "embeddings-skipped"}, codes(result.Notices))
	assert.Equal(t, new("normalized"), mustSuggestWithin(t, limits{}, g).Candidates[0].Options.Embedding.Matrix)

	quick := mustSuggestWithin(t, limits{hyperbolic: 1e6, givenVerdict: 1e6}, g).Candidates[0]
	assert.Equal(t, []any{new(false), 3, solver.FoundLayers}, []any{quick.Options.Embedding.Refine, quick.LayerCount, quick.Finding})
	assert.InEpsilon(t, mustSuggest(t, g).Candidates[0].Quality, quick.Quality, 0.02)
	assert.Positive(t, quick.Bits)
}

func TestListenersHearAndMayStop(t *testing.T) {
	g, trait := draw(false, layered)
	g.Attributes = []graph.Attribute{numbers("a", noise(2)), numbers("b", trait)}
	var leaders []string
	_, err := Suggest(g, Options{OnCandidates: func(soFar []Candidate) error {
		leaders = append(leaders, soFar[0].Label)
		return nil
	}})
	require.NoError(t, err)
	assert.Equal(t, []string{"a", "b"}, slices.Compact(leaders))

	enough := errors.New("enough")
	_, err = Suggest(g, Options{OnCandidates: func([]Candidate) error { return enough }})
	assert.ErrorIs(t, err, enough)
	_, err = Suggest(g, Options{Progress: func(stage string, _ float64) error {
		if stage == "trying b" {
			return enough
		}
		return nil
	}})
	assert.ErrorIs(t, err, enough)
}

func TestADecoyDoesNotBorrowTheSupportOfAHierarchy(t *testing.T) {
	g, _ := draw(true, func(from, to float64) float64 { return 0.5 / (1 + math.Exp(12*(to-from))) })
	for seed := range uint64(5) {
		g.Attributes = []graph.Attribute{{Name: "age", Numbers: noise(2 + seed)}}
		withNoVerdict := usualLimits
		withNoVerdict.givenVerdict = 0
		for _, limits := range []limits{usualLimits, withNoVerdict} {
			result, err := suggestWithin(limits, g, Options{})
			require.NoError(t, err)
			assert.Nil(t, result.Candidates[0].Attribute)
			assert.Equal(t, solver.Tiers, result.Candidates[0].Options.Objective)
		}
	}
}

func TestTheOptionsFollowWhatAnAttributeIs(t *testing.T) {
	g, trait := draw(false, layered)
	found := mustSuggest(t, g, numbers("year", trait), numbers("pagerank", trait),
		numbers("v", mapped(trait, func(x float64) float64 { return fullTurn * x }))).Candidates
	optionsOf := func(name string) solver.Options {
		return found[slices.IndexFunc(found, func(c Candidate) bool { return c.Attribute != nil && *c.Attribute == name })].Options
	}
	assert.Equal(t, solver.Ascending, optionsOf("year").Order)
	assert.Equal(t, new(true), optionsOf("pagerank").Fitted)
	assert.Nil(t, optionsOf("v").Period, "values that fill a turn, where no layer passes zero")
}

func TestCampsLeadUnlessTheRanksSayMore(t *testing.T) {
	leader := func(sameCamp, uphill float64, directed bool) string {
		g := link(1, size, directed, func(u, v int) float64 {
			return 0.04 * either(u%2 == v%2, sameCamp, 1) * either(u > v, uphill, 1)
		})
		g.Directed = true
		return mustSuggest(t, g).Candidates[0].Options.Objective
	}
	assert.Equal(t, solver.Modularity, leader(8, 0.3, true))
	assert.Equal(t, solver.Tiers, leader(8, 0.01, true))
	assert.Equal(t, solver.Modularity, leader(8, 0, false), "an undirected network that was saved with each pair once")
}

func TestNegativeEdgesCountAgainstCommunities(t *testing.T) {
	g := link(1, 30, false, func(int, int) float64 { return 0.5 })
	for e, u := range g.Source {
		g.Weight = append(g.Weight, either(u%2 == g.Target[e]%2, 1, -1))
	}
	best := mustSuggest(t, g).Candidates[0]
	assert.Equal(t, []any{solver.Signed, 2}, []any{best.Options.Negative, best.LayerCount})
}
