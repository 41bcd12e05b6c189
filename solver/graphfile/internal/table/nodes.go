package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// mercatorNames are the attributes that the columns of Mercator's .inf_coord become.
var mercatorNames = map[string]string{"infkappa": "kappa", "inftheta": "theta", "infhyprad": "radius"}

// matches counts the distinct values in a column of the sample that are ids of the network.
func (t *Table) matches(column int, known func(string) bool) (count int) {
	distinct, repeats := t.values(column)
	if 4*repeats > len(t.rows) {
		return 0
	}
	for _, value := range distinct.Names {
		count += toInt(known(value))
	}
	return count
}

// Describes reports whether any column holds ids of the network.
func (t *Table) Describes(known func(string) bool) bool {
	column := t.findID(known)
	return column >= 0 && t.width-t.first > 1 && t.matches(column, known) >= min(2, max(1, len(t.rows)))
}

// findID is the column of the ids, or -1 where the rows are simply the nodes in order.
func (t *Table) findID(known func(string) bool) int {
	if choice := t.File.Options.ID; choice != nil {
		return t.pick("id", choice)
	}
	named := idColumn(t.names)
	best := max(named, t.first)
	if known == nil {
		return best
	}
	most := t.matches(best, known)
	bar := 2 * most
	for column := t.first; column < min(t.width, previewColumns); column++ {
		// Numbers match numeric ids by chance, so they do not overrule a column that is named as the ids.
		if count := t.matches(column, known); count > bar && (named < 0 || 2*count > len(t.rows) || numericShare(t.rows, column) < 0.5) {
			best, most, bar = column, count, count
		}
	}
	if named < 0 && (most == 0 && t.isMeasure(best) || t.width-t.first == 1 && most < len(t.rows) && numericShare(t.rows, best) > 0.5) {
		return -1
	}
	return best
}

// isMeasure reports whether a column's values repeat or have fractions, as ids do not.
func (t *Table) isMeasure(column int) bool {
	_, repeats := t.values(column)
	return 4*repeats > len(t.rows) || slices.ContainsFunc(t.rows, func(r row) bool {
		return strings.Contains(r.cell(column), ".") && text.Numeric(r.cell(column))
	})
}

// hasHiddenHeader reports whether the first row of an all-text table is, alone among the first rows, no node.
func (t *Table) hasHiddenHeader(id int, known func(string) bool) bool {
	if t.header || t.File.Options.Header != nil || known == nil || id < 0 || len(t.rows) < 3 || t.width < 2 || t.matches(id, known) < (len(t.rows)-1)*9/10 {
		return false
	}
	for column, name := range t.rows[0].fields[:min(len(t.rows[0].fields), previewColumns)] {
		if known(name) || isCell(name) || slices.ContainsFunc(t.rows[1:], func(r row) bool { return r.cell(column) == name }) {
			return false
		}
	}
	return true
}

// joinTail makes the last column take the rest of each row, where spaces split rows unevenly after a word.
func (t *Table) joinTail() bool {
	if t.scan.separator != spaces {
		return false
	}
	width := len(trimEnd(t.names))
	if !t.header {
		width = t.width
		for _, r := range t.rows {
			width = min(width, len(r.fields))
		}
	}
	if width < 2 || width == t.width {
		return false
	}
	joins := numericShare(t.rows, width-1) == 0 && numericShare(t.rows, t.width-1) < 0.5
	if joins || t.header {
		t.width, t.names = width, t.names[:width]
		t.report()
	}
	return joins
}

