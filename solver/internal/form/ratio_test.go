package form_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stretchr/testify/assert"
)

func TestSimplestFindsTheFractionThatWasMeant(t *testing.T) {
	for den := 1.0; den < 60; den++ {
		for num := -70.0; num < 70; num++ {
			got := form.Simplest(num/den, 1e9)
			assert.True(t, got.Num*den == num*got.Den && got.Den <= den, "%v/%v became %v", num, den, got)
		}
	}
	assert.Equal(t, form.Fraction{Num: 355, Den: 113}, form.Simplest(math.Pi, 1000))
}

func TestAParameterKeepsItsValue(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		x := math.Ldexp(r.NormFloat64(), r.IntN(2000)-1000)
		assert.Equal(t, x, form.Parameter(x).Value())
	}
}
