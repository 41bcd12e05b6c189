package solver

import (
	"maps"
	"slices"

	"github.com/stratacut/stratacut/solver/internal/search"
	"github.com/stratacut/stratacut/solver/option"
)

// answers are the last few searches along one placing of the nodes. A verdict mostly follows a solve, and asks for the
// same layers several times over. Solve itself always searches, so that timing it tells the truth.
type answers struct {
	placing int
	latest  []answered
}

type answered struct {
	options option.Values
	tuning  search.Tuning
	answer  *search.Answer // must not be changed
}

const mostAnswers = 4

// outsideSearch are the options that have done their work once the nodes are placed, or that apply to a search's answer.
var outsideSearch = []string{"period", "missing", "weighted", "negative", "order", "nested"}

// recalling is the same session, but one that takes an answer as known.
func (s Session) recalling() *Session {
	s.recalls = true
	return &s
}

// best searches for a placed task's answer, unless the task may recall it.
func (a *answers) best(t *task) (*search.Answer, error) {
	if t.spec.Objective.IsCustom {
		return t.search().Best()
	}
	if a.placing != t.placed.Serial {
		*a = answers{placing: t.placed.Serial}
	}
	asked := answered{options: maps.Clone(t.spec.Options), tuning: t.tuning.Search}
	for _, name := range outsideSearch {
		delete(asked.options, name)
	}
	for _, known := range a.latest {
		if t.recalls && maps.Equal(known.options, asked.options) && known.tuning == asked.tuning {
			return known.answer, nil
		}
	}
	var err error
	if asked.answer, err = t.search().Best(); err == nil {
		a.latest = slices.Insert(a.latest[:min(len(a.latest), mostAnswers-1)], 0, asked)
	}
	return asked.answer, err
}
