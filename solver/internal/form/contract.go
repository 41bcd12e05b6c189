package form

// Candidates narrow down the partitions that are still in question.
type Candidates struct {
	Gaps []int32 // those that they may cut, rising from 0 to the end of the first lap
	// Longest has, per group, the most groups in a layer that ends with it. Nil sets no limit.
	Longest []int32
}

// Earliest is the first gap at which a layer to the given one, of either lap, may start.
func (c Candidates) Earliest(end int) int {
	if c.Longest == nil || end == 0 {
		return 0
	}
	return end - int(c.Longest[(end-1)%len(c.Longest)])
}

// Contracted has just the given gaps, so that the groups between two of them become one group. Every layer between
// kept gaps keeps its score. The gaps rise. If they span one lap they give a line, and a circle is cut at the first.
// If they are a circle's two laps, as from SecondLap, they give a circle.
//
// Pairs that come to join the same two groups are added up, those of each sign apart.
func (t *Terms) Contracted(gaps []int32) Terms {
	groups, first := len(gaps)-1, gaps[0]
	merged := make([]int32, gaps[groups]-first) // per old group, its new one
	for group := range groups {
		for old := gaps[group]; old < gaps[group+1]; old++ {
			merged[old-first] = int32(group)
		}
	}
	most := min(int(t.Start[gaps[groups]]-t.Start[first]), groups*(groups+1))
	pairs := Pairs{make([]int32, groups+1), make([]int32, 0, most), make([]float64, 0, most), t.Total}
	// lastAt[2u] and lastAt[2u+1] are one past where the latest positive and negative pair from group u were put.
	lastAt := make([]int32, 2*groups)
	for group := range groups {
		for i := t.Start[gaps[group]]; i < t.Start[gaps[group+1]]; i++ {
			if t.From[i] < first {
				continue
			}
			from, weight := merged[t.From[i]-first], t.Weight[i]
			slot := 2 * from
			if weight < 0 {
				slot++
			}
			at := &lastAt[slot]
			if *at > pairs.Start[group] {
				pairs.Weight[*at-1] += weight
				continue
			}
			pairs.From, pairs.Weight = append(pairs.From, from), append(pairs.Weight, weight)
			*at = int32(len(pairs.From))
		}
		pairs.Start[group+1] = int32(len(pairs.From))
	}
	contracted := Terms{Groups: groups, Count: atGaps(t.Count, gaps), Pairs: pairs}
	if len(merged) > t.Groups {
		contracted.Groups, contracted.Circle = groups/2, true
	}
	contracted.In, contracted.Out = atGaps(t.In, gaps), atGaps(t.Out, gaps)
	if t.Table != nil {
		contracted.Table = t.Table.renumbered(gaps)
	}
	return contracted
}

// atGaps picks the totals at the given gaps, counted from the first. Nil stays nil.
func atGaps[T int32 | float64](totals []T, gaps []int32) []T {
	if totals == nil {
		return nil
	}
	picked := make([]T, len(gaps))
	for i, gap := range gaps {
		picked[i] = totals[gap] - totals[gaps[0]]
	}
	return picked
}

// Expanded is a partition of contracted terms in the gaps of the original. Nil gaps mean that nothing was contracted.
func (p Partition) Expanded(gaps []int32) Partition {
	if gaps == nil {
		return p
	}
	expanded := make(Partition, len(p))
	for i, gap := range p {
		expanded[i] = gaps[gap]
	}
	return expanded
}

// Restricted is the problem on Contracted terms. It has no Uncut gap.
func (p Problem) Restricted(gaps []int32) *Problem {
	p.Terms, p.Uncut = p.Contracted(gaps), -1
	return &p
}

// IsSame reports whether two terms of one axis share their arrays, and so are equal.
func (t *Terms) IsSame(other *Terms) bool {
	return t.Count != nil && t.Table == other.Table &&
		isSame(t.Weight, other.Weight) && isSame(t.In, other.In) && isSame(t.Out, other.Out)
}

func isSame(a, b []float64) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

// LayerCells is the work of a fixed number of layers: a pass for each, over the gaps at which it can end.
func LayerCells(layers, groups int) int { return layers * (groups - layers + 1) }

// Lap lists every gap from the given one to the same gap one lap on.
func (t *Terms) Lap(first int) []int32 {
	gaps := make([]int32, t.Groups+1)
	for i := range gaps {
		gaps[i] = int32(first + i)
	}
	return gaps
}

// EachLap turns gaps from 0 to the end of the first lap into those with which Contracted keeps the shape.
func (t *Terms) EachLap(gaps []int32) []int32 {
	if t.Circle {
		return SecondLap(gaps)
	}
	return gaps
}

// CutBy lists the gaps of the first lap that any of the partitions cuts, and both of its ends.
func (t *Terms) CutBy(partitions ...Partition) (gaps []int32) {
	isCut := make([]bool, t.Groups+1)
	isCut[0], isCut[t.Groups] = true, true
	for _, partition := range partitions {
		for _, cut := range partition {
			isCut[int(cut)%t.Groups] = true
		}
	}
	for gap, cut := range isCut {
		if cut {
			gaps = append(gaps, int32(gap))
		}
	}
	return gaps
}

// SpareBlocks is enough blocks for a first answer that comes close, and so few that it costs next to nothing.
const SpareBlocks = 64

// EvenGaps divide one lap into equal blocks: the spare ones, and one more for each layer if those are more. They are nil
// unless that at least halves the groups.
func (t *Terms) EvenGaps(layers, spare int) []int32 {
	blocks := spare
	if layers > spare {
		blocks += layers
	}
	if 2*blocks > t.Groups {
		return nil
	}
	gaps := make([]int32, blocks+1)
	for i := range gaps {
		gaps[i] = int32(i * t.Groups / blocks)
	}
	return gaps
}
