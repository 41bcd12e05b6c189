package verdict

import (
	"math"
	"slices"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/placement"
	"github.com/stratacut/stratacut/solver/internal/tree"
	"github.com/stratacut/stratacut/solver/progress"
)

// Question is a result that awaits its verdict.
type Question struct {
	Graph            *graph.Graph // with no negative weight
	Basis            Basis
	Directed, Fitted bool
	Axes             []placement.Column
	Period           float64
	LayerOf          []int32
	Tree             []tree.Part // nil for flat layers
	InGroups         bool        // whether the first level of the tree is the groups of the option Within
	// Own is the result's model, if its cuts are to be tried beside those that Solve proposes.
	Own    *Model
	Solve  Solver
	Report progress.Func
}

// Answer is the verdict on a Question, and what it means for the result.
type Answer struct {
	Verdict *Verdict // nil where the basis is Neither
	Cuts    []Cut
	Showing *Showing // nil where the result shows the finding already
}

// Cut is one cut of the result.
type Cut struct {
	Above float64 `js:"above"` // the position just above it
	Below float64 `js:"below"` // the position just below it
	Firm  bool    `js:"firm"`  // whether the data hold a boundary here against every smooth rival
	Part  *int    `js:"part"`  // in a tree, the index of the part that it splits
	Axis  *int    `js:"axis"`  // with several axes, the index of its own
}

// sample is the nodes that are judged together: a group, or all.
type sample struct {
	graph.Part
	layerOf []int32
	verdict *Verdict
	axis    *axis.Axis // nil with several axes
	cuts    []Cut
}

// Answer judges each group on its own, and pools them.
func (q *Question) Answer() *Answer {
	parts, samples, done := newParts(q.Tree), q.samples(), 0
	for _, s := range samples {
		report := q.share(done, len(s.Nodes))
		done += len(s.Nodes)
		if len(q.Axes) > 1 || q.Axes[0].Values != nil {
			q.judgeBoxes(s, parts, report)
		} else {
			q.judgeLine(s, parts, report)
		}
	}
	answer := &Answer{}
	if q.Basis != Neither {
		answer.Verdict = pool(samples)
		answer.Showing = answer.Verdict.showing(samples)
	}
	for _, s := range samples {
		answer.Cuts = append(answer.Cuts, s.cuts...)
	}
	return answer
}

// share is the progress of a sample, which goes by its nodes. It never runs back, though the solvers' stages do.
func (q *Question) share(done, nodes int) progress.Func {
	if q.Report == nil {
		return nil
	}
	reached := 0.0
	return func(_ string, fraction float64) error {
		reached = max(reached, min(fraction, 1))
		return q.Report(stage, (float64(done)+reached*float64(nodes))/float64(max(1, len(q.LayerOf))))
	}
}

func (q *Question) samples() (samples []*sample) {
	groupOf, groups := make([]int32, max(len(q.Tree), len(q.LayerOf))), int32(0)
	for _, part := range q.Tree {
		if q.InGroups && part.Parent == 0 {
			groups++
		}
		if part.Layer != nil {
			groupOf[*part.Layer] = max(0, groups-1)
		}
	}
	label := slices.Clone(q.LayerOf)
	for node, layer := range label {
		if layer >= 0 {
			label[node] = groupOf[layer]
		}
	}
	for _, part := range q.Graph.Split(label, int(max(1, groups))) {
		part.Graph = part.Graph.WithoutLoops()
		samples = append(samples, &sample{Part: part, layerOf: graph.Pick(q.LayerOf, part.Nodes)})
	}
	return samples
}

func (q *Question) line(g *graph.Graph, position []float64) *Line {
	return &Line{Graph: g, Axis: axis.New(position, q.Period), Directed: q.Directed, Fitted: q.Fitted, solve: q.Solve}
}

func (q *Question) judgeLine(s *sample, parts parts, report progress.Func) {
	l := q.line(s.Graph, graph.Pick(q.Axes[0].Position, s.Nodes))
	l.IsWhole = len(s.Nodes) == len(q.LayerOf)
	gaps := gapsOf(s.layerOf, l.Axis)
	if q.Own != nil {
		l.own = proposal{Model: *q.Own, gaps: gaps}
	}
	firm := make([]bool, len(gaps))
	if s.axis = l.Axis; q.Basis != Neither {
		s.verdict = l.weigh(q.Basis, report)
		firm = s.verdict.firm(l.Axis, gaps)
	}
	for i, gap := range gaps {
		s.cuts = append(s.cuts, Cut{Above: l.Axis.At(gap + l.Axis.Groups() - 1), Below: l.Axis.At(gap), Firm: firm[i]})
		if q.Tree != nil {
			s.cuts[i].Part = new(parts.splitAt(gap, s.layerOf, l.Axis))
		}
	}
	if len(gaps) > 0 && gaps[0] == 0 {
		// The gap that passes zero on a circle is listed last.
		s.cuts = append(s.cuts[1:], s.cuts[0])
	}
}

// pool adds up the groups that stand out even after paying for being picked from among the others. The one that says
// most gives the effect.
func pool(samples []*sample) *Verdict {
	price, lead := math.Log(float64(len(samples))), samples[0].verdict
	var sum Verdict
	for _, s := range samples {
		v := s.verdict
		if v.AxisNats -= price; v.Finding() == None {
			for i := range s.cuts {
				s.cuts[i].Firm = false
			}
		} else if sum.AxisNats += v.AxisNats; v.Finding() == Layers {
			sum.BoundaryNats, sum.Boundaries = sum.BoundaryNats+v.BoundaryNats, append(sum.Boundaries, v.Boundaries...)
		}
		if v.Finding() > lead.Finding() || v.Finding() == lead.Finding() && v.AxisNats > lead.AxisNats {
			lead = v
		}
	}
	pooled := *lead
	pooled.AxisNats, pooled.Boundaries = sum.AxisNats, sum.Boundaries
	switch lead.Finding() {
	case None:
		pooled.AxisNats, pooled.BoundaryNats = max(0, lead.AxisNats), min(0, lead.BoundaryNats)
	case Layers:
		pooled.BoundaryNats = sum.BoundaryNats
	}
	if len(samples) > 1 && lead.Finding() != None {
		alike := len(slices.DeleteFunc(slices.Clone(samples), func(s *sample) bool {
			return s.verdict.Finding() != lead.Finding()
		}))
		pooled.Notices = append(pooled.Notices, fault.Noticef("verdict-of-groups",
			"Each group was judged on its own. The finding holds in %d of the %d, and the effect is that of the clearest.",
			alike, len(samples)))
	}
	return &pooled
}
