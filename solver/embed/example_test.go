package embed_test

import (
	"fmt"
	"log"

	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stratacut/stratacut/solver/graph"
)

// SpringRank puts the source of an arc one unit above its target, where it can.
func ExampleEmbed() {
	chain := &graph.Graph{NodeCount: 3, Directed: true, Source: []int32{0, 1}, Target: []int32{1, 2}}
	result, err := embed.Embed(chain, embed.Options{Method: "springrank"}, nil)
	if err != nil {
		log.Fatal(err)
	}
	rank := result.Position
	fmt.Printf("%.2f %.2f\n", rank[0]-rank[1], rank[1]-rank[2])
	// Output: 1.00 1.00
}
