package suggest

import (
	"slices"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/option"
)

// judge gives its verdict to the first reading, until one stays first, and then to the others while the limits allow.
func (s *search) judge() {
	isDue := func(r *reading) bool { return !r.isJudged && (r.Bits > 0 || r.describes() || r.isPromising) }
	for size := s.edges.size(); ; {
		next := slices.IndexFunc(s.ranking, isDue)
		if next < 0 {
			return
		}
		r := s.ranking[next]
		isTooLarge := size > s.limits.givenVerdict || r.Fitted && r.Options.Objective == solver.Tiers && s.isLarge()
		// Below a reading that shows nothing, any other may yet come first.
		mayLead := next == 0 || s.ranking[0].Bits <= 0 && r.isPromising
		if r.isJudged = true; isTooLarge || !mayLead && size > s.limits.verdicts {
			s.note(fault.Noticef("verdicts-skipped",
				"To save time, some readings were not assessed, so their layers may be bands of a smooth gradient."))
			continue
		}
		if !mayLead {
			s.limits.verdicts -= size
		}
		s.assess(r)
		s.add()
	}
}

// assess takes the verdict on a reading, and the options that show it. A reading that only describes keeps its own.
func (s *search) assess(r *reading) {
	verdict, err := s.options.Session.Assess(s.reporting(r.Options, r.Label))
	if s.isRefused(err, r.Label) || verdict.Finding == solver.Untested {
		return
	}
	r.Finding, r.Assessment, r.screenedBits, r.Bits = verdict.Finding, verdict, r.Bits, *verdict.AxisBits
	if r.ranksPoorly = false; verdict.Finding == solver.FoundNone {
		r.Bits = 0
	}
	if verdict.Remedy == nil || r.describes() {
		return
	}
	options := r.Options
	option.Apply(&options, verdict.Remedy.Options)
	if shown := s.solve(*r, options); shown != nil {
		*r = *shown
		r.Assessment = nil
	}
}
