package csv

import (
	"fmt"
	"testing"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

func TestATableAboveTheHeaderIsNoTitle(t *testing.T) {
	const below = "\nh1,h2,h3\na,1.5,2.5\n"
	_, err := Read(t.Context(), formattest.Input([]byte("h1,h4\na,1.5\nb,2.5\n"+below), formattest.AnyHeader))
	testkit.Equal(t, "line 5: "+format.ErrSecondTable.Error(), fmt.Sprint(err))

	table, err := Read(t.Context(), formattest.Input([]byte("h1,h4\na,2025-11-03\n"+below), formattest.AnyHeader))
	testkit.Equal(t, []string{"5: a|2.5"}, formattest.Cells(t, table, err, "h1", "h3"))
}

func TestAHeaderOfAnotherWidthStartsANewTable(t *testing.T) {
	for below, want := range map[string][]int32{
		"\nFutures\ncode,settle\nCL,60.1\nCL,60.2\n": {5},
		"a,b\nCL,60.1,1\n":                           nil, // a short row
		"CL,60.1\nCL,60.2\n":                         nil, // two of them
		"Provided by,a vendor\n":                     nil,
	} {
		table, err := Read(t.Context(), formattest.Input([]byte("h1,h2,h3\na,1.5,2.5\n"+below), formattest.AnyHeader))
		testkit.Must(t, err)
		var lines []int32
		testkit.Must(t, table.Blocks(t.Context(), nil, func(b *format.Block) error {
			for s := table.Scan(b); s.Next(); {
				if s.NewTable {
					lines = append(lines, s.Line())
				}
			}
			return nil
		}))
		testkit.Equal(t, want, lines)
	}
}
