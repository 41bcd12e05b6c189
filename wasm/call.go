//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
	"strings"
	"syscall/js"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/wasm/jsvalue"
)

// call is one request from the binding.
type call struct {
	request js.Value
	host    js.Value
}

// edgeColumns is a graph's structure as JavaScript holds it.
type edgeColumns struct {
	NodeCount int       `js:"nodeCount"`
	Directed  bool      `js:"directed"`
	Source    []int32   `js:"source"`
	Target    []int32   `js:"target"`
	Weight    []float64 `js:"weight"`
}

// held is the last graph and positions that the binding sent. It sends them again only when they change.
var held struct {
	graph     *graph.Graph
	session   *solver.Session
	position  []float64
	joinedIDs *string // nil until a call that may embed has brought them
}

// Above this many nodes and edges, the old graph is freed before the new one arrives, so that they share memory.
const worthCollecting = 100_000

// gcPercent collects the earlier the larger the graph is. Wasm memory never shrinks, and arrays of numbers cost nothing to
// mark. Beside a small graph, collecting would cost more time than the memory is worth.
func gcPercent(size int) int {
	switch {
	case size > 10*worthCollecting:
		return 10
	case size > worthCollecting:
		return 60
	}
	return 300
}

func (c *call) run() (any, error) {
	if err := c.receive(); err != nil {
		return nil, err
	}
	return operations[c.request.Get("operation").String()](c)
}

func (c *call) receive() error {
	if sent := c.request.Get("graph"); sent.Truthy() {
		large := held.graph != nil && held.graph.NodeCount+len(held.graph.Source) > worthCollecting
		held.graph, held.session, held.joinedIDs = nil, nil, nil
		if large {
			runtime.GC()
		}
		var columns edgeColumns
		if err := jsvalue.Decode(sent, &columns); err != nil {
			return err
		}
		held.graph = &graph.Graph{NodeCount: columns.NodeCount, Directed: columns.Directed,
			Source: columns.Source, Target: columns.Target, Weight: columns.Weight}
		debug.SetGCPercent(gcPercent(columns.NodeCount + len(columns.Source)))
		held.session = solver.NewSession(held.graph)
	}
	if sent := c.request.Get("joinedIds"); !sent.IsUndefined() {
		receiveIDs(sent.String())
	}
	return jsvalue.Decode(c.request.Get("position"), &held.position)
}

// receiveIDs gives the held graph its ids, and forgets an embedding that was made with others.
func receiveIDs(joined string) {
	if held.joinedIDs != nil {
		if *held.joinedIDs == joined {
			return
		}
		held.session = solver.NewSession(held.graph)
	}
	held.joinedIDs, held.graph.IDs = &joined, nil
	if ids := strings.Split(joined, "\x00"); len(ids) == held.graph.NodeCount {
		held.graph.IDs = ids
	}
}

// graph is the request's graph, without attributes, often without ids, and not yet checked. It must not be changed.
func (c *call) graph() *graph.Graph { return held.graph }

// options decodes what the user passed as options.
func (c *call) options(into any) error { return jsvalue.Decode(c.request.Get("options"), into) }

// data decodes the other arguments, which the binding has shaped.
func (c *call) data(into any) error { return jsvalue.Decode(c.request.Get("data"), into) }

// progress is a progress.Func. It never stops the work: the binding cancels by ending the worker.
func (c *call) progress(stage string, fraction float64) error {
	// Wasm has one thread and no preemption, so a collection that has begun cannot end unless the work gives way.
	runtime.Gosched()
	if c.host.Call("progressIsDue").Bool() {
		c.host.Call("progress", stage, fraction)
	}
	return nil
}

// tell sends news to the calling thread, and goes on while that is busy with it.
func (c *call) tell(news any) { c.host.Call("tell", jsvalue.Encode(news)) }

// ask sends a question to the calling thread and waits for the answer.
func (c *call) ask(question, answer any) error {
	answered := make(chan js.Value, 1)
	callback := js.FuncOf(func(_ js.Value, args []js.Value) any {
		answered <- args[0]
		return nil
	})
	defer callback.Release()
	c.host.Call("ask", jsvalue.Encode(question), callback)
	return jsvalue.Decode(<-answered, answer)
}
