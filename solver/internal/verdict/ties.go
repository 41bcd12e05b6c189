package verdict

import (
	"math"
	"slices"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/null"
	"github.com/stratacut/stratacut/solver/progress"
)

// ties is a line's edges between its groups of tied nodes. Weights are shares of the total.
type ties struct {
	*Line
	out, in []float64 // per group, its nodes' degrees
	tied    []float64 // per group, the products of degrees over its pairs of nodes
	// The edges at group g are those from start[g] to start[g+1]−1. One within a group is listed once.
	start, other []int32
	weight       []float64
	total        float64
	// returned is the factor by which arcs that run both ways inflate the variance of a count of arcs.
	returned   float64
	dispersion float64
}

// So few positions are classes of nodes, such as grades, more than places on a scale.
const fewPositions = 10

func newTies(l *Line) *ties {
	g, group, groups := l.Graph, l.Axis.Group, l.Axis.Groups()
	t := &ties{Line: l, out: make([]float64, groups), in: make([]float64, groups), tied: make([]float64, groups),
		start: make([]int32, groups+2), total: g.TotalWeight(), returned: 1}
	out, in := make([]float64, g.NodeCount), make([]float64, g.NodeCount)
	if !l.Directed {
		in = out
	}
	for e, source := range g.Source {
		out[source] += g.WeightOf(e) / t.total
		in[g.Target[e]] += g.WeightOf(e) / t.total
		if t.start[group[source]+2]++; group[source] != group[g.Target[e]] {
			t.start[group[g.Target[e]]+2]++
		}
	}
	for _, node := range l.Axis.Order {
		at := group[node]
		t.tied[at] += t.out[at]*in[node] + t.in[at]*out[node]
		t.out[at], t.in[at] = t.out[at]+out[node], t.in[at]+in[node]
	}
	for at := range groups + 1 {
		t.start[at+1] += t.start[at]
	}
	t.other, t.weight = make([]int32, t.start[groups+1]), make([]float64, t.start[groups+1])
	list := func(at, other int32, weight float64) {
		t.other[t.start[at+1]], t.weight[t.start[at+1]] = other, weight
		t.start[at+1]++
	}
	for e, source := range g.Source {
		from, to := group[source], group[g.Target[e]]
		if list(from, to, g.WeightOf(e)/t.total); from != to {
			list(to, from, g.WeightOf(e)/t.total)
		}
	}
	if l.Directed {
		var apart, together float64
		null.EachLinkedPair(g, func(_, _ int32, forward, backward float64) {
			forward, backward = forward/t.total, backward/t.total
			apart, together = apart+forward*forward+backward*backward, together+(forward+backward)*(forward+backward)
		})
		t.returned = together / apart
	}
	t.dispersion = t.returned * null.ResidualsOf(g, l.Directed, null.Configuration(g, l.Directed)).Dispersion
	return t
}

func (l *Line) hasTies() bool { return l.Axis.Groups() > 1 && l.Graph.TotalWeight() > 0 }

// weighTies falls back on the edges without their weights, as a few heavy ones can drown all the others.
func (l *Line) weighTies(report progress.Func) *Verdict {
	if !l.hasTies() {
		return &Verdict{Basis: Ties}
	}
	v, weight := newTies(l).weigh(report), l.Graph.Weight
	if v.Finding() != None {
		return v
	}
	if len(weight) > 0 && slices.Min(weight) < slices.Max(weight) {
		bare := *l
		bare.IsWhole = false
		bare.Graph = l.Graph.Filter(func(e int) bool { return weight[e] > 0 }).With(nil, new(false))
		// A second try costs a bit.
		if other := newTies(&bare).weigh(report.Held(stage, 1)); other.AxisNats-math.Ln2 >= moderate {
			other.AxisNats, other.unweighted = other.AxisNats-math.Ln2, true
			other.Notices = append(other.Notices, fault.Noticef("weights-set-aside",
				"With their weights, a few heavy edges drown the rest and nothing stands out. "+
					"The verdict counts each edge as 1.").
				Offer(fault.SolveWith("Ignore the weights", fault.Change{"weighted": false})))
			return other
		}
	}
	if l.Fitted {
		v.Notices = append(v.Notices, fault.Noticef("fitted-axis-unpaid", "An axis that comes from the edges must pay "+
			"for each node's place, which a sparse network cannot always do. A measured axis asks for far fewer edges."))
	}
	return v
}

