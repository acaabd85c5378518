package judge

import (
	"rulecheck/internal/check/book"
	"rulecheck/internal/check/shape"
)

// moneyOf returns the future's settlements on a listing's day and on the day before.
// Where any is given apart from the feed, the feed's own do not count. With
// none at all, another listing's serve.
func moneyOf(l *book.Listing) []shape.Millionths {
	var separate, own []shape.Millionths
	if l.Settle != nil {
		own = append(own, shape.InMillionths(l.Settle.Number))
	}
	if day := l.Month.Product.On(l.Day); day != nil {
		for _, quote := range [...]*book.Quote{l.Month.Future.On(day.Before), l.Month.Future.On(l.Day)} {
			switch {
			case quote == nil, quote.Disputed:
			case quote.Separate:
				separate = append(separate, shape.InMillionths(quote.Price.Number))
			default:
				own = append(own, shape.InMillionths(quote.Price.Number))
			}
		}
		if before := l.Month.OwnSettle(day.Before); before != nil && before != l.Settle {
			own = append(own, shape.InMillionths(before.Number))
		}
	}
	if separate != nil {
		return separate
	}
	if against := l.Month.Product.Book.Against; own == nil && against != nil {
		for _, settle := range against.SettlesOf(l.Month, l.Day) {
			own = append(own, shape.InMillionths(settle.Number))
		}
	}
	return own
}

// HasMoney reports whether the future's price is known for every listing.
func HasMoney(b *book.Book) bool {
	for l := range listingsOf(b.Products) {
		if moneyOf(l) == nil {
			return false
		}
	}
	return true
}
