package heuristic

import (
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/progress"
)

// CriticalGap merges across the narrowest gap first, and across the higher of two equal ones. It gives the best
// partition on the way and the score after each step.
func CriticalGap(p *form.Problem, a *axis.Axis, report progress.Func) (form.Partition, []wide.Int) {
	m := newMerger(p, report)
	cuts := m.removable()
	narrowness := make([]float64, len(cuts))
	for i, cut := range cuts {
		if cut == 0 {
			narrowness[i] = a.At(0) - a.At(p.Groups-1) - a.Period
		} else {
			narrowness[i] = a.At(int(cut)) - a.At(int(cut)-1)
		}
	}
	for _, i := range axis.New(narrowness, 0).Order[:p.Groups-1] {
		m.remove(cuts[i], m.gain(m.sides(cuts[i])))
	}
	return m.best()
}
