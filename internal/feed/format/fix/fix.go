// Package fix reads security definitions and lists from FIX messages, as
// tag=value text and as FIXML.
package fix

import (
	"bytes"
	"context"
	"slices"
	"sync/atomic"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

// anySeparator is SOH, a pipe, or SOH as editors and loggers write it out.
const anySeparator = `[\x01|]|\^A|<SOH>|\[SOH\]|\\x01|\\001|␁`

// messageStart has the separator as its group.
var messageStart = lazy.Regexp(`(?m)(?:^|` + anySeparator + `)35=\w{1,2}(` + anySeparator + `)\d+=`)

// Is reports whether a text has a FIX message near its start. JSON that quotes
// one is not FIX, though a log's line may start with a bracket too.
func Is(in format.Input) bool {
	start := in.Lead[:min(len(in.Lead), 16<<10)]
	at := messageStart().FindIndex(start)
	if at == nil {
		return false
	}
	mayBeJSON := start[0] == '{' || start[0] == '['
	return !mayBeJSON || bytes.IndexByte(start[:at[0]], '"') < 0
}

// Read makes a row of each security definition, and of each entry of a
// security list, with a column for each tag. The date of an event of type N is
// in the column event.N; product, kind and side are drawn from several tags.
func Read(ctx context.Context, in format.Input) (*format.Table, error) {
	d, notes := learnDialect(in.Start)
	var dayless atomic.Bool
	t, err := keyedPieces(ctx, in, d.lastMessageEnd, func(p format.Piece, to *keyedWriter) error {
		w := messageWriter{dialect: d, to: to, daylessOption: &dayless}
		return d.eachMessage(p, w.write)
	})
	if err != nil {
		return nil, err
	}
	t.Notes = notes
	t.Drawn = []string{"8", "35", "55", "167", "201", "323", "393", "461", "555", "560", "893", "965", "1151", "6937", string(monthEarlierKey)}
	if !dayless.Load() {
		dateByMonthAndDay(t)
	}
	tallyLists(t)
	return t, nil
}

// dateByMonthAndDay is for a table whose options all have tag 205. Before FIX
// 4.3 there was no tag 541, and tags 200 and 205 together were the maturity
// date. Tag 200 is then the month in which the option expires, which is not its
// contract month.
func dateByMonthAndDay(t *format.Table) {
	month, date := slices.Index(t.Columns, "200"), slices.Index(t.Columns, string(monthAndDayKey))
	if date < 0 || slices.Contains(t.Columns, "541") || slices.Contains(t.Columns, "event.7") {
		return
	}
	t.Columns = slices.Clone(t.Columns)
	t.Columns[month], t.Columns[date] = "200 of 541", "541"
	t.Drawn = append(t.Drawn, "205", t.Columns[month])
	t.SplitDate = &format.SplitDate{Month: t.Columns[month], MonthEarlier: string(monthEarlierKey)}
}
