package objective

import (
	"math"

	"github.com/stratacut/stratacut/solver/internal/form"
)

// grid turns numbers into whole multiples of one unit. Their sums are then exact, and so the same in any order.
type grid struct {
	perUnit form.Fraction // how many units make 1
	scale   float64
}

// gridFor picks a power of ten if that makes all values whole, as 0.1 + 0.2 should tie with 0.3, and otherwise the
// finest power of two under which their sizes total less than form.MaxTotal.
func gridFor(values []float64) grid {
	largest := 0.0
	for _, v := range values {
		if size := math.Abs(v); size > largest {
			largest = size
		}
	}
	if largest == 0 {
		return gridOf(1)
	}
	// A bound on the total that does not depend on the order of the values.
	shares := 0.0
	for _, v := range values {
		shares += math.Ceil(math.Abs(v) / largest * 0x1p26)
	}
	finest := (form.MaxTotal - float64(len(values))) / (shares * 0x1p-26) / largest
	scale, lastDecimal := 1.0, min(finest, 1e22)
	for _, v := range values {
		for scale <= lastDecimal && math.RoundToEven(v*scale)/scale != v {
			scale *= 10
		}
	}
	if scale <= lastDecimal {
		return gridOf(scale)
	}
	return binaryGrid(finest)
}

// binaryGrid has the largest power of two, up to the given scale, as its units to 1.
func binaryGrid(scale float64) grid { return gridOf(math.Ldexp(1, min(math.Ilogb(scale), 1000))) }

func gridOf(scale float64) grid {
	if scale < 1 {
		return grid{over(1, 1/scale), scale}
	}
	return grid{over(scale, 1), scale}
}

func (g grid) unit() form.Fraction { return over(g.perUnit.Den, g.perUnit.Num) }

func (g grid) round(v float64) float64 { return math.RoundToEven(v * g.scale) }

// toUnits rounds the values to a grid of their own, and counts those that were too small for it. Nil stays nil.
func toUnits(values []float64) (units []float64, g grid, vanished int) {
	g = gridFor(values)
	if values != nil {
		units = make([]float64, len(values))
	}
	for i, v := range values {
		if units[i] = g.round(v); units[i] == 0 && v != 0 {
			vanished++
		}
	}
	return units, g, vanished
}
