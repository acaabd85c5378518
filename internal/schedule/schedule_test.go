package schedule_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	ics "github.com/arran4/golang-ical"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/schedule"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

var made = time.Date(2026, time.December, 24, 2, 0, 0, 0, time.UTC) // It is still the 23rd in New York.

func allRules(more ...job.Rule) job.Rules {
	rules := job.Builtin()
	for _, c := range reference.Optional() {
		rules = append(rules, job.Rule{File: c.File, Kind: job.Chapter})
	}
	return append(rules, more...)
}

func scheduleOf(t *testing.T, period string, rules job.Rules) *schedule.Schedule {
	t.Helper()
	book, err := reference.New(rules.Sources())
	testkit.Must(t, err)
	from, to, err := schedule.ParsePeriod(period, made)
	testkit.Must(t, err)
	return schedule.New(book, from, to, made)
}

// subjects names each event, with a question mark if it is in doubt.
func subjects(s *schedule.Schedule) (all []string) {
	for _, e := range s.Events {
		subject := strings.TrimSpace(e.Product + " " + e.ContractMonth.String())
		if e.Kind == schedule.Holiday {
			subject = e.Name
		}
		if e.Doubt != "" {
			subject += "?"
		}
		all = append(all, subject)
	}
	return all
}

func TestChristmasMovesOrRemovesWeeklies(t *testing.T) {
	// Friday's crude weekly is left out, since a weak source says that it is not listed.
	testkit.Equal(t, []string{
		"XL4 2026-12", "ON4 2026-12?", "KN4 2026-12?", "LN4 2026-12?", "G4R 2026-12", "OG4 2026-12?",
		"R4S 2026-12", "SO4 2026-12?", "H4R 2026-12", "H4E 2026-12?", "Christmas Day",
	}, subjects(scheduleOf(t, "2026-12-24..2026-12-27", allRules())))
}

func TestASharedFutureIsListedOnce(t *testing.T) {
	s := scheduleOf(t, "2026-12-29", allRules())
	s.Events = slices.DeleteFunc(s.Events, func(e schedule.Event) bool { return e.Kind != schedule.Future })
	testkit.Equal(t, []string{"NG 2027-01", "GC 2026-12", "SI 2026-12", "HG 2026-12"}, subjects(s))
}

func TestDatesThatAreNotKnownAreSaidToBeLeftOut(t *testing.T) {
	testkit.Contains(t, strings.Join(scheduleOf(t, "2019-06", allRules()).LeftOut, " "), "OG-weekly are left out, since the expiry rule is known only from 2020-02-01", "GC are left out")
	testkit.Equal(t, nil, scheduleOf(t, "2026", allRules()).LeftOut)
}

func TestPeriods(t *testing.T) {
	for text, want := range map[string]string{
		"":                   "2026-12-23 2027-01-19",
		"today..2027-02":     "2026-12-23 2027-02-28",
		"2024..2030":         "2024-01-01 2030-12-31",
		"2026-12-25":         "2026-12-25 2026-12-25",
		"2028-02 .. 2028-02": "2028-02-01 2028-02-29",
	} {
		from, to, err := schedule.ParsePeriod(text, made)
		testkit.Must(t, err)
		testkit.Equal(t, want, from.String()+" "+to.String())
	}
	for text, want := range map[string]string{"2027..2026": "ends before", "2027-01-01..": "not a date", "1800-01-01": "outside the limit"} {
		_, _, err := schedule.ParsePeriod(text, made)
		testkit.Refused(t, err, want)
	}
}

func TestAnIndependentParserReadsTheICalendar(t *testing.T) {
	reason := `a made-up closure; with a comma, a \ and ` + strings.Repeat("é", 60)
	closure := reference.File{Name: "calendar.yaml", Data: []byte("version: 1\nholidays: [{date: 2027-03-02, reason: '" + reason + "'}]")}
	s := scheduleOf(t, "2027", allRules(job.Rule{File: closure, Kind: job.Calendar}))
	var file bytes.Buffer
	testkit.Must(t, schedule.WriteICalendar(&file, s))
	for line := range strings.Lines(file.String()) {
		if content, ended := strings.CutSuffix(line, "\r\n"); !ended || len(content) > 75 || !utf8.ValidString(content) {
			t.Fatalf("RFC 5545 does not allow the line %q", line)
		}
	}

	calendar, err := ics.ParseCalendar(&file)
	testkit.Must(t, err)
	read := map[string]string{} // by UID
	for _, event := range calendar.Events() {
		start, err := event.GetAllDayStartAt()
		testkit.Must(t, err)
		end, err := event.GetAllDayEndAt()
		testkit.Must(t, err)
		testkit.Equal(t, start.AddDate(0, 0, 1).Format(time.DateOnly), end.Format(time.DateOnly))
		read[event.Id()] = start.Format(time.DateOnly) + " " + event.GetProperty(ics.ComponentPropertySummary).Value
	}
	testkit.Equal(t, len(s.Events), len(read))
	testkit.Equal(t, "2027-06-11 OG2 Jun 2027 expires: Gold Weekly, on GC Aug 2027", read["option-OG2-2027-06@rulecheck"])
	testkit.Equal(t, "2027-06-28 GC Jun 2027 expires: Future", read["future-GC-2027-06@rulecheck"])
	testkit.Equal(t, "2027-03-02 Exchange closed: "+reason, read["holiday-2027-03-02@rulecheck"])

	testkit.Refused(t, schedule.WriteICalendar(&file, scheduleOf(t, "2027-01-02", allRules())), "must have an event")
}

func TestTheCSVOfSevenYearsPassesACheck(t *testing.T) {
	s := scheduleOf(t, "2024..2030", allRules())
	var file strings.Builder
	testkit.Must(t, schedule.WriteCSV(&file, s))
	feed := job.Input{Source: source.Source{Name: "calendar.csv", Path: testkit.Write(t, "calendar.csv", file.String())}, Role: profile.Listing}
	check := job.Job{Rules: allRules(), Inputs: []job.Input{feed}, Now: made, Settings: reports.Settings{FailOn: reports.Warning}}
	r, err := check.Run(t.Context(), nil)
	testkit.Must(t, err)
	testkit.Equal(t, 0, len(r.Findings))
	testkit.Equal(t, reports.Conforms, r.Verdict)

	// Ten a year, but that 1 January 2028 is a Saturday, and so is not kept.
	// Their lines are no product's rows.
	const holidays = 69
	testkit.Equal(t, []int{len(s.Events) - holidays, 0}, []int{r.Inputs[0].Checked, r.Inputs[0].Other})
	rows := map[string]int{}
	for _, c := range r.Clauses {
		rows[c.Clause] = c.Rows
	}
	// The seven years have 84 months and 365 Fridays.
	testkit.Equal(t, []int{84, 84, 365}, []int{rows["902A.01"], rows["117.expiry"], rows["ON-weekly.expiry"]})
}
