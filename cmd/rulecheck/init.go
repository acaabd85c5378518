package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/check"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/output"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
	"rulecheck/reports/text"
)

func init() { commands = append(commands, newInit) }

func newInit() *cobra.Command {
	c := &checkCommand{}
	var out string
	cmd := &cobra.Command{
		Use:   "init FEED...",
		Short: "Draft a config from a good delivery, to hold later ones to it",
		Long: `Draft a config from a good delivery, to hold later ones to it: its products, months and
columns, and the rules that it lets be checked in full. Pass the config to "check --config".

Exit codes: 0 it is written; 1 the delivery has findings, so it is no model; 2 it could not be checked.`,
		Example: `  rulecheck init sample/listing.csv --out rulecheck.yaml
  rulecheck check sample/listing.csv --config rulecheck.yaml`,
		RunE: func(cmd *cobra.Command, args []string) error { return c.init(cmd, args, out) },
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVar(&out, "out", "", "write the config to a new `FILE` instead of standard output")
	c.registerShared(cmd)
	return cmd
}

func (c *checkCommand) init(cmd *cobra.Command, feeds []string, out string) error {
	if c.settings.MaxFindings = check.DefaultMaxFindings; out == "-" {
		out = ""
	}
	if err := cmp.Or(c.takeFeeds(cmd, feeds), output.RefuseExisting(given(out)...)); err != nil {
		return err
	}
	finder := &source.Finder{Stdin: cmd.InOrStdin()}
	defer finder.Close()
	j, err := c.job(cmd.Context(), finder)
	if err != nil {
		return err
	}
	if err := output.Guard(given(out), c.paths, nil); err != nil {
		return err
	}
	r, learnt, err := j.Learn(cmd.Context())
	if err != nil {
		return err
	}
	if r.Verdict != reports.Conforms {
		_, err := fmt.Fprintln(cmd.ErrOrStderr(), "rulecheck: no config was written, since this delivery fails; use a good one, or give --waivers")
		return cmp.Or(err, text.Write(cmd.ErrOrStderr(), r), errFindings)
	}
	if err := writeOrShow(cmd, out, output.Bytes(draftConfig(cmd, learnt, r, filepath.Dir(out)))); err != nil || out == "" {
		return err
	}
	flags, caution := c.advice(learnt)
	return show(cmd, "Wrote %s: %s, %s and %s. Check each delivery with:\n\n  rulecheck check FEED --config %[1]s%[5]s\n%s", out,
		english.Count(len(learnt.Products), "product"), english.Count(len(learnt.Columns), "column"), english.Count(len(learnt.Require), "rule"), flags, caution)
}

// advice gives the flags that each check needs beside the config, and what the config cannot catch.
func (c *checkCommand) advice(learnt reports.Settings) (flags, caution string) {
	switch {
	case !slices.Contains(learnt.Columns, "trade_date"):
		return "", "\nThe rows have no trade date, so no day, month or ladder is owed. To owe them, run init again with --as-of.\n"
	case c.settings.AsOf != "":
		return " --as-of DATE", "\nRows with no date of their own cannot show that a file is stale.\n"
	case !isRolling(c.settings.Period):
		return " --period yesterday", "\nor with the --period that it should cover; without one, an old file passes.\n"
	}
	return "", ""
}

// isRolling reports whether a period moves with the day of the run.
func isRolling(period string) bool {
	return strings.Contains(strings.ToLower(period), "today") || strings.Contains(strings.ToLower(period), "yesterday")
}
