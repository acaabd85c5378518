package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/bundle"
	"rulecheck/internal/audit/job"
	"rulecheck/internal/check"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/output"
	"rulecheck/reports"
)

type checkCommand struct {
	ruleFlags
	report       reportFlags
	inputs       [len(profile.Roles)][]string // in the order of profile.Roles
	profiles     [len(profile.Roles)]string
	waivers      []string
	baseline     string
	settings     reports.Settings
	bundle, sign string
	configs      []string
	ledger       string
	quiet        bool
}

func init() { commands = append(commands, newCheck) }

func newCheck() *cobra.Command {
	c := &checkCommand{}
	cmd := &cobra.Command{
		Use:   "check [FEED...]",
		Short: "Check listings and trades against the chapters",
		Long: `Check listings and trades against the chapters.

A FEED is a file, a folder of files, or - for standard input. Its format is recognised by content,
also when it is compressed or in an archive. To gate a vendor's deliveries, draft a config with
"rulecheck init" and pass it with --config.

Exit codes: 0 conforms, 1 findings or a required clause not checked, 2 could not check.`,
		Example: `  rulecheck check sample/faulty.csv
  rulecheck check sample/listing.csv --products 9T,5M --period 2012-06-14 --columns expiry,price
  rulecheck check sample/listing.csv --settlements sample/settlements.csv --trades sample/trades.csv --resolutions sample/resolutions.yaml
  rulecheck check sample/faulty.csv --out report.html --out report.json --bundle audit.zip`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVar(&c.configs, "config", nil, "take flags from a YAML `FILE`, such as init drafts; a flag that is given overrides it")
	flags.StringSliceVar(&c.settings.Products, "products", nil, "fail unless each of these `CODES` has rows on every day")
	flags.IntVar(&c.settings.Months, "months", 0, "fail unless each product has the next `N` unexpired months on every day")
	flags.StringSliceVar(&c.settings.Contracts, "contracts", nil, "fail unless these `MONTHS`, as 5M:2011-06..2011-08, are listed until they expire")
	flags.StringSliceVar(&c.settings.Columns, "columns", nil, "fail unless every file has these native `COLUMNS`")
	flags.StringSliceVar(&c.settings.Require, "require", nil, "fail unless this `CLAUSE`, rule or chapter is checked in full (repeatable)")
	flags.StringArrayVar(&c.inputs[3], "previous", nil, "fail on whatever the last good delivery, a `FILE` or folder, had and the feed has lost")
	flags.StringArrayVar(&c.inputs[4], "against", nil, "compare with another listing of the same day, a `FILE` or folder, such as the exchange's")
	flags.StringVar(&c.profiles[3], "previous-profile", "", "a `PROFILE` for the previous delivery alone")
	flags.StringVar(&c.profiles[4], "against-profile", "", "a `PROFILE` for the other listing alone")
	c.registerShared(cmd)
	flags.StringVar(&c.baseline, "baseline", "", "fail only on findings that an earlier JSON `REPORT` lacks")
	flags.IntVar(&c.settings.MaxFindings, "max-findings", check.DefaultMaxFindings, "list at most `N` findings of each code, or all with 0; counts stay exact")
	c.report.register(cmd)
	flags.BoolVar(&c.quiet, "quiet", false, "on a pass, print the verdict line alone in place of the text report")
	flags.StringVar(&c.settings.Preparer, "preparer", "", "the `NAME` of whoever runs the check, for the report's first page")
	flags.StringVar(&c.ledger, "ledger", "", "show each clause's sign-off from a ledger `FILE`")
	flags.StringVar(&c.bundle, "bundle", "", "keep the inputs, rules and reports in a `ZIP` file for verify")
	flags.StringVar(&c.sign, "sign", "", "sign the bundle with a private `KEY` from keygen")
	completeFlag(cmd, "require", completeClauses)
	completeFlag(cmd, "columns", oneOf(profile.Field(0).Choices()...))
	return cmd
}

// registerShared adds the flags that init has too.
func (c *checkCommand) registerShared(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&c.settings.Period, "period", "", "fail unless each business day of a `PERIOD` has rows: DATE, FROM..TO, today or yesterday")
	flags.StringArrayVar(&c.inputs[1], "settlements", nil, "the underlyings' settlements, from a `FILE` or folder (repeatable)")
	flags.StringArrayVar(&c.inputs[2], "trades", nil, "trades and exercises, from a `FILE` or folder (repeatable)")
	flags.StringVar(&c.profiles[0], "profile", "", "read with a `PROFILE`: a built-in name or a YAML file")
	flags.StringVar(&c.profiles[1], "settlements-profile", "", "a `PROFILE` for the settlements alone")
	flags.StringVar(&c.profiles[2], "trades-profile", "", "a `PROFILE` for the trades alone")
	flags.StringVar(&c.settings.AsOf, "as-of", "", "the trade `DATE` of rows that have none")
	flags.StringVar(&c.settings.Strikes, "strikes", "all", "`WHICH` strikes the feed lists: all, or only those that have traded")
	c.register(cmd)
	flags.StringArrayVar(&c.waivers, "waivers", nil, "accept the findings that a YAML `FILE` waives (repeatable)")
	flags.StringVar((*string)(&c.settings.FailOn), "fail-on", string(reports.Error), "the lowest `SEVERITY` that fails: error or warning")
	flags.StringVar(&c.settings.Vendor, "vendor", "", "the `NAME` of the vendor, for reports and summary")
	completeFlag(cmd, "fail-on", oneOf("error", "warning"))
	completeFlag(cmd, "strikes", oneOf("all", "traded"))
	completeFlag(cmd, "period", oneOf("today", "yesterday"))
	completeFlag(cmd, "profile", cobra.FixedCompletions(profile.BuiltinNames(), cobra.ShellCompDirectiveDefault))
}

