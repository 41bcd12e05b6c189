package solver

import (
	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/axis"
	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/objective"
)

// task is one question, ready for a solver.
type task struct {
	*settings
	axis        *axis.Axis
	embedding   *embed.Result
	compiler    *objective.Compiler
	constraints form.Constraints
}

// prepare does everything up to compiling, and refuses what is infeasible or too large.
func (s *Session) prepare(options Options) (*task, error) {
	set, err := s.begin(options)
	if err != nil {
		return nil, err
	}
	position, embedding, err := s.positions(set)
	if err != nil {
		return nil, err
	}
	if err := s.place(position, set); err != nil {
		return nil, err
	}
	t := &task{settings: set, axis: s.axis, embedding: embedding, compiler: s.compiler}
	if err := t.checkMethod(); err != nil {
		return nil, err
	}
	if err := t.constrain(); err != nil {
		return nil, err
	}
	return t, t.checkLimits()
}

func (t *task) isEmpty() bool { return t.axis.Groups() == 0 }

func (t *task) isCircle() bool { return t.axis.Period > 0 }

// compile makes the problem of the task's own objective, and keeps its notices.
func (t *task) compile() (*form.Problem, error) {
	t.Progress.Report("compiling the objective", 0)
	p, notices, err := t.compileSpec(t.compiler, &t.spec)
	t.notices = append(t.notices, notices...)
	if t.spec.Name == objective.Partitioning && t.Penalty == nil {
		t.Penalty = new(t.compiler.DefaultPenalty())
	}
	return p, err
}

func (t *task) compileSpec(compiler *objective.Compiler, spec *objective.Spec) (*form.Problem, []fault.Notice, error) {
	p, notices, err := compiler.Compile(spec, t.Progress)
	if err == nil {
		p.Constraints = t.constraints
	}
	return p, notices, err
}

// solve compiles and searches.
func (t *task) solve() (*form.Problem, found, error) {
	p, err := t.compile()
	if err != nil {
		return nil, found{}, err
	}
	best, err := t.search(p, t.Progress)
	return p, best, err
}

// layers lists a partition's layers as gaps k and j, starting with the one that holds the highest position.
func (t *task) layers(partition form.Partition, visit func(label, k, j int)) {
	n, count := int32(t.axis.Groups()), len(partition)-1
	top := 0
	for partition[0] > 0 && partition[top+1] <= n {
		top++
	}
	for label := range count {
		i := (top + label) % count
		k, j := partition[i], partition[i+1]
		if count == 1 {
			k, j = 0, n
		} else if k >= n {
			k, j = k-n, j-n
		}
		visit(label, int(k), int(j))
	}
}

// label gives each node its layer.
func (t *task) label(partition form.Partition) []int32 {
	n := t.axis.Groups()
	// Entry 0 is for the nodes in no group.
	byGroup := make([]int32, n+1)
	byGroup[0] = -1
	if n > 0 {
		t.layers(partition, func(label, k, j int) {
			for g := k; g < min(j, n); g++ {
				byGroup[g+1] = int32(label)
			}
			for g := n; g < j; g++ {
				byGroup[g-n+1] = int32(label)
			}
		})
	}
	layerOf := make([]int32, len(t.axis.Group))
	for node, group := range t.axis.Group {
		layerOf[node] = byGroup[group+1]
	}
	return layerOf
}
