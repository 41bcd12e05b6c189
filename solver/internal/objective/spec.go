// Package objective compiles each objective, on one graph and axis, to a form.Problem.
package objective

// The objectives that have names.
const (
	Modularity   = "modularity"
	Partitioning = "partitioning"
	Egalitarian  = "egalitarian"
	Dominance    = "dominance"
	Balanced     = "balanced"
)

// The objectives that the caller supplies.
const (
	CustomPairs    = "custom pairs"
	CustomMatrix   = "custom matrix"
	CustomFunction = "custom function"
)

// Modularity's null models.
const (
	Configuration = "configuration"
	Uniform       = "uniform"
	Distance      = "distance"
)

// Spec is an objective with every parameter checked and filled in.
type Spec struct {
	Name       string
	NullModel  string
	Directed   bool
	Resolution float64
	Bins       int
	Penalty    *float64 // nil: m/n²
	Lambda     float64  // 1 for Egalitarian and 0 for Dominance
	LayerCost  float64
	Pairs      *Pairs
	Matrix     []float64
	Function   LayerBatch
}

// Pairs is a custom objective: a layer scores the weight of the pairs inside it, less Coefficient times its mass squared.
type Pairs struct {
	Source      []int32   `js:"source"`
	Target      []int32   `js:"target"`
	Weight      []float64 `js:"weight"` // of either sign; nil: all 1
	Mass        []float64 `js:"mass"`   // per node, not negative; nil: all 1
	Coefficient float64   `js:"coefficient"`
}

// Layer is what a custom function is told of a layer.
type Layer struct {
	Start     int     // how many nodes lie above it
	Size      int     // its number of nodes
	High, Low float64 // the positions of its first and last node, going down
	Weight    float64 // of the edges inside it
	Degree    float64 // the total of its nodes
}

// LayerBatch gives the quality of each layer, or −Inf to forbid it.
type LayerBatch func([]Layer) ([]float64, error)

// IsSocial reports whether the objective counts reciprocated and one-way pairs.
func (s *Spec) IsSocial() bool {
	return s.Name == Egalitarian || s.Name == Dominance || s.Name == Balanced
}

// IsDense reports whether the objective needs a table of every layer.
func (s *Spec) IsDense() bool {
	return s.Name == CustomMatrix || s.UsesPositions()
}

// UsesPositions reports whether a layer's quality depends on where its nodes are.
func (s *Spec) UsesPositions() bool { return s.Name == CustomFunction || s.NullModel == Distance }

// UsesEdges reports whether the graph's edges matter.
func (s *Spec) UsesEdges() bool { return s.Name != CustomPairs && s.Name != CustomMatrix }
