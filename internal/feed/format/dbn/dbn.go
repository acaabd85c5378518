// Package dbn reads the instrument definitions in Databento's binary encoding.
package dbn

import (
	"bufio"
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strconv"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
)

// The numbers that Databento's encoding gives to a schema and to kinds of record.
const (
	definitionSchema = 9
	mixedSchema      = 0xffff

	definitionRecord = 0x13
	errorRecord      = 0x15
	mappingRecord    = 0x16
	systemRecord     = 0x17
)

// startSize is the mark, the version, the metadata's length, the data set and the schema.
const startSize = 3 + 1 + 4 + 16 + 2

// Is reports whether a file starts as DBN does.
func Is(in format.Input) bool { return startsDBN(in.Start) }

func startsDBN(data []byte) bool { return len(data) > 3 && string(data[:3]) == "DBN" && data[3] < '\t' }

// Read makes a table of Databento's definition records, with the names and
// raw values of its CSV. A row's line is its record's number.
func Read(_ context.Context, in format.Input) (*format.Table, error) {
	if len(in.Start) < startSize {
		return nil, source.Damaged("DBN", io.ErrUnexpectedEOF)
	}
	version := int(in.Start[3])
	metadata := binary.LittleEndian.Uint32(in.Start[4:]) // its length
	schema := binary.LittleEndian.Uint16(in.Start[startSize-2:])
	if version < 1 || version > versions {
		return nil, format.NotRead(fmt.Sprintf("version %d of Databento's DBN", version), "export it as CSV")
	}
	if schema != definitionSchema && schema != mixedSchema {
		return nil, format.NotRead("DBN of a schema other than definition", "download the definition schema")
	}
	layout := layoutOf(version)
	t, err := format.NewTable("dbn", layout.names, func(_ context.Context, w *format.Writer) error {
		return in.Read(func(r io.Reader) error {
			if _, err := io.CopyN(io.Discard, r, 8+int64(metadata)); err != nil {
				return source.Damaged("DBN", err)
			}
			return layout.writeRecords(bufio.NewReader(r), schema == mixedSchema, w)
		})
	})
	if err == nil && schema == mixedSchema {
		t.Notes = append(t.Notes, "the DBN mixes schemas; records other than definitions were left out")
	}
	return t, err
}

func (l recordLayout) writeRecords(r *bufio.Reader, mixed bool, w *format.Writer) error {
	const headerSize = 16
	cells := make([][]byte, len(l.columns))
	for number := int32(1); ; number++ {
		record, err := r.Peek(1)
		if errors.Is(err, io.EOF) {
			return nil
		} else if err == nil {
			record, err = r.Peek(4 * int(record[0]))
		}
		switch {
		case errors.Is(err, io.EOF):
			w.EndsEarly(number, "the file stops inside a record")
			return nil
		case err != nil:
			return format.AtLine(number, err)
		case startsDBN(record):
			return format.AtLine(number, errors.New("another DBN file starts here; name each apart"))
		case len(record) < headerSize, record[1] == definitionRecord && len(record) < l.size:
			return format.AtLine(number, source.Damaged("DBN", errors.New("a record is too short")))
		case record[1] == definitionRecord:
			for i, c := range l.columns {
				cells[i] = c.kind.appendText(cells[i][:0], record[c.start:c.end])
			}
			err = w.Row(number, cells)
		case record[1] == errorRecord:
			err = w.Unreadable(number, text.appendText(nil, record[headerSize:]), format.Problem{Reason: "the record is an error from Databento"})
		case !mixed && record[1] != mappingRecord && record[1] != systemRecord:
			return format.AtLine(number, source.Damaged("DBN", errors.New("a record is no definition")))
		}
		if err != nil {
			return err
		}
		_, _ = r.Discard(len(record)) // These bytes are buffered.
	}
}

type fieldKind uint8

const (
	unsigned fieldKind = iota
	signed
	text
)

func (k fieldKind) appendText(dst, field []byte) []byte {
	if k == text {
		value, _, _ := bytes.Cut(field, []byte{0})
		return append(dst, value...)
	}
	var word [8]byte
	spare := 8 * (8 - copy(word[:], field))
	n := binary.LittleEndian.Uint64(word[:])
	if k == signed {
		return strconv.AppendInt(dst, int64(n<<spare)>>spare, 10)
	}
	return strconv.AppendUint(dst, n, 10)
}
