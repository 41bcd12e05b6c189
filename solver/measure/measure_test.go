package measure

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEntropy(t *testing.T) {
	assert.Equal(t, 1.5, Entropy([]int{2, 1, 0, 1}))
	assert.Equal(t, 0.0, Entropy([]int{7}))
	assert.Equal(t, 0.0, Entropy(nil))
}

// listTables tries every value in every cell.
func listTables(rows, columns []int, cell int) (tables float64) {
	if cell == len(rows)*len(columns) {
		return 1
	}
	r, c := cell/len(columns), cell%len(columns)
	for value := range min(rows[r], columns[c]) + 1 {
		if c < len(columns)-1 || value == rows[r] {
			rows[r], columns[c] = rows[r]-value, columns[c]-value
			tables += listTables(rows, columns, cell+1)
			rows[r], columns[c] = rows[r]+value, columns[c]+value
		}
	}
	return tables
}

// margin splits n into the given number of uneven groups.
func margin(random *rand.Rand, n, groups int) []int {
	sizes := slices.Repeat([]int{1}, groups)
	skew := 1 + 2*random.Float64()
	for range n - groups {
		sizes[int(math.Pow(random.Float64(), skew)*float64(groups))]++
	}
	slices.Sort(sizes)
	return sizes
}

func TestTablesAreCountedAsByListing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		n := 6 + random.IntN(7)
		rows, columns := margin(random, n, 1+random.IntN(6)), margin(random, n, 1+random.IntN(6))
		got, exact := logTables(rows, columns)
		require.True(t, exact)
		require.InDelta(t, math.Log(listTables(rows, columns, 0)), got, 1e-12, "%v %v", rows, columns)
	}
}

func TestEstimateIsCloseToTheCount(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 1))
	for _, c := range []struct {
		n, rows, columns int
		bitsPerNode      float64
	}{
		{40, 7, 8, 0.01}, {100, 4, 4, 0.01}, {100, 4, 25, 0.01}, {300, 3, 3, 0.01}, {300, 3, 40, 0.01}, {2000, 2, 9, 0.01},
		{900, 2, 400, 0.04},
	} {
		for range 5 {
			rows, columns := margin(random, c.n, c.rows), margin(random, c.n, c.columns)
			assert.InDelta(t, math.Log(countTables(columns, rows)), estimateTables(rows, columns), c.bitsPerNode*math.Ln2*float64(c.n), "%v", c)
		}
	}
}

func TestCompareByHand(t *testing.T) {
	// The table is [[2 1] [0 3]], and three tables have its margins.
	got, err := Compare([]int32{5, 5, 5, 9, 9, 9, Unlabelled}, []int32{0, 0, -7, -7, -7, -7, 0})
	require.NoError(t, err)
	assert.InDelta(t, math.Log2(720.0*2*6/(6*6*2*24)/3)/6, got.RMI, 1e-14)
	shared := 2.0/6*math.Log2(2) + 1.0/6*math.Log2(0.5) + 3.0/6*math.Log2(1.5)
	assert.InDelta(t, 2*shared/(1+math.Log2(3)-2.0/3), got.NMI, 1e-14)
	assert.True(t, got.Exact)
	assert.Contains(t, got.Notices[0].Message, "1 of 7")
}

func TestCompareOnLargeLabelings(t *testing.T) {
	const n = 20_000
	random := rand.New(rand.NewPCG(3, 1))
	labels := func(label func(int) int) []int32 {
		result := make([]int32, n)
		for i := range result {
			result[i] = int32(label(i))
		}
		return result
	}
	truth := labels(func(i int) int { return i % 4 })
	for name, c := range map[string]struct {
		other       []int32
		rmi, within float64
	}{
		"itself":            {truth, 2, 0.01},
		"noise":             {labels(func(int) int { return random.IntN(4) }), 0, 0.01},
		"one group":         {labels(func(int) int { return 0 }), 0, 0},
		"singletons":        {labels(func(i int) int { return i }), 0, 0},
		"nearly singletons": {labels(func(i int) int { return max(i, 1) }), 0, 1e-4},
	} {
		got, err := Compare(truth, c.other)
		require.NoError(t, err)
		assert.InDelta(t, c.rmi, got.RMI, c.within, name)
		turned, _ := Compare(c.other, truth)
		assert.Equal(t, got, turned, name)
	}
}

func TestACountPastFloat64IsEstimated(t *testing.T) {
	value, exact := logTables([]int{1000, 1000}, slices.Repeat([]int{2}, 1000))
	assert.False(t, exact)
	// The central trinomial coefficient of order k is near 3^(k+½) / (2 √(πk)).
	assert.InDelta(t, 1000.5*math.Log(3)-math.Log(2*math.Sqrt(1000*math.Pi)), value, 0.01)
}

func TestCompareRefusesWhatItCannotMeasure(t *testing.T) {
	_, err := Compare([]int32{1, 2}, []int32{1})
	assert.ErrorContains(t, err, "lengths 2 and 1")
	_, err = Compare([]int32{1, Unlabelled}, []int32{Unlabelled, 1})
	assert.ErrorContains(t, err, "nothing to compare")
}
