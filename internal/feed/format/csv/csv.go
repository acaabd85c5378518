// Package csv reads text whose cells are separated by commas, semicolons, tabs or pipes.
package csv

import (
	"bytes"
	"context"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/textenc"
)

// Read makes a table of delimited text.
func Read(_ context.Context, in format.Input) (*format.Table, error) {
	h, err := findHeader(in.Start, in.Options)
	if err != nil {
		return nil, err
	}
	pieces := format.Pieces{
		Stream:    in.Stream,
		LastEnd:   func(data []byte) int { return lastRowEnd(data, h.delimiter) },
		SkipBytes: h.end,
		SkipLines: h.NextLine - 1,
	}
	t := &format.Table{Format: "csv", Columns: h.Names, Notes: h.notes(), Headerless: h.Absent, Delimiter: h.delimiter}
	t.Source = func(ctx context.Context, _ format.Spans, yield func(*format.Block) error) error {
		return pieces.Each(ctx, func(p format.Piece) error { return yield(newBlock(p, h.delimiter)) })
	}
	return t, nil
}

// lines is the text of a block, which ends in a line feed.
type lines struct {
	format.Piece
	delimiter    byte
	unterminated bool // the last line feed was added
}

func newBlock(p format.Piece, delimiter byte) *format.Block {
	l := &lines{Piece: p, delimiter: delimiter}
	if len(l.Data) > 0 && l.Data[len(l.Data)-1] != '\n' {
		l.unterminated = l.Data[len(l.Data)-1] != '\r'
		l.Data = append(l.Data, '\n')
		l.Lines++
	}
	b := &format.Block{First: l.Line, Count: l.Lines, Rows: l}
	if l.unterminated {
		b.UnterminatedAt = int32(len(l.Data))
	}
	return b
}

func (l *lines) Scan(s *format.Scanner) format.Cursor {
	return &cursor{lines: *l, scanner: s, next: l.Line, ends: make([]int, len(s.Cells))}
}

func (l *lines) Text(start, end int32) string {
	return textenc.String(bytes.TrimRight(l.Data[start:end], "\r\n"))
}

// Narrow drops the lines outside a span, if each line is sure to be a row.
func (l *lines) Narrow(to format.Span) (first, count int32) {
	if l.unterminated || bytes.IndexByte(l.Data, '"') >= 0 {
		return l.Line, l.Lines
	}
	skipped := max(to.First-l.Line, 0)
	l.Line += skipped
	l.Lines = min(l.Lines-skipped-1, to.Last-l.Line) + 1
	rest := l.Data[lengthOfLines(l.Data, int(skipped)):]
	l.Data = append(l.Data[:0], rest[:lengthOfLines(rest, int(l.Lines))]...)
	return l.Line, l.Lines
}

// lengthOfLines measures the first n lines of data, which has that many.
func lengthOfLines(data []byte, n int) (length int) {
	for range n {
		length += bytes.IndexByte(data[length:], '\n') + 1
	}
	return length
}
