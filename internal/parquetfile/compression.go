package parquetfile

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"sync"

	"github.com/andybalholm/brotli"
	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/snappy"
	"github.com/klauspost/compress/zstd"
	"github.com/parquet-go/parquet-go/format"
	"github.com/pierrec/lz4/v4"
)

var zstdDecoder = sync.OnceValues(func() (*zstd.Decoder, error) {
	return zstd.NewReader(nil, zstd.WithDecodeAllCapLimit(true))
})

var errPageSize = errors.New("a page does not unpack to its declared size")

// decompress never makes more than size bytes. The codecs of parquet-go would,
// and its LZ4 takes damage for a buffer that is too small, without end.
func decompress(codec format.CompressionCodec, packed []byte, size int) ([]byte, error) {
	if codec == format.Uncompressed || size == 0 {
		return packed[:size:size], nil
	}
	plain := make([]byte, size)
	switch codec {
	case format.Snappy:
		if n, err := snappy.DecodedLen(packed); err != nil || n != size {
			return nil, errPageSize
		}
		return snappy.Decode(plain, packed)
	case format.Zstd:
		decoder, err := zstdDecoder()
		if err == nil {
			plain, err = decoder.DecodeAll(packed, plain[:0])
		}
		if err == nil && len(plain) != size {
			err = errPageSize
		}
		return plain, err
	case format.Gzip:
		r, err := gzip.NewReader(bytes.NewReader(packed))
		if err != nil {
			return nil, err
		}
		return plain, readExactly(r, plain)
	case format.Brotli:
		return plain, readExactly(brotli.NewReader(bytes.NewReader(packed)), plain)
	case format.Lz4Raw:
		return plain, decompressLZ4(plain, packed)
	case format.Lz4: // Writers disagree on whether this one has Hadoop's framing.
		err := decompressHadoopLZ4(plain, packed)
		if err != nil {
			err = decompressLZ4(plain, packed)
		}
		return plain, err
	}
	return nil, UnsupportedError{fmt.Sprintf("compression number %d", codec)}
}

// readExactly reads on to the end, where the checksum is.
func readExactly(r io.Reader, plain []byte) error {
	if _, err := io.ReadFull(r, plain); err != nil {
		return errPageSize
	}
	if _, err := io.CopyN(io.Discard, r, 1); !errors.Is(err, io.EOF) {
		return cmp.Or(err, errPageSize)
	}
	return nil
}

func decompressLZ4(plain, packed []byte) error {
	if n, err := lz4.UncompressBlock(packed, plain); err != nil || n != len(plain) {
		return errPageSize
	}
	return nil
}

// decompressHadoopLZ4 reads blocks that each follow their plain and packed sizes.
func decompressHadoopLZ4(plain, packed []byte) error {
	for len(plain) > 0 {
		if len(packed) < 8 {
			return errPageSize
		}
		plainSize := int64(binary.BigEndian.Uint32(packed))
		blockEnd := 8 + int64(binary.BigEndian.Uint32(packed[4:]))
		if plainSize > int64(len(plain)) || blockEnd > int64(len(packed)) {
			return errPageSize
		}
		if err := decompressLZ4(plain[:plainSize], packed[8:blockEnd]); err != nil {
			return err
		}
		plain, packed = plain[plainSize:], packed[blockEnd:]
	}
	return nil
}
