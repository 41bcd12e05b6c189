package verdict

import (
	"testing"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stretchr/testify/assert"
)

// A rise sets off the search for blocks, which on a long lattice costs hundreds of solves and finds nothing.
func TestTiesRiseOnlyWhereFarNodesDoLink(t *testing.T) {
	const nodes = 50_000
	rises := func(offset int32) bool {
		g, position := &graph.Graph{NodeCount: nodes}, make([]float64, nodes)
		for u := range int32(nodes) {
			position[u] = float64(u)
			for v := u + offset; v < min(u+offset+5, nodes); v++ {
				g.Source, g.Target = append(g.Source, u), append(g.Target, v)
			}
		}
		return newTies(&Line{Graph: g, Axis: axis.New(position, 0)}).nearness().rises
	}
	assert.False(t, rises(1))
	assert.True(t, rises(nodes/2))
}
