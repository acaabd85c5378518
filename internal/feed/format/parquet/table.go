package parquet

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/json"
	feedsource "rulecheck/internal/feed/source"
)

var errParquetExpansion = errors.New("the Parquet file expands beyond the limit of 1000 times its size; if it is genuine, write it again without compression")

func parquetError(err error) error {
	if unsupported, ok := errors.AsType[UnsupportedError](err); ok {
		return fmt.Errorf("the Parquet file uses %s, which rulecheck does not read; write it again without that, or as CSV", unsupported.What)
	}
	return feedsource.Damaged("Parquet", err)
}

// Is reports whether a file starts as Parquet does.
func Is(in format.Input) bool { return bytes.HasPrefix(in.Start, []byte("PAR1")) }

// Read makes a table whose lines are row numbers.
func Read(ctx context.Context, in format.Input) (*format.Table, error) {
	data, err := in.Seekable()
	if err != nil {
		return nil, err
	}
	file, err := Open(data)
	switch {
	case err != nil:
		return nil, parquetError(err)
	case len(file.Leaves) == 0:
		return nil, format.ErrEmpty
	case file.Rows > format.MaxPosition:
		return nil, format.ErrRows
	case in.OverExpanded(file.PlainSize):
		return nil, errParquetExpansion
	}
	rowsDone := func(rows int64) { in.SetProgress(rows, file.Rows) }
	var fields parquetFields
	for _, n := range file.Root.Children {
		fields.add(n, []string{n.Name}, false)
	}
	if file.Rows > 0 && fields.areNested(in.Options) {
		records := feedsource.Bytes(in.Name, nil).Through(func(io.Reader) io.Reader { return &parquetRecords{file: file, progress: rowsDone} })
		return json.ReadRecords(ctx, records, repeatsName(file.Root), in.Options)
	}
	if len(fields.names) > format.MaxColumns {
		return nil, format.ErrColumns
	}
	t := &format.Table{Format: "parquet", Columns: fields.names, Source: parquetColumns{file, fields.leaves, rowsDone}.blocks}
	t.NoteUnreadLists(fields.lists)
	return t, nil
}

// repeatsName reports whether some group has two fields of one name.
func repeatsName(n *Node) bool {
	seen := map[string]bool{}
	return slices.ContainsFunc(n.Children, func(child *Node) bool {
		repeated := seen[child.Name]
		seen[child.Name] = true
		return repeated || repeatsName(child)
	})
}

// parquetFields is a schema's fields, named as JSON's would be.
type parquetFields struct {
	names  []string // of the leaves outside any list
	leaves []*Node
	lists  []string
	listed []string // the names of the leaves inside the lists
	sides  bool     // a struct is a call or a put
}

func (f *parquetFields) add(n *Node, path []string, inList bool) {
	if n.Repeated && !inList {
		f.lists, inList = append(f.lists, strings.Join(path, ".")), true
	}
	switch {
	case n.Wrapper:
		f.add(n.Children[0], path, inList)
	case len(n.Children) > 0:
		f.sides = f.sides || json.IsSideKey(n.Name)
		if n.Repeated {
			path = nil
		}
		for _, child := range n.Children {
			f.add(child, append(slices.Clip(path), child.Name), inList)
		}
	case inList:
		f.listed = append(f.listed, strings.Join(path, "."), path[len(path)-1])
	default:
		f.names, f.leaves = append(f.names, strings.Join(path, ".")), append(f.leaves, n)
	}
}

// areNested reports whether the rows may be other than the file's own, so that
// it cannot be read by column.
func (f *parquetFields) areNested(o format.Options) bool {
	known, _ := o.Score(f.listed)
	_, enough := o.Score(f.names)
	return f.sides || known > 0 || len(f.lists) > 0 && !enough
}
