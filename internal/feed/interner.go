package feed

import (
	"encoding/binary"
	"math/bits"
)

// maxInterned bounds an interner's memory. A feed with more distinct values
// in a column parses some of them again.
const maxInterned = 1 << 15

// interner remembers what each text was read as. Nearly every cell is under 16
// bytes, so it is packed into two words and found without hashing a string.
type interner struct {
	short []slot // open addressing; the length is a power of two
	count int
	long  map[string]*slot
}

// packed is a struct, not an array, so that it stays in registers.
type packed struct{ low, high uint64 }

type slot struct {
	key   packed
	value *Value
	used  bool
}

// find returns the slot for a text, which the caller fills if it is not used.
func (in *interner) find(text []byte) *slot {
	if len(text) >= 16 {
		return in.findLong(text)
	}
	key := pack(text)
	if in.count >= len(in.short)*5/8 {
		in.grow()
	}
	s := in.probe(key)
	if !s.used {
		s.key = key
		in.count++
	}
	return s
}

// pack reads past the end of text, within its capacity, and masks the excess.
func pack(text []byte) packed {
	n := uint(len(text))
	if cap(text) < 16 {
		text = append(make([]byte, 0, 16), text...)
	}
	low, high := binary.LittleEndian.Uint64(text[:8]), binary.LittleEndian.Uint64(text[8:16])
	if n < 8 {
		low, high = low&(1<<(8*n)-1), 0
	} else {
		high &= 1<<(8*(n-8)) - 1
	}
	return packed{low, high | uint64(n)<<56}
}

func (in *interner) probe(key packed) *slot {
	high, low := bits.Mul64(key.low^0x9e3779b97f4a7c15, key.high^0xd1b54a32d192ed03)
	mask := uint64(len(in.short) - 1)
	for i := high ^ low; ; i++ {
		if s := &in.short[i&mask]; !s.used || s.key == key {
			return s
		}
	}
}

func (in *interner) grow() {
	if in.count >= maxInterned {
		clear(in.short)
		in.count = 0
		return
	}
	old := in.short
	in.short = make([]slot, max(2*len(old), 16))
	for _, s := range old {
		if s.used {
			*in.probe(s.key) = s
		}
	}
}

func (in *interner) findLong(text []byte) *slot {
	const longestKept = 256
	if s := in.long[string(text)]; s != nil {
		return s
	}
	if in.long == nil || len(in.long) >= maxInterned {
		in.long = map[string]*slot{}
	}
	s := &slot{}
	if len(text) <= longestKept {
		in.long[string(text)] = s
	}
	return s
}
