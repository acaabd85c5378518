package reports_test

import (
	stdcsv "encoding/csv"
	"fmt"
	"html"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/internal/view"
	"rulecheck/reference"
	"rulecheck/reports"
	"rulecheck/reports/csv"
	"rulecheck/reports/pdf"
	"rulecheck/reports/text"
)

// oneRow is a made-up feed. Of the nine clauses of 9T, it lets only the expiry be checked.
const oneRow = "product,contract_month,expiry\n9T,2011-06,2011-05-27\n"

func checkWith(t *testing.T, listing string, change func(*job.Job)) *reports.Report {
	t.Helper()
	j := &job.Job{
		Inputs: []job.Input{{Source: source.Source{Name: "feed.csv", Path: testkit.Write(t, "feed", listing)}, Role: profile.Listing}},
		Rules:  job.Builtin(), Now: time.Unix(1_700_000_000, 0), Tool: "test",
	}
	change(j)
	r, err := j.Run(t.Context(), nil)
	testkit.Must(t, err)
	return r
}

// inEveryFormat holds each of the nine formats to some texts.
func inEveryFormat(t *testing.T, r *reports.Report, texts ...string) {
	t.Helper()
	for format := range writers {
		t.Run(format, func(t *testing.T) {
			testkit.Contains(t, html.UnescapeString(read(t, format, r)), texts...)
		})
	}
}

func clauseOf(r *reports.Report, id string) *reports.Clause {
	return &r.Clauses[slices.IndexFunc(r.Clauses, func(c reports.Clause) bool { return c.Clause == id })]
}

func TestAOneRowFeedPassesInPartAndSaysWhatWasLeftOut(t *testing.T) {
	r := check(t, "feed.csv", oneRow)
	inEveryFormat(t, r, "PASS IN PART", "type of option, trading months, hours, first-day strikes, later strikes, prices, no price limits")
	testkit.Equal(t, reports.Conforms, r.Verdict)
	testkit.Equal(t, 49, len(r.Clauses))
}

func TestEveryCountIsOfTheProductsThatTheFeedHasOrOwes(t *testing.T) {
	// 05(C) does not apply, which leaves eight.
	r := check(t, "feed.csv", oneRow)
	testkit.Equal(t, []any{[]string{"9T"}, 8, 1, 7}, []any{r.Outcome.Products, r.Outcome.Clauses, r.Outcome.CheckedInFull, len(r.Outcome.LeftOut)})
	for _, format := range []string{"text", "markdown", "junit", "sarif", "csv", "xlsx", "json"} {
		testkit.Contains(t, read(t, format, r), "1 of 8 clauses passes, 7 not checked")
	}
	testkit.Contains(t, read(t, "html", r), "Of the 8 clauses in scope, 1 was checked in full", "has or owes: 1 pass 7 not checked")
	for _, format := range []string{"text", "markdown", "junit", "sarif", "csv", "xlsx", "html"} {
		if got := read(t, format, r); strings.Contains(got, "520B.0") {
			t.Errorf("%s has a clause of a product that was neither sent nor owed", format)
		}
	}

	// 5M is owed, and nothing is known of its ten clauses.
	r = checkWith(t, oneRow, func(j *job.Job) { j.Settings.Products = []string{"9T", "5M"} })
	testkit.Contains(t, read(t, "text", r), "1 of 18 clauses passes, 17 not checked", "All of 5M (10 clauses)")
}

func TestRowsOfOtherProductsStandBesideTheVerdictWithTheirFlag(t *testing.T) {
	r := check(t, "feed.csv", "product,contract_month,put_call,strike,expiry\n9T,2011-06,C,30,2011-05-27\n"+
		"LO,2011-07,C,100,2011-06-16\nLO,2011-07,P,100,2011-06-16\nZZZ,2011-07,C,1,2011-06-16\n")
	inEveryFormat(t, r, "3 rows of other products", "--chapter LO")
	testkit.Contains(t, r.Outcome.Line, "3 rows of other products not checked (add --chapter LO for 2 of them)")
	first, _, _ := strings.Cut(read(t, "html", r), "Vendor not named")
	testkit.Contains(t, first, "LO and ZZZ. Add --chapter LO to check 2 of those rows.")
}

