package book

import (
	"slices"

	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// In a large table in no order, each row's listing is several cache misses. So
// a row that adds nothing but a strike is noted in a tally, which is one, and
// the tallies go into the listings at the table's end.

// scatter is the state of that shortcut.
type scatter struct {
	months     []*Month     // that have tallies
	statements []*Statement // by their number, less one
	targets    []target     // of the runs in hand
	touched    int32        // see locate
}

// tally is rows that a listing has yet to be told of. It fills one cache line.
type tally struct {
	shared    uint64 // the hash of what the latest gathered run's rows have in common
	statement int32  // the number of that run's
	rows      int32
	last      int32          // the position of the latest
	lowest    reference.Step // the step of the first bit
	strikes   [2][tallySteps / 32]uint32
}

const tallySteps = 160

// target is where a run belongs.
type target struct {
	month  *Month
	tally  *tally
	shared uint64
}

// isScattered reports whether tallies would repay their memory.
func (t *Table) isScattered(b *decode.Batch) bool {
	const large = 50_000
	return t.Options > large && 2*len(b.Runs) > b.Rows()
}

func (r *Reader) gatherScattered(t *Table, b *decode.Batch) {
	const atOnce = 256 // so that what locate reads stays in the cache
	for runs := range slices.Chunk(b.Runs, atOnce) {
		for i, to := range r.locate(t, runs) {
			run, c := &runs[i], to.tally
			if c.statement != 0 && c.shared == to.shared {
				if s := r.scatter.statements[c.statement-1]; c.add(s.Rules, run.Rows()) {
					r.state(to.month, s, run, run.Rows(), true)
					continue
				}
			}
			s := r.gather(t, run, run.Rows(), to.month).statement
			if s.number == 0 {
				r.scatter.statements = append(r.scatter.statements, s)
				s.number = int32(len(r.scatter.statements))
			}
			if strike := run.Rows()[0].Strike; c.rows == 0 && strike != nil {
				c.lowest = s.Rules.classifyStrike(strike).step - tallySteps/2
			}
			c.shared, c.statement = to.shared, s.number
		}
	}
}

// locate finds the tally of each run. It also reads each, in short loops that
// let the processor wait for many cache misses at once.
func (r *Reader) locate(t *Table, runs []decode.Run) []target {
	targets := slices.Grow(r.scatter.targets[:0], len(runs))[:len(runs)]
	for i := range runs {
		m := r.book.Product(runs[i].Product).month(runs[i].Month)
		if m.tallies.pages == nil {
			r.scatter.months = append(r.scatter.months, m)
		}
		targets[i].month, targets[i].tally = m, m.tallies.add(runs[i].Day)
	}
	var touched int32
	for i := range targets {
		touched += targets[i].tally.rows
		targets[i].shared = mix(1, hashOf(runs[i].Get(UnderlyingSettle)))
	}
	for _, c := range t.Terms {
		for i := range targets {
			targets[i].shared = mix(targets[i].shared+1, hashOf(runs[i].Get(c)))
		}
	}
	r.scatter.targets, r.scatter.touched = targets, touched // Keeping the sum keeps the reads.
	return targets
}

// add takes a run if it is one row, whose strike is on the grid, in reach and new.
func (c *tally) add(rules *Rules, rows []decode.Row) bool {
	row := &rows[0]
	if len(rows) > 1 || row.Strike == nil {
		return false
	}
	class := rules.classifyStrike(row.Strike)
	at := uint(class.step - c.lowest)
	if !class.stepped || at >= tallySteps {
		return false
	}
	word, bit := &c.strikes[sideOf(row.PutCall)][at/32], uint32(1)<<(at%32)
	if *word&bit != 0 {
		return false
	}
	*word |= bit
	c.rows, c.last = c.rows+1, row.Position
	return true
}

// end empties a table's tallies into their listings.
func (s *scatter) end(t *Table) {
	for _, m := range s.months {
		for day, c := range m.tallies.all() {
			c.addTo(m.listing(day), t)
		}
		m.tallies = byDay[tally]{}
	}
	s.months, s.statements, s.targets = nil, nil, nil
}

func (c *tally) addTo(l *Listing, t *Table) {
	l.Rows += c.rows
	l.last.position = max(l.last.position, c.last) // A run of this table has been gathered.
	for side := range c.strikes {
		for i, word := range c.strikes[side] {
			// A word of the tally may lie across two of the listing's.
			first := c.lowest + reference.Step(32*i)
			l.addBits(t, side, first, uint64(word)<<(first&63))
			l.addBits(t, side, first+64, uint64(word)>>(64-first&63))
		}
	}
}
