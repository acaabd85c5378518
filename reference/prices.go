package reference

import (
	"strings"

	"github.com/shopspring/decimal"
)

// Effect is what a trade does to one party's position. It is empty if not known.
type Effect string

// The two effects.
const (
	Opens  Effect = "open"
	Closes Effect = "close"
)

// ValidPrice applies the prices rule. A cabinet price is allowed only if both
// parties close, and is Unknown while either might (R19).
func (t *Terms) ValidPrice(price decimal.Decimal, buyer, seller Effect) Verdict {
	switch {
	case t.Tick.IsZero():
		return Unknown
	case !t.IsCabinet(price):
		return allowedIf(price.Mod(t.Tick).IsZero())
	case buyer == Opens || seller == Opens:
		return Forbidden
	case buyer == Closes && seller == Closes:
		return Allowed
	}
	return Unknown
}

// AcceptsTick reports whether a feed may give tick as the contract's.
func (t *Terms) AcceptsTick(tick decimal.Decimal) bool {
	return tick.Equal(t.Tick) || !t.GlobexTick.IsZero() && tick.Equal(t.GlobexTick)
}

// IsCabinet reports whether price is the chapter's cabinet price.
func (t *Terms) IsCabinet(price decimal.Decimal) bool {
	return !t.CabinetPrice.IsZero() && price.Equal(t.CabinetPrice)
}

// MayBeCabinet reports whether a price is small enough for a cabinet trade, which
// a chapter drawn from specifications may allow without our knowing (R29).
func (r *Rules) MayBeCabinet(price decimal.Decimal) bool {
	fifthOfTick := r.Tick.Mul(decimal.New(2, -1))
	return r.product.citations != nil && r.CabinetPrice.IsZero() && price.LessThanOrEqual(fifthOfTick)
}

// NoLimitsStated reports whether a pair of limits is a way to write "none":
// both are zero (R22).
func (t *Terms) NoLimitsStated(low, high decimal.Decimal) bool { return low.IsZero() && high.IsZero() }

// ValidLowLimit judges a low price limit that a feed states. One tick or less
// is a placeholder, not a limit (R22).
func (t *Terms) ValidLowLimit(limit decimal.Decimal) Verdict {
	return t.validLimit(limit.LessThanOrEqual(t.Tick))
}

var lowestPlaceholder = decimal.NewFromInt(999)

// ValidHighLimit judges a high price limit that a feed states. A number made
// of nines, from 999 up, is a placeholder, not a limit (R22).
func (t *Terms) ValidHighLimit(limit decimal.Decimal) Verdict {
	return t.validLimit(isAllNines(limit))
}

func isAllNines(number decimal.Decimal) bool {
	return number.GreaterThanOrEqual(lowestPlaceholder) && strings.Trim(number.String(), "9.") == ""
}

func (t *Terms) validLimit(placeholder bool) Verdict {
	if t.PriceLimits == "" {
		return Unknown
	}
	return allowedIf(placeholder || t.PriceLimits != "none")
}
