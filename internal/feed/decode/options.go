package decode

import (
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/internal/text/lazy"
)

// take adds the row in hand to the batch, or says why it cannot be read.
func (d *Decoder) take(b *Batch, s *format.Scanner) error {
	if d.sides != nil {
		return d.takeSides(b, s)
	}
	if d.withStandIns != nil {
		d.readStandIns(s)
	}
	return d.takeOne(b, s)
}

// readStandIns gives each field with several columns the first of its cells that is not blank.
func (d *Decoder) readStandIns(s *format.Scanner) {
	for _, r := range d.withStandIns {
		v := r.Read(s.Cells[r.source.Column])
		for _, column := range r.source.StandIns {
			if v == nil {
				v = r.Read(s.Cells[column])
			}
		}
		d.set(r, v)
	}
	if d.isStale() {
		d.readContract()
	}
}

// takeOne takes the one option or future that the current cells describe.
func (d *Decoder) takeOne(b *Batch, s *format.Scanner) error {
	c, values := &d.contract, &d.current
	if !c.isOption && !d.isOptionUnderFuture() {
		return d.takeOther(b, s)
	}
	if c.err != nil {
		return c.err
	}
	if d.failed || values[profile.PutCall] == nil || values[profile.Strike] == nil {
		if err := d.rowError(); err != nil {
			return err
		}
	}
	if len(d.scaler.fields) > 0 {
		var err error
		values, err = d.scaler.inDollars(c.code, values, ^futuresPrices)
		if err != nil {
			return err
		}
	}
	if values[profile.Symbol] != nil {
		if err := d.compareSymbol(values); err != nil {
			return err
		}
	}
	if d.sideInStrike {
		if err := compareSides(&d.current); err != nil {
			return err
		}
	}
	if !c.inRun {
		d.startRun(b, values)
	}
	b.rows = append(b.rows, Row{})
	row := &b.rows[len(b.rows)-1]
	row.Spot, row.start, row.end = spotOf(s), s.Start, s.End
	row.PutCall, row.Strike = values[profile.PutCall], values[profile.Strike]
	row.Price, row.CashValue = values[profile.Price], values[profile.CashValue]
	b.Runs[len(b.Runs)-1].end = int32(len(b.rows))
	return nil
}

// rowError says what is wrong with an option's own cells. In a table with sides
// and strikes, a row needs both or neither.
func (d *Decoder) rowError() error {
	if err := d.firstError(rowFields); err != nil {
		return err
	}
	side, strike := d.current[profile.PutCall], d.current[profile.Strike]
	switch {
	case strike == nil && side != nil && d.has.Has(profile.Strike):
		return errors.New("strike is blank")
	case side == nil && strike != nil && d.has.Has(profile.PutCall):
		return errors.New("put_call is blank")
	}
	return nil
}

func (d *Decoder) startRun(b *Batch, values *cells) {
	c := &d.contract
	c.inRun = true
	b.Runs = append(b.Runs, Run{
		Product: c.code.Product, Day: c.day, Month: c.month, partial: c.partial, IsToldByExpiry: c.isToldByExpiry,
		batch: b, first: int32(len(b.rows)), values: int32(len(b.values)),
	})
	for _, f := range d.kept {
		b.values = append(b.values, values[f])
	}
}

// isOptionUnderFuture reports whether the row is an option under a future's
// code that it shares. The future's own rows stay the future's.
func (d *Decoder) isOptionUnderFuture() bool {
	c := &d.contract
	sharesCode := c.code != nil && c.code.Future != nil
	return sharesCode && !c.isFuture && d.role != profile.Settlements && (d.hasStrike() || !d.has.Has(profile.Strike))
}

// hasStrike reports whether the row has an option's strike. A future's row may
// have placeholders for its side and its strike.
func (d *Decoder) hasStrike() bool {
	strike := d.current[profile.Strike]
	if strike == nil || d.contract.isFuture {
		return false
	}
	return d.current[profile.PutCall].IsRead() || !isPlaceholder(strike)
}

var allNines = lazy.Regexp(`^-?9{3,}\.(9+0*|0+)$`)

// isPlaceholder is true of a strike that cannot be read too, whose number is zero.
func isPlaceholder(strike *value.Value) bool {
	return strike.Number.IsZero() || strike.Text == "-1.00" || allNines().MatchString(strike.Text)
}
