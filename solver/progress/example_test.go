package progress_test

import (
	"context"
	"fmt"

	"github.com/stratacut/stratacut/solver/planted"
	"github.com/stratacut/stratacut/solver/progress"
)

// A Func ties the work to a context.
func ExampleFunc() {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	var report progress.Func = func(string, float64) error { return ctx.Err() }
	_, err := planted.Generate(planted.Options{}, report)
	fmt.Println(err)
	// Output: context canceled
}
