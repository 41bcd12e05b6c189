package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

const (
	sampleRows     = 2000
	maxTitleRows   = 20
	previewRows    = 8
	previewColumns = 50
)

// Table is delimited text whose first rows have been looked at.
type Table struct {
	File *draft.File
	// Layout is draft.Edges, draft.Nodes or draft.Matrix. While it is empty, the other files may decide.
	Layout string
	// Score says how much an undecided table looks like a network, and not like a node table.
	Score float64
	// guessed is true where the layout was chosen from several that fit.
	guessed bool

	scan     scanner
	preamble []row // the comments above the first row, each as one field without its sign
	rows     []row // the sample, below the header
	names    []string
	header   bool
	headerAt int
	width    int
	first    int // the first column that holds anything but row numbers
	matrix   *shape
}

// Open guesses how a table is written.
func Open(f *draft.File) *Table {
	t := &Table{File: f, scan: scanner{file: f}, Layout: f.Options.Format}
	f.Table = &draft.Table{Decimal: "."}
	if f.Options.Decimal != "" {
		f.Table.Decimal = f.Options.Decimal
	}
	t.readPreamble()
	t.rows = t.scan.sample(sampleRows)
	if len(t.rows) == 0 {
		f.Fail(draft.Nowhere, "The file has no rows of data. Export it again, or choose another file.")
	}
	isResult := isResultHeader(t.rows[0].fields)
	if isResult {
		t.Layout = cmp.Or(t.Layout, draft.Nodes)
	} else if f.Options.Skip == nil {
		t.skipTitles()
	}
	for _, r := range t.rows {
		t.width = max(t.width, len(trimEnd(r.fields)))
	}
	t.matrix = t.findMatrix()
	if t.matrix != nil && (t.matrix.certain || t.Layout == draft.Matrix) {
		t.Layout = draft.Matrix
		t.setHeader(t.matrix.columnLabels)
		return t
	}
	t.findHeader()
	t.guessLayout()
	return t
}

// readPreamble passes over the skipped lines and the comments at the top, and settles the separator.
func (t *Table) readPreamble() {
	f, s := t.File, &t.scan
	if skip := f.Options.Skip; skip != nil {
		for i := 0; i < *skip && s.pos < len(f.Text); i++ {
			s.pos = text.NextLine(f.Text, s.pos)
		}
		f.Table.Skip = *skip
	}
	separator := f.Options.Separator
	s.tags = hasTags(f.Text[s.pos:])
	for ; s.pos < len(f.Text); s.pos = text.NextLine(f.Text, s.pos) {
		line := f.Text[s.pos:text.LineEnd(f.Text, s.pos)]
		rest, marked, loose := cutMark(line)
		if stated, ok := strings.CutPrefix(strings.Trim(line, `"`), "sep="); ok && len(stated) == 1 {
			if separator == "" {
				separator = stated
			}
		} else if marked && (loose || !s.tags && strings.IndexByte(",;", rest[0]) < 0) {
			t.preamble = append(t.preamble[max(0, len(t.preamble)-200):], row{s.pos, []string{text.Trim(rest)}})
		} else if text.Trim(line) != "" {
			break
		}
	}
	switch {
	case f.IsSheet():
		s.separator = ','
		return
	case separator == "":
		s.separator = guessSeparator(*s)
	default:
		s.separator = separator[0]
	}
	f.Table.Separator = string(rune(s.separator))
}

// name is a column's name, or a plain one where it has none.
func (t *Table) name(column int) string {
	if column < len(t.names) && t.names[column] != "" {
		return t.names[column]
	}
	return "column " + strconv.Itoa(column+1)
}

func (t *Table) allNames() (names []string) {
	for column := range t.width {
		names = append(names, t.name(column))
	}
	return names
}

func (t *Table) report() {
	r := t.File.Table
	r.Header, r.Columns, r.Rows = t.header, t.allNames()[:min(t.width, previewColumns)], nil
	for _, sample := range t.rows[:min(len(t.rows), previewRows)] {
		cells := make([]string, len(r.Columns))
		for column := range cells {
			cells[column] = strings.ToValidUTF8(text.Head(sample.cell(column), 200), "")
		}
		r.Rows = append(r.Rows, cells)
	}
}

// pick is the column that an option names, or -1 for none.
func (t *Table) pick(option string, choice *draft.Column) int {
	if choice.None {
		return -1
	}
	column := t.locate(choice)
	if column < 0 {
		t.File.Refuse(fault.Option, draft.Nowhere, "%s names no column of this file. Give an index from 0 to %d, or one of %s.", option, t.width-1, text.List(t.allNames()))
	}
	return column
}

func (t *Table) locate(choice *draft.Column) int {
	if choice.Name != "" {
		return slices.IndexFunc(t.allNames(), func(name string) bool { return draft.SameName(name, choice.Name) })
	}
	if choice.None || choice.Index >= t.width {
		return -1
	}
	return choice.Index
}

// body is a scanner at the first row of data.
func (t *Table) body() *scanner {
	if len(t.rows) == 0 {
		t.File.Fail(t.headerAt, "The file has a header and no rows below it. Export it again, or set header: false if this is data.")
	}
	s := t.scan
	s.pos = t.rows[0].at
	return &s
}

// checkWidth stops at a row with more values than the table has columns.
func (t *Table) checkWidth(s *scanner, width int) {
	if fields := trimEnd(s.fields); len(fields) > width {
		t.File.Fail(s.at, "The row has %d fields where the table has %d; the last is %s. Put a name that holds the separator in quotes, or set the option separator.",
			len(fields), width, text.Quote(fields[len(fields)-1]))
	}
}

// passesTotal reports, with a notice, whether a row of that name is a spreadsheet's total at the end.
func (t *Table) passesTotal(at int, name string) bool {
	f := t.File
	if !text.Among("total totals sum", strings.ToLower(name)) || strings.TrimLeft(f.Text[text.LineEnd(f.Text, at):], "\r\n\t ,;") != "" {
		return false
	}
	f.Note("total-row", at, "The last row, %s, is not read.", text.Quote(name))
	return true
}

// noteScan reports what the scanner passed over or changed.
func (t *Table) noteScan(s *scanner) {
	if s.comments > 0 && !t.isMercator() {
		t.File.Note("comments", s.firstComment, "%s among the rows, from here on, not read. Put a name that starts with # or %% in quotes.", text.Count(s.comments, "comment line"))
	}
	if s.unguarded {
		t.File.Note("apostrophes", draft.Nowhere, "The apostrophe that keeps a spreadsheet from running a cell as a formula is not read as part of the cell.")
	}
}
