package parquetfile

import (
	"errors"
	"hash/crc32"
	"io"
	"sync"

	"github.com/parquet-go/parquet-go/format"
)

// The limits of one page. Writers aim at a megabyte or at one row group.
const (
	maxEntries    = 1 << 26
	maxPageSize   = 1 << 30
	maxHeaderSize = 16 << 20
)

var errPageLimit = UnsupportedError{"a page of over 1 GiB or 67 million values"}

// Chunk goes through the pages of one column in one row group. It reads only
// their headers.
type Chunk struct {
	file        *File
	leaf        *Field
	codec       format.CompressionCodec
	nextHeader  int64 // an offset
	entriesLeft int64

	dictionary     func() ([][]byte, error)
	dictionarySize int32
}

// Chunk starts on a leaf's pages in a row group.
func (f *File) Chunk(group int, leaf *Field) (*Chunk, error) {
	meta, rows := &f.groups[group].Columns[leaf.column].MetaData, f.GroupRows[group]
	if meta.NumValues < rows || meta.NumValues > rows && leaf.Repetition == 0 {
		return nil, errRowCount
	}
	start := meta.DataPageOffset
	if at := meta.DictionaryPageOffset; at > 0 && (at < start || start == 0) {
		start = at
	}
	return &Chunk{file: f, leaf: leaf, codec: meta.Codec, nextHeader: start, entriesLeft: meta.NumValues}, nil
}

// Next returns the next page that has entries, which the caller releases, or io.EOF.
func (c *Chunk) Next() (_ *Page, err error) {
	defer recoverTo(&err)
	for c.entriesLeft > 0 {
		page := &Page{chunk: c, dictionary: c.dictionary}
		if err := c.readHeader(page); err != nil {
			return nil, err
		}
		switch page.header.Type {
		case format.DictionaryPage:
			c.dictionary = sync.OnceValues(page.readDictionary)
			c.dictionarySize = page.header.UncompressedPageSize
		case format.DataPage:
			page.Entries = int(page.header.DataPageHeader.V.NumValues)
		case format.DataPageV2:
			page.Entries = int(page.header.DataPageHeaderV2.V.NumValues)
		}
		if page.Entries < 0 || int64(page.Entries) > c.entriesLeft {
			return nil, errRowCount
		}
		if c.mustHoldLongValue(page) {
			return nil, LongValueError{c.leaf.Name}
		}
		if page.Entries > maxEntries || page.header.UncompressedPageSize > maxPageSize {
			return nil, errPageLimit
		}
		if page.Entries > 0 {
			page.MayHoldLongValue = c.leaf.kind == format.ByteArray && max(page.header.UncompressedPageSize, c.dictionarySize) > maxValueSize
			c.entriesLeft -= int64(page.Entries)
			page.Hold()
			return page, nil
		}
	}
	return nil, io.EOF
}

// mustHoldLongValue tells from a page's header alone that even its average value is too long.
func (c *Chunk) mustHoldLongValue(page *Page) bool {
	const overhead = 1 << 10 // more than any encoding adds to a value
	count := int64(page.Entries) + int64(page.header.DictionaryPageHeader.V.NumValues)
	return count > 0 && int64(page.header.UncompressedPageSize) > count*(maxValueSize+overhead)
}

// readHeader reads more and more, since a header's length is not stored.
func (c *Chunk) readHeader(page *Page) error {
	rest := c.file.data.Size() - c.nextHeader
	for size := int64(256); ; size *= 16 {
		data, err := readAt(c.file.data, c.nextHeader, min(size, rest))
		if err != nil {
			return err
		}
		var header format.PageHeader
		length, err := decodeThrift(data, &header)
		if err != nil && size < min(rest, maxHeaderSize) {
			continue
		}
		plainSize := int64(header.UncompressedPageSize)
		if err != nil || header.CompressedPageSize < 0 || plainSize < 0 || uint64(plainSize) > c.file.PlainSize+maxHeaderSize {
			return errors.New("a page's header cannot be read")
		}
		page.header, page.offset = header, c.nextHeader+int64(length)
		c.nextHeader = page.offset + int64(header.CompressedPageSize)
		return nil
	}
}

// storedBytes returns what follows the page's header in the file.
func (p *Page) storedBytes() ([]byte, error) {
	data, err := readAt(p.chunk.file.data, p.offset, int64(p.header.CompressedPageSize))
	if err == nil && p.header.CRC != 0 && uint32(p.header.CRC) != crc32.ChecksumIEEE(data) {
		err = errors.New("a page fails its checksum")
	}
	return data, err
}

func (p *Page) plainBytes() ([]byte, error) {
	data, err := p.storedBytes()
	if err != nil {
		return nil, err
	}
	return decompress(p.chunk.codec, data, int(p.header.UncompressedPageSize))
}
