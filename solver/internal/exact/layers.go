package exact

import (
	"errors"
	"math/big"
	"slices"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/progress"
)

// ErrTooLong is the error of a question that would take more steps than it is allowed.
var ErrTooLong = errors.New("exact: too many steps")

const stage = "checking in exact arithmetic"

// scanner scores the layers that end at one gap, and moves from gap to gap in either direction.
type scanner struct {
	*Problem
	from, end int       // the layers start at gap from or below, and end at gap end
	passed    []big.Int // per group from there on, the score of its pairs with the groups above the end

	inside, score, a, b, product big.Int
}

func (p *Problem) newScanner(from, to int) *scanner {
	return &scanner{Problem: p, from: from, end: from, passed: make([]big.Int, to-from)}
}

// moveTo adds the pairs of the groups on the way to a later end, or takes away those on the way to an earlier one.
func (s *scanner) moveTo(end int) {
	for s.end != end {
		group, change, next := s.end, (*big.Int).Add, s.end+1
		if end < s.end {
			group, change, next = s.end-1, (*big.Int).Sub, s.end-1
		}
		for _, pair := range s.row(group) {
			if i := pair.from - s.from; i >= 0 {
				change(&s.passed[i], &s.passed[i], pair.score)
			}
		}
		s.end = next
	}
}

// fits reports whether a layer is short enough to be in question.
func (p *Problem) fits(k, j int) bool {
	return k >= int(p.earliest[j]) && p.whole.Size(int(p.gaps[k]), int(p.gaps[j])) <= p.whole.MaxSize
}

// eachLayer visits the allowed layers to the end that start in the first lap, from the shortest up. The visitor
// may call scoreFrom, which only lends the score.
func (s *scanner) eachLayer(visit func(k int)) {
	s.inside.SetInt64(0)
	k, j := s.end-1, s.end
	for ; k >= s.from && s.fits(k, j); k-- {
		if passed := &s.passed[k-s.from]; passed.Sign() != 0 {
			s.inside.Add(&s.inside, passed)
		}
		if k < s.groups && s.whole.Allows(int(s.gaps[k]), int(s.gaps[j])) {
			visit(k)
		}
	}
	s.spend((j - k) * max(1, s.whole.Layers))
}

// scoreFrom adds the other terms of the layer from gap k to the score of the pairs inside it.
func (s *scanner) scoreFrom(k int) *big.Int {
	s.score.Set(&s.inside)
	for i := range s.terms {
		t := &s.terms[i]
		value := t.factor
		switch {
		case t.Pairs != nil:
			continue
		case t.Layer != nil:
			mantissa, exponent := split(t.Layer(int(s.gaps[k]), int(s.gaps[s.end])))
			value = s.product.Mul(s.a.SetInt64(mantissa), t.factor)
			shift(value, exponent-t.unit)
		case t.In != nil:
			if value = s.a.Sub(&t.in[s.end], &t.in[k]); t.out != nil {
				value = s.product.Mul(value, s.b.Sub(&t.out[s.end], &t.out[k]))
			}
		}
		s.score.Add(&s.score, value)
	}
	return &s.score
}

// spend counts steps, and unwinds with ErrTooLong if there have been too many.
func (p *Problem) spend(steps int) {
	before := p.steps
	if p.steps += steps; p.steps > p.maxSteps {
		progress.Stop(ErrTooLong)
	}
	if before>>16 != p.steps>>16 {
		const typicalSteps = 1e7
		p.report.Report(stage, float64(p.steps)/(float64(p.steps)+typicalSteps))
	}
}

// foresee gives up at once if so many laps would take too many steps, or too much memory.
func (p *Problem) foresee(laps int) {
	const maxCells = 6_000_000
	steps, k := 0, 0
	for j := 1; j <= p.groups; j++ {
		for k < j && !p.fits(k, j) {
			k++
		}
		steps += j - k
	}
	counts := max(1, p.whole.Layers)
	if float64(steps)*float64(counts)*float64(laps) > float64(p.maxSteps) || len(p.gaps)*counts > maxCells {
		progress.Stop(ErrTooLong)
	}
}

// Qualities are those of layers, each a pair of the whole problem's gaps that were kept, and their total.
func (p *Problem) Qualities(layers [][2]int) (qualities []float64, total float64) {
	var sum big.Int
	for i, layer := range layers {
		p.reportScoring(i, len(layers))
		score := p.layerScore(layer[0], layer[1])
		qualities = append(qualities, p.quality(score))
		sum.Add(&sum, score)
	}
	return qualities, p.quality(&sum)
}

func (p *Problem) reportScoring(layer, layers int) {
	if layer%1024 == 1023 {
		p.report.Report("scoring the layers exactly", float64(layer)/float64(layers))
	}
}

func (p *Problem) layerScore(wholeK, wholeJ int) *big.Int {
	k, _ := slices.BinarySearch(p.gaps, int32(wholeK))
	j, _ := slices.BinarySearch(p.gaps, int32(wholeJ))
	s := p.newScanner(k, j)
	s.moveTo(j)
	for i := range s.passed {
		s.inside.Add(&s.inside, &s.passed[i])
	}
	return s.scoreFrom(k)
}

func (p *Problem) total(partition form.Partition) *big.Int {
	sum := new(big.Int)
	for i, end := range partition[1:] {
		p.reportScoring(i, len(partition))
		sum.Add(sum, p.layerScore(int(partition[i]), int(end)))
	}
	return sum
}
