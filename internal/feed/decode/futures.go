package decode

import (
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// describesFuture reports whether a row with a known code gives a future's price or its last day.
func (d *Decoder) describesFuture() bool {
	c, now := &d.contract, &d.current
	if d.hasStrike() || d.role == profile.Trades || d.layout.MonthFromExpiry() || now[profile.Action].String() == "delete" {
		return false
	}
	givesLastDay := c.code.IsUnderlying && !now[profile.PutCall].IsRead() && now[profile.ContractMonth] != nil && d.lastDay() != 0
	return c.isFuture || d.has.Has(profile.Settle) || givesLastDay
}

func (d *Decoder) takeFuture(b *Batch, s *format.Scanner) error {
	c := &d.contract
	if c.err != nil {
		return c.err
	}
	if c.day == 0 && d.role == profile.Settlements {
		return errors.New("trade_date is blank")
	}
	if err := d.firstError(futuresPrices); err != nil {
		return err
	}
	values, err := d.scaler.inDollars(c.code, &d.current, futuresPrices)
	if err != nil {
		return err
	}
	b.Settlements = append(b.Settlements, Settlement{
		Spot: spotOf(s), Underlying: c.code.Product.SettlementCode(), Day: c.day, Month: c.month,
		Price: values[profile.Settle], Prior: values[profile.PriorSettle], LastDay: d.lastDay(),
	})
	return nil
}

// lastDay returns a future's last trading day, which a maturity date is not.
func (d *Decoder) lastDay() reference.Date {
	if d.has.Has(profile.Maturity) && d.layout.Column(profile.Maturity) == d.layout.Column(profile.Expiry) {
		return 0
	}
	return d.current[profile.Expiry].Day()
}
