package diagnose

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/judge"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

// differenceCause is a hypothesis about why the feed differs from another file.
type differenceCause struct {
	id, message string
	explains    func(b *book.Book, d judge.Difference) bool
}

var differenceCauses = func() []differenceCause {
	all := []differenceCause{
		{"puts-missing", "The puts are missing.", lacksSide(1)},
		{"calls-missing", "The calls are missing.", lacksSide(0)},
		{"far-months-missing", "The feed stops short of the later months, as if it were cut off or carried only the near ones.", isBeyondLastMonth},
		{"strikes-negated", "The strikes have the wrong sign.", strikesTimes(decimal.NewFromInt(-1))},
		{"sides-swapped", "The prices of calls and puts are swapped.", pricesMatch(true, decimal.NewFromInt(1))},
		{"prices-frozen", "The vendor's prices have stopped being updated.", isRepetition},
		{"expiry-one-day-early", "The feed's expiries are one day before the other listing's, as if one of them were in another time zone.", expiryIsOneDay(true)},
		{"expiry-one-day-late", "The feed's expiries are one day after the other listing's, as if one of them gave the day of settlement.", expiryIsOneDay(false)},
		{"month-confused", "The feed's months have the expiries of their neighbours in the other listing, as if one file named each month by its expiry.", hasNeighboursExpiry},
	}
	for _, power := range []int32{2, 3, 1, 4} {
		factor := english.Number(int(decimal.New(1, power).IntPart()))
		for _, way := range []struct {
			verb string
			by   decimal.Decimal
		}{{"multiplied", decimal.New(1, power)}, {"divided", decimal.New(1, -power)}} {
			message := fmt.Sprintf("are the other file's, %s by %s. If that is how either is written, declare its scale in a profile.", way.verb, factor)
			all = append(all,
				differenceCause{"strikes-scaled", "The feed's strikes " + message, strikesTimes(way.by)},
				differenceCause{"prices-scaled", "The feed's prices " + message, pricesMatch(false, way.by)},
			)
		}
	}
	return all
}()

// ofDifferences gives each difference to the first hypothesis that explains it,
// and accepts those that explain more than one finding.
func (found *causes) ofDifferences(b *book.Book, differences []judge.Difference) {
	const mostTried = 2000 // The rest would only raise the counts.
	var tried causes
	for _, d := range differences[:min(len(differences), mostTried)] {
		why, isExplained := causeOf(b, d)
		if !isExplained {
			continue
		}
		at := slices.IndexFunc(tried, func(known reports.Diagnosis) bool { return known.Message == why.message && known.Code == d.Code.Name })
		if at < 0 {
			at, tried = len(tried), append(tried, reports.Diagnosis{Cause: why.id, Message: why.message, Code: d.Code.Name})
		}
		tried[at].Explains += d.Findings
		if product := d.Product(); !slices.Contains(tried[at].Products, product) {
			tried[at].Products = append(tried[at].Products, product)
		}
	}
	*found = append(*found, slices.DeleteFunc(tried, func(d reports.Diagnosis) bool { return d.Explains < 2 })...)
}

func causeOf(b *book.Book, d judge.Difference) (why differenceCause, found bool) {
	if i := slices.IndexFunc(differenceCauses, func(why differenceCause) bool { return why.explains(b, d) }); i >= 0 {
		return differenceCauses[i], true
	}
	if d.Term == nil {
		return differenceCause{}, false
	}
	message := fmt.Sprintf("Month after month, the feed gives %s as %s where the other listing gives %s.", d.Term.Column, d.Term.Ours, d.Term.Theirs)
	return differenceCause{id: "term-constant", message: message}, true
}

func isRepetition(_ *book.Book, d judge.Difference) bool { return d.Code == judge.PricesRepeated }

// disputedExpiries returns the two dates, if an expiry is what differs.
func disputedExpiries(d judge.Difference) (ours, theirs reference.Date, found bool) {
	if d.Term == nil || d.Term.Column != book.Expiry {
		return 0, 0, false
	}
	ours, ourErr := reference.ParseDate(d.Term.Ours)
	theirs, theirErr := reference.ParseDate(d.Term.Theirs)
	return ours, theirs, ourErr == nil && theirErr == nil
}

func expiryIsOneDay(early bool) func(*book.Book, judge.Difference) bool {
	return func(b *book.Book, d judge.Difference) bool {
		later, earlier, found := disputedExpiries(d)
		if early {
			later, earlier = earlier, later
		}
		return found && (later == earlier+1 || later == b.Calendar.Next(earlier))
	}
}

func hasNeighboursExpiry(b *book.Book, d judge.Difference) bool {
	ours, _, found := disputedExpiries(d)
	return found && slices.ContainsFunc(b.Against.Inventory.On(d.Product(), d.Theirs.Day), func(other *book.Chain) bool {
		monthsApart := other.Series.Month - d.Ours.Series.Month
		return (monthsApart == 1 || monthsApart == -1) && other.Terms[0][book.Expiry].Day() == ours
	})
}

func isOfOptions(d judge.Difference) bool {
	return d.Ours != nil && d.Theirs != nil && d.Term == nil && d.Code != judge.PriceDiffers
}

func lacksSide(side int) func(*book.Book, judge.Difference) bool {
	return func(_ *book.Book, d judge.Difference) bool {
		return isOfOptions(d) && d.Ours.HasSides() && d.Ours.Count(side) == 0 && d.Theirs.Count(side) > 0 &&
			d.Theirs.NotIn(d.Ours, 1-side) == nil && d.Ours.NotIn(d.Theirs, 1-side) == nil
	}
}

func isBeyondLastMonth(b *book.Book, d judge.Difference) bool {
	if d.Ours != nil {
		return false
	}
	ours := b.Inventory.On(d.Product(), d.Theirs.Day)
	return ours != nil && d.Theirs.Series.Month > ours[len(ours)-1].Series.Month
}

// nearlyAll leaves room for the few strikes that a day adds.
func nearlyAll(matches, all int) bool { return all >= 3 && 10*matches >= 9*all }

func strikesTimes(factor decimal.Decimal) func(*book.Book, judge.Difference) bool {
	return func(_ *book.Book, d judge.Difference) bool {
		if !isOfOptions(d) {
			return false
		}
		calls := d.Theirs.Count(0)
		asTheyAre := calls - len(d.Theirs.NotIn(d.Ours, 0))
		if nearlyAll(asTheyAre, calls) {
			return false
		}
		theirs, changed := d.Theirs.Strikes(0), 0
		for _, strike := range theirs {
			if d.Ours.Has(0, book.Number(strike.Number.Mul(factor))) {
				changed++
			}
		}
		return nearlyAll(changed, len(theirs))
	}
}

// pricesMatch tests whether the feed's calls cost a multiple of the other file's calls, or of its puts.
func pricesMatch(swapped bool, factor decimal.Decimal) func(*book.Book, judge.Difference) bool {
	theirSide := 0
	if swapped {
		theirSide = 1
	}
	return func(_ *book.Book, d judge.Difference) bool {
		if d.Code != judge.PriceDiffers {
			return false
		}
		compared := 0
		for _, strike := range d.Ours.Strikes(0) {
			ours, theirs := d.Ours.Price(0, strike), d.Theirs.Price(theirSide, strike)
			if ours == nil || theirs == nil {
				continue
			}
			if !ours.Number.Equal(theirs.Number.Mul(factor)) {
				return false
			}
			compared++
		}
		return compared >= 3
	}
}
