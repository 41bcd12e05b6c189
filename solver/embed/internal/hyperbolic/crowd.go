package hyperbolic

import (
	"math"
	"math/bits"
)

// angle is a point on the circle in units of 2^-32 turns, so that differences wrap by themselves.
type angle uint32

const turn = 1 << 32

// crowd sums a term over all nodes in O(degree + log n), as Barnes and Hut do: a binary tree of arcs holds the nodes,
// and an arc that is narrow and unlikely to hold a neighbour, as seen from the point asked about, counts as one term.
type crowd struct {
	angle    []angle
	strength []float64 // the odds of an edge are the product of its ends' strengths and decay
	decay    *table    // distance^-β
	beta     float64
	spacing  float64 // the length of one unit of angle; the circle has one unit of length per node
	cells    []cell  // cell i has the children 2i and 2i+1
	shift    int
	first    []int32 // of each leaf's nodes, or -1
	next     []int32
}

// cell sums up the nodes of an arc, weighted by strength. Places are in units of angle.
type cell struct {
	strength, squares float64
	centre, variance  float64
	low, high         float64
}

// nearest is the shortest distance that counts, which keeps the odds finite.
const nearest = 1.0 / 16

func newCrowd(angles []angle) *crowd {
	depth := bits.Len(uint(len(angles)))
	return &crowd{
		angle: angles, strength: make([]float64, len(angles)), decay: new(table), spacing: float64(len(angles)) / turn,
		cells: make([]cell, 2<<depth), shift: 32 - depth, first: make([]int32, 1<<depth), next: make([]int32, len(angles)),
	}
}

// reset takes a new β, and the strengths as they now are.
func (c *crowd) reset(beta float64) {
	c.beta = beta
	c.decay.fill(nearest, float64(len(c.angle)), func(distance float64) float64 { return math.Pow(distance, -beta) })
	for leaf := range c.first {
		c.first[leaf] = -1
	}
	for node, at := range c.angle {
		c.next[node], c.first[at>>c.shift] = c.first[at>>c.shift], int32(node)
	}
	for leaf := range c.first {
		c.sumLeaf(leaf)
	}
	for i := len(c.first) - 1; i > 0; i-- {
		c.cells[i] = merge(&c.cells[2*i], &c.cells[2*i+1])
	}
}

func merge(a, b *cell) cell {
	if a.strength == 0 {
		return *b
	} else if b.strength == 0 {
		return *a
	}
	strength, apart := a.strength+b.strength, b.centre-a.centre
	ofA, ofB := a.strength/strength, b.strength/strength
	return cell{
		strength, a.squares + b.squares,
		a.centre + ofB*apart, ofA*a.variance + ofB*b.variance + ofA*ofB*apart*apart,
		min(a.low, b.low), max(a.high, b.high),
	}
}

func (c *crowd) sumLeaf(leaf int) {
	var sum cell
	for node := c.first[leaf]; node >= 0; node = c.next[node] {
		strength, at := c.strength[node], float64(c.angle[node])
		sum = merge(&sum, &cell{strength, strength * strength, at, 0, at, at})
	}
	c.cells[len(c.first)+leaf] = sum
}

func (c *crowd) update(leaf int) {
	c.sumLeaf(leaf)
	for i := (len(c.first) + leaf) / 2; i > 0; i /= 2 {
		c.cells[i] = merge(&c.cells[2*i], &c.cells[2*i+1])
	}
}

func (c *crowd) insert(node int32, at angle) {
	leaf := int(at >> c.shift)
	c.angle[node], c.next[node], c.first[leaf] = at, c.first[leaf], node
	c.update(leaf)
}

func (c *crowd) remove(node int32) {
	leaf := int(c.angle[node] >> c.shift)
	link := &c.first[leaf]
	for *link != node {
		link = &c.next[*link]
	}
	*link = c.next[node]
	c.update(leaf)
}

func (c *crowd) distance(a, b angle) float64 {
	return math.Abs(float64(int32(a-b)))*c.spacing + nearest
}

// pressure is Σ ln(1 + odds) between a node of this strength at this angle and all the nodes in the crowd: the
// negative log-likelihood of its having no edge at all. It stops early once past the limit.
func (c *crowd) pressure(at angle, strength, limit float64) (sum float64) {
	log1p, leaves, place := log1pTable(), len(c.first), float64(at)
	steepness, curvature := max(1, c.beta/2), c.beta*(c.beta+1)/2*c.spacing*c.spacing
	for i := 1; ; {
		if cell := &c.cells[i]; cell.strength > 0 {
			distance := (turn/2-math.Abs(turn/2-math.Abs(cell.centre-place)))*c.spacing + nearest
			odds, extent := strength*cell.strength*c.decay.of(distance), (cell.high-cell.low)*c.spacing
			if extent == 0 && odds < largest {
				sum += log1p.of(odds + smallest)
			} else if extent*steepness < distance && odds < 1 {
				// As many equal nodes as give the same first and second moments of strength.
				count := cell.strength * cell.strength / cell.squares
				sum += count * log1p.of(odds*(1+curvature*cell.variance/(distance*distance))/count+smallest)
			} else if i < leaves {
				i *= 2
				continue
			} else {
				for node := c.first[i-leaves]; node >= 0; node = c.next[node] {
					sum += log1p.softplus(strength * c.strength[node] * c.decay.of(c.distance(at, c.angle[node])))
				}
			}
		}
		// On to the next arc: the right sibling of the nearest ancestor that is a left child.
		i++
		if i >>= bits.TrailingZeros(uint(i)); i == 1 || sum > limit {
			return sum
		}
	}
}

func (t *table) softplus(odds float64) float64 {
	if odds >= largest {
		return math.Log(odds)
	}
	return t.of(odds + smallest)
}
