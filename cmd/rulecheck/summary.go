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
		Short: "Roll reports and bundles up into a period, with vendors side by side",
		Long: `Roll reports and bundles up into a period, with vendors side by side.

A PATH is a JSON report, a bundle, or a folder of them. Each bundle is verified. A run belongs
to the vendor that "check --vendor" named.

Exit codes: 0 every business day has a run and none fails; 1 a gap, a failing day or a bundle
that does not verify; 2 a file could not be read.`,
		Example: `  rulecheck check sample/listing.csv --out may.json
  rulecheck summary may.json --period 2011-05-23..2011-05-31 --out summary.html`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.period, "period", "", "the trade dates to cover, as `FROM..TO`; by default, the first to the last in the runs")
	flags.StringSliceVar(&c.products, "products", nil, "the `PRODUCTS` that every vendor owes; by default, those in its runs")
	flags.StringArrayVar(&c.named, "vendor", nil, "also read a path whose runs name no vendor, given as `NAME=PATH` (repeatable)")
	flags.StringArrayVar(&c.calendars, "calendar", nil, "close or open days from a YAML `FILE` (repeatable)")
	flags.StringVar(&c.keyPath, "key", "", "count only bundles, each signed by this public `KEY`")
	flags.StringVar(&c.Preparer, "preparer", "", "the `NAME` of who prepared the summary")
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
		if name = strings.TrimSpace(name); name == "" || path == "" {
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
