package line

// A kinetic tournament tree over a block's starts.
//
// Each node knows the winner of its range and the first gap at which that may change. A pair is filed at one leaf and
// counts for that start and every earlier one, so a left winner is raised by all that is filed in the right child, and
// nothing is pushed down. Between filings, the lead of a later start over an earlier one moves one way only. A node's
// winner therefore changes sides at most once per update below it, and bisection finds the gap where it does.

import (
	"math"
	"sort"
)

const never = math.MaxInt32

type match struct {
	winner  int32   // an index into the starts, or nobody
	expires int32   // the first gap at which this node or one below it must be replayed
	lift    float64 // the weight filed in this range that counts for the winner
	sum     float64 // all the weight filed in this range
}

type tree struct {
	*sieve
	starts []start
	nodes  []match // node i has children 2i and 2i+1; the second half are the leaves
	usable window
	last   int // the block's last gap
}

func (v *sieve) runTree(starts []start, from, to int) {
	leaves := 1
	for leaves < len(starts) {
		leaves *= 2
	}
	t := tree{sieve: v, starts: starts, nodes: make([]match, 2*leaves), last: to}
	for j := from + 1; j <= to; j++ {
		slots, weights := v.pairs(j-1, j)
		for i, slot := range slots {
			if slot > 0 {
				t.nodes[leaves+int(slot)-1].sum += weights[i]
				t.expire(int(slot) - 1)
			}
		}
		before := t.usable
		t.usable = before.movedTo(v.problem, starts, j)
		for i := before.expired; i < t.usable.expired; i++ {
			t.expire(i)
		}
		for i := before.ready; i < t.usable.ready; i++ {
			t.expire(i)
		}
		t.replay(1, j)
		if root := t.nodes[1]; root.winner == nobody {
			v.arrive(j, nobody, 0)
		} else {
			v.arrive(j, starts[root.winner].gap, starts[root.winner].inside+root.lift)
		}
	}
}

// expire marks the path above a leaf, up to where it is marked already.
func (t *tree) expire(leaf int) {
	for i := len(t.nodes)/2 + leaf; i > 0 && t.nodes[i].expires != 0; i /= 2 {
		t.nodes[i].expires = 0
	}
}

// replay brings node i, and whatever has expired below it, up to gap j.
func (t *tree) replay(i, j int) {
	node := &t.nodes[i]
	if int(node.expires) > j {
		return
	}
	if leaf := i - len(t.nodes)/2; leaf >= 0 {
		node.winner, node.expires, node.lift = nobody, never, node.sum
		if leaf >= t.usable.expired && leaf < t.usable.ready && !t.Departure(t.starts[leaf].gap).IsNone() {
			node.winner = int32(leaf)
		}
		return
	}
	t.replay(2*i, j)
	t.replay(2*i+1, j)
	left, right := t.nodes[2*i], t.nodes[2*i+1]
	left.lift += right.sum
	leftWins, expires := right.winner == nobody, min(left.expires, right.expires)
	if left.winner != nobody && right.winner != nobody {
		leftWins = t.leftHolds(left, right, j)
		if t.leftHolds(left, right, t.last) != leftWins {
			wait := sort.Search(t.last-j, func(d int) bool { return t.leftHolds(left, right, j+d) != leftWins })
			expires = min(expires, int32(j+wait))
		}
	}
	*node = right
	if leftWins {
		*node = left
	}
	node.expires, node.sum = expires, left.sum+right.sum
}

// leftHolds reports whether the left winner is at least as good at gap j as the right, if no more pairs are filed.
func (t *tree) leftHolds(left, right match, j int) bool {
	l, r := t.starts[left.winner], t.starts[right.winner]
	l.inside, r.inside = l.inside+left.lift, r.inside+right.lift
	if lead := t.guess(l.gap, j, l.inside) - t.guess(r.gap, j, r.inside); math.Abs(lead) >= t.tolerance {
		return lead >= 0
	}
	return t.holds(l.gap, l.inside, r.gap, r.inside, j)
}
