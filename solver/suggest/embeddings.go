package suggest

import (
	"fmt"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/embed"
	"github.com/stratacut/stratacut/solver/fault"
	"github.com/stratacut/stratacut/solver/internal/objective"
)

const (
	// mutualShare is the reciprocity from which arcs look like nominations, and below which they mostly run one way.
	mutualShare = 0.3
	// clearModularity is where communities are worth describing even without evidence.
	clearModularity = 0.3
	// nearlyAll is the share of the best modularity beyond which further communities are slivers.
	nearlyAll = 0.97
	// iterationBudget bounds an embedding's iterations times the nodes and edges, on a graph too large for the circle.
	iterationBudget = 500_000_000
	// denseShare is the share of linked pairs from which the weights, and not the links, tell nodes apart.
	denseShare = 0.25
	// A node with fewContests or fewer gets an extreme rank by luck, unless its rank is shrunk. The shrinking counts as
	// two draws against an average node.
	fewContests, shrinking = 5, 2.0
)

// tryEmbeddings adds the axes that are worked out from the edges. Each is judged while the session still holds it.
func (s *search) tryEmbeddings() {
	if s.edges.size() > s.limits.alternatives && s.hasSupportedAttribute() {
		s.note(fault.Noticef("embeddings-skipped",
			"To save time, no axis was worked out from the edges, as an attribute already shows layers."))
		return
	}
	var hierarchy *reading
	if s.edges.hasDirection() {
		hierarchy = s.tryHierarchy()
		if s.edges.reciprocity >= mutualShare {
			s.tryStrata()
		}
	}
	s.tryCommunities(hierarchy)
}

// beginEmbedding starts on the axis of an embedding.
func (s *search) beginEmbedding(method, along string) reading {
	s.step++
	r := reading{Candidate: Candidate{Options: s.base}, along: along}
	for _, known := range embed.Methods {
		if known.Value == method {
			r.Label = known.Axis
		}
	}
	r.Options.Embedding = &embed.Options{Method: method}
	if s.edges.size() > s.limits.hyperbolic {
		r.Options.Embedding.MaxIterations = new(max(50, iterationBudget/s.edges.size()))
	}
	return r
}

// tryHierarchy adds tiers on SpringRank. If they show nothing, they are listed only where the arcs mostly run one way.
func (s *search) tryHierarchy() *reading {
	axis := s.beginEmbedding(embed.SpringRank, "a ranking worked out from the arcs")
	axis.Options.Within, axis.isPromising = s.groupsThatNeverMeet(), true
	axis.standing = func(r *reading) standing {
		if r.Bits <= 0 && s.edges.reciprocity >= mutualShare {
			return unlisted
		}
		return springRankTiers
	}
	if s.edges.hasNodeWithAtMost(fewContests, objective.CountsContests(s.edges.Graph)) {
		axis.Options.Embedding.Alpha = new(shrinking)
	}
	r := s.tiers(axis)
	if r != nil {
		s.add(r)
		s.judge()
	}
	return r
}

// hierarchyLeads decides between tiers and communities, which have that modularity and those bits. Links between blogs
// mostly run one way too, but the camps say more about them than the ranks do.
func (s *search) hierarchyLeads(hierarchy *reading, modularity, bits float64) bool {
	areClear := modularity >= clearModularity
	switch {
	case hierarchy == nil:
		return false
	case hierarchy.Bits <= 0:
		return bits <= 0 && !areClear && s.edges.reciprocity < mutualShare
	case areClear && bits > 0 && s.edges.followsListing:
		return false
	}
	return hierarchy.Bits > bits
}

func (s *search) tryCommunities(hierarchy *reading) {
	axis := s.axisOfCommunities()
	var modularity, bits float64
	axis.standing = func(*reading) standing {
		if s.hierarchyLeads(hierarchy, modularity, bits) {
			return otherCommunities
		}
		return leadingCommunities
	}
	found := s.communitiesAndLayers(axis)
	if found == nil {
		return
	}
	modularity, bits = found[0].Quality, found[0].Bits
	if hierarchy != nil && hierarchy.Options.Within != nil {
		// The tiers show too that some groups never meet, so only communities inside those count against them.
		axis.Options.Within = hierarchy.Options.Within
		if inside := s.denseLayers(axis); inside != nil {
			bits = inside.Bits
		}
	}
	s.add(found...)
	s.judge()
}

