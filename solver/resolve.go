package solver

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/objective"
)

const (
	defaultBins = 20
	maxBins     = 100_000
)

// settings are the options checked, with defaults filled in and those that do not apply cleared.
type settings struct {
	Options
	spec    objective.Spec
	notices []fault.Notice
	err     error // the first problem
}

func resolve(g *graph.Graph, options Options) (*settings, error) {
	s := &settings{Options: options}
	s.Directed, s.Weighted, s.Seed = or(s.Directed, g.Directed), or(s.Weighted, true), or(s.Seed, 1)
	s.choose("missing", &s.Missing, "error", "drop")
	s.choose("method", &s.Method, methodExact, methodQuadratic, methodBruteForce, methodMerge, methodCriticalGap, methodGreedy,
		methodEveryCut, methodStableSearch)
	s.inRange("period", s.Period, math.SmallestNonzeroFloat64, math.MaxFloat64, "a finite number above 0")
	s.inRange("resolution", s.Resolution, 0, math.MaxFloat64, "a finite number, 0 or more")
	s.inRange("penalty", s.Penalty, 0, math.MaxFloat64, "a finite number, 0 or more")
	s.inRange("lambda", s.Lambda, 0, 1, "from 0 to 1")
	s.inRange("layerCost", &s.LayerCost, -math.MaxFloat64, math.MaxFloat64, "a finite number")
	s.atLeast("layers", s.Layers, 1)
	s.atLeast("minSize", s.MinSize, 0)
	s.atLeast("maxSize", s.MaxSize, 1)
	s.atLeast("bins", s.Bins, 1)
	if s.Bins != nil && *s.Bins > maxBins {
		s.fail(fault.Option, "bins is %d; it must be at most %d.", *s.Bins, maxBins)
	}
	if s.Position != nil && s.Embedding != nil {
		s.fail(fault.Option, "Both position and embedding are given. Keep one of them.")
	}
	if s.Trace && s.Method != methodMerge && s.Method != methodCriticalGap {
		s.Trace = false
		s.noteUnused("trace", `the methods "merge" and "critical-gap"`)
	}
	s.resolveObjective(g.NodeCount)
	return s, s.err
}

func (s *settings) resolveObjective(nodes int) {
	spec := &s.spec
	if s.resolveCustom(nodes); spec.Name == "" {
		s.choose("objective", &s.Objective,
			objective.Modularity, objective.Partitioning, objective.Egalitarian, objective.Dominance, objective.Balanced)
		spec.Name = s.Objective
	}
	spec.Directed, spec.LayerCost = *s.Directed, s.LayerCost
	if spec.IsSocial() && !spec.Directed {
		s.fail(fault.Option, "The objective %q needs a directed graph, and this one is undirected. "+
			"Choose another objective, or set directed: true if its edges do point from source to target.", spec.Name)
	}

	givenNullModel := s.NullModel != ""
	s.choose("nullModel", &s.NullModel, objective.Configuration, objective.Uniform, objective.Distance)
	if spec.Name != objective.Modularity {
		if s.NullModel = ""; givenNullModel {
			s.noteUnused("nullModel", `"modularity"`)
		}
	}
	spec.NullModel = s.NullModel
	if applies(s, "resolution", &s.Resolution, spec.Name == objective.Modularity, `"modularity"`) {
		s.Resolution = or(s.Resolution, 1)
		spec.Resolution = *s.Resolution
	}
	if applies(s, "bins", &s.Bins, spec.NullModel == objective.Distance, `the null model "distance"`) {
		s.Bins = or(s.Bins, defaultBins)
		spec.Bins = *s.Bins
	}
	if applies(s, "penalty", &s.Penalty, spec.Name == objective.Partitioning, `"partitioning"`) {
		spec.Penalty = s.Penalty
	}
	if applies(s, "lambda", &s.Lambda, spec.Name == objective.Balanced, `"balanced"`) {
		s.Lambda = or(s.Lambda, 0.5)
		spec.Lambda = *s.Lambda
	} else if spec.Name == objective.Egalitarian {
		spec.Lambda = 1
	}
}

func or[T any](option *T, fallback T) *T { return cmp.Or(option, &fallback) }

// applies clears an option that the objective does not use, with a notice.
func applies[T any](s *settings, name string, option **T, used bool, owner string) bool {
	if !used && *option != nil {
		*option = nil
		s.noteUnused(name, owner)
	}
	return used
}

func (s *settings) noteUnused(name, owner string) {
	s.notices = append(s.notices, fault.Noticef("unused-option", "%s applies only to %s, and was ignored.", name, owner))
}

func (s *settings) fail(code fault.Code, format string, args ...any) {
	if s.err == nil {
		s.err = fault.New(code, format, args...)
	}
}

// choose makes the first choice the default.
func (s *settings) choose(name string, option *string, choices ...string) {
	if *option = cmp.Or(*option, choices[0]); !slices.Contains(choices, *option) {
		s.fail(fault.Option, `Unknown %s %q. Choose from "%s".`, name, *option, strings.Join(choices, `", "`))
	}
}

func (s *settings) inRange(name string, option *float64, least, most float64, want string) {
	if option != nil && !(*option >= least && *option <= most) {
		s.fail(fault.Option, "%s is %v; it must be %s.", name, *option, want)
	}
}

func (s *settings) atLeast(name string, option *int, least int) {
	if option != nil && *option < least {
		s.fail(fault.Option, "%s is %d; it must be %d or more.", name, *option, least)
	}
}
