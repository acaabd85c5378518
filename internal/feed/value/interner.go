package value

import (
	"encoding/binary"
	"math/bits"
)

// MaxRemembered bounds every cache of values. A feed with more distinct values
// in a column parses some of them again.
const MaxRemembered = 1 << 15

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

// recall returns what a short text was read as, if that is quickly known.
func (in *interner) recall(text []byte) (v *Value, known bool) {
	if len(text) >= 16 || cap(text) < 16 || len(in.short) == 0 {
		return nil, false
	}
	s := in.probe(pack(text))
	return s.value, s.used
}

// find returns the slot for a text, which the caller fills if it is not used.
func (in *interner) find(text []byte) *slot {
	if len(text) >= 16 {
		return in.findLong(text)
	}
	if cap(text) < 16 {
		text = append(make([]byte, 0, 16), text...)
	}
	if in.count >= in.room() {
		in.grow()
	}
	key := pack(text)
	s := in.probe(key)
	if !s.used {
		s.key = key
		in.count++
	}
	return s
}

// room keeps a small table nearly empty, since a second probe costs a
// mispredicted branch and an empty slot is never read.
func (in *interner) room() int {
	const small = 1 << 13
	if len(in.short) <= small {
		return len(in.short) / 8
	}
	return len(in.short) / 2
}

// masks keep as many bytes as their index.
var masks = func() (all [16]packed) {
	for n := range all {
		all[n] = packed{1<<(8*n) - 1, 1<<(8*max(n-8, 0)) - 1}
	}
	return all
}()

// pack reads 16 bytes, which must be within the capacity of text, and masks the excess.
func pack(text []byte) packed {
	mask := &masks[len(text)&15]
	return packed{binary.LittleEndian.Uint64(text[:16]) & mask.low, binary.LittleEndian.Uint64(text[8:16])&mask.high | uint64(len(text))<<56}
}

func (in *interner) probe(key packed) *slot {
	high, low := bits.Mul64(key.low^0x9e3779b97f4a7c15, key.high^0xd1b54a32d192ed03)
	for i := high ^ low; ; i++ {
		if s := &in.short[i&uint64(len(in.short)-1)]; s.key == key || !s.used {
			return s
		}
	}
}

func (in *interner) grow() {
	if in.count >= MaxRemembered {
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
	if in.long == nil || len(in.long) >= MaxRemembered {
		in.long = map[string]*slot{}
	}
	s := &slot{}
	if len(text) <= longestKept {
		in.long[string(text)] = s
	}
	return s
}
