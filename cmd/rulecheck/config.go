package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/stamp"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// configFile holds check's flags. Each key is a flag's name, with _ or -.
// The tag path marks values that are relative to the file; see configpaths.go.
type configFile struct {
	Version int      `json:"version" min:"1" max:"1"`
	Feeds   []string `json:"feeds,omitempty" path:"yes" doc:"The files or folders to check, if the command line names none. A path may hold globs, and {YYYY-MM-DD} for the day that is checked."`

	Products  []string `json:"products,omitempty" doc:"The codes of the products that must have rows on every day."`
	Period    string   `json:"period,omitempty" doc:"The business days that must have rows: DATE, FROM..TO, today or yesterday."`
	Months    string   `json:"months,omitempty" doc:"How many of the next unexpired months each product must have on every day."`
	Contracts []string `json:"contracts,omitempty" doc:"Months that must be listed until they expire, as 5M:2011-06..2011-08."`
	Columns   []string `json:"columns,omitempty" doc:"The columns that every file must have, by rulecheck's names for them."`
	Require   []string `json:"require,omitempty" doc:"Clauses, rules or chapters that must be checked in full."`
	Strikes   string   `json:"strikes,omitempty" enum:"all,traded" doc:"Give traded if the feed lists only the strikes that have traded. An absent strike is then no error."`

	Previous        []string `json:"previous,omitempty" path:"yes" doc:"The files of the last good delivery. The feed must have every option in them that has not expired."`
	Against         []string `json:"against,omitempty" path:"yes" doc:"Another listing of the same day, such as the exchange's own file."`
	PreviousProfile string   `json:"previous_profile,omitempty" path:"or a name"`
	AgainstProfile  string   `json:"against_profile,omitempty" path:"or a name"`

	Settlements        []string `json:"settlements,omitempty" path:"yes"`
	Trades             []string `json:"trades,omitempty" path:"yes"`
	Profile            string   `json:"profile,omitempty" path:"or a name"`
	SettlementsProfile string   `json:"settlements_profile,omitempty" path:"or a name"`
	TradesProfile      string   `json:"trades_profile,omitempty" path:"or a name"`
	AsOf               string   `json:"as_of,omitempty"`
	Chapter            []string `json:"chapter,omitempty" path:"or a name"`
	Resolutions        []string `json:"resolutions,omitempty" path:"yes"`
	Calendar           []string `json:"calendar,omitempty" path:"yes"`

	Waivers     []string `json:"waivers,omitempty" path:"yes"`
	Baseline    string   `json:"baseline,omitempty" path:"yes"`
	FailOn      string   `json:"fail_on,omitempty" enum:"error,warning"`
	MaxFindings string   `json:"max_findings,omitempty"`

	Format   string   `json:"format,omitempty"`
	Quiet    bool     `json:"quiet,omitempty" doc:"If the check passes, print only the verdict line of the text report."`
	Out      []string `json:"out,omitempty" path:"output"`
	Vendor   string   `json:"vendor,omitempty"`
	Preparer string   `json:"preparer,omitempty"`
	Ledger   string   `json:"ledger,omitempty" path:"yes"`
	Bundle   string   `json:"bundle,omitempty" path:"output"`
	Sign     string   `json:"sign,omitempty" path:"yes"`
}

var configKeys = sync.OnceValue(func() []yamlfile.Key { return yamlfile.Keys(reflect.TypeFor[configFile]())[1:] })

func flagOf(key yamlfile.Key) string { return strings.ReplaceAll(key.Name, "_", "-") }

// values returns what the file gives for a key.
func (f *configFile) values(key yamlfile.Key) []string {
	field := reflect.ValueOf(f).Elem().FieldByIndex(key.Field.Index)
	if list, ok := reflect.TypeAssert[[]string](field); ok {
		return list
	}
	if field.Kind() == reflect.Bool {
		return given(english.Choose(field.Bool(), "true", ""))
	}
	return given(field.String())
}