func TestTheBasisIsInEveryFormat(t *testing.T) {
	inEveryFormat(t, check(t, "feed.csv", fixture(t, "fixtures/faulty.csv")), "The rules for 9T, 5M and 5H are drawn from the chapter text of NYMEX's rulebook.",
		"model-made", "no reviewer's sign-off", "The period is inferred from the rows", "nothing is signed")

	lo, _ := reference.FindOptional("LO")
	lo.Name = "built-in " + lo.Name
	own := reference.File{Name: "own.yaml", Data: []byte("version: 1\nchapter: 902A\nproduct: 9T\nterms:\n  expiry_business_day: 2\n")}
	r := checkWith(t, "trade_date,product,contract_month,expiry\n2021-06-14,9T,2021-07,2021-06-29\n2021-06-14,LO,2021-08,2021-07-15\n", func(j *job.Job) {
		j.Rules = append(j.Rules, job.Rule{File: lo.File, Kind: job.Chapter}, job.Rule{File: own, Kind: job.Chapter})
		j.Settings.Period, j.Bundle = "2021-06-14", &reports.Bundle{Signer: "a made-up key"}
	})
	testkit.Contains(t, r.Outcome.Basis, "The rules for LO are drawn from NYMEX's specifications and notices, not from chapter text.",
		"come from a file of the preparer's own", "The period was given", "a bundle signed by a made-up key")
}

// whole is a report in which every clause was checked in full.
func whole() *reports.Report {
	r := everyStatus()
	r.Verdict, r.Summary.Errors, r.Findings, r.Counts, r.Codes, r.Clauses = reports.Conforms, 0, nil, nil, nil, r.Clauses[:1]
	return r
}

func TestARejectedClauseIsNeverUnderAGreenBanner(t *testing.T) {
	const green = "\x1b[1;32m"
	r := whole()
	testkit.Contains(t, render(t, text.WriteColour, r), green+"PASS")
	r.Clauses[0].Review.Status = "rejected"
	view.Conclude(r)
	testkit.Contains(t, render(t, writers["html"], r), `class="banner warn"`, "A reviewer has rejected the statement of 1.01")
	testkit.Equal(t, false, strings.Contains(render(t, text.WriteColour, r), green))
	testkit.Contains(t, r.Outcome.Line, "rejected in review: 1.01")
	inEveryFormat(t, r, "1 clause rejected (1.01)")
}

func TestEvidenceIsOnTheFirstPageAndCountsAsNoClause(t *testing.T) {
	r := whole()
	r.Evidence = []reports.Evidence{{Source: "shape", Title: "The listing's own shape", Status: reports.Pass, Partial: true}}
	testkit.Contains(t, read(t, "text", r), "PASS no errors in 1,500 rows · 1 of 1 clause passes")
	r.Evidence = append(r.Evidence, reports.Evidence{Source: "previous", Title: "The previous delivery", Status: reports.Pass, Partial: true})
	testkit.Contains(t, read(t, "text", r), "PASS IN PART", "1 of 1 clause passes", "left out: part of the comparison with the previous delivery")
	first, _, _ := strings.Cut(read(t, "html", r), "Reviewed by")
	testkit.Contains(t, first, "counts as no clause", "the previous delivery (pass in part)")

	r.Evidence[1].Partial, r.Clauses = false, nil
	testkit.Contains(t, read(t, "text", r), "PASS IN PART", "no clause in scope · left out: every rule")
}

func TestAPassOnTheTickAloneSaysSo(t *testing.T) {
	const header = "product,contract_month,put_call,strike,tick_size,price\n"
	r := check(t, "feed.csv", header+"9T,2011-06,C,30,0.01,\n")
	prices := clauseOf(r, "902A.06")
	testkit.Equal(t, []any{reports.Pass, false, true}, []any{prices.Status, prices.Partial, prices.LesserTerm})
	inEveryFormat(t, r, "on a lesser term: prices")
	testkit.Contains(t, read(t, "text", r), "Pass, on a lesser term Prices (902A.06): only the stated tick was compared, since the feed gives no prices")
	testkit.Equal(t, false, clauseOf(check(t, "feed.csv", header+"9T,2011-06,C,30,0.01,1.25\n"), "902A.06").LesserTerm)
}