func (t *ties) weigh(report progress.Func) *Verdict {
	const steps = 8
	done := -1
	step := func() progress.Func { done++; return report.Part(stage, done, steps) }
	v, model := &Verdict{Basis: Ties, Dispersion: t.dispersion, Effect: t.effect()}, Model{Objective: evidence}
	if t.returned > 1 {
		model.Dispersion = t.dispersion
	}
	plain, _ := t.propose(model, step())
	v.AxisNats = plain.nats
	var whole nearness
	if !t.Fitted {
		whole = t.nearness()
	} else if plain.nats < moderate && t.own.gaps == nil {
		// Any network is near along an axis that was fitted to it. Only evidence pays for the order.
		return v
	}
	switch onlyTiedLink := whole.tiedNats > moderate && whole.nats < moderate; {
	case onlyTiedLink && t.hasHouseholds():
		v.AxisNats = 0
		v.Notices = append(v.Notices, fault.Noticef("tied-nodes-link", "Nodes that share a position link more than chance "+
			"explains, as households do. That says nothing of the order of the positions, and was set aside."))
		return v
	case onlyTiedLink && plain.nats > 0:
		// Each position is a category. With nothing that thins out, there is no smooth rival.
		v.takeWhole(plain)
		return v
	case whole.nats > moderate:
		t.allowForDecay(report.Held(stage, 1.0/steps))
	}
	try := func(p proposal) (holdsWhole bool) {
		// An embedding seldom resolves the inside of a layer, where any gentle slope would then pass for a step.
		own := rules{isAnyKind: p.Objective == blocks, isOrderFree: p.Nested}
		return v.try(t.Axis, p, func(s stretch) float64 { return t.test(s, own) }, step())
	}
	// Under the plain null model, nesting would go on slicing a gradient. So it is trusted only while every cut holds.
	model.Nested = true
	isSettled := try(plain)
	if isSettled {
		_, nested := t.propose(model, report.Held(stage, float64(done+1)/steps))
		isSettled = try(nested)
	}
	if !isSettled && whole.nats > moderate {
		byDecay := Model{Objective: evidence, NullModel: decay}
		first, _ := t.propose(byDecay, step())
		// Cuts that fail, and hardly beat chance in the first place, enclose nothing that is worth a look.
		if byDecay.Nested = true; try(first) || first.nats >= moderate {
			_, nested := t.propose(byDecay, report.Held(stage, float64(done+1)/steps))
			try(nested)
		}
	}
	try(t.own)
	if whole.rises && t.own.Objective != blocks && t.Axis.Period == 0 {
		all, _ := t.propose(Model{Objective: blocks}, report.Held(stage, float64(done+1)/steps))
		try(all)
	}
	v.AxisNats = max(v.AxisNats, max(0, whole.nats)+max(0, v.BoundaryNats))
	if v.Finding() == Gradient {
		v.Notices = t.limitsOfGradient()
	} else if v.isByEconomy = t.Fitted && v.Finding() == Layers && !t.anyHoldsOutright(v); v.isByEconomy {
		v.Notices = append(v.Notices, fault.Noticef("layers-by-economy", "On this axis, which comes from the edges, layers "+
			"beat a gradient only because they are the shorter description. A gentle gradient would look much the same."))
	}
	return v
}

// anyHoldsOutright reports whether a boundary beats even the smooth accounts that do not pay for a fitted order.
func (t *ties) anyHoldsOutright(v *Verdict) bool {
	for i := range v.Boundaries {
		if t.test(stretchOf(t.Axis, v.Boundaries, i), rules{v.from.Objective == blocks, true}) > 0 {
			return true
		}
	}
	return false
}

// limitsOfGradient says where layers would have looked like a gradient too.
func (t *ties) limitsOfGradient() []fault.Notice {
	switch groups := t.Axis.Groups(); {
	case t.Fitted:
		return []fault.Notice{fault.Noticef("gradient-of-fit", "An axis that comes from the edges puts linked nodes near "+
			"each other even inside a group. In a sparse network, real groups can thus pass for a gradient.")}
	case groups <= fewPositions:
		return []fault.Notice{fault.Noticef("few-positions",
			"With only %d distinct positions, a boundary between each two cannot be told from a gradient.", groups)}
	}
	return nil
}

// allowForDecay measures the dispersion again, as the decay itself inflates it where weights are large.
func (t *ties) allowForDecay(report progress.Func) {
	lightest := 1.0
	if t.Graph.Weight != nil {
		lightest = slices.Min(t.Graph.Weight)
	}
	// Where an observation is about one edge already, there is nothing to gain from the fit.
	if t.dispersion > 2*t.returned*lightest {
		fitted := null.Decay(t.Graph, t.Axis, t.Directed, report)
		t.dispersion = min(t.dispersion, t.returned*null.ResidualsOf(t.Graph, t.Directed, fitted).Dispersion)
	}
}

// takeWhole makes a boundary of each cut.
func (v *Verdict) takeWhole(p proposal) {
	v.from, v.BoundaryNats = p, p.nats
	for _, gap := range p.gaps {
		v.Boundaries = append(v.Boundaries, Boundary{gap, p.nats / float64(len(p.gaps))})
	}
}

// hasHouseholds reports whether the nodes that share a position are many small sets, rather than a few classes.
func (t *ties) hasHouseholds() bool {
	const mostInHousehold = 10
	groups := t.Axis.Groups()
	return groups > fewPositions && t.Axis.Nodes() < mostInHousehold*groups
}
