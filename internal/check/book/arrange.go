package book

import (
	"cmp"
	"maps"
	"slices"

	"rulecheck/reference"
)

// arrange puts what was gathered in order, and works out each month's dates.
func (b *Book) arrange() {
	for _, p := range b.Products {
		var days byDay[Day]
		for _, id := range slices.Sorted(maps.Keys(p.months)) {
			m := p.months[id]
			p.Months = append(p.Months, m)
			m.fixDates()
			m.arrange(&days)
		}
		p.adopt(&days)
		p.dropEvenings()
	}
}

// arrangeTrades lets trades give the days, if no listing does.
func (b *Book) arrangeTrades() {
	if !b.HasListing() {
		for _, p := range b.Products {
			p.adopt(&p.sessions)
		}
	}
	if b.Days == nil {
		b.Days = b.chapterlessDays
	}
	for _, t := range b.Tables {
		t.Days = t.days.Known()
	}
}

func (p *Product) adopt(days *byDay[Day]) {
	b := p.Book
	p.index = *days
	for date, day := range days.all() {
		day.Number = len(p.Days)
		p.Days, b.Days = append(p.Days, day), append(b.Days, date)
	}
	slices.Sort(b.Days)
	b.Days = slices.Compact(b.Days)
}

func (m *Month) arrange(days *byDay[Day]) {
	p := m.Product
	for _, s := range m.Statements {
		p.Listed += s.Rows
		p.Columns |= s.Table.Columns
		s.Table.days.Join(s.Days)
	}
	m.Listings = make([]*Listing, 0, m.made)
	for date, held := range m.listings.all() {
		l := *held
		if l.rare != nil {
			l.rare.findRepeats()
		}
		l.rules = p.keepRulesFor(l.Day, m.ID, 0)
		m.Listings = append(m.Listings, l)
		if date == 0 || l.evening {
			continue
		}
		d := days.add(date)
		if calendar := p.Book.Calendar; d.Rows == 0 {
			d.Date, d.First, d.Closure, d.Before = date, l.First, calendar.Closure(date), calendar.Previous(date)
		} else if l.First.Compare(d.First) < 0 {
			d.First = l.First
		}
		d.Rows += int(l.Rows)
		d.TradedOnly, d.SomeDays = d.TradedOnly || l.Table.TradedOnly, d.SomeDays || l.Table.SomeDays
		if before := m.listingOn(d.Before); before != nil && before.Full {
			l.Before = before
		}
	}
}

// fixDates takes the dates that the inputs give for a month. Where rows differ,
// the earliest stands. A separate input outranks the feed, whose word for the
// underlying's last day counts only if that day is possible (R2).
func (m *Month) fixDates() {
	p := m.Product
	m.Future = p.Book.Futures[FutureID{p.SettlementCode(), p.UnderlyingMonth(m.ID)}]
	var own, separate []reference.Date
	for _, s := range m.Statements {
		if day := s.Get(FirstTradeDate).Day(); day != 0 {
			m.Facts.FirstDay = min(cmp.Or(m.Facts.FirstDay, day), day)
		}
		own = append(own, s.Get(UnderlyingExpiry).Day())
	}
	m.Previous = p.previousMonth(m.ID)
	if m.OpenedBefore(m.Facts.FirstDay) { // The feed's word for its first day cannot be right.
		m.Facts.FirstDay = m.Previous.Facts.FirstDay
	}
	if m.Previous != nil && m.Statements == nil {
		own = append(own, m.Previous.Facts.UnderlyingLastDay)
	}
	for _, last := range m.Future.LastDays() {
		if last.Separate {
			separate = append(separate, last.Date)
		} else {
			own = append(own, last.Date)
		}
	}
	m.Contract = p.Contract(m.ID, m.Facts)
	if !p.Latest().ExpiryFollowsUnderlying {
		return
	}
	separate = slices.DeleteFunc(separate, func(day reference.Date) bool { return !p.Book.Calendar.IsBusinessDay(day) })
	slices.Sort(own)
	own = slices.DeleteFunc(slices.Compact(own), func(day reference.Date) bool { return day == 0 || m.Contract.ImpossibleLastDay(day) != "" })
	switch {
	case len(separate) > 0:
		// Settlements that contradict themselves do not convict a feed that agrees with one.
		slices.Sort(separate)
		m.Facts.UnderlyingLastDay = separate[max(slices.IndexFunc(separate, m.showsExpiry), 0)]
	case len(own) > 0:
		m.Facts.UnderlyingLastDay, m.OwnLastDay = own[0], true
	default:
		return
	}
	m.Contract = p.Contract(m.ID, m.Facts)
}

func (m *Month) showsExpiry(day reference.Date) bool {
	return slices.ContainsFunc(m.Statements, func(s *Statement) bool { return s.Get(Expiry).Day() == day })
}
