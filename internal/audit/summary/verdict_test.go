package summary_test

import (
	"fmt"
	"html"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/audit/summary"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

// firstPage gives the words that a format leads with.
func firstPage(t *testing.T, format string, s *summary.Summary) string {
	t.Helper()
	got := render(t, format, s)
	switch format {
	case "pdf":
		out, err := exec.CommandContext(t.Context(), testkit.Tool(t, "pdftotext"), "-raw", "-l", "1", testkit.Write(t, "s.pdf", got), "-").Output()
		testkit.Must(t, err)
		got = string(out)
	case "xlsx":
		book, err := excelize.OpenReader(strings.NewReader(got))
		testkit.Must(t, err)
		rows, err := book.GetRows("Summary")
		testkit.Must(t, err)
		got = strings.Join(slices.Concat(rows...), " ")
	case "html":
		got, _, _ = strings.Cut(html.UnescapeString(got), "Reviewed by")
	}
	return strings.Join(strings.Fields(got), " ")
}

func onEveryFirstPage(t *testing.T, s *summary.Summary, texts ...string) {
	t.Helper()
	for format := range writers {
		t.Run(format, func(t *testing.T) { testkit.Contains(t, firstPage(t, format, s), texts...) })
	}
}

func TestAPeriodThatPassesInPartNamesWhatWasLeftOutAndItsBasis(t *testing.T) {
	short := passing("A", 3).unchecked("1.02")
	short.Inputs[0].Other, short.Unloaded = 40, map[string]int{"LO": 40}
	runs := []run{passing("A", 2), short}
	for _, r := range runs {
		r.clause("1.02").Title, r.clause("2.02").Title = "Hours", "Hours"
		r.Chapters = []reports.Chapter{{Product: "P", Exchange: "NYMEX", Source: "chapter-text"}, {Product: "Q", Exchange: "COMEX", Source: "specifications"}}
	}
	s := roll(t, runs...)
	testkit.Equal(t, []any{reports.Conforms, []string{"1.02"}}, []any{s.Verdict, s.Vendors[0].LeftOut})
	onEveryFirstPage(t, s, "PASS IN PART", "hours (P)", "40 rows of other products", "--chapter LO", "chapter text of NYMEX", "COMEX's specifications",
		"model-made", "no reviewer's sign-off", "The period is inferred from the runs", "No run came in a signed bundle")

	s = rollWith(t, period(2, 2), passing("A", 2))
	testkit.Equal(t, "PASS", s.Headline)
	testkit.Contains(t, s.Basis, "The period was given", "not recorded in 1 run of an earlier release")
}

func TestARejectedClauseKeepsThePeriodFromAGreenBanner(t *testing.T) {
	reviewed := func(day int, status string) run {
		r := passing("A", day)
		r.Generated, r.clause("1.01").Review = may(day)+"T22:00:00Z", &reports.Review{Status: status}
		return r
	}
	s := roll(t, reviewed(2, "approved"), reviewed(3, "rejected"), passing("A", 4))
	testkit.Contains(t, render(t, "html", s), `class="banner warn"`, "A reviewer has rejected the statement of 1.01")
	onEveryFirstPage(t, s, "1 clause rejected (1.01)")
	testkit.Contains(t, render(t, "html", roll(t, reviewed(3, "approved"), reviewed(2, "rejected"))), `class="banner good"`)
}

func TestAFaultThatWasCorrectedIsToldFromOneWhoseMonthExpired(t *testing.T) {
	faulty := func() run { return passing("A", 2).lacking(2, "0.25") }
	july := passing("A", 3)
	for i := range july.Deliveries {
		july.Deliveries[i].Months, july.ProductDays[i].FrontMonth = map[string]string{"2011-07": "2011-06-30"}, "2011-07"
	}
	for want, later := range map[summary.Ending]run{summary.Corrected: passing("A", 3), summary.Expired: july} {
		s := roll(t, faulty(), later)
		f := s.Vendors[0].Faults[0]
		testkit.Equal(t, []any{summary.Closed, want}, []any{f.Status, f.Ending})
		testkit.Contains(t, render(t, "text", s), "closed, "+string(want))
		testkit.Contains(t, firstPage(t, "html", s), "closed, "+string(want))
	}
	testkit.Equal(t, "", roll(t, faulty()).Vendors[0].Faults[0].Ending)
}

func TestTwoVendorsLeaveRoomForWhatFailed(t *testing.T) {
	s := twoVendors(t)
	s.Basis = strings.Repeat("A made-up basis. ", 26)
	testkit.Contains(t, firstPage(t, "pdf", s), "expiry-wrong", "price-off-tick", "strike-missing", "Reviewed by")
}

func TestTwoVendorsWithTheSameInputAreNamed(t *testing.T) {
	a, b := passing("A", 2), passing("B", 2)
	settlements := reports.Input{File: "settlements.csv", Role: "settlements", SHA256: "the exchange's"}
	a.Inputs, b.Inputs = append(a.Inputs, settlements), append(b.Inputs, settlements)
	testkit.Equal(t, nil, roll(t, a, a, b).SameInputs)

	b.Inputs[0].File, b.Inputs[0].SHA256 = "swapped.csv", a.Inputs[0].SHA256
	s := roll(t, a, b)
	testkit.Equal(t, []summary.SameInput{{SHA256: a.Inputs[0].SHA256, Vendors: []string{"A", "B"}, Files: []string{"feed.csv", "swapped.csv"}}}, s.SameInputs)
	testkit.Contains(t, render(t, "html", s), `class="banner warn"`, "The runs of A and B have 1 input in common")
	onEveryFirstPage(t, s, "A and B have the same input, byte for byte: feed.csv and swapped.csv.")
}

func TestACrowdedFirstPageStillHasItsSignatures(t *testing.T) {
	var runs []run
	for _, vendor := range []string{"A", "B", "C"} {
		r := passing(vendor, 2, 3, 5).unchecked("2.01").misdated(may(6), 2, 3)
		for i := range 5 {
			r.with(reports.Finding{Code: "term-wrong", Clause: "1.03", Field: fmt.Sprint(i), TradeDate: may(5)})
			r.Notes = append(r.Notes, fmt.Sprint(i, strings.Repeat(" A made-up note.", 10)))
		}
		r.Inputs[0].SHA256, r.Inputs[0].Other = "the same", 40
		runs = append(runs, r)
	}
	testkit.Contains(t, firstPage(t, "pdf", roll(t, runs...)), "Basis", "Reviewed by")
}

func TestAPassOnALesserTermIsNamedWhateverTheVerdict(t *testing.T) {
	for _, r := range []run{passing("A", 2), passing("A", 2).lacking(2, "0.25")} {
		r.clause("2.03").Title, r.clause("2.03").LesserTerm = "Prices", true
		testkit.Contains(t, firstPage(t, "html", roll(t, r)), "Passed only on a lesser term: prices.")
	}
}

func TestAComparisonThatWasNotWholeMakesThePeriodPassInPart(t *testing.T) {
	compared := func(source string, partial bool) *summary.Summary {
		r := passing("A", 2)
		r.Evidence = []reports.Evidence{{Source: source, Title: "The previous delivery", Status: reports.Pass, Partial: partial}}
		return roll(t, r)
	}
	s := compared("previous", true)
	onEveryFirstPage(t, s, "PASS IN PART", "part of the comparison with the previous delivery")
	testkit.Equal(t, []any{reports.Conforms, "PASS IN PART"}, []any{s.Verdict, s.Runs[0].Headline})
	testkit.Contains(t, render(t, "html", s), `class="banner warn"`, "A, 2011-05-02, pass in part")
	testkit.Equal(t, "PASS", compared("previous", false).Headline)
	testkit.Equal(t, "PASS", compared("shape", true).Headline)
}
