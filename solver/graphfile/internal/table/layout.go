package table

import (
	"slices"
	"strings"

	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// Scores of a table whose header leaves its layout open. Below 0 it is a node table even when it is given alone.
const (
	squareScore  = 3 // numbers that fill a square
	repeatsScore = 2 // a first column that cannot be ids
)

// guessLayout sets Layout where the table itself settles it, and Score otherwise.
func (t *Table) guessLayout() {
	o := t.File.Options
	switch {
	case t.Layout != "":
	case t.isMercator(), t.width-t.first < 2:
		t.Layout = draft.Nodes
	case t.header && namedEnds(t.names).found(), t.stated().found:
		t.Layout = draft.Edges
	case o.Source != nil && o.Source.Name != "" && t.header && t.locate(o.Source) >= 0:
		t.Layout = draft.Edges
	case t.matrix != nil:
		t.Score = squareScore
	default:
		t.Score = t.edgeScore()
	}
}

func (t *Table) isMercator() bool {
	return t.header && slices.ContainsFunc(t.names, func(name string) bool { return text.Among("inftheta infkappa", text.Fold(name)) })
}

// values are the distinct values of a column of the sample, and how many of its cells repeat an earlier one.
func (t *Table) values(column int) (distinct *draft.IDs, repeats int) {
	distinct = new(draft.IDs)
	for _, r := range t.rows {
		if cell := r.cell(column); cell != "" {
			before := len(distinct.Names)
			repeats += min(1, before-int(distinct.Add(cell)))
		}
	}
	return distinct, repeats
}

// endsByPlace are the columns of an edge's ends where no header names them.
func (t *Table) endsByPlace() (source, target int) {
	first := t.first
	if t.header && t.width-first > 2 && t.names[first] == "" && t.countsRows(first) {
		first++
	}
	return first, first + 1
}

func (t *Table) edgeScore() float64 {
	a, b := t.endsByPlace()
	firsts, repeats := t.values(a)
	shared, fractions := 0, 0
	for _, r := range t.rows {
		cell := r.cell(b)
		if firsts.Find(cell) >= 0 {
			shared++
		} else if text.Numeric(cell) && strings.ContainsAny(cell, ".,") && !strings.ContainsAny(r.cell(a), ".,") {
			fractions++
		}
	}
	rows := float64(max(1, len(t.rows)))
	score := float64(shared) / rows
	if id := idColumn(t.names); id >= 0 {
		if _, repeats := t.values(id); 4*repeats <= len(t.rows) && (id != a || score < 0.5 || numericShare(t.rows, b) > 0.5 || text.Fold(t.names[b]) == "label") {
			return -1
		}
	}
	switch alike := (numericShare(t.rows, a) > 0.5) == (numericShare(t.rows, b) > 0.5); {
	case 2*fractions > len(t.rows):
		return -1
	case repeats > 0:
		return repeatsScore + score/2
	case !alike && shared == 0 && numericShare(t.rows, b) > 0.5:
		return -0.5
	case alike:
		return score + 0.25
	}
	return score
}

// Decide settles the layouts that are still open. hasNetwork says that a file of another kind gives edges.
func Decide(tables []*Table, hasNetwork bool) {
	var open []*Table
	var main *Table
	for _, t := range tables {
		if t.Layout == "" {
			open = append(open, t)
		} else if t.Layout != draft.Nodes {
			main = t
		}
	}
	if main == nil && !hasNetwork && len(open) > 0 {
		main = mostLikeNetwork(open)
	}
	for _, t := range open {
		isMore := main != nil && t.Score >= repeatsScore && t.matrix == nil && t.width == main.width && slices.Equal(t.names, main.names)
		switch {
		case t == main && t.matrix != nil:
			t.Layout = draft.Matrix
			t.restoreHeader()
			t.setHeader(t.matrix.columnLabels)
		case t == main, isMore:
			t.Layout = draft.Edges
		default:
			t.Layout = draft.Nodes
		}
		if len(tables) > 1 || hasNetwork || t.Layout == draft.Matrix {
			t.guessed = true
		}
	}
	for _, t := range tables {
		t.File.Format, t.File.Role = t.Layout, draft.Edges
		if t.Layout == draft.Nodes {
			t.File.Role = draft.Nodes
		}
	}
}

func mostLikeNetwork(open []*Table) *Table {
	best := open[0]
	for _, t := range open {
		if t.Score > best.Score {
			best = t
		}
	}
	for _, t := range open {
		if t != best && t.Score == best.Score && t.Score >= 0 && t.Score < repeatsScore {
			t.File.Fail(draft.Nowhere, `Either this file or %s could be the edge list. Add a header such as source,target, or set each file's format to "edges" or "nodes" under the option files.`, best.File.Name)
		}
	}
	if o := best.File.Options; best.Score < 0 && o.Source == nil && o.Target == nil {
		return nil
	}
	return best
}

// restoreHeader puts the first row back into the sample.
func (t *Table) restoreHeader() {
	t.rows, t.width = t.matrix.rows, t.matrix.width
}

// Read reads a table whose layout is decided. known tells a node table which ids the network has; it may be nil.
func (t *Table) Read(known func(id string) bool) *draft.Network {
	if t.guessed && (t.Layout != draft.Nodes || idColumn(t.names) < 0) {
		kind := map[string]string{draft.Edges: "an edge list", draft.Nodes: "a node table", draft.Matrix: "an adjacency matrix"}[t.Layout]
		t.File.Note("layout", draft.Nowhere, `It is read as %s. The option format sets "edges", "nodes" or "matrix".`, kind)
	}
	n := draft.New(t.File)
	switch t.Layout {
	case draft.Edges:
		t.readEdges(n)
	case draft.Matrix:
		t.readMatrix(n)
	default:
		t.readNodes(n, known)
	}
	return n.Finish()
}
