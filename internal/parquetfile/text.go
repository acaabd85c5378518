package parquetfile

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"math"
	"math/big"
	"strconv"
	"time"

	"github.com/parquet-go/parquet-go/format"
)

// appender writes a value, given as the PLAIN encoding has it, as text.
type appender func(dst, value []byte) []byte

func (f *Field) setType(e *format.SchemaElement) error {
	f.kind = e.Type.V
	switch f.kind {
	case format.Boolean:
		f.width, f.appendTo = 1, func(dst, v []byte) []byte { return strconv.AppendBool(dst, v[0] != 0) }
	case format.Int32:
		f.width, f.appendTo = 4, wholeAppender(logicalType(e))
	case format.Int64:
		f.width, f.appendTo = 8, wholeAppender(logicalType(e))
	case format.Int96:
		f.width, f.appendTo = 12, appendInt96
	case format.Float:
		f.width, f.appendTo = 4, appendFloat
	case format.Double:
		f.width, f.appendTo = 8, appendFloat
	case format.FixedLenByteArray:
		if e.TypeLength.V < 1 {
			return errors.New("a column of fixed length has none")
		}
		f.width, f.appendTo = int(e.TypeLength.V), bytesAppender(logicalType(e))
	case format.ByteArray:
		f.appendTo = bytesAppender(logicalType(e))
	default:
		return errors.New("a column has no known type")
	}
	return nil
}

func whole(v []byte) int64 {
	if len(v) == 4 {
		return int64(int32(binary.LittleEndian.Uint32(v)))
	}
	return int64(binary.LittleEndian.Uint64(v))
}

func wholeAppender(logical format.LogicalTypeValue) appender {
	switch logical := logical.(type) {
	case *format.DecimalType:
		return func(dst, v []byte) []byte { return appendScale(strconv.AppendInt(dst, whole(v), 10), logical.Scale) }
	case *format.DateType:
		return func(dst, v []byte) []byte { return time.Unix(whole(v)*86400, 0).UTC().AppendFormat(dst, time.DateOnly) }
	case *format.TimestampType:
		layout := "2006-01-02T15:04:05.999999999"
		if logical.IsAdjustedToUTC {
			layout += "Z"
		}
		return timeAppender(logical.Unit, layout)
	case *format.TimeType:
		return timeAppender(logical.Unit, time.TimeOnly)
	case *format.IntType:
		if !logical.IsSigned {
			return func(dst, v []byte) []byte {
				return strconv.AppendUint(dst, uint64(whole(v))&(math.MaxUint64>>(64-8*len(v))), 10)
			}
		}
	}
	return func(dst, v []byte) []byte { return strconv.AppendInt(dst, whole(v), 10) }
}

func timeAppender(unit format.TimeUnit, layout string) appender {
	tick := int64(unit.Value.Duration())
	perSecond := int64(time.Second) / tick
	return func(dst, v []byte) []byte {
		return time.Unix(whole(v)/perSecond, whole(v)%perSecond*tick).UTC().AppendFormat(dst, layout)
	}
}

// appendInt96 reads nanoseconds of the day, then the Julian day.
func appendInt96(dst, v []byte) []byte {
	const unixEpoch = 2440588
	return time.Unix((whole(v[8:])-unixEpoch)*86400, whole(v[:8])).UTC().AppendFormat(dst, time.RFC3339Nano)
}

// appendScale uses an exponent, so that a wild scale costs nothing here and is
// refused as a number later.
func appendScale(dst []byte, scale int32) []byte {
	if scale == 0 {
		return dst
	}
	return strconv.AppendInt(append(dst, 'e'), -int64(scale), 10)
}

// appendFloat writes the shortest decimal that identifies the value in its own precision.
func appendFloat(dst, v []byte) []byte {
	if len(v) == 4 {
		return strconv.AppendFloat(dst, float64(math.Float32frombits(uint32(whole(v)))), 'f', -1, 32)
	}
	return strconv.AppendFloat(dst, math.Float64frombits(uint64(whole(v))), 'f', -1, 64)
}

// appendFloat16 does the same in half precision: 1 bit of sign, 5 of exponent and 10 of fraction.
func appendFloat16(dst, v []byte) []byte {
	bits := binary.LittleEndian.Uint16(v)
	exponent, fraction := int(bits>>10&31), float64(bits&1023)
	if exponent == 31 && fraction != 0 {
		return append(dst, "NaN"...)
	}
	if bits >= 1<<15 {
		dst = append(dst, '-')
	}
	if exponent == 31 {
		return append(dst, "Inf"...)
	}
	step := math.Ldexp(1, max(exponent, 1)-25)
	value := (fraction + float64(min(exponent, 1)<<10)) * step
	below := step
	if fraction == 0 && exponent > 1 {
		below /= 2
	}
	for places := 0; ; places++ {
		text := strconv.AppendFloat(dst, value, 'f', places, 64)
		if near, _ := strconv.ParseFloat(string(text[len(dst):]), 64); 2*(near-value) < step && 2*(value-near) < below {
			return text
		}
	}
}

func bytesAppender(logical format.LogicalTypeValue) appender {
	switch logical := logical.(type) {
	case *format.DecimalType:
		return func(dst, v []byte) []byte { // big-endian two's complement
			const longest = 64
			if len(v) > longest {
				return append(dst, "overflow"...)
			}
			unscaled := new(big.Int).SetBytes(v)
			if len(v) > 0 && v[0] >= 0x80 {
				unscaled.Sub(unscaled, new(big.Int).Lsh(big.NewInt(1), uint(8*len(v))))
			}
			return appendScale(unscaled.Append(dst, 10), logical.Scale)
		}
	case *format.Float16Type:
		return appendFloat16
	case *format.UUIDType, *format.GeometryType, *format.GeographyType, *format.BsonType:
		return hex.AppendEncode
	}
	return func(dst, v []byte) []byte {
		for _, c := range v {
			if c == '\n' || c == '\r' {
				c = ' '
			}
			dst = append(dst, c)
		}
		return dst
	}
}
