package line

import "github.com/stratacut/stratacut/solver/internal/form"

// window counts, in a list of starts, those whose layer to some gap is too large, large enough, and not empty.
// The usable ones are expired to ready−1.
type window struct{ expired, ready, passed int }

// movedTo is the window at a later gap.
func (w window) movedTo(p *form.Problem, starts []start, j int) window {
	for w.passed < len(starts) && starts[w.passed].gap < j {
		w.passed++
	}
	if p.MinSize == 1 {
		w.ready = w.passed
	}
	for w.ready < w.passed && p.Size(starts[w.ready].gap, j) >= p.MinSize {
		w.ready++
	}
	for w.expired < w.ready && p.Size(starts[w.expired].gap, j) > p.MaxSize {
		w.expired++
	}
	return w
}
