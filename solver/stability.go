package solver

import (
	"math"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/objective"
	"github.com/stratacut/stratacut/solver/internal/question"
	"github.com/stratacut/stratacut/solver/progress"
)

const maxReplicates = 1_000_000

// StabilityOptions are the options of Stability.
type StabilityOptions struct {
	Options
	Replicates *int     `js:"replicates"` // 100
	Keep       *float64 `js:"keep"`       // the share of the edges in each replicate; 0.8
	// With Parts above 1, a call solves only the replicates whose number is Part modulo Parts. The Cuts of all the parts
	// add up to those of the whole.
	Part, Parts int
}

// Stability says how often each gap is cut when the edges are resampled and the positions stay.
type Stability struct {
	Gaps
	Cuts       []int32 `js:"cuts"`       // per gap, in how many replicates
	Replicates int     `js:"replicates"` // how many this call solved
}

// Stability solves random samples of the edges. Each depends only on the seed and its own number.
func (s *Session) Stability(options StabilityOptions) (_ *Stability, err error) {
	defer progress.Recover(&err)
	t, err := s.prepare(options.Options)
	if err != nil {
		return nil, err
	}
	replicates, keep := *or(options.Replicates, 100), *or(options.Keep, 0.8)
	t.atLeast("replicates", &replicates, 1)
	t.atLeast("Part", &options.Part, 0)
	t.inRange("keep", &keep, math.SmallestNonzeroFloat64, 1, "above 0 and at most 1")
	if replicates > maxReplicates {
		t.fail(fault.Limit, "replicates is %d and the limit is %d.", replicates, maxReplicates)
	}
	if !t.spec.UsesEdges() {
		t.fail(fault.Option, "stability resamples the graph's edges, which an objective of pairs or a matrix does not use.")
	}
	if t.err != nil {
		return nil, t.err
	}
	stability := &Stability{Gaps: t.gaps()}
	cuts := make([]int32, t.axis.Groups())
	sampler := question.NewSampler(s.placed, t.axis)
	report := t.Progress
	t.Progress = nil
	for replicate := options.Part; replicate < replicates; replicate += max(1, options.Parts) {
		report.Report("resampling", float64(replicate)/float64(replicates))
		stability.Replicates++
		if t.isEmpty() {
			continue
		}
		p, _, err := t.compileSpec(objective.NewCompiler(sampler.Draw(keep, *t.Seed, replicate), t.axis), &t.spec)
		if err != nil {
			return nil, err
		}
		best, err := t.search(p, nil)
		if err != nil {
			return nil, err
		}
		if len(best.partition) > 2 {
			for _, cut := range best.partition[1:] {
				cuts[int(cut)%len(cuts)]++
			}
		}
	}
	stability.Cuts = perGap(t, cuts)
	report.Report("resampling", 1)
	return stability, nil
}
