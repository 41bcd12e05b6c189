package solver

import (
	"errors"
	"maps"
	"math"
	"reflect"
	"slices"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/verdict"
	"github.com/stratacut/stratacut/solver/progress"
)

// The values of Assessment.Finding.
const (
	FoundLayers   = "layers"   // boundaries explain the edges better than any smooth account that was tried
	FoundGradient = "gradient" // the axis matters, but a smooth account does as well
	FoundNone     = "none"     // nothing along this axis stands out from chance
	Untested      = "untested" // the question cannot be answered, and a notice says why
)

// Assessment is what the data support along an axis.
type Assessment struct {
	Finding string `js:"finding"`
	// Support is "strong", "moderate" or "weak", by BoundaryBits for layers and by AxisBits for a gradient, or "none".
	Support string `js:"support"`
	// Basis is "ties" where who links to whom was weighed, and "contests" where who wins. It is empty if Untested.
	Basis  string `js:"basis,omitempty"`
	Fitted bool   `js:"fitted"` // whether the axis came from these edges, and so had to pay for its order
	// AxisBits is by how much the best account along the axis beats chance, and BoundaryBits by how much boundaries beat
	// their best smooth rival. Both are nil if Untested.
	AxisBits     *float64 `js:"axisBits"`
	BoundaryBits *float64 `js:"boundaryBits"`
	Effect       *Effect  `js:"effect"`               // nil where nothing was found, and with several axes
	Dispersion   float64  `js:"dispersion,omitempty"` // the weight that counted as one observation
	// Cuts are those of Solve, from the top down.
	Cuts []AssessedCut `js:"cuts"`
	// BoundaryCount is how many boundaries the data hold, whether or not these options cut there.
	BoundaryCount int `js:"boundaryCount"`
	// Remedy gives those boundaries, or a few bands for a gradient. It is nil where these options already do.
	Remedy *fault.Remedy `js:"remedy"`
	// Notices are those of Solve, less those that the finding answers, and then its own.
	Notices []fault.Notice `js:"notices"`
}

// The parts of an Assessment. Follow each name for its fields.
type (
	// Effect says how much the axis matters.
	Effect = verdict.Effect
	// AssessedCut is one cut of Solve, firm or open.
	AssessedCut = verdict.Cut
)

// Assess sets the layers against their best smooth rival and against chance. The finding is about the graph and the
// axis: of the objective it asks only whether ties or contests are meant, and it measures the dispersion itself.
// Fitted counts here under any objective.
func (s *Session) Assess(options Options) (_ *Assessment, err error) {
	defer progress.Recover(&err)
	t, err := s.begin(options)
	if err != nil {
		return nil, err
	}
	isFitted := *or(options.Fitted, t.isFitted())
	options.Fitted = t.options.Fitted
	result, err := s.solveFirst(options)
	if err != nil {
		return nil, err
	}
	question := verdict.Question{Graph: t.edges.Positive, Basis: t.basis(), Directed: *t.options.Directed,
		Fitted: isFitted, Axes: result.Axes, Period: *or(result.Settings.Period, 0), LayerOf: result.LayerOf,
		Tree: result.Tree, InGroups: options.Within != nil, Solve: s.proposer(options), Report: t.report}
	if result.Axes == nil {
		question.Axes = []Axis{{Position: result.Position}}
	}
	if t.options.Objective == Blocks || t.options.Nested {
		question.Own = &verdict.Model{Objective: t.options.Objective, Nested: t.options.Nested, IsOwn: true}
	}
	answer := question.Answer()
	t.finish()
	return t.assessment(answer, isFitted, result.Notices), nil
}

// solveFirst is Solve as the first step of a longer question, and so does not report that all is done.
func (s *Session) solveFirst(options Options) (*Result, error) {
	if report := options.Progress; report != nil {
		options.Progress = func(stage string, fraction float64) error {
			if stage == "done" {
				return nil
			}
			return report(stage, fraction)
		}
	}
	return s.recalling().Solve(options)
}

// basis is contests for Tiers, and ties for the other models. An objective that only describes may mean either.
func (t *task) basis() verdict.Basis {
	switch {
	case t.spec.Objective.IsCustom:
		return verdict.Neither
	case t.options.Objective == Tiers:
		return verdict.Contests
	case t.objective.Kind() == KindSum:
		return verdict.Either
	}
	return verdict.Ties
}

