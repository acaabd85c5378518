package format

import (
	"encoding/binary"
	"math/bits"
)

// CommonPrefix counts the bytes that two texts start with alike. It compares
// eight at a time, since most of a feed's row repeats the row above.
func CommonPrefix(a, b []byte) int {
	n, i := min(len(a), len(b)), 0
	for a, b = a[:n], b[:n]; i+8 <= n; i += 8 {
		if diff := binary.LittleEndian.Uint64(a[i:i+8]) ^ binary.LittleEndian.Uint64(b[i:i+8]); diff != 0 {
			return i + bits.TrailingZeros64(diff)/8
		}
	}
	for i < n && a[i] == b[i] {
		i++
	}
	return i
}
