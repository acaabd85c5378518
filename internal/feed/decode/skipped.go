package decode

import (
	"cmp"
	"fmt"
	"slices"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// skip counts a row that is not checked, and keeps those that look like ours in sight.
func (d *Decoder) skip(b *Batch, s *format.Scanner) {
	code := cmp.Or(d.current[profile.Product], d.current[profile.ClearingCode])
	b.Others[code.Text]++
	if code.Product == nil && d.hasStrike() {
		d.countOtherOption(b, code.Text)
	}
	if reason := d.resemblance(code); reason != "" {
		b.addNearMiss(NearMiss{Spot: spotOf(s), Code: cmp.Or(code.Resembles, code).Text, Reason: reason, Rows: 1})
	}
}

func (d *Decoder) countOtherOption(b *Batch, code string) {
	c := &d.contract
	if c.otherOptions == 0 {
		if len(b.OtherOptions) == 0 {
			clear(d.otherOptions)
		}
		key := OtherOptions{Code: code, Exchange: d.rowExchange().String()}
		if d.otherOptions[key] == 0 {
			b.OtherOptions = append(b.OtherOptions, key)
			d.otherOptions[key] = len(b.OtherOptions)
		}
		c.otherOptions = d.otherOptions[key]
	}
	b.OtherOptions[c.otherOptions-1].Rows++
}

// resemblance says why a skipped row may be one of ours, if it may.
func (d *Decoder) resemblance(code *value.Value) string {
	ours, symbol := d.rowCode(), d.current[profile.Symbol]
	switch {
	case d.isOtherKind():
	case ours.Product != nil && d.isForeign(ours):
		return d.doubtOfExchange(ours)
	case d.role == profile.Settlements:
	case code.IsUnderlying && d.hasStrike():
		return fmt.Sprintf(`options stand under %[1]s, which is the code of a future; if they are one option's, name it with the profile line "products: {%[1]s: ITS CODE}"`, code.Text)
	case code.Resembles != nil && !d.isForeign(code.Resembles):
		return fmt.Sprintf(`the symbol starts with %s but cannot be read; if it is that product's, describe it under the profile's split`, code.Resembles.Text)
	case code.Product == nil && symbol != nil && d.namesOurOption(symbol.Symbol):
		return fmt.Sprintf(`the symbol is %[1]s's, but the product is %[2]s; if they are the same, add the profile line "products: {%[3]s: %[1]s}"`,
			symbol.Symbol.Code.Text, cell.Quote(code.Text), profile.Scalar(code.Text))
	}
	return ""
}

// namesOurOption is false for a future's root, which says nothing of which option it is.
func (d *Decoder) namesOurOption(s *value.Symbol) bool {
	return s.Code.IsOption() && !d.isForeign(s.Code) && !d.codes.Lookup(s.Root).IsUnderlying
}

// doubtOfExchange says why a known code under another exchange may be ours even so.
func (d *Decoder) doubtOfExchange(ours *value.Value) string {
	exchange, folder := d.rowExchange(), d.layout.Folder(profile.Exchange)
	isSettlement := d.role == profile.Settlements
	switch {
	case isSettlement && !ours.IsUnderlying:
	case folder != "":
		return fmt.Sprintf(`%s trades on %s, but the file is in the folder %s; if that does not name its exchange, add the profile line "columns: {exchange: []}"`,
			ours.Text, ours.Exchange, cell.Quote(folder))
	case exchange.UnknownExchange:
		return fmt.Sprintf(`%s is under the exchange %s, which is not known; if that is %s, add the profile line "values: {exchange: {%[4]s: %[3]s}}"`,
			ours.Text, cell.Quote(exchange.Text), ours.Exchange, profile.Scalar(exchange.Text))
	case !isSettlement && d.codes.AnyTradesOn(exchange.Text):
		return fmt.Sprintf(`%s trades on %s, but is under %s here; if one label stands for both, add the profile line "values: {exchange: {%[3]s: none}}"`, ours.Text, ours.Exchange, exchange.Text)
	}
	return ""
}

func (b *Batch) addNearMiss(miss NearMiss) {
	const most = 100 // Beyond that, a row is counted with the last.
	i := slices.IndexFunc(b.NearMisses, func(m NearMiss) bool { return m.Code == miss.Code && m.Reason == miss.Reason })
	switch {
	case i >= 0:
		b.NearMisses[i].Rows++
	case len(b.NearMisses) < most:
		b.NearMisses = append(b.NearMisses, miss)
	default:
		b.NearMisses[most-1].Rows++
	}
}
