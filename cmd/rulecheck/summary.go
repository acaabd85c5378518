package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/audit/summary"
	"rulecheck/internal/output"
	"rulecheck/internal/stamp"
	"rulecheck/reference"
)

var summaryFormats = []formatOf[summary.Summary]{
	{
		name: "text", endings: formats[0].endings,
		write:  func(w io.Writer, s *summary.Summary) error { return summary.WriteText(w, s, false) },
		colour: func(w io.Writer, s *summary.Summary) error { return summary.WriteText(w, s, true) },
	},
	{name: "json", endings: []string{".json"}, write: summary.WriteJSON},
	{name: "html", endings: []string{".html", ".htm"}, write: summary.WriteHTML},
	{name: "pdf", endings: []string{".pdf"}, write: summary.WritePDF, binary: true},
	{name: "xlsx", endings: []string{".xlsx"}, write: summary.WriteXLSX, binary: true},
}

type summaryCommand struct {
	ruleFlags
	summary.Options
	out             outputFlags[summary.Summary]
	period, keyPath string
	named, products []string
}

func init() { commands = append(commands, newSummary) }

func newSummary() *cobra.Command {
	c := &summaryCommand{}
	cmd := &cobra.Command{
		Use:   "summary [PATH...]",
		Short: "Combine many runs into one account of a period, and compare vendors",
		Long: `Combine the results of many runs of "rulecheck check" into one account of a period. The summary
shows each vendor's faults and gaps, and compares the vendors. A gap is a business day on which no
run has rows for a product that is owed.

A PATH is a JSON report, a bundle, or a folder of reports and bundles. Each bundle is verified
first. A run belongs to the vendor that was named with "check --vendor".

Exit codes:
  0  Every business day has a run, and no day fails.
  1  There is a gap, a day that fails, or a bundle that does not verify.
  2  A file could not be read.`,
		Example: `  rulecheck check sample/listing.csv --out may.json
  rulecheck summary may.json --period 2011-05-23..2011-05-31 --out summary.html`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.period, "period", "", "Cover the trade dates `FROM..TO`. By default, the period runs from the first trade date in the runs to the last.")
	flags.StringSliceVar(&c.products, "products", nil, "Require these `PRODUCTS` of every vendor. Separate the codes with commas. By default, a vendor owes the products in its own runs.")
	flags.StringArrayVar(&c.named, "vendor", nil, "Also read runs that name no vendor, and say whose they are. Give the vendor's name and the path as `NAME=PATH`. This flag can be repeated.")
	flags.StringArrayVar(&c.calendars, "calendar", nil, "Add holidays or business days to the calendar from this YAML `FILE`. This flag can be repeated.")
	flags.StringVar(&c.keyPath, "key", "", "Require each run to be a bundle that was signed by the owner of this public `KEY` file. Any other bundle fails the summary, and a JSON report is refused.")
	flags.StringVar(&c.Preparer, "preparer", "", "Show this `NAME` as the person who prepared the summary.")
	c.out.offer(cmd, summaryFormats)
	return cmd
}

func (c *summaryCommand) run(cmd *cobra.Command, args []string) (err error) {
	if len(args)+len(c.named) == 0 {
		return usageError(cmd, "summary needs reports or bundles")
	}
	if err := cmp.Or(c.out.resolve(cmd), c.readPeriod(), c.readRules(), c.find(cmd, args)); err != nil {
		return err
	}
	if c.Key, err = job.ReadKey(c.keyPath, false); err != nil {
		return err
	}
	if c.Now, err = stamp.Now(); err != nil {
		return err
	}
	c.Tool = stamp.Version()
	if err := output.Guard(c.out.files, slices.Concat(c.Paths, given(c.keyPath)), nil); err != nil {
		return err
	}
	s, err := summary.Make(cmd.Context(), c.Options)
	if err != nil {
		return err
	}
	var runs []string // An earlier summary in a folder of runs may be replaced, but no run.
	for _, run := range s.Runs {
		runs = append(runs, run.File)
	}
	if err := output.Guard(c.out.files, runs, nil); err != nil {
		return err
	}
	return c.out.send(cmd, s, s.Verdict)
}

func (c *summaryCommand) readPeriod() (err error) {
	if c.period == "" {
		return nil
	}
	from, to, isRange := strings.Cut(c.period, "..")
	if !isRange {
		to = from
	}
	if c.From, err = reference.ParseDate(from); err == nil {
		c.To, err = reference.ParseDate(to)
	}
	if err != nil {
		return fmt.Errorf("--period takes FROM..TO, such as 2011-04-01..2011-06-30: %w", err)
	}
	if c.To < c.From {
		return fmt.Errorf("--period ends on %s, before it begins on %s; give the earlier date first", c.To, c.From)
	}
	return nil
}

// readRules takes a name that no built-in chapter knows as the code of another
// chapter's product, which the runs may have.
func (c *summaryCommand) readRules() error {
	book, err := c.rulebook()
	if err != nil {
		return err
	}
	c.Calendar = book.Calendar()
	for _, rule := range c.Rules {
		if rule.Kind == job.Calendar {
			c.CalendarFiles = append(c.CalendarFiles, rule.File)
		}
	}
	for _, name := range c.products {
		code := strings.ToUpper(strings.TrimSpace(name))
		if p, err := book.Product(code); err == nil {
			code = p.Code
		}
		if code != "" && !slices.Contains(c.Products, code) {
			c.Products = append(c.Products, code)
		}
	}
	return nil
}

func (c *summaryCommand) find(cmd *cobra.Command, paths []string) error {
	vendors := make([]string, len(paths))
	for _, value := range c.named {
		name, path, _ := strings.Cut(value, "=")
		name = strings.TrimSpace(name)
		if name == "" || path == "" {
			return usageError(cmd, fmt.Sprintf("--vendor takes NAME=PATH, not %q", value))
		}
		paths, vendors = append(paths, path), append(vendors, name)
	}
	for i, path := range paths {
		files, err := summary.Find(path, vendors[i])
		if err != nil {
			return err
		}
		c.Files = append(c.Files, files...)
	}
	return nil
}
