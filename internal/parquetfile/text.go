package parquetfile

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"time"

	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/format"
	"github.com/shopspring/decimal"
)

// appender writes a value, given as the PLAIN encoding has it, as text.
type appender func(dst, value []byte) []byte

func (f *Field) setType(e *format.SchemaElement) error {
	f.kind, f.logical = e.Type.V, logicalType(e)
	switch f.kind {
	case format.Boolean:
		f.width, f.appendTo = 1, func(dst, v []byte) []byte { return strconv.AppendBool(dst, v[0] != 0) }
	case format.Int32:
		f.width, f.appendTo = 4, wholeAppender(f.logical)
	case format.Int64:
		f.width, f.appendTo = 8, wholeAppender(f.logical)
	case format.Int96:
		f.width, f.appendTo = 12, timeAppender(int96Time, time.UTC, time.RFC3339Nano)
	case format.Float:
		f.width, f.appendTo = 4, appendFloat
	case format.Double:
		f.width, f.appendTo = 8, appendFloat
	case format.FixedLenByteArray:
		if e.TypeLength.V < 1 {
			return errors.New("a column of fixed length has none")
		}
		f.width, f.appendTo = int(e.TypeLength.V), bytesAppender(f.logical)
		if e.ConvertedType.Valid && e.ConvertedType.V == deprecated.Interval {
			f.appendTo = appendInterval
		}
	case format.ByteArray:
		f.appendTo = bytesAppender(f.logical)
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
		return func(dst, v []byte) []byte { return appendDecimal(dst, big.NewInt(whole(v)), logical.Scale) }
	case *format.DateType:
		return timeAppender(ticksTime(24*time.Hour), time.UTC, time.DateOnly)
	case *format.TimestampType:
		if logical.IsAdjustedToUTC {
			return timeAppender(ticksTime(logical.Unit.Value.Duration()), time.UTC, time.RFC3339Nano)
		}
		return timeAppender(ticksTime(logical.Unit.Value.Duration()), time.UTC, clockLayout)
	case *format.TimeType:
		return timeAppender(ticksTime(logical.Unit.Value.Duration()), time.UTC, time.TimeOnly)
	case *format.IntType:
		if !logical.IsSigned {
			return func(dst, v []byte) []byte {
				return strconv.AppendUint(dst, uint64(whole(v))&(math.MaxUint64>>(64-8*len(v))), 10)
			}
		}
	}
	return func(dst, v []byte) []byte { return strconv.AppendInt(dst, whole(v), 10) }
}

// appendDecimal writes all of a decimal's places. A scale that no real column
// has is written as an exponent, which costs nothing here and is refused as a
// number later.
func appendDecimal(dst []byte, unscaled *big.Int, scale int32) []byte {
	const mostPlaces = 38
	if scale < 0 || scale > mostPlaces {
		return fmt.Appendf(dst, "%de%d", unscaled, -int64(scale))
	}
	return append(dst, decimal.NewFromBigInt(unscaled, -scale).StringFixed(scale)...)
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
			return appendDecimal(dst, unscaled, logical.Scale)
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
