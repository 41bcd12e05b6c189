package suggest

import (
	"cmp"
	"slices"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/progress"
)

// reading is a candidate, with what its rank and its reason are worked out from.
type reading struct {
	Candidate
	along  string // names the axis in a sentence
	caveat string // what the reason must add
	// standing may change with the verdict on this reading, or on another.
	standing     func(*reading) standing
	screenedBits float64 // Bits before the verdict
	result       *solver.Result
	// ranksPoorly is true of tiers that a random order of the nodes could match. A verdict settles that.
	ranksPoorly bool
	// isPromising is true where a verdict may find what the screening solve did not. isJudged: it has been sought.
	isPromising, isJudged bool
}

// standing ranks the kinds of reading, the best first. Bits rank those of one standing.
type standing int

const (
	onMap standing = iota
	supportedAttribute
	broughtEmbedding
	leadingCommunities
	springRankTiers
	otherCommunities
	socialStrata
	weakAttribute
	unsupported
	unlisted
)

// describes reports whether the objective finds layers even in noise.
func (r *reading) describes() bool {
	return r.Options.Objective == solver.Modularity || r.Options.Objective == solver.Balanced
}

// missingDiscount is what an axis that leaves nodes out keeps of its bits: it answers for fewer, and gains by losing
// the edges that fit worst.
const missingDiscount = 2.0 / 3

// merit orders the readings of one standing. It keeps the bits of the screening, which all readings have and so can be
// compared by, unless the verdict found more, or nothing.
func (r *reading) merit() float64 {
	bits := r.Bits
	if bits > 0 {
		bits = max(bits, r.screenedBits)
	}
	if r.Options.Missing == solver.Drop {
		return bits * missingDiscount
	}
	return bits
}

// add ranks the readings among the others, and tells the listener.
func (s *search) add(readings ...*reading) {
	s.ranking = append(s.ranking, readings...)
	slices.SortStableFunc(s.ranking, func(a, b *reading) int {
		return cmp.Or(int(a.standing(a)-b.standing(b)), cmp.Compare(b.merit(), a.merit()))
	})
	candidates := s.candidates()
	if len(candidates) == 0 {
		return
	}
	if s.options.OnCandidates != nil {
		if err := s.options.OnCandidates(candidates); err != nil {
			progress.Stop(err)
		}
	}
	s.show(candidates[0], s.ranking[0].result)
}

// show tells the listener of the best result so far, unless it has that one.
func (s *search) show(best Candidate, result *solver.Result) {
	if s.options.OnBest != nil && result != s.shown {
		s.shown = result
		s.options.OnBest(best, result)
	}
}

// hasSupportedAttribute reports whether something that came with the graph leads.
func (s *search) hasSupportedAttribute() bool {
	return len(s.ranking) > 0 && s.ranking[0].standing(s.ranking[0]) <= broughtEmbedding
}

// candidates lists the ranking. One row is enough to say that an axis shows nothing.
func (s *search) candidates() (candidates []Candidate) {
	for _, r := range s.ranking {
		standing := r.standing(r)
		isRepeat := func(c Candidate) bool {
			isSame := c.Options.Objective == r.Options.Objective && c.LayerCount == r.LayerCount
			return c.Label == r.Label && (isSame || standing == unsupported)
		}
		if standing != unlisted && !slices.ContainsFunc(candidates, isRepeat) {
			c := r.Candidate
			c.Reason = r.reason(standing)
			candidates = append(candidates, c)
		}
	}
	return candidates
}
