package reference

import (
	"regexp"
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

// IsCabinet reports whether price is the chapter's cabinet price.
func (t *Terms) IsCabinet(price decimal.Decimal) bool {
	return !t.CabinetPrice.IsZero() && price.Equal(t.CabinetPrice)
}

// AcceptsUnit reports whether a feed may give unit as the contract's. A power
// contract quoted per MWh is often sized in MW, which passes too (R18).
func (t *Terms) AcceptsUnit(unit string) bool {
	return strings.EqualFold(unit, t.Unit) || strings.EqualFold(unit, "MW") && strings.EqualFold(t.Unit, "MWh")
}

// ValidLowLimit judges a low price limit that a feed states. One tick or less
// is a placeholder, not a limit (R22).
func (t *Terms) ValidLowLimit(limit decimal.Decimal) Verdict {
	return t.validLimit(limit.LessThanOrEqual(t.Tick))
}

var allNines = regexp.MustCompile(`^9+\.?9+$`)

// ValidHighLimit judges a high price limit that a feed states. A number made
// of nines is a placeholder, not a limit (R22).
func (t *Terms) ValidHighLimit(limit decimal.Decimal) Verdict {
	return t.validLimit(allNines.MatchString(limit.String()))
}

func (t *Terms) validLimit(placeholder bool) Verdict {
	if t.PriceLimits == "" {
		return Unknown
	}
	return allowedIf(placeholder || t.PriceLimits != "none")
}
