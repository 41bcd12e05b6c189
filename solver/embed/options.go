package embed

import (
	"slices"

	"github.com/stratacut/stratacut/solver/embed/internal/hyperbolic"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/option"
)

// Options choose a method and tune it. A nil option takes its default; an option of another method is an error.
// [OptionTable] has the meaning, the range and the default of each under the name in its tag.
type Options struct {
	// Method is one of the constants SpringRank, Spectral and so on.
	Method        string `js:"method"`
	Seed          *int   `js:"seed"`
	Directed      *bool  `js:"directed"`
	Weighted      *bool  `js:"weighted"`
	MaxIterations *int   `js:"maxIterations"`

	Alpha   *float64 `js:"alpha"`
	Reverse *bool    `js:"reverse"`
	Damping *float64 `js:"damping"`
	Matrix  *string  `js:"matrix"`
	Beta    *float64 `js:"beta"`
	Refine  *bool    `js:"refine"`
}

// The values of Options.Method.
const (
	SpringRank = "springrank"
	PageRank   = "pagerank"
	BallNewman = "ball-newman"
	Spectral   = "spectral"
	Hyperbolic = "hyperbolic"
)

// Method describes one way to give nodes positions.
type Method struct {
	option.Choice
	Axis          string `json:"axis"`          // what its positions are called
	Circle        bool   `json:"circle"`        // whether they are angles
	MaxIterations int    `json:"maxIterations"` // the default
}

var ranksByDirection = []option.Need{option.Directed}

// Methods lists the methods. It must not be changed. One that lacks what it Needs gives all nodes one position.
var Methods = []Method{
	{Axis: "fitted strength", MaxIterations: 5000, Choice: option.Choice{
		Value: SpringRank, Label: "Who beats whom (SpringRank)", Takes: []string{"alpha", "reverse"}, Needs: ranksByDirection,
		Explanation: "A hierarchy in which arcs tend to point one step down."}},
	{Axis: "PageRank", MaxIterations: 5000, Choice: option.Choice{
		Value: PageRank, Label: "Importance (PageRank)", Takes: []string{"damping"},
		Explanation: "How often a random walk along the edges visits a node."}},
	{Axis: "fitted social rank", MaxIterations: 100, Choice: option.Choice{
		Value: BallNewman, Label: "Social rank (Ball–Newman)", Needs: ranksByDirection,
		Explanation: "Social rank: mutual ties join equals, and unreturned ones point up."}},
	{Axis: "fitted order", MaxIterations: 5000, Choice: option.Choice{
		Value: Spectral, Label: "Linked nodes close on a line (spectral)", Takes: []string{"matrix"},
		Explanation: "A line on which linked nodes lie close together."}},
	{Axis: "fitted angle", Circle: true, MaxIterations: 100, Choice: option.Choice{
		Value: Hyperbolic, Label: "Linked nodes close on a circle (hyperbolic)", Takes: []string{"beta", "refine"},
		Explanation: "Similar nodes get similar angles, and hubs lie near the centre."}},
}

var runners = map[string]func(*job) error{
	SpringRank: (*job).springRank,
	PageRank:   (*job).pageRank,
	BallNewman: (*job).ballNewman,
	Spectral:   (*job).spectral,
	Hyperbolic: (*job).hyperbolic,
}

