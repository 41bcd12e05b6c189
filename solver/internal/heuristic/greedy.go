package heuristic

import (
	"math/rand/v2"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/progress"
)

type mover struct {
	*joiner
	layers  []span
	layerOf []int32
	// Only a group at the edge of a changed layer, or next to one, can have a new move.
	waiting []int32
	queued  []bool
}

// Greedy starts with a layer per group. It visits groups in random order and moves each into the layer just above or
// below it if that gains, until no move does.
func Greedy(p *form.Problem, random *rand.Rand, report progress.Func) form.Partition {
	n := p.Groups
	m := &mover{joiner: newJoiner(p), layers: make([]span, n), layerOf: make([]int32, n), queued: make([]bool, n)}
	for g := range n {
		m.layers[g], m.layerOf[g] = span{g, 1}, int32(g)
		m.enqueue(g)
	}
	var round []int32
	for rounds := 0.0; len(m.waiting) > 0; rounds++ {
		report.Report("moving nodes", rounds/(rounds+3))
		round, m.waiting = m.waiting, round[:0]
		random.Shuffle(len(round), func(i, j int) { round[i], round[j] = round[j], round[i] })
		for _, g := range round {
			m.queued[g] = false
			m.visit(int(g))
		}
	}
	return partitionAt(n, func(gap int) bool { return m.layers[m.layerOf[gap]].first == gap })
}

func (m *mover) wrap(g int) int { return (g + m.Groups) % m.Groups }

func (m *mover) enqueue(g int) {
	if g = m.wrap(g); !m.queued[g] {
		m.queued[g], m.waiting = true, append(m.waiting, int32(g))
	}
}

func (m *mover) visit(g int) {
	own, self := m.layerOf[g], span{g, 1}
	up, down := m.layerOf[m.wrap(g-1)], m.layerOf[m.wrap(g+1)]
	var best wide.Int
	var rest, grown span
	target := own
	if up != own && (g > 0 || m.Circle) {
		left := span{m.wrap(g + 1), m.layers[own].groups - 1}
		if gain := m.gain(m.layers[up], self).Sub(m.gain(self, left)); best.Less(gain) {
			best, target, rest, grown = gain, up, left, span{m.layers[up].first, m.layers[up].groups + 1}
		}
	}
	if down != own && (g < m.Groups-1 || m.Circle) {
		left := span{m.layers[own].first, m.layers[own].groups - 1}
		if gain := m.gain(self, m.layers[down]).Sub(m.gain(left, self)); best.Less(gain) {
			target, rest, grown = down, left, span{g, m.layers[down].groups + 1}
		}
	}
	if target == own {
		return
	}
	m.layers[own], m.layers[target], m.layerOf[g] = rest, grown, target
	for _, changed := range [2]span{rest, grown} {
		for _, near := range [4]int{changed.first - 1, changed.first, changed.end() - 1, changed.end()} {
			m.enqueue(near)
		}
	}
}
