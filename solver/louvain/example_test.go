package louvain_test

import (
	"fmt"
	"log"

	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/louvain"
)

// The engine here only puts each edge's target with its source. Wrap a Louvain library in its place.
func ExampleMaximize() {
	engine := func(g *graph.Graph, _ float64) ([]int32, error) {
		community := make([]int32, g.NodeCount)
		for node := range community {
			community[node] = int32(node)
		}
		for e, source := range g.Source {
			community[g.Target[e]] = community[source]
		}
		return community, nil
	}
	pairs := &graph.Graph{NodeCount: 4, Source: []int32{0, 1}, Target: []int32{2, 3}}
	result, err := louvain.Maximize(pairs, louvain.Options{}, engine, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Count, result.Quality)
	// Output: 2 0.5
}
