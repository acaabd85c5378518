package decode

import (
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/value"
)

// Decode fills a batch with the records of a block. An error stops the run; a
// row that merely cannot be read is among the batch's Rejects.
//
// It reads only the cells that differ from the row above.
func (d *Decoder) Decode(block *format.Block, b *Batch) error {
	b.reset(block)
	b.slots, d.stale = d.slots, true
	s := d.layout.Table().ScanColumns(block, d.wantedColumns())
	bound, before := d.boundCells(s)
	plain := d.isPlain()
	for b.err == nil && s.Next() {
		if s.Problem != "" {
			d.reject(b, s, errors.New(s.Problem))
			continue
		}
		changed := bound[before[s.From]:before[s.To]]
		// In a shuffled feed no branch on a value can be foretold, so there is none.
		endsRun := 0
		for i := range changed {
			c := &changed[i]
			var v *value.Value
			var known bool
			if c.ids == nil {
				v, known = c.Recall(s.Cells[c.column])
			} else {
				v = c.byID[c.ids[s.Start]]
				known = v != nil
			}
			if !known {
				v = d.readNew(c, s)
			}
			if v != *c.current {
				endsRun |= c.endsRun
			}
			*c.current = v
		}
		if endsRun != 0 || d.isStale() {
			d.readContract()
		}
		if err := d.take(b, s); err != nil {
			d.reject(b, s, err)
		} else if endsRun == 0 && plain && d.contract.isOption && s.From < s.To {
			d.takeAlike(b, s, changed)
		}
	}
	if b.err != nil {
		return b.err
	}
	return s.Err()
}

// boundCell is a column and one field that is read from it.
type boundCell struct {
	*fieldReader
	column  int
	endsRun int     // 1 if a change does
	ids     []int32 // of the block's rows, if the column has a dictionary
}

// readNew reads a cell whose text is not quickly known.
func (d *Decoder) readNew(c *boundCell, s *format.Scanner) *value.Value {
	v := c.Read(s.Cells[c.column])
	if c.ids != nil {
		c.byID[c.ids[s.Start]] = v
	}
	d.failed = d.failed || c.Failed()
	return v
}

// boundCells lists the readers in order of column, and how many stand before each column.
func (d *Decoder) boundCells(s *format.Scanner) (bound []boundCell, before []int) {
	for column, readers := range d.byColumn {
		before = append(before, len(bound))
		for _, r := range readers {
			c := boundCell{fieldReader: r, column: column}
			if !rowFields.Has(r.field) {
				c.endsRun = 1
			}
			c.useDictionary(s.Dictionary(column))
			bound = append(bound, c)
		}
	}
	return bound, append(before, len(bound))
}

// useDictionary forgets the Values of another dictionary's texts.
func (c *boundCell) useDictionary(texts [][]byte, ids []int32) {
	c.ids = ids
	if ids != nil && c.dictionary != &texts[0] {
		c.dictionary = &texts[0]
		c.byID = append(c.byID[:0], make([]*value.Value, len(texts))...)
	}
}

// wantedColumns tells, by column, whether the decoder looks at its cells.
func (d *Decoder) wantedColumns() []bool {
	if d.sides != nil || d.withStandIns != nil {
		return nil // Any cell may show that a side is there, or stand in for a blank.
	}
	wanted := make([]bool, len(d.byColumn))
	for column, readers := range d.byColumn {
		wanted[column] = len(readers) > 0
	}
	return wanted
}
