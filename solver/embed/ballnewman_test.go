package embed

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
	"gonum.org/v1/gonum/stat"
)

// friendships are the two curves of the model, as ties per node, against the rank difference over n.
type friendships struct{ mutual, width, level, upward float64 }

func (f friendships) draw(random *rand.Rand, size int) (g *graph.Graph, rank []float64) {
	for _, place := range random.Perm(size) {
		rank = append(rank, float64(place))
	}
	g = build(size, true)
	n := float64(size)
	for u := range size {
		for v := range size {
			z := (rank[v] - rank[u]) / n
			peak := math.Exp(-z*z/(2*f.width*f.width)) / (f.width * math.Sqrt(2*math.Pi))
			tail := 2 * math.Pow(math.Cos(math.Pi*(z-0.35)/2.7), 12)
			if u < v && random.Float64()*n < f.mutual*peak {
				link(g, u, v)
				link(g, v, u)
			} else if u != v && random.Float64()*n < f.level*peak+f.upward*tail {
				link(g, u, v)
			}
		}
	}
	return g, rank
}

func TestBallNewmanRecoversTheOrderOfItsOwnModel(t *testing.T) {
	for _, c := range []struct {
		size    int
		model   friendships
		atLeast float64
	}{
		{100, friendships{5, 0.08, 1, 3}, 0.98},
		{400, friendships{4, 0.05, 2, 2}, 0.985},
		{400, friendships{6, 0.02, 0, 1}, 0.995},
		{300, friendships{0, 0.1, 0, 10}, 0.96},
	} {
		for seed := range uint64(2) {
			g, rank := c.model.draw(seeded(seed), c.size)
			result := mustEmbed(t, g, Options{Method: "ball-newman"})
			assert.Greater(t, stat.Correlation(rank, result.Position, nil), c.atLeast, "%v", c)
			assert.InDelta(t, float64(c.size+1)/2, stat.Mean(result.Position, nil), 1e-9)
			assert.NotContains(t, codes(result), "not-converged")
		}
	}
}

func TestBallNewmanPutsTheSoughtAfterOnTop(t *testing.T) {
	for size := 2; size < 30; size += 3 {
		star, ladder := build(size, true), build(size, true)
		for u := 1; u < size; u++ {
			link(star, u, 0)
			for v := range u {
				link(ladder, u, v)
			}
		}
		for _, g := range []*graph.Graph{star, ladder} {
			position := mustEmbed(t, g, Options{Method: "ball-newman"}).Position
			assert.IsNonIncreasing(t, position)
			assert.Greater(t, position[0], position[1])
		}
	}
}
