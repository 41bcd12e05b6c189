// Package suggest tries the sensible ways to read a network as layers, and ranks them, each with a reason.
//
// Each axis is first screened with a quick solve: the attributes (attributes.go), several of them together
// (together.go), and the axes that are worked out from the edges (embeddings.go). Those that show something then get
// the verdict of solver.Assess, and take the options that it recommends (verdict.go). ranking.go orders them.
package suggest

import (
	"cmp"
	"errors"
	"slices"
	"sync"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/progress"
)

// Options are all optional.
type Options struct {
	// Session must be of the same graph. It is left with the last embedding, which solving then need not repeat.
	Session *solver.Session
	// OnCandidates hears the ranking so far, whenever it has changed.
	OnCandidates func([]Candidate) error
	// OnBest hears of the leading candidate and of what its options give, whenever that is another result. Neither may
	// be changed.
	OnBest   func(Candidate, *solver.Result)
	Progress progress.Func
}

// Result has at least one candidate, the best first.
type Result struct {
	Candidates []Candidate    `js:"candidates"`
	Notices    []fault.Notice `js:"notices"`
}

// Candidate is one way to read the network.
type Candidate struct {
	Options    solver.Options `js:"options"`   // go straight to solver.Solve
	Attribute  *string        `js:"attribute"` // the name of Options.Position; nil for an embedding or several axes
	LayerCount int            `js:"layerCount"`
	Label      string         `js:"label"`   // the axis, in a few words
	Reason     string         `js:"reason"`  // for a person
	Quality    float64        `js:"quality"` // under the objective of Options
	Bits       float64        `js:"bits"`    // by how much the axis explains the edges better than chance
	Fitted     bool           `js:"fitted"`  // whether the axis was made from these same edges
	// Finding is the verdict of solver.Assess on this axis. It is empty where that was not asked.
	Finding string `js:"finding,omitempty"`
	// Assessment is the whole verdict, where it was asked with exactly these Options.
	Assessment *solver.Assessment `js:"assessment"`
}

// limits bound the work. Each is a size, in nodes plus edges, or a sum of such sizes.
type limits struct {
	attributes int // solved, in all
	verdicts   int // on readings other than the first, in all
	// The largest graph on which each is worth the wait.
	ballNewman, hyperbolic, givenVerdict int
	// Past this, the circle is not refined.
	refined int
	// Past this, axes are fitted only if no attribute is supported.
	alternatives int
	// Past this, a fitted ranking gets no verdict, and attributes are not tried together.
	large int
}

var usualLimits = limits{attributes: 3_000_000, verdicts: 50_000, givenVerdict: 1_000_000,
	ballNewman: 10_000, hyperbolic: 700_000, refined: 25_000, alternatives: 50_000, large: 200_000}

// search is one call of Suggest.
type search struct {
	options    Options
	limits     limits
	graph      *graph.Graph
	edges      *edgeSurvey
	attributes []attribute
	pieces     func() *graph.Attribute // found on first use
	// base has the options that get past flawed weights.
	base    solver.Options
	ranking []*reading
	shown   *solver.Result // the last that OnBest heard of
	notices []fault.Notice
	// step counts the axes that have been begun, of steps.
	step, steps int
}

// Suggest ranks the readings of g. Its work is bounded: on a large graph it tries fewer, and says so in a notice.
func Suggest(g *graph.Graph, options Options) (*Result, error) {
	return suggestWithin(usualLimits, g, options)
}

func suggestWithin(limits limits, g *graph.Graph, options Options) (_ *Result, err error) {
	defer progress.Recover(&err)
	if err := g.Check(); err != nil {
		return nil, err
	}
	s := &search{options: options, limits: limits, graph: g}
	if options.Session == nil {
		s.options.Session = solver.NewSession(g)
	}
	options.Progress.Report("looking at the attributes", 0)
	var edges *graph.Graph
	edges, s.base, s.notices = usableEdges(g)
	s.edges, s.pieces = surveyEdges(edges), sync.OnceValue(s.findPieces)
	if len(s.edges.Source) == 0 {
		s.addEdgeless()
	} else {
		s.attributes = s.edges.readAttributes(g, options.Progress)
		axes := s.chooseAxes()
		s.steps = len(axes) + furtherSteps
		for _, axis := range axes {
			s.tryAttribute(axis, len(axes))
		}
		s.tryTogether(axes)
		s.judge()
		s.tryEmbeddings()
	}
	if len(s.ranking) == 0 {
		return nil, fault.New(fault.Limit, "No axis could be tried. %s", s.notices[len(s.notices)-1].Message).
			Because("no-axis")
	}
	options.Progress.Report("done", 1)
	return &Result{s.candidates(), s.notices}, nil
}

// furtherSteps is the most axes that are tried after the attributes: those together, and four embeddings.
const furtherSteps = 5

func (s *search) isLarge() bool { return s.edges.size() > s.limits.large }

func (s *search) note(notice fault.Notice) { s.notices = fault.AppendNew(s.notices, notice) }

// reporting is the options with progress that names the axis. That takes several solves, whose fractions would run back
// and forth.
func (s *search) reporting(options solver.Options, label string) solver.Options {
	options.Progress = s.options.Progress.Held("trying "+label, float64(max(0, s.step-1))/float64(s.steps))
	return options
}

// solve is the reading with these options and what they give. It is nil if they are refused.
func (s *search) solve(r reading, options solver.Options) *reading {
	result, err := s.options.Session.Solve(s.reporting(options, r.Label))
	if s.isRefused(err, r.Label) {
		return nil
	}
	r.Options, r.result, r.LayerCount, r.Quality = options, result, len(result.Layers), result.Quality
	r.Fitted = options.Embedding != nil || options.Fitted != nil || r.Fitted
	isPoorRanking := func(n fault.Notice) bool { return n.Code == "axis-ranks-poorly" }
	r.ranksPoorly = r.Finding == "" && slices.ContainsFunc(result.Notices, isPoorRanking)
	if r.Finding == "" && !r.describes() {
		r.Bits = result.Quality
	}
	return &r
}

// isRefused notes a refusal. Any other error is the caller's wish to stop, and ends the search.
func (s *search) isRefused(err error, label string) bool {
	if refusal, ok := errors.AsType[*fault.Error](err); ok {
		s.notices = append(s.notices,
			fault.Noticef("axis-skipped", "%q could not be tried: %s", label, cmp.Or(refusal.Plain, refusal.Message)))
	} else if err != nil {
		progress.Stop(err)
	}
	return err != nil
}
