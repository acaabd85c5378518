// Package check is the pipeline from inputs to a Report: the book gathers what
// the inputs say, the judges hold that against the reference, and the ledger
// keeps the account.
package check

import (
	"cmp"
	"context"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/diagnose"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/judge"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/feed/format"
	"rulecheck/reports"
)

// DefaultMaxFindings is how many findings of each code a report lists.
const DefaultMaxFindings = 1000

// Options are everything that a run depends on.
type Options struct {
	book.Options
	finding.Policy
	Owed owed.Delivery
}

// Run checks the inputs. An error means that they could not be checked.
func Run(ctx context.Context, o Options) (*reports.Report, error) {
	return format.InOnePass(ctx, func(guess *format.KeyGuess) (*reports.Report, error) {
		o.KeyGuess = guess
		r, _, err := run(ctx, o)
		return r, err
	})
}

func run(ctx context.Context, o Options) (*reports.Report, *book.Book, error) {
	ledger, err := finding.NewLedger(o.Rulebook, o.Policy)
	if err != nil {
		return nil, nil, err
	}
	o.Watch, o.AllowAbsent, o.HashFirst = o.Watch|o.Owed.Columns, o.Owed.Products != nil || o.Owed.Contracts != nil, o.Baseline.HasDamage()
	tradeTimes := diagnose.TradeTimes{}
	reader, err := book.Open(ctx, o.Options, passing(ledger, tradeTimes))
	if err != nil {
		return nil, nil, err
	}
	defer reader.Close()
	b, err := reader.Read(ctx)
	if err != nil {
		return nil, nil, err
	}
	if found := reader.NewCorrections(); found != nil {
		o.Corrections = found
		return run(ctx, o)
	}
	judged, err := judge.Book(ctx, b, &o.Owed, ledger)
	if err != nil {
		return nil, nil, err
	}
	if err := reader.Revisit(ctx, ledger.Entries()); err != nil {
		return nil, nil, err
	}
	inputs, err := reader.Accounts()
	r := ledger.Report(inputs, b.Delivered)
	r.Diagnoses, r.Ladders = diagnose.Causes(ctx, b, judged, tradeTimes), diagnose.Drawings(judged.Ladders)
	describe(r, o, b)
	return r, b, cmp.Or(ctx.Err(), err)
}

// passing sends what the book does not keep straight to its judge.
func passing(to *finding.Ledger, tradeTimes diagnose.TradeTimes) book.Passing {
	return book.Passing{
		Row:    func(row *book.Row) { judge.Row(row, to) },
		Trade:  func(t *book.Trade) { tradeTimes.Try(t, judge.Trade(t, to)) },
		Damage: func(d *book.Damage) { judge.Damage(d, to) },
		Twin:   func(t *book.Twin) { judge.Twin(t, to) },
	}
}
