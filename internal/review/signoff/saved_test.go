package signoff_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/review/signoff"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func parseSaved(text string) (*signoff.Saved, error) {
	return signoff.ParseSaved(reference.File{Name: "d.json", Data: []byte(text)})
}

// The stored file approves X1.01 and rejects X1.02 of the made-up feature. It is never regenerated.
func storedDecisions(t *testing.T) string {
	t.Helper()
	return testkit.Read(t, "testdata/decisions-version-1.json")
}

func accept(t *testing.T, r *signoff.Review, text string) ([]signoff.Decision, error) {
	t.Helper()
	saved, err := parseSaved(text)
	testkit.Must(t, err)
	return r.Accept(saved, desk)
}

func TestDecisionsOfFormatVersion1StillOpen(t *testing.T) {
	text := storedDecisions(t)
	testkit.Must(t, testkit.Schema[signoff.Saved](t, "schemas/decisions.schema.json", "rulecheck decisions saved from the site", true)(text))
	decisions, err := accept(t, newReview(t, "", "@R5", ""), text)
	testkit.Must(t, err)
	testkit.Equal(t, []signoff.Decision{
		{Clause: "X1.01", Status: signoff.Approved},
		{Clause: "X1.02", Status: signoff.Rejected, Comment: "Ask the exchange"},
	}, decisions)
}

func TestAChangedClauseRefusesTheWholeFile(t *testing.T) {
	for _, change := range [][]string{{"must be", "may be"}, {"9.99", "9.98"}, {"tick: 0.01", "tick: 0.05"}, {"0123456789ab", "ba9876543210"}} {
		decisions, err := accept(t, newReview(t, "", append(change, "@R5", "")...), storedDecisions(t))
		testkit.Refused(t, err, "nothing was recorded", "d.json:5: X1.01 has changed since the page was made")
		testkit.Equal(t, []any{0, false}, []any{len(decisions), strings.Contains(err.Error(), "X1.02")})
	}
	_, err := accept(t, newReview(t, "", "@R5", ""), strings.Replace(storedDecisions(t), "X1.02", "X1.09", 1))
	testkit.Refused(t, err, "X1.09 is not among the clauses")
}

func TestAFileOverturnsOnlyARejectionThatThePageShowed(t *testing.T) {
	ledger := sign(t, newReview(t, "", "@R5", ""), reject, "X1.01", "X1.02")
	r := newReview(t, ledger, "@R5", "")
	_, err := accept(t, r, storedDecisions(t))
	testkit.Refused(t, err, "X1.01 was rejected by Compliance desk on 2026-03-02, which the page did not show")

	seen := fmt.Sprintf(`"approved", "rejection": %q,`, r.Ledger.Entries[0].SHA256)
	decisions, err := accept(t, r, strings.Replace(storedDecisions(t), `"approved",`, seen, 1))
	testkit.Must(t, err)
	testkit.Equal(t, []signoff.Decision{{Clause: "X1.01", Status: signoff.Approved}}, decisions) // The ledger holds the other already.
}

func TestADamagedFileOfDecisionsIsRefused(t *testing.T) {
	text := storedDecisions(t)
	for damaged, want := range map[string]string{
		text[:len(text)/2]: "d.json:",
		strings.Replace(text, `"version": 1`, `"version": 2`, 1):       "newer rulecheck",
		strings.Replace(text, "Compliance desk", " ", 1):               "d.json:3: the value is blank",
		strings.Replace(text, `"comment": "Ask the exchange",`, "", 1): "the rejection of X1.02 has no comment",
		strings.Replace(text, "X1.02", "X1.01", 1):                     "X1.01 is decided twice",
		strings.Replace(text, "approved", "stale", 1):                  "d.json:7",
		`{"version": 1, "by": "A desk", "decisions": []}`:              "holds no decision",
	} {
		_, err := parseSaved(damaged)
		testkit.Refused(t, err, want)
	}
}

func TestARejectionStaysOpenUntilItsClauseIsApproved(t *testing.T) {
	spared := func(r *signoff.Review, name string) []string {
		_, rejected := r.SpareRejections([]string{"X1.01", "X1.02"}, []string{name})
		return rejected
	}
	base := sign(t, newReview(t, ""), approve, "X1.01")
	rejected := sign(t, newReview(t, base), reject, "X1.01")
	otherBranch := strings.TrimPrefix(sign(t, newReview(t, base), approve, "X1.01"), base)
	for _, r := range []*signoff.Review{newReview(t, rejected), newReview(t, rejected, "must be", "may be"), newReview(t, rejected+otherBranch)} {
		testkit.Equal(t, [][]string{{"X1.01"}, nil}, [][]string{spared(r, "XX"), spared(r, "xx.01")})
	}
	overturned := sign(t, newReview(t, rejected), approve, "X1.01")
	r := newReview(t, sign(t, newReview(t, overturned), approve, "X1.01"))
	testkit.Equal(t, nil, spared(r, "X1"))
	testkit.Equal(t, "the rejection by Compliance desk on 2026-03-02: Ask the exchange", r.Standing("X1.01").Overturned[0].Rejection())
}
