package search

// What to do where a compiled problem is its objective rounded: check the answer in exact arithmetic, or else say by
// how much it may be wrong.

import (
	"errors"
	"math"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/contract"
	"github.com/stratacut/stratacut/solver/internal/exact"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/objective"
	"github.com/stratacut/stratacut/solver/internal/wide"
)

// maxCheckedGaps bounds the memory of a check whose objective has pairs or masses to add up.
const maxCheckedGaps = 100_000

// compiled is a problem, and what it takes to check the answers to it.
type compiled struct {
	search   *Search
	problem  *form.Problem
	rounding objective.Rounding
	findings objective.Findings
	// gap is set once a check that was needed could not be made. A partition may be better by this much.
	gap *float64
	// checked is the exact problem that answered the last check.
	checked *exact.Problem
}

func (s *Search) compile(spec objective.Spec) (*compiled, error) {
	c, err := s.Compiler.Compile(&spec, s.Report)
	if err != nil {
		return nil, err
	}
	return &compiled{search: s, problem: c.Problem, rounding: c.Rounding, findings: c.Findings}, nil
}

// isUnreliable reports whether answers must not be taken from the rounded problem without saying so.
func (c *compiled) isUnreliable() bool {
	return c.rounding.IsCoarse || c.rounding.NeedsCheck && c.search.Spec.IsDense()
}

// margin is the most by which rounding can change the difference between two qualities.
func (c *compiled) margin() float64 { return c.rounding.Margin * c.problem.Quality(wide.Of(1), 0) }

// exactOn is the problem with no rounding among the candidates, or nil if there is none or they are too many.
func (c *compiled) exactOn(candidates form.Candidates) *exact.Problem {
	maxSteps := c.search.Tuning.OptionalCheck
	switch {
	case c.rounding.Exact == nil:
		return nil
	case c.search.Spec.IsDense():
		maxSteps = c.search.Tuning.DenseCheck
	case len(candidates.Gaps) > maxCheckedGaps:
		return nil
	case c.rounding.IsCoarse:
		maxSteps = c.search.Tuning.NeededCheck
	}
	return exact.New(c.rounding.Exact(), c.problem, candidates, maxSteps, c.search.Report)
}

// inQuestion holds every true optimum, given an optimum of the rounded problem.
func (c *compiled) inQuestion(rounded found) form.Candidates {
	p := c.problem
	floor := p.Total(rounded.partition).Sub(wide.Round(min(c.rounding.Margin, 2*p.Magnitude)))
	if rounded.solved != nil {
		return rounded.solved.Reaching(floor, c.search.Report)
	}
	return contract.Reaching(floor, p, c.search.engine(), c.search.Report)
}

// check puts a question to the exact problem among the candidates, and reports whether it was answered. If not, and the
// rounded answer is unreliable, it notes a doubt.
func (c *compiled) check(candidates form.Candidates, ask func(*exact.Problem) error) (answered bool, err error) {
	if p := c.exactOn(candidates); p != nil {
		if err := ask(p); !errors.Is(err, exact.ErrTooLong) {
			c.checked = p
			return true, err
		}
	}
	if c.isUnreliable() {
		c.doubt()
	}
	return false, nil
}

// doubt notes that the answer is that of the rounded problem.
func (c *compiled) doubt() {
	c.gap = new(min(c.margin(), math.MaxFloat64))
	notice := fault.Doubtf("rounding-unchecked", "The weights and settings span too wide a range, and were rounded. "+
		"Qualities may be off by up to %.3g, and a partition better by that much may exist. "+
		"Bring the extreme values closer to the others.", *c.gap)
	if c.rounding.HasUnequalWeights {
		notice = notice.Offer(fault.SolveWith("Ignore the weights", fault.Change{"weighted": false}))
	}
	c.findings.Notices = append(c.findings.Notices, notice)
}

func (s *Search) bestOfSum(latest *soFar) (*Answer, error) {
	c, err := s.compile(s.Spec)
	if err != nil {
		return nil, err
	}
	describe := func(partition form.Partition) *Answer {
		if partition == nil {
			return nil
		}
		answer := &Answer{Findings: c.findings, Partition: partition}
		answer.ByLayer, answer.Quality = c.roundedQualities(Spans(partition, c.problem.Groups))
		return answer
	}
	latest.add(func() *Answer { return describe(firstGuess(c.problem)) })
	best, err := c.best(func(partition form.Partition) { latest.add(func() *Answer { return describe(partition) }) })
	if err != nil {
		return nil, err
	}
	answer := &Answer{Partition: best.partition, Trace: qualities(c.problem, best.trace)}
	if answer.ByLayer, answer.Quality, err = c.qualities(best.partition); err != nil {
		return nil, err
	}
	if s.Method.Proves() {
		answer.Optimal, answer.Gap = c.gap == nil, c.gap
	} else if c.rounding.IsCoarse && c.margin() > 1e-6*math.Abs(answer.Quality) {
		// A heuristic claims no optimum, but is no guide at all on numbers that rounding has drowned.
		c.doubt()
	}
	answer.Findings = c.findings
	return answer, nil
}

// best searches the problem. Its partition is a true optimum if the method proves one and no gap has been set.
func (c *compiled) best(onBest func(form.Partition)) (found, error) {
	best, err := c.search.run(c.problem, c.search.Report, onBest)
	if err != nil || !c.rounding.NeedsCheck || !c.search.Method.Proves() {
		return best, err
	}
	onBest(best.partition)
	_, err = c.check(c.inQuestion(best), func(p *exact.Problem) error {
		partition, err := p.Best(best.partition)
		if err == nil {
			best.partition = partition
		}
		return err
	})
	return best, err
}

// qualities are those of the best partition's layers, in the order of Spans, and of the whole.
func (c *compiled) qualities(partition form.Partition) (byLayer []float64, total float64, err error) {
	spans, unrounded := Spans(partition, c.problem.Groups), c.checked
	if c.isUnreliable() && unrounded == nil {
		unrounded = c.exactOn(form.Candidates{Gaps: c.problem.CutBy(partition)})
	}
	if c.isUnreliable() && unrounded != nil {
		byLayer, total = unrounded.Qualities(spans)
	} else {
		byLayer, total = c.roundedQualities(spans)
	}
	if !(math.Abs(total) <= math.MaxFloat64) {
		err = form.Overflow()
	}
	return byLayer, total, err
}

func (c *compiled) roundedQualities(spans [][2]int) (byLayer []float64, total float64) {
	p, sum := c.problem, wide.Int{}
	for _, span := range spans {
		score := p.LayerScore(span[0], span[1])
		byLayer, sum = append(byLayer, p.Quality(score, p.Size(span[0], span[1]))), sum.Add(score)
	}
	return byLayer, p.Quality(sum, p.Nodes())
}

func qualities(p *form.Problem, scores []wide.Int) []float64 {
	values := make([]float64, len(scores))
	for i, score := range scores {
		values[i] = p.Quality(score, p.Nodes())
	}
	return values
}
