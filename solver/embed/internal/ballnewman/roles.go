package ballnewman

import (
	"slices"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
)

// maxRefinements bounds the search for roles, which on a chain takes a round for every two nodes.
const maxRefinements = 100

// Roles gives each node the first that the ties do not tell from it. It refines colours until nodes of one colour have
// equally many ties of each kind to each colour. If that takes too long it settles for nodes with the same ties.
func (t Ties) Roles() []int32 {
	colour := make([]int32, t.Size)
	for range maxRefinements {
		finer := sparse.FirstEqual(t.signatures(colour))
		if slices.Equal(finer, colour) {
			return colour
		}
		colour = finer
	}
	return sparse.FirstEqual(t.signatures(sparse.Count(t.Size)))
}

func (t Ties) signatures(colour []int32) []uint64 {
	const mutual, out, in = 1, 2, 3
	hash := make([]uint64, t.Size)
	for _, e := range t.Mutual {
		hash[e.U] += sparse.Mark(colour[e.V], mutual)
		hash[e.V] += sparse.Mark(colour[e.U], mutual)
	}
	for _, e := range t.OneWay {
		hash[e.U] += sparse.Mark(colour[e.V], out)
		hash[e.V] += sparse.Mark(colour[e.U], in)
	}
	return hash
}
