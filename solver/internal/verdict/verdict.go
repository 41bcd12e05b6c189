// Package verdict decides whether an axis shows layers, a gradient or nothing.
//
// The exact solvers propose cuts. Each cut must then beat every smooth account of its own neighbourhood, on each
// plausible scale, by more than it costs to state (boundaries.go). The accounts are those of who links to whom
// (ties.go, step.go) or of who wins (contests.go). Whatever is left of the axis is weighed against chance. All figures
// are differences of description length, in nats. question.go splits a request with groups or several axes into lines.
package verdict

import (
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/progress"
)

const stage = "weighing layers against a gradient"

// Odds of 20 and of 150 to 1, in nats, where the usual scale for Bayes factors has its steps.
const moderate, strong = 2.996, 5.011

// Basis says what is weighed.
type Basis string

// The bases. A Verdict has one of the first two.
const (
	Ties     Basis = "ties"     // who links to whom
	Contests Basis = "contests" // who wins
	Either   Basis = "either"   // whichever says more
	Neither  Basis = ""
)

// Finding is what a Verdict comes to. A greater one says more.
type Finding int

// The findings.
const (
	None Finding = iota
	Gradient
	Layers
)

// Verdict is the figures behind a finding.
type Verdict struct {
	Basis Basis
	// AxisNats is by how much the best account along the axis beats chance.
	AxisNats float64
	// BoundaryNats adds up the Boundaries. With none, it is by how much the last cut that was tried falls short.
	BoundaryNats float64
	Boundaries   []Boundary
	Dispersion   float64
	Effect       *Effect
	Notices      []fault.Notice

	from       proposal // holds the Boundaries, among other cuts
	unweighted bool     // whether the weights were set aside
	// isByEconomy is true where the Boundaries win only as their rivals pay for a fitted order. That is never strong.
	isByEconomy bool
}

// Boundary is a cut that the data hold.
type Boundary struct {
	Gap  int
	Nats float64 // by which it beats the best smooth account of its neighbourhood
}

// Effect says how much the axis matters. Ties have the first two fields, and contests the others.
type Effect struct {
	Span          *float64 `js:"span"`          // half of the weight joins nodes that lie at most this far apart
	ChanceSpan    *float64 `js:"chanceSpan"`    // the same if the nodes kept their degrees and linked by chance
	FavouriteWins *float64 `js:"favouriteWins"` // the share of the contests that the better placed side wins
	Top           string   `js:"top,omitempty"` // "high" or "low": the end of the axis at which the winners are
}

// Finding is None unless the axis beats chance by moderate odds.
func (v *Verdict) Finding() Finding {
	switch {
	case !(v.AxisNats >= moderate):
		return None
	case len(v.Boundaries) == 0:
		return Gradient
	}
	return Layers
}

// Support names how far the data bear the finding out.
func (v *Verdict) Support() string {
	switch nats := [...]float64{Gradient: v.AxisNats, Layers: min(v.AxisNats, v.BoundaryNats)}[v.Finding()]; {
	case nats >= strong && !v.isByEconomy:
		return "strong"
	case nats >= moderate:
		return "moderate"
	case nats > 0:
		return "weak"
	}
	return "none"
}

// Answers reports whether a notice of the solver raises a question that the finding has settled.
func (v *Verdict) Answers(notice fault.Notice) bool {
	switch notice.Code {
	case "axis-ranks-poorly", "decay-on-one-scale":
		return true
	case "no-layers":
		return v.Finding() != None
	case "layers-unsupported", "repeats-dependent":
		// Bands claim nothing.
		return v.Finding() == Gradient
	}
	return false
}

// Line is a graph along one axis, which may be a circle.
type Line struct {
	Graph    *graph.Graph // with no self-loop and no negative weight
	Axis     *axis.Axis   // of all its nodes
	Directed bool
	Fitted   bool // whether the axis came from these edges
	IsWhole  bool // whether it has all of the question's nodes, and their edges as they were weighed there

	solve Solver
	own   proposal // the caller's cuts, if they are to be tried beside those that solve proposes
}

func (l *Line) weigh(basis Basis, report progress.Func) *Verdict {
	switch {
	case basis == Contests:
		return l.weighContests(report)
	case basis == Ties || !l.Directed || l.Axis.Period > 0:
		return l.weighTies(report)
	}
	ties, contests := l.weighTies(report.Part(stage, 0, 2)), l.weighContests(report.Part(stage, 1, 2))
	if a, b := contests.Finding(), ties.Finding(); a > b || a == b && a != None && contests.AxisNats > ties.AxisNats {
		return contests
	}
	return ties
}
