package steps

import (
	"cmp"
	"context"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

var sideNamed = map[string]reference.Side{"call": reference.Call, "put": reference.Put}

// termSteps cover the fixed terms, exercise and prices.
func (w *world) termSteps(v vocabulary) {
	v.step(`the (underlying|exercise style|settlement type|contract size|unit|tick|price limits) (?:is|are) {text}`, func(ctx context.Context, name, value string) error {
		a, err := w.ask(ctx, Term, func(q *Question) { q.Name = nativeName(name) })
		if strings.EqualFold(canonical(value), canonical(a.Text)) {
			return err
		}
		return cmp.Or(err, mismatch(value, a.Text))
	})
	v.step(`exercising a (call|put) gives (?:a )?(long|short|no) position`, func(ctx context.Context, side, position string) error {
		a, err := w.ask(ctx, Position, func(q *Question) { q.PutCall = sideNamed[side] })
		return cmp.Or(err, mismatch(english.Choose(position == "no", "none", position), a.Text))
	})
	v.step(`a (call|put) struck at {price} pays \${price} on a final settlement of {price}`, func(ctx context.Context, side, strike, value, settle string) error {
		a, err := w.ask(ctx, CashValue, func(q *Question) { q.PutCall, q.Strike, q.Settle = sideNamed[side], strike, settle })
		return cmp.Or(err, mismatch(canonical(value), canonical(a.Text)))
	})
	v.step(`a price of {price} is (valid|invalid)`, func(ctx context.Context, price, valid string) error {
		return w.price(ctx, price, valid, string(reference.Opens), string(reference.Opens))
	})
	v.step(`a price of {price} is (valid|invalid) when the buyer (open|close)s and the seller (open|close)s`, w.price)
}

func (w *world) price(ctx context.Context, price, valid, buyer, seller string) error {
	a, err := w.ask(ctx, PriceValid, func(q *Question) {
		q.Price, q.Buyer, q.Seller = price, reference.Effect(buyer), reference.Effect(seller)
	})
	return cmp.Or(err, mismatch(valid, english.Choose(a.Yes, "valid", "invalid")))
}
