package search

import (
	"time"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/line"
	"github.com/stratacut/stratacut/solver/progress"
)

// soFar holds the best answer of a search under way until the search has gone on long enough to show it. A quick search
// thus never pays for describing one.
type soFar struct {
	pending []func() *Answer // each describes a partition that has not been looked at yet, or gives nil
	shown   *Answer
}

func (f *soFar) add(describe func() *Answer) { f.pending = append(f.pending, describe) }

// reporting is the search's Report, which also hands each new best to OnBest once Tuning.Patience has run out.
func (f *soFar) reporting(s *Search) progress.Func {
	report, started := s.Report, time.Now()
	return func(stage string, fraction float64) error {
		if len(f.pending) > 0 && time.Since(started) >= s.Tuning.Patience && f.improve() {
			s.OnBest(f.shown)
		}
		report.Report(stage, fraction)
		return nil
	}
}

// improve reports whether any pending answer beats the one shown, and puts the best in its place.
func (f *soFar) improve() (isBetter bool) {
	for _, describe := range f.pending {
		if answer := describe(); answer != nil && (f.shown == nil || answer.Quality > f.shown.Quality) {
			f.shown, isBetter = answer, true
		}
	}
	f.pending = nil
	return isBetter
}

// firstGuess is the best partition among a few evenly spaced gaps, or nil. A search for a fixed number of layers may
// meet none of its own until it is nearly done.
func firstGuess(p *form.Problem) form.Partition {
	gaps := p.EvenGaps(p.Layers, form.SpareBlocks)
	if gaps == nil {
		return nil
	}
	best, _ := line.Fast.Best(p.Restricted(gaps), 0, nil)
	if best == nil {
		return nil
	}
	return best.Expanded(gaps)
}
