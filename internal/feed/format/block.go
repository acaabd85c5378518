package format

import (
	"bytes"

	"rulecheck/internal/text/textenc"
)

const (
	// blockSize fits a core's cache, yet makes the workers' turns rare.
	blockSize = 512 << 10
	// BlockRows does the same for rows that come as cells.
	BlockRows = 8 << 10
)

// Block is a run of whole rows.
type Block struct {
	First, Count int32 // the positions that it covers
	Rows         Rows

	// Ending, if set, says why the table seems to stop before its end.
	Ending     string
	EndingLine int32
	// UnterminatedAt is the End of a last row that has no line end, or 0.
	UnterminatedAt int32
	// Attached is a format's own note on the block, from the core that wrote it.
	Attached any
}

// Rows is a block's rows, kept as suits their format.
type Rows interface {
	// Scan returns a cursor before the first row, which will fill s.
	Scan(s *Scanner) Cursor
	// Text is the format's side of Block.Text.
	Text(start, end int32) string
	Release()
}

// Narrower is Rows that can cheaply drop the rows outside a span. It returns the
// positions that are left.
type Narrower interface {
	Narrow(to Span) (first, count int32)
}

// Release gives the block's memory back. Nothing of it may be used afterwards.
func (b *Block) Release() { b.Rows.Release() }

// Text returns a row as the file has it, given the Start and End that a
// Scanner reported. Cells that do not come from a line are joined by bars.
func (b *Block) Text(start, end int32) string { return b.Rows.Text(start, end) }

// JoinCells gives the text of a row that does not come from a line.
func JoinCells(cells [][]byte) string {
	return textenc.String(bytes.Join(cells, []byte("|")))
}
