// Package workbook writes tables as an XLSX file. Text goes into text cells, so
// no price is rounded and nothing is a formula.
package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/scratch"
	"rulecheck/internal/text/safetext"
)

// Sheet is a table whose first row is its header.
type Sheet struct {
	Name    string
	Rows    [][]string
	Counts  []string          // the headings of the columns that hold whole numbers
	Fills   map[string]string // the colour, as RRGGBB, of each cell that has a given text
	Remark  string            // printed at the head of every page
	Printed int               // how many columns go on paper, if they are too many to be read there
}

// Write writes a workbook that opens on its first sheet. The same sheets and
// time, in RFC 3339, give the same bytes.
func Write(w io.Writer, made string, sheets ...Sheet) error {
	// The library spills a large sheet to disk. With no folder for that, it uses memory.
	folder, err := scratch.Folder()
	if err == nil {
		defer scratch.Remove(folder)
	}
	book := excelize.NewFile(excelize.Options{TmpDir: folder})
	defer book.Close()
	if err := book.SetSheetName("Sheet1", sheets[0].Name); err != nil {
		return err
	}
	if err := book.SetDocProps(&excelize.DocProperties{Creator: "rulecheck", Created: made, Modified: made}); err != nil {
		return err
	}
	for _, sheet := range sheets {
		if len(sheet.Rows) > excelize.TotalRows {
			return fmt.Errorf("%d rows of %s do not fit on a sheet; lower --max-findings, or write another format", len(sheet.Rows)-1, strings.ToLower(sheet.Name))
		}
		if err := sheet.write(book); err != nil {
			return fmt.Errorf("the sheet %s cannot be written: %w; a large one needs free space for temporary files", sheet.Name, err)
		}
	}
	packed, err := book.WriteToBuffer()
	if err != nil {
		return err
	}
	return copySorted(w, packed.Bytes())
}

// copySorted copies an archive with its parts in name order, since the library
// packs streamed sheets in map order.
func copySorted(w io.Writer, packed []byte) error {
	in, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return err
	}
	slices.SortFunc(in.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	out := zip.NewWriter(w)
	for _, part := range in.File {
		if err := out.Copy(part); err != nil {
			return err
		}
	}
	return out.Close()
}

// look is how a cell is drawn.
type look struct {
	bold, printed bool
	fill          string
}

// style wraps only what is printed, so that the rest makes no row taller.
func (l look) style() *excelize.Style {
	style := &excelize.Style{
		Font:      &excelize.Font{Bold: l.bold, Family: "Calibri", Size: 11},
		Alignment: &excelize.Alignment{WrapText: l.printed, Horizontal: "left", Vertical: "top"},
		Border:    []excelize.Border{{Type: "bottom", Color: "D9DEE5", Style: 1}},
	}
	if l.fill != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.fill}}
	}
	return style
}

func (s Sheet) write(book *excelize.File) error {
	widths := s.widths()
	stream, err := s.open(book, widths)
	if err != nil {
		return err
	}
	styles := map[look]int{}
	for i, row := range s.Rows {
		cells := make([]any, len(row)) // The library's own type for a row.
		for column, text := range row {
			l := look{i == 0, column < s.printed(), s.Fills[text]}
			if _, made := styles[l]; !made {
				if styles[l], err = book.NewStyle(l.style()); err != nil {
					return err
				}
			}
			cell := excelize.Cell{StyleID: styles[l], Value: fit(safetext.Line(text))}
			if slices.Contains(s.Counts, s.Rows[0][column]) {
				if count, err := strconv.Atoi(text); err == nil {
					cell.Value = count
				}
			}
			cells[column] = cell
		}
		if err := stream.SetRow("A"+strconv.Itoa(i+1), cells, excelize.RowOpts{Height: s.height(row, widths)}); err != nil {
			return err
		}
	}
	return stream.Flush()
}

// open starts the sheet, with its columns sized and its header frozen.
func (s Sheet) open(book *excelize.File, widths []int) (*excelize.StreamWriter, error) {
	if _, err := book.NewSheet(s.Name); err != nil {
		return nil, err
	}
	if err := s.setUpPrinting(book, widths); err != nil { // A stream takes these settings as it starts.
		return nil, err
	}
	stream, err := book.NewStreamWriter(s.Name)
	if err != nil {
		return nil, err
	}
	for column, width := range widths {
		if err := stream.SetColWidth(column+1, column+1, float64(width)); err != nil {
			return nil, err
		}
	}
	return stream, stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
}

// fit marks where it cuts a text that is too long for a cell; the library would not.
func fit(text string) string {
	if len(text) <= excelize.TotalCellChars {
		return text
	}
	return strings.ToValidUTF8(text[:excelize.TotalCellChars-1], "") + "…"
}
