package parquetfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/parquet-go/parquet-go/encoding/bytestreamsplit"
	"github.com/parquet-go/parquet-go/encoding/delta"
	"github.com/parquet-go/parquet-go/format"
)

var errShortPage = errors.New("a page holds fewer values than it declares")

// readHybrid fills dst from the run-length and bit-packed encoding, and returns
// the greatest value. Unlike the decoder of parquet-go, it stops when dst is
// full, whatever a run claims.
func readHybrid(dst []int32, src []byte, width uint) (greatest uint32, err error) {
	if width > 32 {
		return 0, errors.New("a page has values of more than 32 bits")
	}
	for len(dst) > 0 {
		header, n := binary.Uvarint(src)
		if n <= 0 {
			return 0, errShortPage
		}
		src = src[n:]
		isPacked := header&1 != 0
		count := int(min(header>>1, uint64(len(dst))))
		length := int(width+7) / 8
		if isPacked {
			count = min(8*count, len(dst))
			length = (count*int(width) + 7) / 8
		}
		if length > len(src) {
			return 0, errShortPage
		}
		if isPacked {
			greatest = max(greatest, readPacked(dst[:count], src, width))
		} else if count > 0 {
			value := uint32(littleEndian(src[:length]))
			greatest = max(greatest, value)
			fill(dst[:count], int32(value))
		}
		dst, src = dst[count:], src[length:]
	}
	return greatest, nil
}

// fill doubles what it has written, since a sorted column's runs are long.
func fill(dst []int32, value int32) {
	filled := min(len(dst), 16)
	for i := range filled {
		dst[i] = value
	}
	for filled < len(dst) {
		filled += copy(dst[filled:], dst[:filled])
	}
}

func readPacked(dst []int32, src []byte, width uint) (greatest uint32) {
	mask, bit := uint32(uint64(1)<<width-1), uint(0)
	inWord := int(56 / max(width, 1)) // Eight bytes hold so many values, whichever bit the first starts at.
	for len(dst) > 0 {
		word := littleEndian(src[bit/8:]) >> (bit % 8)
		whole := dst[:min(len(dst), inWord)]
		for i := range whole {
			value := uint32(word) & mask
			whole[i] = int32(value)
			greatest = max(greatest, value)
			word >>= width & 63
		}
		dst, bit = dst[len(whole):], bit+uint(inWord)*width
	}
	return greatest
}

// littleEndian reads up to eight bytes.
func littleEndian(src []byte) (value uint64) {
	if len(src) >= 8 {
		return binary.LittleEndian.Uint64(src)
	}
	for i, c := range src {
		value |= uint64(c) << (8 * i)
	}
	return value
}

// readBitPacked fills dst from the old encoding of levels, whose high bits come first.
func readBitPacked(dst []int32, src []byte, width uint) {
	clear(dst)
	for bit := range uint(len(dst)) * width {
		dst[bit/width] = dst[bit/width]<<1 | int32(src[bit/8]>>(7-bit%8)&1)
	}
}

// values is a page's values as the PLAIN encoding has them, less any lengths.
type values struct {
	data    []byte
	width   int
	offsets []uint32 // if the width varies
}

func (v *values) at(i int) []byte {
	if v.width > 0 {
		return v.data[i*v.width : (i+1)*v.width]
	}
	return v.data[v.offsets[i]:v.offsets[i+1]]
}

