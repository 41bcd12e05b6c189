package fault_test

import (
	"errors"
	"fmt"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
)

func ExampleError() {
	g := &graph.Graph{NodeCount: 2, Source: []int32{0}, Target: []int32{1}}
	_, err := solver.Solve(g, solver.Options{Position: []float64{1, 2}, Layers: new(3)})
	if failure, ok := errors.AsType[*fault.Error](err); ok {
		fmt.Println(failure.Code)
	}
	// Output: infeasible
}
