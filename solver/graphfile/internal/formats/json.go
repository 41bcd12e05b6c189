package formats

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/jsonscan"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

// IsJSON reports whether a text opens an object with a quoted name, or an array of objects or arrays.
func IsJSON(t string) bool {
	for line := range strings.Lines(text.Head(t, 1<<12)) { // a comment, so that the error can name it
		if !strings.HasPrefix(line, "//") {
			break
		}
		t = t[len(line):]
	}
	t = strings.TrimLeft(t, " \t\r\n")
	if t == "" || t[0] != '{' && t[0] != '[' {
		return false
	}
	rest := strings.TrimLeft(t[1:], " \t\r\n")
	return rest == "" || len(rest) < len(t)-1 || strings.IndexByte(`"'{}[]/`, rest[0]) >= 0
}

// record is a node or an edge, with the members of "data" (Cytoscape) or "attributes" (graphology) lifted into it.
type record struct {
	at      int
	members []member
}

type member struct {
	name  string
	value jsonscan.Value
}

func (r *record) load(v jsonscan.Value) {
	r.at, r.members = v.At, r.members[:0]
	var inner []jsonscan.Value
	for name, value := range v.All() {
		if value.IsObject() && text.Among("data attributes metadata position", name) {
			inner = append(inner, value)
		} else {
			r.members = append(r.members, member{name, value})
		}
	}
	for _, object := range inner {
		for name, value := range object.All() {
			r.members = append(r.members, member{name, value})
		}
	}
}

// take removes the member with the first of these names that the record has.
func (r *record) take(names ...string) jsonscan.Value {
	for _, name := range names {
		for i, m := range r.members {
			if strings.EqualFold(m.name, name) {
				r.members = append(r.members[:i], r.members[i+1:]...)
				return m.value
			}
		}
	}
	return jsonscan.Value{}
}

func (r *record) ends() (source, target jsonscan.Value) {
	return r.take("source", "from", "src"), r.take("target", "to", "dst")
}

type jsonReader struct {
	*draft.Network
	record
	mixed bool // the nodes and the edges are in one array
	named bool // the ids are names, so a number in a link is a place
}

// JSON reads the node-link shapes of d3, networkx, graphology, Cytoscape and the JSON Graph Format.
func JSON(f *draft.File, root jsonscan.Value) *draft.Network {
	r := jsonReader{Network: draft.New(f)}
	top := foldedMembers(root)
	stated := statedDirection(top)
	for _, wrapper := range []string{"graph", "elements", "data"} {
		if !top["nodes"].Exists() && !top["links"].Exists() && !top["edges"].Exists() && (top[wrapper].IsObject() || top[wrapper].IsArray()) {
			if inner := foldedMembers(top[wrapper]); top[wrapper].IsArray() || cmp.Or(inner["nodes"], inner["edges"], inner["links"]).Exists() {
				root, top = top[wrapper], inner
				stated = cmp.Or(statedDirection(top), stated)
			}
		}
	}
	nodes, edges := cmp.Or(top["nodes"], top["vertices"]), cmp.Or(top["links"], top["edges"])
	if r.mixed = root.IsArray(); r.mixed {
		nodes, edges = root, root
	}
	if !edges.IsArray() && (edges.Exists() || !nodes.Exists() || top["adjacency"].Exists()) {
		f.Fail(root.At, `The JSON has no array called "links" or "edges". Save the graph as node-link data: {"nodes": [{"id": ...}], "links": [{"source": ..., "target": ...}]}.`)
	}
	order := r.nodes(nodes)
	r.edges(edges, order, stated)
	r.NoteUndeclared()
	return r.Finish()
}

// foldedMembers are an object's members, by their names in lower case.
func foldedMembers(v jsonscan.Value) map[string]jsonscan.Value {
	members := v.Members()
	for name, member := range v.All() {
		if lower := strings.ToLower(name); lower != name && !members[lower].Exists() && len(members) < draft.MaxColumns {
			members[lower] = member
		}
	}
	return members
}

func statedDirection(top map[string]jsonscan.Value) draft.Direction {
	kind := top["options"].Get("type").Text()
	if kind == "mixed" { // graphology marks the undirected edges
		kind = "directed"
	}
	return direction(top["directed"].Text(), direction(kind, draft.Unstated))
}

// idOf is a value as an id, in which 1.0 is 1. An object is a node that d3-force has put in place of its id.
func idOf(v jsonscan.Value) string {
	if v.IsObject() {
		v = cmp.Or(v.Get("id"), v.Get("name"), v.Get("index"))
	}
	if v.IsArray() { // a tuple of Python's, however it is indented
		var items []string
		for _, item := range v.All() {
			items = append(items, item.Raw)
		}
		return "[" + strings.Join(items, ",") + "]"
	}
	if !v.IsString() && strings.ContainsAny(v.Raw, ".eE") {
		if number, ok := text.Plain(v.Raw); ok && draft.Finite(number) {
			return string(text.AppendNumber(nil, number))
		}
	}
	return v.Text()
}

