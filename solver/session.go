// Package solver finds the provably best way to cut a network's line or circle into contiguous layers.
//
// Solve answers one question. A Session answers many about one graph, and sorts and compiles it only once.
// Failures are of type *fault.Error.
//
// This package holds the API and the rules of its options. Each question becomes a task (task.go), and the work is done
// behind it: internal/placement orders the nodes, and internal/search picks the solver and runs it.
package solver

import (
	"context"

	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/internal/placement"
)

// Session remembers the work that does not depend on the objective's parameters. Neither the graph nor a Position
// slice may change while it is in use, and it is not safe for concurrent calls.
type Session struct {
	network *placement.Network
	answers *answers
	recalls bool            // whether a search may be spared by one of the answers
	context context.Context // nil: none
}

// NewSession does no work until its first question.
func NewSession(g *graph.Graph) *Session {
	return &Session{network: &placement.Network{Graph: g}, answers: &answers{}}
}

// WithContext is the same session, whose calls stop with the context's error once it is done.
func (s *Session) WithContext(ctx context.Context) *Session {
	return &Session{network: s.network, answers: s.answers, context: ctx}
}

// PositiveEdges applies the options Negative and Weighted for a method that has no use for a negative edge, such as an
// embedding: Drop and Signed both leave those edges out, and a notice says so.
func PositiveEdges(g *graph.Graph, negative string, weighted *bool) (*graph.Graph, []fault.Notice, error) {
	t, err := NewSession(g).begin(Options{Negative: negative, Weighted: weighted})
	if err != nil {
		return nil, nil, err
	}
	if t.edges.IsSigned() {
		t.note(fault.Doubtf("negative-unused",
			"This method cannot use negative edges, so it worked from the positive ones alone."))
	}
	return t.edges.Positive, t.notices, nil
}
