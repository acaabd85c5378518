package csv

import (
	"encoding/binary"
	"math/bits"
)

func eightAt(text []byte, at int) uint64 { return binary.LittleEndian.Uint64(text[at : at+8]) }

// cellEnd finds the first delimiter or line feed from at. There must be one,
// and slack after it.
func cellEnd(text []byte, at int, delimiter byte) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	for ; ; at += 8 {
		w := eightAt(text, at)
		// Less one, only a byte of zero gains its high bit.
		a, b := w^ones*uint64(delimiter), w^ones*'\n'
		if found := ((a-ones)&^a | (b-ones)&^b) & highs; found != 0 {
			return at + bits.TrailingZeros64(found)/8
		}
	}
}

// sameWord reports whether text may start with prefix, by up to eight bytes.
// Both need slack.
func sameWord(text, prefix []byte) bool {
	return (eightAt(text, 0)^eightAt(prefix, 0))<<(64-8*uint(min(len(prefix), 8))) == 0
}
