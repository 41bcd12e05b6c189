package graphfile

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/formats"
	"github.com/stratacut/stratacut/solver/graphfile/internal/pack"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
	"github.com/stratacut/stratacut/solver/graphfile/internal/xmlscan"
)

// start names a file and settles its options.
func (r *reader) start(name string) *draft.File {
	r.given++
	return r.startPart(cmp.Or(name, "file "+strconv.Itoa(r.given)), r.options.FileOptions)
}

func (r *reader) startPart(name string, base FileOptions) *draft.File {
	name = draft.Unused(&r.names, name)
	options := r.options.Files[name].Over(base)
	draft.Check(options)
	return &draft.File{
		Source:  Source{Name: name, Format: cmp.Or(options.Format, draft.Edges), Role: draft.Edges},
		Options: options, Directed: r.options.Directed, Progress: r.options.Progress,
	}
}

// open adds a file, or each of its sheets, as text.
func (r *reader) open(file File) {
	f := r.start(file.Name)
	if f.Options.Ignore {
		return
	}
	data := r.unpack(f, file.Content)
	if !pack.IsZip(data) {
		r.files = append(r.files, f)
		r.decode(f, data)
		return
	}
	before := len(r.files)
	for _, sheet := range pack.Sheets(f, data, &r.budget) {
		part := r.startPart(f.Name+"/"+sheet.Name, f.Options)
		_, asked := r.options.Files[part.Name]
		if part.Container = "xlsx"; part.Options.Ignore {
			continue
		}
		if sheet.Hidden && !asked {
			r.note("unused-sheet", "%s: The sheet is hidden and is not read. To read it, name it under the option files.", part.Name)
		} else if part.Text = sheet.CSV(part.Options.Decimal); part.Text != "" {
			r.files = append(r.files, part)
		}
	}
	if len(r.files) == before {
		f.Fail(draft.Nowhere, "The workbook has no sheet with data to read. Choose another file.")
	}
}

func (r *reader) unpack(f *draft.File, data string) string {
	if !pack.IsGzip(data) {
		r.budget.Spend(f, len(data))
	}
	for twice := range 2 { // a server may pack a .gz file again
		if pack.IsGzip(data) {
			f.Progress.Report("unpacking", float64(twice)/2)
			data, f.Container = pack.Gunzip(f, data, &r.budget), "gzip"
		}
	}
	return data
}

// binaries are the marks of files that people often try, with what to do instead.
var binaries = [...]struct{ mark, kind, advice string }{
	{"\xd0\xcf\x11\xe0", "an old .xls or an encrypted workbook", "Save it as .xlsx without a password, or as CSV"},
	{"BZh91AY", "packed with bzip2", "Unpack it first"},
	{"\xfd7zXZ", "packed with xz", "Unpack it first"},
	{"\x28\xb5\x2f\xfd", "packed with Zstandard", "Unpack it first"},
	{"%PDF-", "a PDF", "Copy its table into a CSV file"},
	{"MATLAB 5", "a MATLAB file", "Save the matrix as CSV or Matrix Market"},
}

// decode sets a file's Text from its bytes.
func (r *reader) decode(f *draft.File, data string) {
	for _, binary := range binaries {
		if strings.HasPrefix(data, binary.mark) {
			f.Fail(draft.Nowhere, "The file is %s, which cannot be read. %s.", binary.kind, binary.advice)
		}
	}
	if strings.HasPrefix(data[min(257, len(data)):], "ustar") {
		f.Fail(draft.Nowhere, "The file is a tar archive. Unpack it and give the files inside.")
	}
	marked, data := text.Marked(data)
	f.Text, f.Encoding = data, cmp.Or(marked, text.Canonical(f.Options.Encoding))
	isUTF8 := text.UnitSize(f.Encoding) == 1 && utf8.ValidString(data)
	if f.Encoding == "" && !isUTF8 && !strings.HasPrefix(declaredEncoding(data), "utf") {
		f.Encoding = declaredEncoding(data)
	}
	if f.Encoding != "" && f.Encoding != text.UTF8 {
		r.convert(f)
	}
	if isBinary(f.Text) {
		f.Fail(draft.Nowhere, "The file is not text, gzip or .xlsx. Export the network as CSV, GraphML or another text format.")
	}
	if f.Encoding = cmp.Or(f.Encoding, text.UTF8); f.Encoding == text.UTF8 && !isUTF8 {
		mend(f, marked != "" || f.Options.Encoding != "")
	}
	f.Text = unfence(f.Text)
	if text.Trim(f.Text) == "" {
		f.Fail(draft.Nowhere, "The file is empty. Export it again, or choose another file.")
	}
}

