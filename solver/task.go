package solver

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/boxes"
	"github.com/stratacut/stratacut/solver/internal/objective"
	"github.com/stratacut/stratacut/solver/internal/placement"
	"github.com/stratacut/stratacut/solver/internal/posterior"
	"github.com/stratacut/stratacut/solver/internal/search"
	"github.com/stratacut/stratacut/solver/option"
	"github.com/stratacut/stratacut/solver/progress"
)

// task is one question. Session.begin fills in the first part, and place the rest.
type task struct {
	// options are checked, with defaults filled in and those that do not apply cleared.
	options   Options
	given     Options // the same, before any default that depends on the graph's edges
	objective *Objective
	method    *Method
	spec      objective.Spec
	network   *placement.Network
	answers   *answers
	recalls   bool
	edges     *placement.Edges
	notices   []fault.Notice
	report    progress.Func
	onBest    func(*search.Answer) // may be nil
	tuning    tuning

	columns   []Axis        // nil without the option Axes
	embedding *embed.Result // nil where the positions are given
	placed    *placement.Placed
	axis      *axis.Axis
}

// tuning has the thresholds of the work behind the API. Tests lower them, so that small cases reach each path.
type tuning struct {
	Search    search.Tuning
	Posterior posterior.Tuning
	Boxes     boxes.Limits
}

var defaultTuning = tuning{Search: search.DefaultTuning(), Posterior: posterior.Default, Boxes: boxes.Default}

// begin checks the graph and the options.
func (s *Session) begin(options Options) (*task, error) {
	if s.context != nil {
		options.Progress = options.Progress.Until(s.context)
	}
	t := &task{options: options, network: s.network, answers: s.answers, recalls: s.recalls,
		report: options.Progress, tuning: *cmp.Or(options.tuning, &defaultTuning)}
	if err := s.network.Check(); err != nil {
		return nil, err
	}
	if err := t.resolve(); err != nil {
		return nil, err
	}
	t.given = t.options
	o := &t.options
	t.edges = s.network.Count(
		placement.Reading{Weighted: *o.Weighted, DropNegative: o.Negative == Drop, Signed: o.Negative == Signed})
	if !t.spec.Objective.UsesEdges {
		return t, nil
	}
	t.spec.Signed = t.edges.IsSigned()
	t.note(t.edges.Notices...)
	return t, t.edges.Flaw
}

// prepare begins and places a question about one flat partition, and refuses the options of a tree.
func (s *Session) prepare(options Options) (*task, error) {
	t, err := s.begin(options)
	if err != nil {
		return nil, err
	}
	if err := t.checkFlat("This question"); err != nil {
		return nil, err
	}
	return t, t.place()
}

// place does everything up to the search, and refuses what is infeasible or too large.
func (t *task) place() error {
	if err := t.order(); err != nil {
		return err
	}
	if err := t.checkShape(); err != nil {
		return err
	}
	if err := t.constrain(); err != nil {
		return err
	}
	return cmp.Or(t.checkLimits(), t.binLimit(t.axis))
}

// order puts the nodes on the task's axis.
func (t *task) order() error {
	position, err := t.positions()
	if err != nil {
		return err
	}
	if t.placed, err = t.network.Place(position, t.period(), t.options.Missing == Drop, t.report); err != nil {
		return err
	}
	t.axis = t.placed.Axis
	t.note(t.placed.Notices...)
	return nil
}

// positions are the given ones or an embedding's, which may set the period.
func (t *task) positions() ([]float64, error) {
	o := &t.options
	if o.Axes != nil {
		return t.cells()
	}
	if o.Position != nil {
		if nodes := t.network.Graph.NodeCount; len(o.Position) != nodes {
			return nil, fault.New(fault.Input, "position has length %d for %d nodes; give one number per node.",
				len(o.Position), nodes).Because("wrong-length", "position")
		}
		return o.Position, nil
	}
	e, err := t.network.Embed(placement.EmbedRequest{Options: o.Embedding, Seed: *o.Seed, Directed: *o.Directed,
		Weighted: *o.Weighted, Report: t.report})
	if err != nil {
		return nil, err
	}
	t.embedding, o.Embedding = e.Result, e.Options
	if period := e.Result.Period; period > 0 {
		if o.Period != nil && *o.Period != period {
			return nil, fault.New(fault.Option,
				"period is %v, but the %q embedding gives angles with period 2π. Leave period out.",
				*o.Period, o.Embedding.Method).
				Because("period-of-embedding", "period").Plainly("This embedding gives angles, so its period is 2π.").
				Offer(OptionTable.Find("period").Reset())
		}
		o.Period = &period
	}
	t.note(e.Notices...)
	return e.Result.Position, nil
}

// cells reads the option Axes. Two nodes get the same position if no axis tells them apart.
func (t *task) cells() ([]float64, error) {
	t.columns = nil
	for i, attribute := range t.options.Axes {
		name := "axes[" + strconv.Itoa(i) + "]"
		if err := t.checkLength(name, attribute); err != nil {
			return nil, err
		}
		t.columns = append(t.columns, placement.NewColumn(attribute))
		if err := textLimit(cmp.Or(attribute.Name, name), len(t.columns[i].Values)); err != nil {
			return nil, err
		}
	}
	return placement.Cells(t.columns), nil
}

func (t *task) checkLength(name string, a graph.Attribute) error {
	length, nodes := len(a.Numbers), t.network.Graph.NodeCount
	if a.Texts != nil {
		length = len(a.Texts)
	}
	if length == nodes {
		return nil
	}
	option, _, _ := strings.Cut(name, "[")
	return fault.New(fault.Input, "%s has length %d for %d nodes; give one value per node.", name, length, nodes).
		Because("wrong-length", option)
}

// search is the task as a request to the solvers. The task must not be empty.
func (t *task) search() *search.Search {
	return &search.Search{Spec: t.spec, Compiler: t.placed.Compiler, Axis: t.axis, Method: t.method.search,
		Seed: *t.options.Seed, Tuning: t.tuning.Search, Refuser: t, Report: t.report, OnBest: t.onBest}
}

// best solves the task, and keeps what that found.
func (t *task) best() (*search.Answer, error) {
	if t.isEmpty() {
		return &search.Answer{Optimal: t.method.Proves}, nil
	}
	best, err := t.answers.best(t)
	if err == nil {
		t.keep(best.Findings)
	}
	return best, err
}

func (t *task) isEmpty() bool { return t.axis.Groups() == 0 }

func (t *task) isCircle() bool { return t.axis.Period > 0 }

// period is 0 on a line.
func (t *task) period() float64 { return *or(t.options.Period, 0) }

// isFitted reports whether the positions were derived from the same edges.
func (t *task) isFitted() bool { return *or(t.options.Fitted, t.isEmbedded()) }

func (t *task) isEmbedded() bool { return t.options.Position == nil && t.options.Axes == nil }

func (t *task) note(notices ...fault.Notice) { t.notices = append(t.notices, notices...) }

// keep adds what compiling found to the notices and the options.
func (t *task) keep(findings objective.Findings) {
	t.note(findings.Notices...)
	t.adopt(findings.Defaults)
}

// adopt records the defaults that depend on the graph.
func (t *task) adopt(defaults option.Values) {
	for name, value := range defaults {
		option.Set(&t.options, name, value)
		t.spec.Options[name] = value
	}
}

func (t *task) finish() { t.report.Report("done", 1) }
