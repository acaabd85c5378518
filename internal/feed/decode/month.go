package decode

import (
	"cmp"
	"errors"
	"fmt"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

func (d *Decoder) readMonth() (reference.ContractMonth, error) {
	v, year := d.current[profile.ContractMonth], d.current[profile.ContractYear]
	switch {
	case v == nil && (d.layout.MonthFromExpiry() || d.monthInSymbol && d.contract.symbol.likeStock):
		return d.monthOfExpiry()
	case v == nil:
		return 0, errors.New("contract_month is blank")
	case v.Month != 0 || v.Err != nil:
		return v.Month, v.Err
	case year != nil && year.Err != nil:
		return 0, year.Err
	}
	written, expiry := v.WrittenMonth, d.current[profile.Expiry].Day()
	written.Year = cmp.Or(year.String(), written.Year)
	month, err := written.Resolve(cmp.Or(d.contract.day, expiry))
	if err != nil {
		return 0, fmt.Errorf("contract_month %s %w", cell.Quote(v.Text), err)
	}
	// A month that seems just past may be the one nine years ahead, if its expiry says so.
	const decade, reach = 120, 3
	later := month + decade
	if len(written.Year) == 1 && expiry > d.contract.day && expiry >= (later-reach).Start() && expiry < (later+1).Start() {
		return later, nil
	}
	return month, nil
}

type productDate struct {
	product *reference.Product
	date    reference.Date
}

func (d *Decoder) monthOfExpiry() (reference.ContractMonth, error) {
	key := productDate{d.contract.code.Product, cmp.Or(d.current[profile.Expiry], d.current[profile.Maturity]).Day()}
	if key.date == 0 {
		return 0, errors.New("expiry is blank, and there is no contract month")
	}
	month, known := d.nearest[key]
	if !known {
		month, _ = layout.NearestMonth(key.product, key.date)
		d.nearest[key] = month
	}
	if month == 0 {
		return 0, fmt.Errorf("there is no contract month, and the rules give no month of %s an expiry near %s", key.product.Code, key.date)
	}
	return month, nil
}

// hasMonth reports whether the row has a contract month, or the date that gives one.
func (d *Decoder) hasMonth() bool {
	if d.has.Has(profile.ContractMonth) {
		return d.current[profile.ContractMonth].IsRead()
	}
	return cmp.Or(d.current[profile.Expiry], d.current[profile.Maturity]).IsRead()
}
