package layout

import (
	"context"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
)

// surveyCoverage finds whether all the known options in a table of traded
// strikes are of an exchange that gives every strike.
func (l *Layout) surveyCoverage(ctx context.Context) error {
	exchanges, from := l.profile.Coverage.AllStrikesOn, l.sources[profile.Product]
	if len(exchanges) == 0 || from == nil || l.role != profile.Listing {
		return nil
	}
	codes := l.NewParser().NewReader(profile.Product, from.Form)
	return eachRow(ctx, l.table, func(s *format.Scanner) bool {
		code := codes.Read(from.Cell(s.Cells))
		if !code.IsOption() {
			return true
		}
		l.allStrikes = slices.ContainsFunc(exchanges, func(name string) bool { return strings.EqualFold(name, code.Product.Exchange) })
		return l.allStrikes
	})
}
