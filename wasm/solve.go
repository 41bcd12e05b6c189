//go:build js && wasm

package main

import (
	"cmp"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/graph"
)

func init() {
	operations["solve"] = solve
	operations["evaluate"] = evaluate
}

// solverData is what the binding sends beside the options, for every question about layers.
type solverData struct {
	Positioned bool          `js:"positioned"` // whether the held positions apply
	Axes       []column      `js:"axes"`
	Within     *column       `js:"within"`
	Pairs      *solver.Pairs `js:"pairs"`
	Matrix     []float64     `js:"matrix"`
	Function   bool          `js:"function"` // whether the calling thread has a layer function
	Streams    bool          `js:"streams"`  // whether it takes each interval of a sweep, or each best so far
	LayerOf    []int32       `js:"layerOf"`
	Replicates []int32       `js:"replicates"` // the numbers of those to solve
	Part       int           `js:"part"`
	Parts      int           `js:"parts"`
}

// column is an attribute as js/axes.ts packs it. With Texts, the Numbers are indices into them.
type column struct {
	Name    string    `js:"name"`
	Numbers []float64 `js:"numbers"`
	Texts   []string  `js:"texts"`
}

func (c column) attribute() graph.Attribute {
	if c.Texts == nil {
		return graph.Attribute{Name: c.Name, Numbers: c.Numbers}
	}
	texts := make([]string, len(c.Numbers))
	for node, index := range c.Numbers {
		texts[node] = c.Texts[int(index)]
	}
	return graph.Attribute{Name: c.Name, Texts: texts}
}

// solverOptions decodes the user's options into all, and completes common, which is all or a part of it.
func (c *call) solverOptions(all any, common *solver.Options) (data solverData, err error) {
	if err := cmp.Or(c.options(all), c.data(&data)); err != nil {
		return data, err
	}
	common.Progress, common.Custom = c.progress, solver.Custom{Pairs: data.Pairs, Matrix: data.Matrix}
	if data.Positioned {
		common.Position = held.position
	}
	if data.Function {
		common.Custom.Batch = c.askQualities
	}
	if data.Axes != nil {
		common.Axes = make([]graph.Attribute, len(data.Axes))
		for i, axis := range data.Axes {
			common.Axes[i] = axis.attribute()
		}
	}
	if within := data.Within; within != nil && within.Numbers == nil && within.Name == "component" {
		common.Within, err = solver.Components(c.graph())
	} else if within != nil {
		common.Within = new(within.attribute())
	}
	return data, err
}

func (c *call) askQualities(layers []solver.LayerSummary) ([]float64, error) {
	var message struct {
		Numbers []float64 `js:"numbers"`
	}
	message.Numbers = make([]float64, 0, 8*len(layers))
	for _, l := range layers {
		message.Numbers = append(message.Numbers,
			float64(l.Start), float64(l.Size), l.High, l.Low, l.Weight, l.Degree, l.InDegree, l.OutDegree)
	}
	err := c.ask(message, &message)
	return message.Numbers, err
}

func solve(c *call) (any, error) {
	var options solver.Options
	data, err := c.solverOptions(&options, &options)
	if err != nil {
		return nil, err
	}
	var onBest func(*solver.Result)
	if data.Streams {
		onBest = func(best *solver.Result) { c.tell(packResult(best)) }
	}
	result, err := held.session.SolveShowing(options, onBest)
	if err != nil {
		return nil, err
	}
	return packResult(result), nil
}

// resultReply has the layers as one array, as there can be a million.
type resultReply struct {
	*solver.Result
	Packed []float64 `js:"layers"`
}

func packResult(result *solver.Result) *resultReply {
	layers := make([]float64, 0, 4*len(result.Layers))
	for _, l := range result.Layers {
		layers = append(layers, float64(l.Size), l.High, l.Low, l.Quality)
	}
	return &resultReply{result, layers}
}

func evaluate(c *call) (any, error) {
	var options solver.Options
	data, err := c.solverOptions(&options, &options)
	if err != nil {
		return nil, err
	}
	return held.session.Evaluate(data.LayerOf, options)
}
