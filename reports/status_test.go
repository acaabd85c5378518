package reports_test

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/testkit"
	"rulecheck/reports"
	"rulecheck/reports/html"
	"rulecheck/reports/junit"
	"rulecheck/reports/markdown"
	"rulecheck/reports/text"
	"rulecheck/reports/xlsx"
)

// everyStatus is a report made by hand, with a clause of each status and every field for people.
func everyStatus() *reports.Report {
	return &reports.Report{
		Version: 1, Kind: "check", Verdict: reports.Fails, Generated: "2011-06-01T00:00:00Z", Summary: reports.Summary{Rows: 1500, Errors: 1},
		Settings: reports.Settings{
			FailOn: reports.Error, Vendor: "Vendor A", Preparer: "Compliance desk", Products: []string{"P"}, Period: "2011-05-16..2011-05-17", Months: 3, Columns: []string{"expiry"},
		},
		Inputs: []reports.Input{{File: "feed.csv", Role: "listing", Rows: 1500, Checked: 1500}},
		Clauses: []reports.Clause{
			{Clause: "1.01", Product: "P", Title: "Whole", Status: reports.Pass, Checked: 3, Rows: 1500, Reason: "the unit was not stated", Review: &reports.Review{Status: "approved", By: "Legal desk"}},
			{Clause: "1.02", Product: "P", Title: "Part", Status: reports.Pass, Checked: 1, Partial: true, Rows: 1200, RowsUnchecked: 300, Reason: "a file lacks it", Review: &reports.Review{Status: "stale"}},
			{Clause: "1.03", Product: "P", Title: "Broken", Status: reports.Fail, Checked: 1, Partial: true, Errors: 1, Reason: "a day lacks it"},
			{Clause: "1.04", Product: "P", Title: "Idle", Status: reports.NotChecked, Inapplicable: true, Reason: "nothing falls under it"},
			{Clause: "1.05", Product: "P", Title: "Blind", Status: reports.NotChecked, Reason: "no column has it", Needs: []string{"price"}},
		},
		Counts: map[string]int{"expiry-wrong": 1}, Codes: []reports.Code{{Code: "expiry-wrong", Title: "The expiry is wrong", Explanation: "So.", Remedy: "Ask."}},
		Findings: []reports.Finding{{
			Code: "expiry-wrong", Clause: "1.03", Severity: reports.Error, Product: "P", ContractMonth: "2011-06", Message: "it is a day late",
			File: "feed.csv", Line: 2, Source: `P,2011-06,"a,b"`, RestsOn: "assumption", Days: []string{"2011-05-16", "2011-05-17"},
		}},
		Days: []reports.Day{{Date: "2011-05-16", Errors: 1}, {Date: "2011-05-17"}, {Date: "2011-05-18"}},
		ProductDays: []reports.ProductDay{
			{Date: "2011-05-16", Product: "P", Rows: 500, Errors: 1}, {Date: "2011-05-17", Product: "P", Rows: 500, Errors: 1}, {Date: "2011-05-18", Product: "P", Rows: 500},
		},
		Notes: []string{"A chapter was replaced."}, Headers: map[string]string{"feed.csv": "root,month,remark"},
		Resolutions: []reports.Resolution{{Product: "P", Effective: "2011-05-02", Source: "A made-up notice", Changes: "the tick became 0.05"}},
	}
}

// read gives the words of a format as a reader sees them.
func read(t *testing.T, format string, r *reports.Report) string {
	t.Helper()
	got := render(t, writers[format], r)
	switch format {
	case "pdf":
		out, err := exec.CommandContext(t.Context(), testkit.Tool(t, "pdftotext"), "-raw", testkit.Write(t, "r.pdf", got), "-").Output()
		testkit.Must(t, err)
		got = string(out)
	case "xlsx":
		book, err := excelize.OpenReader(strings.NewReader(got))
		testkit.Must(t, err)
		got = ""
		for _, sheet := range book.GetSheetList() {
			rows, err := book.GetRows(sheet)
			testkit.Must(t, err)
			got += strings.Join(slices.Concat(rows...), " ") + " "
		}
	case "html":
		got = regexp.MustCompile(`(?s)<style>.*</style>|<script>.*</script>|<[^>]*>`).ReplaceAllString(got, " ")
	}
	return strings.Join(strings.Fields(got), " ")
}