func isBinary(t string) bool {
	controls, head := 0, text.Head(t, 1024)
	for i := range len(head) {
		if c := head[i]; c < '\t' || c > '\r' && c < 0x1a {
			controls++
		}
	}
	return controls > 4+len(head)/20
}

func declaredEncoding(data string) string {
	declaration, _, _ := strings.Cut(text.Head(data, 200), "?>")
	_, after, found := strings.Cut(declaration, "encoding")
	words := strings.FieldsFunc(after, func(r rune) bool { return strings.ContainsRune(`='" `, r) })
	if !strings.HasPrefix(declaration, "<?xml") || !found || len(words) == 0 {
		return ""
	}
	return text.Canonical(words[0])
}

func (r *reader) convert(f *draft.File) {
	data := f.Text
	decoded, known := text.Decode(data, f.Encoding)
	if !known && r.options.Decode != nil {
		decoded, known = r.options.Decode(data, f.Encoding)
	}
	if !known {
		f.Refuse(fault.Option, draft.Nowhere, `The encoding %s is unknown, or the file is not in it. Set encoding to another, such as "utf-8" or "windows-1252".`, text.Quote(f.Encoding))
	}
	r.budget.Spend(f, len(decoded)-len(data))
	if f.Text = decoded; len(data)%text.UnitSize(f.Encoding) != 0 {
		f.Fail(f.End(), "The file ends in the middle of a %s character, so it is cut short. Get the whole file.", f.Encoding)
	}
}

// mend reads text that is not UTF-8 as Windows-1252, unless it looks like another code page.
func mend(f *draft.File, stated bool) {
	damage := text.Survey(f.Text)
	switch {
	case damage.Mixed || stated:
		f.Note("encoding", damage.First, "The file is UTF-8 but for stray bytes, first on this line, which are read as Windows-1252.")
	case damage.Foreign:
		f.Fail(damage.First, `The text is neither UTF-8 nor Western European. Save it as UTF-8, or set the option encoding, as to "windows-1251", "shift_jis", "gbk" or "euc-kr".`)
	default:
		f.Encoding = text.Windows1252
		f.Note("encoding", damage.First, "The text is not UTF-8 and is read as Windows-1252. If letters look wrong, set the option encoding.")
		f.Text, _ = text.Decode(f.Text, text.Windows1252)
		return
	}
	f.Text = text.Mend(f.Text)
}

// unfence removes the Markdown fence around pasted text, and keeps its line numbers.
func unfence(t string) string {
	if !strings.HasPrefix(t, "```") {
		return t
	}
	body, closed := strings.CutSuffix(strings.TrimRight(t[text.LineEnd(t, 0):], " \r\n"), "```")
	if !closed {
		return t
	}
	return body
}

// detect is the format of a text, or "" for a table.
func detect(f *draft.File) string {
	head := strings.ToLower(strings.TrimLeft(text.Head(f.Text, 1024), " \t\r\n"))
	switch {
	case f.IsSheet():
	case strings.HasPrefix(head, "<?") || strings.HasPrefix(head, "<!") || startsWithRoot(head):
		root := xmlscan.Root(f)
		if name := strings.ToLower(root.Name); name == draft.GraphML || name == draft.GEXF {
			return name
		}
		f.Fail(root.At, "The file is XML or HTML with the root %s, and not GraphML or GEXF. If it is a web page, download the raw file; otherwise export one of those.", text.Quote(root.Name))
	case formats.IsMatrixMarket(f.Text):
		return draft.MatrixMarket
	case formats.IsJSON(f.Text):
		return draft.JSON
	case formats.IsDL(f.Text):
		return draft.DL
	case formats.IsPajek(f.Text):
		return draft.Pajek
	case formats.IsGML(f.Text):
		return draft.GML
	case strings.HasPrefix(head, "version https://git-lfs"):
		f.Fail(0, "The file is a Git LFS pointer and not the data. Download the file that it points to.")
	case strings.Contains(head[:text.LineEnd(head, 0)], "{") && (strings.HasPrefix(head, "digraph") || strings.HasPrefix(head, "graph ") || strings.HasPrefix(head, "strict ")):
		f.Fail(0, "The file is in Graphviz's DOT, which cannot be read. Convert it to GML with gv2gml.")
	}
	return ""
}

// startsWithRoot tells XML without a declaration from an edge list whose first name is in angle brackets.
func startsWithRoot(head string) bool {
	tag, _, _ := strings.Cut(head, ">")
	name, _, _ := strings.Cut(strings.Join(strings.Fields(tag), " "), " ")
	name = name[strings.LastIndexAny(name, "<:")+1:]
	return strings.HasPrefix(head, "<") && (text.Among("graphml gexf html", name) || strings.Contains(tag, "xmlns"))
}
