// Package hyperbolic fits the S¹ model, in which nodes i and j are linked with probability 1/(1+χ^β), where χ is their
// distance round a circle over μ κ_i κ_j. It follows García-Pérez, Allard, Serrano and Boguñá in its plan: hidden
// degrees from the degrees, angles from a spectral start, and likelihood refinement node by node.
package hyperbolic

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
	"github.com/stratacut/stratacut/solver/progress"
)

// Settings tune a fit.
type Settings struct {
	Beta      float64 // 0: fit it
	MaxRounds int     // 0: start quickly, and refine nothing
	Random    *rand.Rand
	Report    progress.Func
}

// Map places each node of the components, taken one after the other.
type Map struct {
	Turns     []float64 // the angle, from 0 to 1
	Radius    []float64
	Beta      float64
	Converged bool
}

type fit struct {
	*arcTree
	schedule
	rows     [][]sparse.Link
	classes  degreeClasses
	logRange []float64 // per class
	arcs     []arc     // per node: where its component lies
	order    []int32   // the nodes as they started round the circle; a sweep in this order stays within the cache
	random   *rand.Rand
	state    uint64      // of nextRandom
	jumps    [4096]angle // drawn once, from a third of a node's spacing to about ten
	scratch  []neighbour
}

type arc struct{ first, last angle }

// The range of a fitted β. At 1 the model loses its geometry, and by 10 it is nearly a threshold.
const (
	MinBeta = 1.05
	MaxBeta = 10.0
)

// schedule is how thorough the refinement is. A round is some sweeps and a step in β.
type schedule struct {
	sweeps    int // per round
	proposals int // per node and sweep, of which only the best for its edges is weighed in full
	// Even that one is passed over if it is hopeless nats worse for the edges, or changes them by less than negligible.
	hopeless, negligible float64
	warmRounds           int     // in which a node may take a worse angle, ever more rarely
	settled              float64 // the gain in log-likelihood per edge below which a later round is the last
}

// scheduleFor is thorough where that is cheap. On a large network the difference hardly changes the layers.
func scheduleFor(edges int) schedule {
	if edges <= 10_000 {
		return schedule{sweeps: 6, proposals: 2, hopeless: 3, warmRounds: 4, settled: 0.003}
	}
	return schedule{sweeps: 2, proposals: 8, hopeless: 0.5, negligible: 0.05, warmRounds: 2, settled: 0.02}
}

// Fit maps connected simple networks with unit weights onto one circle, each on an arc in proportion to its size.
func Fit(components []sparse.Component, settings Settings) Map {
	f, network := start(components, settings)
	f.setBeta(cmp.Or(settings.Beta, 2))
	converged, enough := false, f.settled*float64(len(network.Edges))
	if settings.Beta == 0 {
		f.stepBeta()
	}
	for round := 0; round < settings.MaxRounds && !converged; round++ {
		gain := 0.0
		for sweep := range f.sweeps {
			settings.Report.Report("", 1-0.6*math.Pow(0.7, float64(round)+float64(sweep)/float64(f.sweeps)))
			gain += f.sweep(max(0, float64(f.warmRounds-round)/float64(f.warmRounds+1)))
		}
		if settings.Beta == 0 {
			gain += f.stepBeta()
		}
		converged = round > f.warmRounds && gain < enough
	}
	f.joinTwins(network.Twins())
	return f.result(converged)
}

