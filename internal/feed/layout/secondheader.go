package layout

import (
	"slices"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// IsOtherHeader reports whether a row is a header that puts other things in the
// columns than the table's does. The rows below it would be misread.
func (l *Layout) IsOtherHeader(cells [][]byte) bool {
	if !l.hasFreeLines() || slices.ContainsFunc(cells, startsWithTwoDigits) {
		return false
	}
	names, same := make([]string, len(cells)), true
	for column, text := range cells {
		names[column] = cell.Clean(text)
		matters := l.Uses(column)
		if l.isSided(column) { // Under Calls and Puts, a header's second row may name their columns.
			side, _ := profile.SideOf(names[column])
			matters = side != ""
		}
		same = same && (!matters || sameName(l.columns[column], names[column]))
	}
	if same {
		return false
	}
	known, enough := l.scorer()(names)
	return enough && known > 1
}

func startsWithTwoDigits(text []byte) bool {
	isDigit := func(c byte) bool { return '0' <= c && c <= '9' }
	return len(text) > 1 && isDigit(text[0]) && isDigit(text[1])
}

// sameName allows for another name of one field.
func sameName(first, again string) bool {
	if side, _ := profile.SideOf(again); side != "" {
		before, _ := profile.SideOf(first)
		return side == before
	}
	meanings := profile.Meanings(again)
	return profile.Fold(first) == profile.Fold(again) || len(meanings) > 0 && profile.Means(first, meanings[0].Field)
}
