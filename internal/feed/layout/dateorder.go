package layout

import (
	"cmp"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// dateColumn is what a column's cells show of the order of day and month.
type dateColumn struct {
	field     profile.Field
	source    *Source
	order     string // the first one shown
	mixed     bool
	ambiguous bool
}

func (c *dateColumn) weigh(text string) {
	order, ambiguous := cell.OrderOf(text)
	c.ambiguous = c.ambiguous || ambiguous
	c.mixed = c.mixed || order != "" && c.order != "" && order != c.order
	c.order = cmp.Or(c.order, order)
}

func orderInDoubt(columns []*dateColumn) bool {
	doubt := false
	for _, c := range columns {
		if c.order != "" {
			return false
		}
		doubt = doubt || c.ambiguous
	}
	return doubt
}

// agreedOrder returns the order that every column with one shows, or nothing.
func agreedOrder(columns []*dateColumn) (order string) {
	for _, c := range columns {
		if c.mixed || c.order != "" && order != "" && c.order != order {
			return ""
		}
		order = cmp.Or(order, c.order)
	}
	return order
}

// settleDateOrders needs no more than one sure date: a later one in the other
// order stops the run, so the whole column has its say.
func (l *Layout) settleDateOrders(columns []*dateColumn) {
	agreed := agreedOrder(columns)
	for _, c := range columns {
		order := cmp.Or(c.order, agreed)
		c.source.Style.DateOrder = order
		if order != "" && (c.order != "" || c.ambiguous) {
			l.note("%s is written %s", c.field, order)
		}
	}
}
