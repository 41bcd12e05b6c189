package solver

import (
	"fmt"
	"strings"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/form"
)

// constrain sets the task's constraints, and says why if counting alone shows that they cannot be met.
func (t *task) constrain() error {
	a := t.axis
	n := a.Nodes()
	layers, minSize, maxSize := *or(t.Layers, 0), max(1, *or(t.MinSize, 1)), min(n, *or(t.MaxSize, n))
	t.constraints = form.Constraints{Layers: layers, MinSize: minSize, MaxSize: maxSize, Uncut: -1}
	infeasible := func(format string, args ...any) error { return fault.New(fault.Infeasible, format, args...) }
	switch {
	case t.MaxSize != nil && minSize > *t.MaxSize:
		return infeasible("minSize, %d, is above maxSize, %d. Lower the one or raise the other.", minSize, *t.MaxSize)
	case layers > a.Groups():
		return infeasible("layers is %d, but the nodes have only %s, and tied nodes share a layer. Ask for fewer layers.",
			layers, fault.Count(a.Groups(), "distinct position"))
	case n == 0:
		return nil
	case minSize > n:
		return infeasible("minSize is %d, but there are only %d nodes. Lower it.", minSize, n)
	case layers*minSize > n:
		return infeasible("%d layers with minSize %d need %d nodes, and there are %d. Lower layers or minSize.", layers, minSize, layers*minSize, n)
	case layers > 0 && layers*maxSize < n:
		return infeasible("%d layers with maxSize %d hold %d nodes, and there are %d. Raise layers or maxSize.", layers, maxSize, layers*maxSize, n)
	case n/minSize*maxSize < n:
		return infeasible("%d nodes cannot be shared among layers with minSize %d and maxSize %d. Widen the range.", n, minSize, maxSize)
	}
	for g := 0; maxSize < n && g < a.Groups(); g++ {
		if tied := len(a.Members(g)); tied > maxSize {
			return infeasible("maxSize is %d, but %d nodes are tied at position %v and must share a layer. Raise it.", maxSize, tied, a.At(g))
		}
	}
	return nil
}

// constraintsGiven lists the constraints for a message, and is empty if there are none.
func (t *task) constraintsGiven() string {
	var given []string
	for _, c := range []struct {
		name  string
		value *int
	}{{"layers", t.Layers}, {"minSize", t.MinSize}, {"maxSize", t.MaxSize}} {
		if c.value != nil {
			given = append(given, fmt.Sprint(c.name, " ", *c.value))
		}
	}
	return strings.Join(given, " and ")
}

// noPartition is the error when a search finds nothing.
func (t *task) noPartition(p *form.Problem) error {
	if p.Table != nil && p.Table.Forbids {
		return fault.New(fault.Infeasible, "Every partition within the constraints has a layer that the objective function forbids with -Infinity.")
	}
	return fault.New(fault.Infeasible, "No partition meets %s, because tied nodes must share a layer. Loosen a constraint.", t.constraintsGiven())
}
