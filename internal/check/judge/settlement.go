package judge

import (
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

var settlementUnconfirmed = finding.Declare(finding.Code{
	Name: "settlement-unconfirmed", Severity: reports.Warning, Title: "The settlement price behind a ladder is in doubt",
	Explanation: "A ladder is built around the underlying future's settlement price on the business day before, and that price is in doubt. The files given with --settlements lack that day, so the feed's own price was used; or they give two different prices; or the price is too large to be real. This finding is a warning.",
	Remedy:      "Check the price, and give --settlements with a file that has one price for the future on the business day before.",
})

var (
	noSettlement     = finding.Gap{Reason: "the underlying's settlement on the business day before is not known", Needs: "underlying_settle or --settlements"}
	twoSettlements   = finding.Gap{Reason: "two different settlements are given"}
	absurdSettlement = finding.Gap{Reason: "the underlying's settlement is beyond the strike grid"}
	ownSettlement    = finding.Gap{Reason: "the settlements lack the business day before, so the feed's own price was used", Needs: "--settlements for that day"}
)

// Centre is the settlement that a ladder is centred on.
type Centre struct {
	Price *book.Value
	quote *book.Quote // nil if the price is from the listing's own column
}

func (c Centre) isSeparate() bool { return c.quote != nil && c.quote.Separate }

// priorSettlement returns the price that a listing's ladder is centred on (R6),
// or why there is none. Futures rows outrank the listing's own column.
func priorSettlement(l *book.Listing, topic reference.Topic, to *finding.Ledger) (Centre, finding.Gap) {
	m := l.Month
	if l.Day == 0 {
		return Centre{}, noSettlement
	}
	before := m.Product.On(l.Day).Before
	sound := judgeOwnSettle(l, topicOrNone(m.Product, topic), to)
	switch quote := m.Future.On(before); {
	case m.Product.Clause(topic) == "":
		return Centre{}, noSettlement
	case quote != nil && quote.Disputed, quote == nil && !sound:
		return Centre{}, twoSettlements
	case quote != nil:
		return Centre{quote.Price, quote}, finding.Gap{}
	case l.Table.SameDaySettle || l.Settle == nil:
		return Centre{Price: m.OwnSettle(before)}, noSettlement
	}
	return Centre{Price: l.Settle}, finding.Gap{}
}

// judgeOwnSettle reports whether a listing's rows agree on underlying_settle, and
// finds where futures rows give another price.
func judgeOwnSettle(l *book.Listing, topic reference.Topic, to *finding.Ledger) bool {
	wrong := func(at finding.Place, mild bool, expected, actual string) {
		f := listingFault(TermWrong, topic, l)
		f.At, f.Mild, f.Field, f.Actual = at, mild, book.UnderlyingSettle.String(), actual
		to.Say(f, expected, fmt.Sprintf("underlying_settle is %s, should be %s", actual, expected), sameDayHint(l)...)
	}
	if other, at := l.OtherSettle(); other != nil {
		wrong(at, false, "one settlement for the day", fmt.Sprintf("%s and %s", l.Settle, other))
		return false
	}
	if quote := quoteBeside(l); quote != nil && quote.Price.Text != l.Settle.Text {
		wrong(l.First, !quote.Separate || !contradictsEveryMonth(l.Month.Product, l.Day), quote.Price.Text, l.Settle.Text)
	}
	return true
}

// quoteBeside returns the future's settlement that a listing's own underlying_settle
// should equal, or nil if either is not known.
func quoteBeside(l *book.Listing) *book.Quote {
	if l == nil || l.Settle == nil || l.Month.Future == nil {
		return nil
	}
	day := l.Day
	if !l.Table.SameDaySettle {
		day = l.Month.Product.On(day).Before
	}
	if quote := l.Month.Future.On(day); quote != nil && !quote.Disputed {
		return quote
	}
	return nil
}

// contradictsEveryMonth reports whether separate settlements differ from the feed's
// own in several of a product's months on a day, and agree in none. One month may
// have been revised; all of them are another day's prices, or another product's.
// A column that does not say which day's price it has may rightly have the same day's.
func contradictsEveryMonth(p *book.Product, day reference.Date) bool {
	differing := 0
	for _, m := range p.Months {
		l := m.On(day)
		quote := quoteBeside(l)
		if quote == nil || !quote.Separate {
			continue
		}
		sameDay := m.Future.On(day)
		mayBeSameDay := l.Table.VagueSettle != "" && sameDay != nil && sameDay.Separate && sameDay.Price.Text == l.Settle.Text
		if quote.Price.Text == l.Settle.Text || mayBeSameDay {
			return false
		}
		differing++
	}
	return differing > 1
}

// sameDayHint names the profile's key, if the column could hold either day's price.
func sameDayHint(l *book.Listing) []string {
	if l.Table.VagueSettle == "" {
		return nil
	}
	return []string{fmt.Sprintf(`If the column %q holds that same day's price, put "underlying_settle: same-day" in a profile.`, l.Table.VagueSettle)}
}

// doubtSettlement warns of a settlement that cannot be relied on (R28). It
// returns the doubt that remains.
func doubtSettlement(l *book.Listing, centre Centre, absurd bool, topic reference.Topic, to *finding.Ledger) finding.Gap {
	p, q := l.Month.Product, centre.quote
	f := listingFault(settlementUnconfirmed, topic, l)
	f.Field, f.Actual = book.UnderlyingSettle.String(), centre.Price.Text
	if q != nil {
		f.At, f.Field = q.At, book.Settle.String()
	}
	var doubt finding.Gap
	switch {
	case absurd:
		doubt = absurdSettlement
	case q != nil && q.Recalled != nil && q.Recalled.Text != q.Price.Text:
		doubt, f.At, f.Actual = twoSettlements, q.RecalledAt, fmt.Sprintf("%s and %s", q.Price, q.Recalled)
	case centre.isSeparate():
		return doubt
	case p.Book.HasSeparate:
		doubt = ownSettlement
	default:
		to.Rely(readings.OwnSettlement)
		to.Note("The ladders are centred on the feed's own settlement prices, since no settlements were given separately.")
		return doubt
	}
	to.Rely(readings.OwnSettlement)
	if to.Add(f, func() finding.Words {
		return finding.Words{Expected: "a confirmed settlement", Message: fmt.Sprintf("%s is given as %s for %s; %s", p.SettlementCode(), f.Actual, p.On(l.Day).Before, doubt.Reason)}
	}) {
		return finding.Gap{}
	}
	return doubt
}