func TestAClauseHasOneStatusInEveryFormat(t *testing.T) {
	r := everyStatus()
	const headline = "1 of 4 clauses passes, 1 in part, 1 fails, 1 not checked"
	for format, want := range map[string][]string{
		"text":     {headline, "Fail, and not checked in full Broken (1.03)", "Pass in part Part (1.02)", "Not checked Blind (1.05)", "Not applicable: Idle (1.04)"},
		"markdown": {headline, "| 1.02 | pass in part |", "| 1.03 | fail |", "| 1.04 | not applicable |", "| 1.05 | not checked |"},
		"sarif":    {headline, "Pass in part: Part (1.02)", "Not applicable: Idle (1.04)", "Not checked: Blind (1.05)"},
		"junit":    {headline, `<skipped message="pass in part: a file`, `<skipped message="not applicable: `, `<skipped message="not checked: `},
		"xlsx":     {headline, "Whole pass 3", "Part pass in part", "Broken fail", "Idle not applicable", "Blind not checked"},
		"html": {
			"Whole pass Part pass in part Broken fail Idle not applicable Blind not checked", "Part: 1.02 pass in part", "Broken: 1.03 fail",
			"1.01 Whole pass 1,500 rows", "1.02 Part pass in part 1,200 of 1,500 rows",
		},
	} {
		got := read(t, format, r)
		testkit.Contains(t, got, want...)
		if strings.Contains(got, "Whole (1.01)") || strings.Contains(got, "Whole: 1.01") {
			t.Errorf("%s has a clause that passes among those not checked", format)
		}
	}
}

func TestPeopleSeeWhatWasOwedTheNotesAndWhatAFindingRestsOn(t *testing.T) {
	for _, format := range []string{"text", "markdown", "junit", "sarif", "html", "xlsx", "pdf"} {
		t.Run(format, func(t *testing.T) {
			testkit.Contains(t, read(t, format, everyStatus()), "Vendor A", "Compliance desk", "A chapter was replaced.", "assum",
				"P; every business day from 2011-05-16 to 2011-05-17; the next 3 unexpired months; the column expiry", "1 clause approved, 1 clause stale (1.02)")
		})
	}
}

func TestTheAuditorSeesHeadersResolutionsSignOffsAndEachDay(t *testing.T) {
	testkit.Contains(t, read(t, "html", everyStatus()), "root P month 2011-06 remark a,b", "The tick became 0.05.", "Approved by Legal desk. approved", "P × × 1 ")
	book, err := excelize.OpenReader(strings.NewReader(render(t, xlsx.Write, everyStatus())))
	testkit.Must(t, err)
	testkit.Equal(t, "Summary", book.GetSheetName(book.GetActiveSheetIndex()))
}

func TestAdviceOnFlagsIsKeptForTheNotes(t *testing.T) {
	r := everyStatus()
	r.Notes = []string{"The prices come from the feed. Pass --settlements for others."}
	first, rest, _ := strings.Cut(read(t, "html", r), "Reviewed by")
	testkit.Contains(t, first, "The prices come from the feed.")
	testkit.Contains(t, rest, r.Notes[0])
	testkit.Equal(t, false, strings.Contains(first, "--settlements"))
}

func TestAPassOnOneClauseDoesNotLookLikeAPassOnAll(t *testing.T) {
	r := everyStatus()
	r.Verdict, r.Summary.Errors, r.Findings, r.Counts, r.Codes = reports.Conforms, 0, nil, nil, nil
	r.Clauses = slices.Delete(r.Clauses, 2, 3)
	testkit.Contains(t, render(t, html.Write, r), `class="banner warn"`, "Of the 3 clauses in scope, 1 was checked in full", "<title>PASS IN PART")
	r.Clauses = r.Clauses[:1]
	testkit.Contains(t, render(t, html.Write, r), `class="banner good"`, "The feed conforms to")
}

func TestAnEngineThatDeclinesScenariosPassesInPart(t *testing.T) {
	r := &reports.Report{
		Kind: "conform", Verdict: reports.Conforms, Summary: reports.Summary{Rows: 4},
		Clauses: []reports.Clause{{Clause: "1.01", Title: "Expiry", Status: reports.Pass, Checked: 4, RowsUnchecked: 3, Partial: true, Reason: "declined"}},
	}
	testkit.Contains(t, read(t, "text", r), "PASS IN PART no errors in 4 scenarios, 3 declined · 0 of 1 clause pass, 1 in part, 0 not checked · left out: expiry")
	testkit.Contains(t, read(t, "html", r), "PASS IN PART", "4 of 7 scenarios")
}

