package solver

import (
	"context"
	"slices"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/placement"
	"github.com/stratacut/stratacut/solver/internal/search"
	"github.com/stratacut/stratacut/solver/measure"
	"github.com/stratacut/stratacut/solver/progress"
)

// Result is a partition into contiguous layers.
type Result struct {
	Quality  float64 `js:"quality"`
	Optimal  bool    `js:"optimal"` // true only where the method proves it
	LayerOf  []int32 `js:"layerOf"` // numbered as Options.Order says; a dropped node has −1
	Layers   []Layer
	Entropy  float64   `js:"entropy"`  // of the layers' sizes, in bits
	Position []float64 `js:"position"` // as used: within the period, and NaN for a dropped node
	Radius   []float64 `js:"radius"`   // where the embedding gives one
	Trace    []float64 `js:"trace"`    // the quality before any merge and after each, if asked for
	// Tree comes with Nested, Within, Axes and Blocks. It lists the parts depth first, and Layers are its leaves.
	Tree []Part `js:"tree,omitempty"`
	// Axes are Options.Axes as used. Position is that of the first.
	Axes []Axis `js:"axes,omitempty"`
	// Bounds has each layer's box, in the order of the axes. Its High and Low are along the first.
	Bounds [][]Bound
	// Gap is the most by which another partition may be better, where the search bounds that.
	Gap *float64 `js:"gap"`
	// Rates and Solves, the number of passes that the proof took, come with Evidence and Tiers.
	Rates  *Rates `js:"rates"`
	Solves int    `js:"solves,omitempty"`
	// Decay comes with the null models Decay and Distance.
	Decay *DecayCurve `js:"decay"`
	// Assessment is what Assess found for the same options. Solve sets none; a saved result keeps it.
	Assessment *Assessment `js:"assessment"`
	// Settings are the options as resolved. Passing them back repeats the result.
	Settings Options        `js:"settings"`
	Notices  []fault.Notice `js:"notices"`
}

// Layer is one layer of a Result.
type Layer struct {
	Size      int
	High, Low float64 // its first and last position going down; Low is above High where it wraps past zero
	Quality   float64
}

// Solve finds the best layers, by default exactly and in near-linear time.
func Solve(g *graph.Graph, options Options) (*Result, error) { return NewSession(g).Solve(options) }

// SolveContext is Solve, which stops with the context's error once that is done.
func SolveContext(ctx context.Context, g *graph.Graph, options Options) (*Result, error) {
	return NewSession(g).WithContext(ctx).Solve(options)
}

// Solve finds the best layers of the session's graph.
func (s *Session) Solve(options Options) (*Result, error) { return s.SolveShowing(options, nil) }

// SolveShowing is Solve, but a search of one axis that has run for a second hands onBest its best layers so far, and
// then each better answer. Those results are not Optimal. A tree of layers shows none.
func (s *Session) SolveShowing(options Options, onBest func(*Result)) (_ *Result, err error) {
	defer progress.Recover(&err)
	t, err := s.begin(options)
	if err != nil {
		return nil, err
	}
	var result *Result
	if t.treeOption() != "" {
		result, err = t.solveTree()
	} else if err = t.place(); err == nil {
		if onBest != nil {
			t.onBest = func(best *search.Answer) { onBest(t.withSettings(t.flatResult(best))) }
		}
		result, err = t.solveFlat()
	}
	if err != nil {
		return nil, err
	}
	if t.options.Within == nil {
		t.noteEmptyStretches(result.LayerOf, len(result.Layers))
	}
	t.finish()
	return t.withSettings(result), nil
}

func (t *task) noteEmptyStretches(layerOf []int32, layers int) {
	if !t.isFitted() && !t.hasCells() {
		t.note(placement.EmptyStretches(t.axis, layerOf, layers)...)
	}
}

// withSettings completes a result with the task's options and notices.
func (t *task) withSettings(result *Result) *Result {
	result.Settings, result.Notices = t.options, slices.Clone(t.notices)
	result.Settings.Progress, result.Settings.tuning = nil, nil
	return result
}

// newResult has the places of a task's nodes.
func (t *task) newResult() *Result {
	result := &Result{Position: slices.Clone(t.axis.Position)}
	if t.embedding != nil {
		result.Radius = slices.Clone(t.embedding.Radius)
	}
	return result
}

// solveFlat cuts the one axis once.
func (t *task) solveFlat() (*Result, error) {
	best, err := t.best()
	if err != nil {
		return nil, err
	}
	result := t.flatResult(best)
	if !t.isEmpty() {
		t.explainOneLayer(result)
	}
	return result, nil
}

func (t *task) flatResult(best *search.Answer) *Result {
	result := t.newResult()
	result.Quality, result.Optimal, result.Gap, result.Solves = best.Quality, best.Optimal, best.Gap, best.Solves
	result.Rates, result.Decay = (*Rates)(best.Rates), newDecayCurve(best.Findings.Curve)
	result.LayerOf = t.label(best.Partition)
	if !t.isEmpty() {
		result.Layers, result.Entropy = t.layers(best)
		if t.options.Trace {
			result.Trace = best.Trace
		}
	}
	return result
}

// layers are an answer's layers by their numbers, and the entropy of their sizes.
func (t *task) layers(best *search.Answer) (layers []Layer, entropy float64) {
	spans := search.Spans(best.Partition, t.axis.Groups())
	layers, sizes := make([]Layer, len(spans)), make([]int, len(spans))
	for label, i := range search.Numbering(best.Partition, t.axis.Groups(), t.options.Order == Ascending) {
		k, j := spans[i][0], spans[i][1]
		sizes[label] = t.axis.Size(k, j)
		layers[label] = Layer{Size: sizes[label], High: t.axis.At(k), Low: t.axis.At(j - 1), Quality: best.ByLayer[i]}
	}
	return layers, measure.Entropy(sizes)
}

// label gives each node its layer.
func (t *task) label(partition form.Partition) []int32 {
	return search.Label(partition, t.axis, t.options.Order == Ascending)
}
