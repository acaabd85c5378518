// Package decode turns a table's cells into records, as its Layout says. It
// guesses nothing: whatever is not plain from a row is asked of the Layout.
package decode

import (
	"cmp"
	"slices"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

var (
	// rowFields vary from row to row of a listing. A change in any other ends a Run.
	rowFields = profile.SetOf(profile.PutCall, profile.Strike, profile.Symbol, profile.Price, profile.CashValue)
	// namingFields go into a Run's product and month, and are not kept as they are.
	namingFields = profile.SetOf(profile.Product, profile.ClearingCode, profile.Exchange, profile.Kind, profile.Label, profile.ContractMonth, profile.ContractYear)
	// futuresPrices are read only in a future's row. An option's own settlement is its price.
	futuresPrices = profile.SetOf(profile.Settle, profile.PriorSettle)
)

// cells is a row's value of each field.
type cells [profile.FieldCount]*value.Value

// Decoder turns one table's blocks into batches. Each core has its own.
type Decoder struct {
	layout     *layout.Layout
	has        profile.Fields
	hasSymbols bool
	role       profile.Role
	codes      value.Codes
	exchange   *value.Value // of rows that name none

	byColumn     [][]*fieldReader
	withStandIns []*fieldReader // of the fields that have several columns
	sides        []sideReader   // nil unless each row holds a call and a put
	scaler       scaler
	symbols      symbolChecker
	sideInStrike bool
	// monthInSymbol says that the month has no column. In a file that mixes
	// styles, some symbols then give only an expiry.
	monthInSymbol bool

	kept  []profile.Field          // the fields that a Run keeps
	slots [profile.FieldCount]int8 // where each field is among those, or -1

	current  cells          // of the row in hand
	labels   []*value.Value // of the row in hand, one for each column
	contract contract
	failed   bool // some cell could not be read; until then, no value need be looked at
	stale    bool // a field has changed since contract was worked out

	nearest      map[productDate]reference.ContractMonth
	otherOptions map[OtherOptions]int // the place of each in the batch, from 1
}

// fieldReader reads one field from its source.
type fieldReader struct {
	*value.Reader
	field   profile.Field
	source  layout.Source
	current **value.Value // where its value in the row in hand is kept

	dictionary *[]byte        // the first text of the one that byID is for
	byID       []*value.Value // nil where not yet read, or blank
}

// New returns a Decoder of a table's blocks.
func New(l *layout.Layout) *Decoder {
	parser := l.NewParser()
	d := &Decoder{
		layout: l, has: l.Fields(), hasSymbols: l.Has(profile.Symbol), role: l.Role(), codes: parser.Codes,
		exchange: parser.NewReader(profile.Exchange, value.Form{}).Read([]byte(parser.Profile.Exchange)),
		byColumn: make([][]*fieldReader, len(l.Table().Columns)),
		labels:   make([]*value.Value, 0, len(l.Columns())+1), // Its readers point into it, so it must not move.
		scaler:   newScaler(l),
		symbols: symbolChecker{
			strikes: parser.NewReader(profile.Strike, value.Form{Style: cell.Style{DecimalMark: cell.Point}}),
			fitting: map[[2]uint64]bool{},
		},
		nearest: map[productDate]reference.ContractMonth{}, otherOptions: map[OtherOptions]int{},
	}
	if d.exchange != nil {
		d.exchange.UnknownExchange = false // The profile names it.
	}
	d.addReaders(parser)
	d.kept = slices.Collect((d.has &^ rowFields &^ namingFields).All())
	for f := range profile.FieldCount {
		d.slots[f] = int8(slices.Index(d.kept, f))
	}
	return d
}

func (d *Decoder) addReaders(parser *value.Parser) {
	for _, side := range d.layout.Sides() {
		d.sides = append(d.sides, sideReader{Side: side})
	}
	for f, from := range d.layout.Sources() {
		if f == profile.Strike {
			d.symbols.givesStrike, d.sideInStrike = from.InSymbol, from.WithSide
		}
		if f == profile.ContractMonth {
			d.monthInSymbol = from.InSymbol
		}
		if d.layout.DiffersBySide(f) {
			for i := range d.sides {
				side := &d.sides[i]
				side.readers = append(side.readers, d.newReaders(parser, f, side.Source(f))...)
			}
			continue
		}
		for _, r := range d.newReaders(parser, f, from) {
			switch {
			case r.source.StandIns != nil:
				d.withStandIns = append(d.withStandIns, r)
			case r.source.Fixed:
				d.set(r, r.Read([]byte(r.source.Text)))
			default:
				d.byColumn[r.source.Column] = append(d.byColumn[r.source.Column], r)
			}
		}
	}
}

// newReaders returns one reader, or for labels one for each column.
func (d *Decoder) newReaders(parser *value.Parser, f profile.Field, first layout.Source) (all []*fieldReader) {
	for i, from := range append([]layout.Source{first}, first.Further...) {
		r := &fieldReader{Reader: parser.NewReader(f, from.Form), field: f, source: from, current: &d.current[f]}
		if f == profile.Label {
			d.labels = d.labels[:max(len(d.labels), i+1)]
			r.current = &d.labels[i]
		}
		all = append(all, r)
	}
	return all
}

// set takes a value that the scan of changed cells does not read.
func (d *Decoder) set(r *fieldReader, v *value.Value) {
	if v != *r.current {
		*r.current = v
		d.stale = d.stale || !rowFields.Has(r.field)
		d.failed = d.failed || r.Failed()
	}
}

// firstError returns why one of some fields cannot be read, if one cannot.
func (d *Decoder) firstError(fields profile.Fields) error {
	if !d.failed {
		return nil
	}
	for f := range (fields & d.has).All() {
		if v := d.current[f]; v != nil && v.Err != nil {
			return v.Err
		}
	}
	return nil
}

// rowExchange returns the exchange of the row in hand, or nil.
func (d *Decoder) rowExchange() *value.Value { return cmp.Or(d.current[profile.Exchange], d.exchange) }