// takeFeeds completes the flags with the arguments, and refuses what cannot be meant.
func (c *checkCommand) takeFeeds(cmd *cobra.Command, feeds []string) error {
	if c.inputs[0] = feeds; len(feeds) == 0 { // With no feed, the profile is the trades' own.
		c.profiles[0], c.profiles[2] = "", cmp.Or(c.profiles[2], c.profiles[0])
	}
	switch {
	case len(feeds)+len(c.inputs[2]) == 0:
		return usageError(cmd, cmd.Name()+" needs a feed, or --trades")
	case len(feeds) == 0 && (c.settings.Months != 0 || c.settings.Contracts != nil):
		return usageError(cmd, "--months and --contracts need a feed, since trades do not show what is listed")
	case len(feeds) == 0 && len(c.inputs[3])+len(c.inputs[4]) > 0:
		return usageError(cmd, "--previous and --against need a feed, since trades do not show what is listed")
	case c.settings.FailOn != reports.Error && c.settings.FailOn != reports.Warning:
		return usageError(cmd, "--fail-on is error or warning")
	case c.settings.Strikes != "all" && c.settings.Strikes != "traded":
		return usageError(cmd, "--strikes is all or traded")
	case c.settings.MaxFindings < 0:
		return usageError(cmd, "--max-findings is 0 or more")
	case c.sign != "" && c.bundle == "":
		return usageError(cmd, "--sign needs --bundle")
	}
	return nil
}

func (c *checkCommand) run(cmd *cobra.Command, args []string) error {
	if err := refuseBlank(cmd, "config", "period", "products", "contracts", "columns", "previous", "against"); err != nil {
		return err
	}
	if len(c.configs) == 0 {
		return c.check(cmd, args)
	} else if len(c.configs) > 1 {
		return usageError(cmd, "--config is given twice; put the keys in one file")
	}
	config, err := readConfig(c.configs[0])
	if err != nil {
		return err
	}
	c.paths = append(c.paths, c.configs...)
	if args, err = config.apply(cmd, args); err == nil {
		err = c.check(cmd, args)
	}
	return config.locate(err)
}

func (c *checkCommand) check(cmd *cobra.Command, feeds []string) error {
	if err := cmp.Or(c.takeFeeds(cmd, feeds), c.report.resolve(cmd)); err != nil {
		return err
	}
	key, err := readKey(c.sign, true)
	if err != nil {
		return err
	}
	finder := &source.Finder{Stdin: cmd.InOrStdin()}
	defer finder.Close()
	j, err := c.job(cmd.Context(), finder)
	if err != nil {
		return err
	}
	if err := output.Guard(slices.Concat(c.report.files, given(c.bundle)), slices.Concat(c.paths, given(c.sign)), finder.Folders); err != nil {
		return err
	}
	j.NoHash = c.bundle == "" && !c.report.showsHashes()
	if c.bundle != "" {
		j.Bundle = bundle.Describe(key)
	}
	update, finish := showProgress()
	r, err := j.Run(cmd.Context(), update)
	if finish(); err != nil {
		return err
	}
	var files output.Set
	defer files.Discard()
	if c.bundle != "" {
		if err := files.WriteFile(c.bundle, func(file *os.File) error { return bundle.Write(cmd.Context(), file, j, r, key) }); err != nil {
			return err
		}
	}
	if c.quiet && r.Verdict == reports.Conforms {
		c.report.showVerdictAlone()
	}
	return c.report.deliver(cmd, r, &files)
}

// given makes a list of a flag's value, if it has one.
func given(value string) []string {
	if value == "" {
		return nil
	}
	return []string{value}
}

func (c *checkCommand) job(ctx context.Context, finder *source.Finder) (j *job.Job, err error) {
	j = &job.Job{Settings: c.settings, Tool: toolVersion()}
	j.Now, err = now()
	if err := cmp.Or(err, c.load(), c.add(job.Waivers, c.waivers...), c.add(job.Baseline, given(c.baseline)...), c.add(job.Ledger, given(c.ledger)...)); err != nil {
		return nil, err
	}
	for i, role := range profile.Roles {
		if err := c.addProfile(role, c.profiles[i]); err != nil {
			return nil, err
		}
		sources, err := finder.Find(ctx, c.inputs[i]...)
		if err != nil {
			return nil, err
		}
		for _, source := range sources {
			j.Inputs, c.paths = append(j.Inputs, job.Input{Source: source, Role: role}), append(c.paths, source.Path)
		}
	}
	j.Rules, j.LeftOut = c.rules, finder.LeftOut
	return j, nil
}

// readKey returns nil for no path.
func readKey(path string, private bool) (*bundle.Key, error) {
	if path == "" {
		return nil, nil
	}
	data, err := readFile(path, 1<<16)
	if err != nil {
		return nil, err
	}
	key, err := bundle.ParseKey(path, data)
	if err == nil && private && !key.Private {
		err = fmt.Errorf("%s is a public key; sign with the private one", path)
	}
	return key, err
}