// axisOfCommunities is the hyperbolic circle, unless that takes too long or, as it ignores the weights, does worse than
// a spectral line.
func (s *search) axisOfCommunities() reading {
	const mostHyperbolicNodes = 100_000
	line := s.beginEmbedding(embed.Spectral, "a line that keeps linked nodes close")
	line.Options.Embedding.Matrix = new("normalized")
	if s.edges.size() > s.limits.hyperbolic || s.graph.NodeCount > mostHyperbolicNodes {
		return line
	}
	circle := s.beginEmbedding(embed.Hyperbolic, "a circle that keeps linked nodes close")
	if s.edges.size() > s.limits.refined {
		circle.Options.Embedding.Refine = new(false)
	}
	if s.edges.Weight != nil && s.edges.density() >= denseShare {
		onLine, onCircle := s.communities(line), s.communities(circle)
		if onLine != nil && (onCircle == nil || onLine.Quality > onCircle.Quality) {
			return line
		}
	}
	return circle
}

// communitiesAndLayers gives the communities along a fitted axis, with the bits of the layers that evidence supports
// there. Those are listed too if they are others, and come first if the communities only add slivers to them.
func (s *search) communitiesAndLayers(axis reading) []*reading {
	described := s.communities(axis)
	if described == nil {
		return nil
	}
	if s.shown == nil {
		// The fit has been a long wait already, and the evidence is as long again.
		first := described.Candidate
		first.Reason = "These communities have not been tested yet."
		s.show(first, described.result)
	}
	dense := s.denseLayers(axis)
	if dense == nil {
		return []*reading{described}
	}
	if described.Bits = dense.Bits; dense.Bits <= 0 || dense.LayerCount == described.LayerCount {
		return []*reading{described}
	}
	modularity, err := s.options.Session.Evaluate(dense.result.LayerOf, s.reporting(described.Options, axis.Label))
	isAsGood := !s.isRefused(err, axis.Label) && modularity >= nearlyAll*described.Quality
	screenedLayers := dense.LayerCount
	denseLeads := func() bool {
		isUpheld := dense.Finding == "" || dense.Finding == solver.FoundLayers && dense.LayerCount >= screenedLayers
		return isAsGood && isUpheld
	}
	standingOf := func(r *reading, leads bool) standing {
		if leads {
			return axis.standing(r)
		}
		return max(axis.standing(r), otherCommunities)
	}
	described.standing = func(r *reading) standing { return standingOf(r, !denseLeads()) }
	dense.standing = func(r *reading) standing {
		if r.Bits <= 0 {
			return unlisted
		}
		return standingOf(r, denseLeads())
	}
	return []*reading{described, dense}
}

// tryStrata adds the social strata of Patania, Allard and Young, on the ranks of Ball and Newman.
func (s *search) tryStrata() {
	if s.edges.size() > s.limits.ballNewman {
		s.note(fault.Noticef("strata-skipped",
			"Many ties are returned, so Ball–Newman ranks may show social strata. To save time, they were not tried."))
		return
	}
	axis := s.beginEmbedding(embed.BallNewman, "a ranking by the ties that are not returned")
	axis.standing = func(*reading) standing { return socialStrata }
	axis.caveat = fmt.Sprintf(" As in friendship nominations, %.0f%% of the ties are returned.", 100*s.edges.reciprocity)
	axis.Options.Objective = solver.Balanced
	if r := s.solve(axis, axis.Options); r != nil && r.LayerCount > 1 {
		s.add(r)
		s.judge()
	}
}

// addEdgeless answers for a graph in which nothing links two nodes.
func (s *search) addEdgeless() {
	s.steps = 1
	axis := s.beginEmbedding(embed.Spectral, "")
	axis.standing = func(*reading) standing { return unsupported }
	if r := s.solve(axis, axis.Options); r != nil {
		r.Bits = 0
		s.add(r)
	}
}
