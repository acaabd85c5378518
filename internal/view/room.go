package view

import (
	"unicode/utf8"

	doc "rulecheck/internal/document"
)

// A first page must leave room to sign. These are rough measures of the PDF's
// page, in lines of body text and in characters to a line.
const (
	linesAboveSignatures = 52
	lineLength           = 115
	bannerLineLength     = 66
)

// Room estimates how many more lines the first page can take.
func (p *Page) Room() int {
	used := 0.0
	for _, block := range p.Blocks {
		used += height(block)
	}
	return int(linesAboveSignatures - used)
}

func lines(text string, length int) int { return utf8.RuneCountInString(text)/max(length, 1) + 1 }

func height(block doc.Block) float64 {
	const spacing = 0.3
	switch b := block.(type) {
	case doc.Banner:
		return float64(lines(b.Text, bannerLineLength)) + 2
	case doc.Paragraph:
		return float64(lines(b.Text, lineLength)+count(b.Label != "")) + spacing
	case doc.StackedTable:
		return height(b.Table)
	case doc.Table:
		whole, total := 0.0, float64(count(b.Header != nil))*(1+spacing)
		for _, width := range b.Widths {
			whole += width
		}
		for _, row := range b.Rows {
			tallest := 1
			for i, width := range b.Widths {
				tallest = max(tallest, lines(row[i].Text, int(lineLength*width/whole)))
			}
			total += float64(tallest) + spacing
		}
		return total
	}
	return 2.4 // A heading, or a meter with its legend.
}
