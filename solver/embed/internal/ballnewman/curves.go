package ballnewman

import "math"

// curves are the expected numbers of ties from one node to another that ranks z places higher. Mutual ties follow a
// Gaussian peak at z = 0. One-way ties follow another such peak plus a smooth curve of any shape, which is a sum of
// evenly spaced bumps with weights that are not negative. Slices are indexed by z + size − 1.
type curves struct {
	size           int
	pairs          []float64 // how many ordered pairs of ranks differ by z
	mutual, oneWay []float64
	parts          [1 + bumps][]float64 // the peak, then the bumps; each gives one tie in all
	weights        [1 + bumps]float64
}

const bumps = 7

func newCurves(size int) *curves {
	c := &curves{size: size, pairs: make([]float64, 2*size-1), oneWay: make([]float64, 2*size-1)}
	for i := range c.pairs {
		if z := i - size + 1; z != 0 {
			c.pairs[i] = float64(size) - math.Abs(float64(z))
		}
	}
	apart := 2 * float64(size) / (bumps - 1)
	c.parts[0] = c.gaussian(0, max(1, float64(size)/20))
	for k := range bumps {
		c.parts[1+k] = c.gaussian(float64(k)*apart-float64(size), apart/2)
	}
	for k := range c.weights {
		c.weights[k] = 1
	}
	return c
}

func (c *curves) gaussian(centre, width float64) []float64 {
	rate, ties := make([]float64, len(c.pairs)), 0.0
	for i, pairs := range c.pairs {
		away := (float64(i-c.size+1) - centre) / width
		rate[i] = math.Exp(-min(away*away/2, 600))
		ties += pairs * rate[i]
	}
	for i := range rate {
		rate[i] /= ties
	}
	return rate
}

// peak is the likeliest Gaussian at 0 for the observed ties, up to a width: the one with their mean square.
func (c *curves) peak(observed []float64, widest float64) []float64 {
	square := func(i int) float64 { return float64((i - c.size + 1) * (i - c.size + 1)) }
	ties, squares := 1e-300, 0.0
	for i, count := range observed {
		ties, squares = ties+count, squares+count*square(i)
	}
	low, high := 1.0, max(1, widest)
	for range 12 {
		width, expected := math.Sqrt(low*high), 0.0
		for i, rate := range c.gaussian(0, width) {
			expected += c.pairs[i] * rate * square(i)
		}
		if expected < squares/ties {
			low = width
		} else {
			high = width
		}
	}
	return c.gaussian(0, math.Sqrt(low*high))
}

// fit is the M step. It raises the likelihood of the mean numbers of ties seen at each z and returns its logarithm.
func (c *curves) fit(mutual, oneWay []float64) (logLikelihood float64) {
	c.mutual = c.peak(mutual, 2*float64(c.size))
	share := make([]float64, len(oneWay))
	for step := range 20 {
		c.mix()
		for k, part := range c.parts {
			ties := 0.0
			for i, count := range oneWay {
				share[i] = count * c.weights[k] * part[i] / c.oneWay[i]
				ties += share[i]
			}
			// The floor keeps every rank difference possible.
			c.weights[k] = max(ties, 0.01)
			if k == 0 && step%10 == 4 {
				c.parts[0] = c.peak(share, float64(c.size)/6)
			}
		}
	}
	c.mix()
	for i := range c.pairs {
		logLikelihood += mutual[i]*math.Log(c.mutual[i]) + oneWay[i]*math.Log(c.oneWay[i])
	}
	return logLikelihood
}

func (c *curves) mix() {
	clear(c.oneWay)
	for k, part := range c.parts {
		for i, rate := range part {
			c.oneWay[i] += c.weights[k] * rate
		}
	}
}
