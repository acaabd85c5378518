package layout

import (
	"slices"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// bindLabels finds the columns in which a row may say that it is something else,
// such as a weekly or an option on a stock. A table may have several.
func (b *binder) bindLabels() {
	var columns []int
	basis := ByProfile
	for _, name := range b.profile.Columns[profile.Label] {
		columns = append(columns, b.profile.Find(b.names, name)...)
	}
	if b.profile.CommonNames && b.isOpenToNames(profile.Label) {
		columns, basis = b.labelColumns(), ByName
	}
	for i, column := range columns {
		from := b.columnSource(column, basis)
		from.Name = b.names[column]
		if i == 0 {
			b.sources[profile.Label] = from
		} else {
			b.sources[profile.Label].Further = append(b.sources[profile.Label].Further, *from)
		}
		b.note("the column %s is read for labels such as weekly, stock or delisted", cell.Quote(b.columns[column]))
	}
}

// IsLabel reports whether a column is read for labels.
func (l *Layout) IsLabel(column int) bool {
	return l.Has(profile.Label) && slices.Contains(l.sources[profile.Label].columns(), column)
}

// labelColumns takes a description only if some mention weeklies, since each row may have its own.
func (b *binder) labelColumns() (columns []int) {
	for column, name := range b.names {
		saysWeekly := func(row []string) bool { return profile.LabelOf(name, row[column]) == profile.LabelWeekly }
		isLabel := profile.NamesLabel(name) || profile.NamesDescription(name) && slices.ContainsFunc(b.rows, saysWeekly)
		if isLabel && !b.sources.uses(column) {
			columns = append(columns, column)
		}
	}
	return columns
}
