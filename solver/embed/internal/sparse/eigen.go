package sparse

import (
	"math"
	"slices"
)

// Eigenproblem is A x = λ M x on a connected network, for the x that are M-orthogonal to the constant vector.
// A is the Laplacian, or where modularity is set, c I − B for the modularity matrix B and the largest degree c.
type Eigenproblem struct {
	network      Network
	degree, mass []float64
	ground       []float64 // A's diagonal beyond the Laplacian's
	modularity   bool
	twiceWeight  float64
	factored     *factor
	incomplete   *incomplete
	solvedDegree []float64 // the full factor's inverse times degree, for the modularity matrix
}

// Laplacian is L x = λ x.
func (n Network) Laplacian() *Eigenproblem {
	return &Eigenproblem{network: n, degree: n.Degrees(), mass: Filled(n.Size, 1), ground: make([]float64, n.Size)}
}

// Normalized is L x = λ D x.
func (n Network) Normalized() *Eigenproblem {
	p := n.Laplacian()
	p.mass = p.degree
	return p
}

// Modularity has the leading eigenvector of the modularity matrix as its lowest.
func (n Network) Modularity() *Eigenproblem {
	p := n.Laplacian()
	p.modularity = true
	largest := slices.Max(p.degree)
	for i, degree := range p.degree {
		p.ground[i] = largest - degree
		p.twiceWeight += degree
	}
	return p
}

// Divisible says whether an eigenvalue of the problem splits the network. One of the modularity matrix must be
// positive for that.
func (p *Eigenproblem) Divisible(value float64) bool {
	return !p.modularity || value < slices.Max(p.degree)*(1-1e-10)
}

func (p *Eigenproblem) apply(y, x []float64) {
	if p.modularity {
		chance := Dot(p.degree, x) / p.twiceWeight
		for i, value := range x {
			y[i] = p.ground[i]*value + chance*p.degree[i]
		}
	} else {
		clear(y)
	}
	p.network.addLaplacian(y, x)
}

// project removes from x its parts along the constant vector and along each of known, which have unit M-norm.
func (p *Eigenproblem) project(x []float64, totalMass float64, known [][]float64) {
	mean := Dot(p.mass, x) / totalMass
	for i := range x {
		x[i] -= mean
	}
	for _, vector := range known {
		along := p.inner(x, vector)
		for i := range x {
			x[i] -= along * vector[i]
		}
	}
}

func (p *Eigenproblem) inner(a, b []float64) (sum float64) {
	for i, mass := range p.mass {
		sum += mass * a[i] * b[i]
	}
	return sum
}

// Lowest finds the lowest eigenpair that is M-orthogonal to the known eigenvectors, with unit M-norm. It is Knyazev's
// LOBPCG with one vector: each step takes the best mix of x, its preconditioned residual w and the last step s.
func (p *Eigenproblem) Lowest(effort Effort, known ...[]float64) (x []float64, value float64, converged bool) {
	size := p.network.Size
	vector := func() []float64 { return make([]float64, size) }
	x, w, s, ax, aw, as, residual := vector(), vector(), vector(), vector(), vector(), vector(), vector()
	mass := p.mass[:size]
	totalMass := Dot(mass, Filled(size, 1))
	for i := range x {
		x[i] = effort.Random.Float64() - 0.5
	}
	for iteration := 0; ; iteration++ {
		// Updating A x along with x saves a product, but drifts.
		if p.factored != nil || iteration%16 == 0 {
			p.project(x, totalMass, known)
			scale := 1 / math.Sqrt(p.inner(x, x))
			for i := range x {
				x[i] *= scale
			}
			p.apply(ax, x)
			value = Dot(x, ax)
		}
		for i := range x {
			residual[i] = ax[i] - value*mass[i]*x[i]
		}
		copy(w, residual)
		p.precondition(w, iteration, x, value)
		p.project(w, totalMass, known)
		p.apply(aw, w)

		var xw, xs, ww, ws, ss, rw, rs, waw, was, sas float64
		for i := range x {
			mw, ms := mass[i]*w[i], mass[i]*s[i]
			xw += x[i] * mw
			xs += x[i] * ms
			ww += w[i] * mw
			ws += w[i] * ms
			ss += s[i] * ms
			rw += residual[i] * w[i]
			rs += residual[i] * s[i]
			waw += w[i] * aw[i]
			was += s[i] * aw[i]
			sas += s[i] * as[i]
		}
		converged = effort.Reached(math.Sqrt(ww))
		if converged || iteration == effort.MaxIterations {
			return x, value, converged
		}
		mix, change := lowestMix(
			matrix3{{0, rw, rs}, {rw, waw - value*ww, was - value*ws}, {rs, was - value*ws, sas - value*ss}},
			matrix3{{1, xw, xs}, {xw, ww, ws}, {xs, ws, ss}})
		if math.IsNaN(change + mix[0] + mix[1] + mix[2]) {
			return x, value, false
		}
		value += change
		ofX, ofW, ofS := mix[0], mix[1], mix[2]
		for i := range x {
			step, image := ofW*w[i]+ofS*s[i], ofW*aw[i]+ofS*as[i]
			s[i], as[i] = step, image
			x[i], ax[i] = ofX*x[i]+step, ofX*ax[i]+image
		}
	}
}
