// Package placement turns a graph into the edges that count and the order of its nodes on an axis, and remembers each
// step for the next question:
//
//	Check → Count → Embed, unless positions are given → Place
package placement

import (
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/objective"
)

// Network is a graph and the work that has been done on it. Each part is made anew when one above it changes.
type Network struct {
	Graph *graph.Graph

	checked   bool
	edges     *Edges
	embedding *embedded

	position []float64
	axis     *axis.Axis

	placed   *graph.Graph
	compiler *objective.Compiler
	placings int
}

// Check reports the first flaw in the graph's structure.
func (n *Network) Check() (err error) {
	if !n.checked {
		err = n.Graph.Check()
		n.checked = err == nil
	}
	return err
}

// Count gives the edges under a reading. The other methods work on those of the last call.
func (n *Network) Count(reading Reading) *Edges {
	if n.edges == nil || n.edges.reading != reading {
		n.edges, n.embedding, n.compiler = countEdges(n.Graph, reading), nil, nil
	}
	return n.edges
}
