package line

// The sieve keeps the kinetic tree small, and mostly makes it unnecessary.
//
// Take starts k < k′ and a block of steps. The lead of k′ over k changes in two ways only: through the masses, always
// in one direction, and through the block's pairs whose earlier end lies in [k, k′). So both its least and its greatest
// lead are differences of one number per start, and two scans find every start that some other start beats throughout
// the block. The survivors go on to the parts of the block, down to a few steps that are scanned outright. A block
// whose survivors far outnumber its steps and pairs goes to the kinetic tree, which bounds the worst case.

import "math"

// Tuning holds the sieve's thresholds. They change its speed and never its result.
type Tuning struct {
	Parts     int // a block is split into this many
	ScanSteps int // a block of at most this many steps is scanned
	Crowd     int // a block goes to the tree with more starts than this per step and pair
}

// Fast is the near-linear engine.
var Fast = Tuning{Parts: 8, ScanSteps: 24, Crowd: 8}.Engine()

// start is a gap at which a layer may begin.
type start struct {
	gap    int
	inside float64 // the pair weight of the layer from it to where the sweep stands
}

// filed sums the weights of a block's pairs that count for a start and for none after it.
type filed struct{ net, size float64 }

// survivor is a start that no later one beats throughout a block.
type survivor struct {
	index  int
	inside float64
	least  float64 // its pair weight if only the block's negative pairs arrive
}

type sieve struct {
	*Sweep
	Tuning
	gain, penalty float64
	// slots has, for each pair of the present top block, how many of the current starts it counts for.
	slots     []int32
	firstPair int32
	filed     []filed
	renumber  []int32
	survivors []survivor
	lists     [][]start // one per depth, reused
}

// Engine is the sieve with these thresholds.
func (t Tuning) Engine() Engine {
	return func(s *Sweep) {
		p := s.problem
		if p.Table != nil {
			Quadratic(s)
			return
		}
		starts := make([]start, max(0, s.LastStart-s.From+1))
		for i := range starts {
			starts[i].gap = s.From + i
		}
		v := &sieve{Sweep: s, Tuning: t, gain: p.Gain.Float(), penalty: p.Penalty.Float(),
			filed: make([]filed, len(starts)+1), renumber: make([]int32, len(starts)+1)}
		v.split(starts, s.From, s.To, 0)
	}
}

func (v *sieve) solve(starts []start, from, to, depth int) {
	p := v.problem
	switch steps := to - from; {
	case len(starts) > v.Crowd*(steps+int(p.Start[to]-p.Start[from])):
		v.runTree(starts, from, to)
	case steps <= v.ScanSteps:
		v.scan(starts, from, to)
	default:
		v.split(starts, from, to, depth)
	}
}

// split solves the gaps after from, up to to, part by part.
func (v *sieve) split(starts []start, from, to, depth int) {
	if depth == len(v.lists) {
		v.lists = append(v.lists, nil)
	}
	part, parts := v.ScanSteps, v.Parts
	if depth == 0 {
		// A top level of two or three parts would drop few starts, and cost a pass over every pair.
		parts *= 3
	}
	for part*parts < to-from {
		part *= v.Parts
	}
	var now, then window
	for ; from < to; from += part {
		end := min(from+part, to)
		if depth == 0 {
			v.loadSlots(from, end, len(starts))
		}
		if depth <= 1 && part >= 1<<10 {
			v.report.Report(stage, float64(from-v.From)/float64(v.To-v.From))
		}
		now = then.movedTo(v.problem, starts, from+1)
		then = now.movedTo(v.problem, starts, end)
		v.lists[depth] = v.sift(starts[:then.passed], now, then, from, end, v.lists[depth][:0])
		v.solve(v.lists[depth], from, end, depth+1)
	}
}

// loadSlots numbers a top block's pairs against the full list of starts.
func (v *sieve) loadSlots(from, to, starts int) {
	p := v.problem
	v.firstPair = p.Start[from]
	earlier := p.From[v.firstPair:p.Start[to]]
	if cap(v.slots) < len(earlier) {
		v.slots = make([]int32, len(earlier), min(2*len(earlier), int(p.Start[v.To]-v.firstPair)))
	}
	slots := v.slots[:len(earlier)]
	above, most := int64(v.From-1), int64(starts)
	for i, u := range earlier {
		// Clamped to [0, most] without branches.
		slot := int64(u) - above
		slot &^= slot >> 63
		excess := slot - most
		slots[i] = int32(slot - excess&^(excess>>63))
	}
	v.slots = slots
}

// pairs are the slots and weights of the pairs that the steps from one gap to another bring.
func (v *sieve) pairs(from, to int) ([]int32, []float64) {
	first, end := v.problem.Start[from], v.problem.Start[to]
	return v.slots[first-v.firstPair : end-v.firstPair], v.problem.Weight[first:end]
}

