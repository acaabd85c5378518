package decode

import (
	"cmp"
	"fmt"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// isUnnamedWeekly reports whether the row is of a weekly whose own code is not in
// the product's column: that has its family's name, or its parent's code beside a
// label, a month or a symbol that says so.
func (d *Decoder) isUnnamedWeekly(code *value.Value) bool {
	switch {
	case code.Family != nil:
		return true
	case code.IsUnderlying, code.Product != nil && code.Product.IsWeekly(), d.current[profile.Kind].String() == "future":
		return false
	case d.says(profile.LabelWeekly), d.monthNamesWeek():
		return code.Product != nil || d.codes.WeekliesOf(code) != nil
	}
	return d.namesWeeklyOf(d.weeklysName(code).root, code)
}

// weeklysName returns the row's symbol, unless only a label has the code of one
// of the product's weeklies.
func (d *Decoder) weeklysName(code *value.Value) symbolKind {
	for _, label := range d.labels {
		if label == nil || label.Symbol == nil || d.namesWeeklyOf(d.contract.symbol.root, code) {
			continue
		}
		if d.namesWeeklyOf(label.Symbol.Root, code) {
			return symbolKind{root: label.Symbol.Root, month: label.Symbol.Month}
		}
	}
	return d.contract.symbol
}

// namesWeeklyOf reports whether a root is the code of one of a product's weeklies.
func (d *Decoder) namesWeeklyOf(root string, code *value.Value) bool {
	if root == "" || root == code.Text {
		return false
	}
	if named := d.codes.Lookup(root); named != nil {
		return isWeeklyOf(named, d.codes.WeekliesOf(code))
	}
	if code.Product == nil {
		return false
	}
	chapter, shipped := reference.FindOptional(root)
	return shipped && chapter.Code == shippedWeekliesOf(code)
}

func (d *Decoder) monthNamesWeek() bool {
	month := d.current[profile.ContractMonth]
	return month != nil && month.Week != 0
}

func isWeeklyOf(code *value.Value, family *reference.Product) bool {
	return code.IsOption() && code.Product.IsWeekly() && code.Product.Family() == family
}

// shippedWeekliesOf names the optional chapter that would have an option's weeklies.
func shippedWeekliesOf(code *value.Value) string { return code.Text + "-weekly" }

// readWeekly finds such a weekly's code and month, by its own code or else by its
// expiry. If it finds none, it sets the row aside or gives the contract an error.
func (d *Decoder) readWeekly(code *value.Value) (*value.Value, reference.ContractMonth) {
	c := &d.contract
	family := d.codes.WeekliesOf(code)
	if family == nil {
		c.aside = asideAs(code, profile.LabelWeekly)
		c.aside.chapter = shippedWeekliesOf(code)
		return nil, 0
	}
	expiry := cmp.Or(d.current[profile.Expiry], d.current[profile.Maturity])
	name := d.weeklysName(code)
	if named := d.codes.Lookup(name.root); isWeeklyOf(named, family) {
		month, _ := name.month.Resolve(cmp.Or(d.current[profile.TradeDate].Day(), d.layout.Day(), expiry.Day()))
		if month == 0 && expiry.IsRead() { // Under the parent's code, the row's month may be the parent's.
			if weekly, itsMonth := family.WeeklyOn(expiry.Date); weekly == named.Product {
				month = itsMonth
			}
		}
		return named, month // If it is still zero, the row gives it.
	}
	if expiry == nil {
		c.aside = asideAs(code, profile.LabelWeekly)
		c.aside.doubt = fmt.Sprintf("the rows are weeklies of %s, but have neither an expiry nor a weekly's own code to say which; export one of the two", code.Text)
		return nil, 0
	}
	if expiry.Err != nil {
		c.err = expiry.Err
		return nil, 0
	}
	weekly, month := family.WeeklyOn(expiry.Date)
	weekday, written := expiry.Date.Time().Weekday(), d.current[profile.ContractMonth]
	switch {
	case weekly == nil && d.codes.Calendar().IsBusinessDay(expiry.Date):
		c.aside = asideAs(code, profile.LabelWeekly)
		c.aside.doubt = fmt.Sprintf("the rows are weeklies that expire on a %s, and no code of %s is known for that weekday; either their expiry is wrong, or the exchange has added the weekday", weekday, family.Code)
	case weekly == nil:
		c.err = fmt.Errorf("the row is a weekly that expires on a %s, %s, when the exchange is closed", weekday, expiry.Date)
	case d.monthNamesWeek() && !mayBeInWeek(expiry.Date, written.Week, d.codes.Calendar()):
		c.err = contradiction{fmt.Errorf("the month %s names week %d, but the expiry %s is in another week", cell.Quote(written.Text), written.Week, expiry.Date)}
	default:
		c.isToldByExpiry = true
		return d.codes.Lookup(weekly.Code), month
	}
	return nil, 0
}

// mayBeInWeek reports whether an expiry, or a holiday from which it may have
// moved, is in a numbered week of its month. Vendors count either the weekday's
// rank or the rows of a wall calendar, so both pass.
func mayBeInWeek(expiry reference.Date, week int, calendar reference.Calendar) bool {
	for day := calendar.Previous(expiry) + 1; day < calendar.Next(expiry); day++ {
		if day.IsWeekend() {
			continue
		}
		first := day.Month().Start()
		daysBefore := int(day - first)
		rank := daysBefore/7 + 1
		row := (daysBefore+int(first.Time().Weekday()))/7 + 1
		if week == rank || week == row {
			return true
		}
	}
	return false
}

// isUnderParentsRoot reports whether a weekly's symbol has its parent's root, and
// does not thereby name the parent's own option.
func (d *Decoder) isUnderParentsRoot(s *value.Symbol) bool {
	weekly := d.contract.code
	if !weekly.Product.IsWeekly() || s.Code != nil && s.Code.Product == weekly.Product {
		return false
	}
	root := cmp.Or(s.Code, &value.Value{Text: s.Root})
	mayBeWeekly := s.Style != symbol.Globex || d.says(profile.LabelWeekly) || d.weeklysName(root).root == weekly.Text
	return mayBeWeekly && d.codes.WeekliesOf(root) == weekly.Product.Family()
}
