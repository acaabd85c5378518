package xml

import (
	"context"
	"testing"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/feed/format/xmlscan"
	"rulecheck/internal/testkit"
)

func FuzzXML(f *testing.F) {
	formattest.Fuzz(f, xmlscan.Is, readFirst, `<a h1="1"><m code="x"><calls><o h2="2"/><o><h3>&lt;</h3></o></calls><put/></m><m/><field name="h4">4</field></a>`)
}

func readFirst(ctx context.Context, in format.Input) (*format.Table, error) {
	found, err := Read(ctx, in)
	if err != nil {
		return nil, err
	}
	return found.Tables[0], nil
}

func TestXMLLayouts(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"attributes and children": {"<a><o h1='x'><h2>1</h2></o>\n<o h1='y'><h2>2</h2></o></a>", []string{"h1|h2", "1: x|1", "2: y|2", "each <o> is a row"}},
		"a value after its rows":  {"<a><o h2='1'/><o h2='2'/><h1>x</h1></a>", []string{"h2|h1", "1: 1|x", "1: 2|x", "each <o> is a row"}},
		"a database's fields": {`<a><r><field name="h1">x</field><field name="h2">1</field></r><r><field name="h1">y</field></r></a>`,
			[]string{"h1|h2", "1: x|1", "1: y|", "each <r> is a row"}},
	} {
		t.Run(name, func(t *testing.T) {
			table, err := readFirst(t.Context(), formattest.Input([]byte(c.text), formattest.LastKeys))
			testkit.Equal(t, c.want, formattest.WholeTable(t, table, err))
		})
	}
}
