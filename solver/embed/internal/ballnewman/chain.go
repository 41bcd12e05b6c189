package ballnewman

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
)

// chain samples orders by swapping two nodes. Every order has the same rank differences, so the pairs with no tie add
// a constant to the likelihood, and a swap costs only the ties of its two nodes.
type chain struct {
	rank, nodeAt []int32
	ends         [][]end
	logRate      []float64 // three tables by rank difference: of a mutual tie, one going out and one coming in
	random       *rand.Rand
}

// end is a tie as one of its nodes sees it. table is where the difference 0 of its kind lies in logRate.
type end struct{ other, table int32 }

func newChain(ties Ties, order []int32, random *rand.Rand) *chain {
	span, zero := int32(2*ties.Size-1), int32(ties.Size-1)
	c := &chain{
		rank: make([]int32, ties.Size), nodeAt: slices.Clone(order), ends: make([][]end, ties.Size),
		logRate: make([]float64, 3*span), random: random,
	}
	for rank, node := range order {
		c.rank[node] = int32(rank)
	}
	add := func(edges []sparse.Edge, fromU, fromV int32) {
		for _, e := range edges {
			c.ends[e.U] = append(c.ends[e.U], end{e.V, zero + fromU*span})
			c.ends[e.V] = append(c.ends[e.V], end{e.U, zero + fromV*span})
		}
	}
	add(ties.Mutual, 0, 0)
	add(ties.OneWay, 1, 2)
	return c
}

func (c *chain) adopt(model *curves) {
	span := len(model.mutual)
	for i := range span {
		c.logRate[i] = math.Log(model.mutual[i])
		c.logRate[span+i] = math.Log(model.oneWay[i])
		c.logRate[3*span-1-i] = c.logRate[span+i]
	}
}

// tally adds the edges to counts by their rank difference.
func (c *chain) tally(counts []float64, edges []sparse.Edge, weight float64) {
	zero := int32(len(c.rank) - 1)
	for _, e := range edges {
		counts[zero+c.rank[e.V]-c.rank[e.U]] += weight
	}
}

// sweep proposes one swap per rank, over distances of several scales, and takes them by Metropolis's rule.
func (c *chain) sweep() {
	size := len(c.rank)
	scales := uint64(min(6, bits.Len(uint(size-1))))
	for from := range int32(size) {
		draw := c.random.Uint64()
		reach := uint64(size-1) >> (draw & 0xffff * scales >> 16)
		to := from + (1+int32(draw>>32*reach>>32))*(1-int32(draw>>15&2))
		if to < 0 || int(to) >= size {
			continue
		}
		if change := c.swap(from, to); change < 0 && -change > c.random.ExpFloat64() {
			c.exchange(from, to)
		}
	}
}

// swap exchanges the nodes at two ranks and returns the change in log-likelihood. It moves one node and then the
// other, so a tie between them passes through the difference 0, which cancels.
func (c *chain) swap(from, to int32) float64 {
	u, v := c.nodeAt[from], c.nodeAt[to]
	change := c.change(u, to)
	c.rank[u] = to
	change += c.change(v, from)
	c.exchange(from, to)
	return change
}

func (c *chain) exchange(from, to int32) {
	u, v := c.nodeAt[from], c.nodeAt[to]
	c.nodeAt[from], c.nodeAt[to], c.rank[u], c.rank[v] = v, u, to, from
}

func (c *chain) change(node, to int32) (sum float64) {
	rank, logRate, from := c.rank, c.logRate, c.rank[node]
	for _, e := range c.ends[node] {
		at := e.table + rank[e.other]
		sum += logRate[at-to] - logRate[at-from]
	}
	return sum
}
