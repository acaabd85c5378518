package signoff

import (
	"context"
	"time"

	"rulecheck/internal/audit/signing"
)

// Decision is what a reviewer decides on one clause.
type Decision struct {
	Clause  string
	Status  Status
	Comment string
}

// Signer is who records some decisions, and when.
type Signer struct {
	Name string
	At   time.Time
	Key  *signing.Key // may be nil
}

// Sign returns the ledger's file with an entry added for each decision.
func (r *Review) Sign(ctx context.Context, by Signer, decisions ...Decision) ([]byte, error) {
	var added []Entry
	after := r.Ledger.history.ends
	for _, d := range decisions {
		e := Entry{
			Clause: d.Clause, Decision: d.Status, Comment: oneLine(d.Comment), Covers: r.Content(d.Clause),
			By: oneLine(by.Name), Date: by.At.UTC().Format(time.RFC3339), After: after,
		}
		if earlier := r.Ledger.on(d.Clause); earlier != nil {
			e.Follows = earlier[len(earlier)-1].SHA256
		}
		if err := e.seal(ctx, by.Key); err != nil {
			return nil, err
		}
		added, after = append(added, e), []string{e.SHA256}
	}
	return r.Ledger.with(added)
}
