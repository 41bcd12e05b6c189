package embed

import (
	"math"

	"github.com/stratacut/stratacut/solver/embed/internal/hyperbolic"
	"github.com/stratacut/stratacut/solver/fault"
)

// Options choose a method and tune it. A nil option takes its default; an option of another method is an error.
type Options struct {
	// Method is "springrank", "pagerank", "ball-newman", "spectral" or "hyperbolic".
	Method   string `js:"method"`
	Seed     *int   `js:"seed"`
	Directed *bool  `js:"directed"`
	Weighted *bool  `js:"weighted"`
	// MaxIterations is where a method gives up, with the notice "not-converged".
	MaxIterations *int `js:"maxIterations"`

	Alpha   *float64 `js:"alpha"`   // springrank: the pull of every node to 0; default 0
	Reverse *bool    `js:"reverse"` // springrank: u → v puts v above u
	Damping *float64 `js:"damping"` // pagerank: default 0.85
	Matrix  *string  `js:"matrix"`  // spectral: "laplacian" (default), "normalized" or "modularity"
	Beta    *float64 `js:"beta"`    // hyperbolic: the inverse temperature; fitted by default
}

type method struct {
	run           func(*job) error
	maxIterations int
}

const methodNames = `"springrank", "pagerank", "ball-newman", "spectral" or "hyperbolic"`

func methodNamed(name string) (method, error) {
	switch name {
	case "springrank":
		return method{(*job).springRank, 5000}, nil
	case "pagerank":
		return method{(*job).pageRank, 5000}, nil
	case "ball-newman":
		return method{(*job).ballNewman, 100}, nil
	case "spectral":
		return method{(*job).spectral, 5000}, nil
	case "hyperbolic":
		return method{(*job).hyperbolic, 100}, nil
	case "":
		return method{}, fault.New(fault.Option, "The embedding has no method. Set method to %s.", methodNames)
	}
	return method{}, fault.New(fault.Option, "There is no embedding method %q. Choose %s.", name, methodNames)
}

// settings are the options with their defaults.
type settings struct {
	method
	seed           int
	alpha, damping float64
	beta           float64 // 0: fit it
	reverse        bool
	matrix         string
}

func or[T any](option *T, fallback T) T {
	if option == nil {
		return fallback
	}
	return *option
}

func (o Options) resolve() (s settings, err error) {
	if s.method, err = methodNamed(o.Method); err != nil {
		return s, err
	}
	for _, option := range []struct {
		name, method string
		given        bool
	}{
		{"alpha", "springrank", o.Alpha != nil},
		{"reverse", "springrank", o.Reverse != nil},
		{"damping", "pagerank", o.Damping != nil},
		{"matrix", "spectral", o.Matrix != nil},
		{"beta", "hyperbolic", o.Beta != nil},
	} {
		if option.given && option.method != o.Method {
			return s, fault.New(fault.Option, "%s is an option of %q, not of %q. Leave it out.", option.name, option.method, o.Method)
		}
	}
	s.seed, s.maxIterations = or(o.Seed, 1), or(o.MaxIterations, s.maxIterations)
	s.alpha, s.reverse, s.damping = or(o.Alpha, 0), or(o.Reverse, false), or(o.Damping, 0.85)
	s.matrix, s.beta = or(o.Matrix, "laplacian"), or(o.Beta, 0)
	switch {
	case s.maxIterations < 1:
		return s, fault.New(fault.Option, "maxIterations is %d; it must be 1 or more.", s.maxIterations)
	case !(s.alpha >= 0 && s.alpha <= math.MaxFloat64):
		return s, fault.New(fault.Option, "alpha is %v; it must be finite and 0 or more.", s.alpha)
	case !(s.damping >= 0 && s.damping < 1):
		return s, fault.New(fault.Option, "damping is %v; it must be at least 0 and below 1.", s.damping)
	case s.matrix != "laplacian" && s.matrix != "normalized" && s.matrix != "modularity":
		return s, fault.New(fault.Option, `There is no matrix %q. Choose "laplacian", "normalized" or "modularity".`, s.matrix)
	case o.Beta != nil && !(s.beta > 1 && s.beta <= hyperbolic.MaxBeta):
		return s, fault.New(fault.Option, "beta is %v; it must be above 1 and at most %v.", s.beta, hyperbolic.MaxBeta)
	}
	return s, nil
}
