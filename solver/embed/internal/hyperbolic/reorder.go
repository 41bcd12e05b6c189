package hyperbolic

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
)

// ring is a circle with one unit of length per node. A block is a set of nodes that owns an arc of it.
type ring struct {
	random        *rand.Rand
	length        float64
	centre, width []float64       // per block
	links         [][]sparse.Link // from the blocks in hand to others
}

// With nodes evenly spaced, the non-edges add about the same to the likelihood in every order, and what is left to
// minimise is the sum over the edges of the logarithm of their length.

// pack lays the blocks side by side.
func (r *ring) pack(blocks []int32, from float64) {
	for _, block := range blocks {
		r.centre[block] = from + r.width[block]/2
		from += r.width[block]
	}
}

// logLength sums the log-lengths of the edges that touch a packed run of blocks.
func (r *ring) logLength(run []int32) (sum float64) {
	low, high, logs := r.centre[run[0]], r.centre[run[len(run)-1]], logTable()
	for _, block := range run {
		here := r.centre[block]
		for _, link := range r.links[block] {
			// An edge inside the run counts from its lower end only.
			if there := r.centre[link.To]; there > here || there < low || there > high {
				sum += float64(link.Weight) * logs.of(r.length/2-math.Abs(r.length/2-math.Abs(here-there)))
			}
		}
	}
	return sum
}

// reverse turns a run round on its arc and returns the change in the sum of log-lengths.
func (r *ring) reverse(run []int32) float64 {
	before, from := r.logLength(run), r.centre[run[0]]-r.width[run[0]]/2
	slices.Reverse(run)
	r.pack(run, from)
	return r.logLength(run) - before
}

// improve moves single blocks and reverses runs while that shortens the edges. The blocks of a whole circle are turned
// between passes, so that a move can cross the point where the list starts.
func (r *ring) improve(blocks []int32, circle bool, passes int) {
	// reach is the most places that a block moves at once. Within a block, later sweeps mend what is left.
	reach := 4
	if circle {
		reach = 12
	}
	for range passes {
		gain := 0.0
		for _, block := range slices.Clone(blocks) {
			gain += r.slide(blocks, block, reach)
		}
		if circle {
			for from := range blocks {
				for to := from + 3; to <= min(from+reach, len(blocks)); to++ {
					gain += r.tryReverse(blocks[from:to])
				}
			}
			turn := 1 + r.random.IntN(len(blocks)-1)
			copy(blocks, slices.Concat(blocks[turn:], blocks[:turn]))
			r.pack(blocks, 0)
		} else if gain += r.tryReverse(blocks); gain == 0 {
			return
		}
	}
}

func (r *ring) tryReverse(run []int32) (gain float64) {
	if change := r.reverse(run); change < -1e-9 {
		return -change
	}
	r.reverse(run)
	return 0
}

// slide moves a block to the best place within reach.
func (r *ring) slide(blocks []int32, block int32, reach int) (gain float64) {
	home, _ := slices.BinarySearchFunc(blocks, r.centre[block], func(other int32, centre float64) int {
		return int(2 * (r.centre[other] - centre))
	})
	low, high := max(0, home-reach), min(len(blocks)-1, home+reach)
	from := r.centre[blocks[low]] - r.width[blocks[low]]/2
	shift := func(at, to int) {
		// The block only ever moves down the list.
		copy(blocks[to+1:at+1], blocks[to:at])
		blocks[to] = block
		r.pack(blocks[low:high+1], from)
	}
	shift(home, low)
	logLength := make([]float64, high-low+1)
	for at := low; at < high; at++ {
		logLength[at-low+1] = logLength[at-low] + r.reverse(blocks[at:at+2])
	}
	best := home
	for at := low; at <= high; at++ {
		if logLength[at-low] < logLength[best-low]-1e-9 {
			best = at
		}
	}
	shift(high, best)
	return logLength[home-low] - logLength[best-low]
}
