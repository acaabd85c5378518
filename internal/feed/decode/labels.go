package decode

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/internal/feed/value"
)

// aside is a row under a known code that says it is something else. It is
// counted with the rows of other products.
type aside struct {
	name    string // such as "SO (stock)"; empty if the row is not set aside
	code    string
	doubt   string // why it may be ours even so
	chapter string // that would check it
}

func asideAs(code *value.Value, what string) aside {
	return aside{name: code.Text + " (" + what + ")", code: code.Text}
}

// says reports whether any of the row's labels has a meaning.
func (d *Decoder) says(label string) bool {
	return slices.ContainsFunc(d.labels, func(v *value.Value) bool { return v != nil && v.Text == label })
}

// readAside tells whether the row says that it is not what its code names.
func (d *Decoder) readAside(code *value.Value) aside {
	if d.contract.symbol.isStock {
		return asideAs(code, profile.LabelStock)
	}
	for _, label := range d.labels {
		switch label.String() {
		case profile.LabelStock, profile.LabelSpread:
			return asideAs(code, label.Text)
		case profile.LabelMaybeStock:
			if isTicker, _ := profile.IsStockTicker(code.Text); isTicker && !d.showsFuturesOption() {
				return asideAs(code, profile.LabelStock)
			}
		case profile.LabelDelisted, profile.LabelExpired:
			if d.isWithdrawn(code, label.Text) {
				return asideAs(code, label.Text)
			}
		}
	}
	if !d.seemsStockOption(code) {
		return aside{}
	}
	stock := asideAs(code, profile.LabelStock)
	stock.doubt = fmt.Sprintf(`by their symbols or their multiplier of 100, these are options on a stock named %[1]s; if they are %[2]s's, add the profile line "products: {%[1]s: %[1]s}"`, code.Text, code.Exchange)
	return stock
}

// isWithdrawn reports whether a status keeps a row from listing its option. A
// calendar with no days has expired months by right, and a future's last price
// and a past trade stand whatever became of the contract.
func (d *Decoder) isWithdrawn(code *value.Value, status string) bool {
	isDated := d.current[profile.TradeDate] != nil || d.layout.Day() != 0
	return d.role == profile.Listing && code.IsOption() && (status == profile.LabelDelisted || isDated)
}

// seemsStockOption looks, under a code that a stock has too, for a symbol such as
// the OCC's or a multiplier of 100. A stock that has left the market takes both.
func (d *Decoder) seemsStockOption(code *value.Value) bool {
	size, likeOCC := d.current[profile.ContractSize], d.contract.symbol.likeStock
	byHundreds := size != nil && size.Text == "100"
	if !byHundreds && (!likeOCC || size != nil) || !code.IsOption() || code.Exchange == "" {
		return false
	}
	now, formerly := profile.IsStockTicker(strings.TrimRight(code.Text, "0123456789")) // An adjusted option's root ends in a digit.
	return (now || formerly && likeOCC && byHundreds) && !d.showsFuturesOption()
}

// showsFuturesOption reports whether the row has something that no stock's option
// has: our exchange, a future under it, or a month of delivery after its expiry.
func (d *Decoder) showsFuturesOption() bool {
	month, expiry, underlying := d.current[profile.ContractMonth], d.current[profile.Expiry].Day(), d.current[profile.Underlying]
	return d.rowExchange() != nil || d.says(profile.LabelFutures) ||
		underlying != nil && underlying.IsUnderlying ||
		month.IsRead() && (expiry == 0 || !month.WrittenMonth.Fits(expiry.Month()))
}

func (d *Decoder) setAside(b *Batch, s *format.Scanner) {
	a := &d.contract.aside
	b.Others[a.name]++
	if a.chapter != "" {
		d.countOtherOption(b, a.chapter)
	}
	if a.doubt != "" {
		b.addNearMiss(NearMiss{Spot: spotOf(s), Code: a.code, Reason: a.doubt, Rows: 1})
	}
}

// symbolKind is as much of a row's symbol as bears on its contract.
type symbolKind struct {
	root      string
	month     cell.Month
	likeStock bool // it has a day and no month
	isStock   bool // it says so
}

func (d *Decoder) symbolKind() symbolKind {
	v := d.current[profile.Symbol]
	if v == nil {
		return symbolKind{}
	}
	s := v.Symbol
	return symbolKind{root: s.Root, month: s.Month, likeStock: s.Expiry != 0 && s.Month.Month == 0, isStock: s.Style == symbol.Equity}
}

// isStale reports whether the contract must be worked out again.
func (d *Decoder) isStale() bool {
	return d.stale || d.hasSymbols && d.contract.symbol != d.symbolKind()
}
