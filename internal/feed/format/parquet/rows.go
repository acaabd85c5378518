package parquet

import (
	"context"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"

	"rulecheck/internal/feed/format"
)

// parquetColumns is a table of a Parquet file's columns that hold no lists.
type parquetColumns struct {
	file     *File
	leaves   []*Node
	progress func(rows int64)
}

// blocks reads only page headers. Whoever scans a block decodes the pages that
// it wants, so the others cost next to nothing.
func (c parquetColumns) blocks(_ context.Context, spans format.Spans, yield func(*format.Block) error) error {
	var damage atomic.Pointer[error]
	first := int32(1)
	for group, rows := range c.file.GroupRows {
		if _, touched := spans.Within(first, int32(rows)); touched && rows > 0 {
			err := c.groupBlocks(group, &damage, func(start, count int32, rows *parquetRows) error {
				c.progress(int64(first + start))
				// A caller that scans at once need not ask its scanner for damage.
				if err := yield(&format.Block{First: first + start, Count: count, Rows: rows}); err != nil || damage.Load() == nil {
					return err
				}
				return *damage.Load()
			})
			if err != nil {
				return err
			}
		}
		first += int32(rows)
	}
	return nil
}

// groupBlocks cuts a row group so that each block lies in one page of each column.
func (c parquetColumns) groupBlocks(group int, damage *atomic.Pointer[error], yield func(start, count int32, rows *parquetRows) error) (err error) {
	columns, at := make([]*Pages, len(c.leaves)), make([]parquetStretch, len(c.leaves))
	for i, leaf := range c.leaves {
		if columns[i], err = c.file.Pages(group, leaf); err != nil {
			return parquetError(err)
		}
	}
	for start, end := 0, int(c.file.GroupRows[group]); start < end; {
		count := format.BlockRows
		for i := range at {
			if at[i].page == nil {
				if at[i].page, err = columns[i].Next(); err != nil {
					return parquetError(err)
				}
			}
			count = min(count, at[i].page.Entries-at[i].start)
		}
		rows := &parquetRows{columns: slices.Clone(at), count: count, damage: damage}
		for i := range at {
			// The last block of a page takes over the hold that Next gave.
			if at[i].start += count; at[i].start == at[i].page.Entries {
				at[i] = parquetStretch{}
			} else {
				at[i].page.Hold()
			}
		}
		if err := yield(int32(start), int32(count), rows); err != nil {
			return err
		}
		start += count
	}
	return nil
}

// parquetStretch is where a block's rows start in a page.
type parquetStretch struct {
	page  *Page
	start int
}

// parquetRows is a block's rows, by column.
type parquetRows struct {
	columns []parquetStretch
	count   int
	damage  *atomic.Pointer[error]

	scanner *format.Scanner
	wanted  []parquetCells
	// changes has, for each row, a bit for each wanted column that differs from
	// the row above. The last bit stands for all the columns from there on.
	changes *[format.BlockRows]uint32
	always  uint32 // the bits of columns that change too often to be worth comparing
}

type parquetCells struct {
	column int
	ids    []int32
	texts  [][]byte
}

// Scan decodes the pages of the wanted columns.
func (p *parquetRows) Scan(s *format.Scanner) format.Cursor {
	p.scanner = s
	var pages []*Page
	p.wanted = p.wanted[:0]
	for column, c := range p.columns {
		if s.Wants(column) {
			pages, p.wanted = append(pages, c.page), append(p.wanted, parquetCells{column: column})
		}
	}
	if err := Load(pages...); err != nil {
		err = parquetError(err)
		s.Fail(err)
		p.damage.CompareAndSwap(nil, &err)
		return p
	}
	if p.changes == nil {
		p.changes = changeLists.Get().(*[format.BlockRows]uint32)
	}
	clear(p.changes[:p.count])
	p.always = 0
	for i := range p.wanted {
		w := &p.wanted[i]
		c := p.columns[w.column]
		w.ids, w.texts = c.page.IDs[c.start:c.start+p.count], c.page.Texts
		if bit := uint32(1) << min(i, lastChangeBit); startsChanging(w.ids) {
			p.always |= bit
		} else {
			markChanges(p.changes[:p.count], w.ids, bit)
		}
	}
	return p
}

const lastChangeBit = 31

var changeLists = sync.Pool{New: func() any { return new([format.BlockRows]uint32) }}

// startsChanging reports whether most of the first rows differ from the one above.
func startsChanging(ids []int32) bool {
	const sample = 32
	changes := 0
	for row := 1; row < min(len(ids), sample); row++ {
		if ids[row] != ids[row-1] {
			changes++
		}
	}
	return changes > sample/2
}

// markChanges passes over a run of one id many rows at a time.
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

func (p *parquetRows) Next() bool {
	s := p.scanner
	if !s.NextNumbered() {
		return false
	}
	row := s.Start
	changes := p.changes[row] | p.always
	if changes == 0 {
		s.From, s.To = 0, 0
		return true
	}
	first, last := bits.TrailingZeros32(changes), bits.Len32(changes)-1
	if last == lastChangeBit {
		last = len(p.wanted) - 1
	}
	s.From, s.To = p.wanted[first].column, p.wanted[last].column+1
	for i := first; i <= last; i++ {
		w := &p.wanted[i]
		s.Cells[w.column] = w.texts[w.ids[row]]
	}
	return true
}

// changeBits returns the bits that stand only for columns in a range.
func (p *parquetRows) changeBits(from, to int) (set uint32) {
	for i := range min(len(p.wanted), lastChangeBit) {
		if column := p.wanted[i].column; from <= column && column < to {
			set |= 1 << i
		}
	}
	return set
}

// FindAlike counts the next rows that change only in the columns that this one did.
func (p *parquetRows) FindAlike(a *format.Alike) {
	s := p.scanner
	others := ^p.changeBits(s.From, s.To)
	changes := p.changes[s.End:min(int(s.End)+format.MaxAlike, p.count)]
	for i, changed := range changes {
		if (changed|p.always)&others != 0 {
			a.Rows = i
			return
		}
	}
	a.Rows = len(changes)
}

// SkippedAlike has the next row load the cells that the skipped rows changed.
func (p *parquetRows) SkippedAlike(int) {
	if s := p.scanner; int(s.End) < p.count {
		p.changes[s.End] |= p.changeBits(s.From, s.To)
	}
}

func (p *parquetRows) Dictionary(column int) (texts [][]byte, ids []int32) {
	for _, w := range p.wanted {
		if w.column == column {
			return w.texts, w.ids
		}
	}
	return nil, nil
}

// fill gives all of a row's cells. Damage in a column that nobody wanted leaves a blank.
func (p *parquetRows) fill(cells [][]byte, row int32) {
	for column, c := range p.columns {
		if cells[column] = nil; Load(c.page) == nil {
			cells[column] = c.page.Texts[c.page.IDs[c.start+int(row)]]
		}
	}
}

func (p *parquetRows) RowText() string {
	p.fill(p.scanner.Cells, p.scanner.Start)
	return format.JoinCells(p.scanner.Cells)
}

func (p *parquetRows) Text(row, _ int32) string {
	cells := make([][]byte, len(p.columns))
	p.fill(cells, row)
	return format.JoinCells(cells)
}

func (p *parquetRows) Release() {
	for _, c := range p.columns {
		c.page.Release()
	}
	if p.changes != nil {
		changeLists.Put(p.changes)
	}
}
