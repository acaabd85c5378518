package check

import (
	"context"
	"slices"
	"strings"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Learn checks a delivery, and returns with its report the settings that hold
// later deliveries to it: what it had, and the rules that it let be checked in full.
func Learn(ctx context.Context, o Options) (*reports.Report, reports.Settings, error) {
	var learnt reports.Settings
	o.Watch = book.Checkable
	r, b, err := run(ctx, o)
	if err != nil {
		return nil, learnt, err
	}
	delivery := owed.Learn(b)
	delivery.Record(&learnt)
	for _, p := range b.Products {
		if p.StandsForFamily() && slices.Contains(delivery.Products, p.Family()) {
			learnt.Require = append(learnt.Require, rulesInFull(p, r)...)
		}
	}
	return r, learnt, nil
}

// rulesInFull names whole rules, since which part of 05 applies changes from day
// to day. It leaves out what only trades can show, since a day may have none.
func rulesInFull(p *book.Product, r *reports.Report) (rules []string) {
	var short []string
	for _, c := range r.Clauses {
		rule, _, _ := strings.Cut(c.Clause, "(")
		switch {
		case c.Product != p.Family().Code, c.Inapplicable:
		case !finding.InFull(&c), c.Clause == p.Clause(reference.TopicHours) && c.Rows <= p.Traded:
			short = append(short, rule)
		case !slices.Contains(rules, rule):
			rules = append(rules, rule)
		}
	}
	return slices.DeleteFunc(rules, func(rule string) bool { return slices.Contains(short, rule) })
}
