package parquet

import (
	"math/bits"
	"sync"
	"sync/atomic"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/parquetfile"
)

// block is some rows of a flat file, by column. It is its own format.Cursor.
type block struct {
	parts  []pagePart
	count  int
	damage *atomic.Pointer[error]

	scanner *format.Scanner
	wanted  []wantedColumn
	// changes has, for each row, a bit for each wanted column that differs from
	// the row above. The last bit stands for all the columns from there on.
	changes *[format.BlockRows]uint32
}

const lastChangeBit = 31

var changeLists = sync.Pool{New: func() any { return new([format.BlockRows]uint32) }}

type wantedColumn struct {
	column int
	ids    []int32 // by row, an index into texts
	texts  [][]byte
}

// Scan decodes the pages of the wanted columns, and any that could break the limit on a value.
func (b *block) Scan(s *format.Scanner) format.Cursor {
	b.scanner, b.wanted = s, nil
	var pages []*parquetfile.Page
	for column, part := range b.parts {
		if s.Wants(column) || part.page.MayHoldLongValue {
			pages = append(pages, part.page)
		}
	}
	if err := parquetfile.Load(pages...); err != nil {
		err = explain(err)
		s.Fail(err)
		b.damage.CompareAndSwap(nil, &err)
		return b
	}
	if b.changes == nil {
		b.changes = changeLists.Get().(*[format.BlockRows]uint32)
	}
	clear(b.changes[:b.count])
	for column, part := range b.parts {
		if s.Wants(column) {
			ids := part.page.IDs[part.start : part.start+b.count]
			markChanges(b.changes[:b.count], ids, 1<<min(len(b.wanted), lastChangeBit))
			b.wanted = append(b.wanted, wantedColumn{column, ids, part.page.Texts})
		}
	}
	return b
}

// markChanges sets a bit for each id that differs from the one before. It passes
// over a run of one id many rows at a time.
func markChanges(changes []uint32, ids []int32, bit uint32) {
	const stride = 16
	changes[0] |= bit
	for row := 1; row < len(ids); row += stride {
		now := ids[row:min(row+stride, len(ids))]
		above, marks := ids[row-1:][:len(now)], changes[row:][:len(now)]
		if len(now) == stride && *(*[stride]int32)(now) == *(*[stride]int32)(above) {
			continue
		}
		for i, id := range now {
			mark := bit
			if id == above[i] {
				mark = 0
			}
			marks[i] |= mark
		}
	}
}

func (b *block) Next() bool {
	s := b.scanner
	if !s.NextNumbered() {
		return false
	}
	row := s.Start
	changes := b.changes[row]
	if changes == 0 {
		s.From, s.To = 0, 0
		return true
	}
	first, last := bits.TrailingZeros32(changes), bits.Len32(changes)-1
	if last == lastChangeBit {
		last = len(b.wanted) - 1
	}
	s.From, s.To = b.wanted[first].column, b.wanted[last].column+1
	for i := first; i <= last; i++ {
		w := &b.wanted[i]
		s.Cells[w.column] = w.texts[w.ids[row]]
	}
	return true
}

// changeBits returns the bits that stand only for columns in a range.
func (b *block) changeBits(from, to int) (set uint32) {
	for i := range min(len(b.wanted), lastChangeBit) {
		if column := b.wanted[i].column; from <= column && column < to {
			set |= 1 << i
		}
	}
	return set
}

// FindAlike counts the next rows that change only in the columns that this one did.
func (b *block) FindAlike(a *format.Alike) {
	s := b.scanner
	others := ^b.changeBits(s.From, s.To)
	ahead := b.changes[s.End:min(int(s.End)+format.MaxAlike, b.count)]
	for i, changes := range ahead {
		if changes&others != 0 {
			a.Rows = i
			return
		}
	}
	a.Rows = len(ahead)
}

// SkippedAlike has the next row load the cells that the skipped rows changed.
func (b *block) SkippedAlike(int) {
	if s := b.scanner; int(s.End) < b.count {
		b.changes[s.End] |= b.changeBits(s.From, s.To)
	}
}

func (b *block) Dictionary(column int) (texts [][]byte, ids []int32) {
	for _, w := range b.wanted {
		if w.column == column {
			return w.texts, w.ids
		}
	}
	return nil, nil
}

// fill gives all of a row's cells. Damage in a column that nobody wanted leaves a blank.
func (b *block) fill(cells [][]byte, row int32) {
	for column, part := range b.parts {
		cells[column] = nil
		if err := parquetfile.Load(part.page); err == nil {
			cells[column] = part.page.Texts[part.page.IDs[part.start+int(row)]]
		}
	}
}

func (b *block) RowText() string {
	b.fill(b.scanner.Cells, b.scanner.Start)
	return format.JoinCells(b.scanner.Cells)
}

func (b *block) Text(row, _ int32) string {
	cells := make([][]byte, len(b.parts))
	b.fill(cells, row)
	return format.JoinCells(cells)
}

func (b *block) Release() {
	for _, part := range b.parts {
		part.page.Release()
	}
	if b.changes != nil {
		changeLists.Put(b.changes)
	}
}
