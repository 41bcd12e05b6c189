package heuristic

import (
	"slices"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/progress"
)

// merger starts with a layer per group and removes cuts until one layer is left.
type merger struct {
	*joiner
	report       progress.Func
	above, below []int32 // per cut that is left, the number of groups in the layer on that side
	removed      []int32
	trace        []wide.Int
}

func newMerger(p *form.Problem, report progress.Func) *merger {
	m := &merger{joiner: newJoiner(p), report: report,
		above: slices.Repeat([]int32{1}, p.Groups), below: slices.Repeat([]int32{1}, p.Groups)}
	var score wide.Int
	for g := range p.Groups {
		score = score.Add(p.LayerScore(g, g+1))
	}
	m.trace = append(make([]wide.Int, 0, p.Groups), score)
	return m
}

// removable are the cuts that a merge can remove: on a line, all but the top.
func (m *merger) removable() []int32 {
	cuts := make([]int32, m.Groups)
	for gap := range cuts {
		cuts[gap] = int32(gap)
	}
	if m.Circle {
		return cuts
	}
	return cuts[1:]
}

func (m *merger) done() bool { return len(m.trace) == m.Groups }

// neighbours are the cuts on either side of a cut. At both ends of a line that is gap 0.
func (m *merger) neighbours(cut int32) (top, bottom int32) {
	n := int32(m.Groups)
	return (cut - m.above[cut] + n) % n, (cut + m.below[cut]) % n
}

func (m *merger) sides(cut int32) (upper, lower span) {
	top, _ := m.neighbours(cut)
	return span{int(top), int(m.above[cut])}, span{int(cut), int(m.below[cut])}
}

func (m *merger) remove(cut int32, gain wide.Int) {
	top, bottom := m.neighbours(cut)
	joined := m.above[cut] + m.below[cut]
	m.below[top], m.above[bottom] = joined, joined
	m.removed = append(m.removed, cut)
	m.trace = append(m.trace, m.trace[len(m.trace)-1].Add(gain))
	if len(m.removed)%(1<<14) == 1 {
		m.report.Report("merging layers", float64(len(m.removed))/float64(m.Groups))
	}
}

// best is the best partition on the way, and the score after each step. Of equals, it has the fewest layers.
func (m *merger) best() (form.Partition, []wide.Int) {
	steps := 0
	for step, score := range m.trace {
		if !score.Less(m.trace[steps]) {
			steps = step
		}
	}
	gone := make([]bool, m.Groups)
	for _, cut := range m.removed[:steps] {
		gone[cut] = true
	}
	return partitionAt(m.Groups, func(gap int) bool { return !gone[gap] }), m.trace
}
