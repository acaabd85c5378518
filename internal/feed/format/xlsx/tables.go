package xlsx

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/header"
)

// Is reports whether a file is a zip that is one document.
func Is(in format.Input) bool { return in.Parts != nil }

// Read gives a table for each sheet that has a feed's header, and names
// the other sheets.
func Read(ctx context.Context, in format.Input) (found format.Found, err error) {
	book, err := Open(in.Parts)
	if err != nil {
		return found, err
	}
	leaveOut := func(sheet, why string) {
		found.Notes = append(found.Notes, fmt.Sprintf("sheet %q %s and was left out", sheet, why))
	}
	var feeds, others []*format.Table
	var names []string
	var last heading // of the sheet before, if that is a feed
	for _, sheet := range book.Sheets {
		if names = append(names, sheet.Name); in.Sheet != "" && !strings.EqualFold(sheet.Name, in.Sheet) {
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
		if _, enough := in.Score(t.Columns); enough {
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
		if t.Name = "/" + t.Name; len(feeds) == 1 {
			t.Name = ""
		}
	}
	found.Tables = feeds
	return found, nil
}

// heading is a sheet's header.
type heading struct {
	header.Header
	form      string // of the sheet's first row of data
	continued bool   // the names are those of the sheet before
}

func inSheet(name string, err error) error {
	if at, ok := errors.AsType[format.LineError](err); ok {
		return format.AtLine(at.Line, fmt.Errorf("sheet %q: %w", name, at.Err))
	}
	return fmt.Errorf("sheet %q: %w", name, err)
}

// continuing gives a sheet with no header that of the sheet before, if their
// first rows are alike.
func (h heading) continuing(before heading) heading {
	if h.Absent && before.form != "" && h.form == before.form {
		h.Names, h.Absent, h.continued = before.Names, false, true
	}
	return h
}

// formOf tells a row's blanks, numbers, dates and words apart.
func formOf(row []string) string {
	var form strings.Builder
	for _, text := range row {
		switch {
		case text == "":
			form.WriteByte(' ')
		case strings.Trim(text, "0123456789.,-+eE") == "" && !strings.Contains(text[1:], "-"):
			form.WriteByte('0')
		case format.IsValue(text):
			form.WriteString(strconv.Itoa(len(text)) + "d")
		default:
			form.WriteByte('a')
		}
	}
	return strings.TrimRight(form.String(), " ")
}

func sheetTable(sheet *Sheet, h heading, o format.Options) (*format.Table, error) {
	known := make([]bool, len(h.Names))
	for i := range known {
		score, _ := o.Score(h.Names[i : i+1])
		known[i] = score > 0
	}
	t, err := format.NewTable("xlsx", h.Names, func(ctx context.Context, w *format.Writer) error { return writeSheet(ctx, sheet, h, known, w) })
	if err != nil {
		return nil, err
	}
	if t.Notes, t.Headerless = h.Notes(), h.Absent; h.continued {
		t.Notes = []string{fmt.Sprintf("sheet %q has no header, and continues the sheet before it", sheet.Name)}
	}
	if sheet.Hidden {
		t.Notes = append(t.Notes, fmt.Sprintf("sheet %q is hidden, and was read", sheet.Name))
	}
	return t, nil
}

func sheetHeader(ctx context.Context, sheet *Sheet, o format.Options) (heading, error) {
	if !sheet.HasCells {
		return heading{}, format.ErrEmpty
	}
	var top [][]string
	var numbers []int32
	err := sheet.Rows(ctx, func(r *Row) error {
		row := make([]string, len(r.Cells))
		for i, cell := range r.Cells {
			row[i] = string(cell)
		}
		if top, numbers = append(top, row), append(numbers, r.Number); len(top) == header.Reach {
			return format.Stop
		}
		return nil
	})
	if err == nil && top == nil {
		err = format.ErrEmpty
	}
	if err != nil && !errors.Is(err, format.Stop) {
		return heading{}, err
	}
	chosen, index, err := header.Choose(top, o)
	h := heading{Header: chosen}
	if at, ok := errors.AsType[format.LineError](err); ok {
		return h, format.AtLine(numbers[at.Line-1], at.Err)
	}
	if len(h.Names) > format.MaxColumns {
		return h, format.ErrColumns
	}
	if index+1 < len(top) {
		h.form = formOf(top[index+1])
	}
	if h.Absent {
		for _, row := range top { // A sheet's rows end at their last value.
			if len(row) > len(h.Names) {
				h.Names = header.Numbered(len(row))
			}
		}
		h.NextLine = numbers[index+1]
		return h, nil
	}
	h.NextLine = numbers[index] + 1
	merges, err := sheet.Merges()
	for _, m := range merges {
		switch {
		case m.Left >= len(h.Names) || m.Right == m.Left:
		case m.Top <= numbers[index] && m.Bottom >= numbers[index]: // A wide heading names one column.
			clear(h.Names[m.Left+1 : min(m.Right+1, len(h.Names))])
		case index > 0 && m.Top == numbers[index-1] && m.Left < len(top[index-1]):
			nameByBand(h.Names, top[index], m, top[index-1][m.Left])
		}
	}
	return h, err
}

// nameByBand puts a merged heading, such as Calls, before those of the names
// below it that also stand elsewhere in the header.
func nameByBand(names, header []string, band Merge, heading string) {
	end := min(band.Right+1, len(names))
	for i := band.Left; i < end; i++ {
		if names[i] != "" && names[i] == strings.TrimSpace(header[i]) && (slices.Contains(header[:band.Left], header[i]) || slices.Contains(header[end:], header[i])) {
			names[i] = strings.TrimSpace(heading + " " + names[i])
		}
	}
}

// writeSheet refuses a row whose formula has no value in a known column. In any
// other column, the formula is a fault only if the column turns out to be read.
func writeSheet(ctx context.Context, sheet *Sheet, h heading, known []bool, w *format.Writer) error {
	cells, next := make([][]byte, len(h.Names)), h.NextLine
	return sheet.Rows(ctx, func(r *Row) error {
		if r.Number < h.NextLine {
			return nil
		}
		if r.Number > next {
			if err := w.Row(r.Number-1, nil); err != nil {
				return err
			}
		}
		next = r.Number + 1
		clear(cells[copy(cells, r.Cells):])
		for _, column := range r.Unstored {
			if column < len(known) && known[column] {
				reason := fmt.Sprintf("cell %s%d is a formula with no stored value; open the workbook in a spreadsheet and save it", ColumnName(column), r.Number)
				return w.Unreadable(r.Number, bytes.Join(cells, []byte{'|'}), format.Problem{Reason: reason})
			}
		}
		return w.Row(r.Number, cells)
	})
}
