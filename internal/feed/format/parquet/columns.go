package parquet

import (
	"context"
	"slices"
	"sync/atomic"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/parquetfile"
)

// readByColumn makes a table of a file whose records are its rows. Cutting it
// into blocks reads only page headers. Whoever scans a block decodes the pages
// that it wants, so the others cost next to nothing.
func readByColumn(file *parquetfile.File, s *shape, progress func(records int64)) (*format.Table, error) {
	names := s.records.names() // Two of one name stay apart, for the layout to refuse.
	if len(names) > format.MaxColumns {
		return nil, format.ErrColumns
	}
	source := func(_ context.Context, spans format.Spans, yield func(*format.Block) error) error {
		c := &cutter{file: file, columns: s.records.values, progress: progress, yield: yield}
		first := int32(1)
		for group, rows := range file.GroupRows {
			if _, touched := spans.Within(first, int32(rows)); touched && rows > 0 {
				if err := c.cutGroup(group, first); err != nil {
					return err
				}
			}
			first += int32(rows)
		}
		return nil
	}
	return &format.Table{Format: "parquet", Columns: names, Source: source}, nil
}

// cutter makes one pass over a file's row groups.
type cutter struct {
	file     *parquetfile.File
	columns  []*value
	progress func(records int64)
	yield    func(*format.Block) error
	// damage is the first that a scanner of any block has met, so that a caller
	// that scans each block at once need not ask its scanners.
	damage atomic.Pointer[error]
}

// pagePart is where a block's rows start in a page.
type pagePart struct {
	page  *parquetfile.Page
	start int
}

// cutGroup cuts a row group so that each block lies in one page of each column.
func (c *cutter) cutGroup(group int, first int32) (err error) {
	chunks := make([]*parquetfile.Chunk, len(c.columns))
	for i, column := range c.columns {
		chunks[i], err = c.file.Chunk(group, column.field)
		if err != nil {
			return explain(err)
		}
	}
	parts := make([]pagePart, len(chunks))
	for end := first + int32(c.file.GroupRows[group]); first < end; {
		count := format.BlockRows
		for i := range parts {
			if parts[i].page == nil {
				parts[i].page, err = chunks[i].Next()
			}
			if err != nil {
				return explain(err)
			}
			count = min(count, parts[i].page.Entries-parts[i].start)
		}
		rows := &block{parts: slices.Clone(parts), count: count, damage: &c.damage}
		for i := range parts {
			parts[i].advance(count)
		}
		c.progress(int64(first))
		if err := c.yield(&format.Block{First: first, Count: int32(count), Rows: rows}); err != nil {
			return err
		}
		if damage := c.damage.Load(); damage != nil {
			return *damage
		}
		first += int32(count)
	}
	return nil
}

// advance moves past a block, which becomes a holder of the page. A page's last
// block takes over the hold that the cutter had.
func (p *pagePart) advance(count int) {
	p.start += count
	if p.start == p.page.Entries {
		*p = pagePart{}
	} else {
		p.page.Hold()
	}
}
