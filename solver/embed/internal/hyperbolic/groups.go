package hyperbolic

import (
	"math"
	"math/rand/v2"

	"github.com/stratacut/stratacut/solver/embed/internal/sparse"
)

// grouper coarsens a network into densely linked groups by their modularity. The model puts such groups on short arcs,
// and moves of single nodes cannot bring a scattered one together, so the start places each as a whole.
type grouper struct {
	random *rand.Rand
	volume float64 // the total degree that sets the scale of the groups
}

// consensus groups the network several times and merges the nodes that were always together, for as long as that
// shrinks it. It returns the best grouping seen.
func (g grouper) consensus(network sparse.Network) (best []int32, count int) {
	tries := min(8, 1+150_000/len(network.Edges))
	degree, coreOf, bestLoss := network.Degrees(), sparse.Count(network.Size), math.Inf(1)
	for {
		agreed := make([]uint64, network.Size)
		for range tries {
			groupOf, groups := g.group(network, degree)
			if loss := g.loss(network, degree, groupOf, groups); loss < bestLoss {
				best, count, bestLoss = compose(coreOf, groupOf), groups, loss
			}
			for node, group := range groupOf {
				agreed[node] = agreed[node]*0x9e3779b97f4a7c15 + sparse.Mark(group, 1)
			}
		}
		merged := sparse.FirstEqual(agreed)
		cores := renumber(merged)
		if tries == 1 || cores == network.Size {
			return best, count
		}
		network, degree, coreOf = network.Contract(merged, cores), totals(degree, merged, cores),
			compose(coreOf, merged)
	}
}

// merged groups the network once, and joins groups for as long as that gains. The last moves of single nodes often
// leave a group in two parts.
func (g grouper) merged(network sparse.Network) (groupOf []int32, count int) {
	degree := network.Degrees()
	groupOf, count = g.group(network, degree)
	for {
		joined, fewer := g.group(network.Contract(groupOf, count), totals(degree, groupOf, count))
		if fewer == count {
			return groupOf, count
		}
		groupOf = compose(groupOf, joined)
		g.move(network.Rows(), degree, groupOf)
		count = renumber(groupOf)
	}
}

// group moves nodes between groups, does the same with the groups as nodes, and moves the nodes once more.
func (g grouper) group(network sparse.Network, degree []float64) (groupOf []int32, count int) {
	rows := network.Rows()
	groupOf = sparse.Count(network.Size)
	g.move(rows, degree, groupOf)
	if count = renumber(groupOf); count == network.Size {
		return groupOf, count
	}
	coarse, _ := g.group(network.Contract(groupOf, count), totals(degree, groupOf, count))
	groupOf = compose(groupOf, coarse)
	g.move(rows, degree, groupOf)
	return groupOf, renumber(groupOf)
}

// move puts each node in its best group, and revisits the neighbours of those that moved.
func (g grouper) move(rows [][]sparse.Link, degree []float64, groupOf []int32) {
	total, shared := totals(degree, groupOf, len(rows)), make([]float64, len(rows))
	queue, settled := shuffled(len(rows), g.random), make([]bool, len(rows))
	// The queue is a ring, as no node is in it twice.
	for head, waiting := 0, len(queue); waiting > 0; {
		node := queue[head]
		head, waiting = (head+1)%len(queue), waiting-1
		settled[node] = true
		for _, link := range rows[node] {
			shared[groupOf[link.To]] += link.Weight
		}
		home, chance := groupOf[node], degree[node]/g.volume
		total[home] -= degree[node]
		best, bestGain := home, shared[home]-chance*total[home]+1e-9
		for _, link := range rows[node] {
			group := groupOf[link.To]
			if gain := shared[group] - chance*total[group]; gain > bestGain {
				best, bestGain = group, gain
			}
			shared[group] = 0
		}
		groupOf[node] = best
		total[best] += degree[node]
		if best == home {
			continue
		}
		for _, link := range rows[node] {
			if settled[link.To] && groupOf[link.To] != best {
				queue[(head+waiting)%len(queue)], settled[link.To] = link.To, false
				waiting++
			}
		}
	}
}

// loss falls as modularity rises, and contraction does not change it.
func (g grouper) loss(network sparse.Network, degree []float64, groupOf []int32, count int) float64 {
	total := totals(degree, groupOf, count)
	loss := sparse.Dot(total, total) / g.volume
	for _, e := range network.Edges {
		if groupOf[e.U] != groupOf[e.V] {
			loss += 2 * e.Weight
		}
	}
	return loss
}

// renumber makes the labels, which are below len(labels), run from 0 without gaps, and counts them.
func renumber(labels []int32) int {
	number, count := make([]int32, len(labels)), int32(0)
	for i, label := range labels {
		if number[label] == 0 {
			count++
			number[label] = count
		}
		labels[i] = number[label] - 1
	}
	return int(count)
}

func compose(first, second []int32) []int32 {
	both := make([]int32, len(first))
	for i, middle := range first {
		both[i] = second[middle]
	}
	return both
}

func totals(values []float64, groupOf []int32, count int) []float64 {
	sums := make([]float64, count)
	for i, group := range groupOf {
		sums[group] += values[i]
	}
	return sums
}

func shuffled(size int, random *rand.Rand) []int32 {
	order := sparse.Count(size)
	random.Shuffle(size, func(i, k int) { order[i], order[k] = order[k], order[i] })
	return order
}
