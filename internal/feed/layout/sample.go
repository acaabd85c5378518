package layout

import (
	"cmp"
	"context"
	"slices"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// SampleSize is how many rows are enough to recognise a column.
const SampleSize = 200

// eachRow calls use with each well-formed row until it returns false.
func eachRow(ctx context.Context, table *format.Table, use func(*format.Scanner) bool) error {
	return table.Blocks(ctx, nil, func(b *format.Block) error {
		defer b.Release()
		s := table.Scan(b)
		for s.Next() {
			if s.Problem == "" && !use(s) {
				return format.Stop
			}
		}
		return nil
	})
}

// firstRows returns the first rows, or the first that are wanted, with the
// values of the folders that stand for columns.
func (h *header) firstRows(ctx context.Context, wanted func(cells [][]byte) bool) (rows [][]string, err error) {
	if len(h.table.Columns) == 0 {
		return nil, nil
	}
	err = eachRow(ctx, h.table, func(s *format.Scanner) bool {
		if wanted != nil && !wanted(s.Cells) {
			return true
		}
		row := make([]string, len(s.Cells), len(h.columns))
		for i, text := range s.Cells {
			row[i] = cell.Clean(text)
		}
		rows = append(rows, append(row, h.folders...))
		return len(rows) < SampleSize
	})
	return rows, err
}

// sample is some of a table's rows, to be asked what its columns hold.
type sample struct {
	*header
	rows [][]string
}

// isBlank reports whether a text means that there is no value.
func (s sample) isBlank(text string) bool { return s.profile.IsNull(text) }

// filled counts the rows that have a value in a column.
func (s sample) filled(column int) (rows int) {
	for _, row := range s.rows {
		if !s.isBlank(row[column]) {
			rows++
		}
	}
	return rows
}

// fits reports whether most of a column's cells can be the field.
func (s sample) fits(f profile.Field, column int) bool {
	reader := s.NewParser().NewReader(f, value.Form{})
	good, bad := 0, 0
	for _, row := range s.rows {
		v := reader.Read([]byte(row[column]))
		switch {
		case v == nil:
		case v.Err == nil || cell.IsRefusal(v.Err):
			good++
		default:
			bad++
		}
	}
	return good >= bad
}

// read gives a field's value in each row. One that cannot be read is nil, as all
// are if there is no source.
func (s sample) read(f profile.Field, from *Source) []*value.Value {
	all := make([]*value.Value, len(s.rows))
	if from == nil {
		return all
	}
	reader := s.NewParser().NewReader(f, s.formOf(f, from))
	for i, row := range s.rows {
		text := from.Text
		if !from.Fixed {
			text = row[from.Column]
		}
		if v := reader.Read([]byte(text)); v.IsRead() {
			all[i] = v
		}
	}
	return all
}

// formOf completes a source's form as far as it can be before the table is surveyed.
func (s sample) formOf(f profile.Field, from *Source) value.Form {
	form := from.Form
	switch syntax := f.Syntax(); {
	case syntax == profile.AsNumber:
		form.Style.DecimalMark, form.Style.PointByDefault = s.profile.DecimalMark, true
	case (syntax == profile.AsDate || syntax == profile.AsMonth) && from.Column != noColumn && form.Style.DateOrder == "":
		form.Style = s.dateStyle(from.Column)
	}
	return form
}

// dateStyle returns the style of a column, as far as the sample shows its order of dates.
func (s sample) dateStyle(column int) cell.Style {
	style := cell.Style{DateOrder: s.profile.DateOrder, Zone: s.profile.Zone.Location, Date1904: s.table.Date1904}
	for _, row := range s.rows {
		order, _ := cell.OrderOf(row[column])
		style.DateOrder = cmp.Or(style.DateOrder, order)
	}
	return style
}

// daysIn returns the distinct dates in a column, in order, if most cells are dates.
func (s sample) daysIn(column int) (days []reference.Date) {
	for _, v := range s.read(profile.Expiry, &Source{Column: column}) {
		if v != nil {
			days = append(days, v.Date)
		}
	}
	if 2*len(days) <= len(s.rows) {
		return nil
	}
	slices.Sort(days)
	return slices.Compact(days)
}
