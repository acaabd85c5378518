package decode

import (
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// Spot is where a row is in its table.
type Spot struct {
	Position int32 // unique and increasing, unlike the line of minified JSON
	Line     int32
}

func spotOf(s *format.Scanner) Spot { return Spot{s.Position, s.Line()} }

// Row is one option or trade of a known product. A call and a put that stand on
// one line are two Rows with the same Spot.
type Row struct {
	Spot
	PutCall, Strike, Price, CashValue *value.Value

	start, end int32
}

// Run is consecutive rows that differ only in the fields of a Row.
type Run struct {
	Product *reference.Product
	Day     reference.Date // zero if the feed gives none
	Month   reference.ContractMonth
	// IsToldByExpiry says that the rows are a weekly's, and only their expiry says which.
	IsToldByExpiry bool

	batch      *Batch
	first, end int32 // of its rows
	values     int32
	partial    bool
}

// Rows returns the run's rows, of which there is at least one.
func (r *Run) Rows() []Row { return r.batch.rows[r.first:r.end] }

// Get returns the value that the run's rows share, or nil.
func (r *Run) Get(f profile.Field) *value.Value {
	if slot := r.batch.slots[f]; slot >= 0 {
		return r.batch.values[r.values+int32(slot)]
	}
	return nil
}

// UnderlyingMonth returns the month that the underlying's symbol names, or 0. A
// one-digit year is the nearest to the option's.
func (r *Run) UnderlyingMonth() reference.ContractMonth {
	v := r.Get(profile.Underlying)
	switch {
	case v == nil:
		return 0
	case v.WrittenMonth.Year == "":
		return v.Month
	}
	const lookBack = 4 * 12                                          // Resolve itself looks back one year more.
	month, _ := v.WrittenMonth.Resolve((r.Month - lookBack).Start()) // A year beyond the limits names no month.
	return month
}

// Deleted reports whether the rows withdraw their options, and do not list them.
func (r *Run) Deleted() bool { return r.Get(profile.Action).String() == "delete" }

// Modified reports whether the rows restate options that are listed already.
func (r *Run) Modified() bool { return r.Get(profile.Action).String() == "modify" }

// Partial reports whether the rows are updates from the evening before Day.
// They do not show that the file holds that day's listing.
func (r *Run) Partial() bool { return r.partial }

// Settlement is a row about an underlying.
type Settlement struct {
	Spot
	Underlying string
	Day        reference.Date
	Month      reference.ContractMonth
	Price      *value.Value
	Prior      *value.Value   // on the business day before
	LastDay    reference.Date // zero if the row gives none, or only a maturity date
}

// Reject is a row that could not be read.
type Reject struct {
	Spot
	Reason      string
	Cut         bool // the file stops inside it
	Contradicts bool // it can be read, but its symbol and its columns name different options

	start, end int32
}

// NearMiss is skipped rows that look like a known product's, at the first of them.
type NearMiss struct {
	Spot
	Code, Reason string
	Rows         int
}

// OtherOptions counts the skipped options of a product that is not known.
type OtherOptions struct {
	Code     string
	Exchange string // empty if the rows name none
	Rows     int
}

// Total is the number of rows that a footer states.
type Total struct {
	Spot
	layout.Total
}

// Batch is the records of one block. It is valid only during the call that
// receives it; the Values may be kept.
type Batch struct {
	Runs         []Run
	Settlements  []Settlement
	Rejects      []Reject
	Others       map[string]int // rows of other products, by code
	Decoration   int            // footers, comments and repeated headers
	NearMisses   []NearMiss     // which are among the Others too
	OtherOptions []OtherOptions // as are these
	Unscaled     []string       // the products whose options were skipped because their scale is not known
	Totals       []Total
	Paired       int // lines that gave two records, a call's and a put's

	block  *format.Block
	rows   []Row
	values []*value.Value
	slots  [profile.FieldCount]int8 // where each field is among a run's values, or -1
	err    error                    // what stops the run
}

// reset empties the batch for another block, and keeps its memory.
func (b *Batch) reset(block *format.Block) {
	const mostRowsAhead = 1 << 15
	if b.Others == nil {
		b.Others = map[string]int{}
	}
	clear(b.Others)
	*b = Batch{
		block: block, Others: b.Others, Runs: b.Runs[:0], Settlements: b.Settlements[:0], Rejects: b.Rejects[:0], values: b.values[:0],
		rows: slices.Grow(b.rows[:0], min(int(block.Count), mostRowsAhead)),
	}
}

// Rows returns the number of rows in the runs.
func (b *Batch) Rows() int { return len(b.rows) }

// SourceRows returns the number of the file's rows in the batch, as a footer counts them.
func (b *Batch) SourceRows() int {
	n := len(b.rows) + len(b.Settlements) + len(b.Rejects) - b.Paired
	for _, rows := range b.Others {
		n += rows
	}
	return n
}

// Source returns a row as the file has it.
func (b *Batch) Source(row *Row) string { return b.block.Text(row.start, row.end) }

// RejectSource returns an unreadable row as the file has it.
func (b *Batch) RejectSource(r *Reject) string { return b.block.Text(r.start, r.end) }

// Ending says why the table seems to stop before its end, if it does.
func (b *Batch) Ending() (reason string, line int32) { return b.block.Ending, b.block.EndingLine }
