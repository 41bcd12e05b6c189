// Package measure describes and compares partitions.
package measure

import "math"

// Entropy is the Shannon entropy, in bits, of the shares that the sizes have of their sum.
func Entropy(sizes []int) float64 {
	total := 0.0
	for _, size := range sizes {
		total += float64(size)
	}
	bits := 0.0
	for _, size := range sizes {
		if size > 0 {
			share := float64(size) / total
			bits -= share * math.Log2(share)
		}
	}
	return bits
}
