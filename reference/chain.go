package reference

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/internal/yamlfile"
)

// chain is an expiry rule: an anchor, and then counts and provisos.
type chain []link

type link struct {
	At           yamlfile.Place
	From         string   `json:"from,omitempty" enum:"day,month_end,underlying,weekday" doc:"The day from which counting starts, which only the first step gives. It is a day of a month, a month's last business day, the underlying's last day, or the weekday that a weekly option's code stands for."`
	Day          int      `json:"day,omitempty" min:"1" max:"28" doc:"The day of the month, with from: day."`
	MonthsBefore int      `json:"months_before,omitempty" max:"12" doc:"How many months before the contract month the counting starts."`
	Back         int      `json:"back,omitempty" min:"1" max:"30" doc:"Business days to count back."`
	Calendar     string   `json:"calendar,omitempty" enum:"exchange,london" doc:"The calendar whose business days are counted, in this step and in later steps. By default, it is the exchange's calendar."`
	If           []string `json:"if,omitempty" enum:"closed,holiday_eve,monday,tuesday,wednesday,thursday,friday,january,february,march,april,may,june,july,august,september,october,november,december" doc:"Count back only if one of these conditions is true of the day reached so far. The name of a month is true if it is the contract month."`
	While        []string `json:"while,omitempty" enum:"friday,holiday_eve" doc:"Go back one business day for as long as one of these is true."`
}

// validate refuses a chain that cannot be followed. An empty one is no rule.
func (c chain) validate(hasUnderlying, ofWeeklies bool) error {
	if len(c) != 0 && ofWeeklies != (c[0].From == "weekday") {
		return c[0].At.Errorf("from: weekday begins the expiry of a family of weeklies, and no other rule")
	}
	for i, l := range c {
		if fault := l.fault(i == 0, hasUnderlying); fault != "" {
			return l.At.Errorf("%s", fault)
		}
	}
	return nil
}

func (l link) fault(first, hasUnderlying bool) string {
	switch {
	case first != (l.From != ""):
		return "from belongs in the first step, and in no other"
	case first == (l.Back != 0):
		return "back belongs in every step but the first"
	case (l.From == "day") != (l.Day != 0):
		return "from: day and day go together; give both or neither"
	case l.MonthsBefore != 0 && l.From != "day" && l.From != "month_end":
		return "months_before goes with from: day or from: month_end"
	case l.From == "underlying" && !hasUnderlying:
		return "from: underlying is for an option's expiry, and needs underlying_expiry; add that, or use another anchor"
	case first && l.If != nil:
		return "an anchor has no proviso; put if in a later step"
	case l.While != nil && (l.Back != 1 || l.If != nil):
		return "while goes with back: 1, and not with if"
	}
	return ""
}

// String gives the rule in words.
func (c chain) String() string {
	var parts []string
	for _, l := range c {
		text := map[string]string{
			"underlying": "the underlying's last day",
			"day":        fmt.Sprintf("day %d of %s", l.Day, l.monthInWords()),
			"weekday":    "the weekday that the code stands for",
			"month_end":  "the last business day of " + l.monthInWords(),
			"":           "back " + english.Count(l.Back, "business day"),
		}[l.From]
		if l.Calendar == "london" {
			text += " in London"
		}
		if provisos := slices.Concat(l.If, l.While); len(provisos) != 0 {
			text += english.Choose(l.If != nil, " if ", " while ") + strings.ReplaceAll(strings.Join(provisos, " or "), "_", " ")
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, ", then ")
}

func (l link) monthInWords() string {
	switch l.MonthsBefore {
	case 0:
		return "the contract month"
	case 1:
		return "the month before"
	}
	return fmt.Sprintf("the month %d months before", l.MonthsBefore)
}

// count is a chain being followed for one month, and its working so far.
type count struct {
	Expiry
	variant
	month    ContractMonth
	calendar Calendar
}

// variant is a way of reading a rule that may give another date. The zero
// variant is the usual way.
type variant struct {
	knownOn   Date // count by the holidays known on this day (R31)
	weakDates bool // take a published date that has a weak source (R32)
}

func (c *count) say(format string, args ...any) {
	c.Working = append(c.Working, fmt.Sprintf(format, args...))
}

func (r *Rules) follow(steps chain, month ContractMonth, v variant) Expiry {
	c := count{variant: v, month: month, calendar: r.product.calendar}
	c.calendar.knownOn = v.knownOn
	for _, l := range steps {
		if l.Calendar != "" {
			c.calendar.london = l.Calendar == "london"
		}
		anchor := month - ContractMonth(l.MonthsBefore)
		switch l.From {
		case "underlying":
			future := r.product.UnderlyingMonth(month)
			c.Expiry = r.futureExpiry(future, v)
			if c.Day == 0 {
				return c.Expiry
			}
			c.Basis = ByRule
			c.say("That is the last day of %s %s.", r.product.Underlying, future.inWords())
		case "weekday":
			if !c.startFromWeekday(r.product.week) {
				return c.Expiry
			}
		case "day":
			c.Day = anchor.Start() + Date(l.Day-1)
			c.say("The count starts from %s.", c.Day.inWords())
		case "month_end":
			c.Day = (anchor + 1).Start()
			c.back(1)
			c.say("The last %s of %s is %s.", c.businessDay(), anchor.name(), c.Day.inWords())
		default:
			c.step(l)
		}
	}
	return c.Expiry
}

// startFromWeekday reports false if the month has no such day, or if the
// product is a whole family and so has no one week.
func (c *count) startFromWeekday(w *week) bool {
	if w == nil || w.in(c.month) == 0 {
		return false
	}
	c.Day = w.in(c.month)
	c.say("The %s of %s is %s.", w, c.month.name(), c.Day.inWords())
	if w.Weak {
		c.Footing = Footing{Weak, fmt.Sprintf("the codes of %s weeklies rest on a weak source", w.weekday())}
	}
	return true
}

func (c *count) businessDay() string {
	return english.Choose(c.calendar.london, "London business day", "business day")
}

func (c *count) step(l link) {
	move := func() {
		start := c.Day.Time().Format("2 January")
		c.back(l.Back)
		c.say("%s before %s is %s.", english.Count(l.Back, c.businessDay()), start, c.Day.inWords())
	}
	provisos := slices.Concat(l.If, l.While)
	if len(provisos) == 0 {
		move()
	}
	for why := c.proviso(provisos); why != ""; why = c.proviso(provisos) {
		c.say("%s, so the day moves back.", why)
		move()
		if l.While == nil {
			return
		}
	}
}

// back counts business days, and names each holiday that it passes over.
func (c *count) back(days int) {
	start := c.Day
	c.Day = c.calendar.shift(start, -days)
	for day := c.Day; day != start; day++ {
		if holiday := c.calendar.holiday(day); holiday != "" {
			c.say("%s is %s, so it is not counted.", day.inWords(), holiday)
		}
	}
}

// proviso returns the first of the conditions that holds, as a clause.
func (c *count) proviso(conditions []string) string {
	weekday := c.Day.Time().Weekday().String()
	for _, condition := range conditions {
		switch {
		case condition == "closed" && !c.calendar.IsBusinessDay(c.Day):
			return "That is " + c.calendar.Closure(c.Day)
		case condition == "holiday_eve" && c.calendar.holiday(c.Day+1) != "":
			return "That is the eve of " + c.calendar.holiday(c.Day+1)
		case strings.EqualFold(condition, weekday):
			return "That is a " + weekday
		case strings.EqualFold(condition, c.month.name()):
			return "This is a " + c.month.name() + " contract"
		}
	}
	return ""
}
