package graphfile_test

import "testing"

func TestNodeTables(t *testing.T) { checkAll(t, joins) }

const path, pathEdges = "source,target\na,b\nb,c\n", "a-b b-c"

var joins = []reading{
	{name: "by id", text: path, with: "Id,score,team\nc,3,x\na,1,y\nb,NA,\n", edges: pathEdges, nodes: `a{score=1,team="y"} b c{score=3,team="x"}`, notices: "missing-values"},
	{name: "no headers", text: "a b\nb c\na c\n", with: "a 0.5\nb 1.5\nc 2.5\n", edges: "a-b b-c a-c",
		nodes: "a{column 2=0.5} b{column 2=1.5} c{column 2=2.5}", notices: "layout layout id-column"},
	{name: "ids in another column", text: path, with: "score,who\n1,a\n2,b\n3,c\n", edges: pathEdges, nodes: "a{score=1} b{score=2} c{score=3}", notices: "layout id-column"},
	{name: "ids on one side only", text: path, with: "id,x\na,1\nb,2\nz,3\n", edges: pathEdges, nodes: "a{x=1} b{x=2} c z{x=3}", notices: "only-in-node-table only-in-edges"},
	{name: "007 is not 7", text: "source,target\n7,8\n", with: "id,x\n007,1\n8,2\n", edges: "7-8", nodes: "7 8{x=2} 007{x=1}", notices: "only-in-node-table only-in-edges"},
	{name: "ids saved as floats", text: "source,target\n7,8\n", with: "id,x\n7.0,1\n8.0,2\n", edges: "7-8", nodes: "7{x=1} 8{x=2}", notices: "joined-by"},
	{name: "no id in common", text: path, with: "id,x\np,1\nq,2\n", fails: `^b: None of its ids`},
	{name: "an id with two rows", text: path, with: "id,x\na,1\nb,2\nc,3\na,4\n", fails: `^b, line 5: The id "a" has other values on line 2`},
	{name: "a row twice", text: path, with: "id,x\na,1\nb,2\nc,3\na,1\n", edges: pathEdges, nodes: "a{x=1} b{x=2} c{x=3}", notices: "duplicate-nodes"},
	{name: "a total", text: path, with: "id,x\na,1\nb,2\nc,3\nTotal,6\n", edges: pathEdges, nodes: "a{x=1} b{x=2} c{x=3}", notices: "total-row"},
	{name: "a list of values", text: "source target\n2 0\n0 1\n", with: "0.5\n1.5\n2.5\n", edges: "2-0 0-1",
		nodes: "0{column 1=0.5} 1{column 1=1.5} 2{column 1=2.5}", notices: "joined-by-order"},
	{name: "too few values", text: path, with: "0.5\n1.5\n", fails: `^b: It has 2 rows without ids, and a has 3 nodes`},
	{name: "Mercator", text: "a b\nb c\n", edges: pathEdges, notices: "layout mercator",
		with:  "# Embedding\n#\n#  Vertex  Inf.Kappa  Inf.Theta  Inf.Hyp.Rad.\n  a  1  0.5  9\n  b  2  1.5  8\n  c  3  2.5  7\n# Parameters\n# beta: 2\n",
		nodes: "a{kappa=1,theta=0.5,radius=9} b{kappa=2,theta=1.5,radius=8} c{kappa=3,theta=2.5,radius=7}"},
	{name: "by label", text: `graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] edge [ source 0 target 1 ] ]`, with: "name,x\nb,2\na,1\n",
		edges: "0-1", nodes: `0{label="a",x=1} 1{label="b",x=2}`, notices: "joined-by"},
	{name: "a school in UCINET", text: "DL\nN=3\nFORMAT=EDGELIST1\nDATA:\n  1  2  1.00\n  2  1  4.00\n",
		with:  "DL\nNR=3, NC=2\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nCOLUMN LABELS:\n\"Sex\"\n\"Grade\"\nDATA:\n 2 12\n 1 10\n 1 8\n",
		edges: "1>2:1 2>1:4", nodes: "1{Sex=2,Grade=12} 2{Sex=1,Grade=10} 3{Sex=1,Grade=8}", notices: "directed-list joined-by-order"},
	{name: "Pajek's partition", text: "*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2\n", with: "*Partition side\n*Vertices 2\n5\n6\n",
		edges: "a-b", nodes: "a{side=5} b{side=6}", notices: "joined-by-order"},

	{name: "decimal commas", text: "id;x\na;1,5\nb;−2\nc;1.234,5\n", nodes: "a{x=1.5} b{x=-2} c{x=1234.5}", notices: "decimal-comma no-edges"},
	{name: "a word among numbers", text: "id,x\na,1\nb,2\nc,three\n", nodes: `a{x="1"} b{x="2"} c{x="three"}`, notices: "text-column no-edges"},
	{name: "codes keep their zeros", text: "id,zip\na,02134\nb,10001\n", nodes: `a{zip="02134"} b{zip="10001"}`, notices: "text-column no-edges"},
	{name: "columns with one name", text: "id,x,x\na,1,2\n", nodes: "a{x=1,x 2=2}", notices: "duplicate-columns no-edges"},
	{name: "dates", text: "id,born\na,1970-01-03\nb,1970-01-01T12:00:00Z\nc,2 Feb 1970\nd,31/12/1969\n", nodes: "a{born=2} b{born=0.5} c{born=32} d{born=-1}", notices: "dates no-edges"},
	{name: "times", text: "id,wakes\na,06:30\nb,1:15 PM\n", nodes: "a{wakes=6.5} b{wakes=13.25}", notices: "times no-edges"},
	{name: "a date either way round", text: "id,born\na,01/02/1970\n", fails: `^a, line 2: .*"01/02/1970".*dateOrder`},
	{name: "the option dateOrder", text: "id,born\na,01/02/1970\n", options: fileOptions{DateOrder: "month-first"}, nodes: "a{born=1}", notices: "dates no-edges"},
}
