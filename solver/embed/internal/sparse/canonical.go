package sparse

import (
	"cmp"
	"slices"
)

const (
	// refinements is how many steps away the structure around a node counts towards its colour.
	refinements = 3
	// symmetryBudget bounds the further rounds of refinement, times the nodes and edges.
	symmetryBudget = 100_000
)

// CanonicalOrder lists the nodes of a network without repeated edges in an order that depends on its structure, and not
// on how its nodes and edges happen to be listed. Nodes that the structure does not tell apart go by compare.
//
// Colour refinement (Weisfeiler and Leman) hashes each node's surroundings. Each component is then searched breadth
// first from a node of its rarest colour, taking new neighbours by colour. That alone settles twins, hanging trees and
// copies of a component, and it keeps linked nodes near in memory.
//
// Renaming the nodes then gives the same order up to a symmetry of the network. The exceptions are networks so regular
// that refinement confuses nodes that are not symmetric, and those past symmetryBudget with many symmetries other than
// twins, hanging trees and equal components.
func (n Network) CanonicalOrder(directed bool, compare func(a, b int32) int) []int32 {
	c := colouring{rows: n.signedRows(directed), colour: make([]uint64, n.Size), tieBreak: compare}
	c.refine()
	starts := n.rarestOfComponents(&c)
	if allowed := symmetryBudget / (1 + n.Size + len(n.Edges)); allowed > 0 {
		for i, start := range starts {
			c.singleOut(start, i)
		}
		c.breakSymmetries(n.Twins(), allowed)
	}
	order, listed, byColour := make([]int32, 0, n.Size), make([]bool, n.Size), c.compare
	for _, start := range starts {
		order, listed[start] = append(order, start), true
		for next := len(order) - 1; next < len(order); next++ {
			found := len(order)
			for _, link := range c.rows[order[next]] {
				if !listed[link.To] {
					order, listed[link.To] = append(order, link.To), true
					c.colour[link.To] = mix(c.colour[link.To], float64(link.Weight))
				}
			}
			slices.SortFunc(order[found:], byColour)
		}
	}
	return order
}

// signedRows gives an arc a negative weight as seen from its target. The weights keep few digits, which forgets the
// order in which repeated edges were added up.
func (n Network) signedRows(directed bool) [][]Link {
	rows, filled, largest := n.Rows(), make([]int32, n.Size), 0.0
	for _, e := range n.Edges {
		if e.Weight > largest {
			largest = e.Weight
		}
	}
	for _, e := range n.Edges {
		weight := float32(e.Weight / largest)
		if rows[e.U][filled[e.U]].Weight = weight; directed {
			weight = -weight
		}
		rows[e.V][filled[e.V]].Weight = weight
		filled[e.U]++
		filled[e.V]++
	}
	return rows
}

// colouring gives each node a hash of what is known to tell it from others.
type colouring struct {
	rows     [][]Link
	colour   []uint64
	tieBreak func(a, b int32) int
}

func (c *colouring) compare(a, b int32) int {
	if c.colour[a] != c.colour[b] {
		return cmp.Compare(c.colour[a], c.colour[b])
	}
	return c.tieBreak(a, b)
}

func (c *colouring) refine() {
	finer := make([]uint64, len(c.rows))
	for range refinements {
		for node, row := range c.rows {
			sum := mix(c.colour[node], 0)
			for _, link := range row {
				sum += mix(c.colour[link.To], float64(link.Weight))
			}
			finer[node] = sum
		}
		c.colour, finer = finer, c.colour
	}
}

func (c *colouring) singleOut(node int32, turn int) {
	c.colour[node] = mix(c.colour[node], float64(turn+2))
}

// breakSymmetries singles out one node of a shared colour at a time, and refines. A choice between two mirror images
// must be made once for all their nodes. Twins need none, as any order of them is as good.
func (c *colouring) breakSymmetries(twins []int32, allowed int) {
	var coarser []int32
	for turn := range allowed {
		c.refine()
		first, chosen := FirstEqual(c.colour), int32(-1)
		isShared := make([]bool, len(first))
		for node, other := range first {
			isShared[other] = isShared[other] || twins[node] != twins[other]
		}
		for node, other := range first {
			if isShared[other] && (chosen < 0 || c.compare(int32(node), chosen) < 0) {
				chosen = int32(node)
			}
		}
		if chosen < 0 {
			return
		}
		// Until the colours are stable, nodes may share one only because they are far from what tells them apart.
		if slices.Equal(first, coarser) {
			c.singleOut(chosen, turn)
		}
		coarser = first
	}
}

// rarestOfComponents picks from each component a node whose colour the fewest others have, and sorts these.
func (n Network) rarestOfComponents(c *colouring) (picked []int32) {
	first, count := FirstEqual(c.colour), make([]int32, n.Size)
	for _, node := range first {
		count[node]++
	}
	root, _ := n.roots()
	best := Count(n.Size)
	for node, r := range root {
		commoner := count[first[node]] - count[first[best[r]]]
		if commoner < 0 || commoner == 0 && c.compare(int32(node), best[r]) < 0 {
			best[r] = int32(node)
		}
	}
	for node, r := range root {
		if int(r) == node {
			picked = append(picked, best[r])
		}
	}
	slices.SortFunc(picked, c.compare)
	return picked
}

// Renumber makes node order[i] into node i, in place.
func (n Network) Renumber(order []int32) {
	number := make([]int32, n.Size)
	for i, node := range order {
		number[node] = int32(i)
	}
	for i := range n.Edges {
		e := &n.Edges[i]
		e.U, e.V = number[e.U], number[e.V]
	}
}
