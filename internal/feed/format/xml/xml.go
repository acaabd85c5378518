// Package xml finds the rows in an XML document of any vocabulary.
package xml

import (
	"bytes"
	"context"
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

var (
	htmlStart    = lazy.Regexp(`(?is)^(<\?.*?\?>\s*|<!--.*?-->\s*)*<(!doctype\s+html|html|head|body|table[^>]*>\s*<(tr|thead|tbody)|h1|title)\b`)
	openDocument = lazy.Regexp(`<(\w+:)?document(-content)?\s[^>]*urn:oasis:names:tc:opendocument:`)
	oldWorkbook  = []byte("urn:schemas-microsoft-com:office:spreadsheet")
)

// Read makes a row of each element of one kind, and a table of each such
// kind. One pass learns the document's shape.
func Read(ctx context.Context, in format.Input) (found format.Found, err error) {
	switch start := in.Lead[:min(len(in.Lead), 2048)]; {
	case htmlStart().Match(start):
		return found, format.NotRead("an HTML page", "check that the download is not an error page")
	case openDocument().Match(start):
		return found, format.NotRead("a flat OpenDocument file (.fods)", format.SaveAsXLSX)
	case bytes.Contains(start, oldWorkbook):
		return found, format.NotRead("an Excel 2003 XML workbook", format.SaveAsXLSX)
	}
	root := &element{}
	if err := (&walker{root: root}).walk(ctx, in.Stream); err != nil {
		return found, err
	}
	plans, unread := root.chooseKinds(in.Options)
	if plans == nil {
		return found, errors.New("the XML holds no values; a feed has an element for each row")
	}
	for _, plan := range plans {
		t, err := planTable(ctx, in, root, plan)
		if err != nil {
			return found, err
		}
		found.Tables = append(found.Tables, t)
	}
	found.Tables[0].Unread = unread
	return found, nil
}

// planTable first gathers any values that follow the rows they apply to.
func planTable(ctx context.Context, in format.Input, root *element, plan *rowPlan) (*format.Table, error) {
	late := map[int][]value{}
	if plan.inherits {
		if err := (&walker{root: root, plan: plan, late: late}).walk(ctx, in.Stream); err != nil {
			return nil, err
		}
	}
	t, err := format.NewTable("xml", plan.names, func(ctx context.Context, w *format.Writer) error {
		return (&walker{root: root, plan: plan, late: late, writer: w, cells: make([][]byte, len(plan.names))}).walk(ctx, in.Stream)
	})
	if err == nil {
		t.Notes = plan.notes()
	}
	return t, err
}
