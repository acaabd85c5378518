// Package parquetfile reads the pages of a Parquet file as text, each distinct
// value once. Any page can be decoded apart from the others, on any core.
// parquet-go supplies the metadata and the rarer encodings; docs/architecture.md
// says why it does not read the pages too.
//
// An error is damage, unless it is an UnsupportedError or a LongValueError.
package parquetfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

// UnsupportedError names something that a valid file may use, but is not read.
type UnsupportedError struct{ What string }

func (e UnsupportedError) Error() string { return e.What + " is not supported" }

// maxValueSize is the limit on a line or value in any feed.
const maxValueSize = 1 << 20

// LongValueError refuses a value that is over the limit.
type LongValueError struct{ Column string }

func (e LongValueError) Error() string {
	return fmt.Sprintf("a value in the column %.60q is over the limit of %d MiB", e.Column, maxValueSize>>20)
}

var errEncrypted = UnsupportedError{"encryption"}

// File is an opened file.
type File struct {
	Root      *Field
	Rows      int64
	GroupRows []int64 // the rows in each row group
	PlainSize uint64  // of the pages once unpacked, as the file declares it

	data   *io.SectionReader
	groups []rowGroup
}

// These are the parts of the metadata that are used, numbered as in the
// format's parquet.thrift. The rest is passed over, whatever it holds.
type (
	footer struct {
		Schema    []format.SchemaElement `thrift:"2,required"`
		NumRows   int64                  `thrift:"3,required"`
		RowGroups []rowGroup             `thrift:"4,required"`
		Metadata  []keyValue             `thrift:"5,optional"`
	}
	keyValue struct {
		Key   string `thrift:"1,required"`
		Value string `thrift:"2,optional"`
	}
	rowGroup struct {
		Columns []columnChunk `thrift:"1,required"`
		NumRows int64         `thrift:"3,required"`
	}
	columnChunk struct {
		FilePath       string                      `thrift:"1,optional"`
		MetaData       columnMetaData              `thrift:"3,optional"`
		CryptoMetadata format.ColumnCryptoMetaData `thrift:"8,optional"`
	}
	columnMetaData struct {
		Type                  format.Type             `thrift:"1,required"`
		Codec                 format.CompressionCodec `thrift:"4,required"`
		NumValues             int64                   `thrift:"5,required"`
		TotalUncompressedSize int64                   `thrift:"6,required"`
		DataPageOffset        int64                   `thrift:"9,required"`
		DictionaryPageOffset  int64                   `thrift:"11,optional"`
	}
)

// Open reads the footer.
func Open(data *io.SectionReader) (f *File, err error) {
	defer recoverTo(&err)
	meta, err := readFooter(data)
	if err != nil {
		return nil, err
	}
	f = &File{data: data, groups: meta.RowGroups}
	f.Root, err = readSchema(meta.Schema)
	if err == nil {
		err = readTimeTypes(f.Root, meta.Metadata)
	}
	if err != nil {
		return nil, err
	}
	for _, group := range f.groups {
		if len(group.Columns) != len(f.Root.Leaves) || group.NumRows < 0 || group.NumRows > 1<<40 {
			return nil, errors.New("a row group does not match the schema")
		}
		f.Rows += group.NumRows
		f.GroupRows = append(f.GroupRows, group.NumRows)
		for i, chunk := range group.Columns {
			if err := f.addChunk(&chunk, f.Root.Leaves[i]); err != nil {
				return nil, err
			}
		}
	}
	// Some writers leave the total at 0.
	if meta.NumRows != 0 && meta.NumRows != f.Rows {
		return nil, errRowCount
	}
	return f, nil
}

var errRowCount = errors.New("it holds fewer or more rows than it declares")

func (f *File) addChunk(chunk *columnChunk, leaf *Field) error {
	meta := &chunk.MetaData
	switch {
	case chunk.CryptoMetadata.Value != nil:
		return errEncrypted
	case chunk.FilePath != "":
		return UnsupportedError{"a summary whose rows are in other files"}
	case meta.Codec == format.LZO:
		return UnsupportedError{"LZO compression"}
	case meta.Type != leaf.kind || meta.TotalUncompressedSize < 0:
		return errors.New("a column does not match the schema")
	}
	f.PlainSize += uint64(min(meta.TotalUncompressedSize, 1<<40))
	leaf.Entries += meta.NumValues
	return nil
}

func readFooter(data *io.SectionReader) (*footer, error) {
	tail, err := readAt(data, data.Size()-8, 8)
	switch {
	case err == nil && string(tail[4:]) == "PARE":
		return nil, errEncrypted
	case err != nil || string(tail[4:]) != "PAR1":
		return nil, errors.New("its footer is missing")
	}
	length := int64(binary.LittleEndian.Uint32(tail))
	stored, err := readAt(data, data.Size()-8-length, length)
	if err != nil {
		return nil, err
	}
	meta := &footer{}
	if _, err := decodeThrift(stored, meta); err != nil {
		return nil, errors.New("its footer cannot be read")
	}
	return meta, nil
}

// decodeThrift returns the length of the value, which keeps parts of data.
func decodeThrift(data []byte, to any) (int, error) {
	r := new(thrift.CompactProtocol).NewReaderFromBytes(data).(thriftReader)
	err := thrift.NewDecoder(boundedLists{r, len(data)}).Decode(to)
	return r.BytesRead(), err
}

// thriftReader is a reader of bytes in memory. Without Discard, the decoder
// loses its place when it skips a field.
type thriftReader interface {
	thrift.Reader
	Discard(n int) (int, error)
}

// boundedLists refuses a list with more items than there are bytes left, for
// which the decoder would ask for any amount of memory.
type boundedLists struct {
	thriftReader
	length int
}

func (r boundedLists) ReadList() (thrift.List, error) {
	list, err := r.thriftReader.ReadList()
	if err == nil && int(list.Size) > r.length-r.BytesRead() {
		err = io.ErrUnexpectedEOF
	}
	return list, err
}

func readAt(data *io.SectionReader, offset, length int64) ([]byte, error) {
	if offset < 0 || length < 0 || offset > data.Size()-length {
		return nil, errors.New("a part lies outside the file")
	}
	part := make([]byte, length)
	if n, err := data.ReadAt(part, offset); n < len(part) {
		return nil, err
	}
	return part, nil
}

// recoverTo turns the panic of an index out of range, which is how the
// decoders meet some damage, into an error.
func recoverTo(err *error) {
	if recover() != nil {
		*err = errors.New("its parts do not fit together")
	}
}
