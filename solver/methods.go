package solver

import (
	"math/rand/v2"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/circle"
	"github.com/stratacut/stratacut/solver/internal/enumerate"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/heuristic"
	"github.com/stratacut/stratacut/solver/internal/line"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/progress"
)

const (
	methodExact        = "exact"
	methodQuadratic    = "quadratic"
	methodBruteForce   = "brute-force"
	methodEveryCut     = "every-cut"
	methodStableSearch = "stable-search"
	methodMerge        = "merge"
	methodCriticalGap  = "critical-gap"
	methodGreedy       = "greedy"
)

// found is what a search gives.
type found struct {
	partition form.Partition
	trace     []wide.Int
}

// movesLocally is true of the methods that only ever join or move neighbours.
func (t *task) movesLocally() bool {
	return t.Method == methodMerge || t.Method == methodCriticalGap || t.Method == methodGreedy
}

func (t *task) provesOptimum() bool { return !t.movesLocally() && t.Method != methodStableSearch }

func (t *task) engine() line.Engine {
	if t.Method == methodQuadratic {
		return line.Quadratic
	}
	return line.Fast
}

func (t *task) checkMethod() error {
	if !t.isCircle() && (t.Method == methodEveryCut || t.Method == methodStableSearch) {
		return fault.New(fault.Option, "The method %q is for a circle. Set period, or choose another method.", t.Method)
	}
	if t.movesLocally() && t.constraintsGiven() != "" {
		return fault.New(fault.Option, `The method %q cannot honour %s. Use the method "exact", or leave the constraint out.`, t.Method, t.constraintsGiven())
	}
	return nil
}

func (t *task) search(p *form.Problem, report progress.Func) (best found, err error) {
	if t.movesLocally() && p.Table != nil && p.Table.Forbids {
		return best, fault.New(fault.Option, `The method %q cannot avoid the layers that the objective function forbids. Use the method "exact".`, t.Method)
	}
	switch {
	case t.Method == methodMerge:
		best.partition, best.trace = heuristic.Merge(p, report)
	case t.Method == methodCriticalGap:
		best.partition, best.trace = heuristic.CriticalGap(p, t.axis, report)
	case t.Method == methodGreedy:
		best.partition = heuristic.Greedy(p, rand.New(rand.NewPCG(uint64(*t.Seed), 0)), report)
	case t.Method == methodBruteForce:
		best.partition = enumerate.Best(p, report)
	case t.Method == methodEveryCut:
		best.partition, _ = circle.EveryCut(p, t.engine(), report)
	case t.Method == methodStableSearch:
		best.partition = circle.StableSearch(p, t.engine(), report)
	case p.Circle:
		best.partition, _ = circle.Best(p, t.engine(), report)
	default:
		best.partition, _ = t.engine().Best(p, 0, report)
	}
	if best.partition == nil {
		return best, t.noPartition(p)
	}
	return best, nil
}
