package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/conform"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/review/wording"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/safetext"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// reviewFlags say what is under review, and where the decisions are.
type reviewFlags struct {
	featureFlags
	copies, ledger string
	trusted        []string
}

func (f *reviewFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.ledger, "ledger", "", "Use this `FILE` as the ledger, which records the sign-offs.")
	cmd.Flags().StringVar(&f.copies, "rulebook", "", "Compare each clause with your own copy of the exchange's text. Give a `FOLDER` of plain text files, which can have any names, or give one such file.")
	f.featureFlags.register(cmd)
}

func (f *reviewFlags) registerTrusted(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.trusted, "key", nil, "Count only the decisions that were signed by the owner of this public `KEY` file. This flag can be repeated.")
}

func (f *reviewFlags) ledgerIsNew() bool {
	_, err := os.Stat(f.ledger)
	return errors.Is(err, fs.ErrNotExist)
}

// review has an empty ledger if there is no such file.
func (f *reviewFlags) review(names []string) (r *signoff.Review, o conform.Options, err error) {
	r = &signoff.Review{}
	if o, r.Rulebook, err = f.options(names); err != nil {
		return nil, o, err
	}
	r.Clauses = catalog.Clauses(o.Files)
	if r.Clauses == nil {
		return nil, o, fmt.Errorf("--features %s: there are no .feature files with scenarios; check the folder", f.folder)
	}
	if f.copies != "" {
		var chapters []string
		for _, p := range r.Rulebook.Products() {
			if _, optional := reference.FindOptional(p.Chapter); !optional {
				chapters = append(chapters, p.Chapter)
			}
		}
		if r.Copies, err = wording.ReadCopies(f.copies, chapters); err != nil {
			return nil, o, err
		}
	}
	for _, path := range f.trusted {
		key, err := job.ReadKey(path, false)
		if err != nil || key == nil {
			return nil, o, cmp.Or(err, errors.New("--key is empty; name a public key's file"))
		}
		r.Trusted = append(r.Trusted, key)
	}
	file := reference.File{Name: f.ledger}
	if !f.ledgerIsNew() {
		if file.Data, err = job.ReadFile(f.ledger, yamlfile.MaxSize+1); err != nil {
			return nil, o, err
		}
	}
	r.Ledger, err = signoff.Parse(file)
	return r, o, err
}

// wantCopies refuses to pass over a chapter whose wording the user meant to compare.
func (f *reviewFlags) wantCopies(r *signoff.Review, clauses []string) error {
	for _, c := range r.Stated(clauses...) {
		if _, given := r.Copies[c.Chapter()]; r.Copies != nil && c.Wording != "" && !given {
			return fmt.Errorf("%s has no copy of chapter %s; save it there as plain text, or name only the other chapters", f.copies, c.Chapter())
		}
	}
	return nil
}

func init() { commands = append(commands, newReview) }

func newReview() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "review",
		Short: "Approve or reject clauses, and see which sign-offs still hold",
		Long: `Approve or reject clauses, and see which sign-offs still hold. A sign-off is a reviewer's decision
on a clause as it stood at the time. The sign-offs are kept in a file called the ledger.

Read the clauses first, on the site that "rulecheck docs" writes. Then record your decisions with
"rulecheck review sign", and list them with "rulecheck review status".`,
		Example: `  rulecheck review sign 520B.08 --by 'Compliance desk' --ledger signoffs.yaml
  rulecheck review status 520B.08 --ledger signoffs.yaml`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return usageError(cmd, "review takes sign or status") },
	}
	cmd.AddCommand(newReviewSign(), newReviewStatus())
	return cmd
}

