package book

import (
	"iter"

	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// Corrections are the rows whose action modifies or deletes an option that an
// earlier row listed. The book has summed that row up by then, and cannot take it
// back. So a first reading only finds them, and a second leaves out what they replace.
type Corrections map[corrected]rowID // the latest for each

// corrected is the options that a correction is about.
type corrected struct {
	product *reference.Product
	month   reference.ContractMonth
	day     reference.Date
	side    reference.Side // empty for both
	strike  uint64         // its hash, or zero for a row with none
	whole   bool           // every strike
}

// NewCorrections returns the corrections that Read found, or nil. If there are any,
// its Book is not to be used: read the inputs again, with these in the Options.
func (r *Reader) NewCorrections() Corrections { return r.found }

// noteCorrections records a run that modifies or deletes options. A deletion with no
// day is of the latest. From expiry day on a deletion is only the month's end, and
// the options were listed all the same.
func (r *Reader) noteCorrections(t *Table, run *decode.Run) {
	p := r.book.Product(run.Product)
	m := p.months[run.Month]
	if m == nil || r.options.Corrections != nil {
		return
	}
	l := m.listings.get(run.Day)
	if l == nil && run.Day == 0 && run.Deleted() {
		for _, later := range m.listings.all() {
			l = *later
		}
	}
	if l == nil || run.Deleted() && hasEnded(l) {
		return
	}
	rules := p.keepRulesFor(l.Day, run.Month, p.firstDayOf(run))
	for _, row := range run.Rows() {
		if row.PutCall != nil && row.Strike != nil && !l.mayHold(sideOf(row.PutCall), rules.classifyStrike(row.Strike)) {
			continue
		}
		if r.found == nil {
			r.found = Corrections{}
		}
		key := corrected{run.Product, run.Month, l.Day, reference.Side(row.PutCall.String()), hashOf(row.Strike), row.Strike == nil && run.Deleted()}
		r.found[key] = rowID{int32(t.Order), row.Position}
	}
}

func hasEnded(l *Listing) bool {
	expiry := l.Month.Product.Contract(l.Month.ID, reference.Facts{}).Expiry.Day
	return expiry != 0 && l.Day >= expiry
}

func (l *Listing) mayHold(side int, strike strikeClass) bool {
	switch {
	case strike.stepped:
		return l.Strikes[side].Has(strike.step)
	case strike.loose:
		return l.rare != nil && l.rare.loose[side].Has(strike.step)
	}
	return l.HasForbidden()
}

// replace reports whether a later row replaces this one.
func (c Corrections) replace(t *Table, run *decode.Run, row *decode.Row) bool {
	key := corrected{product: run.Product, month: run.Month, day: run.Day}
	for _, key.side = range [...]reference.Side{reference.Side(row.PutCall.String()), ""} {
		for _, key.whole = range [...]bool{false, true} {
			key.strike = hashOf(row.Strike)
			if key.whole {
				key.strike = 0
			}
			by, found := c[key]
			if found && (int(by.table) > t.Order || int(by.table) == t.Order && by.position > row.Position) {
				return true
			}
		}
	}
	return false
}

// standingRows yields the stretches of a run's rows that list options, and that
// no later row replaces.
func (r *Reader) standingRows(t *Table, run *decode.Run) iter.Seq[[]decode.Row] {
	return func(yield func([]decode.Row) bool) {
		if run.Deleted() {
			return
		}
		rows, start := run.Rows(), 0
		for i := 0; i < len(rows) && r.options.Corrections != nil; i++ {
			if !r.options.Corrections.replace(t, run, &rows[i]) {
				continue
			}
			if start < i && !yield(rows[start:i]) {
				return
			}
			start = i + 1
		}
		if start < len(rows) {
			yield(rows[start:])
		}
	}
}
