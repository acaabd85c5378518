package xlsx

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"rulecheck/internal/feed/format/xmlscan"
)

// totalsRows finds the totals row of each Excel table on the sheet. Such a row
// sums up the table (ECMA-376, 18.5.1.2), and need have no label that says so.
func (s *worksheet) totalsRows() (totals []cellRange, err error) {
	if _, related := s.book.parts[strings.ToLower(relationshipsPart(s.part))]; !related {
		return nil, nil
	}
	related, err := s.book.relationships(s.part)
	if err != nil {
		return nil, err
	}
	for _, r := range related {
		if r.kind != "table" {
			continue
		}
		err := s.book.eachStart(r.part, func(x *xmlscan.Scanner) {
			first, last, _ := bytes.Cut(x.Attribute("ref"), []byte(":"))
			table, valid := rangeBetween(first, last)
			if rows := wholeNumber(x.Attribute("totalsRowCount")); string(x.Name) == "table" && valid && rows == 1 {
				table.Top = table.Bottom
				totals = append(totals, table)
			}
		})
		if err != nil {
			return nil, err
		}
	}
	slices.SortFunc(totals, func(a, b cellRange) int { return cmp.Compare(a.Top, b.Top) })
	return totals, nil
}

// clearTotals blanks the cells of a row that are totals, and reports whether that
// leaves it empty. Cells beside a table are not its totals.
func (r *sheetRow) clearTotals(totals []cellRange) (emptied bool) {
	for _, t := range totals {
		if t.Top == r.Number && t.Left < len(r.Cells) {
			clear(r.Cells[t.Left:min(t.Right+1, len(r.Cells))])
			r.unstored = slices.DeleteFunc(r.unstored, func(column int) bool { return t.Left <= column && column <= t.Right })
			emptied = !slices.ContainsFunc(r.Cells, func(cell []byte) bool { return len(cell) > 0 })
		}
	}
	return emptied
}
