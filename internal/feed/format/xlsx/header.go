package xlsx

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/header"
)

// heading is a sheet's header.
type heading struct {
	header.Header
	form      string // of the sheet's first row of data
	continued bool   // the names are those of the sheet before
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

func sheetHeader(ctx context.Context, sheet *worksheet, o format.Options) (heading, error) {
	if !sheet.hasCells {
		return heading{}, format.ErrEmpty
	}
	var top [][]string
	var numbers []int32
	err := sheet.Rows(ctx, func(r *sheetRow) error {
		row := make([]string, len(r.Cells))
		for i, cell := range r.Cells {
			row[i] = string(cell)
		}
		top, numbers = append(top, row), append(numbers, r.Number)
		if len(top) == header.Reach {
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
func nameByBand(names, header []string, band cellRange, heading string) {
	end := min(band.Right+1, len(names))
	for i := band.Left; i < end; i++ {
		if names[i] != "" && names[i] == strings.TrimSpace(header[i]) && (slices.Contains(header[:band.Left], header[i]) || slices.Contains(header[end:], header[i])) {
			names[i] = strings.TrimSpace(heading + " " + names[i])
		}
	}
}
