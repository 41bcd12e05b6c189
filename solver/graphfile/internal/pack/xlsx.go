package pack

import (
	"path"
	"strconv"
	"strings"

	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
	"github.com/stratacut/stratacut/solver/graphfile/internal/xmlscan"
)

// Sheet is a sheet of a workbook.
type Sheet struct {
	Name   string
	Hidden bool
	// CSV writes the sheet with one line per row, dates as ISO 8601 has them, and numbers with that decimal mark.
	CSV func(decimal string) string
}

// look is how a style shows a number.
type look struct {
	date, clock bool
	digits      int // of a format such as 000, which pads with zeros
}

type workbook struct {
	*archive
	shared []string
	looks  []look
	epoch  float64 // the serial number of 1970-01-01
}

const (
	epoch1900 = 25569
	epoch1904 = 24107
	maxRows   = 1 << 20
	maxCols   = 1 << 14
)

// Sheets opens an .xlsx workbook.
func Sheets(f *draft.File, data string, budget *Budget) (sheets []Sheet) {
	w := &workbook{archive: openZip(f, data, budget), epoch: epoch1900}
	if _, ok := w.entries["xl/workbook.xml"]; !ok {
		f.Fail(draft.Nowhere, "This zip archive is not an .xlsx workbook. Unpack it and give the files inside, or save it as .xlsx or CSV.")
	}
	parts := map[string]string{}
	w.walk("xl/_rels/workbook.xml.rels", func(x *xmlscan.Scanner) {
		target, absolute := strings.CutPrefix(x.Get("Target"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		parts[x.Get("Id")], parts[path.Base(x.Get("Type"))] = target, target
	})
	w.walk(parts["sharedStrings"], func(x *xmlscan.Scanner) {
		if x.Name == "si" {
			w.shared = append(w.shared, richText(x))
		}
	})
	w.readStyles(parts["styles"])
	w.walk("xl/workbook.xml", func(x *xmlscan.Scanner) {
		if x.Name == "workbookPr" && text.Among("1 true", x.Get("date1904")) {
			w.epoch = epoch1904
		} else if x.Name == "sheet" {
			part := parts[x.Get("id")]
			sheets = append(sheets, Sheet{x.Get("name"), strings.Contains(strings.ToLower(x.Get("state")), "hidden"), func(decimal string) string { return w.csv(part, decimal) }})
			f.CheckCells(draft.Nowhere, 0, len(sheets))
		}
	})
	return sheets
}

// walk visits each element of a part, if the workbook has it.
func (w *workbook) walk(part string, visit func(*xmlscan.Scanner)) {
	plain, found := w.read(part)
	if !found {
		return
	}
	encoding, plain := text.Marked(plain)
	if decoded, ok := text.Decode(plain, encoding); ok {
		plain = decoded
	}
	x := xmlscan.Root(&draft.File{Source: draft.Source{Name: w.file.Name + "/" + part}, Text: strings.ToValidUTF8(plain, "\ufffd")})
	for x.Descendant(1) {
		visit(x)
	}
}

// richText is the text of a string's runs, without their phonetic guides.
func richText(x *xmlscan.Scanner) string {
	var out strings.Builder
	for depth := x.Depth(); x.Descendant(depth); {
		if x.Name == "rPh" {
			x.Text()
		} else if x.Name == "t" {
			out.WriteString(x.Text())
		}
	}
	pieces := strings.Split(out.String(), "_x") // _x000D_ stands for a character that XML lacks
	for i, piece := range pieces[1:] {
		pieces[i+1] = "_x" + piece
		if code, err := strconv.ParseUint(text.Head(piece, 4), 16, 16); err == nil && len(piece) > 4 && piece[4] == '_' {
			pieces[i+1] = string(rune(code)) + piece[5:]
		}
	}
	return text.Trim(strings.Join(pieces, ""))
}

func (w *workbook) readStyles(part string) {
	custom := map[int]look{}
	w.walk(part, func(x *xmlscan.Scanner) {
		if id, _ := text.Whole(x.Get("numFmtId")); x.Name == "numFmt" && w.looks == nil {
			custom[id] = lookOf(x.Get("formatCode"))
		}
		for depth, styles := x.Depth(), x.Name == "cellXfs"; styles && x.Child(depth); {
			id, _ := text.Whole(x.Get("numFmtId"))
			l, ok := custom[id]
			if !ok { // the built-in formats of ECMA-376
				l.date = id >= 14 && id <= 17 || id == 22 || id >= 27 && id <= 31 || id == 36 || id >= 50 && id <= 58
				l.clock = id >= 18 && id <= 21 || id == 45 || id == 47
			}
			w.looks = append(w.looks, l)
		}
	})
}

func lookOf(code string) (l look) {
	if strings.Trim(code, "0") == "" {
		return look{digits: min(len(code), 20)}
	}
	for i := 0; i < len(code); i++ {
		switch c := code[i]; c {
		case '\\', '_', '*':
			i++
		case '"':
			i += 1 + strings.IndexByte(code[i+1:], '"')
		case '[':
			i += 1 + strings.IndexByte(code[i+1:], ']')
		default:
			l.date, l.clock = l.date || c|0x20 == 'd' || c|0x20 == 'y', l.clock || c|0x20 == 'h'
		}
	}
	return l
}

// show is a numeric cell as text.
func (w *workbook) show(value float64, style int, decimal string) string {
	var l look
	if style < len(w.looks) {
		l = w.looks[style]
	}
	if (l.date || l.clock) && value >= 0 && value < 2_900_000 {
		days := value - w.epoch
		if w.epoch == epoch1900 && value < 61 { // Excel counts a 29 February in 1900
			days++
		}
		date, clock := text.ISO(days)
		switch {
		case !l.date && value < 1:
			return clock
		case clock == "00:00:00":
			return date
		}
		return date + "T" + clock
	}
	plain := string(text.AppendNumber(nil, value))
	if _, whole := text.Whole(plain); whole && len(plain) < l.digits {
		return strings.Repeat("0", l.digits-len(plain)) + plain
	}
	if decimal == "," {
		return strings.Replace(plain, ".", ",", 1)
	}
	return plain
}

// value reads the current <c>.
func (w *workbook) value(x *xmlscan.Scanner, decimal string) (value string) {
	kind := x.Get("t")
	style, _ := text.Whole(x.Get("s"))
	for depth := x.Depth(); x.Child(depth); {
		if x.Name == "is" {
			value, kind = richText(x), "str"
		} else if x.Name == "v" {
			value = text.Trim(x.Text())
		}
	}
	number, isNumber := text.Plain(value)
	switch index, isIndex := text.Whole(value); {
	case value == "":
	case kind == "s" && (!isIndex || index >= len(w.shared)):
		w.damaged()
	case kind == "s":
		return w.shared[index]
	case kind == "b":
		return strconv.FormatBool(value != "0")
	case isNumber && draft.Finite(number) && (kind == "" || kind == "n"):
		return w.show(number, style, decimal)
	}
	return value
}

type cell struct {
	row, column int32 // from 1
	value       string
}

func (w *workbook) cells(part, decimal string) (cells []cell) {
	row, column := 0, 0
	w.walk(part, func(x *xmlscan.Scanner) {
		if x.Name != "row" && x.Name != "c" {
			return
		}
		place := x.Get("r")
		if x.Name == "row" {
			stated, _ := text.Whole(place)
			row, column = max(row+1, stated), 0
			return
		}
		stated := 0
		for i := 0; i < min(len(place), 4) && place[i]-'A' < 26; i++ {
			stated = stated*26 + int(place[i]-'A') + 1
		}
		if column = max(column+1, stated); row < 1 || row > maxRows || column > maxCols {
			w.damaged()
		}
		if value := w.value(x, decimal); value != "" {
			cells = append(cells, cell{int32(row), int32(column), value})
		}
	})
	return cells
}

// csv leaves out the empty columns to the left of a sheet's cells, and keeps the empty rows so that numbers match.
func (w *workbook) csv(part, decimal string) string {
	cells := w.cells(part, decimal)
	left, size, before := int32(maxCols), 0, cell{}
	for _, c := range cells {
		if c.row != before.row {
			before.column = 0
		}
		left, size, before = min(left, c.column), size+len(c.value)+2+int(c.row-before.row+c.column-before.column), c
	}
	w.budget.Spend(w.file, size)
	var out strings.Builder
	out.Grow(size)
	row, column := int32(1), left
	for _, c := range cells {
		for ; row < c.row; row, column = row+1, left {
			out.WriteByte('\n')
		}
		for ; column < c.column; column++ {
			out.WriteByte(',')
		}
		out.WriteString(`"` + strings.ReplaceAll(c.value, `"`, `""`) + `"`)
	}
	return out.String()
}