// proposer lends the solvers to the verdict. The whole graph is solved in this session, which has mostly done some of
// that work already.
func (s *Session) proposer(asked Options) verdict.Solver {
	isOwnLine := asked.Axes == nil && asked.Within == nil && asked.Negative != Signed
	var lastLine *verdict.Line
	var lastSession *Session
	return func(l *verdict.Line, model verdict.Model, report progress.Func) verdict.Solved {
		if l.IsWhole && isOwnLine {
			return s.propose(Options{Position: asked.Position, Embedding: asked.Embedding, Period: asked.Period,
				Seed: asked.Seed, Weighted: asked.Weighted, Negative: asked.Negative}, l, model, report)
		}
		if l != lastLine {
			lastLine, lastSession = l, NewSession(l.Graph)
		}
		options := Options{Position: l.Axis.Position}
		if l.Axis.Period > 0 {
			options.Period = &l.Axis.Period
		}
		return lastSession.propose(options, l, model, report)
	}
}

// propose solves a model along the axis that the options give.
func (s *Session) propose(options Options, l *verdict.Line, model verdict.Model, report progress.Func) verdict.Solved {
	options.Directed, options.Fitted, options.Progress = &l.Directed, &l.Fitted, report
	options.Objective, options.NullModel, options.Nested = model.Objective, model.NullModel, model.Nested
	if model.Dispersion > 0 {
		options.Dispersion = &model.Dispersion
	}
	result, err := s.recalling().Solve(options)
	// An axis that is too long for one model still has the others.
	if failure, ok := errors.AsType[*fault.Error](err); ok && failure.Code == fault.Limit {
		return verdict.Solved{}
	} else if err != nil {
		progress.Stop(err)
	}
	return verdict.Solved{LayerOf: result.LayerOf, Tree: result.Tree, Bits: result.Quality}
}

func (t *task) assessment(answer *verdict.Answer, isFitted bool, ofSolve []fault.Notice) *Assessment {
	a := &Assessment{Finding: Untested, Support: "none", Fitted: isFitted, Cuts: answer.Cuts, Notices: ofSolve}
	v := answer.Verdict
	if v == nil {
		a.Notices = append(a.Notices, fault.Noticef("objective-untested",
			"A custom objective comes with no account of chance, so its layers were not tested.").
			Offer(fault.SolveWith("Use the evidence", fault.Change{"objective": Evidence})))
		return a
	}
	findings := [...]string{verdict.None: FoundNone, verdict.Gradient: FoundGradient, verdict.Layers: FoundLayers}
	a.Finding = findings[v.Finding()]
	a.Basis, a.Support, a.Dispersion = string(v.Basis), v.Support(), v.Dispersion
	a.AxisBits, a.BoundaryBits = new(v.AxisNats/math.Ln2), new(v.BoundaryNats/math.Ln2)
	if v.Finding() != verdict.None {
		a.Effect, a.BoundaryCount = v.Effect, len(v.Boundaries)
	}
	a.Notices = append(slices.DeleteFunc(a.Notices, v.Answers), v.Notices...)
	if t.edges.IsSigned() {
		a.Notices = append(a.Notices, fault.Noticef("negative-unweighed", "The verdict rests on the positive edges alone."))
	}
	if answer.Showing != nil {
		a.Remedy = t.remedy(answer.Showing)
	}
	return a
}

// remedy is the change from the task's options to those of a showing, and nil if there is none.
func (t *task) remedy(show *verdict.Showing) *fault.Remedy {
	change, next := fault.Change{}, entryFor(Objectives, show.Objective)
	// What this objective ignored might count under the next, and what it took might be ignored there.
	for _, notice := range t.notices {
		if notice.Code == "unused-option" {
			maps.Copy(change, notice.Remedy.Options)
		}
	}
	for name := range t.spec.Options {
		if t.objective.takes(name) && !next.takes(name) || name == "bins" {
			change[name] = nil
		}
	}
	delete(change, "fitted")
	// A zero stands for the option's default.
	wanted := fault.Change{"objective": show.Objective, "nullModel": show.NullModel, "nested": show.Nested,
		"dispersion": show.Dispersion, "layers": show.Layers, "minSize": show.MinSize,
		"maxSize": 0, "layerCost": 0, "method": 0, "trace": 0}
	for name, value := range wanted {
		switch present, isSet := t.spec.Options[name]; {
		case !reflect.ValueOf(value).IsZero():
			if value != present {
				change[name] = value
			}
		case isSet && present != OptionTable.Find(name).Default:
			change[name] = nil
		}
	}
	if t.options.Negative == Signed {
		change["negative"] = Drop
	}
	if show.Unweighted {
		change["weighted"] = false
	}
	// The settings of a result carry the dispersion that was estimated, and clearing that alone would change nothing.
	if len(change) == 0 || show.Layers > 0 && maps.Equal(change, fault.Change{"dispersion": nil}) {
		return nil
	}
	return new(fault.SolveWith(show.Label, change))
}
