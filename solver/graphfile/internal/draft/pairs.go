package draft

import "github.com/stratacut/stratacut/solver/graphfile/internal/text"

// Repeats calls visit for each edge that joins the same nodes as an earlier one, with the first such edge.
// A counting sort by one end makes it linear in time.
func (n *Network) Repeats(directed bool, visit func(edge, first int32)) {
	type end struct{ other, edge int32 }
	start := make([]int32, n.Count()+1)
	for e, a := range n.Source {
		if !directed {
			a = min(a, n.Target[e])
		}
		start[a]++
	}
	total := int32(0)
	for node, count := range start {
		start[node], total = total, total+count
	}
	ends := make([]end, len(n.Source))
	for e, a := range n.Source {
		b := n.Target[e]
		if !directed && b < a {
			a, b = b, a
		}
		ends[start[a]] = end{b, int32(e)}
		start[a]++
	}
	seenAt := make([]int32, n.Count()) // the place in ends, plus 1, where a node was last the other end
	from := int32(0)
	for _, to := range start {
		for i := from; i < to; i++ {
			if seen := seenAt[ends[i].other]; seen > from {
				visit(ends[i].edge, ends[seen-1].edge)
			} else {
				seenAt[ends[i].other] = i + 1
			}
		}
		from = to
	}
}

// Drop removes the marked edges.
func (n *Network) Drop(marked []bool) {
	kept := 0
	for e, drop := range marked {
		if drop {
			continue
		}
		n.Source[kept], n.Target[kept] = n.Source[e], n.Target[e]
		if n.Weight != nil {
			n.Weight[kept] = n.Weight[e]
		}
		kept++
	}
	n.Source, n.Target = n.Source[:kept], n.Target[:kept]
	if n.Weight != nil {
		n.Weight = n.Weight[:kept]
	}
}

// CrossesOut reports whether a cell is one of the marks that people put on a matrix's diagonal.
func CrossesOut(cell string) bool { return text.Among(`x X * \ ×`, cell) }

// Entry adds one cell of an adjacency matrix, in which 0 and NA are no edge.
func (n *Network) Entry(at int, row, column int32, cell string, mark byte) {
	if cell == "0" {
		return
	}
	value, ok := text.Number(cell, mark)
	switch {
	case !ok && (text.Missing(cell) || row == column && CrossesOut(cell)):
		if !n.hasGaps {
			n.hasGaps = true
			n.File.Note("missing-cells", at, "Matrix cells that are blank or NA, such as %s here, are read as no edge.", text.Quote(cell))
		}
	case !ok || !Finite(value):
		n.File.Fail(at, "The matrix cell %s is not a finite number. Correct it, or write NA or 0 for no edge.", text.Quote(cell))
	case value != 0:
		n.Edge(at, row, column)
		n.Weight = append(n.Weight, value)
	}
}

// markMirrors marks the second of each two cells that mirror one another, and counts the cells without such a partner.
func (n *Network) markMirrors(mirror []bool) (unpaired int) {
	for e, source := range n.Source {
		if source != n.Target[e] {
			unpaired++
		}
	}
	n.Repeats(false, func(edge, first int32) {
		if n.Weight[edge] == n.Weight[first] && n.Source[edge] != n.Source[first] {
			mirror[edge] = true
			unpaired -= 2
		}
	})
	return unpaired
}

// FoldMatrix settles the direction of a full matrix, and keeps one half of a symmetric one. Where the edges are those
// of several matrices, later says at which edge each after the first starts.
func (n *Network) FoldMatrix(later ...int) {
	unpaired, from, mirror := 0, 0, make([]bool, len(n.Source))
	for _, to := range append(later, len(n.Source)) {
		one := Network{IDs: n.IDs, Source: n.Source[from:to], Target: n.Target[from:to], Weight: n.Weight[from:to]}
		unpaired, from = unpaired+one.markMirrors(mirror[from:to]), to
	}
	switch n.Direction = Directed; {
	case unpaired != 0:
		n.File.Note("asymmetric-matrix", Nowhere, "The matrix is not symmetric, so its edges are directed, from row to column.")
	case n.File.Directed == nil || !*n.File.Directed:
		n.Direction = Undirected
		n.Drop(mirror)
		n.File.Note("symmetric-matrix", Nowhere, "The matrix is symmetric, so each pair is one undirected edge. Read it with directed: true for an edge each way.")
	}
	n.PlainWeights()
}
