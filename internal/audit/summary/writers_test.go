package summary_test

import (
	"encoding/json"
	"errors"
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/audit/summary"
	"rulecheck/internal/testkit"
	"rulecheck/internal/testkit/browser"
)

func TestJSONFitsItsSchemaAndReadsBack(t *testing.T) {
	validate := testkit.Schema[summary.Summary](t, "schemas/summary.schema.json", "rulecheck summary", false)
	testkit.Must(t, validate(testkit.Read(t, testkit.Path(t, "cmd/rulecheck/testdata/release-2/summary.json"))))
	for _, s := range []*summary.Summary{twoVendors(t), roll(t, passing("", 2)), rollWith(t, period(28, 30), passing("A", 2), passing("B", 2))} {
		text := render(t, "json", s)
		testkit.Must(t, validate(text))
		var back summary.Summary
		testkit.Must(t, json.Unmarshal([]byte(text), &back))
		testkit.Equal(t, s, &back)
	}
}

func TestTheSameRunsGiveTheSameBytesAndAFailedWriteAnError(t *testing.T) {
	folder := store(t, passing("A", 2, 3).lacking(2, "0.25").misdated(may(6), 2, 3), passing("B", 2).lacking(2, "0.25").misdated(may(6), 2))
	again := func() *summary.Summary {
		s, err := tryFolder(t, summary.Options{}, folder)
		testkit.Must(t, err)
		return s
	}
	_, closed := io.Pipe()
	testkit.Must(t, closed.Close())
	for format, write := range writers {
		for want, n := render(t, format, again()), 0; n < 4; n++ {
			if render(t, format, again()) != want {
				t.Fatalf("two %s summaries differ", format)
			}
		}
		if err := write(closed, again()); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s to a closed pipe gives %v", format, err)
		}
	}
}

func TestTextGivesTheGapsFaultsAndScores(t *testing.T) {
	testkit.Contains(t, render(t, "text", twoVendors(t)), "FAIL  2011-05-02 to 2011-05-04, 3 business days", "B has 1 failing day and 1 day with a gap",
		"Gap: 2011-05-04: no rows for any product", "2011-05-02 to 2011-05-04 (3 days): Listed 2011-05-06.", "A: 70% clean", "B: 80% clean", "Shared faults")
	testkit.Contains(t, render(t, "text", roll(t, passing("A", 2).unchecked("1.01"))), "PASS IN PART  2011-05-02")
	if got := render(t, "text", roll(t, passing("::error::x ##[error]", 2))); strings.Contains(got, "\n::") || strings.Contains(got, "##[") {
		t.Errorf("a vendor's name is a command:\n%s", got)
	}
}

func TestTheWorkbookOpensOnItsSummaryAndHasTheGrid(t *testing.T) {
	book, err := excelize.OpenReader(strings.NewReader(render(t, "xlsx", twoVendors(t))))
	testkit.Must(t, err)
	testkit.Equal(t, "Summary", book.GetSheetName(book.GetActiveSheetIndex()))
	grid, err := book.GetRows("Grid")
	testkit.Must(t, err)
	testkit.Equal(t, [][]string{
		{"date", "A P", "A Q", "B P", "B Q"}, {may(2), "fail", "pass", "pass-in-part", "pass"}, {may(3), "fail", "pass", "fail", "pass"}, {may(4), "fail", "pass", "gap", "gap"},
	}, grid)
}

func TestThePDFsFirstPageIsAnAttestation(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), testkit.Tool(t, "pdftotext"), "-layout", testkit.Write(t, "s.pdf", render(t, "pdf", twoVendors(t))), "-").Output()
	testkit.Must(t, err)
	first, rest, _ := strings.Cut(string(out), "\f")
	testkit.Contains(t, first, "FAIL", "A and B", "3 business days", "What failed", "Reviewed by")
	testkit.Contains(t, rest, "May 2011", "gap: no rows", "Scorecard", "Shared faults", "not rechecked")
}

func TestThePageInChromium(t *testing.T) {
	tab := browser.Open(t)
	const markup = "<img src=x onerror=alert(1)>"
	s := roll(t, passing(markup, 2), passing(markup, 3).unchecked("1.01"), passing(markup, 4).unchecked("1.01", "1.02"), passing(markup, 6).lacking(6, "0.25"), passing("B", 2, 31))
	tab.Go(testkit.Write(t, "summary.html", render(t, "html", s)))
	const days = `[...document.querySelector(".grid tbody tr:nth-child(2)").querySelectorAll(".mark")].slice(0, 5)`
	testkit.Equal(t, "all,2,1,–,×", tab.Eval(days+`.map(e => e.innerText)`))
	testkit.Equal(t, "5", tab.Eval(`new Set(`+days+`.map(e => getComputedStyle(e).backgroundColor)).size`))
	testkit.Equal(t, "rgb(255, 255, 255)", tab.Eval(`getComputedStyle(`+days+`[3]).backgroundColor`))
	testkit.Equal(t, "P on 2011-05-05: gap, 1 error", tab.Eval(days+`[3].title`))
	testkit.Equal(t, "0 0", tab.Eval(`document.images.length + " " + [...document.querySelectorAll("a[href^='#']")].filter(a => !document.getElementById(a.hash.slice(1))).length`))
	testkit.Contains(t, tab.Eval("document.body.innerText"), markup)
	tab.FitsAPhone()
}
