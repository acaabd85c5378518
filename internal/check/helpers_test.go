package check_test

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Every feed written out in these tests is made up.

const header = "trade_date,product,contract_month,put_call,strike,expiry,underlying_settle\n"

// run is a check under construction.
type run struct {
	t *testing.T
	job.Job
}

func newRun(t *testing.T) *run {
	return &run{t, job.Job{Rules: job.Builtin(), Now: time.Date(2026, 1, 15, 12, 0, 0, 0, time.UTC), Settings: reports.Settings{FailOn: reports.Error}}}
}

// of starts a check of one listing.
func of(t *testing.T, text string) *run { return newRun(t).input(profile.Listing, "feed.csv", text) }

func (r *run) path(role profile.Role, path string) *run {
	r.Inputs = append(r.Inputs, job.Input{Source: source.Source{Name: filepath.Base(path), Path: path}, Role: role})
	return r
}

func (r *run) input(role profile.Role, name, text string) *run {
	return r.path(role, testkit.Write(r.t, name, text))
}

func (r *run) rule(kind, text string) *run {
	r.Rules = append(r.Rules, job.Rule{File: reference.File{Name: kind + ".yaml", Data: []byte(text)}, Kind: kind, Role: profile.Listing})
	return r
}

func (r *run) profile(lines string) *run { return r.rule(job.Profile, "version: 1\n"+lines) }

func (r *run) own(kind, relative string) *run {
	return r.rule(kind, testkit.Read(r.t, testkit.Path(r.t, relative)))
}

func (r *run) report() *reports.Report {
	r.t.Helper()
	report, err := r.Run(r.t.Context(), nil)
	testkit.Must(r.t, err)
	for _, in := range report.Inputs {
		testkit.Equal(r.t, in.Rows, in.Checked+in.Other+in.Unreadable)
	}
	return report
}

func (r *run) refused(texts ...string) {
	r.t.Helper()
	_, err := r.Run(r.t.Context(), nil)
	testkit.Refused(r.t, err, texts...)
}

type counts = map[string]int

func (r *run) finds(want counts) *reports.Report {
	r.t.Helper()
	report := r.report()
	testkit.Equal(r.t, want, lessSampleWarnings(report, want))
	return report
}

// lessSampleWarnings returns a report's counts without the warnings that any small
// sample gets for its shape, unless they are wanted.
func lessSampleWarnings(report *reports.Report, want counts) counts {
	got := maps.Clone(report.Counts)
	for _, f := range report.Findings {
		if want[f.Code] == 0 && f.Severity == reports.Warning && (f.Code == "month-thin" || f.Code == "sides-unmatched") {
			delete(got, f.Code)
		}
	}
	return got
}

// neverPasses accepts a refusal or a failing report.
func (r *run) neverPasses(what string) {
	r.t.Helper()
	if report, err := r.Run(r.t.Context(), nil); err == nil && report.Verdict == reports.Conforms {
		r.t.Errorf("%s passes", what)
	}
}

func clause(r *reports.Report, id string) reports.Clause {
	return r.Clauses[slices.IndexFunc(r.Clauses, func(c reports.Clause) bool { return c.Clause == id })]
}

// essence lists the findings without their places.
func essence(r *reports.Report) (all []string) {
	for _, f := range r.Findings {
		all = append(all, strings.Join(strings.Fields(fmt.Sprint(f.Severity, " ", f.Code, " ", f.Product, " ", f.ContractMonth, " ", f.TradeDate, " ", f.PutCall, " ", f.Strike, " ", f.Expected)), " "))
	}
	return all
}

// cents writes a whole number of cents as dollars.
func cents(n int) string {
	return fmt.Sprintf("%s%d.%02d", map[bool]string{true: "-"}[n < 0], max(n, -n)/100, max(n, -n)%100)
}

// ladder writes 5M's July 2012 calls and puts for a range of strikes in cents.
func ladder(day, settle string, low, high int) string {
	var b strings.Builder
	for _, side := range "CP" {
		for strike := low; strike <= high; strike++ {
			fmt.Fprintf(&b, "%s,5M,2012-07,%c,%s,2012-06-29,%s\n", day, side, cents(strike), settle)
		}
	}
	return b.String()
}

var (
	whole = header + ladder("2012-06-14", "-0.2350", -34, -14)
	// flawed lacks one put and has a late expiry.
	flawed         = strings.ReplaceAll(strings.Replace(whole, "2012-06-14,5M,2012-07,P,-0.20,2012-06-29,-0.2350\n", "", 1), "06-29", "06-30")
	flawedFindings = []string{"error expiry-wrong 5M 2012-07 2012-06-29", "error strike-missing 5M 2012-07 2012-06-14 P -0.20 listed"}
)

func rowsOf(text string) (rows [][]string) {
	for line := range strings.Lines(text) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), ","))
	}
	return rows
}

// rewrite writes each row of a feed through a format, whose operands are the
// cells: 1 date, 2 product, 3 month, 4 side, 5 strike, 6 expiry, 7 settlement.
func rewrite(text, format string, pairs ...string) string {
	var b strings.Builder
	for _, row := range rowsOf(text)[1:] {
		fmt.Fprintf(&b, format+"%.0[7]s\n", row[0], row[1], row[2], row[3], row[4], row[5], row[6])
	}
	return strings.NewReplacer(pairs...).Replace(b.String())
}
