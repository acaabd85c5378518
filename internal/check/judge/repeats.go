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

var PricesRepeated = finding.Declare(finding.Code{
	Name: "prices-repeated", Severity: reports.Error, Title: "The prices are those of the previous delivery", Evidence: finding.Previous,
	Explanation: "Every option price and settlement price is the same as in the previous delivery, so the file is most likely an old one with a new date. If only one of several products repeats its prices, the finding is a warning, because prices in a quiet market can stay the same. It is also a warning if the futures have moved and no option's price has.",
	Remedy:      "Ask the vendor for the file with this day's prices.",
})

// repetition counts the figures that a day has in common with the delivery before it.
type repetition struct {
	prices, settlements           int
	pricesMoved, settlementsMoved bool
	since                         reference.Date // the latest day that they were compared with
	at                            finding.Place
	first                         *book.Chain // that was compared
}

func (r *repetition) join(other repetition) {
	if r.at.File == nil {
		r.at, r.first = other.at, other.first
	}
	r.prices += other.prices
	r.settlements += other.settlements
	r.pricesMoved = r.pricesMoved || other.pricesMoved
	r.settlementsMoved = r.settlementsMoved || other.settlementsMoved
	r.since = max(r.since, other.since)
}

func (r *repetition) isWhole() bool {
	return r.prices+r.settlements > 0 && !r.pricesMoved && !r.settlementsMoved
}

// hasStalePrices reports whether the futures have moved and none of many options has followed.
func (r *repetition) hasStalePrices() bool {
	const fewestPrices = 20 // Fewer may all be far from the money.
	return r.settlementsMoved && !r.pricesMoved && r.prices >= fewestPrices
}

func (r *repetition) compareSettlements(today, before *book.Value) {
	if today != nil && before != nil {
		r.settlements++
		r.settlementsMoved = r.settlementsMoved || today.Hash != before.Hash
	}
}

// judgeRepeats finds the days, or the products on a day, whose figures are all those of the delivery before.
func judgeRepeats(b *book.Book, to *finding.Ledger) (differences []Difference) {
	for _, day := range b.Inventory.Days {
		if before, _ := b.DayBefore(day); before == day && day != 0 {
			continue // A second delivery of one day may well have the same figures.
		}
		var whole repetition
		byProduct := repetitionsOn(b, day)
		for _, one := range byProduct {
			whole.join(one.repetition)
		}
		if whole.isWhole() {
			repeated(b, &finding.Fault{Code: PricesRepeated, Day: day}, whole, to)
		}
		for _, one := range byProduct {
			if !one.isWhole() && !one.hasStalePrices() {
				continue
			}
			d := Difference{Code: PricesRepeated, Ours: one.first}
			if !whole.isWhole() {
				repeated(b, &finding.Fault{Code: PricesRepeated, Product: one.product, Chapterless: one.chapterless, Day: day, Mild: true}, one.repetition, to)
			}
			if !whole.isWhole() || one.first == whole.first { // A whole day's finding counts once.
				d.Findings = 1
			}
			differences = append(differences, d)
		}
	}
	return differences
}

// productRepetition is the repetition of one product, which has a chapter or else only a code.
type productRepetition struct {
	repetition
	product     *reference.Product
	chapterless string
}

func repetitionsOn(b *book.Book, day reference.Date) (all []productRepetition) {
	for _, p := range b.Products {
		one := productRepetition{product: p.Product}
		for _, chain := range b.Inventory.On(p.Code, day) {
			one.join(repetitionOfMonth(p.Month(chain.Series.Month), chain))
		}
		all = append(all, one)
	}
	for _, p := range b.Previous.Chapterless {
		one := productRepetition{chapterless: p.Code}
		for _, chain := range b.Inventory.On(p.Code, day) {
			if earlier := b.EarlierChain(chain); earlier != nil {
				one.join(repetitionOfChain(chain, earlier))
			}
		}
		all = append(all, one)
	}
	return all
}

func repetitionOfChain(chain, earlier *book.Chain) repetition {
	compared, different := chain.ComparePrices(earlier)
	r := repetition{prices: compared, pricesMoved: different > 0, since: earlier.Day, at: chain.First, first: chain}
	if chain.ComparableSettles(earlier) {
		r.compareSettlements(chain.Settle, earlier.Settle)
	}
	return r
}

// repetitionOfMonth compares one month, and its future, with the delivery before, which is of another day.
func repetitionOfMonth(m *book.Month, chain *book.Chain) repetition {
	l := m.On(chain.Day)
	if l == nil {
		return repetition{}
	}
	earlier := l.Earlier()
	if earlier == nil {
		return repetition{}
	}
	r := repetitionOfChain(chain, earlier)
	r.at = l.First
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
	if r.settlementsMoved {
		to.Say(f, "the day's own prices", fmt.Sprintf("the futures have moved, but all %s equal those %s", figures[0], listedIn(b, r.since)))
		return
	}
	message := fmt.Sprintf("nothing has moved: %s equal those %s", strings.Join(figures, " and "), listedIn(b, r.since))
	if f.Mild {
		to.Say(f, "the day's own prices", message)
		return
	}
	to.Say(f, "the day's own prices", message, "The file seems to be that delivery with a new date.")
}
