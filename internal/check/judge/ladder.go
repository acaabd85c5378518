package judge

import (
	"cmp"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	StrikeMissing = finding.Declare(finding.Code{
		Name: "strike-missing", Severity: reports.Error, Title: "A required strike is not listed",
		Explanation: "The rules require a ladder of calls and puts around the underlying future's settlement price on the business day before. The feed lacks a strike of that ladder.",
		Remedy:      `Ask the vendor for the strike; "rulecheck ladder" shows the whole ladder. If the feed lists only the strikes that have traded, give --strikes traded. If the underlying_settle column holds the same day's price, put "underlying_settle: same-day" in the profile.`,
	})
	strikeExtra = finding.Declare(finding.Code{
		Name: "strike-extra", Severity: reports.Warning, Title: "A strike is listed that no rule provides for",
		Explanation: "The strike is on the grid, but the rules do not add it on this day. It lies outside the ladder for a month's first day of trading, or it exceeds the number of new strikes that a resolution allows in one day. This finding is a warning.",
		Remedy:      "Ask the exchange whether it listed the strike. If it did, waive the finding with --waivers.",
	})
)

var (
	noTradeDate   = finding.Gap{Reason: "the trade date is not known", Needs: "trade_date or --as-of"}
	noStrikes     = finding.Gap{Reason: "the feed lists no strikes by side", Needs: "put_call and strike"}
	onlyTraded    = finding.Gap{Reason: "the file lists only strikes that have traded, so an absent one proves nothing", Needs: "a full listing"}
	noDayBefore   = finding.Gap{Reason: "the resolution needs the listing of the business day before", Needs: "that day's rows"}
	onRequest     = finding.Gap{Reason: "the month is far off and listed on request, with no ladder"}
	newOnRequest  = finding.Gap{Reason: "a far month that is not owed is listed on request, so its ladder is not checked"}
	notListedThen = finding.Gap{Reason: "the rows are dated on a day when the month is not traded"}
)

// Held is a listing and the ladder that it was held to.
type Held struct {
	*book.Listing
	Ladder  *reference.Ladder
	Centre  Centre
	Missing int // options that the ladder requires and the listing lacks
}

// strikesOutcome is what rule 05 made of a listing.
type strikesOutcome struct {
	held      Held                 // with no Ladder if it was held to none
	missing   [2]reference.Strikes // by side
	wrongSign reference.Strikes
}

func (r strikesOutcome) lacksAny() bool { return r.missing[0].Len()+r.missing[1].Len() > 0 }

// judgeStrikes applies rule 05 to one month on one day. A listing that should
// not be there at all is not blamed for its ladder as well.
func judgeStrikes(l *book.Listing, standing standing, delivery *owed.Delivery, to *finding.Ledger) strikesOutcome {
	held, missing := chooseLadder(l, standing, delivery, to)
	wrongSign := judgeSigns(l, held.Ladder, to)
	if held.Ladder != nil {
		missing = judgeLadder(held, wrongSign, to)
		held.Missing = missing[0].Len() + missing[1].Len()
	}
	if standing.isTrading() && l.Full && l.Before != nil && l.Month.Product.Book.Previous == nil { // With one, judgeLosses finds these.
		judgeWithdrawn(l, missing, to)
	}
	return strikesOutcome{held, missing, wrongSign}
}

// chooseLadder follows rule 05. Part (A) sets the ladder of a month's first day, and
// part (B) that of each later day. Under part (C), a resolution may stop new strikes
// before expiry. Expiry day has no ladder of its own, so what it lacks is returned instead.
func chooseLadder(l *book.Listing, standing standing, delivery *owed.Delivery, to *finding.Ledger) (held Held, missing [2]reference.Strikes) {
	rules, stage := l.Rules(), l.Stage()
	underPartA := stage == reference.FirstDay && rules.HasLadder(true)
	topic := rules.StrikeTopic(underPartA)
	clause := to.Clause(l.Month.Product.Product, topic).On(l.Day)
	centre, whyNoCentre := priorSettlement(l, topic, to)

	ruleApplies := standing != excused && (rules.Stated().HasLadder(underPartA) || stage == reference.Frozen)
	if !ruleApplies {
		return held, missing
	}
	leftOut := leaveOutLadder(l, standing, delivery, clause, to)
	switch {
	case leftOut:
	case stage == reference.Frozen:
		judgeLength(l, topic, to)
		judgeFreeze(l, to)
	case stage == reference.ExpiryDay && standing == byOwnWord:
		judgeLength(l, topic, to)
		clause.NotChecked(int(l.Rows), ownLastDay)
	case stage == reference.ExpiryDay:
		missing = judgeExpiryDay(l, centre, topic, to)
	case stage == reference.FirstDay && !underPartA: // The chapter has a part (B) only.
	case centre.Price == nil:
		judgeLength(l, topic, to)
		clause.NotChecked(int(l.Rows), whyNoCentre)
	default: // Parts (A) and (B) both count outward from the money.
		held = centreLadder(l, centre, topic, delivery, to)
	}
	return held, missing
}

