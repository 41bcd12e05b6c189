package graph_test

import (
	"math"
	"testing"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stretchr/testify/assert"
)

func TestCheckNamesTheFlaw(t *testing.T) {
	for want, g := range map[string]graph.Graph{
		"target has length 0": {NodeCount: 2, Source: []int32{0}},
		"weight has length 2": {NodeCount: 2, Source: []int32{0}, Target: []int32{1}, Weight: []float64{1, 2}},
		"ids has length 1":    {NodeCount: 2, IDs: []string{"a"}},
		"source[0] is -1":     {NodeCount: 2, Source: []int32{-1}, Target: []int32{1}},
		"target[0] is 2":      {NodeCount: 2, Source: []int32{0}, Target: []int32{2}},
		"the limit is":        {NodeCount: graph.MaxNodes + 1},
	} {
		assert.ErrorContains(t, g.Check(), want)
	}
}

func TestCheckWeightsNamesTheEdge(t *testing.T) {
	for _, w := range []float64{-1, math.NaN(), math.Inf(1)} {
		g := graph.Graph{NodeCount: 2, Source: []int32{1}, Target: []int32{0}, Weight: []float64{w}, IDs: []string{"a", "b"}}
		assert.ErrorContains(t, g.CheckWeights(), `Edge 0 ("b", "a")`)
	}
}
