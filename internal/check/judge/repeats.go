package judge

import (
	"fmt"
	"strings"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var pricesRepeated = finding.Declare(finding.Code{
	Name: "prices-repeated", Severity: reports.Error, Title: "The prices are those of the previous delivery", Evidence: finding.Previous,
	Explanation: "Every option price and settlement price is the same as in the previous delivery, so the file is most likely an old one with a new date. If only one of several products repeats its prices, the finding is a warning, because prices in a quiet market can stay the same.",
	Remedy:      "Ask the vendor for the file with this day's prices.",
})

// repetition counts the figures that a day has in common with the delivery before it.
type repetition struct {
	prices, settlements int
	changed             bool
	since               reference.Date // the latest day that they were compared with
	at                  finding.Place
}

func (r *repetition) join(other repetition) {
	if r.at.File == nil {
		r.at = other.at
	}
	r.prices += other.prices
	r.settlements += other.settlements
	r.changed = r.changed || other.changed
	r.since = max(r.since, other.since)
}

func (r *repetition) isWhole() bool { return r.prices+r.settlements > 0 && !r.changed }

func (r *repetition) compareSettlements(today, before *book.Value) {
	if today != nil && before != nil {
		r.settlements++
		r.changed = r.changed || today.Hash != before.Hash
	}
}

// judgeRepeats finds the days, or the products on a day, whose figures are all those of the delivery before.
func judgeRepeats(b *book.Book, to *finding.Ledger) {
	for _, day := range b.Inventory.Days {
		before, _ := b.DayBefore(day)
		if before == day && day != 0 {
			continue // A second delivery of one day may well have the same figures.
		}
		var whole repetition
		byProduct := make([]repetition, len(b.Products))
		for i, p := range b.Products {
			for _, chain := range b.Inventory.On(p.Code, day) {
				byProduct[i].join(repetitionOf(p.Month(chain.Series.Month), chain, before))
			}
			whole.join(byProduct[i])
		}
		if whole.isWhole() {
			repeated(b, &finding.Fault{Code: pricesRepeated, Day: day}, whole, to)
			continue
		}
		for i, p := range b.Products {
			if byProduct[i].isWhole() {
				repeated(b, &finding.Fault{Code: pricesRepeated, Product: p.Product, Day: day, Mild: true}, byProduct[i], to)
			}
		}
	}
}

// repetitionOf compares one month with the delivery before, which is of another day.
func repetitionOf(m *book.Month, chain *book.Chain, dayBefore reference.Date) (r repetition) {
	l := m.On(chain.Day)
	if l == nil {
		return r
	}
	earlier := l.Earlier()
	if earlier == nil || earlier.Day != dayBefore {
		return r
	}
	compared, different := chain.ComparePrices(earlier)
	r = repetition{prices: compared, changed: different > 0, since: earlier.Day, at: l.First}
	if chain.ComparableSettles(earlier) {
		r.compareSettlements(chain.Settle, earlier.Settle)
	}
	before := m.Future.ListedSettle(earlier.Day)
	if m.Previous != nil && m.Previous.On(earlier.Day) != nil {
		before = m.Previous.Future.ListedSettle(earlier.Day)
	}
	r.compareSettlements(m.Future.ListedSettle(chain.Day), before)
	return r
}

func repeated(b *book.Book, f *finding.Fault, r repetition, to *finding.Ledger) {
	var figures []string
	if r.prices > 0 {
		figures = append(figures, english.Count(r.prices, "price"))
	}
	if r.settlements > 0 {
		figures = append(figures, english.Count(r.settlements, "settlement"))
	}
	f.At, f.Actual = r.at, "unchanged"
	message := fmt.Sprintf("nothing has moved: %s equal those %s", strings.Join(figures, " and "), listedIn(b, r.since))
	if f.Mild {
		to.Say(f, "the day's own prices", message)
		return
	}
	to.Say(f, "the day's own prices", message, "The file seems to be that delivery with a new date.")
}
