package axis

import (
	"math"
	"math/bits"
)

// entry is a node with a key that rises as its position falls.
type entry struct {
	key  uint64
	node int32
}

func fallingKey(position float64) uint64 {
	raw := math.Float64bits(position)
	return raw ^ (^uint64(int64(raw)>>63) >> 1)
}

const (
	maxDigitBits   = 11
	insertionLimit = 24
)

// sortEntries is a stable radix sort from the top digit down. Each digit spans just the keys at hand, so clustered
// positions cost a level or two more and never a pass per constant digit.
func sortEntries(entries, spare []entry) {
	if len(entries) <= insertionLimit {
		insertionSort(entries)
		return
	}
	least, most := entries[0].key, entries[0].key
	for _, e := range entries {
		least, most = min(least, e.key), max(most, e.key)
	}
	if least == most {
		return
	}
	shift := uint(max(0, bits.Len64(most-least)-min(maxDigitBits, bits.Len(uint(len(entries))))))
	next := make([]int32, (most-least)>>shift+2)
	for _, e := range entries {
		next[(e.key-least)>>(shift&63)+1]++
	}
	for digit := 1; digit < len(next); digit++ {
		next[digit] += next[digit-1]
	}
	for _, e := range entries {
		slot := &next[(e.key-least)>>(shift&63)]
		spare[*slot] = e
		*slot++
	}
	copy(entries, spare)
	start := int32(0)
	for _, end := range next {
		if end-start > insertionLimit {
			sortEntries(entries[start:end], spare[start:end])
		}
		start = end
	}
	// Only short buckets are still out of order, and one pass mends them all.
	insertionSort(entries)
}

func insertionSort(entries []entry) {
	for i := 1; i < len(entries); i++ {
		e, j := entries[i], i
		for ; j > 0 && entries[j-1].key > e.key; j-- {
			entries[j] = entries[j-1]
		}
		entries[j] = e
	}
}
