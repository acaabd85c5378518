package yamlfile_test

import (
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"rulecheck/internal/testkit"
	"rulecheck/internal/yamlfile"
)

type file struct {
	Version int                       `json:"version" min:"1" max:"1"`
	Name    string                    `json:"name"`
	Price   decimal.Decimal           `json:"price,omitzero" sign:"positive"`
	Count   int                       `json:"count,omitempty" max:"9"`
	Kind    string                    `json:"kind,omitempty" enum:"a,b"`
	Tree    [][][][][][][][]string    `json:"tree,omitempty"`
	Scales  map[string]map[string]int `json:"scales,omitempty" lone:"*" max:"999"`
}

func decode(text string) (f file, err error) {
	err = yamlfile.Decode("f.yaml", []byte(text), &f)
	return f, err
}

func TestValuesKeepTheirDigits(t *testing.T) {
	for _, text := range []string{
		"version: 1\nname: 01\nprice: 0.1000000000000000000001\nkind: B\nscales: {x: 100}\n",
		"\ufeff---\r\nversion: 1 \r\nname: '01'\r\nprice: \"0.1000000000000000000001\"\r\nkind: b # note\r\nscales:\r\n  x: {'*': 100}",
	} {
		got, err := decode(text)
		testkit.Must(t, err)
		testkit.Equal(t, file{Version: 1, Name: "01", Price: decimal.RequireFromString("0.1000000000000000000001"), Kind: "b", Scales: map[string]map[string]int{"x": {"*": 100}}}, got)
	}
}

func laughs() string {
	text := "&a0 [x,x,x,x,x,x,x,x,x]"
	for _, level := range "0123456" {
		text = "&a" + string(level+1) + " [" + text + strings.Repeat(",*a"+string(level), 9) + "]"
	}
	return text
}

func TestMistakesAreRefusedByLine(t *testing.T) {
	const start = "version: 1\nname: x\n"
	for text, want := range map[string]string{
		"":                                      "f.yaml: the file is empty",
		"name: x":                               "f.yaml:1: the format version is missing",
		"version: 2\nnew_key: x":                `f.yaml:1: format version "2"`,
		"version: 1":                            `f.yaml:1: the key "name" is missing`,
		start + "title: y":                      `f.yaml:3: unknown key "title"; the keys here are version, name`,
		start + "name: y":                       "f.yaml:3: not valid YAML",
		start + "price: 1e999999999":            "f.yaml:3: \"1e999999999\" is beyond the limit",
		start + "price: .nan":                   "is not a number",
		start + "price: 0":                      "above zero",
		start + "price:":                        "a value is missing",
		start + "count: 10":                     "from 0 to 9",
		start + "kind: c":                       "choose from a, b",
		start + "kind: [a]":                     "expected a single value",
		start + "---\nname: y":                  "f.yaml:4: a second YAML document",
		start + "tree: *nowhere":                "no anchor",
		start + "tree: &a [*a]":                 "f.yaml:3: expected a single value",
		start + "tree: " + laughs():             "aliases expand beyond the limit",
		start + strings.Repeat("[", 1e5):        "deeper than the limit of 64",
		start + strings.Repeat("- ", 1e5) + "x": "deeper than the limit of 64",
		start + strings.Repeat("#", 11<<20):     "limit of 10 MiB",
	} {
		_, err := decode(text)
		testkit.Refused(t, err, want)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add("version: 1\nname: &n x\nkind: *n\ntree: [[a], b]\nscales: {x: 1}\nprice: 1e3\n")
	f.Fuzz(func(t *testing.T, text string) {
		if got, err := decode(text); err == nil && (got.Version != 1 || got.Name == "") {
			t.Errorf("accepted without its required keys: %+v", got)
		}
	})
}
