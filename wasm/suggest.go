//go:build js && wasm

package main

import (
	"cmp"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/graph"
	"github.com/stratacut/stratacut/solver/suggest"
)

func init() {
	operations["suggest"] = suggestReadings
	operations["describeAttributes"] = describeAttributes
	operations["subgraph"] = subgraph
}

// labelled is the data of a call that takes no options, and reads the graph's attributes.
type labelled struct {
	Labels packedLabels `js:"labels"`
	// suggest: whether the calling thread wants the ranking so far, and the best result so far.
	HearsRanking bool   `js:"hearsRanking"`
	HearsBest    bool   `js:"hearsBest"`
	Keep         []byte `js:"keep"` // subgraph
}

func (c *call) labelledGraph() (g *graph.Graph, data labelled, err error) {
	err = cmp.Or(c.options(&struct{}{}), c.data(&data))
	return data.Labels.onto(c.graph()), data, err
}

func suggestReadings(c *call) (any, error) {
	g, data, err := c.labelledGraph()
	if err != nil {
		return nil, err
	}
	options := suggest.Options{Session: held.session, Progress: c.progress}
	if data.HearsRanking {
		options.OnCandidates = func(candidates []suggest.Candidate) error {
			c.tell(packSuggestions(&suggest.Result{Candidates: candidates}))
			return nil
		}
	}
	if data.HearsBest {
		options.OnBest = func(candidate suggest.Candidate, result *solver.Result) {
			news := packSuggestions(&suggest.Result{Candidates: []suggest.Candidate{candidate}})
			news.Best = packResult(result)
			c.tell(news)
		}
	}
	result, err := suggest.Suggest(g, options)
	if err != nil {
		return nil, err
	}
	return packSuggestions(result), nil
}

// packedCandidate names the attributes that the options hold.
type packedCandidate struct {
	suggest.Candidate
	Axes   []string `js:"axes,omitempty"`
	Within string   `js:"within,omitempty"`
}

type packedSuggestions struct {
	Candidates []packedCandidate `js:"candidates"`
	Notices    []fault.Notice    `js:"notices"`
	Best       *resultReply      `js:"best"` // of the first candidate
}

func packSuggestions(result *suggest.Result) packedSuggestions {
	reply := packedSuggestions{Notices: result.Notices}
	for _, c := range result.Candidates {
		packed := packedCandidate{Candidate: c}
		for _, axis := range c.Options.Axes {
			packed.Axes = append(packed.Axes, axis.Name)
		}
		if c.Options.Within != nil {
			packed.Within = c.Options.Within.Name
		}
		reply.Candidates = append(reply.Candidates, packed)
	}
	return reply
}

func describeAttributes(c *call) (any, error) {
	g, _, err := c.labelledGraph()
	if err != nil {
		return nil, err
	}
	return suggest.Describe(g, c.progress)
}

func subgraph(c *call) (any, error) {
	g, data, err := c.labelledGraph()
	if err != nil {
		return nil, err
	}
	keep := make([]bool, len(data.Keep))
	for node, isKept := range data.Keep {
		keep[node] = isKept != 0
	}
	part, err := g.Subgraph(keep)
	return packFileGraph(part), err
}
