package table

import (
	"slices"
	"strings"

	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// The words of headers, best first.
const (
	sourceWords = "source sources from src sender ego origin winner citing follower nominator exporter"
	targetWords = "target targets to dst dest destination tgt trg receiver recipient alter loser cited followee nominee importer"
	idWords     = "id nodeid vertexid node vertex nodes vertices ids key nodename name label index u"
	nodeWords   = "node vertex id nodeid name actor user person character gene protein author item"
	// A numeric third column with one of these names is no weight.
	notWeightWords = "id key edgeid time timestamp date year unixtime"
)

// weakPairs name the ends of an edge only in the first two columns, and only if no node has such a name.
var weakPairs = [][2]string{
	{"u", "v"}, {"i", "j"}, {"start", "end"}, {"head", "tail"}, {"tail", "head"}, {"parent", "child"}, {"child", "parent"},
	{"row", "col"}, {"row", "column"}, {"predator", "prey"}, {"prey", "predator"}, {"node", "neighbor"}, {"node", "neighbour"},
	{"name", "friend"}, {"id", "parent"}, {"von", "nach"}, {"quelle", "ziel"}, {"source", "cible"}, {"origen", "destino"},
}

// isResultHeader reports whether a row starts as the header of a result written as CSV does.
func isResultHeader(names []string) bool {
	return len(names) >= 3 && names[0] == "id" && names[1] == "position" && names[2] == "layer"
}

// ends are the columns that a header names as an edge's two ends, or -1.
type ends struct {
	source, target int
	strong         bool   // the names could hardly be those of nodes
	stem           string // what the two names share, as in node1 and node2
}

func (e ends) found() bool { return e.source >= 0 && e.target >= 0 }

// core is a folded name without the words that often go with it: "FromNodeId" becomes "from".
func core(name string) string {
	name = text.Fold(text.Head(name, 64))
	for _, suffix := range []string{"id", "name", "label", "node", "vertex"} {
		if rest := strings.TrimSuffix(name, suffix); rest != "" {
			name = rest
		}
	}
	for _, prefix := range []string{"node", "vertex", "id"} {
		if rest := strings.TrimPrefix(name, prefix); len(rest) > 1 {
			name = rest
		}
	}
	return name
}

// bestColumn is the column with the lowest rank that is not negative, or -1.
func bestColumn(names []string, rank func(name string) int) int {
	best, bestRank := -1, 0
	for column, name := range names {
		if name == "" || text.IsDigit(name[0]) {
			continue
		}
		if r := rank(name); r >= 0 && (best < 0 || r < bestRank) {
			best, bestRank = column, r
		}
	}
	return best
}

func endColumn(names []string, words string) int {
	return bestColumn(names, func(name string) int {
		if exact := text.Rank(words, text.Fold(name)); exact >= 0 {
			return 2 * exact
		}
		return 2*text.Rank(words, core(name)) + 1
	})
}

func idColumn(names []string) int {
	return bestColumn(names, func(name string) int { return text.Rank(idWords, text.Fold(name)) })
}

// differByEnd reports whether two folded names are a pair such as "user_from" and "user_to".
func differByEnd(a, b string) bool {
	for _, pair := range [...][2]string{{"source", "target"}, {"from", "to"}, {"src", "dst"}} {
		if a != b && strings.Replace(a, pair[0], pair[1], 1) == b {
			return true
		}
	}
	return false
}

func namedEnds(names []string) ends {
	e := ends{source: endColumn(names, sourceWords), target: endColumn(names, targetWords)}
	if e.strong = e.found(); e.strong || len(names) < 2 {
		return e
	}
	for first := 0; first < min(len(names)-1, 4); first++ {
		a, b := text.Fold(names[first]), text.Fold(names[first+1])
		if (first == 0 || first == 1 && names[0] == "") && (slices.Contains(weakPairs, [2]string{a, b}) || slices.Contains(weakPairs, [2]string{core(a), core(b)})) {
			return ends{source: first, target: first + 1}
		}
		if first == 0 && differByEnd(a, b) {
			return ends{source: 0, target: 1}
		}
		if len(a) < 2 || len(a) != len(b) {
			continue
		}
		stem := a[:len(a)-1]
		isPair := strings.HasPrefix(b, stem) && text.Among("12 ab ij uv", a[len(stem):]+b[len(stem):])
		hasThird := slices.ContainsFunc(names, func(name string) bool { return text.Fold(name) == stem+"3" })
		if isPair && !hasThird && !text.IsDigit(stem[0]) && (text.Among(nodeWords, stem) || first == 0 && (len(stem) > 2 || stem == "v")) {
			return ends{source: first, target: first + 1, stem: stem}
		}
	}
	return e
}
