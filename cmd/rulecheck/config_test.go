package main

import (
	"os/exec"
	"reflect"
	"slices"
	"testing"

	"github.com/spf13/pflag"

	"rulecheck"
	"rulecheck/internal/testkit"
)

func TestEveryFlagOfCheckIsAKeyOfTheConfig(t *testing.T) {
	flags, keys := []string{"feeds"}, []string{"config"}
	newCheck().Flags().VisitAll(func(f *pflag.Flag) { flags = append(flags, f.Name) })
	for _, key := range configKeys() {
		keys = append(keys, flagOf(key))
	}
	testkit.Equal(t, slices.Sorted(slices.Values(flags)), slices.Sorted(slices.Values(keys)))
}

func TestOptionsMirrorTheConfig(t *testing.T) {
	options := reflect.TypeFor[rulecheck.Options]()
	for _, key := range configKeys() {
		_, same := options.FieldByName(key.Field.Name)
		_, plural := options.FieldByName(key.Field.Name + "s")
		aboutStandardOutput := key.Name == "format" || key.Name == "quiet"
		if !same && !plural && !aboutStandardOutput {
			t.Errorf("rulecheck.Options has no field for the key %s", key.Name)
		}
	}
}

func TestTheSchemaFitsADraftedConfig(t *testing.T) {
	fits := testkit.Schema[configFile](t, "schemas/config.schema.json", "rulecheck config", true)
	draft, err := exec.CommandContext(t.Context(), "rulecheck", "init", testkit.Path(t, "fixtures/clean/listing.csv"), "--resolutions", testkit.Path(t, "fixtures/clean/resolutions.yaml"), "--vendor", "A made-up vendor").Output()
	testkit.Must(t, err)
	testkit.Must(t, fits(string(draft)))
}
