package table

import (
	"slices"
	"strings"

	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// shape is a way to see a table as a square matrix.
type shape struct {
	columnLabels, rowLabels bool
	size                    int
	certain                 bool // its rows and columns have the same labels

	rows  []row // the sample, with its first row
	width int
}

func isCell(cell string) bool { return text.Missing(cell) || text.Numeric(cell) }

func isWord(cell string) bool { return !isCell(cell) }

// areNames reports whether cells are words, but for those that are blank or, like Namibia's code, NA.
func areNames(cells []string) bool {
	return slices.ContainsFunc(cells, isWord) && !slices.ContainsFunc(cells, text.Numeric)
}

func toInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

// findMatrix is the shape under which the table is an adjacency matrix, or nil.
func (t *Table) findMatrix() *shape {
	o, forced := t.File.Options, t.Layout == draft.Matrix
	if !forced && (t.Layout != "" || o.Source != nil || t.width < 2 || namedEnds(t.rows[0].fields).strong || t.stated().found || t.commentHeader() != nil) {
		return nil
	}
	height := 0
	for s := t.body(); height <= t.width+1 && s.next(); {
		height++
	}
	m := t.labelled(height)
	if forced {
		return m
	}
	// A matrix that its labels vouch for may lack rows, so that it is refused as cut short.
	if lacking := m.size - (height - toInt(m.columnLabels)); m.size < 2 || lacking < 0 || lacking > 0 && !m.certain || t.numericCells(m) < 0.75 {
		return nil
	}
	if m.certain || (!m.columnLabels || idColumn(t.rows[0].fields) < 0) && t.isPlausible(m) {
		return m
	}
	return nil
}

// labelled finds which of the first row and the first column hold labels.
func (t *Table) labelled(height int) *shape {
	top := trimEnd(t.rows[0].fields)
	var side []string
	for _, r := range t.rows[1:] {
		side = append(side, r.cell(0))
	}
	labels := top[max(0, len(top)-(t.width-1)):]
	index, distinct := draft.Index(labels)
	_, distinctSide := draft.Index(side)
	matching := distinct && distinctSide && len(side) > 1 && (len(top) < t.width || !text.Numeric(top[0])) &&
		!slices.ContainsFunc(side, func(label string) bool { return index.Find(label) < 0 })
	m := &shape{certain: matching, rows: t.rows, width: t.width}
	_, distinctTop := draft.Index(top)
	m.columnLabels = matching || areNames(labels) ||
		height == t.width+1 && distinctTop && (counts(top) || t.width > 4 && !slices.Contains(top, "0") && numericShare(t.rows[1:], 0) == 1)
	m.rowLabels = matching || areNames(side) || slices.ContainsFunc(side, isWord) && distinctSide && height != t.width ||
		distinctSide && m.columnLabels && (top[0] == "" || len(top) == t.width-1) ||
		height == t.width-1 && !m.columnLabels && counts(append(top[:1:1], side...))
	if o := t.File.Options; o.Header != nil {
		m.columnLabels = *o.Header
	}
	if o := t.File.Options; o.RowLabels != nil {
		m.rowLabels = *o.RowLabels
	}
	m.size = t.width - toInt(m.rowLabels)
	return m
}

// cells yields the sample's cells inside the labels.
func (t *Table) cells(m *shape, visit func(row, column int, cell string)) {
	for i, r := range m.rows[toInt(m.columnLabels):min(len(m.rows), 50)] {
		for j := range min(m.size, 200) {
			visit(i, j, r.cell(j+toInt(m.rowLabels)))
		}
	}
}

func (t *Table) numericCells(m *shape) float64 {
	numeric, all := 0, 0
	t.cells(m, func(row, column int, cell string) {
		numeric, all = numeric+toInt(isCell(cell) || row == column && draft.CrossesOut(cell)), all+1
	})
	return float64(numeric) / float64(max(1, all))
}

// isPlausible guards against a very short edge list that happens to be square.
func (t *Table) isPlausible(m *shape) bool {
	if t.width > 3 {
		return true
	}
	hollow, binary := true, true
	t.cells(m, func(row, column int, cell string) {
		value, _ := text.Number(cell, '.')
		hollow = hollow && (row != column || value == 0 && isCell(cell))
		binary = binary && isCell(cell) && (value == 0 || value == 1)
	})
	return !namedEnds(t.rows[0].fields).found() && (hollow || binary && m.size == 3)
}

// refuseOblong stops at a table that is to be read as edges and looks like a matrix that is not square.
func (t *Table) refuseOblong() {
	if t.width < 4 || len(t.rows) == 0 {
		return
	}
	zeros, numbers, all := 0, 0, 0
	for _, r := range t.rows[:min(len(t.rows), 50)] {
		for column := 1; column < min(t.width, 200); column++ {
			cell := r.cell(column)
			value, ok := text.Plain(cell)
			zeros, numbers, all = zeros+toInt(ok && value == 0), numbers+toInt(isCell(cell)), all+1
		}
	}
	targets, _ := t.values(t.first + 1)
	if numbers == all && (t.width > 12 || 3*zeros >= all && (targets.Find("0") >= 0 || targets.Find("0.0") >= 0) && len(targets.Names) <= max(3, len(t.rows)/4)) {
		t.File.Fail(t.File.End(), `The table looks like an adjacency matrix with %d columns, but it is not square. Get the whole file if it is cut short; otherwise set format to "edges" or "nodes".`, t.width)
	}
}

func (t *Table) readMatrix(n *draft.Network) {
	f, m := t.File, t.matrix
	f.Table.RowLabels = &m.rowLabels
	offset := toInt(m.rowLabels)
	var marks text.Marks
	var labels []string
	var starts []int
	s := t.body()
	for s.next() {
		t.checkWidth(s, m.width)
		if len(s.fields) < m.width && !f.IsSheet() {
			f.Fail(s.at, "The row has %d fields where the matrix has %d. Complete it, or get the whole file if it is cut short. An adjacency list is not read; export an edge list.", len(s.fields), m.width)
		}
		if len(labels) == m.size {
			f.Fail(s.at, "The matrix has %d columns and more rows than that. Remove the extra rows, or set header and rowLabels.", m.size)
		}
		labels, starts = append(labels, s.fields[0]), append(starts, s.at)
		for _, cell := range s.fields[offset:] {
			if len(cell) > 1 {
				marks.Add(cell)
			}
		}
	}
	if len(labels) < m.size {
		f.Fail(f.End(), "The matrix has %d columns and only %s. Get the whole file if it is cut short, or set header and rowLabels.", m.size, text.Count(len(labels), "row"))
	}
	mark := f.DecimalMark(marks, t.find)
	columns := t.nameNodes(n, labels)
	s = t.body()
	for row := int32(0); s.next(); row++ {
		for j, column := range columns {
			cell := ""
			if j+offset < len(s.fields) {
				cell = s.fields[j+offset]
			}
			if cell != "0" {
				n.Entry(starts[row], row, column, cell, mark)
			}
		}
		f.Reached(s.at)
	}
	t.noteScan(s)
	n.FoldMatrix()
}

// find is the offset of a cell's first occurrence.
func (t *Table) find(cell string) int {
	for s := t.body(); s.next(); {
		if slices.Contains(s.fields, cell) {
			return s.at
		}
	}
	return draft.Nowhere
}

// nameNodes makes the nodes, in the order of the rows, and returns the node of each column.
func (t *Table) nameNodes(n *draft.Network, rowLabels []string) []int32 {
	m := t.matrix
	columnLabels := make([]string, m.size)
	copy(columnLabels, t.names[min(len(t.names), toInt(m.rowLabels)):])
	switch {
	case m.rowLabels:
		n.Number(draft.Nowhere, m.size, rowLabels)
	case m.columnLabels:
		n.Number(draft.Nowhere, m.size, columnLabels)
	default:
		n.Number(draft.Nowhere, m.size, nil)
	}
	columns, byPlace := make([]int32, m.size), make([]int32, m.size)
	for j, label := range columnLabels {
		columns[j], byPlace[j] = n.IDs.Find(label), int32(j)
	}
	if !m.rowLabels || !m.columnLabels || n.Unnamed {
		return byPlace
	}
	if _, distinct := draft.Index(columnLabels); distinct && !slices.Contains(columns, -1) {
		return columns
	}
	for j, label := range columnLabels {
		if columns[j] >= 0 && columns[j] != byPlace[j] {
			t.File.Fail(t.headerAt, "The column %s is not in the place of the row with that label, and some labels differ. Give rows and columns the same labels.", text.Quote(label))
		}
	}
	t.File.Note("matrix-labels", t.headerAt, "The columns (%s) are labelled unlike the rows. They are taken to be the same nodes in the same order.", text.Quote(strings.Join(columnLabels, ", ")))
	return byPlace
}
