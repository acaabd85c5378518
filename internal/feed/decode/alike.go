package decode

import (
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// isPlain reports whether a row that lists an option is taken as its cells are
// read, with none scaled, paired or compared with another.
func (d *Decoder) isPlain() bool {
	return d.sides == nil && d.withStandIns == nil && len(d.scaler.fields) == 0 && !d.hasSymbols && !d.sideInStrike
}

// takeAlike extends the run with the rows that differ from the one just taken
// only in these cells, a column at a time. It stops before a row in which one
// of them is blank, unreadable or new.
func (d *Decoder) takeAlike(b *Batch, s *format.Scanner, changed []boundCell) {
	for i := range changed {
		if changed[i].endsRun != 0 || *changed[i].current == nil {
			return
		}
	}
	alike, first := s.Alike(), len(b.rows)
	b.rows = slices.Grow(b.rows, alike.Rows)
	rows, above := b.rows[first:first+alike.Rows], &b.rows[first-1]
	start := above.end
	for i := range rows {
		row, below := &rows[i], int32(i+1)
		row.Position, row.Line = above.Position+below, above.Line+below
		row.PutCall, row.Strike, row.Price, row.CashValue = above.PutCall, above.Strike, above.Price, above.CashValue
		row.start, row.end = start, alike.End(i)
		start = row.end
	}
	for i := range changed {
		rows = changed[i].fill(rows, s, alike)
	}
	b.rows = b.rows[:first+len(rows)]
	b.Runs[len(b.Runs)-1].end = int32(len(b.rows))
	alike.Skip(len(rows))
}

// fill sets the cell's field in as many of the rows as have a value for it.
func (c *boundCell) fill(rows []Row, s *format.Scanner, alike *format.Alike) []Row {
	ids, byID, failed := c.ids[min(int(s.End), len(c.ids)):], c.byID, c.Failed()
	for i := range rows {
		var v *value.Value
		if i < len(ids) {
			v = byID[ids[i]]
		} else {
			v, _ = c.Recall(alike.Cell(i, c.column))
		}
		if v == nil || failed && v.Err != nil {
			return rows[:i]
		}
		switch row := &rows[i]; c.field {
		case profile.Strike:
			row.Strike = v
		case profile.PutCall:
			row.PutCall = v
		case profile.Price:
			row.Price = v
		default:
			row.CashValue = v
		}
	}
	return rows
}
