package axis_test

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOrderMatchesAStableSort(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, draw := range []func() float64{
		r.NormFloat64,
		func() float64 { return float64(r.IntN(40) - 20) },
		func() float64 { return 1 + float64(r.IntN(3000))*0x1p-52 },
		func() float64 { return math.Ldexp(r.NormFloat64(), r.IntN(2000)-1000) },
	} {
		for _, n := range []int{0, 1, 24, 25, 300, 20_000} {
			position, want := make([]float64, n), make([]int32, n)
			for i := range position {
				position[i], want[i] = draw(), int32(i)
			}
			slices.SortStableFunc(want, func(a, b int32) int { return cmp.Compare(position[b], position[a]) })
			a := axis.New(position, 0)
			require.Equal(t, want, a.Order)
			require.Len(t, slices.Compact(slices.Sorted(slices.Values(position))), a.Groups())
			for node, group := range a.Group {
				require.True(t, position[node] == a.At(int(group)))
			}
		}
	}
}

func TestTies(t *testing.T) {
	assert.Equal(t, []int32{1, 1, 0, -1}, axis.New([]float64{0, math.Copysign(0, -1), 1, math.NaN()}, 0).Group)
	assert.Equal(t, []int32{0, 0, 0, 1, 1, 1, 1}, axis.New([]float64{0.1, 360.1, -359.9, 0, 360, -720, -1e-20}, 360).Group)
	assert.Equal(t, []int32{0, 0}, axis.New([]float64{0.3, 0.3 + 6*math.Pi}, 2*math.Pi).Group)
	assert.Equal(t, 2, axis.New([]float64{0.1, math.Nextafter(0.1, 1), 360.1}, 360).Groups(), "given positions never move")
}
