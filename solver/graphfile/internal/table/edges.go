package table

import (
	"slices"
	"strings"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// edgeColumns are the columns that an edge list uses, or -1.
type edgeColumns struct {
	source, target, weight int
	kind                   int // Gephi's Type: Directed or Undirected
	dictionary             int // networkx's attributes
	width                  int // the most fields in a row
}

func (t *Table) findEnds() (source, target int) {
	f, o := t.File, t.File.Options
	e := namedEnds(t.names)
	source, target = e.source, e.target
	if !e.found() {
		source, target = t.endsByPlace()
	}
	if o.Source != nil {
		if picked := t.pick("source", o.Source); picked == target {
			source, target = picked, source
		} else {
			source = picked
		}
	}
	if o.Target != nil {
		if target = t.pick("target", o.Target); target == source && o.Source == nil {
			source = toInt(target == 0)
		}
	}
	switch {
	case target >= t.width:
		f.Fail(t.body().pos, "An edge list needs two columns and this has one. Set the option separator if it has more.")
	case source == target:
		f.Refuse(fault.Option, draft.Nowhere, "source and target are the same column, %s. Choose two.", text.Quote(t.name(source)))
	case e.found() || o.Source != nil || o.Target != nil:
	case e.source >= 0 && e.source != source, e.target >= 0 && e.target != target, draft.WeightRank(t.names[target]) >= 0:
		f.Fail(t.headerAt, "The header (%s) does not name both ends of an edge. Call two columns source and target, or set the options source and target.", text.List(t.allNames()))
	case t.hasRelationBetween(source):
		target++
		f.Note("end-columns", draft.Nowhere, "%s names kinds of relation, so each edge's ends are read from the columns beside it. The options source and target change that.", text.Quote(t.name(source+1)))
	case o.Format == "":
		t.refuseOblong()
		fallthrough
	default:
		t.noteEndsByPlace(source, target)
	}
	return source, target
}

// shared counts the rows of the sample whose value in one column is somewhere in another.
func (t *Table) shared(column, other int) (count int) {
	values, _ := t.values(other)
	for _, r := range t.rows {
		count += toInt(values.Find(r.cell(column)) >= 0)
	}
	return count
}

// hasRelationBetween reports whether the rows read "a binds b" from a column on, as in Cytoscape's SIF.
func (t *Table) hasRelationBetween(first int) bool {
	if t.width != first+3 || numericShare(t.rows, first+1) != 0 || numericShare(t.rows, first+2) != 0 {
		return false
	}
	kinds, _ := t.values(first + 1)
	return 2*len(kinds.Names) <= len(t.rows) && t.shared(first+1, first) == 0 && 4*t.shared(first+2, first) >= len(t.rows)
}

func (t *Table) noteEndsByPlace(source, target int) {
	if rows := len(t.rows); rows >= 20 && t.shared(target, source) == 0 && 2*min(t.shared(target, target+1), t.shared(target+1, target)) > rows {
		t.File.Note("doubtful-ends", draft.Nowhere, "%s and %s are read as each edge's ends, but they share no id, while the latter and %s do. If the first is a time, set source and target.",
			text.Quote(t.name(source)), text.Quote(t.name(target)), text.Quote(t.name(target+1)))
	}
	if t.header {
		t.File.Note("end-columns", t.headerAt, "This row is read as a header, and the columns %s and %s as each edge's ends. The options header, source and target change that.", text.Quote(t.name(source)), text.Quote(t.name(target)))
	} else if top := t.rows[0]; t.File.Options.Header == nil && len(t.rows) > 1 && !text.Numeric(top.cell(source)) && !t.recurs(top.cell(source), 1) && !t.recurs(top.cell(target), 1) {
		t.File.Note("no-header", top.at, "The first row (%s) is read as an edge. If it names the columns, set header: true.", text.List(top.fields))
	}
}

func (t *Table) findEdgeColumns() edgeColumns {
	f := t.File
	c := edgeColumns{kind: -1, dictionary: -1, width: t.width}
	c.source, c.target = t.findEnds()
	f.Table.Source, f.Table.Target = &c.source, &c.target
	var others []int
	for column := t.first; column < t.width; column++ {
		share := numericShare(t.rows, column)
		switch name := text.Fold(t.names[column]); {
		case column == c.source || column == c.target:
		case text.Among("type direction", name) && directionOf(t.rows[0].cell(column)) != draft.Unstated:
			c.kind = column
		case column == 2 && strings.HasPrefix(t.rows[0].cell(column), "{") && (t.scan.separator == spaces || !t.header):
			c.dictionary = column
		case share >= 0.5:
			f.WeightChoices = append(f.WeightChoices, t.name(column))
			fallthrough
		case share >= 0:
			others = append(others, column)
		}
	}
	if c.weight = -1; c.dictionary < 0 {
		c.weight = t.findWeight(c, others)
	}
	var unused []string
	for _, column := range others {
		if column != c.weight {
			unused = append(unused, t.name(column))
		}
	}
	if len(unused) > 0 {
		f.Note("unused-columns", draft.Nowhere, "Columns of the edge list that are not used: %s. The option weight can choose a numeric one.", text.List(unused))
	}
	if c.weight >= 0 {
		f.Table.Weight, f.Weight = &c.weight, t.name(c.weight)
	}
	t.checkRagged(&c)
	return c
}

// checkRagged stops where rows split by spaces have more words than most, as names with spaces cause.
func (t *Table) checkRagged(c *edgeColumns) {
	if t.File.IsSheet() {
		c.width = draft.MaxColumns
	}
	if t.scan.separator != spaces && t.header {
		return
	}
	narrowest := t.width
	for _, r := range t.rows {
		narrowest = min(narrowest, len(r.fields))
	}
	if named := len(trimEnd(t.names)); t.header {
		narrowest = max(narrowest, named)
	}
	switch {
	case c.weight >= 0 && c.weight < narrowest && t.scan.separator == spaces:
		c.width = draft.MaxColumns // the weight vouches for the fields before it
	case c.weight < 0 && !t.File.IsSheet() && t.File.Options.Weight == nil:
		c.width = max(narrowest, 2)
	}
}

func (t *Table) findWeight(c edgeColumns, others []int) int {
	f := t.File
	if f.Options.Weight != nil {
		return t.pick("weight", f.Options.Weight)
	}
	if named := bestColumn(t.names, draft.WeightRank); named >= 0 && named != c.source && named != c.target {
		share := numericShare(t.rows, named)
		if share < 0 && t.isBlank(named) {
			f.Note("unused-columns", draft.Nowhere, "The column %s is blank, so each edge counts 1.", text.Quote(t.name(named)))
			return -1
		}
		if share != 0 || draft.WeightRank(t.names[named]) == 0 {
			return named
		}
	}
	third := slices.IndexFunc(others, func(column int) bool { return column > max(c.source, c.target) })
	if third < 0 || others[third] != max(c.source, c.target)+1 {
		return -1
	}
	column := others[third]
	if numericShare(t.rows, column) < 0.5 || text.Among(notWeightWords, text.Fold(t.names[column])) {
		return -1
	}
	f.Note("weight-column", draft.Nowhere, "The numbers in %s are taken as weights. Set weight: false to count each edge as 1.", text.Quote(t.name(column)))
	return column
}

func (t *Table) isBlank(column int) bool {
	for s := t.body(); s.next(); {
		if column < len(s.fields) && s.fields[column] != "" {
			return false
		}
	}
	return true
}

func directionOf(cell string) draft.Direction {
	switch {
	case strings.EqualFold(cell, "directed"):
		return draft.Directed
	case strings.EqualFold(cell, "undirected"), strings.EqualFold(cell, "mutual"):
		return draft.Undirected
	}
	return draft.Unstated
}

// weightMark settles the decimal mark of the weights. Only where a comma may be one does it look past the sample.
func (t *Table) weightMark(column int) byte {
	var marks text.Marks
	for _, r := range t.rows {
		marks.Add(r.cell(column))
	}
	if marks.Point == "" && marks.Comma == "" && (marks.Either != "" || t.scan.separator != ',' && strings.Contains(t.File.Text[t.rows[0].at:], ",")) {
		for s := t.body(); marks.Point == "" && marks.Comma == "" && s.next(); {
			marks.Add(row{fields: s.fields}.cell(column))
		}
	}
	return t.File.DecimalMark(marks, t.find)
}

func (t *Table) readEdges(n *draft.Network) {
	f, s, stated := t.File, t.body(), t.stated()
	f.CheckSize(stated.countsAt, max(stated.left, stated.right), stated.edges*toInt(stated.konect))
	c := t.findEdgeColumns()
	t.reserve(n, c.weight >= 0)
	mark, filled, headers := byte('.'), 0, 0
	if c.weight >= 0 {
		mark = t.weightMark(c.weight)
	}
	needed := max(c.source, c.target, c.weight, c.kind, c.dictionary) + 1
	waiting := make([]string, 0, draft.Batch) // the ends of the edges that are not added yet
	for s.next() {
		if len(s.fields) > c.width {
			t.checkWidth(s, c.width)
		}
		for len(s.fields) < needed {
			s.fields = append(s.fields, "")
		}
		from, to := s.fields[c.source], s.fields[c.target]
		if from == "" || to == "" {
			if t.passesTotal(s.at, from+to) {
				break
			}
			f.Fail(s.at, "The row (%s) does not name both ends of an edge. Complete or remove it, or get the whole file if it is cut short.", text.List(trimEnd(s.fields)))
		}
		if name := t.names[c.source]; len(from) == len(name) && from[0] == name[0] && from == name && slices.Equal(trimEnd(s.fields), trimEnd(t.names)) {
			headers++
			continue
		}
		if stated.bipartite {
			from, to = leftSide+from, rightSide+to
		}
		if waiting = append(waiting, from, to); len(waiting) == draft.Batch {
			n.Edges(s.at, waiting)
			waiting = waiting[:0]
		}
		if c.weight >= 0 {
			cell := s.fields[c.weight]
			weight, ok := text.Number(cell, mark)
			if !ok && f.Options.MissingWeight != nil && text.Missing(cell) {
				weight, filled = *f.Options.MissingWeight, filled+1
			} else if !ok || !draft.Finite(weight) {
				f.BadWeight(s.at, cell)
			}
			n.Weight = append(n.Weight, weight)
		} else if c.dictionary >= 0 {
			readDictionary(n, s.at, len(n.Source)+len(waiting)/2-1, s.fields[c.dictionary])
		}
		if c.kind >= 0 {
			n.Direction |= directionOf(s.fields[c.kind])
		}
	}
	n.Edges(f.End(), waiting)
	if filled > 0 {
		f.Note("default-weight", draft.Nowhere, "The weight is missing from %s and is taken as %v there.", text.Count(filled, "edge"), *f.Options.MissingWeight)
	}
	if headers > 0 {
		f.Note("repeated-header", draft.Nowhere, "The header comes again in %s, not read as edges.", text.Count(headers, "row"))
	}
	if n.IDs.Find("NA") >= 0 {
		f.Note("na-node", draft.Nowhere, `"NA" is read as a node's id. If it marks a missing end, remove those rows.`)
	}
	t.noteScan(s)
	t.noteCountRow(n)
	stated.honour(n)
}

// noteCountRow warns of a first row that may give the numbers of nodes and edges, as some collections have it.
func (t *Table) noteCountRow(n *draft.Network) {
	top := t.rows[0]
	nodes, _ := text.Whole(top.cell(0))
	edges, _ := text.Whole(top.cell(top.filled() - 1))
	if !t.header && edges >= 10 && edges == len(n.Source)-1 && nodes >= n.Count()-2 {
		t.File.Note("count-row", top.at, "The first row (%s) is read as an edge. If it counts the nodes and the edges, set skip: %d.", text.List(top.fields), t.File.Line(top.at))
	}
}

// reserve makes room for as many edges as the sample's rows suggest, so that long lists are seldom copied.
func (t *Table) reserve(n *draft.Network, weighted bool) {
	first, last := t.rows[0].at, t.rows[len(t.rows)-1].at
	expected := len(t.rows)
	if last > first {
		expected = min(graph.MaxEdges, (len(t.File.Text)-first)*len(t.rows)/(last-first)*33/32)
	}
	n.Source, n.Target = make([]int32, 0, expected), make([]int32, 0, expected)
	if weighted {
		n.Weight = make([]float64, 0, expected)
	}
}

// readDictionary reads an edge's attributes from text such as {'weight': 2, 'colour': 'red'}.
func readDictionary(n *draft.Network, at, edge int, dictionary string) {
	if dictionary != "" && (dictionary[0] != '{' || !strings.HasSuffix(dictionary, "}")) {
		n.File.Fail(at, "The edge's attributes, %s, are not a whole dictionary in braces. Correct them, or get the whole file if it is cut short.", text.Quote(dictionary))
	}
	for entry := range strings.SplitSeq(strings.Trim(dictionary, "{}"), ",") {
		if name, value, ok := strings.Cut(entry, ":"); ok {
			if _, inner, isWrapped := strings.Cut(value, "("); isWrapped && strings.Contains(value, "np.") {
				value = strings.TrimSuffix(inner, ")")
			}
			n.EdgeValue(at, edge, strings.Trim(name, ` '"`), strings.Trim(value, ` '"`))
		}
	}
}
