package header

import (
	"fmt"
	"slices"

	"rulecheck/internal/feed/format"
)

// IsData reports whether a row holds a price, a date or a month.
func IsData(row []string) bool { return slices.ContainsFunc(row, format.IsValue) }

// guessHeader finds a header of unknown names. If there is none, it returns the
// first row of data.
func guessHeader(rows [][]string) (index int, absent bool) {
	widest := Filled(slices.MaxFunc(rows, func(a, b []string) int { return Filled(a) - Filled(b) }))
	data := slices.IndexFunc(rows, func(row []string) bool { return 3*Filled(row) > 2*widest && IsData(row) })
	above := rows
	if data >= 0 {
		above = rows[:data]
	}
	most := 0
	for i, row := range above {
		if Filled(row) > most && !IsData(row) {
			index, most = i, Filled(row)
		}
	}
	if data < 0 || 2*most > widest {
		return index, false
	}
	return slices.IndexFunc(rows, func(row []string) bool {
		return len(row) == len(rows[data]) && Filled(row) >= min(2, widest) && IsData(row)
	}), true
}

// withoutHeader numbers the columns of the rows from first on.
func withoutHeader(rows [][]string, first int) Header {
	h := Header{Absent: true}
	for _, row := range rows[:first] {
		h.titles += min(Filled(row), 1)
	}
	h.Names = Numbered(len(rows[first]))
	return h
}

// Numbered makes up names for so many columns.
func Numbered(columns int) (names []string) {
	for i := range columns {
		names = append(names, fmt.Sprint("column ", i+1))
	}
	return names
}
