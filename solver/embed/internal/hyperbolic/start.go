package hyperbolic

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/progress"
)

// layout orders a connected network round a circle, from coarse to fine. The first block is the whole network, and each
// is divided until it is as small as the effort asks.
type layout struct {
	ring
	effort
	rows    [][]sparse.Link
	blockOf []int32
	members [][]int32
	local   []int32 // scratch, per node
	slot    []int32 // scratch, per block
	// Scratch for the edges and the links of the block in hand.
	edgeRoom []sparse.Edge
	linkRoom []sparse.Link
}

// effort is how thorough a layout is.
type effort struct {
	group func(grouper, linked) (groupOf []int32, count int) // for the whole network
	// Blocks of at most so many nodes are not divided. If that is more than one, smoothing orders the nodes.
	undivided int
	// How often the order of the first blocks is improved, and that of those within a block.
	outerPasses, innerPasses int
}

var (
	thorough = effort{group: grouper.consensus, undivided: 1, outerPasses: 12, innerPasses: 2}
	quick    = effort{group: grouper.merged, undivided: 40, outerPasses: 2, innerPasses: 1}
)

// startingOrder lists the nodes of a connected simple network round the circle, from a point that few edges cross.
func startingOrder(whole linked, g grouper, effort effort, report progress.Func) []int32 {
	network := whole.Network
	size, length := network.Size, float64(network.Size)
	l := &layout{
		ring:   ring{g.random, length, []float64{length / 2}, []float64{length}, [][]sparse.Link{nil}},
		effort: effort, rows: whole.rows, blockOf: make([]int32, size), members: [][]int32{sparse.Count(size)},
		local: make([]int32, size), slot: make([]int32, 2*size),
		edgeRoom: make([]sparse.Edge, 0, len(network.Edges)),
	}
	groupOf, count := effort.group(g, whole)
	if count > 1 {
		l.divide(0, network, groupOf, count)
	}
	for block := min(1, count-1); block < len(l.members); block++ {
		if block%256 == 1 {
			report.Report("", float64(block*l.undivided)/float64(2*size))
		}
		if len(l.members[block]) <= l.undivided {
			continue
		}
		inner := l.inner(int32(block))
		groupOf, count := sparse.Count(inner.Size), inner.Size
		// Three nodes or fewer have no groups within them.
		if inner.Size > 3 {
			within := grouper{g.random, float64(2*len(inner.Edges) + 1)}
			if finer, groups := within.group(withRows(inner, inner.Degrees())); groups > 1 {
				groupOf, count = finer, groups
			}
		}
		l.divide(int32(block), inner, groupOf, count)
	}
	return fromWeakestCut(network, l.order(), groupOf)
}

func (l *layout) order() []int32 {
	if l.undivided > 1 {
		return smoothed(l.rows, graph.Pick(l.centre, l.blockOf))
	}
	order := make([]int32, len(l.blockOf))
	for node, block := range l.blockOf {
		order[int(l.centre[block])] = int32(node)
	}
	return order
}

// inner is the network among a block's members, until it is next called.
func (l *layout) inner(block int32) sparse.Network {
	inner := sparse.Network{Size: len(l.members[block]), Edges: l.edgeRoom}
	for i, node := range l.members[block] {
		l.local[node] = int32(i)
		for _, link := range l.rows[node] {
			if link.To < node && l.blockOf[link.To] == block {
				inner.Edges = append(inner.Edges, sparse.Edge{U: l.local[link.To], V: int32(i), Weight: 1})
			}
		}
	}
	return inner
}

