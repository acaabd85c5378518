package book

import (
	"time"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// Passing receives what the book does not keep. Each thing is valid only during
// the call.
type Passing struct {
	// Row gets a listing's row whose strike or price is not plainly allowed, or
	// that has a cash value.
	Row    func(*Row)
	Trade  func(*Trade)
	Damage func(*Damage)
	Twin   func(*Twin)
}

// Row is one option on one day.
type Row struct {
	Product  *Product
	Month    reference.ContractMonth
	Day      reference.Date
	Rules    *Rules
	FirstDay bool // the day is the month's first
	Side     reference.Side
	At       finding.Place

	Strike, Price, CashValue, FinalSettle *Value
}

// Trade is a trade or an exercise.
type Trade struct {
	Row
	Time          time.Time
	Session       reference.Date // the business day that the time belongs to
	Venue         reference.Venue
	Exercise      bool
	Buyer, Seller reference.Effect
	Position      *Value
	Table         *Table
}

// Damage is a part of a file that could not be read.
type Damage struct {
	Kind   DamageKind
	At     finding.Place
	Reason string
	Source func() string // the row's text
}

// DamageKind is what is wrong with a part of a file.
type DamageKind int

// The kinds of damage.
const (
	UnreadableRow DamageKind = iota
	CutRow                   // the file stops inside a row
	CutFile                  // it stops without its last line
	Contradiction            // a row's symbol and columns name different options
)

// Twin is a row that repeats an earlier one's option, or a future's settlement.
type Twin struct {
	Row                      // with no Product for a future
	Of         finding.Place // the earlier row
	Same       bool          // they agree in every column that is read
	Difference string        // how they do not, if that was kept
	Source     func() string
	// IsToldByExpiry says that the row is a weekly's, and only its expiry says which.
	IsToldByExpiry bool
}

// fill sets what the rows of a run have in common.
func (r *Row) fill(p *Product, rules *Rules, run *decode.Run) {
	r.Product, r.Month, r.Day, r.Rules, r.FinalSettle = p, run.Month, run.Day, rules, run.Get(FinalSettle)
}

// take sets the rest.
func (r *Row) take(t *Table, row *decode.Row) *Row {
	r.Side, r.At = reference.Side(row.PutCall.String()), t.place(row.Spot)
	r.Strike, r.Price, r.CashValue = row.Strike, row.Price, row.CashValue
	return r
}

func (r *Reader) passTrades(t *Table, run *decode.Run) {
	p := r.book.Product(run.Product)
	p.Traded += len(run.Rows())
	if t.unfilled != 0 {
		t.noteFilled(run)
	}
	trade := &r.trade
	*trade = Trade{
		Time: run.Get(Time).Time, Venue: reference.Venue(run.Get(profile.Venue).String()), Exercise: run.Get(profile.Event).String() == "exercise",
		Buyer: reference.Effect(run.Get(profile.BuyerEffect).String()), Seller: reference.Effect(run.Get(profile.SellerEffect).String()),
		Position: run.Get(Position), Table: t,
	}
	trade.Session = p.TradeDate(trade.Time)
	d := p.sessions.add(trade.Session)
	if d.Rows == 0 {
		*d = Day{Date: trade.Session, First: t.place(run.Rows()[0].Spot), TradedOnly: true, SomeDays: true}
	}
	d.Rows += len(run.Rows())
	t.days.Add(trade.Session)
	trade.fill(p, p.keepRulesFor(run.Day, run.Month, p.Month(run.Month).Contract.FirstDay), run)
	for i := range run.Rows() {
		trade.take(t, &run.Rows()[i])
		if trade.Strike != nil {
			trade.Rules.classifyStrike(trade.Strike) // The judge then finds the answer kept.
		}
		r.passing.Trade(trade)
	}
}

func (r *Reader) passDamage(t *Table, b *decode.Batch) {
	for i := range b.Rejects {
		reject := &b.Rejects[i]
		d := Damage{At: t.place(reject.Spot), Reason: reject.Reason, Source: func() string { return b.RejectSource(reject) }}
		t.Input.noteUnreadable(d)
		if reject.Cut {
			d.Kind = CutRow
		} else if reject.Contradicts {
			d.Kind = Contradiction
		}
		r.passing.Damage(&d)
	}
	if reason, line := b.Ending(); reason != "" {
		r.passing.Damage(&Damage{Kind: CutFile, At: t.place(decode.Spot{Line: line}), Reason: reason, Source: noSource})
	}
}

func noSource() string { return "" }
