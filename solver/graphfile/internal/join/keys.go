package join

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// key is a way in which a node table may name the nodes.
type key struct {
	what string // for a notice; empty for the ids themselves
	find func(id string) int32
}

// spelling is the same for ids that look the same: accents are composed, and a no-break space is a space.
func (g *Graph) spelling(id string) string {
	for i := range len(id) {
		if id[i] >= utf8.RuneSelf {
			if id = strings.ReplaceAll(id, "\u00a0", " "); g.Compose != nil && strings.ContainsFunc(id, mayCompose) {
				return g.Compose(id)
			}
			break
		}
	}
	return id
}

// mayCompose reports whether r can join the letter before it: a combining accent, a Hangul jamo or a kana's voicing mark.
func mayCompose(r rune) bool {
	return r >= 0x300 && r < 0x370 || r >= 0x1100 && r < 0x1200 || r == 0x3099 || r == 0x309a
}

// loose is spelling, with 12.0 as 12: a table with gaps in a column of whole numbers is often saved that way.
func (g *Graph) loose(id string) string {
	if whole, cut := strings.CutSuffix(id, ".0"); cut {
		if _, ok := text.Whole(whole); ok {
			return whole
		}
	}
	return g.spelling(id)
}

// ordinal reads an id that is a whole number without leading zeros.
func ordinal(id string) (int, bool) {
	number, ok := text.Whole(id)
	return number, ok && (id[0] != '0' || id == "0")
}

// finder looks nodes up by the loose form of a name, where just one node has it.
func (g *Graph) finder(names []string) func(string) int32 {
	var index draft.IDs
	var nodes []int32
	for node, name := range names {
		if i := int(index.Add(g.loose(name))); i == len(nodes) {
			nodes = append(nodes, int32(node))
		} else {
			nodes[i] = -1
		}
	}
	return func(name string) int32 {
		if i := index.Find(g.loose(name)); i >= 0 && name != "" {
			return nodes[i]
		}
		return -1
	}
}

func (g *Graph) allKeys() []key {
	if g.keys != nil {
		return g.keys
	}
	var similar func(string) int32
	g.keys = []key{{"", g.IDs.Find}, {`their ids, taking "12.0" for "12" and accents however they are encoded`, func(id string) int32 {
		if node := g.IDs.Find(id); node >= 0 {
			return node
		}
		if similar == nil {
			similar = g.finder(g.IDs.Names)
		}
		return similar(id)
	}}}
	for _, a := range g.Attributes {
		if a.Texts != nil && text.Among("label name", strings.ToLower(a.Name)) {
			g.keys = append(g.keys, key{"the attribute " + text.Quote(a.Name), g.finder(a.Texts)})
		}
	}
	if !g.Numbered || g.File.Format == draft.Edges {
		return g.keys
	}
	for base, what := range [...]string{"their numbers, counted from 0", "their numbers, counted from 1"} {
		g.keys = append(g.keys, key{what, func(id string) int32 {
			if number, ok := ordinal(id); ok && number >= base && number-base < g.Count() {
				return int32(number - base)
			}
			return -1
		}})
	}
	slices.Reverse(g.keys[len(g.keys)-2:])
	return g.keys
}

// Knows reports whether an id names a node in any way.
func (g *Graph) Knows(id string) bool {
	return slices.ContainsFunc(g.allKeys(), func(k key) bool { return k.find(id) >= 0 })
}

// bestKey is the first key that matches the most ids, with the node of each id or -1.
func (g *Graph) bestKey(ids []string) (best key, nodes []int32, matched int) {
	for _, k := range g.allKeys() {
		found, taken, count := make([]int32, len(ids)), make([]bool, g.Count()), 0
		for row, id := range ids {
			if found[row] = k.find(id); found[row] >= 0 && taken[found[row]] {
				found[row] = -1
			} else if found[row] >= 0 {
				taken[found[row]] = true
				count++
			}
		}
		if nodes == nil || count > matched {
			best, nodes, matched = k, found, count
		}
		if matched == min(len(ids), g.Count()) {
			break
		}
	}
	return best, nodes, matched
}

// mergeSpellings makes one node of the ids in an edge list that look the same, under the first of them.
func (g *Graph) mergeSpellings(n *draft.Network) {
	if !slices.ContainsFunc(n.IDs.Names, func(id string) bool { return g.spelling(id) != id }) {
		return
	}
	var spellings, kept draft.IDs
	var merged []string
	nodes := make([]int32, n.Count())
	for node, id := range n.IDs.Names {
		if nodes[node] = spellings.Add(g.spelling(id)); int(nodes[node]) == len(kept.Names) {
			kept.Add(id)
		} else {
			merged = append(merged, kept.Names[nodes[node]])
		}
	}
	if len(merged) > 0 {
		n.File.Note("merged-ids", draft.Nowhere, "Ids that differ only in how an accent or a space is encoded are one node: %s.", text.List(merged))
		renumber(n, kept, nodes)
	}
}

// sortNumbers puts the nodes of an edge list in the order of their ids where those count from 0 or 1 without a gap,
// so that a list of values in that order fits them.
func sortNumbers(n *draft.Network) {
	base := 1
	if n.IDs.Find("0") >= 0 {
		base = 0
	}
	nodes := make([]int32, n.Count())
	for node, id := range n.IDs.Names {
		number, ok := ordinal(id)
		if !ok || number-base >= n.Count() {
			return
		}
		nodes[node] = int32(number - base)
	}
	n.IDs.Permute(nodes)
	renumber(n, n.IDs, nodes)
	n.Numbered = true
}

func renumber(n *draft.Network, ids draft.IDs, nodes []int32) {
	n.IDs = ids
	for e, source := range n.Source {
		n.Source[e], n.Target[e] = nodes[source], nodes[n.Target[e]]
	}
}