func TestTopicsOnTheCheckerAreNotCountedAsClauses(t *testing.T) {
	r := &reports.Report{Kind: "conform", Verdict: reports.Conforms, Clauses: []reports.Clause{
		{Clause: "1.01", Product: "P", Status: reports.Pass, Checked: 1}, {Clause: "1.02", Product: "P", Status: reports.Pass, Checked: 1},
		{Clause: "feeds.rows", Status: reports.Pass, Checked: 1},
	}}
	testkit.Contains(t, read(t, "text", r), "2 of 2 clauses pass, 0 not checked · 1 of 1 other topic passes")
	testkit.Contains(t, read(t, "html", r), "conforms to all 2 clauses and 1 other topic,", "Of the 2 clauses and 1 other topic:")
}

func TestAFaultOfManyDaysIsToldOnce(t *testing.T) {
	r := everyStatus()
	r.Findings = nil
	missing := func(day int, strike string) {
		for _, side := range []string{"C", "P"} {
			r.Findings = append(r.Findings, reports.Finding{
				Code: "strike-missing", Clause: "1.03", Severity: reports.Error, Product: "P", ContractMonth: "2011-06", TradeDate: fmt.Sprintf("2011-05-%02d", day), PutCall: side, Strike: strike,
			})
		}
	}
	for day := 2; day <= 21; day++ {
		missing(day, "0.25")
	}
	missing(9, "0.31")
	got := read(t, "text", r)
	testkit.Contains(t, got, "P June 2011 on 20 days 1 call and 1 put missing: 0.25 First seen on 2011-05-02, last on 2011-05-21", "P June 2011 on 2011-05-09 1 call and 1 put missing: 0.31")
	testkit.Equal(t, 2, strings.Count(got, "1.03 strike-missing"))

	// A hole that moves with the money is one fault, not one for each strike.
	r.Findings = nil
	for day := 2; day <= 21; day++ {
		missing(day, fmt.Sprintf("0.%d", 50-day))
	}
	testkit.Contains(t, read(t, "text", r), "on 20 days 20 calls and 20 puts missing: 0.29 to 0.48 by 0.01", "not every strike on each day")
}

func TestThousandsOfWaiversFloodNoPage(t *testing.T) {
	r := everyStatus()
	for i := range 5000 {
		r.Waivers = append(r.Waivers, reports.Waiver{Code: "strike-missing", Scope: fmt.Sprint("strike ", i), Owner: "Data desk", Status: []string{"unused", "expired"}[i%2]})
	}
	for _, format := range []string{"text", "markdown", "junit", "sarif", "html"} {
		got := read(t, format, r)
		testkit.Contains(t, got, "2,495 more unused waivers", "2,495 more expired waivers")
		if strings.Count(got, "Data desk") > 100 {
			t.Errorf("%s names %d waivers", format, strings.Count(got, "Data desk"))
		}
	}
}

// full takes some bytes, and then fails as a full disk does.
type full struct{ room int }

var errFull = errors.New("no space left")

func (f *full) Write(data []byte) (int, error) {
	n := min(len(data), f.room)
	f.room -= n
	if n < len(data) {
		return n, errFull
	}
	return n, nil
}

func TestAFailedWriteIsAnError(t *testing.T) {
	r := everyStatus()
	for name, write := range writers {
		size := len(render(t, write, r))
		for _, room := range []int{0, size / 2, size - 1} {
			if err := write(&full{room}, r); !errors.Is(err, errFull) {
				t.Errorf("%s, with room for %d of %d bytes, gives %v", name, room, size, err)
			}
		}
	}
}

func TestAReportWithNoFieldsStillRenders(t *testing.T) {
	for name, write := range writers {
		if err := write(io.Discard, &reports.Report{Findings: []reports.Finding{{Code: "random-disagreement"}}}); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	r := everyStatus()
	r.Findings[0].File, r.Findings[0].Line = "", 0
	for _, write := range []writer{text.Write, markdown.Write, junit.Write} {
		if got := render(t, write, r); strings.Contains(got, ":0") && !strings.Contains(got, "00:00") || strings.Contains(got, ">: error") {
			t.Errorf("a finding with no place shows one:\n%s", got)
		}
	}
	testkit.Must(t, xml.Unmarshal([]byte(render(t, junit.Write, r)), new(struct{})))
}
