package reference

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"rulecheck/internal/yamlfile"
)

// weekdayEntry is one weekday of a family of weekly options.
type weekdayEntry struct {
	At        yamlfile.Place
	Weekday   string `json:"weekday" enum:"monday,tuesday,wednesday,thursday,friday"`
	Code      string `json:"code" doc:"The weekday's five codes, with ? for its rank in the contract month, as in OG?."`
	NotBefore Date   `json:"not_before,omitempty" doc:"The earliest day on which this weekday's options can have begun to trade."`
	BegunBy   Date   `json:"begun_by,omitempty" doc:"The latest day on which this weekday's options can have begun to trade, if the exact day is not known."`
	MovesBack bool   `json:"moves_back,omitempty" doc:"A source says which way a holiday moves this weekday's options, so only the date that the expiry rule gives passes. Otherwise the business day after the holiday passes too."`
	Weak      bool   `json:"weak,omitempty" doc:"The codes rest on a weak source, so a wrong date only warns."`
}

// rankMark stands for the weekday's rank in the pattern of a code.
const rankMark = "?"

// mostWeeks is the most times that a weekday comes in a month.
const mostWeeks = 5

func (w *weekdayEntry) code(rank int) string {
	return strings.ToUpper(strings.Replace(w.Code, rankMark, strconv.Itoa(rank), 1))
}

func (w *weekdayEntry) weekday() time.Weekday {
	day := time.Monday
	for !strings.EqualFold(day.String(), w.Weekday) {
		day++
	}
	return day
}

// week is what one code of a family stands for, such as a month's second Friday.
type week struct {
	*weekdayEntry
	rank int
}

// in returns the week's day in a month, or zero if the month is too short to have it.
func (w *week) in(month ContractMonth) Date {
	day := month.Start() + Date(7*(w.rank-1))
	for day.Time().Weekday() != w.weekday() {
		day++
	}
	if day.Month() != month {
		return 0
	}
	return day
}

func (w *week) String() string {
	return []string{"first", "second", "third", "fourth", "fifth"}[w.rank-1] + " " + w.weekday().String()
}

// weeks lists a family's weeks by weekday and rank, and none for any other chapter.
func (c *chapterFile) weeks() (weeks []*week) {
	for i := range c.Weekdays {
		for rank := 1; rank <= mostWeeks; rank++ {
			weeks = append(weeks, &week{&c.Weekdays[i], rank})
		}
	}
	return weeks
}

// validateFamily refuses a chapter that has only some of what a family needs.
func (c *chapterFile) validateFamily() error {
	if c.Weekdays == nil {
		if c.Parent != "" || c.MonthlyExpiry != nil || c.NotListed != nil {
			return c.At.Errorf("parent, monthly_expiry and not_listed are for a family of weeklies; add weekdays, or remove them")
		}
		return nil
	}
	if len(c.Weekdays) == 0 || len(c.Expiry) == 0 || len(c.MonthlyExpiry) == 0 {
		return c.At.Errorf("a family of weeklies needs at least one weekday, expiry and monthly_expiry; add what is missing")
	}
	for i, entry := range c.Weekdays {
		if strings.Count(entry.Code, rankMark) != 1 {
			return entry.At.Errorf("the code %q needs one ? for the weekday's rank in the month; write it like OG?", entry.Code)
		}
		repeats := func(other weekdayEntry) bool {
			return other.Weekday == entry.Weekday || strings.EqualFold(other.Code, entry.Code)
		}
		if slices.ContainsFunc(c.Weekdays[:i], repeats) {
			return entry.At.Errorf("this weekday or its code is given twice; keep one")
		}
	}
	return c.MonthlyExpiry.validate(false, false)
}

// addWeeklies makes a product of each of a family's codes. They have the
// family's terms, and share its clauses.
func (p *Product) addWeeklies(c *chapterFile, cited map[string]Citation) error {
	for _, w := range c.weeks() {
		weekly := c.product(p.calendar)
		weekly.family, weekly.week, weekly.clauses = p, w, p.clauses
		weekly.Code, weekly.aliases = w.code(w.rank), nil
		rules := c.rules(weekly, cited)
		rules.FirstTradeDate = max(rules.FirstTradeDate, w.NotBefore)
		if err := weekly.adopt(c.At, rules); err != nil {
			return err
		}
		p.weeklies = append(p.weeklies, weekly)
	}
	return nil
}

// Weeklies lists a family's codes, by weekday and then by rank. It is empty
// for any other product.
func (p *Product) Weeklies() []*Product { return slices.Clone(p.weeklies) }

