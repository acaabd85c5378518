package layout

import (
	"cmp"
	"context"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
)

// surveyStyles settles how each column writes dates and numbers: by the profile, by
// the column's own cells, or by the other columns if they agree. It goes past
// the sample only while something is in doubt.
func (l *Layout) surveyStyles(ctx context.Context, rows [][]string) error {
	dates, numbers := l.applyStatedStyles()
	for _, row := range rows {
		for _, c := range dates {
			c.weigh(row[c.source.Column])
		}
		for _, c := range numbers {
			c.weigh(row[c.source.Column])
		}
	}
	if len(rows) >= SampleSize && (orderInDoubt(dates) || marksInDoubt(numbers)) {
		if err := l.weighUntilSure(ctx, len(rows), dates, numbers); err != nil {
			return err
		}
	}
	l.settleDateOrders(dates)
	l.settleDecimalMarks(numbers)
	for _, side := range l.sides {
		for f, call := range l.Sources() {
			side.sources[f].Style = call.Style
		}
	}
	return nil
}

// applyStatedStyles gives each source what the profile says, and returns the
// columns whose cells must settle the rest.
func (l *Layout) applyStatedStyles() (dates []*dateColumn, numbers []*numberColumn) {
	p := l.profile
	for f := range l.Fields().All() {
		s, syntax := l.sources[f], f.Syntax()
		s.Style = cell.Style{DateOrder: p.DateOrder, DecimalMark: p.DecimalMark, ImpliedDecimals: p.ImpliedDecimals, Zone: p.Zone.Location, Date1904: l.table.Date1904}
		switch {
		case s.InSymbol:
			s.Style.DecimalMark, s.Style.ImpliedDecimals = cell.Point, 0
		case s.Part.Regexp != nil, s.Column == noColumn:
			s.Style.DecimalMark = cmp.Or(p.DecimalMark, cell.Point)
		case syntax == profile.AsNumber && p.DecimalMark == "":
			numbers = append(numbers, &numberColumn{field: f, source: s})
		case (syntax == profile.AsDate || syntax == profile.AsMonth || syntax == profile.AsTime) && p.DateOrder == "":
			dates = append(dates, &dateColumn{field: f, source: s})
		}
	}
	return dates, numbers
}

// weighUntilSure reads from the top again, and at least as far as the sample went.
func (l *Layout) weighUntilSure(ctx context.Context, sampled int, dates []*dateColumn, numbers []*numberColumn) error {
	for _, c := range numbers {
		c.marks = marks{}
	}
	rows := 0
	return eachRow(ctx, l.table, func(s *format.Scanner) bool {
		changed := func(column int) bool { return column >= s.From && column < s.To }
		for _, c := range dates {
			if changed(c.source.Column) {
				c.weigh(cell.Clean(s.Cells[c.source.Column]))
			}
		}
		for _, c := range numbers {
			if changed(c.source.Column) {
				c.weigh(cell.Clean(s.Cells[c.source.Column]))
			} else {
				c.repeat()
			}
		}
		rows++
		return rows < sampled || orderInDoubt(dates) || marksInDoubt(numbers)
	})
}
