package symbol

import (
	"strings"
	"time"

	"rulecheck/reference"
)

// equityOption reads Bloomberg's XY US 04/17/25 C40, less its last word.
func equityOption(text string) (Symbol, bool) {
	head, strike := cutStrike(text)
	head, side := cutSide(head)
	words := strings.Fields(head)
	if side == "" || strike == "" || len(words) < 2 || !isRoot(words[0]) {
		return Symbol{}, false
	}
	day, err := time.Parse("1/2/06", words[len(words)-1])
	if err != nil {
		return Symbol{}, false
	}
	return Symbol{Style: Equity, Root: words[0], Expiry: reference.NewDate(day.Date()), Side: side, Strike: strike}, true
}

// expiryAfter reads the six digits that follow the head of a symbol. They are
// YYMMDD, except that TD Ameritrade writes a stock's XY_MMDDYY.
func (p Parser) expiryAfter(head, sixDigits string) (time.Time, error) {
	root, hasUnderscore := strings.CutSuffix(head, "_")
	if hasUnderscore && p.IsStock != nil && p.IsStock(root) {
		if day, err := time.Parse("010206", sixDigits); err == nil {
			return day, nil
		}
	}
	return time.Parse("20060102", "20"+sixDigits)
}
