package solver

import (
	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stratacut/stratacut/solver/internal/objective"
	"github.com/stratacut/stratacut/solver/progress"
)

// Options say where the nodes are, what a good layer is and how to search. The zero value of each is its default.
// The tags give their names in JavaScript, which error messages use too.
type Options struct {
	// Position has one number per node, NaN where there is none. With neither it nor Embedding, the positions come from
	// springrank on a directed graph and from spectral on an undirected one.
	Position  []float64
	Embedding *embed.Options `js:"embedding"`
	Period    *float64       `js:"period"`            // the length of the circle; nil: a line
	Missing   string         `js:"missing,omitempty"` // "error" or "drop"
	Directed  *bool          `js:"directed"`          // overrides the graph's
	Weighted  *bool          `js:"weighted"`          // false counts each edge as 1

	// Objective is "modularity", "partitioning", "egalitarian", "dominance" or "balanced". Leave it empty with Custom.
	Objective  string `js:"objective,omitempty"`
	Custom     Custom
	Resolution *float64 `js:"resolution"`          // of modularity; 1
	NullModel  string   `js:"nullModel,omitempty"` // "configuration", "uniform" or "distance"
	Bins       *int     `js:"bins"`                // of the distance null model; 20
	Penalty    *float64 `js:"penalty"`             // of partitioning; m/n²
	Lambda     *float64 `js:"lambda"`              // of balanced; 0.5

	Layers    *int    `js:"layers"`    // exactly this many
	MinSize   *int    `js:"minSize"`   // nodes in a layer
	MaxSize   *int    `js:"maxSize"`   // nodes in a layer
	LayerCost float64 `js:"layerCost"` // subtracted from each layer's quality

	// Method is "exact", "quadratic", "brute-force", "merge", "critical-gap" or "greedy", and on a circle also
	// "every-cut" or "stable-search".
	Method string `js:"method,omitempty"`
	Trace  bool   `js:"trace,omitempty"` // whether the merging methods give the quality after each step
	Seed   *int   `js:"seed"`            // 1

	Progress progress.Func
}

// Custom is an objective of the caller's own. Set at most one field.
type Custom struct {
	// Pairs take the near-linear path.
	Pairs *Pairs
	// Matrix holds one row per node, end to end. A layer scores the sum of its square block.
	Matrix []float64
	// Function gives a layer's quality, or −Inf to forbid it. Each possible layer is asked about once.
	Function func(LayerSummary) float64
	// Batch is Function for many layers at a time, where a call is costly.
	Batch func([]LayerSummary) ([]float64, error)
}

// Pairs is an objective in which a layer scores the weight of the pairs inside it, less Coefficient times the square of
// its mass.
type Pairs = objective.Pairs

// LayerSummary is what a custom function is told of a layer.
type LayerSummary = objective.Layer
