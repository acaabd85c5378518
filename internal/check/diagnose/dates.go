package diagnose

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/judge"
	"rulecheck/reference"
	"rulecheck/reports"
)

// expiryCause is a hypothesis about expiries: the date that it would list.
type expiryCause struct {
	cause
	lists func(m *book.Month) reference.Date
}

var expiryCauses = []expiryCause{
	{cause{"holiday-ignored", "An exchange holiday was counted as a business day.", judge.ExpiryWrong, 1}, overlookHolidays},
	{cause{"expiry-one-day-early", "Every expiry is one business day early, as if a resolution had changed the rule.", judge.ExpiryWrong, 2}, func(m *book.Month) reference.Date {
		return m.Product.Book.Calendar.Previous(m.Contract.Expiry.Day)
	}},
	{cause{"month-confused", "The contract month was taken for the month of expiry; the option expires in the month before.", judge.ExpiryWrong, 1}, func(m *book.Month) reference.Date {
		return m.Product.Contract(m.ID+1, reference.Facts{}).Expiry.Day
	}},
}

// overlookHolidays moves the expiry one weekday later for each holiday that
// the rule stepped over.
func overlookHolidays(m *book.Month) reference.Date {
	var weekdays []reference.Date
	holidays := 0
	for day := m.Contract.Expiry.Day; day < m.ID.Start(); day++ {
		if !day.IsWeekend() {
			weekdays = append(weekdays, day)
			if !m.Product.Book.Calendar.IsBusinessDay(day) {
				holidays++
			}
		}
	}
	if holidays >= len(weekdays) {
		return m.Contract.Expiry.Day
	}
	return weekdays[holidays]
}

func (found *causes) ofExpiries(p *book.Product, all []judge.WrongExpiry) {
	wrong := slices.DeleteFunc(slices.Clone(all), func(w judge.WrongExpiry) bool { return w.Month.Product != p })
	wrong = found.ofWeeklies(p, wrong)
	for _, why := range expiryCauses {
		if len(wrong) == 0 {
			return
		}
		left := slices.DeleteFunc(slices.Clone(wrong), func(w judge.WrongExpiry) bool { return why.lists(w.Month) == w.Shown })
		t := trial{cured: len(wrong) - len(left), broken: func() (broken int) {
			for _, m := range p.Months {
				for _, st := range m.Statements {
					if right := m.Contract.Expiry.Day; st.Get(book.Expiry).Day() == right && why.lists(m) != right {
						broken++
					}
				}
			}
			return broken
		}}
		if found.accept(p, why.cause, t, len(wrong)) > 0 {
			wrong = left
		}
	}
}

// staleness explains the owed days that come after the feed's newest.
func staleness(b *book.Book, absent []reference.Date) causes {
	if len(b.Days) == 0 {
		return nil
	}
	newest := b.Days[len(b.Days)-1]
	later := len(slices.DeleteFunc(slices.Clone(absent), func(day reference.Date) bool { return day <= newest }))
	if later == 0 {
		return nil
	}
	stale := reports.Diagnosis{Cause: "stale-file", Message: fmt.Sprintf("The file is stale: its newest rows are dated %s.", newest), Code: judge.DayMissing.Name, Explains: later}
	for _, p := range b.Products {
		if len(p.Days) > 0 {
			stale.Products = append(stale.Products, p.Code)
		}
	}
	return causes{stale}
}
