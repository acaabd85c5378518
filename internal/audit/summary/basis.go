package summary

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/internal/view"
	"rulecheck/reference"
	"rulecheck/reports"
)

// daysOnFirstPage is how many of a calendar's days are named there.
const daysOnFirstPage = 8

// noteCalendars records the user's calendars, and the days of the period that they change.
func (r *rollup) noteCalendars() {
	for _, file := range r.CalendarFiles {
		r.Calendars = append(r.Calendars, CalendarFile{file.Name, fmt.Sprintf("%x", sha256.Sum256(file.Data))})
	}
	var standard reference.Calendar
	for day := range r.days() {
		switch reason := r.Calendar.Closure(day); {
		case (reason == "") == standard.IsBusinessDay(day):
		case reason == "":
			r.Opened = append(r.Opened, day.String())
		default:
			r.Closed = append(r.Closed, ClosedDay{day.String(), reason})
		}
	}
}

func (r *rollup) noteResolutions(report *reports.Report) {
	for _, res := range report.Resolutions {
		if r.owed(res.Product) && !slices.Contains(r.Resolutions, res) {
			r.Resolutions = append(r.Resolutions, res)
		}
	}
}

// calendar names the user's calendars, and at most some of the days that they change.
func (s *Summary) calendar(most int) string {
	if s.Calendars == nil {
		return ""
	}
	var files, closed []string
	for _, c := range s.Calendars {
		files = append(files, c.File+" (SHA-256 "+c.SHA256+")")
	}
	for _, day := range s.Closed {
		closed = append(closed, day.Date+" ("+day.Reason+")")
	}
	text := english.List(files) + "; closed: " + english.Choose(closed == nil, "no business day of the period", english.Some(closed, most))
	if s.Opened != nil {
		text += "; opened: " + english.Some(s.Opened, most)
	}
	return text
}

// basis gives what the result rests on besides the chapters, if anything.
func (s *Summary) basis() []view.Fact {
	all := []view.Fact{{Name: "Calendar", Value: s.calendar(daysOnFirstPage)}, {Name: "Resolutions", Value: view.Resolutions(s.Resolutions)}}
	return slices.DeleteFunc(all, func(f view.Fact) bool { return f.Value == "" })
}

// provisos are the sentences that a pass must not be read without.
func (s *Summary) provisos() string {
	var sentences []string
	for i := range s.Vendors {
		v := &s.Vendors[i]
		if v.NotSent != nil {
			sentences = append(sentences, title(v.Name)+" sent no "+english.List(v.NotSent)+".")
		}
		if n := v.acceptedDays(); n > 0 {
			sentences = append(sentences, title(v.Name)+" has faults that are "+v.accepted()+" on "+english.Count(n, "day")+".")
		}
	}
	if n := len(s.Closed); n > 0 {
		sentences = append(sentences, "A calendar takes "+english.Count(n, "business day")+" out of the period.")
	}
	return strings.Join(append(sentences, view.Reliance(s.Resolutions)), " ")
}

func (v *Vendor) acceptedDays() int {
	days := map[string]bool{}
	for _, d := range v.Grid {
		if d.Accepted > 0 {
			days[d.Date] = true
		}
	}
	return len(days)
}

func (v *Vendor) count(state string) (n int) {
	for i := range v.Faults {
		if v.Faults[i].State == state {
			n++
		}
	}
	return n
}

func (v *Vendor) accepted() string {
	switch waived, known := v.count("waived") > 0, v.count("known") > 0; {
	case waived == known:
		return "waived or known from a baseline"
	case waived:
		return "waived"
	}
	return "known from a baseline"
}

// noteUnsent gives each vendor the products that it never sent, though it owed them or another vendor did.
func (s *Summary) noteUnsent() {
	for i := range s.Vendors {
		v := &s.Vendors[i]
		for _, product := range s.products() {
			if !slices.ContainsFunc(v.Grid, func(d view.ProductDay) bool { return d.Product == product && d.Status != view.DayGap }) {
				v.NotSent = append(v.NotSent, product)
			}
		}
	}
}

func (s *Summary) products() (all []string) {
	for i := range s.Vendors {
		all = union(all, s.Vendors[i].Products)
	}
	return all
}

func (p page) reliance() {
	if p.Calendars != nil {
		p.Section("Calendar")
		p.Add(doc.Paragraph{Text: p.calendar(len(p.Closed)+len(p.Opened)) + "."})
	}
	p.ResolutionTable(p.Resolutions)
}
