package sparse

import (
	"bytes"
	"cmp"
	"math/rand/v2"
	"slices"
)

// factor is an approximate Cholesky factorisation of a Laplacian plus a diagonal, after Kyng and Sachdeva. Eliminating
// a node would join all its neighbours in a clique; a random tree with the same expectation stands in for it, so the
// network never grows. Nodes go in order of degree, which makes the factor exact on paths and trees.
type factor struct {
	steps   []Edge // from each eliminated node to a neighbour, with that neighbour's share
	inverse []float64
}

// worthFactoring says whether to factor at once: whether the network is nearly a tree, or takes many hops to cross, as
// meshes and roads do. Those stall a local preconditioner and factor cheaply; in a small world it is the reverse.
func (n Network) worthFactoring() bool {
	const hops = 14
	if n.Size < 30 {
		return false
	}
	if len(n.Edges) < n.Size+n.Size/4 {
		return true
	}
	reached, before := make([]byte, n.Size), make([]byte, n.Size)
	reached[n.Edges[len(n.Edges)/2].U] = 1
	for range hops {
		copy(before, reached)
		for _, e := range n.Edges {
			reached[e.U] |= before[e.V]
			reached[e.V] |= before[e.U]
		}
		if bytes.Count(reached, []byte{1}) > n.Size/2 {
			return false
		}
	}
	return true
}

// patience is how many iterations a local preconditioner gets before a factor replaces it.
const patience = 800

type halfEdge struct {
	to, next int32
	weight   float64
}

// elimination is the shrinking network: a linked list of half-edges per node, and a queue of nodes by degree in which
// outdated entries are skipped.
type elimination struct {
	halves   []halfEdge // entry 0 ends every list
	head     []int32
	free     int32
	degree   []int32 // -1 once eliminated
	slot     []int32
	byDegree [64][]int32
	lowest   int
}

func newFactor(n Network, ground []float64) *factor {
	random := rand.New(rand.NewPCG(1, 1))
	s := &elimination{
		halves: make([]halfEdge, 1, 3*len(n.Edges)),
		head:   make([]int32, n.Size), degree: make([]int32, n.Size), slot: make([]int32, n.Size),
	}
	for _, e := range n.Edges {
		s.attach(e.U, e.V, e.Weight)
		s.attach(e.V, e.U, e.Weight)
	}
	for node := range int32(n.Size) {
		s.enqueue(node)
	}
	f := &factor{steps: make([]Edge, 0, 2*len(n.Edges)), inverse: make([]float64, n.Size)}
	ground = slices.Clone(ground)
	var star []Edge
	var below []float64
	for range n.Size - 1 {
		node := s.next()
		star = s.detach(node, star[:0])
		below = append(below[:0], 0)
		for i, e := range star {
			below = append(below, below[i]+e.Weight)
		}
		inverse := 1 / (below[len(star)] + ground[node])
		f.inverse[node] = inverse
		for i, e := range star {
			share := e.Weight * inverse
			f.steps = append(f.steps, Edge{node, e.V, share})
			ground[e.V] += share * ground[node]
			if i > 0 {
				heavier, _ := slices.BinarySearch(below[1:i], random.Float64()*below[i])
				weight := max(share*below[i], 1e-200)
				s.attach(e.V, star[heavier].V, weight)
				s.attach(star[heavier].V, e.V, weight)
			}
		}
		for _, e := range star {
			s.enqueue(e.V)
		}
	}
	// The last pivot of a plain Laplacian is 0. Leaving out one that is merely tiny costs at most an iteration.
	if last := s.next(); ground[last] > 1e-12 {
		f.inverse[last] = 1 / ground[last]
	}
	return f
}

func (s *elimination) attach(from, to int32, weight float64) {
	at := s.free
	if at == 0 {
		at = int32(len(s.halves))
		s.halves = append(s.halves, halfEdge{})
	}
	s.free = s.halves[at].next
	s.halves[at] = halfEdge{to, s.head[from], weight}
	s.head[from] = at
	s.degree[from]++
}

// detach eliminates a node and lists its edges, one per neighbour and the heaviest first.
func (s *elimination) detach(node int32, star []Edge) []Edge {
	s.degree[node] = -1
	for at := s.head[node]; at != 0; {
		half := s.halves[at]
		s.halves[at].next, s.free, at = s.free, at, half.next
		if s.degree[half.to] < 0 {
			continue
		}
		s.degree[half.to]--
		if slot := int(s.slot[half.to]); slot < len(star) && star[slot].V == half.to {
			star[slot].Weight += half.weight
		} else {
			s.slot[half.to] = int32(len(star))
			star = append(star, Edge{node, half.to, half.weight})
		}
	}
	if len(star) > 2 {
		slices.SortFunc(star, func(a, b Edge) int { return cmp.Compare(b.Weight, a.Weight) })
	}
	return star
}

func (s *elimination) bucket(node int32) int {
	return min(int(s.degree[node]), len(s.byDegree)-1)
}

func (s *elimination) enqueue(node int32) {
	bucket := s.bucket(node)
	s.byDegree[bucket] = append(s.byDegree[bucket], node)
	s.lowest = min(s.lowest, bucket)
}

func (s *elimination) next() int32 {
	for {
		queue := s.byDegree[s.lowest]
		if len(queue) == 0 {
			s.lowest++
			continue
		}
		s.byDegree[s.lowest] = queue[1:]
		if s.bucket(queue[0]) == s.lowest {
			return queue[0]
		}
	}
}

// solve replaces x by the factor's inverse times x.
func (f *factor) solve(x []float64) {
	steps, whole := f.steps, len(f.steps)&^3
	Spread(x, x, steps)
	for i, inverse := range f.inverse {
		x[i] *= inverse
	}
	for _, s := range slices.Backward(steps[whole:]) {
		x[s.U] += s.Weight * x[s.V]
	}
	for i := whole - 4; i >= 0; i -= 4 {
		s := (*[4]Edge)(steps[i:])
		x[s[3].U] += s[3].Weight * x[s[3].V]
		x[s[2].U] += s[2].Weight * x[s[2].V]
		x[s[1].U] += s[1].Weight * x[s[1].V]
		x[s[0].U] += s[0].Weight * x[s[0].V]
	}
}
