package steps

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cucumber/godog"

	"rulecheck/reports"
)

// findingSteps read the checker's report. "This clause" is the one that the
// scenario is tagged with.
func (w *world) findingSteps(v vocabulary) {
	v.step(`there are no findings`, func(ctx context.Context) error { return w.findingsAre(ctx, nil, nil) })
	v.step(`the feed passes this clause, with no findings`, func(ctx context.Context) error {
		return cmp.Or(w.findingsAre(ctx, nil, nil), w.clauseIs(ctx, w.clause, string(reports.Pass), ""))
	})
	v.step(`(?:this clause|clause (\S+)) is checked in part, because {text}`, func(ctx context.Context, clause, reason string) error {
		return w.clauseIs(ctx, cmp.Or(clause, w.clause), inPart, reason)
	})
	v.step(`(?:this clause|clause (\S+)) is not checked, because {text}`, func(ctx context.Context, clause, reason string) error {
		return w.clauseIs(ctx, cmp.Or(clause, w.clause), string(reports.NotChecked), reason)
	})
	v.step(`the only finding is {text}, expecting (.+)`, func(ctx context.Context, code, expected string) error {
		return w.findingsAre(ctx, []string{"code", "expected"}, []map[string]string{{"code": code, "expected": expected}})
	})
	v.step(`the findings are:`, func(ctx context.Context, table *godog.Table) error {
		columns, rows := records(table)
		return w.findingsAre(ctx, columns, rows)
	})
	v.step(`the working is {text}`, func(ctx context.Context, expected string) error {
		r, err := w.check(ctx)
		if err != nil || len(w.findingsOf(r)) == 0 {
			return cmp.Or(err, mismatch("a finding", "none"))
		}
		return mismatch(expected, strings.Join(w.findingsOf(r)[0].Working, " "))
	})
	v.step(`the likely cause is {text}`, func(ctx context.Context, expected string) error {
		r, err := w.check(ctx)
		if err != nil || len(r.Diagnoses) == 0 {
			return cmp.Or(err, mismatch(expected, "none"))
		}
		return mismatch(expected, r.Diagnoses[0].Message)
	})
	v.step(`the chapter's clauses are {text}`, func(expected string) error {
		book, err := w.rulebook()
		if err != nil {
			return err
		}
		p, err := book.Product(w.question.Product)
		if err != nil {
			return err
		}
		var clauses []string
		for _, topic := range p.Topics() {
			clauses = append(clauses, p.Clause(topic))
		}
		return mismatch(expected, strings.Join(clauses, ", "))
	})
}

const inPart = "checked in part"

func (w *world) clauseIs(ctx context.Context, id, status, reason string) error {
	r, err := w.check(ctx)
	if err != nil {
		return err
	}
	for _, c := range r.Clauses {
		if c.Clause != id {
			continue
		}
		if !strings.Contains(c.Reason, reason) {
			return mismatch(reason, cmp.Or(c.Reason, "no reason"))
		}
		if c.Status == reports.Pass && c.Partial {
			return mismatch(status, inPart)
		}
		return mismatch(status, string(c.Status))
	}
	return mismatch("clause "+id, "no such clause")
}

// findingsOf leaves out the warnings about a listing's shape, except in the scenarios
// that are about it. The others list just the few options that they need.
func (w *world) findingsOf(r *reports.Report) []reports.Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f reports.Finding) bool {
		return f.Evidence == "shape" && f.Severity == reports.Warning && w.clause != "feeds.shape"
	})
}

// findingsAre compares every finding, in the given columns. Unless a column
// says otherwise, each must be an error under this clause.
func (w *world) findingsAre(ctx context.Context, columns []string, rows []map[string]string) error {
	r, err := w.check(ctx)
	if err != nil {
		return err
	}
	for _, implied := range [][2]string{{"code", ""}, {"severity", "error"}, {"clause", w.clause}} {
		if !slices.Contains(columns, implied[0]) {
			columns = append(columns, implied[0])
			for _, row := range rows {
				row[implied[0]] = implied[1]
			}
		}
	}
	var read words
	header, expected := expand(&read, columns, rows)
	var actual [][]string
	for _, f := range w.findingsOf(r) {
		values := map[string]string{
			"code": f.Code, "severity": string(f.Severity), "clause": cmp.Or(f.Clause, "none"), "product": f.Product, "contract_month": f.ContractMonth,
			"trade_date": f.TradeDate, "put_call": f.PutCall, "strike": f.Strike, "column": f.Field, "expected": f.Expected, "actual": f.Actual,
			"file": f.File, "line": strconv.Itoa(f.Line), "rows": strconv.Itoa(f.Rows),
		}
		row := make([]string, len(header))
		for i, name := range header {
			row[i] = values[name]
		}
		actual = append(actual, row)
	}
	slices.SortFunc(expected, slices.Compare)
	slices.SortFunc(actual, slices.Compare)
	if diff := tableDiff(expected, actual); diff != "" {
		return cmp.Or(read.err, fmt.Errorf("the findings differ, in %s:\n%s", strings.Join(header, " | "), diff))
	}
	return read.err
}
