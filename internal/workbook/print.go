package workbook

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/text/safetext"
)

// Widths are in characters, as a spreadsheet gives them.
const (
	widestColumn   = 90
	longestWord    = 14 // a longer one, such as a hash or a path, may be broken, though not in a heading
	narrowestProse = 26 // for a column that has a text as long as this
	padding        = 2
	leastPadding   = 1 // on a crowded page
	// An A4 page takes these at about nine tenths of full size.
	portraitWidth  = 110
	landscapeWidth = 160
)

// rowsMeasured is how many rows decide the widths.
const rowsMeasured = 200

// printed returns how many columns, from the first, go on paper.
func (s Sheet) printed() int { return cmp.Or(s.Printed, len(s.Rows[0])) }

// widths gives each column the room for its longest text. While the printed ones
// overflow a page, the column with most to spare is narrowed, and its text wraps.
func (s Sheet) widths() []int {
	widths, least := slices.Repeat([]int{padding + 1}, len(s.Rows[0])), make([]int, len(s.Rows[0]))
	for column, heading := range s.Rows[0] {
		for word := range strings.FieldsSeq(heading) {
			least[column] = max(least[column], utf8.RuneCountInString(word)+leastPadding)
		}
	}
	for _, row := range s.Rows[:min(len(s.Rows), rowsMeasured)] {
		for column, text := range row {
			widths[column] = max(widths[column], min(utf8.RuneCountInString(text)+padding, widestColumn))
			if utf8.RuneCountInString(text) >= narrowestProse && strings.Contains(text, " ") {
				least[column] = max(least[column], narrowestProse)
			}
			for word := range strings.FieldsSeq(text) {
				least[column] = max(least[column], min(utf8.RuneCountInString(word), longestWord)+leastPadding)
			}
		}
	}
	printed := widths[:s.printed()]
	for excess := sum(printed) - landscapeWidth; excess > 0; excess-- {
		roomiest := 0
		for column := range printed {
			if printed[column]-least[column] > printed[roomiest]-least[roomiest] {
				roomiest = column
			}
		}
		if printed[roomiest] <= least[roomiest] {
			break
		}
		printed[roomiest]--
	}
	return widths
}

// height gives a row the points that its wrapped text needs. Not every
// spreadsheet works that out for itself, and the lines would then overprint.
func (s Sheet) height(row []string, widths []int) float64 {
	const lineHeight = 15
	const mostLines = excelize.MaxRowHeight / lineHeight
	lines := 1
	for column, text := range row[:s.printed()] {
		if room := widths[column] - leastPadding; len(text) > room {
			shown := text[:min(len(text), room*mostLines)]
			lines = max(lines, len(safetext.Wrap(shown, room, utf8.RuneCountInString)))
		}
	}
	return float64(min(lines, mostLines) * lineHeight)
}

func sum(numbers []int) (total int) {
	for _, n := range numbers {
		total += n
	}
	return total
}

// setUpPrinting makes the sheet print one page wide, with its header on every
// page, and a footer that names any column that is left off.
func (s Sheet) setUpPrinting(book *excelize.File, widths []int) error {
	const a4 = 9
	orientation := "landscape"
	if sum(widths[:s.printed()]) <= portraitWidth {
		orientation = "portrait"
	}
	last, err := excelize.ColumnNumberToName(s.printed())
	if err != nil {
		return err
	}
	footer := "&L&A"
	if leftOff := s.Rows[0][s.printed():]; len(leftOff) > 0 {
		footer += "&COn screen only: " + strings.Join(leftOff, ", ")
	}
	return errors.Join(
		book.SetSheetProps(s.Name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		book.SetPageLayout(s.Name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0)}),
		book.SetPageMargins(s.Name, &excelize.PageLayoutMarginsOptions{Left: new(0.4), Right: new(0.4), Top: new(0.6), Bottom: new(0.7), Header: new(0.3), Footer: new(0.3)}),
		book.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{OddHeader: "&L" + s.Remark, OddFooter: footer + "&RPage &P of &N"}),
		book.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Area", Scope: s.Name, RefersTo: fmt.Sprintf("'%s'!$A$1:$%s$%d", s.Name, last, len(s.Rows))}),
		book.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", Scope: s.Name, RefersTo: fmt.Sprintf("'%s'!$1:$1", s.Name)}),
	)
}
