package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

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
		Short: "Draft a config for a vendor from one good delivery",
		Long: `Draft a config for a vendor from one good delivery. The config says what each later delivery owes:
the products, contract months and columns that this delivery has, and the rules that could be
checked in full on it.

The command notices if the feed lists only the strikes that have traded; give --strikes all to stop
it from deciding so. It also notices a date in a file's name, so that the config can find each day's
file. It then says what the config will not catch, and which flag would catch it.

Check each later delivery with "rulecheck check --config", and give the last good delivery as
--previous.

Exit codes:
  0  The config was written.
  1  The delivery fails its own check, so no config was written.
  2  The delivery could not be checked, or the config could not be written.`,
		Example: `  rulecheck init sample/listing.csv --out rulecheck.yaml
  rulecheck check sample/listing.csv --config rulecheck.yaml`,
		RunE: func(cmd *cobra.Command, args []string) error { return c.init(cmd, args, out) },
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVar(&out, "out", "", "Write the config to this `FILE` instead of standard output. The file must not exist yet.")
	c.registerShared(cmd)
	return cmd
}

func (c *checkCommand) init(cmd *cobra.Command, feeds []string, out string) error {
	if out == "-" {
		out = ""
	}
	request := c.request(feeds)
	if err := request.Validate(); err != nil {
		return usageError(cmd, err.Error())
	}
	if err := output.RefuseExisting(given(out)...); err != nil {
		return err
	}
	finder := &source.Finder{Stdin: cmd.InOrStdin()}
	defer finder.Close()
	j, inputs, err := request.Load(cmd.Context(), finder)
	if err != nil {
		return err
	}
	if err := output.Guard(given(out), inputs, nil); err != nil {
		return err
	}
	if !cmd.Flags().Changed("strikes") {
		j.Settings.Strikes = ""
	}
	r, learnt, err := j.Learn(cmd.Context())
	if err != nil {
		return err
	}
	if r.Verdict != reports.Conforms {
		return refuseModel(cmd, r)
	}
	d := &configDraft{cmd: cmd, learnt: learnt, folder: filepath.Dir(out), blindSpots: blindSpots(j.Settings, learnt, r), notRequired: notRequired(learnt, r)}
	d.write(feeds, r.Inputs[0].File)
	if err := writeOrShow(cmd, out, output.Bytes(d.Bytes())); err != nil || out == "" {
		return err
	}
	return show(cmd, "%s", c.advice(out, d, len(feeds) > 0))
}

// refuseModel shows why a delivery cannot be the model of later ones.
func refuseModel(cmd *cobra.Command, r *reports.Report) error {
	remedy := "use a good one, or give --waivers"
	if r.Counts["sides-unmatched"]+r.Counts["month-thin"]+r.Counts["ladder-short"] > 0 {
		remedy = "use a whole one, or give --strikes traded if it lists only the strikes that have traded"
	}
	_, err := fmt.Fprintf(cmd.ErrOrStderr(), "rulecheck: no config was written, since this delivery fails; %s\n", remedy)
	return cmp.Or(err, text.Write(cmd.ErrOrStderr(), r), errFindings)
}

// advice says what was written, how to use it, and what it cannot catch.
func (c *checkCommand) advice(out string, d *configDraft, hasFeed bool) string {
	learnt := d.learnt
	command := "rulecheck check FEED --config " + out
	switch {
	case !slices.Contains(learnt.Columns, "trade_date"):
	case c.options.AsOf != "" && !d.datesFeeds:
		command += " --as-of DATE"
	case !isRolling(c.options.Period):
		command += " --period yesterday"
	}
	lines := []string{fmt.Sprintf("Wrote %s: %s, %s and %s.", out,
		english.Count(len(learnt.Products), "product"), english.Count(len(learnt.Columns), "column"), english.Count(len(learnt.Require), "rule"))}
	if learnt.Strikes == "traded" {
		lines = append(lines, "The feed lists only the strikes that have traded, and the config says so.")
	}
	if d.datesFeeds {
		lines = append(lines, "The feed's name holds its date, so the config finds each day's file if you leave FEED out.")
	}
	if hasFeed {
		lines = append(lines, "Keep a copy of this delivery as LAST-GOOD. Then check each later one, and keep it if it passes:", "",
			"  "+command+" --previous LAST-GOOD && cp FEED LAST-GOOD")
	} else {
		lines = append(lines, "Check each later delivery with:", "", "  "+strings.Replace(command, "FEED", "--trades FILE", 1))
	}
	lines = slices.Concat(lines, []string{"", blindSpotsHeading}, bulleted(d.blindSpots))
	if d.notRequired != nil {
		lines = slices.Concat(lines, []string{"", notRequiredHeading}, bulleted(d.notRequired))
	}
	return strings.Join(lines, "\n") + "\n"
}

// isRolling reports whether a period moves with the day of the run.
func isRolling(period string) bool {
	return strings.Contains(strings.ToLower(period), "today") || strings.Contains(strings.ToLower(period), "yesterday")
}