// sift appends to kept the starts that may win in the block, renumbers the block's slots to match, and moves the
// given starts on to the block's end.
func (v *sieve) sift(starts []start, now, then window, from, to int, kept []start) []start {
	slots, weights := v.pairs(from, to)
	file(v.filed, slots, weights)

	// Masses favour later starts ever more if the penalty is positive, and ever less if it is negative.
	worstForLater, bestForLater := from+1, to
	if v.penalty < 0 {
		worstForLater, bestForLater = to, from+1
	}
	// Starts that become usable during the block cannot be judged yet, so all of them are kept.
	ready := now.ready
	var sum filed
	survivors := v.survivors[:0]
	for i := len(starts) - 1; i >= ready; i-- {
		sum.net, sum.size = sum.net+v.filed[i+1].net, sum.size+v.filed[i+1].size
		if i < then.ready {
			survivors = append(survivors, survivor{index: i, inside: starts[i].inside})
		}
		starts[i].inside += sum.net
	}
	entering := len(survivors)
	survivors = v.dropBeatenByLater(starts[:ready], now.expired, sum, worstForLater, survivors)
	clear(v.filed[:len(starts)+1])
	v.survivors = survivors

	renumber, numbered := v.renumber[:len(starts)+1], 0
	rival, rivalLeast, rivalEstimate := nobody, 0.0, -math.MaxFloat64
	for n := len(survivors) - 1; n >= 0; n-- {
		s := &survivors[n]
		k := starts[s.index].gap
		if n >= entering {
			estimate := v.guess(k, bestForLater, s.least)
			if estimate <= rivalEstimate-v.tolerance ||
				estimate <= rivalEstimate+v.tolerance && v.holds(rival, rivalLeast, k, s.least, bestForLater) {
				continue
			}
			if s.index >= then.expired {
				rival, rivalLeast, rivalEstimate = k, s.least, estimate
			}
		}
		for ; numbered <= s.index; numbered++ {
			renumber[numbered] = int32(len(kept))
		}
		kept = append(kept, start{k, s.inside})
	}
	for ; numbered < len(renumber); numbered++ {
		renumber[numbered] = int32(len(kept))
	}
	for i, slot := range slots {
		slots[i] = renumber[slot]
	}
	return kept
}

func file(into []filed, slots []int32, weights []float64) {
	weights = weights[:len(slots)]
	for i, slot := range slots {
		f, w := &into[slot], weights[i]
		f.net += w
		f.size += math.Abs(w)
	}
}

// dropBeatenByLater scans upwards, granting each start all the positive pairs it could get, and appends those that
// still match every later one at gap j. sum covers the starts after these.
func (v *sieve) dropBeatenByLater(starts []start, first int, sum filed, j int, survivors []survivor) []survivor {
	p := v.problem
	in, out, departures := p.In[v.From:], p.Out[v.From:], v.estimate
	inJ, outJ, gain, penalty, offset := p.In[j], p.Out[j], v.gain, v.penalty, v.From
	filed := v.filed[1 : len(starts)+1]
	net, size := sum.net, sum.size
	rival, rivalMost, floor := nobody, 0.0, -math.MaxFloat64
	for i := len(starts) - 1; i >= first; i-- {
		s := &starts[i]
		net, size = net+filed[i].net, size+filed[i].size
		inside, k := s.inside, s.gap-offset
		s.inside = inside + net
		most := inside + (net+size)*0.5
		estimate := departures[k] + gain*most - penalty*(inJ-in[k])*(outJ-out[k])
		if estimate >= floor && (estimate >= floor+2*v.tolerance || v.holds(s.gap, most, rival, rivalMost, j)) {
			rival, rivalMost, floor = s.gap, most, estimate-v.tolerance
			survivors = append(survivors, survivor{i, inside, inside + (net-size)*0.5})
		}
	}
	return survivors
}

// guess estimates the value at gap j of the path whose last layer starts at k, but for the cost that all share.
func (v *sieve) guess(k, j int, inside float64) float64 {
	p := v.problem
	return v.estimate[k-v.From] + v.gain*inside - v.penalty*(p.In[j]-p.In[k])*(p.Out[j]-p.Out[k])
}

// scan tries every start at every step.
func (v *sieve) scan(starts []start, from, to int) {
	p := v.problem
	in, out, departures := p.In[v.From:], p.Out[v.From:], v.estimate
	gain, penalty, tolerance, offset := v.gain, v.penalty, v.tolerance, v.From
	filed := v.filed[:len(starts)+1]
	var w window
	for j := from + 1; j <= to; j++ {
		slots, weights := v.pairs(j-1, j)
		for i, slot := range slots {
			filed[slot].net += weights[i]
		}
		w = w.movedTo(p, starts, j)
		net := 0.0
		for i := w.passed; i > w.ready; i-- {
			net += filed[i].net
		}
		inJ, outJ := p.In[j], p.Out[j]
		best, bestInside, floor := nobody, 0.0, -math.MaxFloat64
		for i := w.ready - 1; i >= w.expired; i-- {
			net += filed[i+1].net
			inside, k := starts[i].inside+net, starts[i].gap-offset
			estimate := departures[k] + gain*inside - penalty*(inJ-in[k])*(outJ-out[k])
			if estimate >= floor && (estimate >= floor+2*tolerance || v.holds(k+offset, inside, best, bestInside, j)) {
				best, bestInside, floor = k+offset, inside, estimate-tolerance
			}
		}
		v.arrive(j, best, bestInside)
	}
	clear(filed)
}
