package decode

import (
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
)

// sideReader reads one side's own fields.
type sideReader struct {
	layout.Side
	readers []*fieldReader
}

// takeSides takes the call and the put of the row in hand. A row that shows
// nothing of either lists both, unless it has a way to show them.
func (d *Decoder) takeSides(b *Batch, s *format.Scanner) error {
	has := d.sidesIn(s.Cells)
	neither, taken := !has[0] && !has[1], 0
	for i := range d.sides {
		if !has[i] && !neither {
			continue
		}
		side := &d.sides[i]
		if d.layout.Has(profile.Label) && d.layout.DiffersBySide(profile.Label) {
			clear(d.labels) // The other side may have more of them.
			d.stale = true
		}
		for _, r := range side.readers {
			d.set(r, r.Read(r.source.Cell(s.Cells)))
		}
		if d.isStale() {
			d.readContract()
		}
		isOption := d.contract.code.IsOption() && !d.contract.isFuture || d.contract.aside.name != ""
		if d.current[profile.Strike] == nil && (neither || !isOption) {
			d.current[profile.PutCall] = nil // The row is about a future or a whole month.
			return d.takeOne(b, s)
		}
		if neither && isOption && (side.HasSymbols() || side.IsDeniedBy(s.Cells)) {
			return errors.New("the strike has neither a call nor a put")
		}
		b.Paired += taken
		if err := d.takeOne(b, s); err != nil || !isOption {
			return err
		}
		taken++
	}
	return nil
}

// sidesIn reports whether a row has the call, and the put. One that shows neither
// and denies only one has the other.
func (d *Decoder) sidesIn(cells [][]byte) [2]bool {
	call, put := &d.sides[0], &d.sides[1]
	has := [2]bool{call.IsIn(cells), put.IsIn(cells)}
	if has[0] || has[1] {
		return has
	}
	noCall, noPut := call.IsDeniedBy(cells), put.IsDeniedBy(cells)
	return [2]bool{noPut && !noCall, noCall && !noPut}
}
