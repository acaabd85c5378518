package layout

import (
	"bytes"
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

func (b *binder) labelColumns() (columns []int) {
	for column, name := range b.names {
		if b.sources.uses(column) {
			continue
		}
		if profile.NamesLabel(name) || profile.NamesDescription(name) && b.describesWeeklies(column) {
			columns = append(columns, column)
		}
	}
	return columns
}

// describesWeeklies reports whether a description is worth reading, which is slow
// where each row has its own.
func (b *binder) describesWeeklies(column int) bool {
	name := b.names[column]
	saysWeekly := func(text string) bool { return profile.LabelOf(name, text) == profile.LabelWeekly }
	if slices.ContainsFunc(b.rows, func(row []string) bool { return saysWeekly(row[column]) }) {
		return true
	}
	b.surprises = append(b.surprises, func(cells [][]byte) bool {
		return column < len(cells) && mayMentionWeek(cells[column]) && saysWeekly(string(cells[column]))
	})
	return false
}

// mayMentionWeek quickly rules out nearly every other text.
func mayMentionWeek(text []byte) bool {
	return slices.ContainsFunc([]string{"eek", "EEK", "wk", "Wk", "WK"}, func(part string) bool { return bytes.Contains(text, []byte(part)) })
}
