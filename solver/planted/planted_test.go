package planted

import (
	"math"
	"testing"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/stat"
)

func generate(t *testing.T, options Options) *graph.Graph {
	g, err := Generate(options, nil)
	require.NoError(t, err)
	require.NoError(t, g.Check())
	return g
}

func TestEachPairIsLinkedWithItsProbability(t *testing.T) {
	const n, draws = 8, 4000
	layer := []float64{0, 0, 0, 1, 1, 1, 2, 2}
	for _, chances := range [][2]float64{{0.6, 0.1}, {1, 0}, {0, 1}} {
		var seen [n][n]float64
		for seed := range draws {
			g := generate(t, Options{N: new(n), PIn: &chances[0], POut: &chances[1], Seed: &seed})
			require.Equal(t, layer, g.Numbers("layer"))
			for e, u := range g.Source {
				seen[u][g.Target[e]]++
			}
		}
		for u := range n {
			for v := range n {
				want := chances[1]
				if u >= v {
					want = 0
				} else if layer[u] == layer[v] {
					want = chances[0]
				}
				assert.InDelta(t, want, seen[u][v]/draws, 4*math.Sqrt(want*(1-want)/draws), "%d, %d", u, v)
			}
		}
	}
}

func TestPositionsFollowTheirLayerWithProbabilityAlpha(t *testing.T) {
	const n, alpha, sigma = 40_000, 0.7, 0.02
	position := generate(t, Options{N: new(n), Q: new(4), PIn: new(0.0), POut: new(0.0), Alpha: new(alpha), Sigma: new(sigma)}).Numbers("position")
	for l := range 4 {
		centre, layer := float64(l+1)/5, position[l*n/4:(l+1)*n/4]
		assert.InDelta(t, alpha*centre+(1-alpha)/2, stat.Mean(layer, nil), 0.01)
		near := 0.0
		for _, x := range layer {
			if math.Abs(x-centre) < sigma {
				near++
			}
		}
		assert.InDelta(t, alpha*0.6827+(1-alpha)*2*sigma, near/float64(len(layer)), 0.02)
	}
}

func TestTheSeedAloneDecidesTheEdges(t *testing.T) {
	g := generate(t, Options{})
	assert.Equal(t, g, generate(t, Options{Seed: new(1)}))
	assert.Equal(t, g.Target, generate(t, Options{Alpha: new(0.2)}).Target)
	assert.NotEqual(t, g.Target, generate(t, Options{Seed: new(2)}).Target)
}

func TestBadOptionsAreRefusedByName(t *testing.T) {
	for names, options := range map[string]Options{
		"n is 0":       {N: new(0)},
		"q is 501":     {Q: new(501)},
		"pIn is 1.5":   {PIn: new(1.5)},
		"pOut is -1":   {POut: new(-1.0)},
		"alpha is NaN": {Alpha: new(math.NaN())},
		"sigma is -1":  {Sigma: new(-1.0)},
		"n is 5000001": {N: new(5_000_001)},
		"Lower n, pIn": {N: new(1_000_000)},
	} {
		_, err := Generate(options, nil)
		assert.ErrorContains(t, err, names)
	}
}
