package layout

import (
	"slices"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// bindStandIns finds the fields that some rows give under one name and others
// under another, as in files that have been joined.
func (b *binder) bindStandIns() {
	if !b.profile.CommonNames {
		return
	}
	for column, name := range b.table.Columns {
		for _, meaning := range profile.Meanings(name) {
			main := b.sources[meaning.Field]
			if main == nil || !main.IsWholeCell() || b.sources.uses(column) || b.notExpiry[column] != "" {
				continue
			}
			sureEnough := meaning.Rank < profile.RankVague || meaning.Field == profile.Expiry
			if sureEnough && b.standsIn(column, main.Column) {
				main.StandIns = append(main.StandIns, column)
				b.note("the column %s is read as %s where %s is blank", cell.Quote(name), meaning.Field, cell.Quote(b.columns[main.Column]))
			}
		}
	}
}

// standsIn reports whether a column takes turns with another. Two that differ
// in one row are about different things.
func (s sample) standsIn(column, main int) bool {
	together, alone := false, false
	for _, row := range s.rows {
		switch {
		case s.isBlank(row[column]):
		case s.isBlank(row[main]):
			alone = true
		case row[column] != row[main]:
			return false
		default:
			together = true
		}
	}
	return alone || !together
}

// takeTurns reports whether each of two columns is filled only where the other is not.
func (s sample) takeTurns(one, other int) bool {
	together := slices.ContainsFunc(s.rows, func(row []string) bool { return !s.isBlank(row[one]) && !s.isBlank(row[other]) })
	return s.filled(one) > 0 && s.filled(other) > 0 && !together
}
