package solver

import (
	"cmp"
	"math"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/objective"
)

// resolveCustom checks a custom objective and names it in the spec.
func (s *settings) resolveCustom(nodes int) {
	custom, spec := s.Custom, &s.spec
	name := func(kind string) {
		if spec.Name != "" || s.Objective != "" {
			s.fail(fault.Option, "More than one objective is given. Keep one of them.")
		}
		spec.Name = kind
	}
	if spec.Pairs = custom.Pairs; spec.Pairs != nil {
		name(objective.CustomPairs)
		s.checkPairs(spec.Pairs, nodes)
	}
	if spec.Matrix = custom.Matrix; spec.Matrix != nil {
		name(objective.CustomMatrix)
		s.checkNumbers("objective.matrix", spec.Matrix, nodes*nodes, -math.MaxFloat64, "finite")
	}
	if spec.Function = custom.Batch; custom.Batch != nil {
		name(objective.CustomFunction)
	}
	if custom.Function != nil {
		name(objective.CustomFunction)
		spec.Function = func(layers []LayerSummary) ([]float64, error) {
			qualities := make([]float64, len(layers))
			for i, layer := range layers {
				qualities[i] = custom.Function(layer)
			}
			return qualities, nil
		}
	}
}

func (s *settings) checkPairs(pairs *Pairs, nodes int) {
	if len(pairs.Target) != len(pairs.Source) {
		s.fail(fault.Input, "objective.pairs has %d sources and %d targets; give one of each per pair.", len(pairs.Source), len(pairs.Target))
	}
	s.err = cmp.Or(s.err, graph.CheckSize(nodes, len(pairs.Source)),
		graph.CheckIndices("objective.pairs.source", pairs.Source, nodes), graph.CheckIndices("objective.pairs.target", pairs.Target, nodes))
	s.checkNumbers("objective.pairs.weight", pairs.Weight, len(pairs.Source), -math.MaxFloat64, "finite")
	s.checkNumbers("objective.mass", pairs.Mass, nodes, 0, "finite and not negative")
	s.inRange("objective.coefficient", &pairs.Coefficient, -math.MaxFloat64, math.MaxFloat64, "a finite number")
}

func (s *settings) checkNumbers(name string, values []float64, length int, least float64, want string) {
	if values != nil && len(values) != length {
		s.fail(fault.Input, "%s has length %d; it must have length %d.", name, len(values), length)
	}
	for i, v := range values {
		if !(v >= least && v <= math.MaxFloat64) {
			s.fail(fault.Input, "%s[%d] is %v; it must be %s.", name, i, v, want)
			return
		}
	}
}
