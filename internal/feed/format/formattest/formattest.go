// Package formattest helps the tests of the formats.
package formattest

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
)

// AnyHeader knows every name that starts with h. Two are enough.
var AnyHeader = knowing(func(name string) bool { return strings.HasPrefix(name, "h") })

// LastKeys knows the names h1, h2 and so on, at the end of a path too. Two are enough.
var LastKeys = knowing(func(name string) bool {
	name = name[strings.LastIndex(name, ".")+1:]
	return len(name) == 2 && name[0] == 'h'
})

func knowing(isKnown func(name string) bool) format.Options {
	return format.Options{Score: func(names []string) (known int, enough bool) {
		for _, name := range names {
			if isKnown(name) {
				known++
			}
		}
		return known, known > 1
	}}
}

// Stream makes a stream of data.
func Stream(data []byte) source.Stream { return source.Bytes("test", data) }

// Input is data on its way to a format.
func Input(data []byte, o format.Options) format.Input {
	start := data[:min(len(data), format.HeadSize)]
	return format.Input{Stream: Stream(data), Options: o, Start: start, Lead: bytes.TrimSpace(start)}
}

// ListRows gives each row as "line: text", with its problem if it has one.
func ListRows(ctx context.Context, table *format.Table, spans []format.Span) (rows []string, err error) {
	err = table.Blocks(ctx, spans, func(b *format.Block) error {
		defer b.Release()
		for s := table.Scan(b); s.Next(); {
			if s.Text() != b.Text(s.Start, s.End) {
				return fmt.Errorf("the scanner has %q, the block %q", s.Text(), b.Text(s.Start, s.End))
			}
			rows = append(rows, strings.TrimSuffix(fmt.Sprintf("%d: %s ! %s", s.Line(), s.Text(), s.Problem), " ! "))
		}
		return nil
	})
	return rows, err
}

// WholeTable gives the columns, the rows and the notes.
func WholeTable(t *testing.T, table *format.Table, err error) []string {
	t.Helper()
	testkit.Must(t, err)
	rows, err := ListRows(t.Context(), table, nil)
	testkit.Must(t, err)
	if table.NextPage != "" {
		rows = append(rows, "next page: "+table.NextPage)
	}
	return slices.Concat([]string{strings.Join(table.Columns, "|")}, rows, table.Notes)
}

// Fuzz wants no panic from a format, whatever it is given.
func Fuzz(f *testing.F, is func(format.Input) bool, read func(context.Context, format.Input) (*format.Table, error), seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in := Input(data, AnyHeader)
		if !is(in) {
			return
		}
		if table, err := read(t.Context(), in); err == nil {
			ReadsTwiceAlike(t, table)
		}
	})
}

// ReadsTwiceAlike wants the same rows on each pass, and their lines in order.
func ReadsTwiceAlike(t *testing.T, table *format.Table) {
	rows, lines := rowTexts(t, table)
	again, _ := rowTexts(t, table)
	if !slices.Equal(rows, again) || !slices.IsSorted(lines) {
		t.Errorf("%q on lines %v, then %q", rows, lines, again)
	}
}

func rowTexts(t *testing.T, table *format.Table) (rows []string, lines []int32) {
	if len(table.Columns) == 0 {
		return nil, nil
	}
	_ = table.Blocks(t.Context(), nil, func(b *format.Block) error { // Most inputs end in an error.
		defer b.Release()
		for s := table.Scan(b); s.Next(); {
			rows, lines = append(rows, s.Text()), append(lines, s.Line())
		}
		return nil
	})
	return rows, lines
}

// Cells gives each row as "line: cells" with only the named columns, or its
// problem. A column that the table lacks is blank.
func Cells(t *testing.T, table *format.Table, err error, columns ...string) (rows []string) {
	t.Helper()
	testkit.Must(t, err)
	testkit.Must(t, table.Blocks(t.Context(), nil, func(b *format.Block) error {
		defer b.Release()
		for s := table.Scan(b); s.Next(); {
			cells := make([]string, len(columns))
			for i, name := range columns {
				if column := slices.Index(table.Columns, name); column >= 0 {
					cells[i] = string(s.Cells[column])
				}
			}
			rows = append(rows, fmt.Sprintf("%d: %s", s.Line(), cmp.Or(s.Problem, strings.Join(cells, "|"))))
		}
		if b.Ending != "" {
			rows = append(rows, fmt.Sprintf("%d: %s", b.EndingLine, b.Ending))
		}
		return nil
	}))
	return rows
}
