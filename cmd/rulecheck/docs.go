package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/conform"
	"rulecheck/internal/output"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/site"
	"rulecheck/internal/stamp"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

type docsFlags struct {
	reviewFlags
	unloaded []string // the optional chapters whose features were left out
}

func init() { commands = append(commands, newDocs) }

func newDocs() *cobra.Command {
	var f docsFlags
	var out string
	cmd := &cobra.Command{
		Use:   "docs --out FOLDER",
		Short: "Write the rules as a site and as PDFs, for a reviewer to read",
		Long: `Write the features as a searchable site, and as a PDF for each chapter. A feature states a rule in
plain words and gives examples of it. The command runs every example, and shows its result on the
page. To read the site, open index.html in the folder.

With --rulebook, each clause stands beside the exchange's own text. With --ledger, each clause shows
its sign-off.

To write only one of the five rulebook chapters, give its number, as in --chapter 902A.

A reviewer can approve or reject each clause on the site, and save those decisions as a file. The
command "rulecheck review sign --from FILE" records them in the ledger.

Exit codes:
  0  The pages were written, and every example passes.
  1  The pages were written, but an example fails, or a clause's text in --rulebook is not the
     text from which its feature was written.
  2  The pages could not be written.

Sign-offs do not affect the exit code. To fail on a clause that is not approved, use
"rulecheck review status".`,
		Example: "  rulecheck docs --out site",
		Args:    takes(0, 0, "no arguments; name the folder with --out"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if out == "" {
				return usageError(cmd, "docs needs --out")
			}
			if f.ledger == "" && f.trusted != nil {
				return usageError(cmd, "--key needs --ledger")
			}
			s, err := newSite(cmd, &f)
			if err != nil {
				return err
			}
			if err := writeSite(cmd, s, out, f.copies); err != nil {
				return err
			}
			return showSite(cmd, s, out, &f)
		},
	}
	cmd.Flags().StringVar(&out, "out", "", "Write the site and the PDFs to this `FOLDER`.")
	f.register(cmd)
	f.registerTrusted(cmd)
	return cmd
}

func newSite(cmd *cobra.Command, f *docsFlags) (*site.Site, error) {
	if f.ledger != "" && f.ledgerIsNew() {
		return nil, fmt.Errorf(`%s: no such file; check the name, or make the ledger with "rulecheck review sign"`, f.ledger)
	}
	r, o, err := f.review(nil)
	if err != nil {
		return nil, err
	}
	o.Files, f.unloaded = withoutUnloaded(o.Files, r.Rulebook)
	if len(o.Files) == 0 {
		return nil, fmt.Errorf("--features %s: they are all of chapters that are not loaded; add --chapter %s", f.folder, f.unloaded[0])
	}
	s := &site.Site{Rulebook: r.Rulebook, Copies: r.Copies, Tool: stamp.Version()}
	if f.ledger != "" {
		s.Review = r
	}
	if f.folder != "" {
		shipped, err := catalog.WithOptional(f.Optional...)
		if err != nil {
			return nil, err
		}
		s.Shipped = catalog.Clauses(shipped)
	}
	if s.Now, err = stamp.Now(); err != nil {
		return nil, err
	}
	if s.Outcome, err = conform.Run(cmd.Context(), o); err != nil {
		return nil, err
	}
	r.Failures = s.Outcome.Failures()
	return s, nil
}

// withoutUnloaded sets aside the features of optional chapters that are not
// loaded, which a copy of the project's own folder holds.
func withoutUnloaded(files []catalog.File, book *reference.Rulebook) (kept []catalog.File, unloaded []string) {
	for _, file := range files {
		if len(file.Clauses) > 0 {
			chapter := file.Clauses[0].Chapter()
			_, optional := reference.FindOptional(chapter)
			if _, err := book.Product(chapter); optional && err != nil {
				unloaded = append(unloaded, chapter)
				continue
			}
		}
		kept = append(kept, file)
	}
	return kept, slices.Compact(unloaded)
}

func showSite(cmd *cobra.Command, s *site.Site, folder string, f *docsFlags) error {
	total, failed := s.Outcome.Count(s.Outcome.Clauses...)
	text := fmt.Sprintf("Wrote %s: %s of %s pass, for %s.\n", filepath.Join(folder, "index.html"), english.Number(total-failed), english.Count(total, "example"), s.Extent())
	review := s.ToReview(s.Outcome.Clauses)
	if review != nil {
		text += "The wording needs review: " + strings.Join(review, ", ") + ".\n"
	} else if f.copies != "" {
		text += "Every clause in " + f.copies + " has the wording that its feature was written from.\n"
	}
	if edited := s.Edited(s.Outcome.Clauses); edited != nil {
		text += "These do not say what the built-in features say: " + strings.Join(edited, ", ") + ".\n"
	}
	if len(f.unloaded) > 0 {
		text += "Left out, since --chapter did not load them: " + strings.Join(f.unloaded, ", ") + ".\n"
	}
	if tally := s.SignOff(); tally != "" {
		text += "Sign-off: " + tally + ".\n"
	}
	if err := show(cmd, "%s", text); err != nil || failed == 0 && review == nil {
		return err
	}
	return errFindings
}

func writeSite(cmd *cobra.Command, s *site.Site, folder, rulebook string) error {
	if err := output.MakeFolder(folder); err != nil {
		return err
	}
	var files output.Set
	defer files.Discard()
	for _, file := range s.Files() {
		name := filepath.Join(folder, file.Name)
		// The rulebook's folder may well hold the exchange's own 902A.pdf.
		if err := output.Guard([]string{name}, nil, given(rulebook)); err != nil {
			return err
		}
		if err := files.Write(name, file.Write); err != nil {
			return err
		}
	}
	return files.Commit(cmd.Context())
}
