package verdict

import "math"

// nearness is what the distance between nodes says of their ties, over the whole axis.
type nearness struct {
	nats     float64 // by which it explains the ties between distinct positions
	tiedNats float64 // by which nodes that share a position link more than the others
	// rises is true where nodes at some distance link plainly more than neighbours do. Any layers are then not the kind
	// that evidence finds.
	rises bool
}

// overall is the table of the whole axis by rank, with the account in which only sharing a position matters, and by how
// many nats that beats chance.
func (t *ties) overall() (w *window, table *regression, flat account, nats float64) {
	groups := t.Axis.Groups()
	w = t.window(stretch{0, groups, groups}, groups)
	w.binEnds = []int{groups}
	table = w.tabulate(byRank(t.Axis, w.gaps))
	chance, flat := table.fit([]int{firstBin}, account{}), table.fit(w.columns(nil), account{})
	return w, table, flat, flat.logLikelihood - chance.logLikelihood - parameterPrice(w.observations)
}

// categories is by how many nats sharing a position explains the ties, whether it makes them likelier or rarer.
func (t *ties) categories() float64 {
	_, _, _, nats := t.overall()
	return nats
}

func (t *ties) nearness() (n nearness) {
	w, table, flat, tiedNats := t.overall()
	if flat.coefficient[tiedColumn] > 0 {
		n.tiedNats = tiedNats
	}
	// Where tied nodes avoid one another, as two sides do, that is the axis at work too.
	n.nats = tiedNats - n.tiedNats
	n.rises = n.nats > moderate
	last, best := flat, flat
	for _, terms := range smoothAccounts[1:] {
		last = table.fit(w.columns(terms), last)
		price := parameterPrice(w.observations) * float64(len(terms))
		if own := last.logLikelihood - flat.logLikelihood - price; own > n.nats {
			n.nats, best = own, last
		}
	}
	// The rows run from the longest distance to the shortest. The rate is compared between those that hold many pairs.
	// Where even the highest is a tenth of chance, the ties are all shorter still, and the curve there is guesswork.
	const plainRise, manyPairs, allButEmpty = 0.3, 0.02, -math.Ln10
	highest, shortest := math.Inf(-1), math.Inf(1)
	for i, size := range table.size {
		if row := table.row(i); size > manyPairs*w.observations && row[tiedColumn] == 0 {
			shortest = best.predict(row)
			highest = max(highest, shortest)
		}
	}
	n.rises = n.rises || n.nats > moderate && highest-shortest > plainRise && highest > allButEmpty
	return n
}
