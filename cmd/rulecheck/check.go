package main

import (
	"slices"

	"github.com/spf13/cobra"

	"rulecheck"
	"rulecheck/internal/audit/job"
	"rulecheck/internal/check"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/output"
	"rulecheck/reports"
)

type checkCommand struct {
	options rulecheck.Options
	rules   ruleFlags
	report  reportFlags
	configs []string
	quiet   bool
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
	flags.StringSliceVar(&c.options.Products, "products", nil, "fail unless each of these `CODES` has rows on every day")
	flags.IntVar(&c.options.Months, "months", 0, "fail unless each product has the next `N` unexpired months on every day")
	flags.StringSliceVar(&c.options.Contracts, "contracts", nil, "fail unless these `MONTHS`, as 5M:2011-06..2011-08, are listed until they expire")
	flags.StringSliceVar(&c.options.Columns, "columns", nil, "fail unless every file has these native `COLUMNS`")
	flags.StringSliceVar(&c.options.Require, "require", nil, "fail unless this `CLAUSE`, rule or chapter is checked in full (repeatable)")
	flags.StringArrayVar(&c.options.Previous, "previous", nil, "fail on whatever the last good delivery, a `FILE` or folder, had and the feed has lost")
	flags.StringArrayVar(&c.options.Against, "against", nil, "compare with another listing of the same day, a `FILE` or folder, such as the exchange's")
	flags.StringVar(&c.options.PreviousProfile, "previous-profile", "", "a `PROFILE` for the previous delivery alone")
	flags.StringVar(&c.options.AgainstProfile, "against-profile", "", "a `PROFILE` for the other listing alone")
	c.registerShared(cmd)
	flags.StringVar(&c.options.Baseline, "baseline", "", "fail only on findings that an earlier JSON `REPORT` lacks")
	flags.IntVar(&c.options.MaxFindings, "max-findings", check.DefaultMaxFindings, "list at most `N` findings of each code, or all with 0; counts stay exact")
	c.report.register(cmd)
	flags.BoolVar(&c.quiet, "quiet", false, "on a pass, print the verdict line alone in place of the text report")
	flags.StringVar(&c.options.Preparer, "preparer", "", "the `NAME` of whoever runs the check, for the report's first page")
	flags.StringVar(&c.options.Ledger, "ledger", "", "show each clause's sign-off from a ledger `FILE`")
	flags.StringVar(&c.options.Bundle, "bundle", "", "keep the inputs, rules and reports in a `ZIP` file for verify")
	flags.StringVar(&c.options.Sign, "sign", "", "sign the bundle with a private `KEY` from keygen")
	completeFlag(cmd, "require", completeClauses)
	completeFlag(cmd, "columns", oneOf(profile.Field(0).Choices()...))
	return cmd
}

// registerShared adds the flags that init has too.
func (c *checkCommand) registerShared(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&c.options.Period, "period", "", "fail unless each business day of a `PERIOD` has rows: DATE, FROM..TO, today or yesterday")
	flags.StringArrayVar(&c.options.Settlements, "settlements", nil, "the underlyings' settlements, from a `FILE` or folder (repeatable)")
	flags.StringArrayVar(&c.options.Trades, "trades", nil, "trades and exercises, from a `FILE` or folder (repeatable)")
	flags.StringVar(&c.options.Profile, "profile", "", "read with a `PROFILE`: a built-in name or a YAML file")
	flags.StringVar(&c.options.SettlementsProfile, "settlements-profile", "", "a `PROFILE` for the settlements alone")
	flags.StringVar(&c.options.TradesProfile, "trades-profile", "", "a `PROFILE` for the trades alone")
	flags.StringVar(&c.options.AsOf, "as-of", "", "the trade `DATE` of rows that have none")
	flags.StringVar(&c.options.Strikes, "strikes", "all", "`WHICH` strikes the feed lists: all, or only those that have traded")
	c.rules.register(cmd)
	flags.StringArrayVar(&c.options.Waivers, "waivers", nil, "accept the findings that a YAML `FILE` waives (repeatable)")
	flags.StringVar((*string)(&c.options.FailOn), "fail-on", string(reports.Error), "the lowest `SEVERITY` that fails: error or warning")
	flags.StringVar(&c.options.Vendor, "vendor", "", "the `NAME` of the vendor, for reports and summary")
	completeFlag(cmd, "fail-on", oneOf("error", "warning"))
	completeFlag(cmd, "strikes", oneOf("all", "traded"))
	completeFlag(cmd, "period", oneOf("today", "yesterday"))
	completeFlag(cmd, "profile", cobra.FixedCompletions(profile.BuiltinNames(), cobra.ShellCompDirectiveDefault))
}

// request completes the options with the arguments and the flags about rules.
func (c *checkCommand) request(feeds []string) *job.Request {
	c.options.Feeds = feeds
	c.options.Chapters, c.options.Resolutions, c.options.Calendars = c.rules.chapters, c.rules.resolutions, c.rules.calendars
	return (*job.Request)(&c.options)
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
	if args, err = config.apply(cmd, args); err == nil {
		err = c.check(cmd, args)
	}
	return config.locate(err)
}

func (c *checkCommand) check(cmd *cobra.Command, feeds []string) error {
	if err := c.request(feeds).Validate(); err != nil {
		return usageError(cmd, err.Error())
	}
	switch o := &c.options; {
	case o.MaxFindings < 0:
		return usageError(cmd, "--max-findings is 0 or more")
	case o.MaxFindings == 0:
		o.MaxFindings = -1 // This is how Options asks for all.
	}
	if err := c.report.resolve(cmd); err != nil {
		return err
	}
	if err := output.Guard(slices.Concat(c.report.files, given(c.options.Bundle)), c.configs, nil); err != nil {
		return err
	}
	update, finish := showProgress()
	c.options.Stdin, c.options.Progress = cmd.InOrStdin(), update
	c.options.Out, c.options.SkipHashes = c.report.writers(), !c.report.showsHashes()
	r, err := rulecheck.Check(cmd.Context(), c.options)
	finish()
	if err != nil {
		return err
	}
	if c.quiet && r.Verdict == reports.Conforms {
		c.report.showVerdictAlone()
	}
	return c.report.show(cmd, r, r.Verdict)
}

// given makes a list of a flag's value, if it has one.
func given(value string) []string {
	if value == "" {
		return nil
	}
	return []string{value}
}
