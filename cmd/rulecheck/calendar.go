package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/output"
	"rulecheck/internal/schedule"
	"rulecheck/internal/stamp"
	"rulecheck/reports"
)

func init() { commands = append(commands, newCalendar) }

var scheduleFormats = []formatOf[schedule.Schedule]{
	{name: "text", endings: []string{".txt"}, write: schedule.WriteText},
	{name: "csv", endings: []string{".csv"}, write: schedule.WriteCSV},
	{name: "json", endings: []string{".json"}, write: schedule.WriteJSON},
	{name: "ics", endings: []string{".ics", ".ical"}, write: schedule.WriteICalendar},
}

type calendarCommand struct {
	rules  ruleFlags
	out    outputFlags[schedule.Schedule]
	period string
}

func newCalendar() *cobra.Command {
	var c calendarCommand
	cmd := &cobra.Command{
		Use:   "calendar",
		Short: "List the days on which options expire, and the exchange's holidays",
		Long: `List the last trading day of each option and of its underlying future, and the exchange's holidays.

The list covers the next four weeks unless you give --period. It has the options of the five
rulebook chapters; add --chapter all for the options that trade today.

The format ics is iCalendar, which calendar programs can import. The format csv uses rulecheck's own
column names, so "rulecheck check" can read it.`,
		Example: `  rulecheck calendar --chapter all
  rulecheck calendar --chapter OG,OG-weekly --period 2027-01-01..2027-03-31
  rulecheck calendar --chapter all --period 2027 --out expiries.ics`,
		Args: takes(0, 0, "no arguments; choose products with --chapter, and days with --period"),
		RunE: func(cmd *cobra.Command, _ []string) error { return c.run(cmd) },
	}
	cmd.Flags().StringVar(&c.period, "period", "", "List the days of this period, written as `FROM..TO`. Each end is a date, a month, a year or \"today\". A single value, such as 2027, stands for both ends.")
	c.out.offer(cmd, scheduleFormats)
	c.rules.register(cmd)
	return cmd
}

func (c *calendarCommand) run(cmd *cobra.Command) error {
	if strings.EqualFold(c.out.name, "ical") || strings.EqualFold(c.out.name, "icalendar") {
		c.out.name = "ics"
	}
	if err := c.out.resolve(cmd); err != nil {
		return err
	}
	made, err := stamp.Now()
	if err != nil {
		return err
	}
	from, to, err := schedule.ParsePeriod(c.period, made)
	if err != nil {
		return fmt.Errorf("--period: %w", err)
	}
	book, err := c.rules.rulebook()
	if err != nil {
		return err
	}
	if err := output.Guard(c.out.files, c.rules.Paths, nil); err != nil {
		return err
	}
	s := schedule.New(book, from, to, made)
	if err := c.out.send(cmd, s, reports.Conforms); err != nil {
		return err
	}
	for _, why := range s.LeftOut {
		cmd.PrintErrln(why)
	}
	if len(c.rules.chapters) == 0 {
		cmd.PrintErrln("Only the five built-in options are listed. Add --chapter all for those that trade today.")
	}
	return nil
}
