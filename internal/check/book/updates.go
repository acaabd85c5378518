package book

import (
	"slices"

	"rulecheck/internal/feed/decode"
)

// gatherUpdate takes a run that may undo earlier rows, or be undone by later ones.
func (r *Reader) gatherUpdate(t *Table, run *decode.Run) {
	if run.Deleted() || run.Modified() {
		r.noteCorrections(t, run)
	}
	left := len(run.Rows())
	for rows := range r.standingRows(t, run) {
		m := r.book.Product(run.Product).month(run.Month)
		l := m.listing(run.Day)
		evening := run.Partial() && (l.id == 0 || l.evening)
		r.gather(t, run, rows, m)
		l.evening, l.Full = evening, !evening && (l.Full || t.Full())
		left -= len(rows)
	}
	t.undone += left
	r.book.OtherRows += left
	if !run.Deleted() {
		r.book.Replaced += left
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
