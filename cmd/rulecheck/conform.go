package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/conform"
	"rulecheck/internal/conform/program"
	"rulecheck/internal/output"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/stamp"
	"rulecheck/reference"
	"rulecheck/reports"
	"rulecheck/steps"
)

// featureFlags choose the features to run, and the rules to run them on.
type featureFlags struct {
	ruleFlags
	folder string
}

func (f *featureFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.folder, "features", "", "Use the .feature files in this `FOLDER` instead of the built-in features.")
	f.ruleFlags.register(cmd)
}

// options takes a built-in chapter's number, given as --chapter, for a filter.
func (f *featureFlags) options(only []string) (o conform.Options, book *reference.Rulebook, err error) {
	f.chapters = slices.DeleteFunc(f.chapters, func(name string) bool {
		builtin := job.IsAlwaysLoaded(name)
		if builtin {
			only = append(only, name)
		}
		return builtin
	})
	if book, err = f.rulebook(); err != nil {
		return o, nil, err
	}
	o.Only, o.Reference = only, steps.NewReference(f.Rules.Sources())
	if f.folder == "" {
		o.Files, err = catalog.WithOptional(f.Optional...)
	} else if o.Files, err = catalog.Read(os.DirFS(f.folder), filepath.ToSlash(f.folder)); err != nil {
		err = fmt.Errorf("--features %s: %w", f.folder, err)
	}
	return o, book, err
}

type conformCommand struct {
	featureFlags
	report   reportFlags
	clauses  []string
	require  []string
	command  string
	timeout  time.Duration
	random   int
	seed     uint64
	cucumber []byte
}

func init() { commands = append(commands, newConform) }

func newConform() *cobra.Command {
	c := &conformCommand{}
	cmd := &cobra.Command{
		Use:   "conform [CHAPTER | CLAUSE]...",
		Short: "Run the features' examples on rulecheck, or on your own program",
		Long: `Run the scenarios in the features, and report each scenario that fails. A feature states a rule in
plain words, and its scenarios are examples with their right answers. Name chapters or clauses to
run only their scenarios.

By default the scenarios test the reference, which is the part of rulecheck that works out what the
rules require. With --exec they test your own program instead. That program reads questions on
standard input and writes answers on standard output, one JSON object to a line. The page
docs/reference/conformance.md describes the questions and answers.

Exit codes:
  0  Every scenario that ran passed.
  1  A scenario failed, a generated question was answered wrongly, or --require was not met.
  2  No scenario could be run.`,
		Example: `  rulecheck conform
  rulecheck conform 902A.05 --out results.cucumber.json
  rulecheck conform --exec 'python3 examples/adapter.py' --random 500 --seed 7`,
		ValidArgsFunction: completeClauses,
		RunE:              c.run,
	}
	cmd.Flags().StringVar(&c.command, "exec", "", "Test the program that this shell `COMMAND` starts, instead of the reference.")
	cmd.Flags().DurationVar(&c.timeout, "timeout", 3*time.Second, "Wait this long for each answer from the program.")
	cmd.Flags().IntVar(&c.random, "random", 0, "Also ask `N` generated questions, and compare the program's answers with those of the reference.")
	cmd.Flags().Uint64Var(&c.seed, "seed", 1, "Generate the questions of --random from this `SEED`. The same seed gives the same questions.")
	cmd.Flags().StringSliceVar(&c.clauses, "clause", nil, "Run only the scenarios of this `CLAUSE`, rule or chapter. This is the same as naming it as an argument. This flag can be repeated.")
	cmd.Flags().StringSliceVar(&c.require, "require", nil, "Fail unless the program answered every scenario of this `CLAUSE`, rule or chapter. This flag can be repeated.")
	completeFlag(cmd, "require", completeClauses)
	c.register(cmd)
	c.report.register(cmd, format{name: "cucumber", endings: []string{"cucumber.json"}, write: func(w io.Writer, _ *reports.Report) error { return output.Bytes(c.cucumber)(w) }})
	return cmd
}

func (c *conformCommand) run(cmd *cobra.Command, args []string) error {
	if c.random < 0 || c.timeout <= 0 {
		return usageError(cmd, "--random and --timeout are above zero")
	}
	made, err := stamp.Now()
	if err := cmp.Or(err, c.report.resolve(cmd)); err != nil {
		return err
	}
	o, book, err := c.options(slices.Concat(args, c.clauses))
	if err := cmp.Or(err, output.Guard(c.report.files, c.Paths, nil)); err != nil {
		return err
	}
	o.Require = c.require
	subject := "the reference"
	if cmd.Flags().Changed("exec") {
		examined, err := program.Start(cmd.Context(), c.command, c.timeout)
		if err != nil {
			return err
		}
		defer examined.Close()
		o.Program, subject = examined, fmt.Sprintf("%s (%s)", cmp.Or(examined.Name, "a program"), c.command)
	}
	outcome, err := conform.Run(cmd.Context(), o)
	if err != nil {
		return err
	}
	r := outcome.Report(book, subject)
	if r.Summary.Rows == 0 {
		return fmt.Errorf("no scenario could be put to %s; check the list of what it supports", subject)
	}
	if c.random > 0 {
		if err := conform.Random(cmd.Context(), o, c.random, c.seed, r); err != nil {
			return err
		}
	}
	c.Rules.Stamp(r, stamp.Version(), made)
	if err := c.Rules.Conclude(r, book); err != nil {
		return err
	}
	c.cucumber = outcome.Cucumber
	return c.report.send(cmd, r, r.Verdict)
}
