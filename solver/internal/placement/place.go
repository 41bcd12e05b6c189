package placement

import (
	"math"
	"slices"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/objective"
	"github.com/stratacut/stratacut/solver/progress"
)

// Placed is the nodes in order, ready for an objective.
type Placed struct {
	Axis     *axis.Axis
	Graph    *graph.Graph // the counted edges, without those of nodes that have no position
	Compiler *objective.Compiler
	// Serial changes whenever the axis or the edges do.
	Serial  int
	Notices []fault.Notice
}

// Place orders the nodes, on a line if the period is 0. It knows the last positions by their slice, not their values.
func (n *Network) Place(position []float64, period float64, drop bool, report progress.Func) (*Placed, error) {
	sameSlice := len(position) == len(n.position) && (len(position) == 0 || &position[0] == &n.position[0])
	if n.axis == nil || !sameSlice || period != n.axis.Period {
		n.axis, n.compiler = nil, nil
		if err := n.checkFinite(position); err != nil {
			return nil, err
		}
		report.Report("ordering nodes", 0)
		n.position, n.axis = position, axis.New(position, period)
	}
	a := n.axis
	dropped := len(position) - a.Nodes()
	if dropped > 0 && !drop {
		return nil, n.missingError(a.Group, func(int) bool { return true })
	}
	if n.compiler == nil {
		n.placed = n.edges.Graph
		if dropped > 0 {
			n.placed = n.placed.Among(a.Group)
		}
		n.compiler = objective.NewCompiler(n.placed, a)
		n.placings++
	}
	placed := &Placed{Axis: a, Graph: n.placed, Compiler: n.compiler, Serial: n.placings}
	if dropped > 0 {
		placed.Notices = append(placed.Notices,
			fault.Noticef("nodes-dropped", "Dropped %s without a position, and %s with them.",
				fault.Count(dropped, "node"), fault.Count(len(n.Graph.Source)-len(n.placed.Source), "edge")))
	}
	if a.Snapped > 0 {
		placed.Notices = append(placed.Notices, fault.Noticef("positions-tied",
			"Modulo the period, the position of %s differed from another only by rounding, and was tied with it.",
			fault.Count(a.Snapped, "node")))
	}
	return placed, nil
}

// AxisAmong orders the nodes that are in a layer, each of which needs a position.
func (n *Network) AxisAmong(layerOf []int32, position []float64, period float64) (*axis.Axis, error) {
	position = slices.Clone(position)
	for node, label := range layerOf {
		if label < 0 {
			position[node] = math.NaN()
		}
	}
	if err := n.checkFinite(position); err != nil {
		return nil, err
	}
	a := axis.New(position, period)
	return a, n.missingError(a.Group, func(node int) bool { return layerOf[node] >= 0 })
}

func (n *Network) checkFinite(position []float64) error {
	for node, x := range position {
		if math.Abs(x) > math.MaxFloat64 {
			return fault.New(fault.Input,
				"The position of node %s is infinite. Positions must be finite, or NaN where there is none.",
				fault.NodesMark).About(n.Graph.IDs, int32(node)).Because("infinite-position", "position").
				Plainly("The position of node %s is infinite.", fault.NodesMark)
		}
	}
	return nil
}

const maxNamedNodes = 10

// CheckLabels refuses the nodes that have no label for the option within, or tells that they are dropped.
func (n *Network) CheckLabels(label []float64, isLeftOut func(node int) bool, drop bool) ([]fault.Notice, error) {
	missing, named, more := n.nameNodes(func(node int) bool { return math.IsNaN(label[node]) && !isLeftOut(node) })
	if missing == 0 {
		return nil, nil
	}
	nodes := fault.Count(missing, "node")
	if drop {
		notice := fault.Noticef("ungrouped-dropped", "Dropped %s without a group, and their edges.", nodes)
		return []fault.Notice{notice}, nil
	}
	return nil, fault.New(fault.Input, `within has no label for %s: %s%s. Give each one, or set missing: "drop" to `+
		`leave them out.`, nodes, fault.NodesMark, more).About(n.Graph.IDs, named...).
		Because("missing-group", "within", "missing").
		Plainly("There is no group for %s: %s%s.", nodes, fault.NodesMark, more).Offer(dropMissing)
}

var dropMissing = fault.SolveWith("Leave these nodes out", fault.Change{"missing": "drop"})

// nameNodes counts the nodes that are missing something, and lists the first few.
func (n *Network) nameNodes(isMissing func(node int) bool) (missing int, named []int32, more string) {
	for node := range n.Graph.NodeCount {
		if isMissing(node) {
			if missing++; missing <= maxNamedNodes {
				named = append(named, int32(node))
			} else {
				more = " and more"
			}
		}
	}
	return missing, named, more
}

// missingError names the needed nodes that are in no group, and is nil if there are none.
func (n *Network) missingError(group []int32, needed func(node int) bool) error {
	missing, named, more := n.nameNodes(func(node int) bool { return group[node] < 0 && needed(node) })
	if missing == 0 {
		return nil
	}
	return fault.New(fault.Input, `The position is missing (NaN) for %s: %s%s. `+
		`Give each a position, or set missing: "drop" to leave them out.`,
		fault.Count(missing, "node"), fault.NodesMark, more).About(n.Graph.IDs, named...).
		Because("missing-position", "position", "missing").
		Plainly("There is no position for %s: %s%s.", fault.Count(missing, "node"), fault.NodesMark, more).
		Offer(dropMissing)
}
