package solver

import (
	"slices"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/measure"
	"github.com/stratacut/stratacut/solver/progress"
)

// Result is a partition into contiguous layers.
type Result struct {
	Quality  float64 `js:"quality"`
	Optimal  bool    `js:"optimal"` // true only where the method proves it
	LayerOf  []int32 `js:"layerOf"` // layer 0 holds the highest position; a dropped node has −1
	Layers   []Layer
	Entropy  float64   `js:"entropy"`  // of the layers' sizes, in bits
	Position []float64 `js:"position"` // as used: within the period, and NaN for a dropped node
	Radius   []float64 `js:"radius"`   // where the embedding gives one
	Trace    []float64 `js:"trace"`    // the quality before any merge and after each, if asked for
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

// Solve finds the best layers of the session's graph.
func (s *Session) Solve(options Options) (_ *Result, err error) {
	defer progress.Recover(&err)
	t, err := s.prepare(options)
	if err != nil {
		return nil, err
	}
	result := &Result{Optimal: t.provesOptimum()}
	var best found
	if !t.isEmpty() {
		var p *form.Problem
		if p, best, err = t.solve(); err != nil {
			return nil, err
		}
		t.describe(result, p, best)
	}
	result.LayerOf = t.label(best.partition)
	result.Position, result.Notices = slices.Clone(t.axis.Position), t.notices
	if t.embedding != nil {
		result.Radius = slices.Clone(t.embedding.Radius)
	}
	t.finish()
	result.Settings = t.Options
	result.Settings.Progress = nil
	return result, nil
}

func (t *task) describe(result *Result, p *form.Problem, best found) {
	result.Layers = make([]Layer, len(best.partition)-1)
	sizes := make([]int, len(result.Layers))
	var total wide.Int
	t.layers(best.partition, func(label, k, j int) {
		score := p.LayerScore(k, j)
		total, sizes[label] = total.Add(score), p.Size(k, j)
		result.Layers[label] = Layer{sizes[label], t.axis.At(k), t.axis.At(j - 1), p.Quality(score, sizes[label])}
	})
	result.Quality, result.Entropy = p.Quality(total, p.Nodes()), measure.Entropy(sizes)
	if t.Trace {
		result.Trace = qualities(p, best.trace)
	}
}

func (s *settings) finish() { s.Progress.Report("done", 1) }

func qualities(p *form.Problem, scores []wide.Int) []float64 {
	values := make([]float64, len(scores))
	for i, score := range scores {
		values[i] = p.Quality(score, p.Nodes())
	}
	return values
}
