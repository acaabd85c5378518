package book

import (
	"context"
	"fmt"
	"math"
	"slices"

	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// Previous is the last good delivery. It stands before the feed's first day as
// the feed's own earlier days do before its later ones.
type Previous struct {
	*Other
	// Undated says that its rows give no date, and so are taken to be earlier than the feed's.
	Undated bool
}

func (r *Reader) readPrevious(ctx context.Context) error {
	inputs := r.options.inputsOf(profile.Previous)
	if len(inputs) == 0 {
		return nil
	}
	if !slices.ContainsFunc(r.options.inputsOf(profile.Listing), func(in Source) bool { return !in.isAmong(inputs) }) {
		return fmt.Errorf("%s: it is given both as the feed and as --previous, and a feed cannot vouch for itself; give the delivery before it", inputs[0].Name)
	}
	ours := r.book.Inventory.Dated()
	var dayBefore reference.Date
	if len(ours) > 0 {
		dayBefore = ours[0] - 1
	}
	other, err := r.readOther(ctx, Options{Inputs: inputs, AsOf: dayBefore})
	if err != nil {
		return err
	}
	if len(other.Inventory.Days) == 0 && other.unscaled == nil && len(r.book.Inventory.Days) > 0 {
		return fmt.Errorf("%s: the previous delivery lists no option of a known product; check the file, or say how to read it with --previous-profile", other.Name)
	}
	other.owesEveryProduct = !r.book.HasTradedOnly() && r.book.hasLayoutOf(other.Tables[0])
	r.book.Previous = &Previous{Other: other}
	return nil
}

// hasLayoutOf reports whether a listing of the feed has the format and the columns of another file's table.
func (b *Book) hasLayoutOf(other *Table) bool {
	return slices.ContainsFunc(b.Tables, func(t *Table) bool {
		return t.IsListing() && t.feed.Format() == other.feed.Format() && t.feed.Header() == other.feed.Header()
	})
}

// placePrevious puts the previous delivery before the feed, once the days of all their products are known.
func (b *Book) placePrevious() error {
	other := b.Previous
	ours, theirs := b.Inventory.Dated(), other.Inventory.Dated()
	if len(ours) > 0 && len(theirs) > 0 && slices.Max(theirs) > slices.Max(ours) {
		return fmt.Errorf("%s: the previous delivery is dated %s, which is after the feed's %s; check that the feed is not stale, and that the two are not swapped", other.Name, span(theirs), span(ours))
	}
	other.arrange()
	givesDate := func(t *Table) bool {
		return t.Columns.Has(TradeDate) || t.NamedDay != 0 && slices.Contains(theirs, t.NamedDay)
	}
	other.Undated = !slices.ContainsFunc(other.Tables, givesDate)
	b.borrowSettlements()
	return nil
}

// borrowSettlements takes the previous delivery's futures prices for the days
// on which no input of the run has one.
func (b *Book) borrowSettlements() {
	if b.Previous.Undated {
		return
	}
	for id, theirs := range b.Previous.Futures {
		for key, quote := range theirs.quotes {
			if b.Futures[id].On(key.day) != nil || slices.Contains(b.Inventory.Days, key.day) {
				continue
			}
			if b.Futures[id] == nil {
				b.Futures[id] = &Future{quotes: map[quoteID]*Quote{}}
			}
			borrowed := *quote
			borrowed.At.Position, borrowed.RecalledAt.Position = 0, 0 // Only the feed's rows are read again.
			b.Futures[id].quotes[key] = &borrowed
		}
	}
}

// previousMonth returns a month as the previous delivery listed it, or nil.
func (p *Product) previousMonth(id reference.ContractMonth) *Month {
	if p.Book.Previous == nil {
		return nil
	}
	if m := p.Book.Previous.Product(p.Product).months[id]; m != nil && len(m.Listings) > 0 {
		return m
	}
	return nil
}

// PreviousMonths lists a product's months in the previous delivery, if there is one.
func (p *Product) PreviousMonths() []*Month {
	if p.Book.Previous == nil {
		return nil
	}
	return p.Book.Previous.Product(p.Product).Months
}

// IsNew reports whether a previous delivery is given, and lacks the month.
func (m *Month) IsNew() bool { return m.Product.Book.Previous != nil && m.Previous == nil }

// OpenedBefore reports whether the previous delivery shows that the month was
// listed before a day, which so is not its first.
func (m *Month) OpenedBefore(day reference.Date) bool {
	return m.Previous != nil && m.Previous.Listings[0].Day < day
}

// previousDated returns the month in the previous delivery, if its days are known.
func (m *Month) previousDated() *Month {
	if m.Previous == nil || m.Product.Book.Previous.Undated {
		return nil
	}
	return m.Previous
}

// listingOn returns the month's listing on a day, from the feed or else from
// the previous delivery. It is nil if neither has one.
func (m *Month) listingOn(day reference.Date) *Listing {
	if l := m.listings.get(day); l != nil || m.previousDated() == nil {
		return l
	}
	return m.Previous.On(day)
}

// Earlier returns the chain whose options a listing owes: that of the delivery
// before it. It is nil if there is none, or if the run has no previous delivery.
func (l *Listing) Earlier() *Chain {
	b := l.Month.Product.Book
	if b.Previous == nil {
		return nil
	}
	return b.chainBefore(seriesKey{product: l.Month.Product.Code, month: l.Month.ID}, l.Day)
}

// EarlierChain is like Listing.Earlier, for a chain of the feed that may have no chapter.
func (b *Book) EarlierChain(c *Chain) *Chain { return b.chainBefore(c.Series.key(), c.Day) }

func (b *Book) chainBefore(key seriesKey, day reference.Date) *Chain {
	before, isOwn := b.DayBefore(day)
	ours := b.Inventory.find(key)
	// An earlier day is not a delivery of its own if it is only the date that another product bears.
	isDelivery := b.Inventory.hasSeveralDeliveries && b.Has(before)
	if isOwn && (isDelivery || ours.LatestBy(before) != nil) {
		return ours.On(before)
	}
	return b.Previous.Inventory.find(key).LatestBy(before)
}

// DeliveryBefore returns a product's chains in the delivery before one of the feed's days.
func (b *Book) DeliveryBefore(product string, day reference.Date) []*Chain {
	before, isOwn := b.DayBefore(day)
	if isOwn {
		return b.Inventory.On(product, before)
	}
	return b.Previous.Inventory.On(product, before)
}

// DayBefore returns the day of the delivery before one of the feed's days. That
// is the feed's own latest earlier day, unless the previous delivery has one that
// is no older, which may be the same day.
func (b *Book) DayBefore(day reference.Date) (before reference.Date, isOwn bool) {
	if day == 0 {
		return latestBefore(b.Previous.Inventory.Days, math.MaxInt32), false
	}
	ours, theirs := latestBefore(b.Inventory.Days, day), latestBefore(b.Previous.Inventory.Days, day+1)
	return max(ours, theirs), ours > theirs
}

// latestBefore returns zero if none of the days, which are in order, is before the limit.
func latestBefore(days []reference.Date, limit reference.Date) reference.Date {
	if i, _ := slices.BinarySearch(days, limit); i > 0 {
		return days[i-1]
	}
	return 0
}

// Chain returns the listing's options with their prices. It is nil for one that
// has only evening updates, or whose options are in another weekly's chain. The
// run must have an inventory.
func (l *Listing) Chain() *Chain {
	chain := l.Month.Product.Book.Inventory.Month(l.Month).On(l.Day)
	if chain == nil || !chain.isOf(l.Month) {
		return nil
	}
	return chain
}

// ListedSettle returns the settlement that a row of the listing's own files gives
// for the future on a day, or nil.
func (f *Future) ListedSettle(day reference.Date) *Value {
	if f == nil {
		return nil
	}
	if q := f.quotes[quoteID{day, false}]; q != nil && q.hasRow {
		return q.Price
	}
	return nil
}
