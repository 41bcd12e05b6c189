// Package exact solves a problem with no rounding at all, in integers as long as its numbers need.
//
// The fast solvers count in 128 bits, so numbers that span a wider range, or that are no short decimals, reach them
// rounded. This package is the second opinion: the plain recursion, over the few gaps that rounding leaves in question.
package exact

import (
	"math"
	"math/big"
	"slices"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/progress"
)

// Objective is a layer's quality as a sum of terms.
type Objective []Term

// Term is a factor times what a layer holds of something. At most one of Pairs, Layer, and In with Out is set. With
// none, each layer holds 1.
type Term struct {
	Factor Number
	// IsRelative marks a Factor that is a multiple of the first term's, which must then be positive. Nothing is ever
	// reduced here, so a factor that they share would lengthen every number.
	IsRelative bool
	// Smallest is at most the size of any number but 0 that the functions give.
	Smallest float64
	// Pairs lists the pairs whose later group is v, of up to two laps. A layer holds the weight of those inside it.
	Pairs func(v int, add func(u int, weight float64))
	// Layer is what the layer between two gaps holds.
	Layer func(k, j int) float64
	// IsAll marks a first term whose Layer is the whole quality, but for terms that all layers hold alike.
	IsAll bool
	// A layer holds the product of its two masses. A nil Out is 1, or In again if IsSquare.
	In, Out  Mass
	IsSquare bool
}

// Mass lists amounts by their groups, in any order.
type Mass func(add func(group int32, amount float64))

// term is a Term in whole numbers.
type term struct {
	Term
	factor  *big.Int
	unit    int       // its numbers are counted in units of 2^unit
	in, out []big.Int // per gap, the mass above it; in has been multiplied by the factor
}

// Problem is an objective on some of the gaps. Its own gaps are numbered from 0, and its groups lie between them.
type Problem struct {
	whole  *form.Problem // for its shape, its constraints and its forbidden layers
	groups int           // in one lap
	gaps   []int32       // their numbers in the whole problem, for two laps on a circle
	index  []int32       // per group of the whole problem, the one here that holds it
	// earliest has, per gap, the first at which a layer to it or past it may start.
	earliest []int32

	terms []term
	den   *big.Int // a score of this is a quality of scale
	scale Number
	// estimate, if set, is a layer's quality but for a constant. It spares most layers their long arithmetic.
	estimate func(k, j int) float64

	rows    [][]pair // per group, its pairs, where they are few enough to keep
	pending []*Sum   // per group

	steps, maxSteps int
	report          progress.Func
}

// pair is the score of all that joins a group to an earlier one, or to itself.
type pair struct {
	from  int
	score *big.Int
}

// maxKeptPairs is about the most pairs that are kept between passes.
const maxKeptPairs = 1_000_000

// New restricts an objective to the candidates. The questions about it give up with ErrTooLong after so many steps,
// each of which tries one layer.
func New(
	objective Objective, whole *form.Problem, candidates form.Candidates, maxSteps int, report progress.Func,
) *Problem {
	gaps := candidates.Gaps
	n := len(gaps) - 1
	if whole.Circle {
		gaps = form.SecondLap(gaps)
	}
	p := &Problem{whole: whole, groups: n, gaps: gaps, index: make([]int32, gaps[len(gaps)-1]),
		rows: make([][]pair, len(gaps)), pending: make([]*Sum, len(gaps)), maxSteps: maxSteps, report: report}
	for group, end := range gaps[1:] {
		for g := gaps[group]; g < end; g++ {
			p.index[g] = int32(group)
		}
	}
	p.setEarliest(candidates)
	p.setFactors(objective)
	if len(objective) > 0 && objective[0].IsAll {
		p.estimate = objective[0].Layer
	}
	for i := range p.terms {
		if t := &p.terms[i]; t.In != nil {
			in := p.massAbove(t.In, t.unit)
			if t.in, t.out = make([]big.Int, len(in)), in; !t.IsSquare {
				t.out = p.massAbove(t.Out, t.unit)
			}
			for gap := range in {
				t.in[gap].Mul(&in[gap], t.factor)
			}
		}
	}
	return p
}