func newReviewStatus() *cobra.Command {
	var f reviewFlags
	cmd := &cobra.Command{
		Use:   "status [CLAUSE]... --ledger FILE",
		Short: "Show whether each clause is approved, rejected, stale or unsigned",
		Long: `Show whether each clause is approved, rejected, stale or unsigned. Name clauses, rules or chapters
to show only those.

A sign-off is stale if its clause has changed since the decision. The changed words are shown as
[-removed-] {+added+}.

An approval does not count while one of the clause's examples fails, or while the clause's text in
--rulebook is not the text from which its feature was written. The clause is then shown as unsigned.
If an approval overturned a rejection, that rejection is shown below the approval.

Exit codes:
  0  Every clause that you named is approved. If you named none, every clause is approved.
  1  At least one of those clauses is not approved.
  2  The clauses could not be compared with the ledger.`,
		Example: `  rulecheck review sign 5M --by 'Compliance desk' --ledger signoffs.yaml
  rulecheck review status 520B --ledger signoffs.yaml`,
		ValidArgsFunction: completeClauses,
		RunE: func(cmd *cobra.Command, args []string) error {
			if f.ledger == "" {
				return usageError(cmd, "review status needs --ledger")
			}
			r, o, err := f.review(args)
			if err != nil {
				return err
			}
			clauses := r.All()
			if len(args) > 0 {
				clauses, err = r.Named(args)
			} else if len(o.Only) > 0 {
				clauses, err = r.Named(o.Only)
			}
			if err := cmp.Or(err, f.wantCopies(r, clauses)); err != nil {
				return err
			}
			if err := r.RunExamples(cmd.Context(), o, r.Approved(clauses)); err != nil {
				return err
			}
			return f.showStandings(cmd, r, clauses)
		},
	}
	f.register(cmd)
	f.registerTrusted(cmd)
	return cmd
}

func (f *reviewFlags) showStandings(cmd *cobra.Command, r *signoff.Review, clauses []string) error {
	var standings []signoff.Standing
	var text strings.Builder
	for _, clause := range clauses {
		s := r.Standing(clause)
		standings = append(standings, s)
		text.WriteString(standingText(&s))
	}
	for _, damaged := range r.Ledger.Damaged() {
		text.WriteString("\nWarning: " + safetext.Line(damaged) + ".\n")
	}
	if f.ledgerIsNew() {
		fmt.Fprintf(&text, "\n%s does not exist; \"rulecheck review sign\" makes it.\n", f.ledger)
	}
	if slices.ContainsFunc(standings, func(s signoff.Standing) bool { return s.Signer != "" && !s.Trusted }) {
		text.WriteString("\nThe signatures hold, but were not checked against a key that you trust; pass --key.\n")
	}
	approved := !slices.ContainsFunc(standings, func(s signoff.Standing) bool { return s.Status != signoff.Approved })
	err := show(cmd, "%s  %s: %s\n\n%s", english.Choose(approved, "APPROVED", "NOT APPROVED"), english.Count(len(clauses), "clause"), signoff.Tally(standings), &text)
	if err == nil && !approved {
		return errFindings
	}
	return err
}

func standingText(s *signoff.Standing) string {
	text := strings.TrimSpace(fmt.Sprintf("%-11s  %-8s  %s", s.Clause, s.Status, s.Title)) + "\n"
	if s.Entry != nil || s.Doubt != "" {
		text += "  " + safetext.Line(s.Sentence()) + "\n"
	}
	if s.Entry != nil && s.Entry.Comment != "" {
		text += indented("comment: " + s.Entry.Comment)
	}
	for _, rejection := range s.Overturned {
		text += indented("overturns " + rejection.Rejection())
	}
	for _, rejection := range s.Open {
		text += indented("no approval has overturned " + rejection.Rejection())
	}
	for _, change := range s.Changes {
		text += "  " + change.Part + ":\n"
		for _, passage := range change.Passages {
			text += "    " + safetext.Line(passage.Brief().String()) + "\n"
		}
	}
	return text
}

func indented(text string) string {
	const indent = "  "
	return indent + strings.Join(safetext.Wrap(safetext.Line(text), 100, func(s string) int { return len(s) }), "\n"+indent) + "\n"
}
