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
	MaxRounds int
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
	*crowd
	rows     [][]sparse.Link
	classes  degreeClasses
	logRange []float64 // per class
	arcs     []arc     // per node: where its component lies
	random   *rand.Rand
}

type arc struct{ first, last angle }

// The range of a fitted β. At 1 the model loses its geometry, and by 10 it is nearly a threshold.
const (
	MinBeta = 1.05
	MaxBeta = 10.0
)

const (
	offers     = 8     // angles tried per node and sweep
	warmRounds = 4     // in which a node may take a worse angle, ever more rarely
	settled    = 0.003 // the gain in log-likelihood per edge below which a round is the last
)

// Fit maps connected simple networks with unit weights onto one circle, each on an arc in proportion to its size.
func Fit(components []sparse.Component, settings Settings) Map {
	f, network := start(components, settings)
	f.setBeta(cmp.Or(settings.Beta, 2))
	converged, previous := false, 0.0
	for round := 0; round < settings.MaxRounds && !converged; round++ {
		for half := range 2 {
			settings.Report.Report("", 1-0.8*math.Pow(0.9, float64(2*round+half)))
			f.sweep(max(0, float64(warmRounds-round)/(warmRounds+1)))
		}
		current := f.logLikelihood()
		if settings.Beta == 0 {
			current += f.stepBeta(current)
		}
		converged = round > warmRounds && current-previous < settled*float64(len(network.Edges))
		previous = current
	}
	f.joinTwins(network.Twins())
	return f.result(converged)
}

func start(components []sparse.Component, settings Settings) (*fit, sparse.Network) {
	network, _ := sparse.Join(components)
	angles, arcs := make([]angle, network.Size), make([]arc, network.Size)
	offset, unit := 0, turn/float64(network.Size)
	report := settings.Report.Part("", 0, 5)
	for _, c := range components {
		span := arc{angle(float64(offset) * unit), angle(float64(offset+c.Size)*unit - 1)}
		for place, node := range startingOrder(c.Network, float64(2*len(network.Edges)), settings.Random, report) {
			angles[offset+int(node)], arcs[offset+int(node)] = angle((float64(offset+place)+0.5)*unit), span
		}
		offset, report = offset+c.Size, nil
	}
	return &fit{crowd: newCrowd(angles), rows: network.Rows(), classes: classify(network.Degrees()), arcs: arcs, random: settings.Random}, network
}

// setBeta also finds the hidden degrees that go with β.
func (f *fit) setBeta(beta float64) {
	f.logRange = f.classes.logRanges(beta)
	for node, class := range f.classes.classOf {
		f.strength[node] = math.Exp(beta * f.logRange[class])
	}
	f.reset(beta)
}

// tension is the part of a node's negative log-likelihood at an angle that its edges add to the pressure, but for a constant.
func (f *fit) tension(node int32, at angle) (sum float64) {
	logs := logTable()
	for _, link := range f.rows[node] {
		sum += logs.of(f.distance(at, f.angle[link.To]))
	}
	return f.beta * sum
}

// sweep offers each node angles near its own and near its neighbours', and takes them by Metropolis's rule.
func (f *fit) sweep(temperature float64) {
	for _, node := range shuffled(len(f.rows), f.random) {
		f.remove(node)
		best, strength, row := f.angle[node], f.strength[node], f.rows[node]
		cost := f.tension(node, best) + f.pressure(best, strength, math.Inf(1))
		for try := range offers {
			at := best
			if try%2 == 0 {
				at = f.angle[row[f.random.IntN(len(row))].To]
			}
			at += angle(int64(f.random.NormFloat64() * math.Exp(3*f.random.Float64()-1) / f.spacing))
			if at < f.arcs[node].first || at > f.arcs[node].last {
				continue
			}
			tension := f.tension(node, at)
			limit := cost + temperature*f.random.ExpFloat64()
			if candidate := tension + f.pressure(at, strength, limit-tension); candidate < limit {
				best, cost = at, candidate
			}
		}
		f.insert(node, best)
	}
}

func (f *fit) logLikelihood() (sum float64) {
	for node, strength := range f.strength {
		node, at := int32(node), f.angle[node]
		f.remove(node)
		sum += 2*float64(len(f.rows[node]))*math.Log(strength) - f.tension(node, at) - f.pressure(at, strength, math.Inf(1))
		f.insert(node, at)
	}
	return sum / 2
}

// stepBeta takes one Newton step in ln(β−1) from the log-likelihood here, and returns the expected gain.
func (f *fit) stepBeta(here float64) float64 {
	const h = 0.2
	beta := f.beta
	at := func(step float64) float64 {
		f.setBeta(1 + (beta-1)*math.Exp(step))
		return f.logLikelihood()
	}
	below, above := at(-h), at(h)
	slope, bend := (above-below)/(2*h), max((2*here-above-below)/(h*h), 1e-9)
	wanted := 1 + (beta-1)*math.Exp(max(-0.7, min(0.7, slope/bend)))
	f.setBeta(max(MinBeta, min(MaxBeta, wanted)))
	step := math.Log((f.beta - 1) / (beta - 1))
	return step * (slope - bend*step/2)
}

// joinTwins puts nodes with the same neighbours at the angle of the one that is nearest those neighbours.
func (f *fit) joinTwins(first []int32) {
	best := slices.Clone(f.angle)
	for node, twin := range first {
		if f.tension(twin, f.angle[node]) < f.tension(twin, best[twin]) {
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