// isPath tells a path from standard input, and from the name of a built-in profile or chapter.
func isPath(key yamlfile.Key, value, folder string) bool {
	switch key.Field.Tag.Get("path") {
	case "":
		return false
	case "yes", "output":
		return value != "-"
	}
	if _, builtin := profile.ChooseBuiltin(value); builtin && key.Name != "chapter" {
		return false
	}
	info, err := os.Stat(filepath.Join(folder, value))
	return err == nil && !info.IsDir() || strings.ContainsAny(value, `./\`)
}

// config is a config file that has been read.
type config struct {
	configFile
	name, text string
	applied    []yamlfile.Key
	dates      runDates // nil until a value needs them
}

var hyphenatedKey = lazy.Regexp(`(?m)^[a-z]+-[a-z]+ *:`)

func readConfig(name string) (*config, error) {
	data, err := job.ReadFile(name, yamlfile.MaxSize+1)
	if err != nil {
		return nil, fmt.Errorf(`%w. "rulecheck init" drafts a config`, err)
	}
	text := hyphenatedKey().ReplaceAllStringFunc(textenc.Document(data), func(key string) string { return strings.Replace(key, "-", "_", 1) })
	c := &config{name: name, text: text}
	return c, yamlfile.Decode(name, []byte(text), &c.configFile)
}

// apply sets each flag that the command line left alone, and returns the feeds.
// The keys that tell the day come first, since other paths may hold it.
func (c *config) apply(cmd *cobra.Command, args []string) (feeds []string, err error) {
	var early, late []yamlfile.Key
	for _, key := range configKeys() {
		if key.Name == "period" || key.Name == "calendar" {
			early = append(early, key)
		} else {
			late = append(late, key)
		}
	}
	for _, key := range slices.Concat(early, late) {
		switch {
		case key.Name == "feeds" && len(args) > 0:
			feeds = args
		case key.Name == "feeds":
			feeds, err = c.resolve(cmd, key, args)
		case !cmd.Flags().Changed(flagOf(key)):
			err = c.setFlag(cmd, key, args)
		case c.values(key) != nil:
			err = refuseBlank(cmd, flagOf(key))
		}
		if err != nil {
			return nil, err
		}
	}
	return feeds, nil
}

func (c *config) setFlag(cmd *cobra.Command, key yamlfile.Key, args []string) error {
	values, err := c.resolve(cmd, key, args)
	if err != nil {
		return err
	}
	if len(values) > 1 && key.Field.Type.Kind() != reflect.Slice {
		return fmt.Errorf("%s: %s takes one file, but %d match: %s", c.lineOf(key), key.Name, len(values), english.Some(values, 3))
	}
	for _, value := range values {
		c.applied = append(c.applied, key)
		if cmd.Flags().Set(flagOf(key), value) != nil {
			return fmt.Errorf("--%s: %q is not a value that it takes; see \"rulecheck check --help\"", flagOf(key), value)
		}
	}
	return nil
}

// resolve returns a key's values, with each path made into those of the files that it names.
func (c *config) resolve(cmd *cobra.Command, key yamlfile.Key, args []string) (resolved []string, err error) {
	folder := filepath.Dir(c.name)
	for _, value := range c.values(key) {
		isPath := isPath(key, value, folder)
		mayHoldDate := key.Name == "as_of" || isPath && !exists(inFolder(folder, value))
		if mayHoldDate && datePlaceholder().MatchString(value) {
			if err := c.findDates(cmd, args); err != nil {
				return nil, err
			}
			value = c.dates.fill(value)
		}
		switch {
		case !isPath:
			resolved = append(resolved, value)
		case key.Field.Tag.Get("path") == "output":
			resolved = append(resolved, inFolder(folder, value))
		default:
			files, err := matches(folder, value)
			if err != nil {
				return nil, fmt.Errorf("%s: %s: %w", c.lineOf(key), key.Name, err)
			}
			resolved = append(resolved, files...)
		}
	}
	return resolved, nil
}

// findDates settles the day that is checked: the last of the period, or else that of
// --as-of, or else the one in the first feed's name, or else the latest business day.
func (c *config) findDates(cmd *cobra.Command, args []string) error {
	if c.dates != nil {
		return nil
	}
	flags := cmd.Flags()
	calendarFiles, _ := flags.GetStringArray("calendar") // The flag is of that type.
	calendar, err := calendarOf(calendarFiles)
	if err != nil {
		return err
	}
	moment, err := stamp.Now()
	if err != nil {
		return err
	}
	today, err := stamp.DateInNewYork(moment)
	if err != nil {
		return err
	}
	var named reference.Date
	if len(args) > 0 {
		named, _ = profile.DateIn(args[0])
	}
	fixed, _ := reference.ParseDate(cmp.Or(flags.Lookup("as-of").Value.String(), c.AsOf)) // What is no date stays zero, and is refused later.
	day := cmp.Or(fixed, named, calendar.Previous(today+1))
	if period := flags.Lookup("period").Value.String(); period != "" {
		_, last, err := owed.ParsePeriod(period, calendar, moment)
		if err != nil {
			return fmt.Errorf("--period: %w", err)
		}
		day = calendar.Previous(last + 1)
	}
	c.dates = datesAround(day, today, calendar)
	return nil
}

// calendarOf returns the exchange's calendar, as some files amend it.
func calendarOf(files []string) (reference.Calendar, error) {
	rules := &ruleFlags{calendars: files}
	book, err := rules.rulebook()
	if err != nil {
		return reference.Calendar{}, err
	}
	return book.Calendar(), nil
}

// refuseBlank stops a flag that is given with no value, as by a variable that is
// not set, from turning a gate off.
func refuseBlank(cmd *cobra.Command, names ...string) error {
	for _, name := range names {
		if flag := cmd.Flags().Lookup(name); flag.Changed && strings.Trim(flag.Value.String(), `[]", `) == "" {
			return usageError(cmd, "the flag --"+name+" is blank; give it a value, or leave it out")
		}
	}
	return nil
}

// locate gives an error about a flag the line of the key that set it.
func (c *config) locate(err error) error {
	for _, key := range c.applied {
		if err == nil || !strings.HasPrefix(err.Error(), "--"+flagOf(key)+":") && !strings.HasPrefix(err.Error(), "--"+flagOf(key)+" ") {
			continue
		}
		return fmt.Errorf("%s: %w", c.lineOf(key), err)
	}
	return err
}

// lineOf names the place of a key, as rulecheck.yaml:12.
func (c *config) lineOf(key yamlfile.Key) string {
	before, _, _ := strings.Cut("\n"+c.text, "\n"+key.Name+":")
	return fmt.Sprintf("%s:%d", c.name, min(strings.Count(before, "\n"), strings.Count(c.text, "\n"))+1)
}
