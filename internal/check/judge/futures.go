package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
)

var noLastDay = finding.Gap{Reason: "the future's row gives no last day", Needs: "expiry"}

func futureFault(code *finding.Code, p *book.Product, topic reference.Topic, month reference.ContractMonth, last *book.LastDay) *finding.Fault {
	return &finding.Fault{
		Code: code, Product: p.Family(), Topic: topic, Month: month, Field: book.UnderlyingExpiry.String(), Actual: last.Date.String(),
		At: last.At, Rows: last.Rows, Days: last.Days.Known(),
	}
}

// judgeFutures holds each last day that is given for an underlying to the
// future's own rule, where the chapter has one.
func judgeFutures(p *book.Product, to *finding.Ledger) {
	const topic = reference.TopicUnderlyingExpiry
	if p.Clause(topic) == "" {
		return
	}
	c := to.Clause(p.Product, topic)
	for _, m := range p.Months {
		if isImpossible(m) {
			continue
		}
		for _, makers := range byValue(m, book.UnderlyingExpiry) {
			f := termFault(ExpiryWrong, topic, m, book.UnderlyingExpiry, makers...)
			f.Mild = isWeak(p.UnderlyingMonthFooting())
			judgeFuture(f, futureExpiry(p, p.UnderlyingMonth(m.ID)), makers[0].Get(book.UnderlyingExpiry).Date, to)
		}
	}
	if !p.StandsForFamily() || !p.HasRows() && monthlyBeside(p) != nil {
		return
	}
	speaker := speakerFor(p)
	for _, month := range p.Book.Futures.MonthsOf(p.Underlying) {
		future, expiry := p.Book.Futures[book.FutureID{Code: p.Underlying, Month: month}], futureExpiry(p, month)
		c.NotChecked(future.NoLastDay, noLastDay)
		for _, last := range future.LastDays() {
			switch {
			case last.Separate && !p.HasRows(): // Nothing in the feed rests on it.
			case speaker != p && expiry.Day != 0 && !expiry.Accepts(last.Date) && !futureExpiry(speaker, month).Accepts(last.Date):
				c.NotChecked(last.Rows, finding.Gap{Reason: "the wrong last day is reported under " + speaker.Clause(topic)})
			default:
				judgeFuture(futureFault(ExpiryWrong, p, topic, month, last), expiry, last.Date, to)
				if speaker == p && !last.Separate && expiry.Accepts(last.Date) {
					judgeStaleFuture(futureFault(listedAfterExpiry, p, topic, month, last), last.Date, to)
				}
			}
		}
	}
}

// judgeStaleFuture only warns, since files keep a future's row for some days while it is delivered.
func judgeStaleFuture(f *finding.Fault, lastDay reference.Date, to *finding.Ledger) {
	f.Days = slices.DeleteFunc(f.Days, func(day reference.Date) bool { return day <= lastDay })
	if len(f.Days) > 0 {
		f.Mild, f.Field, f.Actual = true, "", f.Days[0].String()
		to.Say(f, lastDay.String()+" or earlier", fmt.Sprintf("%s's row is dated %s, after its last day", f.Product.Underlying, f.Actual))
	}
}

// speakerFor returns the one product, of those that share a future, under which
// its faults are reported: the first that has rows.
func speakerFor(p *book.Product) *book.Product {
	sharing := slices.DeleteFunc(slices.Clone(p.Book.Products), func(other *book.Product) bool {
		return other.Underlying != p.Underlying || other.Clause(reference.TopicUnderlyingExpiry) == ""
	})
	return sharing[max(slices.IndexFunc(sharing, (*book.Product).HasRows), 0)]
}

func judgeFuture(f *finding.Fault, expiry reference.Expiry, shown reference.Date, to *finding.Ledger) {
	count(to.Clause(f.Product, f.Topic), f.Rows, expiry.Footing, to)
	if expiry.Day == 0 {
		return
	}
	to.Rely(readings.BusinessDay)
	relyOnNamed(expiry.Readings, to)
	if !expiry.Accepts(shown) {
		f.Mild = f.Mild || isWeak(expiry.Footing)
		to.Add(f, func() finding.Words {
			return expiryWords(expiry, false, expiry.Day.String(), fmt.Sprintf("%s's last day is given as %s, should be %s", f.Product.Underlying, shown, expiry.Day))
		})
	}
	warnIfOutdated(f, expiry, shown, to)
}
