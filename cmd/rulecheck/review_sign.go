package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/output"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/stamp"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/safetext"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

type signCommand struct {
	reviewFlags
	signer             signoff.Signer
	reject             bool
	comment, key, from string
}

func newReviewSign() *cobra.Command {
	c := &signCommand{}
	cmd := &cobra.Command{
		Use:   "sign (CLAUSE... --by NAME | --from FILE) --ledger FILE",
		Short: "Record that you approve or reject some clauses",
		Long: `Record that you approve or reject some clauses. Each decision is added to the ledger, which is
created if it does not exist. A decision covers the clause's statement, readings, examples and
terms, and the exchange's wording. If any of those changes later, the sign-off becomes stale.

You can name a rule, a chapter or a product's code to decide on all of its clauses. Approving
clauses in that way leaves a rejected clause rejected. To overturn a rejection, name the clause
itself.

With --from, the decisions come from a file that a reviewer saved on the site that "rulecheck docs"
writes. If any clause in that file has changed since the site was written, nothing is recorded. To
record only some of the file's decisions, name their clauses.`,
		Example: `  rulecheck review sign 902A.01 902A.05 --by 'Compliance desk' --ledger signoffs.yaml
  rulecheck review sign 902A.06 --reject --comment 'Ask about the cabinet price' --by 'Compliance desk' --ledger signoffs.yaml`,
		Args:              cobra.ArbitraryArgs,
		ValidArgsFunction: completeClauses,
		RunE:              c.run,
	}
	cmd.Flags().StringVar(&c.signer.Name, "by", "", "Record this `NAME` as the reviewer.")
	cmd.Flags().BoolVar(&c.reject, "reject", false, "Reject the clauses instead of approving them. Give the reason with --comment.")
	cmd.Flags().StringVar(&c.comment, "comment", "", "Record this `TEXT` with the decision.")
	cmd.Flags().StringVar(&c.from, "from", "", "Record the decisions in this `FILE`, which a reviewer saved on the site that \"rulecheck docs\" writes.")
	cmd.Flags().StringVar(&c.key, "key", "", "Sign each decision with this private `KEY` file, which \"rulecheck keygen\" makes.")
	c.register(cmd)
	return cmd
}

func (c *signCommand) checkUsage(cmd *cobra.Command, args []string) error {
	switch {
	case c.from == "" && len(args) == 0:
		return usageError(cmd, "sign takes the clauses to sign, such as 902A.01, or a whole chapter, or --from with a file saved from the site")
	case c.from == "" && (c.ledger == "" || strings.TrimSpace(c.signer.Name) == ""):
		return usageError(cmd, "review sign needs --by and --ledger")
	case c.ledger == "":
		return usageError(cmd, "review sign needs --ledger")
	case c.from != "" && (c.reject || c.comment != ""):
		return usageError(cmd, "--from takes each decision and comment from the file, so leave out --reject and --comment")
	case c.reject && strings.TrimSpace(c.comment) == "":
		return usageError(cmd, "--reject needs --comment, to say why")
	case c.from == "" && cmd.Flags().Changed("from"):
		return usageError(cmd, "--from is empty")
	case c.key == "" && cmd.Flags().Changed("key"):
		return usageError(cmd, "--key is empty")
	}
	return nil
}

func (c *signCommand) run(cmd *cobra.Command, args []string) (err error) {
	if err := c.checkUsage(cmd, args); err != nil {
		return err
	}
	if c.signer.Key, err = job.ReadKey(c.key, true); err != nil {
		return err
	}
	if c.signer.At, err = stamp.Now(); err != nil {
		return err
	}
	unlock, err := signoff.Lock(cmd.Context(), c.ledger)
	if err != nil {
		return err
	}
	defer unlock()
	r, o, err := c.review(nil)
	if err != nil {
		return err
	}
	decide := c.decisionsFromFlags
	if c.from != "" {
		decide = c.decisionsFromFile
	}
	decisions, leftOut, err := decide(r, args)
	if err != nil {
		return err
	}
	if len(decisions) == 0 {
		return show(cmd, "Nothing was added to %s.\n%s", c.ledger, leftOut)
	}
	clauses := clausesOf(decisions)
	if err := cmp.Or(c.wantCopies(r, clauses), r.RunExamples(cmd.Context(), o, clauses)); err != nil {
		return err
	}
	if err := c.record(cmd, r, decisions); err != nil {
		return err
	}
	return show(cmd, "%s%s%s", c.receipt(decisions), leftOut, cautions(r, decisions))
}

