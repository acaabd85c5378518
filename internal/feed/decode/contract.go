package decode

import (
	"cmp"
	"errors"
	"time"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// contract is what the fields that a run of rows shares amount to.
type contract struct {
	code    *value.Value // nil unless the product is known
	day     reference.Date
	month   reference.ContractMonth
	partial bool // see Run.Partial
	err     error
	aside   aside
	symbol  symbolKind

	isToldByExpiry bool // see Run.IsToldByExpiry

	isFuture bool // the row says so
	isOption bool // the row lists a known option, whatever its other cells hold

	inRun        bool // the batch's last Run is of this contract
	otherOptions int  // where the batch counts its rows, from 1
}

var (
	errBlankProduct = errors.New("product is blank")
	exchangeAndKind = profile.SetOf(profile.Exchange, profile.Kind)
	// qualifiers can show that a row is not what its code names.
	qualifiers = exchangeAndKind | profile.SetOf(profile.Label, profile.Symbol, profile.ContractSize)
)

// readContract works out the contract of the row in hand.
func (d *Decoder) readContract() {
	d.stale, d.contract = false, contract{symbol: d.symbolKind()}
	c := &d.contract
	c.code, c.month = d.readCode()
	if c.code == nil {
		return
	}
	c.isFuture = d.current[profile.Kind].String() == "future"
	c.isOption = !c.isFuture && !c.code.IsUnderlying && c.code.Future == nil && d.role != profile.Settlements
	c.err = d.readDay()
	if c.err == nil && c.month == 0 {
		c.month, c.err = d.readMonth()
	}
}

// readCode returns the code of the row's product, or nil if that is not a known
// one. For a weekly, it may settle the month too.
func (d *Decoder) readCode() (code *value.Value, month reference.ContractMonth) {
	code = d.rowCode()
	switch {
	case code == nil:
		d.contract.err = errBlankProduct
		return nil, 0
	case code.Err != nil:
		d.contract.err = code.Err
		return nil, 0
	case code.Product != nil && d.has&qualifiers == 0 && d.exchange == nil && !d.monthNamesWeek():
		return code, 0
	case code.Product != nil:
		code = d.unlessDisowned(code)
		if code != nil && d.isUnnamedWeekly(code) {
			return d.readWeekly(code)
		}
		return code, 0
	case d.isUnnamedWeekly(code):
		code, month = d.readWeekly(code)
		if code != nil {
			return d.unlessDisowned(code), month
		}
	}
	return nil, 0
}

// unlessDisowned returns a known code, or nil if the rest of the row says that it
// is of another exchange or another kind.
func (d *Decoder) unlessDisowned(code *value.Value) *value.Value {
	c := &d.contract
	c.err = d.firstError(exchangeAndKind)
	if c.err != nil || d.isForeign(code) || d.isOtherKind() {
		return nil
	}
	c.aside = d.readAside(code)
	if c.aside.name != "" {
		return nil
	}
	return code
}

// rowCode returns the product's code, or the clearing code if only that is known.
// Brokers give a future's code there, which all of its options share, weeklies too.
func (d *Decoder) rowCode() *value.Value {
	code, clearing := d.current[profile.Product], d.current[profile.ClearingCode]
	if code == nil {
		return clearing
	}
	if clearing != nil && code.Product == nil && code.Err == nil && clearing.Product != nil && clearing.Future == nil {
		return clearing
	}
	return code
}

// isForeign reports whether the row is from an exchange other than the product's.
func (d *Decoder) isForeign(code *value.Value) bool {
	exchange := d.rowExchange()
	return exchange != nil && code.Exchange != "" && exchange.Text != code.Exchange
}

// isOtherKind reports whether the row says that it is neither an option nor a future.
func (d *Decoder) isOtherKind() bool {
	kind := d.current[profile.Kind]
	return kind != nil && kind.Text != "option" && kind.Text != "future"
}

// readDay sets the contract's trade date. It fails if any field that a Run keeps
// cannot be read.
func (d *Decoder) readDay() error {
	c := &d.contract
	stamp := d.current[profile.TradeDate]
	c.day = cmp.Or(stamp.Day(), d.layout.Day())
	if stamp != nil && !stamp.Time.IsZero() {
		// A day's file starts with the whole listing, at midnight UTC, and the
		// exchange sends it all again each Sunday.
		sent := stamp.Time.UTC()
		c.day = c.code.Product.TradeDate(sent)
		c.partial = c.day > reference.NewDate(sent.Date()) && sent.Weekday() != time.Sunday
	}
	if err := d.firstError(^(rowFields | namingFields | futuresPrices)); err != nil {
		return err
	}
	if traded := d.current[profile.Time]; traded != nil {
		c.day = reference.NewDate(c.code.Product.Local(traded.Time).Date())
	} else if d.role == profile.Trades {
		return errors.New("time is blank")
	}
	return nil
}
