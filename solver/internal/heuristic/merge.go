package heuristic

import (
	"container/heap"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/progress"
)

// Merge makes the merge that gains most, or loses least, first, and the higher of two equal ones. It gives the best
// partition on the way and the score after each step.
func Merge(p *form.Problem, report progress.Func) (form.Partition, []wide.Int) {
	m := newMerger(p, report)
	if m.done() {
		return m.best()
	}
	q := &queue{cuts: m.removable(), gain: make([]wide.Int, p.Groups), place: make([]int, p.Groups)}
	across := make([]float64, p.Groups) // per cut, the pair weight between its two layers
	for i, cut := range q.cuts {
		upper, lower := m.sides(cut)
		across[cut] = m.between(upper, lower)
		q.gain[cut], q.place[cut] = m.gainWith(upper, lower, across[cut]), i
	}
	heap.Init(q)
	// Only the weight to the newly joined span is read, or a large layer would be read again for each group it absorbs.
	update := func(cut int32, outer, joined span) {
		if cut != 0 || p.Circle {
			across[cut] += m.between(outer, joined)
			upper, lower := m.sides(cut)
			q.gain[cut] = m.gainWith(upper, lower, across[cut])
			heap.Fix(q, q.place[cut])
		}
	}
	for {
		cut := q.cuts[0]
		heap.Pop(q)
		upper, lower := m.sides(cut)
		top, bottom := m.neighbours(cut)
		if m.remove(cut, q.gain[cut]); m.done() {
			return m.best()
		}
		aboveTop, _ := m.sides(top)
		_, belowBottom := m.sides(bottom)
		update(top, aboveTop, lower)
		update(bottom, belowBottom, upper)
	}
}

// queue orders the cuts by what removing each gains.
type queue struct {
	cuts  []int32
	gain  []wide.Int
	place []int
}

func (q *queue) Len() int { return len(q.cuts) }

func (q *queue) Less(i, j int) bool {
	a, b := q.cuts[i], q.cuts[j]
	return q.gain[b].Less(q.gain[a]) || q.gain[a] == q.gain[b] && a < b
}

func (q *queue) Swap(i, j int) {
	q.cuts[i], q.cuts[j] = q.cuts[j], q.cuts[i]
	q.place[q.cuts[i]], q.place[q.cuts[j]] = i, j
}

func (q *queue) Push(any) { panic("cuts are never added") }

func (q *queue) Pop() any {
	q.cuts = q.cuts[:len(q.cuts)-1]
	return nil
}
