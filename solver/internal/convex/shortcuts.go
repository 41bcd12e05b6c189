package convex

// Two ways to do most of a search on a far smaller problem. They change its speed, and not what it proves.

import (
	"github.com/stratacut/stratacut/solver/internal/contract"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/line"
)

// startCoarsely searches among a few evenly spaced gaps, which costs next to nothing and often comes close.
func (s *state) startCoarsely() {
	spare := min(form.SpareBlocks, s.search.Tuning.ContractFrom/2)
	gaps := s.terms.EvenGaps(s.search.Constraints.Layers, spare)
	if s.terms.Groups < s.search.Tuning.ContractFrom || gaps == nil {
		return
	}
	coarse := s.search
	coarse.Terms, coarse.Report, coarse.OnBest = s.terms.Contracted(gaps), nil, nil
	// The constraints may allow no partition of these gaps.
	if best, err := coarse.Run(); err == nil {
		s.keep(best.Partition, gaps, best.Point)
	}
}

func (s *state) mayContract() bool {
	return !s.terms.Circle && s.search.Constraints.Layers == 0 && s.terms.Groups >= s.search.Tuning.ContractFrom
}

// solve gives a best partition. Where a contraction may follow, it keeps its pass for that.
func (s *state) solve(p *form.Problem) (form.Partition, error) {
	report := s.nextReport()
	if s.mayContract() {
		s.lastSolved = contract.Solve(p, line.Fast, report)
		if best := s.lastSolved.Best(); best != nil {
			return best, nil
		}
	}
	return s.search.Solve(p, report)
}

// contract rules out the gaps that no better partition cuts, once every better partition is known to lie close to the
// boundary of the last half-space. It takes a pass, and so waits for a margin that is likely to rule out most gaps.
func (s *state) contract(last Linear) {
	if !s.mayContract() || s.best.Value <= 0 {
		return
	}
	margin := min(s.best.Value/float64(4*s.best.Point.Layers), s.lastMargin/8)
	bound := s.hull.peakBehind(margin, s.floor())
	if bound > s.floor() {
		return
	}
	for margin > Tolerance {
		tighter := s.hull.peakBehind(margin/2, s.floor())
		if tighter > s.floor() {
			break
		}
		margin, bound = margin/2, tighter
	}
	kept := s.lastSolved.Within(margin+2*last.Error, s.nextReport())
	s.terms, s.gaps = s.terms.Contracted(kept), form.Partition(kept).Expanded(s.gaps)
	s.hull.most = min(s.hull.most, s.terms.Groups)
	// The directions tried so far may now give other half-spaces.
	s.ruledOut, s.lastMargin, s.tried = max(s.ruledOut, bound), margin, Direction{}
}
