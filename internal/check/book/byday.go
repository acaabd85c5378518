package book

import (
	"iter"
	"slices"

	"rulecheck/reference"
)

const daysInPage = 16

// byDay holds a value for some days. Neighbouring days lie together in memory,
// which a map would not give, and a value never moves.
type byDay[T any] struct {
	first int // the number of pages[0]
	pages []page[T]
}

type page[T any] struct {
	used uint16 // a bit for each day
	days []T
}

func (p page[T]) has(i uint) bool { return p.used&(1<<i) != 0 }

// find returns nil for a day that has not been added.
func (b *byDay[T]) find(day reference.Date) *T {
	if i := int(day/daysInPage) - b.first; uint(i) < uint(len(b.pages)) && b.pages[i].has(uint(day)%daysInPage) {
		return &b.pages[i].days[uint(day)%daysInPage]
	}
	return nil
}

// get returns the zero value for such a day.
func (b *byDay[T]) get(day reference.Date) (value T) {
	if found := b.find(day); found != nil {
		return *found
	}
	return value
}

// add returns a day's value, which starts as zero.
func (b *byDay[T]) add(day reference.Date) *T {
	if found := b.find(day); found != nil {
		return found
	}
	number := int(day / daysInPage)
	if b.pages == nil {
		b.first = number
	}
	if number < b.first {
		b.pages, b.first = slices.Insert(b.pages, 0, make([]page[T], b.first-number)...), number
	}
	b.pages = append(b.pages, make([]page[T], max(number-b.first+1-len(b.pages), 0))...)
	p := &b.pages[number-b.first]
	p.used |= 1 << (day % daysInPage)
	if p.days == nil {
		p.days = make([]T, daysInPage)
	}
	return &p.days[day%daysInPage]
}

// all yields the days in order.
func (b *byDay[T]) all() iter.Seq2[reference.Date, *T] {
	return func(yield func(reference.Date, *T) bool) {
		for i, p := range b.pages {
			for j := range uint(daysInPage) {
				if p.has(j) && !yield(reference.Date((b.first+i)*daysInPage+int(j)), &p.days[j]) {
					return
				}
			}
		}
	}
}