// divide makes a child of each group of the block's members and shares out the block's arc among them.
func (l *layout) divide(block int32, inner sparse.Network, groupOf []int32, count int) {
	first := int32(len(l.members))
	l.members = append(l.members, make([][]int32, count)...)
	l.centre = append(l.centre, sparse.Filled(count, l.centre[block])...)
	l.width = append(l.width, make([]float64, count)...)
	for i, node := range l.members[block] {
		child := first + groupOf[i]
		l.blockOf[node], l.members[child] = child, append(l.members[child], node)
		l.width[child]++
	}
	children := sparse.Count(count)
	l.linkRoom = l.linkRoom[:0]
	for i := range children {
		children[i] += first
		l.links = append(l.links, l.gatherLinks(children[i]))
	}

	var key []float64
	passes := l.innerPasses
	if block == 0 {
		key, passes = eigenmap(inner.Contract(groupOf, count), l.random), l.outerPasses
	} else {
		key = l.diffuse(block, children)
	}
	for i, child := range sparse.Order(key) {
		children[i] = first + child
	}
	l.pack(children, l.centre[block]-l.width[block]/2)
	l.improve(children, block == 0, passes)
	clear(l.links[first:len(l.members)])
}

func (l *layout) gatherLinks(block int32) []sparse.Link {
	links, first := l.linkRoom, len(l.linkRoom)
	for _, node := range l.members[block] {
		for _, link := range l.rows[node] {
			other := l.blockOf[link.To]
			if slot := int(l.slot[other]); first <= slot && slot < len(links) && links[slot].To == other {
				links[slot].Weight++
			} else if other != block {
				l.slot[other], links = int32(len(links)), append(links, sparse.Link{To: other, Weight: 1})
			}
		}
	}
	l.linkRoom = links
	return links[first:]
}

// eigenmap is each node's angle in the plane of the two lowest eigenvectors of the normalised Laplacian.
func eigenmap(network sparse.Network, random *rand.Rand) []float64 {
	angle := make([]float64, network.Size)
	if network.Size <= 3 {
		return angle
	}
	problem, effort := network.Normalized(), sparse.Effort{Tolerance: 1e-7, MaxIterations: 200, Random: random}
	x, _, _ := problem.Lowest(effort)
	y, _, _ := problem.Lowest(effort, x)
	for i := range angle {
		angle[i] = math.Atan2(y[i], x[i])
	}
	return angle
}

// diffuse carries the eigenmap down a level: each child drifts to the mean of its neighbours. Those outside the block
// pull from its nearer end, and less the further off they are.
func (l *layout) diffuse(block int32, children []int32) []float64 {
	offset, half := make([]float64, len(children)), l.width[block]/2
	pull, mass := make([]float64, len(children)), make([]float64, len(children))
	for i, child := range children {
		for _, link := range l.links[child] {
			weight := float64(link.Weight)
			if link.To < children[0] {
				away := math.Remainder(l.centre[link.To]-l.centre[block], l.length)
				weight *= (half + l.width[link.To]/2) / math.Abs(away)
				pull[i] += math.Copysign(weight, away)
			}
			mass[i] += weight
		}
	}
	// Few children settle in few steps.
	for range min(20, 2*len(children)) {
		for i, child := range children {
			sum := pull[i]
			for _, link := range l.links[child] {
				if link.To >= children[0] {
					sum += float64(link.Weight) * offset[link.To-children[0]]
				}
			}
			offset[i] = sum / mass[i]
		}
	}
	return offset
}

// fromWeakestCut turns the order so that it begins where the fewest edges pass, between two groups if there are several.
func fromWeakestCut(network sparse.Network, order, groupOf []int32) []int32 {
	hasGroups := slices.Min(groupOf) < slices.Max(groupOf)
	size := len(order)
	place, crossing := make([]int, size), make([]int, size)
	for i, node := range order {
		place[node] = i
	}
	for _, e := range network.Edges {
		low, high, step := min(place[e.U], place[e.V]), max(place[e.U], place[e.V]), 1
		if high-low > size/2 {
			step = -1
		}
		crossing[low] += step
		crossing[high] -= step
	}
	running := 0
	for i, node := range order {
		running += crossing[i]
		if crossing[i] = running; hasGroups && groupOf[node] == groupOf[order[(i+1)%size]] {
			crossing[i] = math.MaxInt
		}
	}
	cut := (slices.Index(crossing, slices.Min(crossing)) + 1) % size
	return append(order[cut:], order[:cut]...)
}
