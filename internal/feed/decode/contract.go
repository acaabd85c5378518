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

	isFuture bool // the row says so
	isOption bool // the row lists a known option, whatever its other cells hold

	inRun        bool // the batch's last Run is of this contract
	otherOptions int  // where the batch counts its rows, from 1
}

var errBlankProduct = errors.New("product is blank")

// readContract works out the contract of the row in hand.
func (d *Decoder) readContract() {
	d.stale, d.contract = false, contract{}
	c := &d.contract
	c.code, c.err = d.knownCode()
	if c.code == nil {
		return
	}
	c.isFuture = d.current[profile.Kind].String() == "future"
	c.isOption = !c.isFuture && !c.code.IsUnderlying && c.code.Future == nil && d.role != profile.Settlements
	c.err = d.readDay()
	if c.err == nil {
		c.month, c.err = d.readMonth()
	}
}

// knownCode returns the row's code, or nil if the row is of another product.
func (d *Decoder) knownCode() (*value.Value, error) {
	code := d.rowCode()
	switch {
	case code == nil:
		return nil, errBlankProduct
	case code.Err != nil || code.Product == nil:
		return nil, code.Err
	}
	if err := d.firstError(profile.SetOf(profile.Exchange, profile.Kind)); err != nil {
		return nil, err
	}
	if d.isForeign(code) || d.isOtherKind() {
		return nil, nil
	}
	return code, nil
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
