package sparse

import (
	"math"
	"math/rand/v2"

	"github.com/stratacut/stratacut/solver/progress"
)

// Effort bounds and observes an iteration.
type Effort struct {
	Tolerance     float64 // the relative error at which to stop
	MaxIterations int
	Random        *rand.Rand
	Report        progress.Func
}

// Reached reports progress as the share of the digits that are won, and says whether that is all of them.
func (e Effort) Reached(relativeError float64) bool {
	if relativeError <= e.Tolerance {
		return true
	}
	e.Report.Report("", max(0, math.Log(relativeError)/math.Log(e.Tolerance)))
	return false
}

// Solve finds the x of mean 0 with (L + shift I) x = b by preconditioned conjugate gradients. The network must be
// connected and b must sum to 0.
func (n Network) Solve(shift float64, b []float64, effort Effort) (x []float64, converged bool) {
	x = make([]float64, n.Size)
	residual := append([]float64(nil), b...)[:len(x)]
	guess, direction, image := make([]float64, len(x)), make([]float64, len(x)), make([]float64, len(x))
	degree := n.Degrees()[:len(x)]
	var factored *factor
	previous := math.Inf(1)
	for iteration := 0; ; iteration++ {
		if factored == nil && (iteration == patience/4 || iteration == 0 && n.worthFactoring()) {
			factored, previous = newFactor(n, Filled(n.Size, shift)), math.Inf(1)
		}
		centre(residual)
		if factored == nil {
			for i, r := range residual {
				guess[i] = r / (degree[i] + shift)
			}
		} else {
			copy(guess, residual)
			factored.solve(guess)
		}
		centre(guess)
		remaining := Dot(guess, guess)
		converged = remaining == 0 || effort.Reached(math.Sqrt(remaining/Dot(x, x)))
		if converged || iteration == effort.MaxIterations {
			return x, converged
		}

		current := Dot(residual, guess)
		keep := current / previous
		previous = current
		for i, g := range guess {
			direction[i] = g + keep*direction[i]
			image[i] = shift * direction[i]
		}
		n.addLaplacian(image, direction)
		step := current / Dot(direction, image)
		if !(step > 0 && step < 1e100) {
			return x, false
		}
		for i, d := range direction {
			x[i] += step * d
			residual[i] -= step * image[i]
		}
	}
}
