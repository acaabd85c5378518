package layout

import (
	"bytes"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// IsOtherHeader reports whether a row is a header that puts other things in the
// columns than the table's does. The rows below it would be misread. Its names
// need not be known if it stands apart from the rows.
func (l *Layout) IsOtherHeader(cells [][]byte, standsApart bool) bool {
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
	return enough && known > 1 || standsApart && areAllNames(names)
}

// StandsOut reports whether a row is so unlike a product's row, a sentence or more
// of the table's own header that it needs no blank line to set it apart.
func (l *Layout) StandsOut(cells [][]byte) bool {
	const mostWords = 4
	hasDigit := func(text []byte) bool { return bytes.ContainsAny(text, digits) }
	if !l.hasFreeLines() || slices.ContainsFunc(cells, hasDigit) {
		return false
	}
	names := make([]string, len(cells))
	for column, text := range cells {
		name := cell.Clean(text)
		_, isSide := profile.Word(profile.PutCall, name)
		isCode := l.Has(profile.Product) && l.sources[profile.Product].Column == column && looksLikeCode(name)
		if isSide || isCode || l.codes.Recognise(name) != nil || len(strings.Fields(name)) > mostWords {
			return false
		}
		names[column] = name
	}
	isHeading := slices.ContainsFunc(l.headings, func(row []string) bool { return slices.Equal(row, names) })
	return !isHeading && !strings.HasSuffix(names[len(names)-1], ".")
}

// headingsIn returns the first rows, as far as they have no digit.
func headingsIn(rows [][]string, width int) (headings [][]string) {
	for _, row := range rows {
		if strings.ContainsAny(strings.Join(row[:width], ""), digits) {
			break
		}
		headings = append(headings, row[:width])
	}
	return headings
}

// areAllNames reports whether a row has several texts, all different and none
// with a digit. Any product's row has a digit in its month or its expiry.
func areAllNames(texts []string) bool {
	const fewest = 3
	distinct := slices.Compact(slices.Sorted(slices.Values(texts)))
	isNoName := func(text string) bool { return text == "" || strings.ContainsAny(text, digits) }
	return len(texts) >= fewest && len(distinct) == len(texts) && !slices.ContainsFunc(texts, isNoName)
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
