package hyperbolic

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// hubsOnARing links each node to the next, and to others the more the lower its index is.
func hubsOnARing(size int) (*fit, sparse.Network) {
	random, network := rand.New(rand.NewPCG(1, 1)), sparse.Network{Size: size}
	for u := range size {
		for k := range 2 + size/(3*u+4) {
			v := (u + 1 + k*random.IntN(3)) % size
			network.Edges = append(network.Edges, sparse.Edge{U: int32(u * 37 % size), V: int32(v * 37 % size)})
		}
	}
	network = network.Simple()
	for i := range network.Edges {
		network.Edges[i].Weight = 1
	}
	components, _ := network.Split()
	return start(components, Settings{Random: random})
}

func everyPairLogLikelihood(f *fit, network sparse.Network) (sum float64) {
	linked := map[[2]int]bool{}
	for _, e := range network.Edges {
		linked[[2]int{int(e.U), int(e.V)}] = true
	}
	for v := range network.Size {
		for u := range v {
			turns := math.Abs(math.Remainder((float64(f.angle[u])-float64(f.angle[v]))/turn, 1))
			scale := math.Exp(f.logRange[f.classes.classOf[u]] + f.logRange[f.classes.classOf[v]])
			against := math.Pow((turns*float64(network.Size)+nearest)/scale, f.beta)
			if linked[[2]int{u, v}] {
				sum -= math.Log1p(against)
			} else {
				sum -= math.Log1p(1 / against)
			}
		}
	}
	return sum
}

func TestSweepsRaiseTheLikelihoodAndTheTreeTracksIt(t *testing.T) {
	for _, beta := range []float64{1.1, 2, 6} {
		f, network := hubsOnARing(300)
		f.setBeta(beta)
		previous := math.Inf(-1)
		for range 3 {
			want := everyPairLogLikelihood(f, network)
			require.Greater(t, want, previous)
			require.InDelta(t, want, f.logLikelihood(), 0.01*float64(len(network.Edges)), "beta %v", beta)
			previous = want
			f.sweep(0)
		}
	}
}

func TestHiddenDegreesGiveTheDegrees(t *testing.T) {
	const size, steps = 200, 2000
	_, network := hubsOnARing(size)
	degrees := network.Degrees()
	classes := classify(degrees)
	for _, beta := range []float64{MinBeta, 2.5, MaxBeta} {
		logRange := classes.logRanges(beta)
		for _, u := range []int{0, 37, 100} {
			expected := 0.0
			for v := range size {
				scale := math.Exp(logRange[classes.classOf[u]] + logRange[classes.classOf[v]])
				for step := 0.5; step < steps && u != v; step++ {
					expected += 1 / (1 + math.Pow(step/steps*size/2/scale, beta)) / steps
				}
			}
			assert.InEpsilon(t, degrees[u], expected, 0.01, "beta %v", beta)
		}
	}
}

func TestTheEigenmapSpacesARingEvenly(t *testing.T) {
	const size = 40
	random, ring := rand.New(rand.NewPCG(2, 1)), sparse.Network{Size: size}
	order := shuffled(size, random)
	for i, node := range order {
		ring.Edges = append(ring.Edges, sparse.Edge{U: node, V: order[(i+1)%size], Weight: 1})
	}
	angle := eigenmap(ring, random)
	for _, e := range ring.Edges {
		assert.InDelta(t, 1.0/size, math.Abs(math.Remainder((angle[e.U]-angle[e.V])/(2*math.Pi), 1)), 1e-6)
	}
}