// readValues decodes count values that are not dictionary indexes.
func (f *Field) readValues(encoding format.Encoding, src []byte, count int) (v values, err error) {
	v.width = f.width
	switch {
	case count == 0:
		return v, nil
	case f.kind == format.Boolean:
		v.data, err = readBooleans(encoding, src, count)
	case encoding == format.Plain && f.width > 0:
		v.data = src
	case encoding == format.Plain:
		v.data, v.offsets, err = readByteArrays(src, count)
	case encoding == format.ByteStreamSplit && f.width > 0:
		v.data, err = new(bytestreamsplit.Encoding).DecodeFixedLenByteArray(nil, src, f.width)
	case encoding == format.DeltaBinaryPacked, encoding == format.DeltaLengthByteArray, encoding == format.DeltaByteArray:
		v.data, v.offsets, err = f.readDeltas(encoding, src, count)
	default:
		err = UnsupportedError{fmt.Sprintf("encoding number %d", encoding)}
	}
	if err == nil && (v.width > 0 && len(v.data)/v.width < count || v.width == 0 && len(v.offsets) <= count) {
		err = errShortPage
	}
	for i := 0; err == nil && i < count; i++ {
		if len(v.at(i)) > maxValueSize {
			err = LongValueError{f.Name}
		}
	}
	return v, err
}

func readBooleans(encoding format.Encoding, src []byte, count int) (data []byte, err error) {
	bits := make([]int32, count)
	switch {
	case encoding == format.RLE:
		_, err = readHybrid(bits, src[4:], 1)
	case 8*len(src) < count:
		err = errShortPage
	default:
		readPacked(bits, src, 1)
	}
	for _, bit := range bits {
		data = append(data, byte(bit))
	}
	return data, err
}

func readByteArrays(src []byte, count int) (data []byte, offsets []uint32, err error) {
	if count > len(src)/4 {
		return nil, nil, errShortPage
	}
	data, offsets = make([]byte, 0, len(src)-4*count), make([]uint32, 1, count+1)
	for range count {
		end := 4 + int(binary.LittleEndian.Uint32(src))
		if end > len(src) {
			return nil, nil, errShortPage
		}
		data = append(data, src[4:end]...)
		offsets = append(offsets, uint32(len(data)))
		src = src[end:]
	}
	return data, offsets, nil
}

func (f *Field) readDeltas(encoding format.Encoding, src []byte, count int) (data []byte, offsets []uint32, err error) {
	// The decoders trust the third number of the header with their memory.
	declared, rest := uint64(0), src
	for range 3 {
		var length int
		declared, length = binary.Uvarint(rest)
		rest = rest[length:]
	}
	if declared != uint64(count) {
		return nil, nil, errShortPage
	}
	src = append(slices.Clip(src), make([]byte, 64)...)[:len(src)] // They also read ahead.
	if encoding == format.DeltaByteArray {
		if err := f.checkPrefixes(src); err != nil {
			return nil, nil, err
		}
	}
	switch {
	case encoding == format.DeltaLengthByteArray && f.width == 0:
		return new(delta.LengthByteArrayEncoding).DecodeByteArray(nil, src, nil)
	case encoding == format.DeltaByteArray && f.width == 0:
		return new(delta.ByteArrayEncoding).DecodeByteArray(nil, src, nil)
	case encoding == format.DeltaByteArray:
		data, err = new(delta.ByteArrayEncoding).DecodeFixedLenByteArray(nil, src, f.width)
	case encoding == format.DeltaBinaryPacked && f.kind == format.Int32:
		data, err = littleEndians(new(delta.BinaryPackedEncoding).DecodeInt32(nil, src))
	case encoding == format.DeltaBinaryPacked && f.kind == format.Int64:
		data, err = littleEndians(new(delta.BinaryPackedEncoding).DecodeInt64(nil, src))
	default:
		err = errors.New("a page's encoding does not suit its column")
	}
	return data, nil, err
}

// checkPrefixes goes by how much each value repeats of the one before. A small
// page could otherwise unfold into many copies of one long value.
func (f *Field) checkPrefixes(src []byte) error {
	lengths, err := new(delta.BinaryPackedEncoding).DecodeInt32(nil, src)
	var total int64
	for _, length := range lengths {
		if length > maxValueSize {
			return LongValueError{f.Name}
		}
		total += int64(length)
	}
	if total > maxPageSize {
		return errPageLimit
	}
	return err
}

func littleEndians[T int32 | int64](numbers []T, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	return binary.Append(nil, binary.LittleEndian, numbers)
}
