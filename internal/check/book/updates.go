package book

import (
	"slices"

	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// gatherUpdate takes a run from a table whose rows can undo each other.
func (r *Reader) gatherUpdate(t *Table, run *decode.Run) {
	p := r.book.Product(run.Product)
	if run.Deleted() {
		r.book.OtherRows += len(run.Rows())
		p.remove(run)
		return
	}
	m := p.month(run.Month)
	l := m.listing(run.Day)
	evening := run.Partial() && (l.id == 0 || l.evening)
	r.gather(t, run, m)
	l.amended = l.amended || run.Modified()
	l.evening, l.Full = evening, !evening && (l.Full || t.Full())
}

// remove takes deleted options out of their day's listing, or with no day out of
// the latest. From expiry day on, that is only the month's end, and they were
// listed all the same.
func (p *Product) remove(run *decode.Run) {
	m := p.months[run.Month]
	if m == nil {
		return
	}
	l := m.listings.get(run.Day)
	if l == nil && run.Day == 0 {
		for _, later := range m.listings.all() {
			l = *later
		}
	}
	if l == nil {
		return
	}
	l.amended = true
	if expiry := p.Contract(run.Month, reference.Facts{}).Expiry.Day; expiry != 0 && l.Day >= expiry {
		return
	}
	for _, row := range run.Rows() {
		for side := range l.Strikes {
			if row.PutCall != nil && side != sideOf(row.PutCall) {
				continue
			}
			if row.Strike == nil { // The row is about the whole month.
				l.Strikes[side] = reference.Strikes{}
			} else if step, onGrid := p.Grid().Step(row.Strike.Number); onGrid {
				var gone reference.Strikes
				gone.Add(step)
				l.Strikes[side] = l.Strikes[side].Minus(gone)
			}
		}
	}
}

// dropEvenings leaves out the listings of days that have nothing but updates
// from the evening before, which do not show what those days list.
func (p *Product) dropEvenings() {
	for _, m := range p.Months {
		m.Listings = slices.DeleteFunc(m.Listings, func(l *Listing) bool {
			if l.evening && p.On(l.Day) == nil {
				p.Evening += int(l.Rows)
				return true
			}
			return false
		})
	}
}
