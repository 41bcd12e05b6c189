package objective

import "github.com/stratacut/stratacut/solver/internal/form"

// socialTerms has one pair for each two nodes that are linked: of weight 1 if both ways, and 0 if one way only.
type socialTerms struct {
	form.Terms
	mutual, oneWay float64
}

// balanced covers all three social objectives: mutual pairs weigh λ and one-way pairs λ − 1, and the coefficient is
// whatever makes one layer score 0.
func (c *Compiler) balanced(lambda float64) recipe {
	if c.social == nil {
		c.social = c.socialTerms()
	}
	s, n := c.social, float64(c.axis.Nodes())
	share := form.Simplest(lambda, form.MaxTotal/(1+s.mutual+s.oneWay))
	terms := s.Terms
	weights := make([]float64, len(s.Weight))
	for i, mutual := range s.Weight {
		weights[i] = share.Num - share.Den*(1-mutual)
	}
	reward, charge := share.Num*s.mutual, (share.Den-share.Num)*s.oneWay
	terms.Weight, terms.Total = weights, reward+charge
	return recipe{terms: terms, pairsWithSelf: true,
		coefficient: form.Ratio{over(reward-charge, n*(n+1))}, perQuality: form.Ratio{over(share.Den, 1)}}
}

// socialTerms matches arcs between the original nodes, and only then files them under their groups.
func (c *Compiler) socialTerms() *socialTerms {
	a := c.axis
	start, arcs := c.arcsByLaterRank()
	groupAt := make([]int32, a.Nodes())
	for group := range a.Groups() {
		for rank := a.Count[group]; rank < a.Count[group+1]; rank++ {
			groupAt[rank] = int32(group)
		}
	}
	pairs := form.Pairs{Start: make([]int32, a.Groups()+1), From: make([]int32, len(arcs)), Weight: make([]float64, len(arcs))}
	// ways[u] has a bit for each direction in which the present node is linked with the one of rank u.
	ways, count := make([]uint8, a.Nodes()), int32(0)
	for rank, group := range groupAt {
		bucket := arcs[start[rank]:start[rank+1]]
		for _, arc := range bucket {
			ways[arc>>1] |= 1 + uint8(arc&1)
		}
		ways[rank] = 0 // a self-loop
		for _, arc := range bucket {
			way := ways[arc>>1]
			pairs.From[count], pairs.Weight[count] = groupAt[arc>>1], float64(way&(way>>1))
			count += int32((way | way>>1) & 1)
			ways[arc>>1] = 0
		}
		pairs.Start[group+1] = count
	}
	pairs.From, pairs.Weight = pairs.From[:count], pairs.Weight[:count]
	s := &socialTerms{Terms: c.lay(pairs), mutual: form.SumOfSizes(pairs.Weight)}
	s.oneWay = float64(count) - s.mutual
	s.In = c.massAbove(nil)
	s.Out = s.In
	return s
}

// arcsByLaterRank buckets the arcs by the rank of their later end. Each is twice its earlier rank, plus 1 if it points up.
func (c *Compiler) arcsByLaterRank() (start, arcs []int32) {
	g := c.graph
	rankOf := make([]int32, g.NodeCount)
	for rank, node := range c.axis.Order {
		rankOf[node] = int32(rank)
	}
	if g.Weight != nil {
		g = g.Filter(func(e int) bool { return c.graph.Weight[e] > 0 })
	}
	start = form.CountByLater(c.axis.Nodes(), rankOf, g.Source, g.Target)
	arcs = make([]int32, len(g.Source))
	for e, node := range g.Source {
		from, to := rankOf[node], rankOf[g.Target[e]]
		earlier, later := form.Ordered(from, to)
		slot := &start[later+1]
		arcs[*slot] = earlier<<1 | int32(uint32(to-from)>>31)
		*slot++
	}
	return start, arcs
}
