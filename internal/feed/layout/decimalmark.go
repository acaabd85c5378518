package layout

import (
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
)

// marks counts what some numbers show of their decimal mark.
type marks struct {
	point, comma int // can be read in only one way
	// These could have a decimal mark or a thousands mark, as 2.500 and 2,500 could.
	eitherPoint, eitherComma int
}

func marksOf(text string) (m marks) {
	switch mark, ambiguous := cell.MarkOf(text); {
	case mark == cell.Point:
		m.point++
	case mark == cell.Comma:
		m.comma++
	case ambiguous && strings.Contains(text, ","):
		m.eitherComma++
	case ambiguous:
		m.eitherPoint++
	}
	return m
}

func (m marks) plus(o marks) marks {
	return marks{m.point + o.point, m.comma + o.comma, m.eitherPoint + o.eitherPoint, m.eitherComma + o.eitherComma}
}

// settle returns the mark that m shows for a column, or nothing. A few odd cells
// neither outweigh the rest, nor make a column a thousand times larger.
func (m marks) settle(column marks) string {
	const odd = 20 // one cell in as many
	switch {
	case m.point > 0 && m.point >= odd*m.comma && odd*m.point >= column.eitherComma:
		return cell.Point
	case m.comma > 0 && m.comma >= odd*m.point && odd*m.comma >= column.eitherPoint:
		return cell.Comma
	}
	return ""
}

// markIn goes by a column's own cells, or by the file's if none of its own says otherwise.
func (m marks) markIn(file marks) string {
	if own := m.settle(m); own != "" {
		return own
	}
	if mark := file.settle(m); mark == cell.Point && m.comma == 0 || mark == cell.Comma && m.point == 0 {
		return mark
	}
	return ""
}

// numberColumn is the marks of the cells that have been weighed.
type numberColumn struct {
	marks
	field  profile.Field
	source *Source
	latest marks // of the last cell
}

func (c *numberColumn) weigh(text string) {
	if c.source.WithSide {
		text, _ = symbol.CutSide(text)
	}
	c.latest = marksOf(text)
	c.repeat()
}

func (c *numberColumn) repeat() { c.marks = c.plus(c.latest) }

func allMarks(columns []*numberColumn) (file marks) {
	for _, c := range columns {
		file = file.plus(c.marks)
	}
	return file
}

func marksInDoubt(columns []*numberColumn) bool {
	file := allMarks(columns)
	for _, c := range columns {
		if c.eitherPoint+c.eitherComma > 0 && c.markIn(file) == "" {
			return true
		}
	}
	return false
}

// settleDecimalMarks takes 2.500 for two and a half if nothing in the file shows a
// decimal comma, unless semicolons between the cells suggest one.
func (l *Layout) settleDecimalMarks(columns []*numberColumn) {
	file := allMarks(columns)
	allCommas := file.settle(file) == cell.Comma
	if allCommas {
		l.note("numbers have a decimal comma")
	}
	for _, c := range columns {
		style := &c.source.Style
		style.DecimalMark = c.markIn(file)
		style.PointByDefault = file.comma == 0 && l.table.Delimiter != ';'
		if style.DecimalMark == cell.Comma && !allCommas {
			l.note("%s has a decimal comma", c.field)
		}
	}
}
