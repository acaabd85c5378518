package header_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/feed/format/header"
	"rulecheck/internal/testkit"
)

func TestChoose(t *testing.T) {
	for name, c := range map[string]struct {
		text  string // a space ends a row
		names string
		index int
		fault string
	}{
		"under a title":         {text: "Report h1,h2 a,1.5", names: "h1,h2", index: 1},
		"of unknown names":      {text: "Report x,y,z a,1.5,2.5", names: "x,y,z", index: 1},
		"absent":                {text: "a,1.5 b,2.5", names: "column 1,column 2", index: -1},
		"under calls and puts":  {text: "Calls,,Puts h1,h2,h1 1.5,60.5,2.5", names: "Call h1,h2,Put h1", index: 1},
		"under a row of data":   {text: "a,1.5 h1,h2 b,2.5", names: "h1,h2", index: 1, fault: "line 1: this row looks like data"},
		"under another table's": {text: "h1,h2 a,1.5 b,2.5 h1,h2,h3", names: "h1,h2,h3", index: 3, fault: "line 4: a second header"},
	} {
		t.Run(name, func(t *testing.T) {
			var rows [][]string
			for row := range strings.FieldsSeq(c.text) {
				rows = append(rows, strings.Split(row, ","))
			}
			h, index, err := header.Choose(rows, formattest.AnyHeader)
			testkit.Equal(t, []any{c.names, c.index}, []any{strings.Join(h.Names, ","), index})
			testkit.Contains(t, fmt.Sprint(err), cmp.Or(c.fault, "<nil>"))
		})
	}
}
