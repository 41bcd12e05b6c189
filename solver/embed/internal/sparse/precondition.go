package sparse

import "slices"

// precondition turns the residual w of x into an estimate of x's error. It uses the incomplete factor at a recent
// eigenvalue, or the full one once that is worth its cost.
func (p *Eigenproblem) precondition(w []float64, iteration int, x []float64, value float64) {
	if p.factored == nil && (iteration%16 == 0 || iteration == 4 || iteration == 8) {
		switch {
		case iteration == 0 && p.network.worthFactoring() || iteration >= patience || p.isSmooth(x, value):
			p.factor()
		case iteration == 0:
			p.shift(0)
		default:
			p.shift(value)
		}
	}
	if p.factored == nil {
		p.incomplete.solve(w)
		return
	}
	p.factored.solve(w)
	if p.solvedDegree != nil {
		// Sherman and Morrison's formula adds the null model, which has rank one.
		along := Dot(p.degree, w) / (p.twiceWeight + Dot(p.degree, p.solvedDegree))
		for i, solved := range p.solvedDegree {
			w[i] -= along * solved
		}
	}
}

func (p *Eigenproblem) factor() {
	p.factored, p.incomplete = newFactor(p.network, p.ground), nil
	if p.modularity && !slices.Contains(p.factored.inverse, 0) {
		p.solvedDegree = slices.Clone(p.degree)
		p.factored.solve(p.solvedDegree)
	}
}

func (p *Eigenproblem) shift(value float64) {
	if p.incomplete == nil {
		p.incomplete = newIncomplete(p.network)
	}
	diagonal := make([]float64, p.network.Size)
	for i, degree := range p.degree {
		entry := degree + p.ground[i]
		diagonal[i] = max(entry-value*p.mass[i], 0.05*entry)
	}
	p.incomplete.update(diagonal)
}

// isSmooth says whether x changes so little along the edges that a local preconditioner cannot see its error.
func (p *Eigenproblem) isSmooth(x []float64, value float64) bool {
	diagonal := 0.0
	for i, entry := range x {
		diagonal += (p.degree[i] + p.ground[i]) * entry * entry
	}
	return value < 0.005*diagonal
}
