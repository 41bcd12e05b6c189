package sparse

import "math"

// incomplete is a Cholesky factorisation that drops all fill, so it costs one pass over the edges and suits small
// worlds. Nodes go from the most edges to the fewest. The pivot of a dangling node then nearly vanishes as the
// diagonal is shifted to an eigenvalue whose vector sits on it, which tells many such vectors apart in few iterations.
type incomplete struct {
	factor
	weights []float64 // of the steps' edges
}

func newIncomplete(n Network) *incomplete {
	count := make([]int32, n.Size)
	for _, e := range n.Edges {
		count[e.U]++
		count[e.V]++
	}
	most := int32(0)
	for _, edges := range count {
		most = max(most, edges)
	}
	// Two counting sorts: nodes by their number of edges, then edges by their earlier end.
	next, rank := make([]int32, most+2), make([]int32, n.Size)
	for _, edges := range count {
		next[most-edges+1]++
	}
	accumulate(next)
	for node, edges := range count {
		rank[node] = next[most-edges]
		next[most-edges]++
	}
	next = make([]int32, n.Size+1)
	for _, e := range n.Edges {
		next[min(rank[e.U], rank[e.V])+1]++
	}
	accumulate(next)
	f := &incomplete{factor{make([]Edge, len(n.Edges)), make([]float64, n.Size)}, make([]float64, len(n.Edges))}
	for _, e := range n.Edges {
		if rank[e.U] > rank[e.V] {
			e.U, e.V = e.V, e.U
		}
		at := next[rank[e.U]]
		next[rank[e.U]]++
		f.steps[at], f.weights[at] = e, e.Weight
	}
	return f
}

func accumulate(counts []int32) {
	for i := 1; i < len(counts); i++ {
		counts[i] += counts[i-1]
	}
}

// update factors the matrix with this diagonal, which it overwrites. A floor keeps the pivots positive.
func (f *incomplete) update(diagonal []float64) {
	pivot, floor := diagonal, f.inverse
	for i, entry := range diagonal {
		floor[i] = 0.02 * entry
	}
	for i, weight := range f.weights {
		step := &f.steps[i]
		step.Weight = weight / (math.Abs(pivot[step.U]) + floor[step.U])
		pivot[step.V] -= step.Weight * weight
	}
	for i := range pivot {
		f.inverse[i] = 1 / (math.Abs(pivot[i]) + floor[i])
	}
}
