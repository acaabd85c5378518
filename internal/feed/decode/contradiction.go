package decode

import (
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// contradiction is a row whose symbol and columns name different options.
type contradiction struct{ error }

// compareSymbol holds a row's symbol against its columns.
func (d *Decoder) compareSymbol(row *cells) error {
	s, c := row[profile.Symbol].Symbol, &d.contract
	differs := func(what, named, given string) error {
		return contradiction{fmt.Errorf("the symbol %s names %s %s, but the row has %s", cell.Quote(row[profile.Symbol].Text), what, named, given)}
	}
	const mostDaysApart = 3 // Some symbols bear the Saturday after the last day.
	side, strike, expiry := row[profile.PutCall], row[profile.Strike], row[profile.Expiry].Day()
	underParent := d.isUnderParentsRoot(s)
	switch {
	case underParent && s.Style == symbol.Refinitiv: // The weekly's digit has been read as the first of the strike.
	case !underParent && d.namesOtherProduct(s):
		return differs("the product", s.Root, c.code.Text)
	case !underParent && namesOtherMonth(s, c.month):
		return differs("the month", s.Month.String(), c.month.String())
	case !s.IsOption():
	case side != nil && side.Text != s.Side:
		return differs("the side", s.Side, side.Text)
	case strike != nil && !d.symbols.givesStrike && !d.symbols.strikeFits(s, strike):
		return differs("the strike", s.Strike, strike.Text)
	case s.Expiry != 0 && expiry != 0 && max(s.Expiry-expiry, expiry-s.Expiry) > mostDaysApart:
		return differs("the expiry", s.Expiry.String(), expiry.String())
	}
	return nil
}

// compareSides holds the side that is attached to a strike against the row's.
func compareSides(row *cells) error {
	side, strike := row[profile.PutCall], row[profile.Strike]
	if side == nil || strike == nil || strike.Side == "" || strike.Side == side.Text {
		return nil
	}
	return contradiction{fmt.Errorf("the strike %s%s names the side %[2]s, but the row has %s", strike.Text, strike.Side, side.Text)}
}

// namesOtherProduct allows a symbol the root of the option's future. An unknown
// root may be the vendor's own, unless a chapter is shipped for it.
func (d *Decoder) namesOtherProduct(s *value.Symbol) bool {
	product := d.contract.code.Product
	if s.Code == nil {
		other, shipped := reference.FindOptional(s.Root)
		return shipped && other.Code != product.Family().Code
	}
	if s.Code.Product == product {
		return false
	}
	root := d.codes.Lookup(s.Root)
	return !root.IsUnderlying || root.Text != product.Underlying
}

// namesOtherMonth allows a month that is spelt out to be that of the expiry,
// which is the one before.
func namesOtherMonth(s *value.Symbol, month reference.ContractMonth) bool {
	if s.Month.Month == 0 || s.Month.Fits(month) {
		return false
	}
	return s.Style != symbol.Spelt || !s.Month.Fits(month-1)
}

// symbolChecker compares the strikes in symbols with those of their rows.
type symbolChecker struct {
	givesStrike bool // the row's strike is the symbol's own
	strikes     *value.Reader
	fitting     map[[2]uint64]bool // by the hashes of the two
}

// strikeFits compares the strike in a symbol with the row's. Without a point
// its scale is not known for sure, so any power of ten will do, as will a last
// digit that was cut off or a sign that was left out.
func (c *symbolChecker) strikeFits(s *value.Symbol, strike *value.Value) bool {
	if s.Strike == strike.Text {
		return true
	}
	named := c.strikes.Read([]byte(s.Strike))
	if !named.IsRead() || named.Hash == strike.Hash {
		return true
	}
	if s.Style == symbol.OCC || s.Style == symbol.Broker || s.Style != symbol.Bloomberg && strings.Contains(s.Strike, ".") {
		return false
	}
	key := [2]uint64{named.Hash, strike.Hash}
	if !c.fitting[key] {
		if len(c.fitting) >= value.MaxRemembered {
			clear(c.fitting)
		}
		c.fitting[key] = fitsAtSomeScale(named.Number, strike.Number)
	}
	return c.fitting[key]
}

func fitsAtSomeScale(named, strike decimal.Decimal) bool {
	if named.IsNegative() && !strike.IsNegative() || named.IsZero() {
		return false
	}
	const leastScale, mostScale, shortestCut = -1, 7, 100
	want := named.Abs()
	for by := int32(leastScale); by <= mostScale; by++ {
		scaled := strike.Abs().Shift(by)
		lostLastDigit := want.IntPart() >= shortestCut && scaled.Shift(1).IsInteger() && scaled.Floor().Equal(want)
		if scaled.Equal(want) || lostLastDigit {
			return true
		}
	}
	return false
}
