package reference

import (
	"fmt"
	"slices"
	"strings"
)

// Omission is a reason why a weekly is not listed, or may not be (R36, R37).
type Omission struct {
	// Grade is Firm if the weekly cannot exist, Weak if only a weak source
	// says so, and NotKnown if it may or may not be listed.
	Grade Grade
	Why   string // whole sentences
}

// omissionRule names an occasion on which some of a family's weeklies are not listed.
type omissionRule struct {
	When      string   `json:"when" enum:"holiday,monthly_expiry,after_monthly_expiry" doc:"The weekly's day is a holiday, the monthly option's last day, or the business day after that."`
	Weekdays  []string `json:"weekdays,omitempty" enum:"monday,tuesday,wednesday,thursday,friday" doc:"The weekdays to which the rule applies. By default, it applies to all of them."`
	From      Date     `json:"from,omitempty" doc:"The first day to which the rule applies."`
	Certainty string   `json:"certainty" enum:"firm,weak,unknown" doc:"How certain the rule is. This decides whether a feed that lists such a weekly option fails, gets a warning or passes."`
	Source    string   `json:"source"`
}

var certainties = map[string]Grade{"firm": Firm, "weak": Weak, "unknown": NotKnown}

func (o omissionRule) String() string {
	text := strings.ReplaceAll(o.When, "_", " ")
	if o.Weekdays != nil {
		text += " on " + strings.Join(o.Weekdays, " or ")
	}
	if o.From != 0 {
		text += " from " + o.From.String()
	}
	return fmt.Sprintf("%s (%s: %s)", text, o.Certainty, o.Source)
}

func (p *Product) omissionsText() string {
	var parts []string
	for _, rule := range p.omissions {
		parts = append(parts, rule.String())
	}
	return strings.Join(parts, "; ")
}

// omission says why a month of a weekly is not listed, or may not be. It is
// nil for one that is listed as usual, or whose date a resolution fixes.
func (p *Product) omission(month ContractMonth, expiry Expiry) *Omission {
	if p.week == nil || expiry.Basis == ByResolution {
		return nil
	}
	o := p.omissionByChapter(month)
	if o != nil && p.week.Weak {
		o.Grade = max(o.Grade, Weak)
	}
	return o
}

func (p *Product) omissionByChapter(month ContractMonth) *Omission {
	day, weekday := p.week.in(month), p.week.weekday()
	if day == 0 {
		return &Omission{Firm, fmt.Sprintf("%s is for a month's %s, and %s has only four.", p.Code, p.week, month.inWords())}
	}
	if day < p.week.NotBefore {
		return &Omission{Firm, fmt.Sprintf("Its day would be %s, and no %s weekly traded before %s.", day.inWords(), weekday, p.week.NotBefore)}
	}
	for _, rule := range p.omissions {
		if day < rule.From || rule.Weekdays != nil && !slices.Contains(rule.Weekdays, p.week.Weekday) {
			continue
		}
		occasion := p.occasion(rule.When, day)
		if occasion == "" {
			continue
		}
		grade, verb := certainties[rule.Certainty], "is not"
		if grade == NotKnown {
			verb = "may not be"
		}
		return &Omission{grade, fmt.Sprintf("%s is %s, and a %s weekly %s listed on such a day. Source: %s.", day.inWords(), occasion, weekday, verb, rule.Source)}
	}
	if holiday := p.calendar.holiday(day); holiday != "" {
		return &Omission{NotKnown, fmt.Sprintf("%s is %s, and it is not known whether the weekly moves or is not listed.", day.inWords(), holiday)}
	}
	if day < p.week.BegunBy {
		return &Omission{NotKnown, fmt.Sprintf("%s weeklies began by %s, but the day is not known.", weekday, p.week.BegunBy)}
	}
	return nil
}

// occasion names what a day is, if it is of the kind that a rule is about.
func (p *Product) occasion(when string, day Date) string {
	switch {
	case when == "holiday":
		return p.calendar.holiday(day)
	case when == "monthly_expiry" && p.endsMonthly(day):
		return "the monthly option's last day"
	case when == "after_monthly_expiry" && p.endsMonthly(p.calendar.Previous(day)):
		return "the business day after the monthly option's last"
	}
	return ""
}

// endsMonthly reports whether a monthly option expires on a day.
func (p *Product) endsMonthly(day Date) bool {
	month := day.Month()
	for p.monthlyExpiry(month) < day {
		month++
	}
	return p.monthlyExpiry(month) == day
}
