package export

import (
	"slices"
	"strconv"
	"strings"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/graphfile/internal/draft"
	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
)

const xmlDeclaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// escaped is text for an element or an attribute. Line ends and tabs become references, which parsers leave alone.
func escaped(s string) string {
	if !strings.ContainsFunc(s, needsEscape) {
		return s
	}
	var out strings.Builder
	for _, r := range s {
		switch {
		case !needsEscape(r):
			out.WriteRune(r)
		case r == '&':
			out.WriteString("&amp;")
		case r == '<':
			out.WriteString("&lt;")
		case r == '>':
			out.WriteString("&gt;")
		case r == '"':
			out.WriteString("&quot;")
		case r == '\t' || r == '\n' || r == '\r':
			out.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			draft.Stop(fault.Input, "The text %s has a control character that XML cannot hold. Remove it, or write csv or json.", text.Quote(s))
		}
	}
	return out.String()
}

func needsEscape(r rune) bool {
	return r < ' ' || r == '&' || r == '<' || r == '>' || r == '"' || r == 0xfffe || r == 0xffff
}

// escapedIDs also checks that the ids differ, since the edges name nodes by them.
func escapedIDs(g *graph.Graph) []string {
	var ids draft.IDs
	for node := range g.NodeCount {
		if int(ids.Add(escaped(g.ID(node)))) != node {
			draft.Stop(fault.Input, "Two nodes have the id %s. Rename one.", text.Quote(g.ID(node)))
		}
	}
	return ids.Names
}

func edgeType(g *graph.Graph) string {
	if g.Directed {
		return "directed"
	}
	return "undirected"
}

// xmlType is the type of a column, given the format's word for whole numbers.
func xmlType(column int, a graph.Attribute, whole string) string {
	switch {
	case column == layerColumn:
		return whole
	case a.Numbers != nil:
		return "double"
	}
	return "string"
}

func (w *writer) xmlValue(a graph.Attribute, node int, infinity string) {
	if a.Numbers != nil {
		w.number(a.Numbers[node], infinity)
	} else {
		w.put(escaped(a.Texts[node]))
	}
}

func (w *writer) graphML(g *graph.Graph, r *Result) {
	all, ids := columns(g, r), escapedIDs(g)
	w.put(xmlDeclaration, `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	for i, a := range all {
		w.put(`  <key id="d`, strconv.Itoa(i), `" for="node" attr.name="`, escaped(a.Name), `" attr.type="`, xmlType(i, a, "int"), "\"/>\n")
	}
	if g.Weight != nil {
		w.put(`  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>`, "\n")
	}
	w.put(`  <graph edgedefault="`, edgeType(g), "\">\n")
	for node, id := range ids {
		w.put(`    <node id="`, id, `">`)
		for i, a := range all {
			if has(a, node) {
				w.put(`<data key="d`, strconv.Itoa(i), `">`)
				w.xmlValue(a, node, "Infinity")
				w.put("</data>")
			}
		}
		w.put("</node>\n")
	}
	for e, source := range g.Source {
		if w.put(`    <edge source="`, ids[source], `" target="`, ids[g.Target[e]]); g.Weight == nil {
			w.put("\"/>\n")
			continue
		}
		w.put(`"><data key="weight">`)
		w.number(g.Weight[e], "Infinity")
		w.put("</data></edge>\n")
	}
	w.put("  </graph>\n</graphml>\n")
}

// gexf writes version 1.2, the latest that networkx opens.
func (w *writer) gexf(g *graph.Graph, r *Result) {
	all, ids := columns(g, r), escapedIDs(g)
	label := slices.IndexFunc(all, func(a graph.Attribute) bool { return a.Name == "label" && a.Numbers == nil })
	w.put(xmlDeclaration, `<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">`, "\n")
	w.put(`  <graph mode="static" defaultedgetype="`, edgeType(g), "\">\n", `    <attributes class="node">`, "\n")
	for i, a := range all {
		if i != label {
			w.put(`      <attribute id="d`, strconv.Itoa(i), `" title="`, escaped(a.Name), `" type="`, xmlType(i, a, "integer"), "\"/>\n")
		}
	}
	w.put("    </attributes>\n    <nodes>\n")
	for node, id := range ids {
		if w.put(`      <node id="`, id); label >= 0 && has(all[label], node) {
			w.put(`" label="`, escaped(all[label].Texts[node]))
		}
		w.put(`"><attvalues>`)
		for i, a := range all {
			if i != label && has(a, node) {
				w.put(`<attvalue for="d`, strconv.Itoa(i), `" value="`)
				w.xmlValue(a, node, "INF")
				w.put(`"/>`)
			}
		}
		w.put("</attvalues></node>\n")
	}
	w.put("    </nodes>\n    <edges>\n")
	for e, source := range g.Source {
		if w.put(`      <edge id="`, strconv.Itoa(e), `" source="`, ids[source], `" target="`, ids[g.Target[e]]); g.Weight != nil {
			w.put(`" weight="`)
			w.number(g.Weight[e], "INF")
		}
		w.put("\"/>\n")
	}
	w.put("    </edges>\n  </graph>\n</gexf>\n")
}