// decisionsFromFlags also says, in lines of text, what it left out.
func (c *signCommand) decisionsFromFlags(r *signoff.Review, names []string) (decisions []signoff.Decision, leftOut string, err error) {
	clauses, err := r.Named(names)
	if err != nil {
		return nil, "", err
	}
	status := signoff.Rejected
	if !c.reject {
		var rejected []string
		status = signoff.Approved
		clauses, rejected = r.SpareRejections(clauses, names)
		for _, clause := range rejected {
			leftOut += fmt.Sprintf("%s stays rejected. Name that clause itself to overturn %s\n", clause, safetext.Line(r.Ledger.OpenRejection(clause).Rejection()))
		}
	}
	for _, clause := range clauses {
		decisions = append(decisions, signoff.Decision{Clause: clause, Status: status, Comment: c.comment})
	}
	return decisions, leftOut, nil
}

// decisionsFromFile also takes the signer's name from the file.
func (c *signCommand) decisionsFromFile(r *signoff.Review, names []string) (decisions []signoff.Decision, leftOut string, err error) {
	data, err := job.ReadFile(c.from, yamlfile.MaxSize+1)
	if err != nil {
		return nil, "", err
	}
	saved, err := signoff.ParseSaved(reference.File{Name: c.from, Data: data})
	if err != nil {
		return nil, "", err
	}
	if c.signer.Name != "" && c.signer.Name != saved.By {
		return nil, "", fmt.Errorf("%s holds the decisions of %q, not of %q; leave out --by", c.from, saved.By, c.signer.Name)
	}
	c.signer.Name = saved.By
	if all := len(saved.Decisions); len(names) > 0 {
		clauses, err := r.Named(names)
		if err := cmp.Or(err, saved.Keep(clauses)); err != nil {
			return nil, "", err
		}
		if unnamed := all - len(saved.Decisions); unnamed > 0 {
			leftOut += fmt.Sprintf("Left out: %s on clauses that were not named.\n", english.Count(unnamed, "decision"))
		}
	}
	if decisions, err = r.Accept(saved, c.signer); err != nil {
		return nil, "", err
	}
	if repeated := len(saved.Decisions) - len(decisions); repeated > 0 {
		leftOut += fmt.Sprintf("Left out: %s that the ledger holds already.\n", english.Count(repeated, "decision"))
	}
	return decisions, leftOut, nil
}

func (c *signCommand) record(cmd *cobra.Command, r *signoff.Review, decisions []signoff.Decision) error {
	data, err := r.Sign(cmd.Context(), c.signer, decisions...)
	if err != nil {
		return err
	}
	var files output.Set
	defer files.Discard()
	if err := files.Write(c.ledger, output.Bytes(data)); err != nil {
		return err
	}
	return files.Commit(cmd.Context())
}

func clausesOf(decisions []signoff.Decision) (clauses []string) {
	for _, d := range decisions {
		clauses = append(clauses, d.Clause)
	}
	return clauses
}

func (c *signCommand) receipt(decisions []signoff.Decision) (text string) {
	for _, status := range []signoff.Status{signoff.Approved, signoff.Rejected} {
		clauses := clausesOf(slices.DeleteFunc(slices.Clone(decisions), func(d signoff.Decision) bool { return d.Status != status }))
		if clauses != nil {
			text += fmt.Sprintf("Recorded in %s: %s %s by %s.\n", c.ledger, english.Count(len(clauses), "clause"), status, safetext.Line(c.signer.Name))
			text += indented(strings.Join(clauses, " "))
		}
	}
	return text
}

// cautions says what a reviewer might not know of the clauses just approved.
// The review's ledger is as it was before them.
func cautions(r *signoff.Review, decisions []signoff.Decision) (text string) {
	note := func(format string, args ...any) {
		text += "Note: " + safetext.Line(fmt.Sprintf(format, args...)) + "\n"
	}
	for _, d := range decisions {
		if d.Status != signoff.Approved {
			continue
		}
		for _, rejection := range r.Ledger.OpenRejections(d.Clause) {
			note("the approval of %s overturns %s", d.Clause, rejection.Rejection())
		}
		switch obstacles := r.Obstacles(d.Clause); {
		case obstacles != nil:
			note(`the approval of %s does not count while %s; "rulecheck docs" shows where.`, d.Clause, english.List(obstacles))
		case len(r.Stated(d.Clause)) == 0:
			note("no feature states %s, so the decision covers only its terms.", d.Clause)
		case r.Unforeseen(d.Clause) != nil:
			note("your copy of the chapter has words that the feature for %s was not written from.", d.Clause)
		}
	}
	return text
}
