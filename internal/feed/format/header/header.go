// Package header finds the row that names the columns, among the first rows of
// a text or a sheet.
package header

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
)

// Reach is how many rows may stand above the header.
const Reach = 50

// Header is the names of a table's columns, and where they were found.
type Header struct {
	Names    []string
	Known    int   // how many of the names mean something
	Absent   bool  // the table has none, so the names are made up
	NextLine int32 // the line after it, which the format sets
	titles   int   // rows above it that hold something
}

// Notes say what was inferred.
func (h Header) Notes() []string {
	var notes []string
	if h.Absent {
		notes = append(notes, `there is no header, so the columns are called "column 1" and so on`)
	}
	if h.titles > 0 && h.Absent {
		notes = append(notes, fmt.Sprintf("what stands above line %d is a title", h.NextLine))
	} else if h.titles > 0 {
		notes = append(notes, fmt.Sprintf("the header is on line %d; what stands above it is a title", h.NextLine-1))
	}
	return notes
}

// Choose takes the first row with the most known names, or failing that
// the fullest above the data. It returns the index of the last row that is no
// data, which is -1 if there is neither a header nor a title.
func Choose(rows [][]string, o format.Options) (h Header, index int, err error) {
	rows = rows[:min(len(rows), Reach)]
	index, h.Known = mostKnown(rows, o)
	if h.Known == 0 {
		index, h.Absent = guessHeader(rows)
		if h.Absent {
			return withoutHeader(rows, index), index - 1, nil
		}
		h.Known, _ = o.Score(rows[index])
	}
	names, above := rows[index], rows[:index]
	for i, row := range above {
		if Filled(row) > 0 {
			h.titles++
		}
		if h.Known > 1 && belongsBelow(row, names) {
			err = format.AtLine(int32(i+1), errDataAbove)
		}
	}
	if holdsTable(above, names, o) {
		err = format.AtLine(int32(index+1), format.ErrSecondTable)
	}
	h.Names = slices.Clone(names)
	for i, name := range names {
		h.Names[i] = strings.TrimSpace(textenc.String([]byte(name)))
	}
	if index > 0 {
		nameSides(h.Names, rows[index-1])
	}
	return h, index, err
}

// mostKnown returns the first row with the most names that mean something, and
// how many those are.
func mostKnown(rows [][]string, o format.Options) (index, most int) {
	found := false
	for i, row := range rows {
		if found && slices.ContainsFunc(row, StartsWithDigit) {
			continue // Below a header, a row with a number is data, whatever words it has.
		}
		known, enough := o.Score(slices.DeleteFunc(slices.Clone(row), format.IsValue))
		found = found || enough
		// One known word may as well be a cell, as Call is.
		if known > most && (enough || known > 1 && !IsData(row)) {
			index, most = i, known
		}
	}
	return index, most
}

var errDataAbove = errors.New("this row looks like data but stands above the header; move the header to the top")

// belongsBelow reports whether a row above a header is as wide and as full as a
// row of data, and is no comment.
func belongsBelow(row, names []string) bool {
	const fullEnough = 5
	text := strings.Join(row, "")
	return len(row) == len(names) && Filled(row) >= min(Filled(names), fullEnough) && strings.ContainsAny(text, "0123456789") && text[0] != '#'
}

// holdsTable reports whether the rows above a header are a table of contracts
// themselves, which would be lost if they were taken for a title. One row under
// some names may only describe the file.
func holdsTable(above [][]string, header []string, o format.Options) bool {
	for i := range len(above) - 2 {
		names, first, second := above[i], above[i+1], above[i+2]
		if !IsData(names) && IsData(first) && IsData(second) && !slices.Equal(names, header) && o.Identifies(names) {
			return true
		}
	}
	return false
}

var sideLabel = lazy.Regexp(`(?i)^\W*(call|put)s?( options)?\W*$`)

// nameSides gives the names that a header has twice the words Calls and Puts
// from the row above it, in their order.
func nameSides(names, above []string) {
	var labels []string
	for _, text := range above {
		if m := sideLabel().FindStringSubmatch(text); m != nil {
			labels = append(labels, m[1])
		}
	}
	labels = slices.Compact(labels)
	if len(labels) != 2 {
		return
	}
	for i, name := range names {
		if twin := i + 1 + slices.Index(names[i+1:], name); twin > i && name != "" {
			names[i], names[twin] = labels[0]+" "+name, labels[1]+" "+name
		}
	}
}

// StartsWithDigit reports whether a cell starts as few names of columns do.
func StartsWithDigit(cell string) bool { return cell != "" && cell[0] >= '0' && cell[0] <= '9' }

// Filled counts the cells that are not blank.
func Filled(row []string) int {
	n := 0
	for _, cell := range row {
		if cell != "" {
			n++
		}
	}
	return n
}
