package sparse

import "slices"

// Link is an edge as seen from one of its ends. Its weight keeps seven digits, which holds any count of edges exactly.
type Link struct {
	To     int32
	Weight float32
}

// Rows lists each node's links.
func (n Network) Rows() [][]Link {
	next := make([]int32, n.Size+1)
	for _, e := range n.Edges {
		next[e.U+1]++
		next[e.V+1]++
	}
	rows, links := make([][]Link, n.Size), make([]Link, 2*len(n.Edges))
	for node := range rows {
		next[node+1] += next[node]
		rows[node] = links[next[node]:next[node+1]:next[node+1]]
	}
	for _, e := range n.Edges {
		links[next[e.U]], links[next[e.V]] = Link{e.V, float32(e.Weight)}, Link{e.U, float32(e.Weight)}
		next[e.U]++
		next[e.V]++
	}
	return rows
}

// Contract is the simple network between the groups, which are numbered from 0 to count-1.
func (n Network) Contract(groupOf []int32, count int) Network {
	between := 0
	for _, e := range n.Edges {
		if groupOf[e.U] != groupOf[e.V] {
			between++
		}
	}
	edges := make([]Edge, 0, between)
	for _, e := range n.Edges {
		if a, b := groupOf[e.U], groupOf[e.V]; a != b {
			edges = append(edges, Edge{a, b, e.Weight})
		}
	}
	return Network{count, edges}.Simple()
}

// Count is 0, 1, ..., size-1.
func Count(size int) []int32 {
	numbers := make([]int32, size)
	for i := range numbers {
		numbers[i] = int32(i)
	}
	return numbers
}

// Join is the network of the components, one after the other, and the node of the whole that each of its nodes is.
func Join(components []Component) (joined Network, nodes []int32) {
	if len(components) == 1 {
		return components[0].Network, components[0].Nodes
	}
	for _, c := range components {
		offset := int32(len(nodes))
		joined.Edges = slices.Grow(joined.Edges, len(c.Edges))
		for _, e := range c.Edges {
			joined.Edges = append(joined.Edges, Edge{e.U + offset, e.V + offset, e.Weight})
		}
		nodes = append(nodes, c.Nodes...)
	}
	joined.Size = len(nodes)
	return joined, nodes
}
