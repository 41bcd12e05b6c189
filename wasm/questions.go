//go:build js && wasm

package main

import (
	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
)

func init() {
	operations["optima"] = optima
	operations["profile"] = profile
	operations["sweep"] = sweep
	operations["stability"] = stability
}

func optima(c *call) (any, error) {
	var options solver.OptimaOptions
	if _, err := c.solverOptions(&options, &options.Options); err != nil {
		return nil, err
	}
	result, err := held.session.Optima(options)
	if err != nil {
		return nil, err
	}
	// A big.Int that reflection can reach would bring all of its methods into the download.
	return struct {
		BigEndian  []byte         `js:"count"`
		Partitions [][]int32      `js:"partitions"`
		Quality    float64        `js:"quality"`
		Notices    []fault.Notice `js:"notices"`
	}{result.Count.Bytes(), result.Partitions, result.Quality, result.Notices}, nil
}

func profile(c *call) (any, error) {
	var options solver.Options
	if _, err := c.solverOptions(&options, &options); err != nil {
		return nil, err
	}
	return held.session.Profile(options)
}

func sweep(c *call) (any, error) {
	var options solver.SweepOptions
	data, err := c.solverOptions(&options, &options.Options)
	if err != nil {
		return nil, err
	}
	if data.Streams {
		options.OnInterval = func(interval solver.Interval) error {
			c.tell(&interval)
			return nil
		}
	}
	return held.session.Sweep(options)
}

func stability(c *call) (any, error) {
	var options solver.StabilityOptions
	data, err := c.solverOptions(&options, &options.Options)
	if err != nil {
		return nil, err
	}
	options.Part, options.Parts = data.Part, data.Parts
	return held.session.Stability(options)
}
