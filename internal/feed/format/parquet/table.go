// Package parquet makes a table of a Parquet file. A file whose records are its
// rows is read by column, on all cores. One whose rows are in lists is walked
// record by record.
package parquet

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/parquetfile"
)

var errExpansion = errors.New("the Parquet file expands beyond the limit of 1000 times its size; if it is genuine, write it again without compression")

// explain words an error of parquetfile for the user.
func explain(err error) error {
	if unsupported, ok := errors.AsType[parquetfile.UnsupportedError](err); ok {
		return fmt.Errorf("the Parquet file uses %s, which rulecheck does not read; write it again without that, or as CSV", unsupported.What)
	}
	if long, ok := errors.AsType[parquetfile.LongValueError](err); ok {
		return fmt.Errorf("%w; write the file again without that column, or with the value shortened", long)
	}
	return source.Damaged("Parquet", err)
}

// Is reports whether a file starts as Parquet does.
func Is(in format.Input) bool { return bytes.HasPrefix(in.Start, []byte("PAR1")) }

// Read makes a table whose lines are the numbers of the file's records.
func Read(_ context.Context, in format.Input) (*format.Table, error) {
	data, err := in.Seekable()
	if err != nil {
		return nil, err
	}
	file, err := parquetfile.Open(data)
	switch {
	case err != nil:
		return nil, explain(err)
	case len(file.Root.Leaves) == 0:
		return nil, format.ErrEmpty
	case file.Rows > format.MaxPosition:
		return nil, format.ErrRows
	case in.OverExpanded(file.PlainSize):
		return nil, errExpansion
	}
	progress := func(records int64) { in.SetProgress(records, file.Rows) }
	shape := shapeOf(file, in.Options)
	read := readByRecord
	if shape.records.isFlat() {
		read = readByColumn
	}
	table, err := read(file, shape, progress)
	if err != nil {
		return nil, err
	}
	table.NoteUnreadLists(shape.unread)
	return table, nil
}
