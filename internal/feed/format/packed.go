package format

import "sync"

// wholeRowEvery is how often a packed row gives all its cells, so that any
// row's text can be had without starting from the first.
const wholeRowEvery = 128

// packedRows holds, of each row, the cells that differ from the row above.
type packedRows struct {
	width    int
	data     []byte
	changes  []change
	rows     []packedRow
	problems map[int32]unreadRow
}

// change is a cell's new text, data[start:end].
type change struct{ column, start, end int32 }

type packedRow struct {
	line     int32
	from, to int32 // of its changes
	whole    int32 // the last row that gave all its cells, or noCells
}

// noCells marks a row that is blank or has a problem.
const noCells = -1

type unreadRow struct {
	Problem
	text []byte
}

var packedBlocks = sync.Pool{New: func() any { return &packedRows{} }}

func (p *packedRows) Release() { packedBlocks.Put(p) }

func (p *packedRows) Scan(s *Scanner) Cursor { return &packedCursor{p, s} }

type packedCursor struct {
	rows    *packedRows
	scanner *Scanner
}

func (c *packedCursor) Next() bool {
	s := c.scanner
	for s.NextNumbered() {
		r := &c.rows.rows[s.Start]
		s.line, s.From, s.To = r.line, 0, 0
		if r.whole != noCells {
			s.Problem, s.Cut = "", false
			c.load(r)
			return true
		}
		unread := c.rows.problems[s.Start]
		s.Problem, s.Cut = unread.Reason, unread.Cut
		if s.Problem != "" {
			return true
		}
		s.AfterBlank = true
	}
	return false
}

func (c *packedCursor) load(r *packedRow) {
	if r.from == r.to {
		return
	}
	p, s := c.rows, c.scanner
	s.From, s.To = int(p.changes[r.from].column), int(p.changes[r.to-1].column)+1
	p.apply(s.Cells, r.from, r.to)
}

func (c *packedCursor) RowText() string {
	s := c.scanner
	if s.Problem != "" {
		return c.rows.Text(s.Start, s.End)
	}
	return JoinCells(s.Cells)
}

func (p *packedRows) apply(cells [][]byte, from, to int32) {
	for _, c := range p.changes[from:to] {
		cells[c.column] = p.data[c.start:c.end]
	}
}

func (p *packedRows) Text(row, _ int32) string {
	r := p.rows[row]
	if r.whole == noCells {
		return JoinCells([][]byte{p.problems[row].text})
	}
	cells := make([][]byte, p.width)
	p.apply(cells, p.rows[r.whole].from, r.to)
	return JoinCells(cells)
}
