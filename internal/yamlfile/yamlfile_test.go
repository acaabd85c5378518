package yamlfile_test

import (
	"fmt"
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
		"":                               "f.yaml: the file is empty",
		"name: x":                        "f.yaml:1: the format version is missing",
		"version: 2\nnew_key: x":         `f.yaml:1: format version "2"`,
		"```yaml\n" + start + "```":      "f.yaml:1: the file starts with a Markdown fence",
		"version: 1":                     `f.yaml:1: the key "name" is missing`,
		start + "title: y":               `f.yaml:3: unknown key "title"; the keys here are version, name`,
		start + "\tkind: y":              "f.yaml:3: not valid YAML: this line is indented with a tab",
		start + "name: y":                "f.yaml:3: not valid YAML",
		start + "price: 1e999999999":     "f.yaml:3: \"1e999999999\" is beyond the limit",
		start + "price: .nan":            "is not a number",
		start + "price: 0":               "above zero",
		start + "price:":                 "a value is missing",
		start + "count: 10":              "from 0 to 9",
		start + "kind: c":                "choose from a, b",
		start + "kind: [a]":              "expected a single value",
		start + "---\nname: y":           "f.yaml:4: a second YAML document",
		start + "tree: *nowhere":         "no anchor",
		start + "tree: &a [*a]":          "f.yaml:3: expected a single value",
		start + "tree: " + laughs():      "aliases expand beyond the limit",
		start + strings.Repeat("[", 1e5): "deeper than the limit of 64",
		start + "tree:\n" + strings.Repeat("- ", 1e5): "deeper than the limit of 64",
		start + "kind: 'open\n":                       "f.yaml:3: not valid YAML",
		start + "kind: !!binary YQ==":                 "f.yaml:3: the tag !!binary",
		start + "<<: a":                               `f.yaml:3: expected "key: value"`,
		start + "scales: &a {<<: *a}":                 "f.yaml:3: aliases expand",
		start + "<<: {title: y}":                      `f.yaml:3: unknown key "title"`,
		start + "tree: [" + strings.Repeat("a,", 3e6): "f.yaml:3: by this line the file is over the limit of two million values",
		start + strings.Repeat("#", 11<<20):           "limit of 10 MiB",
	} {
		_, err := decode(text)
		testkit.Refused(t, err, want)
	}
}

func TestANoBreakSpaceIsNamedWhereItIsTheFault(t *testing.T) {
	const start = "version: 1\n# a\u00a0note\nname: a\u00a0b\n"
	got, err := decode(start)
	testkit.Must(t, err)
	testkit.Equal(t, "a\u00a0b", got.Name)
	for text, line := range map[string]string{
		"name: x\nversion:\u00a01":                   "2",
		start + "count:\u00a01\nkind: a":             "4",
		start + "count: 1\u00a0":                     "4",
		start + "scales:\n\u00a0\u00a0x: 1":          "5",
		start + "scales:\n  x: 1\n \u202fy: 1":       "6",
		start + "\u00a0\ncount: 1":                   "4",
		start + "scales: {x: 1,\u00a0y:\u00a02}\n#a": "4",
	} {
		_, err := decode(text)
		testkit.Refused(t, err, "f.yaml:"+line+": this line has a no-break space", "replace each with an ordinary space")
	}
	_, err = decode(start + "count: 10")
	testkit.Refused(t, err, "f.yaml:4:", "from 0 to 9")
}

func TestEveryFormOfAValueIsRead(t *testing.T) {
	for text, want := range map[string]string{
		"version: 1\nname: >-\n  two\n  lines\n\t\n":            "two lines",
		"{version: 1, name: wrapped in\n  braces}":              "wrapped in braces",
		"{version:1, name:tight}":                               "tight",
		"!!map {\"version\": !!int \"1\", name: !!str 010}":     "010",
		"%YAML 1.2\n---\nversion: 1\nname:\tnull\n...\n":        "null",
		`{"version": 1, "name": "a \ud83d\ude00 \/"}`:           "a \U0001F600 /",
		"version: 1\nname: '\\ud83d\\ude00'":                    `\ud83d\ude00`,
		"version: 1 # page\f\nname: pasted\u2028text\n# \x1a":   "pasted\u2028text",
		"version: 1\nname: %Chg, 5 %":                           "%Chg, 5 %",
		"version: &größe 1\nname: *größe":                       "1",
		"version: 1\nname: !!python/unicode 'x'":                "x",
		"<<: {version: 1, name: merged}":                        "merged",
		"name: own\n<<: {version: 1, name: merged}":             "own",
		"<<: [{name: first}, {name: next, <<: {version: 1}}]\n": "first",
	} {
		got, err := decode(text)
		testkit.Must(t, err)
		testkit.Equal(t, want, got.Name)
	}
}

func TestAMergeKeyTakesTheKeysOfAnAnchor(t *testing.T) {
	got, err := decode("version: 1\nname: x\nscales:\n  a: &usual {LO: 100, LN: 100}\n  b: {<<: *usual, LN: 10}\n")
	testkit.Must(t, err)
	testkit.Equal(t, map[string]int{"LO": 100, "LN": 10}, got.Scales["b"])
}

func BenchmarkDecode(b *testing.B) {
	type resolutions struct {
		Version int      `json:"version" max:"1"`
		Words   []string `json:"words,omitempty"`
		Items   []struct {
			Source string            `json:"source"`
			Terms  map[string]string `json:"terms"`
		} `json:"items,omitempty"`
	}
	for _, shape := range []struct{ name, head, item, tail string }{
		{"resolutions", "items:\n", "  - source: a made-up notice\n    terms:\n      tick: 0.01\n", ""},
		{"folded", "items:\n", "  - source: >-\n      a made-up notice\n    terms: {tick: 0.01}\n", ""},
		{"densest", "words: [", "word, ", "]"},
	} {
		for _, megabytes := range []int{1, 10} {
			data := []byte("version: 1\n" + shape.head + strings.Repeat(shape.item, megabytes*1e6/len(shape.item)) + shape.tail)
			b.Run(fmt.Sprintf("%s/%dMB", shape.name, megabytes), func(b *testing.B) {
				b.SetBytes(int64(len(data)))
				b.ReportAllocs()
				for b.Loop() {
					testkit.Must(b, yamlfile.Decode("f.yaml", data, &resolutions{}))
				}
			})
		}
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
