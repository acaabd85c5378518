package book

import (
	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// month returns the place where a month's rows are gathered.
func (p *Product) month(id reference.ContractMonth) *Month {
	cached := &p.recent[uint(id)%uint(len(p.recent))]
	if *cached != nil && (*cached).ID == id {
		return *cached
	}
	m := p.months[id]
	if m == nil {
		m = (&Month{Product: p, ID: id, statements: map[uint64]*Statement{}})
		if p.months == nil {
			p.months = map[reference.ContractMonth]*Month{}
		}
		p.months[id] = m
	}
	*cached = m
	return m
}

// sideOf indexes Sides. A row with no side counts with the calls.
func sideOf(putCall *Value) int {
	if putCall != nil && putCall.Text[0] == reference.Put[0] {
		return 1
	}
	return 0
}

// listing returns the place where a day's rows are gathered. A month's listings
// lie together in memory, since they are judged together.
func (m *Month) listing(day reference.Date) *Listing {
	l := m.listings.add(day)
	if *l == nil {
		if len(m.spare) == 0 {
			m.spare = make([]Listing, min(m.made+1, 16))
		}
		*l, m.spare, m.made = &m.spare[0], m.spare[1:], m.made+1
	}
	return *l
}

// gather adds some of a run's rows to their listing and their statement.
func (r *Reader) gather(t *Table, run *decode.Run, rows []decode.Row, m *Month) *Listing {
	p, l := m.Product, m.listing(run.Day)
	s := m.statementOf(t, p.keepRulesFor(run.Day, run.Month, p.firstDayOf(run)), run)
	if l.id == 0 {
		r.book.Listings++
		l.id, l.Day, l.Month, l.Table, l.First = int32(r.book.Listings), run.Day, m, t, t.place(rows[0].Spot)
	}
	if l.statement != s {
		l.statement, l.Full = s, l.Full || t.Full()
		s.Days.Add(run.Day)
	}
	l.Rows += int32(len(rows))
	l.last = rowID{int32(t.Order), rows[len(rows)-1].Position}
	if v := run.Get(UnderlyingSettle); v != nil && v.Hash != l.settleHash {
		l.noteSettle(v, t.place(rows[0].Spot))
	}
	r.state(m, s, run, rows, l.addStrikes(s, rows))
	return l
}

func (p *Product) firstDayOf(run *decode.Run) reference.Date {
	return p.FirstDay(run.Month, run.Get(FirstTradeDate).Day())
}

// state counts a run's rows in their statement, and passes on any that are not plain.
func (r *Reader) state(m *Month, s *Statement, run *decode.Run, rows []decode.Row, plain bool) {
	p, t := m.Product, s.Table
	s.Rows += len(rows)
	if t.unfilled != 0 {
		t.noteFilled(run)
	}
	if t.Columns.Has(Price) {
		plain = s.countPrices(run.Day, rows) && plain
		m.samplePrices(run.Day, rows)
	}
	if !plain || t.Columns.Has(CashValue) {
		r.row.fill(p, s.Rules, run)
		r.row.FirstDay = run.Day != 0 && p.firstDayOf(run) == run.Day
		r.passRows(s, rows)
	}
}

// addStrikes puts each strike in the bitsets, and reports whether none is off the grid.
func (l *Listing) addStrikes(s *Statement, rows []decode.Row) (plain bool) {
	keyed, plain := s.Table.keyed, true
	var held [2]struct { // each side's latest strikes, which go in together
		first reference.Step
		bits  uint64
	}
	putCall, side := (*Value)(nil), sideOf(nil)
	for i := range rows {
		row := &rows[i]
		if row.PutCall != putCall {
			putCall, side = row.PutCall, sideOf(row.PutCall)
		}
		if row.Strike != nil {
			class := s.Rules.strikes.find(row.Strike.Hash)
			if class == nil {
				class = new(s.Rules.classifyStrike(row.Strike))
			}
			if class.stepped {
				first, bit := class.step&^63, uint64(1)<<(class.step&63)
				if h := &held[side]; h.first == first && h.bits&bit == 0 {
					h.bits |= bit
				} else {
					l.addBits(s.Table, side, h.first, h.bits)
					h.first, h.bits = first, bit
				}
				continue
			}
			plain = plain && !class.offGrid
			rare := l.rarities()
			if class.loose {
				isNew := rare.loose[side].Add(class.step)
				rare.repeats = rare.repeats || keyed && !isNew
				continue
			}
			rare.forbidden[side]++
		} else {
			s.Strikeless++
		}
		if keyed {
			rare := l.rarities()
			rare.offGrid = append(rare.offGrid, uint32(optionKey(0, side, row.Strike)))
		}
	}
	for side, h := range held {
		l.addBits(s.Table, side, h.first, h.bits)
	}
	return plain
}

func (l *Listing) addBits(t *Table, side int, first reference.Step, bits uint64) {
	if !l.Strikes[side].AddBits(first, bits) && t.keyed {
		l.rarities().repeats = true
	}
}

// countPrices reports whether no price is suspect.
func (s *Statement) countPrices(day reference.Date, rows []decode.Row) (plain bool) {
	plain = true
	for i := range rows {
		row := &rows[i]
		if row.Price == nil {
			if row.Strike != nil || !s.Table.Columns.Has(Strike) {
				s.BlankPrices++
				s.BlankPriceDays.Add(day)
			}
			continue
		}
		class := s.Rules.classifyPrice(row.Price)
		plain = plain && !class.suspect
		if class.verdict == reference.Unknown {
			s.Undecided++
			s.UndecidedDays.Add(day)
		} else {
			s.Priced++
		}
	}
	return plain
}

func (r *Reader) passRows(s *Statement, rows []decode.Row) {
	for i := range rows {
		row := &rows[i]
		if row.CashValue != nil || row.Strike != nil && s.Rules.classifyStrike(row.Strike).offGrid ||
			row.Price != nil && s.Rules.classifyPrice(row.Price).suspect {
			r.passing.Row(r.row.take(s.Table, row))
		}
	}
}

// noteSettle keeps the lowest and the highest settlement that a listing's rows
// give, which does not depend on their order.
func (l *Listing) noteSettle(v *Value, at finding.Place) {
	if l.Settle == nil {
		l.Settle, l.settleHash = v, v.Hash
		return
	}
	rare := l.rarities()
	if rare.otherSettle == nil {
		rare.otherSettle, rare.otherAt = l.Settle, at
	}
	if v.Number.GreaterThan(rare.otherSettle.Number) {
		rare.otherSettle = v
	} else if v.Number.LessThan(l.Settle.Number) {
		l.Settle, l.settleHash = v, v.Hash
	}
}