func TestFirstDayStrikesAreNotApplicableOnlyIfTheFirstDaysAreKnown(t *testing.T) {
	feed := func(firstDay string) string {
		rows := "trade_date,product,contract_month,put_call,strike,underlying_settle,first_trade_date\n"
		for cents := 10; cents <= 30; cents++ {
			rows += fmt.Sprintf("2012-06-14,5M,2012-07,C,0.%d,0.20,%s\n2012-06-14,5M,2012-07,P,0.%[1]d,0.20,%s\n", cents, firstDay)
		}
		return rows
	}
	require := func(j *job.Job) { j.Settings.Require = []string{"520B.05"} }
	known := checkWith(t, feed("2012-01-03"), require)
	testkit.Equal(t, view.NotApplicable, view.StandingOf(clauseOf(known, "520B.05(A)")))

	// The exit code and the older fields are as they were.
	r := checkWith(t, feed(""), require)
	first := clauseOf(r, "520B.05(A)")
	testkit.Equal(t, []any{reports.Conforms, true, true, view.NotChecked}, []any{r.Verdict, first.Inapplicable, first.MayApply, view.StandingOf(first)})
	testkit.Equal(t, known.Outcome.Clauses+1, r.Outcome.Clauses)
	inEveryFormat(t, r, "cannot be told whether")
}

func TestACappedListSaysSoInEveryFormat(t *testing.T) {
	r := checkWith(t, fixture(t, "fixtures/faulty.csv"), func(j *job.Job) { j.Settings.MaxFindings = 3 })
	testkit.Equal(t, map[string]int{"strike-missing": 13}, r.Outcome.NotListed)
	for format := range writers {
		if format != "json" {
			testkit.Contains(t, read(t, format, r), "Of 16 strike-missing findings, only 3 are listed")
		}
	}
	first, _, _ := strings.Cut(read(t, "html", r), "Reviewed by")
	testkit.Contains(t, first, "The list of findings is capped, and leaves out 13 of them.")
}

func TestCSVKeepsItsColumnsAndARowForEachFinding(t *testing.T) {
	const released = "code,clause,severity,status,product,contract_month,trade_date,put_call,strike,field,expected,actual,file,line,rows,message,working,source,rests_on,days_affected,"
	capped := checkWith(t, fixture(t, "fixtures/faulty.csv"), func(j *job.Job) { j.Settings.MaxFindings = 3 })
	var widths []int
	for _, r := range []*reports.Report{check(t, "feed.csv", oneRow), capped} {
		got := render(t, csv.Write, r)
		rows, err := stdcsv.NewReader(strings.NewReader(got)).ReadAll()
		testkit.Must(t, err)
		testkit.Equal(t, []any{true, 1 + len(r.Findings)}, []any{strings.HasPrefix(got, released), len(rows)})
		for _, row := range rows[1:] {
			testkit.Equal(t, row[0] == "strike-missing", row[slices.Index(rows[0], "not_listed")] == "13")
		}
		widths = append(widths, len(rows[0]))
	}
	testkit.Equal(t, widths[0], widths[1])
}

// crowded has as much as a first page is ever asked to hold.
func crowded() *reports.Report {
	r := everyStatus()
	r.Settings.Contracts, r.Bundle = []string{"P:2011-06..2012-05", "Q:2011-06..2012-05"}, &reports.Bundle{Signer: "SHA256:" + strings.Repeat("x", 43)}
	r.Inputs[0].Other, r.Inputs[0].OtherCodes, r.Unloaded = 900, strings.Fields("LO ON LN OH OB AA BB CC"), map[string]int{"LO": 1, "ON": 1, "LN": 1}
	r.Notes = slices.Repeat([]string{strings.Repeat("A made-up note. ", 12)}, 5)
	r.Diagnoses = slices.Repeat([]reports.Diagnosis{{Message: strings.Repeat("A made-up cause. ", 5), Code: "expiry-wrong", Products: []string{"P"}}}, 3)
	r.Clauses[0].Review.Status, r.Clauses[0].LesserTerm, r.Counts["expiry-wrong"] = "rejected", true, 100
	for i, title := range []string{"The listing's own shape", "The previous delivery", "Another listing of the same day"} {
		r.Evidence = append(r.Evidence, reports.Evidence{Source: fmt.Sprint(i), Title: title, Status: reports.Fail})
	}
	for i := range 14 {
		product := fmt.Sprint("Q", i)
		r.Chapters = append(r.Chapters, reports.Chapter{Product: product, Exchange: []string{"NYMEX", "NYMEX", "COMEX"}[i%3], Source: []string{"chapter-text", "specifications", "specifications"}[i%3]})
		for j, title := range []string{"Type of option", "Trading months", "Hours", "First-day strikes", "Later strikes", "Size and cash value", "No price limits"} {
			c := reports.Clause{Clause: fmt.Sprint(100+i, ".0", j), Product: product, Title: title, Status: reports.NotChecked, MayApply: j == 3}
			if (i+j)%3 == 0 {
				c.Status, c.Checked, c.Partial = reports.Pass, 1, true
			}
			r.Clauses = append(r.Clauses, c)
		}
		f := r.Findings[0]
		f.Product = product
		r.Findings = append(r.Findings, f)
	}
	return r
}