// leaveOutLadder records why a listing cannot be held to any ladder, and reports whether it did.
func leaveOutLadder(l *book.Listing, standing standing, delivery *owed.Delivery, clause finding.Coverage, to *finding.Ledger) bool {
	rows, footing := int(l.Rows), l.Rules().LadderFooting()
	switch {
	case !l.Full && !l.Table.HasStrikes():
		clause.NotChecked(rows, noStrikes)
	case !l.Full:
		to.Rely(readings.TradedStrikes)
		clause.NotChecked(rows, onlyTraded)
	case l.Day == 0:
		clause.NotChecked(rows, noTradeDate)
	case !standing.isTrading():
		clause.NotChecked(rows, notListedThen)
	case footing.Grade == reference.NotKnown:
		count(clause, rows, footing, to)
	case l.Month.Contract.OnRequest(l.Day, l.Strikes[0], l.Strikes[1]):
		to.Rely(readings.OnRequest)
		if delivery.LeavesOut(l.Month) {
			clause.Remark(newOnRequest)
		} else {
			clause.NotChecked(rows, onRequest)
		}
	default:
		return false
	}
	return true
}

func centreLadder(l *book.Listing, centre Centre, topic reference.Topic, delivery *owed.Delivery, to *finding.Ledger) Held {
	p, rules, rows := l.Month.Product, l.Rules(), int(l.Rows)
	h := Held{Listing: l, Ladder: LadderAround(l, centre.Price), Centre: centre}
	absurd := h.Ladder == nil || h.Ladder.Band.Len() == 0 || rules.PositiveStrikesOnly && centre.Price.Number.IsNegative()
	doubt := doubtSettlement(l, centre, absurd, topic, to)
	switch {
	case h.Ladder == nil:
		to.Clause(p.Product, topic).On(l.Day).NotChecked(rows, absurdSettlement)
	case h.Ladder.Limited() && l.Before == nil:
		to.Clause(p.Product, topic).On(l.Day).NotChecked(rows, noDayBefore)
	default:
		h.Ladder = cmp.Or(asNewMonth(h, delivery, to), h.Ladder)
		c := to.Clause(p.Product, h.Ladder.Topic).On(l.Day)
		doubt = cmp.Or(doubt, doubtFirstDay(h, delivery, to))
		if doubt != (finding.Gap{}) {
			c.Unconfirmed(rows, doubt)
		} else {
			count(c, rows, rules.LadderFooting(), to)
		}
		return h
	}
	judgeLength(l, topic, to)
	return Held{}
}

// lacking counts the calls and puts of a ladder that a listing does not have.
func lacking(l *book.Listing, ladder *reference.Ladder) int {
	return ladder.Missing(l.Strikes[0]).Len() + ladder.Missing(l.Strikes[1]).Len()
}

// LadderAround returns the ladder that a settlement would hold a listing to, or
// nil if the settlement is absurd.
func LadderAround(l *book.Listing, settle *book.Value) *reference.Ladder {
	rules := l.Rules()
	atTheMoney, ok := rules.AtTheMoney(settle)
	if !ok {
		return nil
	}
	ladder := rules.Ladder(atTheMoney, l.Stage() == reference.FirstDay)
	if mayBeFirstDay(l) {
		return ladder.Or(rules.Ladder(atTheMoney, true), l.Strikes[0], l.Strikes[1])
	}
	return ladder
}

// mayBeFirstDay reports whether a month joins the feed part-way or since the
// previous delivery, with no first day known (R9).
func mayBeFirstDay(l *book.Listing) bool {
	m := l.Month
	if l != m.Listings[0] || m.Contract.FirstDay != 0 || m.OpenedBefore(l.Day) {
		return false
	}
	return (m.IsNew() || l.Day > m.Product.Days[0].Date) && l.Rules().HasLadder(true)
}

func judgeLadder(h Held, wrongSign reference.Strikes, to *finding.Ledger) (missing [2]reference.Strikes) {
	l, ladder := h.Listing, h.Ladder
	relyOnLadder(h, to)
	for side, listed := range l.Strikes {
		missing[side] = ladder.Due(listed, l.StrikesBefore(side))
		for step := range missing[side].All() {
			f := missingStrike(l, ladder.Topic, side, step)
			to.Add(&f, func() finding.Words { return missingWords(h) })
		}
		// A month that may not be on its first day is not faulted for more strikes.
		if l.Stage() != reference.FirstDay && !ladder.Limited() {
			continue
		}
		for step := range ladder.Extra(listed, l.StrikesBefore(side)).Minus(wrongSign).All() {
			f := optionFault(listingFault(strikeExtra, ladder.Topic, l), l, side, step)
			f.Actual, f.OwnRow = "listed", true
			to.Say(f, "not listed", "listed, but no rule provides for it on this day")
		}
	}
	return missing
}
