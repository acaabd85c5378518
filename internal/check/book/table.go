package book

import (
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// Table is one of an input's tables.
type Table struct {
	finding.File
	Input         *Input
	Columns       Columns
	Terms         []Column // those of its columns that state something about a whole month
	TradedOnly    bool     // it leaves out strikes that were not traded
	SomeDays      bool     // it does not claim every business day
	Separate      bool     // it holds settlements, given apart from the feed
	SameDaySettle bool     // its underlying_settle is the price of the row's own day
	VagueSettle   string   // the name of that column, if it does not say which day's it is
	PriceDoubt    string   // why its prices, read or not, cannot make the clause on prices pass
	NamedDay      reference.Date

	Rows       int // in the file, whoever's they are
	Options    int // rows of known options
	Futures    int // rows of known underlyings
	Unreadable int
	Totals     []Total
	NearMisses []*NearMiss

	feed          *feed.Table
	compared      []Column // the shared columns in which twins can differ
	comparedTerms []Column // those of ComparedTerms that it has
	updates       bool     // its rows may delete options, or come from the evening before
	keyed         bool     // product, month, day, side and strike identify a row
	watched       Columns
	unfilled      Columns // that are watched, and blank so far
	days          Dates
	undone        int // rows of options that are deletions, or that a later row replaces

	inferredMonths bool
}

// Total is a count of rows that a footer states.
type Total struct {
	At finding.Place
	layout.Total
}

// NearMiss is skipped rows that look like those of a known product.
type NearMiss struct {
	At           finding.Place
	Code, Reason string
	Rows         int
}

func newTable(t *feed.Table, in *Input, order int, watch Columns) *Table {
	added := &Table{
		File: finding.File{Name: t.Name, Order: order, Header: t.Header()}, Input: in, Columns: t.Fields(),
		TradedOnly: t.TradedStrikesOnly(), SomeDays: t.SomeDaysOnly(), SameDaySettle: t.SettleIsSameDay(), NamedDay: t.NamedDay(), PriceDoubt: t.PriceDoubt(),
		Terms:    slices.DeleteFunc(slices.Clone(termColumns), func(c Column) bool { return !t.Has(c) }),
		compared: slices.DeleteFunc(slices.Collect(t.Fields().All()), notCompared.Has),
		watched:  watch, feed: t, inferredMonths: t.MonthFromExpiry(), updates: t.Updates() || t.Has(profile.Action), keyed: t.Has(Strike) == t.Has(PutCall) && !t.Updates(),
	}
	added.unfilled = watch & (added.Columns | 1<<TradeDate) &^ mayBeBlank
	if t.SettleIsAmbiguous() {
		added.VagueSettle = t.Column(UnderlyingSettle)
	}
	added.comparedTerms = slices.DeleteFunc(slices.Clone(ComparedTerms), func(c Column) bool { return !added.Columns.Has(c) })
	return added
}

// IsListing reports whether the table was given as a listing.
func (t *Table) IsListing() bool { return t.Input.role == profile.Listing }

// IsTrades reports whether the table was given as trades.
func (t *Table) IsTrades() bool { return t.Input.role == profile.Trades }

// HasStrikes reports whether the table lists strikes by side.
func (t *Table) HasStrikes() bool { return t.Columns.Has(Strike) && t.Columns.Has(PutCall) }

// Full reports whether the table claims every strike.
func (t *Table) Full() bool { return t.HasStrikes() && !t.TradedOnly }

// ListsOptions reports whether any of the table's rows is an option that still stands.
// A file of deletions lists none, so it owes no columns.
func (t *Table) ListsOptions() bool { return t.Options > t.undone }

// Filled returns the columns that the table has, less the watched ones that are
// blank in every row. A date from its name or from the user counts as a column.
// A month that is inferred from the expiry does not.
func (t *Table) Filled() Columns {
	filled := (t.Columns | 1<<TradeDate | 1<<profile.ContractMonth) &^ t.unfilled
	if t.inferredMonths {
		filled &^= 1 << profile.ContractMonth
	}
	return filled
}

// Owes reports whether a column is counted on, and the table does have it.
func (t *Table) Owes(c Column) bool { return (t.watched & t.Filled()).Has(c) }

// HasUndated reports whether some row of a listing has no trade date.
func (t *Table) HasUndated() bool { return t.days.Has(0) }

func (t *Table) place(spot decode.Spot) finding.Place {
	return finding.Place{File: &t.File, Position: spot.Position, Line: spot.Line}
}

// Top is the place of a fault of the whole table.
func (t *Table) Top() finding.Place { return finding.Place{File: &t.File, Line: 1} }

func (t *Table) noteFilled(run *decode.Run) {
	for c := range t.unfilled.All() {
		var filled bool
		switch c {
		case TradeDate:
			filled = run.Day != 0
		case PutCall:
			filled = slices.ContainsFunc(run.Rows(), func(r decode.Row) bool { return r.PutCall != nil })
		case Strike:
			filled = slices.ContainsFunc(run.Rows(), func(r decode.Row) bool { return r.Strike != nil })
		case Price:
			filled = slices.ContainsFunc(run.Rows(), func(r decode.Row) bool { return r.Price != nil })
		default:
			filled = run.Get(c) != nil
		}
		if filled {
			t.unfilled &^= 1 << c
		}
	}
}

func (t *Table) count(b *decode.Batch) {
	const mostNearMisses = 100
	t.Rows, t.Options, t.Futures, t.Unreadable = t.Rows+b.SourceRows(), t.Options+b.Rows(), t.Futures+len(b.Settlements), t.Unreadable+len(b.Rejects)
	for _, total := range b.Totals {
		t.Totals = append(t.Totals, Total{t.place(total.Spot), total.Total})
	}
	for _, miss := range b.NearMisses {
		i := slices.IndexFunc(t.NearMisses, func(known *NearMiss) bool { return known.Code == miss.Code && known.Reason == miss.Reason })
		switch {
		case i >= 0:
			t.NearMisses[i].Rows += miss.Rows
		case len(t.NearMisses) < mostNearMisses:
			t.NearMisses = append(t.NearMisses, &NearMiss{t.place(miss.Spot), miss.Code, miss.Reason, miss.Rows})
		default:
			last := t.NearMisses[mostNearMisses-1]
			last.Code, last.Reason, last.Rows = "other codes", "they look like rows of a known product in further ways", last.Rows+miss.Rows
		}
	}
}
