package draft

// IDs numbers strings in the order in which they first appear.
//
// It is an open-addressing table whose slots hold ids of up to 16 bytes in full, so that looking one up touches a
// single cache line and makes no call: that is most of the cost of reading a large edge list.
type IDs struct {
	Names []string
	slots []slot
}

type slot struct {
	low, high uint64
	size      uint32
	number    int32 // the id's index plus 1; 0 in an empty slot
}

const (
	inlineSize = 16
	golden     = 0x9e3779b97f4a7c15
)

func load4(s string) uint64 {
	_ = s[3]
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}

func load8(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

func mix(x uint64) uint64 {
	x *= golden
	return x ^ x>>32
}

func (s *slot) hash() int { return int(mix(mix(mix(s.low)+s.high)+uint64(s.size)) >> 33) }

// Find is the index of an id, or -1.
func (t *IDs) Find(id string) int32 { return t.Lookup(id, false) }

// Add is the index of an id, which is the next one if the id is new.
func (t *IDs) Add(id string) int32 { return t.Lookup(id, true) }

// Lookup is Add or Find.
func (t *IDs) Lookup(id string, add bool) int32 {
	if 3*len(t.Names) >= 2*len(t.slots) {
		t.grow()
	}
	size := len(id)
	key := slot{size: uint32(size)}
	switch {
	case size > inlineSize:
		for i := 0; i < size-8; i += 8 {
			key.low = mix(key.low ^ load8(id[i:]))
		}
		key.high = load8(id[size-8:])
	case size >= 8:
		key.low, key.high = load8(id), load8(id[size-8:])
	case size >= 4:
		key.low, key.high = load4(id), load4(id[size-4:])
	case size > 0:
		key.low = uint64(id[0]) | uint64(id[size/2])<<8 | uint64(id[size-1])<<16
	}
	mask := len(t.slots) - 1
	for i := key.hash(); ; i++ {
		s := &t.slots[i&mask]
		if s.number == 0 {
			if !add {
				return -1
			}
			t.Names = append(t.Names, id)
			key.number = int32(len(t.Names))
			*s = key
			return key.number - 1
		}
		if s.low == key.low && s.high == key.high && s.size == key.size && (size <= inlineSize || t.Names[s.number-1] == id) {
			return s.number - 1
		}
	}
}

func (t *IDs) grow() {
	old := t.slots
	t.slots = make([]slot, max(16, 2*len(old)))
	mask := len(t.slots) - 1
	for _, s := range old {
		if s.number != 0 {
			i := s.hash()
			for t.slots[i&mask].number != 0 {
				i++
			}
			t.slots[i&mask] = s
		}
	}
}

// Index numbers names by their places. distinct is false if one is blank or occurs twice.
func Index(names []string) (ids IDs, distinct bool) {
	for i, name := range names {
		if name == "" || int(ids.Add(name)) != i {
			return ids, false
		}
	}
	return ids, true
}

// Permute gives each id the index that to has for its present one.
func (t *IDs) Permute(to []int32) {
	names := make([]string, len(t.Names))
	for i, name := range t.Names {
		names[to[i]] = name
	}
	t.Names = names
	for i, s := range t.slots {
		if s.number != 0 {
			t.slots[i].number = to[s.number-1] + 1
		}
	}
}
