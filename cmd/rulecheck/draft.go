package main

import (
	"bytes"
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"rulecheck/internal/check"
	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/safetext"
)

// configDraft is the text of a config, with its comments.
type configDraft struct {
	bytes.Buffer
	cmd    *cobra.Command // init, with the flags that it was given
	learnt *check.Draft
	folder string // in which the config will stand

	blindSpots, notRequired []string
	datesFeeds              bool // it has a pattern for the feeds' names
}

func (d *configDraft) comment(lines ...string) {
	d.WriteString("\n")
	for _, line := range lines {
		d.WriteString("# " + safetext.Line(line) + "\n")
	}
}

var plainInYAML = lazy.Regexp(`^\w[\w./-]*$`)

// set writes a key. With no values, it shows the example as a comment.
func (d *configDraft) set(key string, isList bool, values []string, example string) {
	values = slices.Clone(values)
	for i, value := range values {
		if !plainInYAML().MatchString(value) || strings.EqualFold(value, "null") {
			values[i] = strconv.Quote(value)
		}
	}
	switch {
	case len(values) == 0:
		fmt.Fprintf(d, "# %s: %s\n", key, example)
	case isList:
		d.list(key, values)
	default:
		fmt.Fprintf(d, "%s: %s\n", key, values[0])
	}
}

// list writes values in brackets, on as many lines as they need.
func (d *configDraft) list(key string, values []string) {
	const widest = 100
	line := key + ": [" + values[0]
	for _, value := range values[1:] {
		line += ","
		if len(line)+len(value) >= widest-1 {
			d.WriteString(line + "\n")
			line = " "
		}
		line += " " + value
	}
	d.WriteString(line + "]\n")
}

// write gives what was learnt from a delivery, and the flags that init was given.
func (d *configDraft) write(feeds []string, firstFile string) {
	cmd, learnt := d.cmd, d.learnt
	fmt.Fprintf(d, "# This config says what each delivery must contain. It was drafted from %s.\n# Any flag of \"rulecheck check\" can be a key here. Paths are relative to this file.\nversion: 1\n", safetext.Line(filepath.Base(firstFile)))
	d.comment(append([]string{blindSpotsHeading}, bulleted(d.blindSpots)...)...)
	d.writeFeeds(feeds)
	d.comment("The feed must have rows for each business day of this period: today, yesterday, DATE or FROM..TO.", "Set the period here or with --period. Without a period, an old file can pass.")
	period, _ := cmd.Flags().GetString("period") // The flag is a string.
	d.set("period", false, slices.DeleteFunc([]string{period}, func(p string) bool { return !isRolling(p) }), "yesterday")
	d.comment("The feed must have rows for each of these products on every day.")
	d.set("products", true, learnt.Products, "[CODE]")
	d.comment("The delivery had these contract months. The feed must list each of them until it expires.")
	d.set("contracts", true, learnt.Contracts, `["CODE:2011-06..2011-08"]`)
	d.comment(
		"Each product must have this many of its next unexpired contract months. The draft may ask for",
		"fewer than the delivery had, because the exchange can open a new month days after one expires.",
		"Raise the number if the vendor always sends more.")
	d.set("months", false, slices.DeleteFunc([]string{strconv.Itoa(learnt.Months)}, func(n string) bool { return n == "0" }), "3")
	d.comment("Every file must have these columns. The names are rulecheck's, and may differ from the vendor's.")
	d.set("columns", true, learnt.Columns, "[expiry]")
	d.comment("These rules were checked in full on the delivery. A later check fails if one of them cannot be.")
	d.set("require", true, learnt.Require, "[CLAUSE]")
	if d.notRequired != nil {
		d.comment(append([]string{notRequiredHeading}, bulleted(d.notRequired)...)...)
	}
	if learnt.Strikes == "traded" {
		d.comment("The feed lists only the strikes that have traded, so an absent strike is no error.", "If the feed should list every strike, remove the line below and ask the vendor for the rest.")
		d.set("strikes", false, []string{learnt.Strikes}, "")
	}
	d.carryFlags()
}

// writeFeeds drafts a pattern for the feeds, if the name of each holds the delivery's date.
func (d *configDraft) writeFeeds(feeds []string) {
	var patterns []string
	for _, feed := range feeds {
		pattern := d.pathOf(feed, true)
		if !datePlaceholder().MatchString(pattern) {
			return
		}
		if !slices.Contains(patterns, pattern) {
			patterns = append(patterns, pattern)
		}
	}
	if patterns == nil {
		return
	}
	d.datesFeeds = true
	d.comment("These files are checked if the command line names none.", "The date in braces stands for the last business day of the period.")
	d.set("feeds", true, patterns, "")
	if d.cmd.Flags().Changed("as-of") {
		d.set("as_of", false, []string{"{YYYY-MM-DD}"}, "")
	}
}

// pathOf returns a path as the config will see it. That of a daily file has a
// placeholder for the delivery's date.
func (d *configDraft) pathOf(path string, isDaily bool) string {
	if !filepath.IsAbs(path) {
		path = relativeTo(d.folder, path)
	}
	if !isDaily || d.learnt.Day == 0 {
		return path
	}
	return datesAround(d.learnt.Day, 0, d.learnt.Calendar).patternOf(path)
}

// carryFlags repeats the flags that will hold for later deliveries too.
func (d *configDraft) carryFlags() {
	started := false
	for _, key := range configKeys() {
		flag := d.cmd.Flags().Lookup(flagOf(key))
		if flag == nil || !flag.Changed || slices.Contains([]string{"out", "period", "as_of", "strikes"}, key.Name) {
			continue
		}
		values := []string{flag.Value.String()}
		list, isList := flag.Value.(pflag.SliceValue)
		if isList {
			values = slices.Clone(list.GetSlice())
		}
		for i, value := range values {
			if isPath(key, value, ".") {
				values[i] = d.pathOf(value, key.Name == "settlements" || key.Name == "trades")
			}
		}
		if !started {
			started = true
			d.comment("These settings repeat the flags that were given to init.", "In a path, {YYYY-MM-DD} stands for the day that is checked, and * matches any text.")
		}
		d.set(key.Name, isList, values, "[]")
	}
}

// relativeTo returns a path as seen from a folder, or else in full.
func relativeTo(folder, path string) string {
	from, err1 := filepath.Abs(folder)
	to, err2 := filepath.Abs(path)
	relative, err3 := filepath.Rel(from, to)
	if cmp.Or(err1, err2, err3) != nil {
		return cmp.Or(to, path)
	}
	return filepath.ToSlash(relative)
}
