package check

import (
	"context"
	"slices"
	"strings"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/judge"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Draft is what a good delivery teaches about later ones.
type Draft struct {
	reports.Settings // that hold them to it

	Day      reference.Date // the delivery's last, or zero
	Calendar reference.Calendar
	// SeemsTradedOnly says that the delivery looks like a list of traded strikes, and was not read as one.
	SeemsTradedOnly bool
	HasMoney        bool     // every listing has its future's price
	NotOwed         []string // products that it has, and that later ones cannot be held to
	Unloaded        string   // a sentence on the options whose chapters are not loaded
}

// Learn checks a delivery, and returns with its report the settings that hold
// later deliveries to it: what it had, and the rules that it let be checked in full.
func Learn(ctx context.Context, o Options) (*reports.Report, *Draft, error) {
	o.Watch = book.Checkable
	r, b, err := run(ctx, o)
	if err != nil {
		return nil, nil, err
	}
	delivery := owed.Learn(b)
	delivery.Contracts = lessNewMonths(delivery.Contracts, r)
	learnt := newDraft(b, r, delivery)
	delivery.Record(&learnt.Settings)
	for _, p := range b.Products {
		if p.StandsForFamily() && slices.Contains(delivery.Products, p.Family()) {
			learnt.Require = append(learnt.Require, rulesInFull(p, r)...)
		}
	}
	return r, learnt, nil
}

func newDraft(b *book.Book, r *reports.Report, delivery owed.Delivery) *Draft {
	d := &Draft{Calendar: b.Calendar, SeemsTradedOnly: judge.SeemsTradedOnly(b.Products...), HasMoney: judge.HasMoney(b), Unloaded: b.Unloaded()}
	d.Strikes = r.Settings.Strikes
	if len(b.Days) > 0 {
		d.Day = b.Days[len(b.Days)-1]
	}
	for _, day := range r.ProductDays {
		isOwed := slices.ContainsFunc(delivery.Products, func(p *reference.Product) bool { return p.Code == day.Product })
		if day.Rows > 0 && b.HasListing() && !isOwed && !slices.Contains(d.NotOwed, day.Product) {
			d.NotOwed = append(d.NotOwed, day.Product)
		}
	}
	return d
}

// lessNewMonths ends the owed months before any that was taken to open on the day.
// To name it would say that it was open already, and so fail this very delivery.
func lessNewMonths(contracts []owed.Contracts, r *reports.Report) []owed.Contracts {
	for _, f := range r.Findings {
		month, err := reference.ParseContractMonth(f.ContractMonth)
		if f.Code != judge.FirstDayUnconfirmed.Name || f.Actual != "blank" || err != nil {
			continue
		}
		for i, c := range contracts {
			if c.Product.Code == f.Product {
				contracts[i].To = min(c.To, month-1)
			}
		}
	}
	return slices.DeleteFunc(contracts, func(c owed.Contracts) bool { return c.To < c.From })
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