func (p *Problem) setEarliest(candidates form.Candidates) {
	p.earliest = make([]int32, len(p.gaps))
	k := len(p.gaps) - 1
	for j, end := range slices.Backward(p.gaps) {
		for first := candidates.Earliest(int(end)); k > 0 && int(p.gaps[k-1]) >= first; {
			k--
		}
		p.earliest[j] = int32(k)
	}
}

// setFactors brings the terms to a common denominator.
func (p *Problem) setFactors(objective Objective) {
	p.den, p.scale = big.NewInt(1), Of(1)
	hasRelative := slices.ContainsFunc(objective, func(t Term) bool { return t.IsRelative })
	for i, given := range objective {
		if hasRelative && i == 0 {
			p.scale, given.Factor = given.Factor, Of(1)
		} else if !given.IsRelative {
			given.Factor = given.Factor.Quo(p.scale)
		}
		if given.Factor.Sign() == 0 {
			continue
		}
		t := term{Term: given}
		if t.Smallest > 0 {
			_, t.unit = split(t.Smallest)
		}
		unit := Of(math.Ldexp(1, t.unit))
		factor := t.Factor.Mul(unit)
		if t.Out != nil || t.IsSquare {
			factor = factor.Mul(unit)
		}
		for _, earlier := range p.terms {
			earlier.factor.Mul(earlier.factor, factor.den())
		}
		t.factor = times(factor.num(), p.den)
		p.terms, p.den = append(p.terms, t), times(p.den, factor.den())
	}
	zeros := p.den.TrailingZeroBits()
	for _, t := range p.terms {
		zeros = min(zeros, t.factor.TrailingZeroBits())
	}
	shift(p.den, -int(zeros))
	for _, t := range p.terms {
		shift(t.factor, -int(zeros))
	}
}

// reportSetUp gives a sign of life now and then, as long numbers for a hundred thousand gaps take a while to make.
func (p *Problem) reportSetUp(index int) {
	if index%4096 == 4095 {
		p.report.Report("setting up exact arithmetic", 0)
	}
}

func (p *Problem) pendingAt(group int32) *Sum {
	if p.pending[group] == nil {
		p.reportSetUp(int(group))
		p.pending[group] = new(Sum)
	}
	return p.pending[group]
}

// massAbove is the mass above each gap. Nil stays nil.
func (p *Problem) massAbove(mass Mass, unit int) []big.Int {
	if mass == nil {
		return nil
	}
	mass(func(group int32, amount float64) { p.pendingAt(p.index[group]).Add(amount) })
	above := make([]big.Int, len(p.gaps))
	for gap := 1; gap < len(above); gap++ {
		p.reportSetUp(gap)
		if gap <= p.groups {
			above[gap].Add(&above[gap-1], p.pendingAt(int32(gap-1)).take(&above[gap], unit))
		} else {
			above[gap].Add(&above[gap-p.groups], &above[p.groups])
		}
	}
	return above
}

// row is the pairs whose later group is the given one, but for those that are too long for any layer.
func (p *Problem) row(group int) []pair {
	if p.rows[group] != nil {
		return p.rows[group]
	}
	row, first := []pair{}, int(p.gaps[p.earliest[group+1]])
	for _, t := range p.terms {
		if t.Pairs == nil {
			continue
		}
		var touched []int32
		add := func(u int, weight float64) {
			if u < first {
				return
			}
			sum := p.pendingAt(p.index[u])
			if sum.high == 0 && weight != 0 {
				touched = append(touched, p.index[u])
			}
			sum.Add(weight)
		}
		for v := p.gaps[group]; v < p.gaps[group+1]; v++ {
			t.Pairs(int(v), add)
		}
		for i, from := range touched {
			p.reportSetUp(i)
			row = append(row, pair{int(from), times(p.pending[from].take(new(big.Int), t.unit), t.factor)})
		}
	}
	if len(row)*p.groups <= maxKeptPairs {
		p.rows[group] = row
	}
	return row
}

// quality is a score in the objective's units.
func (p *Problem) quality(score *big.Int) float64 { return fraction(score, p.den).Mul(p.scale).Float() }
