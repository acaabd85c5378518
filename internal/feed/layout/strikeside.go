package layout

import (
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
)

// bindSideInStrike finds strikes such as 60.00C. They give the side too, unless
// it has a column of its own. A small c alone may stand for cents.
func (b *binder) bindSideInStrike() {
	strike := b.sources[profile.Strike]
	if strike == nil || !strike.IsWholeCell() {
		return
	}
	strike.WithSide = slices.ContainsFunc(b.rows, func(row []string) bool {
		_, side := symbol.CutSide(row[strike.Column])
		return side != "" && !strings.HasSuffix(row[strike.Column], "c")
	})
	if strike.WithSide && b.isOpen(profile.PutCall) {
		b.sources[profile.PutCall] = b.columnSource(strike.Column, strike.Basis)
		b.sources[profile.PutCall].WithSide = true
		b.note("%s is taken from the strikes in the column %s", profile.PutCall, cell.Quote(b.columns[strike.Column]))
	}
}
