package xlsx

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/header"
)

// Is reports whether a file is a zip that is one document.
func Is(in format.Input) bool { return in.Parts != nil }

// Read gives a table for each sheet that has a feed's header, and names
// the other sheets.
func Read(ctx context.Context, in format.Input) (found format.Found, err error) {
	book, err := openWorkbook(in.Parts)
	if err != nil {
		return found, err
	}
	leaveOut := func(sheet, why string) {
		found.Notes = append(found.Notes, fmt.Sprintf("sheet %q %s and was left out", sheet, why))
	}
	var feeds, others []*format.Table
	var names []string
	var last heading // of the sheet before, if that is a feed
	for _, sheet := range book.sheets {
		names = append(names, sheet.Name)
		if in.Sheet != "" && !strings.EqualFold(sheet.Name, in.Sheet) {
			leaveOut(sheet.Name, "is not the profile's sheet")
			continue
		}
		h, err := sheetHeader(ctx, sheet, in.Options)
		var t *format.Table
		if err == nil {
			t, err = sheetTable(sheet, h.continuing(last), in.Options)
		}
		if errors.Is(err, format.ErrEmpty) {
			leaveOut(sheet.Name, "has no values")
			continue
		} else if err != nil {
			return found, inSheet(sheet.Name, err)
		}
		t.Name, t.Date1904 = sheet.Name, book.Date1904
		if in.Identifies(t.Columns) {
			feeds, last = append(feeds, t), h.continuing(last)
		} else {
			others, last = append(others, t), heading{}
		}
	}
	switch {
	case len(feeds) > 0:
	case len(others) > 0: // The widest sheet goes on, for its missing columns to be named.
		feeds = []*format.Table{slices.MaxFunc(others, func(a, b *format.Table) int { return header.Filled(a.Columns) - header.Filled(b.Columns) })}
	case in.Sheet != "":
		return found, fmt.Errorf("no sheet named %q has rows; set the profile's sheet to one of %s", in.Sheet, strings.Join(names, ", "))
	default:
		return found, format.ErrEmpty
	}
	for _, t := range others {
		if t != feeds[0] {
			leaveOut(t.Name, "has no feed's header")
			found.Passed = append(found.Passed, t)
		}
	}
	for _, t := range feeds {
		t.Name = "/" + t.Name
		if len(feeds) == 1 {
			t.Name = ""
		}
	}
	found.Tables = feeds
	return found, nil
}

func inSheet(name string, err error) error {
	if at, ok := errors.AsType[format.LineError](err); ok {
		return format.AtLine(at.Line, fmt.Errorf("sheet %q: %w", name, at.Err))
	}
	return fmt.Errorf("sheet %q: %w", name, err)
}

func sheetTable(sheet *worksheet, h heading, o format.Options) (*format.Table, error) {

	totals, err := sheet.totalsRows()
	if err != nil {
		return nil, err
	}
	t, err := format.NewTable("xlsx", h.Names, func(ctx context.Context, w *format.Writer) error { return writeSheet(ctx, sheet, h, totals, o, w) })
	if err != nil {
		return nil, err
	}
	t.Notes, t.Headerless = h.Notes(), h.Absent
	if h.continued {
		t.Notes = []string{fmt.Sprintf("sheet %q has no header, and continues the sheet before it", sheet.Name)}
	}
	for _, row := range totals {
		t.Notes = append(t.Notes, fmt.Sprintf("row %d of sheet %q holds the totals of an Excel table, which were left out", row.Top, sheet.Name))
	}
	if sheet.hidden {
		t.Notes = append(t.Notes, fmt.Sprintf("sheet %q is hidden, and was read", sheet.Name))
	}
	return t, nil
}

// writeSheet refuses a row whose formula has no value in a known column. In any
// other column, the formula is a fault only if the column turns out to be read.
func writeSheet(ctx context.Context, sheet *worksheet, h heading, totals []cellRange, o format.Options, w *format.Writer) error {
	known := make([]bool, len(h.Names))
	for column, name := range h.Names {
		known[column] = o.Knows(name)
	}
	cells, next := make([][]byte, len(h.Names)), h.NextLine
	return sheet.Rows(ctx, func(r *sheetRow) error {
		if r.Number < h.NextLine {
			return nil
		}
		if emptied := r.clearTotals(totals); emptied {
			return nil
		}
		if r.Number > next {
			if err := w.Row(r.Number-1, nil); err != nil {
				return err
			}
		}
		next = r.Number + 1
		clear(cells[copy(cells, r.Cells):])
		for _, column := range r.unstored {
			if column < len(known) && known[column] {
				reason := fmt.Sprintf("cell %s%d is a formula with no stored value; open the workbook in a spreadsheet and save it", columnName(column), r.Number)
				return w.Unreadable(r.Number, bytes.Join(cells, []byte{'|'}), format.Problem{Reason: reason})
			}
		}
		return w.Row(r.Number, cells)
	})
}
