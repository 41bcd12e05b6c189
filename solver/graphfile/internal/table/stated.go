package table

import (
	"strconv"
	"strings"

	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// statement is what the comments above a KONECT or SNAP edge list say.
type statement struct {
	found, konect, bipartite bool
	direction                draft.Direction
	edges, left, right       int // 0 where they are not given
	countsAt                 int
}

func (t *Table) stated() (s statement) {
	for i, comment := range t.preamble {
		words := strings.Fields(strings.ToLower(comment.fields[0]))
		switch {
		case len(words) == 0:
		case i == 0 && len(words) <= 3 && text.Among("sym asym bip", words[0]):
			s.found, s.konect, s.bipartite = true, true, words[0] == "bip"
			s.direction = draft.DirectedIf(words[0] == "asym")
		case i == 1 && s.konect && len(words) == 3:
			s.edges, _ = text.Whole(words[0])
			s.left, _ = text.Whole(words[1])
			s.right, _ = text.Whole(words[2])
			s.countsAt = comment.at
		case text.Among("directed undirected", words[0]) && (len(words) == 1 || text.Among("graph network", text.Fold(words[1]))):
			s.found, s.direction = true, draft.DirectedIf(words[0] == "directed")
		case len(words) == 4 && words[0] == "nodes:" && words[2] == "edges:":
			s.found, s.countsAt = true, comment.at
			s.edges, _ = text.Whole(words[3])
		}
	}
	return s
}

// The two sides of a bipartite KONECT network both count from 1.
const leftSide, rightSide = "left ", "right "

// honour applies a statement to the edges that were read.
func (s statement) honour(n *draft.Network) {
	f := n.File
	n.Direction |= s.direction
	switch edges := len(n.Source); {
	case s.konect && edges < s.edges:
		f.Fail(f.End(), "The file ends after %d of the %d edges that line %d announces. Get the whole file, or correct that line.", edges, s.edges, f.Line(s.countsAt))
	case s.edges > 0 && edges != s.edges:
		f.Note("edge-count", s.countsAt, "The comment announces %d edges and the file lists %d.", s.edges, edges)
	}
	if s.bipartite {
		f.Note("two-mode", draft.Nowhere, `The network has two sides that are numbered apart, so the ids are "left 1", "right 1" and so on.`)
		addNumbers(n, leftSide, s.left)
		addNumbers(n, rightSide, s.right)
		return
	}
	for _, id := range n.IDs.Names[:min(n.Count(), s.left)] {
		if number, _ := text.Whole(id); number < 1 || number > s.left {
			return
		}
	}
	addNumbers(n, "", s.left)
}

// addNumbers adds the announced nodes that have no edge.
func addNumbers(n *draft.Network, prefix string, count int) {
	for number := 1; number <= count; number++ {
		n.Node(draft.Nowhere, prefix+strconv.Itoa(number))
	}
}
