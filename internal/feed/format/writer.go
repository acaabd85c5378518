package format

import (
	"context"
	"slices"
)

// Problem is why a format could not give a row's cells.
type Problem struct {
	Reason string
	Cut    bool // the file stops inside the row
}

// Writer packs rows into blocks, for a format that works out each row's cells.
type Writer struct {
	block *Block
	yield func(*Block) error // takes each full block; without it, one block takes all

	rows  *packedRows
	above [][]byte
	whole int32 // the last row that gave all its cells
}

// NewWriter returns a Writer that puts all its rows in one block.
func NewWriter(columns int) *Writer {
	w := &Writer{above: make([][]byte, columns)}
	w.startBlock(1)
	return w
}

// Block returns the block that is being written.
func (w *Writer) Block() *Block { return w.block }

// EndsEarly says why the table seems to stop before its end.
func (w *Writer) EndsEarly(line int32, reason string) {
	w.block.Ending, w.block.EndingLine = reason, line
}

func (w *Writer) startBlock(first int32) {
	p := packedBlocks.Get().(*packedRows)
	*p = packedRows{width: len(w.above), data: p.data[:0], changes: p.changes[:0], rows: p.rows[:0]}
	w.block, w.rows, w.whole = &Block{First: first, Rows: p}, p, -wholeRowEvery
}

// NewTable makes a table from a function that writes all of its rows.
func NewTable(format string, columns []string, rows func(context.Context, *Writer) error) (*Table, error) {
	if len(columns) > MaxColumns {
		return nil, ErrColumns
	}
	return &Table{Format: format, Columns: columns, Source: func(ctx context.Context, _ Spans, yield func(*Block) error) error {
		w := NewWriter(len(columns))
		w.yield = yield
		if err := rows(ctx, w); err != nil {
			return err
		}
		return yield(w.block)
	}}, nil
}

// Row writes one cell for each column, or none for a blank row.
func (w *Writer) Row(line int32, cells [][]byte) error {
	if len(cells) == 0 {
		return w.add(packedRow{line: line, whole: noCells})
	}
	if len(cells) != len(w.above) {
		return w.Unreadable(line, []byte(JoinCells(cells)), Problem{Reason: WrongWidth(len(cells), len(w.above))})
	}
	p, above, size := w.rows, w.above, 0
	from := int32(len(p.changes))
	all := w.block.Count-w.whole >= wholeRowEvery
	if all {
		w.whole = w.block.Count
	}
	for i, cell := range cells {
		size += len(cell)
		if all || string(cell) != string(above[i]) {
			start := len(p.data)
			p.data = appendOnOneLine(p.data, cell)
			above[i] = p.data[start:]
			p.changes = append(p.changes, change{int32(i), int32(start), int32(len(p.data))})
		}
	}
	if size > MaxLine {
		return AtLine(line, ErrLongLine)
	}
	return w.add(packedRow{line, from, int32(len(p.changes)), w.whole})
}

// Unreadable writes a row that has text but no cells.
func (w *Writer) Unreadable(line int32, text []byte, why Problem) error {
	if len(text) > MaxLine {
		return AtLine(line, ErrLongLine)
	}
	p := w.rows
	if p.problems == nil {
		p.problems = map[int32]unreadRow{}
	}
	start := len(p.data)
	p.data = appendOnOneLine(p.data, text)
	p.problems[w.block.Count] = unreadRow{why, p.data[start:]}
	return w.add(packedRow{line: line, whole: noCells})
}

func (w *Writer) add(r packedRow) error {
	b, p := w.block, w.rows
	p.rows = append(p.rows, r)
	b.Count++
	if w.yield == nil || b.Count < BlockRows && len(p.data)+8*len(p.changes) < blockSize {
		return nil
	}
	if b.First > MaxPosition-b.Count {
		return ErrRows
	}
	w.startBlock(b.First + b.Count)
	return w.yield(b)
}

// appendOnOneLine turns line ends into spaces.
func appendOnOneLine(dst, text []byte) []byte {
	dst = slices.Grow(dst, len(text)+cellSlack)
	for _, c := range text {
		if c == '\n' || c == '\r' {
			c = ' '
		}
		dst = append(dst, c)
	}
	return dst
}
