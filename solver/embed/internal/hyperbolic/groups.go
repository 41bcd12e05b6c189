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

// linked is a network with each node's links and degree. A node that stands for a group has the degree of its members.
type linked struct {
	sparse.Network
	rows   [][]sparse.Link
	degree []float64
}

func withRows(network sparse.Network, degree []float64) linked {
	return linked{network, network.Rows(), degree}
}

// contracted has the groups as its nodes.
func (n linked) contracted(groupOf []int32, count int) linked {
	return withRows(n.Contract(groupOf, count), totals(n.degree, groupOf, count))
}

// consensus groups the network several times and merges the nodes that were always together, for as long as that
// shrinks it. It returns the best grouping seen.
func (g grouper) consensus(network linked) (best []int32, count int) {
	tries := min(8, 1+150_000/len(network.Edges))
	coreOf, bestLoss := sparse.Count(network.Size), math.Inf(1)
	for {
		agreed := make([]uint64, network.Size)
		for range tries {
			groupOf, groups := g.group(network)
			if loss := g.loss(network, groupOf, groups); loss < bestLoss {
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
		network, coreOf = network.contracted(merged, cores), compose(coreOf, merged)
	}
}

// merged groups the network once, and joins groups for as long as that gains. The last moves of single nodes often
// leave a group in two parts.
func (g grouper) merged(network linked) (groupOf []int32, count int) {
	groupOf, count = g.group(network)
	for {
		joined, fewer := g.group(network.contracted(groupOf, count))
		if fewer == count {
			return groupOf, count
		}
		groupOf = compose(groupOf, joined)
		count = g.move(network, groupOf)
	}
}

// group moves nodes between groups, does the same with the groups as nodes, and moves the nodes once more.
func (g grouper) group(network linked) (groupOf []int32, count int) {
	groupOf = sparse.Count(network.Size)
	if count = g.move(network, groupOf); count == network.Size {
		return groupOf, count
	}
	coarse, _ := g.group(network.contracted(groupOf, count))
	groupOf = compose(groupOf, coarse)
	return groupOf, g.move(network, groupOf)
}

// move puts each node in its best group, revisits the neighbours of those that moved, and counts the groups.
func (g grouper) move(network linked, groupOf []int32) int {
	rows, degree := network.rows, network.degree
	total, shared := totals(degree, groupOf, len(rows)), make([]float64, len(rows))
	queue, settled := shuffled(len(rows), g.random), make([]bool, len(rows))
	// The queue is a ring, as no node is in it twice.
	for head, waiting := 0, len(queue); waiting > 0; {
		node := queue[head]
		head, waiting = head+1, waiting-1
		if head == len(queue) {
			head = 0
		}
		settled[node] = true
		for _, link := range rows[node] {
			shared[groupOf[link.To]] += float64(link.Weight)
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
	return renumber(groupOf)
}

// loss falls as modularity rises, and contraction does not change it.
func (g grouper) loss(network linked, groupOf []int32, count int) float64 {
	total := totals(network.degree, groupOf, count)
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
