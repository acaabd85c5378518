package book

import (
	"rulecheck/internal/check/shape"
	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// To keep every price would make memory follow the rows. So each side of a listing
// keeps a few: its strikes are dealt into buckets by a fixed hash, and each bucket
// keeps one. The sample is spread over the month, and the order of the rows does
// not change it.

const bucketBits = 3

// priceSample is the sample of one listing.
type priceSample struct {
	filled [2]uint8 // a bit for each bucket
	points [2][1 << bucketBits]shape.PricePoint
}

func rankOf(strike shape.Millionths) uint64 { return mix(mix(1, uint64(strike)), 1) }

// samplePrices offers some rows of one listing to its sample.
func (m *Month) samplePrices(day reference.Date, rows []decode.Row) {
	sample, amounts := m.samples.add(day), &m.Product.amounts
	for i := range rows {
		row := &rows[i]
		if row.Price == nil || row.Strike == nil || row.PutCall == nil {
			continue
		}
		strike, side := amountOf(row.Strike, amounts), sideOf(row.PutCall)
		rank := rankOf(strike)
		bucket := rank >> (64 - bucketBits)
		held, isFilled := &sample.points[side][bucket], sample.filled[side]&(1<<bucket) != 0
		if isFilled && held.Price != 0 && rank > rankOf(held.Strike) {
			continue
		}
		offered := shape.PricePoint{Strike: strike, Price: amountOf(row.Price, amounts)}
		if !isFilled || outranks(offered, *held) {
			*held = offered
			sample.filled[side] |= 1 << bucket
		}
	}
}

// outranks prefers a price that is not zero, so that a sample of zeros shows that all are zero.
func outranks(a, b shape.PricePoint) bool {
	switch {
	case (a.Price == 0) != (b.Price == 0):
		return b.Price == 0
	case a.Strike == b.Strike:
		return a.Price < b.Price
	}
	return rankOf(a.Strike) < rankOf(b.Strike)
}

func amountOf(v *Value, known *memo[shape.Millionths]) shape.Millionths {
	if amount := known.find(v.Hash); amount != nil {
		return *amount
	}
	return known.keep(v.Hash, shape.InMillionths(v.Number))
}

// SomePrices returns a few of a side's prices, in no order. They are all zero
// only if all of the side's are.
func (l *Listing) SomePrices(side int) (points []shape.PricePoint) {
	sample := l.Month.samples.find(l.Day)
	if sample == nil || sample.filled[side] == 0 {
		return nil
	}
	points = make([]shape.PricePoint, 0, len(sample.points[side]))
	for bucket, point := range sample.points[side] {
		if sample.filled[side]&(1<<bucket) != 0 {
			points = append(points, point)
		}
	}
	return points
}