// OptionTable defines the options. It must not be changed.
var OptionTable = option.Table{
	{Name: "method", Section: "embedding", Label: "Axis from the edges", Choices: methodChoices(),
		Explanation: "How the positions are worked out from the edges."},
	{Name: "alpha", Section: "embedding", Label: "Caution with few contests", Default: 0.0, Range: option.AtLeast(0),
		Explanation: "Higher draws nodes with few edges towards the middle of the ranking."},
	{Name: "reverse", Section: "embedding", Label: "Arcs point up", Default: false,
		Explanation: "An arc puts its target above its source, as citations and nominations do."},
	{Name: "damping", Section: "embedding", Label: "Chance of following an edge", Default: 0.85,
		Range:       option.AtLeast(0).Below(1),
		Slider:      &option.Slider{Min: 0, Max: 0.99, Step: 0.01},
		Explanation: "Otherwise the walk jumps to a random node."},
	{Name: "matrix", Section: "embedding", Label: "Matrix", Default: "laplacian",
		Explanation: "Whose eigenvector gives the positions.",
		Choices: []option.Choice{
			{Value: "laplacian", Label: "Laplacian", Explanation: "The Fiedler vector."},
			{Value: "normalized", Label: "Normalised Laplacian",
				Explanation: "That of L x = λ D x, which nodes with few edges sway less."},
			{Value: "modularity", Label: "Modularity",
				Explanation: "The leading eigenvector of the modularity matrix."},
		}},
	{Name: "beta", Section: "embedding", Label: "How closely edges follow the circle",
		Range:     option.Above(1).AtMost(hyperbolic.MaxBeta),
		Otherwise: "fitted to the graph", Explanation: "Higher expects edges only between nodes that are near each other."},
	{Name: "refine", Section: "embedding", Label: "Refine the angles", Default: true,
		Explanation: "Without this, groups are set side by side and smoothed. That is several times quicker and parts " +
			"them about as well, but distances between angles mean less."},
	{Name: "maxIterations", Section: "method", Label: "Most iterations", Range: option.AtLeast(1),
		Otherwise:   "the method's own",
		Explanation: "Where the method gives up, and says that it did not converge."},
	{Name: "seed", Section: "method", Label: "Seed", Default: 1, Explanation: "For whatever is random."},
	{Name: "directed", Section: "edges", Label: "Directed", Otherwise: "as the graph says",
		Explanation: "Each edge runs from its source to its target."},
	{Name: "weighted", Section: "edges", Label: "Use the weights", Default: true,
		Explanation: "Without its weight, each edge counts as 1."},
}

func methodChoices() (choices []option.Choice) {
	for _, method := range Methods {
		choices = append(choices, method.Choice)
	}
	return choices
}

// settings are the options with their defaults. Those of other methods are zero.
type settings struct {
	run                 func(*job) error
	seed, maxIterations int
	alpha, damping      float64
	beta                float64 // 0: fit it
	reverse, refine     bool
	matrix              string
	chosen              option.Values // all of them, by name
}

func or[T any](option *T, fallback T) T {
	if option == nil {
		return fallback
	}
	return *option
}

func (o Options) resolve() (s settings, err error) {
	if o.Method == "" {
		return s, fault.New(fault.Option, "The embedding has no method. Set method to %s.",
			fault.Quoted(OptionTable.Find("method").Values(), "or")).
			Because("unknown-choice", "embedding")
	}
	chosen, unused, err := OptionTable.Resolve(&o)
	if err != nil {
		// The table's remedy would reset the option of that name in solve.
		return s, err.(*fault.Error).Offer(resetEmbedding(o.Method))
	}
	if len(unused) > 0 {
		_, owners := OptionTable.Owners(unused[0])
		return s, fault.New(fault.Option, "%s is an option of %q, not of %q. Leave it out.", unused[0],
			owners[0].Value, o.Method).
			Because("option-of-another-method", unused[0]).Offer(resetEmbedding(o.Method)).
			Plainly("%q applies only to %s.", OptionTable.Find(unused[0]).Label, owners[0].Label)
	}
	method := Methods[slices.IndexFunc(Methods, func(m Method) bool { return m.Value == o.Method })]
	return settings{run: runners[o.Method], chosen: chosen,
		seed: *o.Seed, maxIterations: or(o.MaxIterations, method.MaxIterations),
		alpha: or(o.Alpha, 0), damping: or(o.Damping, 0), beta: or(o.Beta, 0),
		reverse: or(o.Reverse, false), refine: or(o.Refine, false), matrix: or(o.Matrix, "")}, nil
}

func resetEmbedding(method string) fault.Remedy {
	if runners[method] == nil {
		return useEmbedding("Use the default embedding", nil)
	}
	return useEmbedding("Reset the embedding's options", method)
}