// IsWeekly reports whether the product is one code of a family, such as OG2.
func (p *Product) IsWeekly() bool { return p.week != nil }

// Family returns the product under whose name p is loaded, owed and reported:
// its family if it is a weekly, and otherwise p itself.
func (p *Product) Family() *Product { return cmp.Or(p.family, p) }

// Weekday returns the weekday that a weekly's code stands for, and Sunday for
// any other product.
func (p *Product) Weekday() time.Weekday {
	if p.week == nil {
		return time.Sunday
	}
	return p.week.weekday()
}

// WeeklyOn returns the code and contract month of the family's weekly that
// expires on a day. That is the one of the day's own weekday, unless only
// another that a holiday moved there is listed. The code is nil if the family
// has neither.
func (p *Product) WeeklyOn(expiry Date) (*Product, ContractMonth) {
	var own *Product
	for _, weekly := range p.weeklies {
		if weekly.week.in(expiry.Month()) == expiry {
			own = weekly
		}
	}
	if own != nil && own.Contract(expiry.Month(), Facts{}).Standing(0) == Listed {
		return own, expiry.Month()
	}
	fallback, fallbackMonth := own, expiry.Month()
	for month := expiry.Month() - 1; month <= expiry.Month()+1; month++ {
		for _, weekly := range p.weeklies {
			contract := weekly.Contract(month, Facts{})
			if !contract.Expiry.Accepts(expiry) {
				continue
			}
			if contract.Standing(0) == Listed {
				return weekly, month
			}
			fallback, fallbackMonth = weekly, month
		}
	}
	return fallback, fallbackMonth
}

// orDayAfterHoliday lets a weekly whose day is a holiday move forward too, unless
// a source says that it moves back (R37).
func (p *Product) orDayAfterHoliday(e Expiry, month ContractMonth) Expiry {
	if p.week == nil || p.week.MovesBack || e.Day == 0 {
		return e
	}
	day := p.week.in(month)
	if p.calendar.holiday(day) == "" {
		return e
	}
	after := p.calendar.Next(day)
	if !e.Accepts(after) {
		e.accept(after, "R37", "since no source says which way a holiday moves this weekly")
	}
	return e
}

// monthlyExpiry returns the last day of the monthly option that a family stands beside.
func (p *Product) monthlyExpiry(month ContractMonth) Date {
	return p.latest.follow(p.monthlyRule, month, variant{}).Day
}

// nextMonthly returns the month of the first monthly option to expire after a weekly (R38).
// If the weekly's expiry is zero, its own weekday stands in.
func (p *Product) nextMonthly(month ContractMonth, expiry Date) ContractMonth {
	expiry = cmp.Or(expiry, p.week.in(month))
	for p.monthlyExpiry(month) <= expiry {
		month++
	}
	return month
}

// AcceptsUnderlyingMonth reports whether the contract may be on a month of its future.
// A weekly that a holiday moves forward may pass the monthly option's last day (R37).
func (c *Contract) AcceptsUnderlyingMonth(shown ContractMonth) bool {
	p := c.product
	if shown == p.UnderlyingMonth(c.Month) {
		return true
	}
	return p.week != nil && shown == p.nextInCycle(p.nextMonthly(c.Month, c.Expiry.last()))
}

// UnderlyingMonthFooting grades the answers of UnderlyingMonth.
func (p *Product) UnderlyingMonthFooting() Footing { return p.latest.Footing("monthly_expiry") }

// IsDue reports whether the chapter alone shows that a weekly is listed on a
// day. The furthest of the listed weeks is left out, since the day on which it
// opens is not known (R39).
func (c *Contract) IsDue(day Date) bool {
	p := c.product
	if p.week == nil || c.Omission != nil || c.Expiry.Footing.Grade != Firm || day < p.week.BegunBy {
		return false
	}
	weeks := p.On(day).ListedWeeks
	return c.Standing(day) == Listed && c.Expiry.Day < day+Date(7*(weeks-1))
}

// weekdaysText gives a family's codes in words.
func (p *Product) weekdaysText() string {
	var parts []string
	for _, weekly := range p.Family().weeklies {
		w := weekly.week
		if w.rank != 1 {
			continue
		}
		text := w.weekday().String() + " " + w.code(1) + " to " + w.code(mostWeeks)
		if w.NotBefore != 0 {
			text += ", not before " + w.NotBefore.String()
		}
		if w.BegunBy != 0 {
			text += ", begun by " + w.BegunBy.String()
		}
		if w.MovesBack {
			text += ", known to move back from a holiday"
		}
		if w.Weak {
			text += " (weak)"
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, "; ")
}
