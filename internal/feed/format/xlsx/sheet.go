package xlsx

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/xmlscan"
)

// The size of a sheet.
const (
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

// sheetRow is a row that has a value. Its bytes last until the next.
type sheetRow struct {
	Number int32
	Cells  [][]byte // from column A to the last with a value
	// unstored are the columns whose formula has no stored value. Such a cell
	// holds "=" and the formula.
	unstored []int
}

type rowReader struct {
	sheetRow
	sheet   *worksheet
	x       *xmlscan.Scanner
	column  int
	text    []byte // of this row's cells
	formula []byte
}

// Rows calls use with each row that has a value of its own, with merged cells
// filled in. It may be called again.
func (s *worksheet) Rows(ctx context.Context, use func(*sheetRow) error) error {
	merges, err := s.Merges()
	if err != nil {
		return err
	}
	return s.book.scan(s.part, func(x *xmlscan.Scanner) error {
		r, fill, isSheet := &rowReader{sheet: s, x: x}, filler{waiting: merges}, false
		for x.Next() {
			var err error
			switch {
			case x.Kind == xmlscan.Start && string(x.Name) == "c":
				err = r.readCell()
			case x.Kind == xmlscan.Start && string(x.Name) == "row":
				err = r.start()
			case x.Kind == xmlscan.Start:
				isSheet = isSheet || string(x.Name) == "worksheet"
			case x.Kind == xmlscan.End && string(x.Name) == "row":
				if err := ctx.Err(); err != nil {
					return err
				}
				if len(r.Cells) > 0 {
					fill.apply(&r.sheetRow)
					if err := use(&r.sheetRow); err != nil {
						return err
					}
				}
			}
			if err != nil {
				return damaged(s.part, err)
			}
		}
		if !isSheet {
			return damaged(s.part, errors.New("it holds no sheet"))
		}
		return nil
	})
}

func (r *rowReader) start() error {
	number := int(r.Number) + 1
	if stated := r.x.Attribute("r"); stated != nil {
		number = wholeNumber(stated)
	}
	if number < 1 || number > maxRows {
		return fmt.Errorf("the row after row %d has no possible number", r.Number)
	}
	r.sheetRow, r.column, r.text = sheetRow{int32(number), r.Cells[:0], r.unstored[:0]}, -1, r.text[:0]
	return nil
}

// wholeNumber returns -1 for anything but a few digits.
func wholeNumber(digits []byte) (n int) {
	for _, c := range digits {
		if c < '0' || c > '9' {
			return -1
		}
		n = 10*n + int(c-'0')
	}
	if len(digits) == 0 || len(digits) > 9 {
		return -1
	}
	return n
}

// place reads a reference such as AB12. Columns count from 0, and either is -1
// if it cannot be read.
func place(reference []byte) (column, row int) {
	letters := 0
	for ; letters < min(len(reference), 3) && reference[letters]|0x20 >= 'a' && reference[letters]|0x20 <= 'z'; letters++ {
		column = 26*column + int(reference[letters]|0x20-'a') + 1
	}
	return column - 1, wholeNumber(reference[letters:])
}

// columnName gives a column's letters, counting from 0.
func columnName(column int) string {
	if column < 0 {
		return ""
	}
	return columnName(column/26-1) + string(rune('A'+column%26))
}

func (r *rowReader) readCell() error {
	x, book := r.x, r.sheet.book
	r.column++
	if reference := x.Attribute("r"); reference != nil {
		r.column, _ = place(reference)
	}
	if r.column < 0 || r.column >= maxColumns || len(r.text) > 2*format.MaxLine {
		return fmt.Errorf("row %d has a cell in no possible column, or too much text", r.Number)
	}
	kind := x.Attribute("t")
	shared, isText := string(kind) == "s", string(kind) == "str"
	start, stored, hasFormula := len(r.text), false, false
	for depth := x.Depth(); x.Next() && x.Depth() >= depth; {
		switch {
		case x.Kind != xmlscan.Start:
		case string(x.Name) == "v":
			r.text = appendText(r.text[:start], x)
			stored = isText || len(r.text) > start
		case string(x.Name) == "is":
			r.text, stored = appendString(r.text[:start], x), true
		case string(x.Name) == "f":
			r.formula, hasFormula = appendText(r.formula[:0], x), true
		}
	}
	value := r.text[start:]
	switch {
	case hasFormula && (!stored || book.uncalculated && !shared && string(value) == "0"):
		r.text = append(append(r.text[:start], '='), r.formula...)
		value, r.unstored = r.text[start:], append(r.unstored, r.column)
	case shared && stored:
		i := wholeNumber(value)
		if i < 0 || i+1 >= len(book.ends) {
			return fmt.Errorf("the text of cell %s%d is missing", columnName(r.column), r.Number)
		}
		value = book.text[book.ends[i]:book.ends[i+1]]
	case isText:
		value = unescape(value)
	}
	if len(value) > 0 {
		r.set(r.column, value)
	}
	return nil
}

func (r *sheetRow) set(column int, value []byte) {
	if had := len(r.Cells); column >= had {
		r.Cells = slices.Grow(r.Cells, column+1-had)[:column+1]
		clear(r.Cells[had:])
	}
	r.Cells[column] = value
}

func (r *sheetRow) cell(column int) []byte {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return nil
}
