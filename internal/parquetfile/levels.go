package parquetfile

import (
	"encoding/binary"
	"errors"
	"math/bits"
	"slices"

	"github.com/parquet-go/parquet-go/format"
)

// readLevels sets the page's levels, and returns its values, still encoded.
func (p *Page) readLevels() (data []byte, encoding format.Encoding, err error) {
	if p.header.Type == format.DataPageV2 {
		data, err = p.readLevelsOfVersion2()
		return data, p.header.DataPageHeaderV2.V.Encoding, err
	}
	header, leaf := &p.header.DataPageHeader.V, p.chunk.leaf
	data, err = p.plainBytes()
	if err == nil {
		p.repetitions, data, err = p.cutLevels(data, header.RepetitionLevelEncoding, leaf.Repetition, 0)
	}
	if err == nil {
		p.definitions, data, err = p.cutLevels(data, header.DefinitionLevelEncoding, leaf.Definition, leaf.Definition)
	}
	return data, header.Encoding, err
}

// cutLevels decodes the levels at the start of a page of version 1.
func (p *Page) cutLevels(data []byte, encoding format.Encoding, greatest, usual int32) (levels []int32, rest []byte, err error) {
	if greatest == 0 {
		return nil, data, nil
	}
	if encoding == format.BitPacked {
		width := bits.Len32(uint32(greatest))
		levels = make([]int32, p.Entries)
		readBitPacked(levels, data, uint(width))
		if slices.Max(levels) > greatest {
			return nil, nil, errLevel
		}
		return levels, data[(p.Entries*width+7)/8:], nil
	}
	end := 4 + int(binary.LittleEndian.Uint32(data))
	levels, err = p.decodeLevels(data[4:end], greatest, usual)
	return levels, data[end:], err
}

// readLevelsOfVersion2 reads a page whose levels stand outside its compression.
func (p *Page) readLevelsOfVersion2() ([]byte, error) {
	header, leaf := &p.header.DataPageHeaderV2.V, p.chunk.leaf
	middle := header.RepetitionLevelsByteLength
	end := middle + header.DefinitionLevelsByteLength
	data, err := p.storedBytes()
	if err == nil {
		p.repetitions, err = p.decodeLevels(data[:middle], leaf.Repetition, 0)
	}
	if err == nil {
		p.definitions, err = p.decodeLevels(data[middle:end], leaf.Definition, leaf.Definition)
	}
	if err != nil {
		return nil, err
	}
	if header.IsCompressed.Valid && !header.IsCompressed.V {
		return data[end:], nil
	}
	return decompress(p.chunk.codec, data[end:], int(p.header.UncompressedPageSize-end))
}

var errLevel = errors.New("a page has a level that its column cannot")

// decodeLevels may return nil if every level is the usual one.
func (p *Page) decodeLevels(data []byte, greatest, usual int32) ([]int32, error) {
	if greatest == 0 || isOneRun(data, usual, p.Entries) {
		return nil, nil
	}
	levels := p.IDs // They are not in use yet.
	found, err := readHybrid(levels, data, uint(bits.Len32(uint32(greatest))))
	if err != nil {
		return nil, err
	}
	if found > uint32(greatest) {
		return nil, errLevel
	}
	return slices.Clone(levels), nil
}

// isOneRun reports whether levels start with a run of count alike, as those of
// a column with no nulls do.
func isOneRun(data []byte, level int32, count int) bool {
	header, n := binary.Uvarint(data)
	return n > 0 && header&1 == 0 && header>>1 >= uint64(count) && int32(data[n]) == level
}
