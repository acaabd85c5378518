package book

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// Against is another listing of the feed's days.
type Against struct {
	*Other
	days map[reference.Date]reference.Date // its own, by the feed's
}

// DayFor returns the listing's day that answers to one of the feed's, if it has one.
func (a *Against) DayFor(feedDay reference.Date) (day reference.Date, found bool) {
	day, found = a.days[feedDay]
	return day, found
}

// SettlesOf returns what the listing gives as the settlement of a month's future,
// on one of the feed's days or on the business day before.
func (a *Against) SettlesOf(m *Month, feedDay reference.Date) (settles []*Value) {
	day, found := a.DayFor(feedDay)
	if !found {
		return nil
	}
	if chain := a.Inventory.Month(m).On(day); chain != nil && chain.Settle != nil {
		settles = append(settles, chain.Settle)
	}
	future := a.Futures[FutureID{m.Product.SettlementCode(), m.Product.UnderlyingMonth(m.ID)}]
	if future == nil || day == 0 {
		return settles
	}
	for _, quote := range []*Quote{future.On(a.Calendar.Previous(day)), future.On(day)} {
		if quote != nil && !quote.Disputed {
			settles = append(settles, quote.Price)
		}
	}
	return settles
}

// OnlyDay returns the day of a feed that has just one, and otherwise zero.
func (b *Book) OnlyDay() reference.Date {
	if len(b.Inventory.Days) == 1 {
		return b.Inventory.Days[0]
	}
	return 0
}

// MayList reports whether the listing could be expected to have the products of
// an exchange. It is false only if all that it has are known to be of others.
func (a *Against) MayList(exchange string) bool {
	isOurs := func(theirs string) bool { return exchange == "" || theirs == "" || theirs == exchange }
	for _, skipped := range a.skipped {
		if slices.ContainsFunc(skipped.exchanges, isOurs) {
			return true
		}
	}
	return slices.ContainsFunc(a.Products, func(p *Product) bool { return (a.Inventory.Has(p.Code) || a.IsUnscaled(p.Code)) && isOurs(p.Exchange) })
}

func (r *Reader) readAgainst(ctx context.Context) error {
	inputs := r.options.inputsOf(profile.Against)
	if len(inputs) == 0 {
		return nil
	}
	for _, in := range inputs {
		if in.isAmong(r.options.inputsOf(profile.Listing)) {
			return fmt.Errorf("%s: it is given both as the feed and as --against, and a feed cannot vouch for itself; give the exchange's file, or another vendor's", in.Name)
		}
	}
	other, err := r.readOther(ctx, Options{Inputs: inputs, AsOf: r.options.AsOf, inventoryOnly: true})
	if err != nil {
		return err
	}
	r.book.Against = &Against{Other: other}
	return nil
}

// matchDays pairs the feed's days with the other listing's. If each has one day
// and either does not say which, they are taken to be the same.
func (b *Book) matchDays() error {
	a := b.Against
	ours, theirs := b.Inventory.Days, a.Inventory.Days
	a.days = map[reference.Date]reference.Date{}
	for _, day := range ours {
		if slices.Contains(theirs, day) {
			a.days[day] = day
		}
	}
	if len(ours) == 1 && len(theirs) == 1 && (ours[0] == 0 || theirs[0] == 0) {
		ourDay, theirDay := cmp.Or(ours[0], b.Tables[0].NamedDay), cmp.Or(theirs[0], a.Tables[0].NamedDay)
		if ourDay != 0 && theirDay != 0 && ourDay != theirDay {
			return noCommonDay([]reference.Date{ourDay}, []reference.Date{theirDay})
		}
		a.days[ours[0]] = theirs[0]
	}
	if obstacle := b.onlyObstacles(); obstacle != nil {
		return fmt.Errorf("no product could be compared with it; for %s, %s", obstacle.Code, obstacle.Obstacle)
	}
	switch {
	case len(a.days) > 0:
		return nil
	case len(ours) > 0 && len(theirs) > 0:
		return noCommonDay(b.Inventory.Dated(), a.Inventory.Dated())
	case len(ours) == 0 && a.Chapterless == nil, len(ours) > 0 && a.unscaled != nil:
		return nil // The report says what is wrong with the feed, or why nothing was compared.
	}
	return errors.New("it lists none of the feed's options; check the file, or say how to read it with --against-profile")
}

// onlyObstacles returns a product that cannot be compared, if the feed has no
// product that can be either compared or checked.
func (b *Book) onlyObstacles() (first *Chapterless) {
	if slices.ContainsFunc(b.Products, func(p *Product) bool { return b.Inventory.Has(p.Code) }) {
		return nil
	}
	for _, p := range b.Against.Chapterless {
		if p.Obstacle != "" {
			first = cmp.Or(first, p)
		} else if b.Inventory.Has(p.Code) {
			return nil
		}
	}
	return first
}

func noCommonDay(ours, theirs []reference.Date) error {
	if len(ours) == 0 || len(theirs) == 0 {
		return errors.New("one of it and the feed has several days and the other has no dates, so they have no day in common; give the date with --as-of")
	}
	return fmt.Errorf("it is dated %s and the feed %s, so they have no day in common; give --against a listing of the feed's day, or give an earlier one as --previous", span(theirs), span(ours))
}
