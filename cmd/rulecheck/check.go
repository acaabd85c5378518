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
		Short: "Check a vendor's listings and trades against the rules",
		Long: `Check a vendor's listings and trades against the rules. The report gives each finding, and says
which clauses could not be checked and why.

A FEED is a file, a folder of files, or - for standard input. rulecheck recognises the format of a
file by its content, even if the file is compressed or inside an archive.

A feed cannot show what it lacks, so flags such as --products and --period say what the vendor owes.
You need not write those flags yourself. Run "rulecheck init" on a good delivery to draft a config,
and give that config to each later check with --config.

Exit codes:
  0  No finding fails the check. Some clauses may still be "not checked"; see --require.
  1  A finding fails the check, or a clause that --require names was not checked in full.
  2  There is no verdict, for example because a file could not be read.`,
		Example: `  rulecheck check sample/faulty.csv
  rulecheck check sample/listing.csv --products 9T,5M --period 2012-06-14 --columns expiry,price
  rulecheck check sample/listing.csv --settlements sample/settlements.csv --trades sample/trades.csv --resolutions sample/resolutions.yaml
  rulecheck check sample/faulty.csv --out report.html --out report.json --bundle audit.zip`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVar(&c.configs, "config", nil, "Take the settings from this YAML `FILE`, which \"rulecheck init\" can draft. A flag on the command line replaces the same setting in the file.")
	flags.StringSliceVar(&c.options.Products, "products", nil, "Fail unless the feed has rows for each of these product `CODES` on every day. Separate the codes with commas, as in 9T,5M.")
	flags.IntVar(&c.options.Months, "months", 0, "Fail unless each product has its next `N` unexpired contract months on every day.")
	flags.StringSliceVar(&c.options.Contracts, "contracts", nil, "Fail unless the feed lists each of these contract `MONTHS` until it expires. Write a product and its months as 5M:2011-06..2011-08.")
	flags.StringSliceVar(&c.options.Columns, "columns", nil, "Fail unless every file has these `COLUMNS`, and none is blank in every row. Use rulecheck's names for the columns, as in expiry,price.")
	flags.StringSliceVar(&c.options.Require, "require", nil, "Fail unless this `CLAUSE` is checked in full. You can also name a whole rule or chapter. This flag can be repeated.")
	flags.StringArrayVar(&c.options.Previous, "previous", nil, "Compare the feed with the last good delivery, which is this `FILE` or folder. Fail if the feed has lost an unexpired option, or if it repeats all the old prices.")
	flags.StringArrayVar(&c.options.Against, "against", nil, "Compare the feed with another listing of the same day, which is this `FILE` or folder. The exchange's own file is the best choice.")
	flags.StringVar(&c.options.PreviousProfile, "previous-profile", "", "Read the files of --previous with this `PROFILE`.")
	flags.StringVar(&c.options.AgainstProfile, "against-profile", "", "Read the files of --against with this `PROFILE`.")
	c.registerShared(cmd)
	flags.StringVar(&c.options.Baseline, "baseline", "", "Treat the findings in this earlier JSON `REPORT` as known, so that only new findings fail.")
	flags.IntVar(&c.options.MaxFindings, "max-findings", check.DefaultMaxFindings, "List at most `N` findings of each finding code, or all of them if N is 0. The counts always include every finding.")
	c.report.register(cmd)
	flags.BoolVar(&c.quiet, "quiet", false, "If the check passes, print only the verdict line of the text report.")
	flags.StringVar(&c.options.Preparer, "preparer", "", "Show this `NAME` on the report's first page, as the person who ran the check.")
	flags.StringVar(&c.options.Ledger, "ledger", "", "Show each clause's sign-off in the report, from this ledger `FILE`.")
	flags.StringVar(&c.options.Bundle, "bundle", "", "Keep the inputs, rules and reports in this `ZIP` file, so that \"rulecheck verify\" can repeat the check later.")
	flags.StringVar(&c.options.Sign, "sign", "", "Sign the bundle with this private `KEY` file, which \"rulecheck keygen\" makes.")
	completeFlag(cmd, "require", completeClauses)
	completeFlag(cmd, "columns", oneOf(profile.Field(0).Choices()...))
	return cmd
}

// registerShared adds the flags that init has too.
func (c *checkCommand) registerShared(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&c.options.Period, "period", "", "Fail unless the feed has rows for each business day of this `PERIOD`. Give a date such as 2011-05-23, a range FROM..TO, today or yesterday.")
	flags.StringArrayVar(&c.options.Settlements, "settlements", nil, "Read the settlement prices of the underlying futures from this `FILE` or folder. This flag can be repeated.")
	flags.StringArrayVar(&c.options.Trades, "trades", nil, "Check the trades and exercises in this `FILE` or folder. This flag can be repeated.")
	flags.StringVar(&c.options.Profile, "profile", "", "Use this `PROFILE` to tell what the vendor's columns mean. Give the name of a built-in profile, or a YAML file that \"rulecheck profile\" drafted.")
	flags.StringVar(&c.options.SettlementsProfile, "settlements-profile", "", "Read the files of --settlements with this `PROFILE`.")
	flags.StringVar(&c.options.TradesProfile, "trades-profile", "", "Read the files of --trades with this `PROFILE`.")
	flags.StringVar(&c.options.AsOf, "as-of", "", "Use this `DATE` as the trade date of rows that have none.")
	flags.StringVar(&c.options.Strikes, "strikes", "all", "Say `WHICH` strikes the feed lists: \"all\", or \"traded\" if it lists only the strikes that have traded. With \"traded\", an absent strike is no error.")
	c.rules.register(cmd)
	flags.StringArrayVar(&c.options.Waivers, "waivers", nil, "Read waivers from this YAML `FILE`. A waived finding is reported, but does not fail the check. This flag can be repeated.")
	flags.StringVar((*string)(&c.options.FailOn), "fail-on", string(reports.Error), "Fail on findings of this `SEVERITY` or worse. Give \"error\" or \"warning\".")
	flags.StringVar(&c.options.Vendor, "vendor", "", "Show this `NAME` as the vendor in reports. \"rulecheck summary\" groups runs by this name.")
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
