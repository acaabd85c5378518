package check

import (
	"slices"
	"time"

	"rulecheck/internal/feed"
	"rulecheck/reference"
)

// expiryCause is a hypothesis about expiries: the date that it would list.
type expiryCause struct {
	cause
	lists func(c *checker, p *product, m *month) reference.Date
}

var expiryCauses = []expiryCause{
	{cause{"holiday-ignored", "An exchange holiday was counted as a business day.", expiryWrong, 1}, overlookHolidays},
	{cause{"expiry-one-day-early", "Every expiry is one business day early, as if a resolution had changed the rule.", expiryWrong, 2}, func(c *checker, _ *product, m *month) reference.Date {
		return c.calendar.Previous(m.contract.Expiry.Day)
	}},
	{cause{"month-confused", "The contract month was taken for the month of expiry; the option expires in the month before.", expiryWrong, 1}, func(_ *checker, p *product, m *month) reference.Date {
		return p.Contract(m.id+1, reference.Facts{}).Expiry.Day
	}},
}

// overlookHolidays moves the expiry one weekday later for each holiday that
// the rule stepped over.
func overlookHolidays(c *checker, _ *product, m *month) reference.Date {
	var weekdays []reference.Date
	holidays := 0
	for day := m.contract.Expiry.Day; day < m.id.Start(); day++ {
		if !day.IsWeekend() {
			if weekdays = append(weekdays, day); !c.calendar.IsBusinessDay(day) {
				holidays++
			}
		}
	}
	if holidays >= len(weekdays) {
		return m.contract.Expiry.Day
	}
	return weekdays[holidays]
}

func (c *checker) diagnoseExpiries(p *product) {
	wrong := p.wrongExpiries
	for _, why := range expiryCauses {
		if len(wrong) == 0 {
			return
		}
		left := slices.DeleteFunc(slices.Clone(wrong), func(cl *claim) bool { return why.lists(c, p, cl.month) == cl.value.Date })
		t := trial{cured: len(wrong) - len(left), broken: func() (broken int) {
			for _, m := range p.months {
				for _, cl := range m.claims {
					if right := m.contract.Expiry.Day; cl.term.field == feed.Expiry && cl.value.Day() == right && why.lists(c, p, m) != right {
						broken++
					}
				}
			}
			return broken
		}}
		if c.accept(p, why.cause, t, len(wrong)) > 0 {
			wrong = left
		}
	}
}

// chicagoTrial tests, trade by trade, that times are Chicago's, an hour behind
// New York's, though they are given as New York's.
type chicagoTrial struct{ outside, cured, broken int }

const chicagoLag = time.Hour

func (t *chicagoTrial) tryTrade(p *product, venue reference.Venue, when time.Time, verdict reference.Verdict) {
	retried, _ := p.Open(venue, when.Add(chicagoLag))
	t.note(verdict == reference.Allowed, retried == reference.Allowed)
}

func (t *chicagoTrial) note(passes, wouldPass bool) {
	switch {
	case passes && !wouldPass:
		t.broken++
	case !passes && wouldPass:
		t.cured++
		fallthrough
	case !passes:
		t.outside++
	}
}

func (c *checker) diagnoseHours(p *product) {
	var stated chicagoTrial
	for _, m := range p.months {
		for _, cl := range m.claims {
			if cl.term.topic != reference.TopicHours || cl.value == nil {
				continue
			}
			expected := cl.term.expected(&subject{Rules: cl.era.rules})
			if shown, err := time.Parse("15:04", cl.value.Text); err == nil && expected != "" {
				stated.note(cl.value.Text == expected, shown.Add(chicagoLag).Format("15:04") == expected)
			}
		}
	}
	for _, tried := range []struct {
		chicagoTrial
		cause
	}{
		{stated, cause{"chicago-time", "The hours are given in Chicago time, not New York's.", termWrong, 2}},
		{p.chicago, cause{"chicago-time", "Trade times are Chicago's but are read as New York's.", outsideHours, 2}},
	} {
		c.accept(p, tried.cause, trial{cured: tried.cured, broken: func() int { return tried.broken }}, tried.outside)
	}
}
