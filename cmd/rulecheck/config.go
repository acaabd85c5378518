package main

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
	"rulecheck/internal/yamlfile"
)

// configFile holds check's flags. Each key is a flag's name, with _ or -.
// The tag path marks values that are relative to the file.
type configFile struct {
	Version int      `json:"version" min:"1" max:"1"`
	Feeds   []string `json:"feeds,omitempty" path:"yes" doc:"Files or folders to check, if none is given as an argument."`

	Products  []string `json:"products,omitempty" doc:"Codes that must have rows on every day."`
	Period    string   `json:"period,omitempty" doc:"The business days that must have rows: DATE, FROM..TO, today or yesterday."`
	Months    string   `json:"months,omitempty" doc:"How many of the next unexpired months each product must have on every day."`
	Contracts []string `json:"contracts,omitempty" doc:"Months that must be listed until they expire, as 5M:2011-06..2011-08."`
	Columns   []string `json:"columns,omitempty" doc:"Native columns that every file must have."`
	Require   []string `json:"require,omitempty" doc:"Clauses, rules or chapters that must be checked in full."`

	Previous        []string `json:"previous,omitempty" path:"yes" doc:"The last good delivery. Whatever it had, and has not expired, is owed."`
	Against         []string `json:"against,omitempty" path:"yes" doc:"Another listing of the same day, such as the exchange's own file."`
	PreviousProfile string   `json:"previous_profile,omitempty" path:"or a name"`
	AgainstProfile  string   `json:"against_profile,omitempty" path:"or a name"`
	Strikes         string   `json:"strikes,omitempty" enum:"all,traded" doc:"With traded, the feed lists only the strikes that have traded, so none is owed."`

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
	Out      []string `json:"out,omitempty" path:"yes"`
	Vendor   string   `json:"vendor,omitempty"`
	Preparer string   `json:"preparer,omitempty"`
	Ledger   string   `json:"ledger,omitempty" path:"yes"`
	Bundle   string   `json:"bundle,omitempty" path:"yes"`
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
	return given(field.String())
}

// isPath tells a path from standard input, and from the name of a built-in profile or chapter.
func isPath(key yamlfile.Key, value, folder string) bool {
	switch key.Field.Tag.Get("path") {
	case "":
		return false
	case "yes":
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
}

var hyphenatedKey = lazy.Regexp(`(?m)^[a-z]+-[a-z]+ *:`)

func readConfig(name string) (*config, error) {
	data, err := readFile(name, yamlfile.MaxSize+1)
	if err != nil {
		return nil, fmt.Errorf(`%w. "rulecheck init" drafts a config`, err)
	}
	text := hyphenatedKey().ReplaceAllStringFunc(textenc.Document(data), func(key string) string { return strings.Replace(key, "-", "_", 1) })
	c := &config{name: name, text: text}
	return c, yamlfile.Decode(name, []byte(text), &c.configFile)
}

// apply sets each flag that the command line left alone, and returns the feeds.
func (c *config) apply(cmd *cobra.Command, args []string) (feeds []string, err error) {
	folder := filepath.Dir(c.name)
	for _, key := range configKeys() {
		if cmd.Flags().Changed(flagOf(key)) {
			if err := refuseBlank(cmd, flagOf(key)); err != nil && c.values(key) != nil {
				return nil, err
			}
			continue
		}
		for _, value := range c.values(key) {
			if c.applied = append(c.applied, key); isPath(key, value, folder) && !filepath.IsAbs(value) {
				value = filepath.Join(folder, filepath.FromSlash(value))
			}
			if key.Name == "feeds" {
				feeds = append(feeds, value)
			} else if cmd.Flags().Set(flagOf(key), value) != nil {
				return nil, fmt.Errorf("--%s: %q is not a value that it takes; see \"rulecheck check --help\"", flagOf(key), value)
			}
		}
	}
	if len(args) > 0 {
		return args, nil
	}
	return feeds, nil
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
		before, _, _ := strings.Cut("\n"+c.text, "\n"+key.Name+":")
		return fmt.Errorf("%s:%d: %w", c.name, min(strings.Count(before, "\n"), strings.Count(c.text, "\n"))+1, err)
	}
	return err
}
