package xml

import (
	"context"
	"testing"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/feed/format/xmlscan"
)

func FuzzXML(f *testing.F) {
	formattest.Fuzz(f, xmlscan.Is, readFirst, `<a h1="1"><m code="x"><calls><o h2="2"/><o><h3>&lt;</h3></o></calls><put/></m><m/><field name="h4">4</field></a>`)
}

func readFirst(ctx context.Context, in format.Input) (*format.Table, error) {
	tables, err := Read(ctx, in)
	if err != nil {
		return nil, err
	}
	return tables[0], nil
}