func TestACrowdedAttestationKeepsToOnePage(t *testing.T) {
	path := testkit.Write(t, "r.pdf", render(t, pdf.Write, crowded()))
	out, err := exec.CommandContext(t.Context(), testkit.Tool(t, "pdftotext"), "-l", "1", path, "-").Output()
	testkit.Must(t, err)
	testkit.Contains(t, string(out), "Basis", "Reviewed by")
}

func TestAFuturesRowBringsNoOptionIntoScope(t *testing.T) {
	const listing = "trade_date,product,contract_month,put_call,strike,expiry,settle\n" +
		"2021-07-09,CL,2021-09,,,2021-08-20,70\n2021-07-09,NG,2021-09,,,2021-08-27,3\n2021-07-09,LO,2021-09,C,70,2021-08-17,1\n"
	run := func(listing string) *reports.Report {
		return checkWith(t, listing, func(j *job.Job) {
			for _, code := range []string{"LO", "ON", "LN"} {
				chapter, _ := reference.FindOptional(code)
				j.Rules = append(j.Rules, job.Rule{File: chapter.File, Kind: job.Chapter})
			}
		})
	}
	r := run(listing)
	testkit.Equal(t, []string{"LO"}, r.Outcome.Products)
	testkit.Equal(t, []string{"LO"}, view.NewCalendar(r).Products) // A summary would take another for a gap.

	// A future's wrong last day is still told, under the first option on it.
	r = run(strings.Replace(listing, "2021-08-27", "2021-08-20", 1))
	testkit.Equal(t, []any{"FAIL", []string{"LO", "ON"}}, []any{r.Outcome.Headline, r.Outcome.Products})
	calendar := view.NewCalendar(r)
	testkit.Equal(t, []any{[]string{"LO"}, view.DayFailed}, []any{calendar.Products, calendar.Days[0].Status})
}

func TestHoursThatTradesShowOnOneDayOfTwoPassInPart(t *testing.T) {
	const listing = "trade_date,product,contract_month,expiry\n2011-05-25,9T,2011-06,2011-05-27\n2011-05-26,9T,2011-06,2011-05-27\n"
	const trades = "time,product,contract_month,put_call,strike,price,venue\n2011-05-25T14:00:00Z,9T,2011-06,C,38.50,1.85,floor\n"
	r := checkWith(t, listing, func(j *job.Job) {
		j.Inputs = append(j.Inputs, job.Input{Source: source.Source{Name: "trades.csv", Path: testkit.Write(t, "trades", trades)}, Role: profile.Trades})
	})
	testkit.Equal(t, view.PassedInPart, view.StandingOf(clauseOf(r, "902A.04")))
	testkit.Contains(t, strings.Join(r.Outcome.LeftOut, " "), "902A.04")
	inEveryFormat(t, r, "row or trade bears on it on 2011-05-26")
}

func TestAProductThatWasOnlyComparedKeepsAPassFromBeingWhole(t *testing.T) {
	r := whole()
	r.Evidence = []reports.Evidence{{Source: "against", Title: "Another listing of the same day", Status: reports.Pass, Products: []string{r.Clauses[0].Product, "ZZ"}}}
	view.Conclude(r)
	inEveryFormat(t, r, "PASS IN PART", "every rule for ZZ")
}