func start(components []sparse.Component, settings Settings) (*fit, sparse.Network) {
	network, _ := sparse.Join(components)
	all := withRows(network, network.Degrees())
	angles, arcs := make([]angle, network.Size), make([]arc, network.Size)
	order := make([]int32, 0, network.Size)
	offset, unit := 0, turn/float64(network.Size)
	report := settings.Report.Part("", 0, 3)
	whole, effort := grouper{settings.Random, float64(2 * len(network.Edges))}, thorough
	if settings.MaxRounds == 0 {
		effort = quick
	}
	for _, c := range components {
		span := arc{angle(float64(offset) * unit), angle(float64(offset+c.Size)*unit - 1)}
		own := all
		if len(components) > 1 {
			own = withRows(c.Network, c.Degrees())
		}
		for place, node := range startingOrder(own, whole, effort, report) {
			angles[offset+int(node)], arcs[offset+int(node)] = angle((float64(offset+place)+0.5)*unit), span
			order = append(order, int32(offset)+node)
		}
		offset, report = offset+c.Size, nil
	}
	f := &fit{
		arcTree: newArcTree(angles), rows: all.rows, classes: classify(all.degree), arcs: arcs,
		order:  order,
		random: settings.Random, state: settings.Random.Uint64() | 1, schedule: scheduleFor(len(network.Edges)),
	}
	f.scratch = make([]neighbour, int(slices.Max(f.classes.degree)))
	for i := range f.jumps {
		f.jumps[i] = angle(int64(f.random.NormFloat64() * math.Exp(3*f.random.Float64()-1) / f.spacing))
	}
	return f, network
}

// setBeta also finds the hidden degrees that go with β.
func (f *fit) setBeta(beta float64) {
	f.logRange = f.classes.logRanges(beta)
	ofClass := make([]float64, len(f.logRange))
	for class, logRange := range f.logRange {
		ofClass[class] = math.Exp(beta * logRange)
	}
	for node, class := range f.classes.classOf {
		f.fitness[node] = ofClass[class]
	}
	f.reset(beta)
}

// logLikelihood is estimated from nodes that are evenly spread round the circle, or from all of a small network.
func (f *fit) logLikelihood() (sum float64) {
	const sampled = 1000
	step := max(1, len(f.order)/sampled)
	for i := 0; i < len(f.order); i += step {
		node := f.order[i]
		near := f.gather(node)
		for _, other := range near {
			sum -= math.Log(other.resistance)
		}
		sum -= f.cost(node, near, f.angle[node])
	}
	return sum * float64(step) / 2
}

// stepBeta takes one Newton step in ln(β−1), and returns the expected gain in log-likelihood.
func (f *fit) stepBeta() float64 {
	const h = 0.2
	beta, here := f.beta, f.logLikelihood()
	at := func(step float64) float64 {
		f.setBeta(1 + (beta-1)*math.Exp(step))
		return f.logLikelihood()
	}
	below, above := at(-h), at(h)
	slope, bend := (above-below)/(2*h), max((2*here-above-below)/(h*h), 1e-9)
	wanted := 1 + (beta-1)*math.Exp(max(-1.5, min(0.7, slope/bend)))
	f.setBeta(max(MinBeta, min(MaxBeta, wanted)))
	step := math.Log((f.beta - 1) / (beta - 1))
	return step * (slope - bend*step/2)
}

// joinTwins puts nodes with the same neighbours at the angle of the one that is nearest those neighbours.
func (f *fit) joinTwins(first []int32) {
	best := slices.Clone(f.angle)
	for node, twin := range first {
		if near := f.gather(twin); f.logLengths(near, f.angle[node]) < f.logLengths(near, best[twin]) {
			best[twin] = f.angle[node]
		}
	}
	for node, twin := range first {
		f.angle[node] = best[twin]
	}
}

// result maps hidden degrees to radii in the hyperbolic disc: r = 2 ln(n / (π μ κ_min κ)), or 0 if that is less.
func (f *fit) result(converged bool) Map {
	size := len(f.angle)
	m := Map{Turns: make([]float64, size), Radius: make([]float64, size), Beta: f.beta, Converged: converged}
	for node, class := range f.classes.classOf {
		m.Turns[node] = float64(f.angle[node]) / turn
		m.Radius[node] = max(0, 2*(math.Log(float64(size)/math.Pi)-f.logRange[0]-f.logRange[class]))
	}
	return m
}
