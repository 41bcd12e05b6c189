package suggest

import (
	"fmt"

	"github.com/stratacut/stratacut/solver"
	"github.com/stratacut/stratacut/solver/fault"
)

// reason says what was found along the axis, and how far to trust it.
func (r *reading) reason(standing standing) string {
	text := r.found()
	switch {
	case r.ranksPoorly && r.Bits > 0:
		text += " But the nodes differ so much in strength that a random order could show as much."
	case standing == weakAttribute && r.caveat == "":
		text += " That is weak support, which chance could give."
	}
	if within := r.Options.Within; within != nil && within.Name == component {
		text += " Groups that never meet are cut separately."
	} else if within != nil {
		text += fmt.Sprintf(" Each %q is cut separately.", within.Name)
	}
	return text + r.caveat
}

func (r *reading) found() string {
	switch objective := r.Options.Objective; {
	case r.along == "":
		return "No edge of positive weight joins two nodes, so there are no layers to find."
	case r.describes() && r.LayerCount <= 1:
		return fmt.Sprintf("No cut of %s keeps more edges inside its parts than chance would.", r.along)
	case objective == solver.Modularity:
		return fmt.Sprintf("Along %s lie %d communities, with modularity %.2f. %s",
			r.along, r.LayerCount, r.Quality, r.verdictOnDescription())
	case objective == solver.Balanced:
		return fmt.Sprintf("Along %s lie %d social strata, with mutual ties inside them and one-way ties between. %s",
			r.along, r.LayerCount, r.verdictOnDescription())
	case r.Finding == solver.FoundNone && r.LayerCount > 1:
		return fmt.Sprintf("The cuts along %s do not stand out from chance.", r.along)
	case r.Bits <= 0 && objective == solver.Tiers:
		return fmt.Sprintf("The direction of the arcs tells no ranks apart along %s.", r.along)
	case r.Bits <= 0:
		return fmt.Sprintf("No stretch of %s holds more edges than chance explains.", r.along)
	case r.Finding == solver.FoundGradient:
		return fmt.Sprintf("Along %s, %s (%s). It is shown in %s, which are no boundaries.",
			r.along, r.gradient(), r.support(), fault.Count(r.LayerCount, "band"))
	case r.Finding == solver.FoundLayers:
		return fmt.Sprintf("Along %s, the data support boundaries (%s). There are %s.", r.along, r.support(), r.layers())
	}
	return fmt.Sprintf("Along %s lie %s (%s). They have not been told from a smooth gradient.",
		r.along, r.layers(), r.support())
}

func (r *reading) verdictOnDescription() string {
	switch {
	case r.Finding == solver.FoundLayers:
		return fmt.Sprintf("The data support boundaries along this axis (%s).", r.support())
	case r.Finding == solver.FoundGradient:
		return fmt.Sprintf("They are bands of a smooth gradient (%s), and no boundaries.", r.support())
	case r.Bits > 0:
		return fmt.Sprintf("This axis divides the network more than chance would (%s).", r.support())
	}
	return "They describe the network, but are not shown to be more than chance."
}

func (r *reading) gradient() string {
	if r.Options.Objective == solver.Tiers {
		return "strength rises smoothly, as on a ladder"
	}
	return "ties thin out smoothly with distance"
}

func (r *reading) layers() string {
	isTiers, levels := r.Options.Objective == solver.Tiers, 0
	text := fault.Count(r.LayerCount, "layer")
	if isTiers {
		text = fault.Count(r.LayerCount, "tier")
	}
	for _, part := range r.result.Tree {
		levels = max(levels, part.Level)
	}
	if r.Options.Within != nil {
		levels--
	}
	switch {
	case levels > 1:
		text += fmt.Sprintf(" on %d levels", levels)
	case r.result.Rates == nil:
	case isTiers && r.result.Rates.Down != nil:
		text += fmt.Sprintf(", with %.0f%% of the arcs between them running one way", 100*max(*r.result.Rates.Down, 1-*r.result.Rates.Down))
	case r.result.Rates.Inside != nil:
		text += fmt.Sprintf(", which hold %.2f times the edges that chance would put inside them", *r.result.Rates.Inside)
	}
	return text
}

func (r *reading) support() string {
	if r.Bits < 10 {
		return fmt.Sprintf("%.1f bits over chance", r.Bits)
	}
	return fmt.Sprintf("%.0f bits over chance", r.Bits)
}

// caveat is what a reason must add about the attribute, with a space before it.
func (a *attribute) caveat() (text string) {
	const discounted = ", made from these same edges, and the support allows for that."
	switch a.Origin {
	case Category:
		text = " Its values look like groups and not like a scale, so their order may mean nothing."
	case Drawing:
		text = " It looks like a place or a size in a drawing" + discounted
	case NetworkMeasure:
		text = " It looks like a centrality or a community number" + discounted
	case Embedding:
		text = " It looks like an embedding" + discounted
	}
	if missing := len(a.column.Numbers) - a.column.placed; missing > 0 {
		text += " It leaves out " + fault.Count(missing, "node") + " with no value."
	}
	return text
}
