package sparse

import (
	"cmp"
	"slices"
)

// Order lists the indices of x by ascending value, and equal values by index.
func Order(x []float64) []int32 {
	order := Count(len(x))
	slices.SortFunc(order, func(a, b int32) int {
		if x[a] < x[b] {
			return -1
		} else if x[a] > x[b] {
			return 1
		}
		return cmp.Compare(a, b)
	})
	return order
}
