package sparse

import "math"

// Simple merges repeated edges, whichever way they run. Its edges have U < V and are sorted by U, then V, so that
// nothing after it depends on the order of the input's rows. It uses n up.
func (n Network) Simple() Network {
	edges := n.Edges
	for i, e := range n.Edges {
		edges[i] = Edge{max(e.U, e.V), min(e.U, e.V), e.Weight}
	}
	spare := make([]Edge, len(edges))
	sortAndSwap(spare, edges, n.Size)
	sortAndSwap(edges, spare, n.Size)
	merged := edges[:0]
	for _, e := range edges {
		if last := len(merged) - 1; last >= 0 && merged[last].U == e.V && merged[last].V == e.U {
			merged[last].Weight += e.Weight
		} else {
			merged = append(merged, Edge{e.V, e.U, e.Weight})
		}
	}
	return Network{n.Size, merged}
}

// sortAndSwap copies the edges, sorted stably by U, and swaps their ends.
func sortAndSwap(sorted, edges []Edge, size int) {
	next := make([]int32, size+1)
	for _, e := range edges {
		next[e.U+1]++
	}
	for node := range size {
		next[node+1] += next[node]
	}
	for _, e := range edges {
		sorted[next[e.U]] = Edge{e.V, e.U, e.Weight}
		next[e.U]++
	}
}

// Twins gives each node of a simple network the first of its twins: the nodes, linked to it or not, that have the same
// edges to all others. Neighbourhoods are compared by a 64-bit hash.
func (n Network) Twins() []int32 {
	hash := make([]uint64, n.Size)
	for _, e := range n.Edges {
		hash[e.U] += Mark(e.V, e.Weight)
		hash[e.V] += Mark(e.U, e.Weight)
	}
	first := FirstEqual(hash)
	for _, e := range n.Edges {
		if hash[e.U]+Mark(e.U, e.Weight) == hash[e.V]+Mark(e.V, e.Weight) {
			first[e.V] = min(first[e.V], e.U)
		}
	}
	return first
}

// Mark hashes a neighbour and the weight of the edge to it.
func Mark(node int32, weight float64) uint64 { return mix(uint64(node), weight) }

func mix(key uint64, weight float64) uint64 {
	const odd = 0x9e3779b97f4a7c15
	h := math.Float64bits(weight)
	h = (h ^ h>>31 + 1) * odd
	h = (h ^ h>>31 + key) * odd
	h = (h ^ h>>31) * odd
	return h ^ h>>29
}

// FirstEqual gives each entry the index of the first that equals it.
func FirstEqual(keys []uint64) []int32 {
	first, seen := make([]int32, len(keys)), make(map[uint64]int32, len(keys))
	for i, key := range keys {
		if _, ok := seen[key]; !ok {
			seen[key] = int32(i)
		}
		first[i] = seen[key]
	}
	return first
}

// Average gives the entries of x that share a first their mean.
func Average(x []float64, first []int32) {
	sum, count := make([]float64, len(x)), make([]float64, len(x))
	for i, f := range first {
		sum[f] += x[i]
		count[f]++
	}
	for i, f := range first {
		x[i] = sum[f] / count[f]
	}
}