func (r *jsonReader) isEdge(v jsonscan.Value) bool {
	r.load(v)
	source, target := r.ends()
	return v.IsArray() || source.Raw != "" && target.Raw != ""
}

// idName is the member that identifies the nodes: the first of the usual ones that all have. Names must also differ.
func (r *jsonReader) idName(nodes jsonscan.Value) string {
	for _, name := range []string{"key", "id", "name", "label"} {
		var ids []string
		for _, node := range nodes.All() {
			if r.mixed && r.isEdge(node) {
				continue
			}
			r.load(node)
			id := r.take(name)
			if name == "key" && node.Get("id").Exists() || !id.Exists() {
				ids = nil
				break
			}
			ids = append(ids, id.Text())
		}
		if _, distinct := draft.Index(ids); len(ids) > 0 && (distinct || name == "id" || name == "key") {
			return name
		}
	}
	return ""
}

// nodes reads the nodes and returns them in the order listed.
func (r *jsonReader) nodes(nodes jsonscan.Value) (order []int32) {
	idName := r.idName(nodes)
	for key, v := range nodes.All() {
		if r.mixed && r.isEdge(v) {
			continue
		}
		r.load(v)
		id := strconv.Itoa(len(order))
		switch {
		case nodes.IsObject():
			id = key
			r.take("id")
		case !v.IsObject():
			id, r.members = idOf(v), nil
		case idName != "":
			id = idOf(r.take(idName))
		default:
			r.Numbered, r.Unnamed = true, true
		}
		node := r.Declare(v.At, id)
		order = append(order, node)
		for _, m := range r.members {
			r.Set(r.Column(v.At, m.name, draft.KindOf(m.name, m.value.IsString())), node, m.value.Text())
		}
	}
	r.named = idName == "name" || idName == "label"
	return order
}

// link loads an edge, written as an object or as [source, target, weight or attributes].
func (r *jsonReader) link(v jsonscan.Value) (source, target jsonscan.Value) {
	r.load(v)
	if !v.IsArray() {
		source, target = r.ends()
	} else if items := r.members; len(items) == 2 || len(items) == 3 {
		source, target, r.members = items[0].value, items[1].value, items[2:]
		if len(items) == 3 {
			if items[2].name = "weight"; items[2].value.IsObject() {
				r.load(items[2].value)
			}
		}
	}
	if !source.Exists() || !target.Exists() {
		r.File.Fail(v.At, `The link %s needs a "source" and a "target". Add them, or export the graph again.`, text.Quote(v.Raw))
	}
	return source, target
}

// byIndex reports whether the links give places in the list of nodes, as early d3 and networkx do.
func (r *jsonReader) byIndex(edges jsonscan.Value, count int) bool {
	allKnown := true
	for _, v := range edges.All() {
		source, target := r.link(v)
		for _, end := range [...]jsonscan.Value{source, target} {
			id := idOf(end)
			index, ok := text.Whole(id)
			if !ok || index >= count || end.IsObject() {
				return false
			}
			allKnown = allKnown && r.IDs.Find(id) >= 0 && (end.IsString() || !r.named)
		}
	}
	return !allKnown
}

func (r *jsonReader) edges(edges jsonscan.Value, order []int32, stated draft.Direction) {
	byIndex := !r.mixed && r.byIndex(edges, len(order))
	if byIndex {
		r.File.Note("links-by-index", draft.Nowhere, "The ends of the links are read as places in the list of nodes, counted from 0.")
	}
	node := func(end jsonscan.Value) int32 {
		if byIndex {
			index, _ := text.Whole(idOf(end))
			return order[index]
		}
		if r.Unnamed && r.IDs.Find(idOf(end)) < 0 {
			r.File.Fail(end.At, `The link names %s, which is no place in the list of nodes, and not every node has an "id". Give each one.`, text.Quote(end.Text()))
		}
		return r.Node(end.At, idOf(end))
	}
	for _, v := range edges.All() {
		if r.mixed && !r.isEdge(v) {
			continue
		}
		source, target := r.link(v)
		r.Edge(v.At, node(source), node(target))
		own := direction(r.take("directed").Text(), stated)
		if r.take("undirected").Raw == "true" {
			own = draft.Undirected
		}
		r.Direction |= own
		for _, m := range r.members {
			if m.name != "id" && m.name != "key" && m.name != "index" {
				r.EdgeValue(m.value.At, len(r.Source)-1, m.name, m.value.Text())
			}
		}
	}
	if len(r.Source) == 0 {
		r.Direction = stated
	}
}