func (t *Table) readNodes(n *draft.Network, known func(string) bool) {
	f := t.File
	joins := t.joinTail()
	id := t.findID(known)
	if t.hasHiddenHeader(id, known) {
		t.setHeader(true)
		f.Note("header", t.headerAt, "This row names no node, so it is read as a header. If it is a node, set header: false.")
	}
	if id >= 0 {
		f.Table.ID = &id
		if id != idColumn(t.names) && f.Options.ID == nil {
			f.Note("id-column", draft.Nowhere, "The ids are taken from %s. The option id chooses another column.", text.Quote(t.name(id)))
		}
	}
	n.NodesOnly, n.Numbered, n.Unnamed = true, id < 0, id < 0
	columns := t.attributeColumns(n, id)
	s := t.body()
	if isResultHeader(t.names) {
		s.quotedIn = make([]bool, t.width)
	}
	for s.next() {
		if joins && len(s.fields) > t.width {
			s.fields = append(s.fields[:t.width-1], strings.Join(s.fields[t.width-1:], " "))
		}
		t.checkWidth(s, t.width)
		if len(s.fields) < len(trimEnd(t.names)) || !t.header && len(s.fields) < t.width {
			t.shortRow(s)
		}
		r := row{s.at, s.fields}
		name := strconv.Itoa(n.Count() + 1)
		if id >= 0 {
			name = r.cell(id)
		}
		if t.isNoNode(n, r, name, columns, known) {
			continue
		}
		node := n.Declare(s.at, name)
		for column, cells := range columns {
			if cells != nil {
				n.Set(cells, node, r.cell(column))
			}
		}
	}
	t.noteScan(s)
	keepQuotedText(columns, s.quotedIn)
}

// keepQuotedText keeps a result's text, which is written in quotes, from being read as numbers. Where the position
// or the layer is in quotes, another program has saved the file and quotes mean nothing.
func keepQuotedText(columns []*draft.Cells, quotedIn []bool) {
	for column, quoted := range quotedIn {
		if quoted && columns[column] != nil && !quotedIn[1] && !quotedIn[2] {
			columns[column].Kind = draft.Words
		}
	}
}

func (t *Table) attributeColumns(n *draft.Network, id int) []*draft.Cells {
	columns, mercator := make([]*draft.Cells, t.width), t.isMercator()
	for column := range columns {
		name := t.name(column)
		if plain, ok := mercatorNames[text.Fold(name)]; ok {
			name = plain
		}
		if column != id {
			columns[column] = n.NewColumn(t.headerAt, name, draft.Typed)
			if columns[column].Name != name {
				t.File.NoteOnce("duplicate-columns", t.headerAt, "Columns with the same name are numbered, as in %s.", text.Quote(columns[column].Name))
			}
		}
	}
	if mercator {
		t.File.Note("mercator", draft.Nowhere, "Mercator's coordinates are read as the attributes theta (the angle), kappa and radius.")
	}
	return columns
}

// shortRow stops at a last row that is cut off, and otherwise notes that values are missing.
func (t *Table) shortRow(s *scanner) {
	f := t.File
	switch {
	case f.IsSheet():
	case s.pos > len(f.Text) || s.separator == spaces:
		f.Fail(s.at, "The row has %s where the table has %d. Complete it, with NA for a missing value, or get the whole file if it is cut short.", text.Count(len(s.fields), "field"), t.width)
	default:
		f.NoteOnce("short-rows", s.at, "Rows such as this one have fewer fields than the table has columns. Their last values are missing.")
	}
}

// isNoNode reports whether a row is a total or a copy of an earlier one. It stops at a row that cannot be a node.
func (t *Table) isNoNode(n *draft.Network, r row, name string, columns []*draft.Cells, known func(string) bool) bool {
	f := t.File
	if name == "" {
		f.Fail(r.at, "The row (%s) has no id. Give it one or remove it, or choose the column of the ids with the option id.", text.List(trimEnd(r.fields)))
	}
	if known != nil && len(name) <= len("totals") && !known(name) && t.passesTotal(r.at, name) {
		return true
	}
	node := n.IDs.Find(name)
	if node < 0 {
		return false
	}
	for column, cells := range columns {
		if cells != nil && cells.Values[node] != r.cell(column) {
			f.Fail(r.at, `The id %s has other values on line %d. Keep one row per node, choose the column of the ids with the option id, or set format: "edges" if this is an edge list.`, text.Quote(name), f.Line(n.Declared(node)))
		}
	}
	f.NoteOnce("duplicate-nodes", r.at, "Rows such as this one, for %s, repeat an earlier row and are read once.", text.Quote(name))
	return true
}
