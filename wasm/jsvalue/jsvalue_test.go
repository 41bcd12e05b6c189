//go:build js && wasm

package jsvalue_test

import (
	"syscall/js"
	"testing"

	"github.com/stratacut/stratacut/wasm/jsvalue"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

type Base struct {
	Seed *int `js:"seed"`
}

type sample struct {
	Base
	Name    string    `js:"name"`
	On      bool      `js:"on"`
	Values  []float64 `js:"values"`
	Indices []int32   `js:"indices"`
	Words   []string  `js:"words"`
	Inner   *Base     `js:"inner"`
	Private int
}

func evaluate(source string) js.Value { return js.Global().Call("eval", "("+source+")") }

func TestRoundTrip(t *testing.T) {
	seed := -3
	want := sample{Base{&seed}, "é<", true, []float64{1.5, -2}, []int32{}, []string{"a"}, &Base{}, 0}
	var got sample
	require.NoError(t, jsvalue.Decode(jsvalue.Encode(want), &got))
	assert.Equal(t, want, got)
}

func TestDecodeKeepsDefaultsAndReadsViews(t *testing.T) {
	got := sample{Name: "default"}
	require.NoError(t, jsvalue.Decode(evaluate(`{name: null, values: Float64Array.of(1, 2, 3).subarray(1)}`), &got))
	assert.Equal(t, sample{Name: "default", Values: []float64{2, 3}}, got)
}

func TestDecodeNamesWhatIsWrong(t *testing.T) {
	for source, want := range map[string]string{
		`{sed: 1}`:               `Unknown option "sed"`,
		`{Private: 1}`:           `Unknown option "Private"`,
		`{seed: 2.9}`:            `"seed" must be a whole number, not 2.9`,
		`{inner: {seed: NaN}}`:   `"inner.seed" must be a whole number, not NaN`,
		`{name: 4}`:              `"name" must be a string`,
		`{on: "yes"}`:            `"on" must be true or false, not "yes"`,
		`{values: [1, null, 3]}`: `"values[1]" must be given`,
	} {
		assert.ErrorContains(t, jsvalue.Decode(evaluate(source), new(sample)), want)
	}
}
