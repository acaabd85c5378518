package csv

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

// scanAll keeps its own copy of the cells, updated only where the scanner says
// that they may differ, and checks it against the scanner's.
func scanAll(t testing.TB, table *format.Table, spans []format.Span) (rows [][]string, lines []int32, err error) {
	err = table.Blocks(t.Context(), spans, func(b *format.Block) error {
		current := make([]string, len(table.Columns))
		for s := table.Scan(b); s.Next(); {
			_ = s.Text() // It must not panic.
			if s.Problem != "" {
				continue
			}
			for i, cell := range s.Cells {
				if i >= s.From && i < s.To {
					current[i] = string(cell)
				} else if current[i] != string(cell) {
					t.Fatalf("line %d: cell %d changed outside %d:%d", s.Line(), i, s.From, s.To)
				}
			}
			rows, lines = append(rows, slices.Clone(current)), append(lines, s.Line())
		}
		return nil
	})
	return rows, lines, err
}

func TestScannerAgreesWithEncodingCSV(t *testing.T) {
	testkit.Seed(t)
	rapid.Check(t, func(r *rapid.T) {
		cell := rapid.SampledFrom([]string{"a", "ab", "abcdefghij", "abcdefghik", "1,5", "two\nlines", ""})
		want := rapid.SliceOfN(rapid.SliceOfN(cell, 5, 5), 1, 30).Draw(r, "rows")
		for _, row := range want {
			row[2] = "key"
			if slices.Contains(row, "two\nlines") {
				for i := range row {
					row[i] = strings.ReplaceAll(row[i], ",", ".")
				}
			}
		}
		var text bytes.Buffer
		testkit.Must(t, csv.NewWriter(&text).WriteAll(slices.Insert(slices.Clone(want), 0, []string{"h1", "h2", "h3", "h4", "h5"})))
		table, err := Read(t.Context(), formattest.Input(text.Bytes(), formattest.AnyHeader))
		testkit.Must(t, err)
		got, _, err := scanAll(t, table, nil)
		testkit.Must(t, err)
		testkit.Equal(t, want, got)
	})
}

func TestLinesStayRightAcrossBlocks(t *testing.T) {
	for _, row := range []struct {
		text  string
		lines int32
	}{{"some text,1\n", 1}, {"\"two\nlines\",1\r\n", 2}} {
		const count = 120_000
		table, err := Read(t.Context(), formattest.Input([]byte("h1,h2\n"+strings.Repeat(row.text, count)), formattest.AnyHeader))
		testkit.Must(t, err)
		_, lines, err := scanAll(t, table, nil)
		testkit.Must(t, err)
		testkit.Equal(t, []int32{count, 2 + (count-1)*row.lines}, []int32{int32(len(lines)), lines[len(lines)-1]})
		_, lines, err = scanAll(t, table, []format.Span{{First: 40_000, Last: 40_002}, {First: 119_000, Last: 119_000}})
		testkit.Must(t, err)
		if !slices.Contains(lines, 40_000) || !slices.Contains(lines, 40_002) || !slices.Contains(lines, 119_000) || len(lines) == count {
			t.Errorf("spans gave %d rows, from line %d", len(lines), lines[0])
		}
	}
}

func TestABareQuoteDoesNotMoveTheEndOfABlock(t *testing.T) {
	const count = 120_000
	for _, bare := range []string{"5\" pipe,1\n", "\"5\" pipe,1\n5\",1\n", "5\",1\n5\",1\n"} {
		table, err := Read(t.Context(), formattest.Input([]byte("h1,h2\n"+bare+strings.Repeat("\"two\n\"\"lines\"\"\",1\n", count)), formattest.AnyHeader))
		testkit.Must(t, err)
		rows, _, err := scanAll(t, table, nil)
		testkit.Must(t, err)
		testkit.Equal(t, count, len(slices.DeleteFunc(rows, func(row []string) bool { return !strings.HasPrefix(row[0], "two\n") })))
	}
}

func fuzzText(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := Read(t.Context(), formattest.Input(data, formattest.AnyHeader))
		if err != nil || len(table.Columns) == 0 {
			return
		}
		rows, lines, err := scanAll(t, table, nil)
		again, _, _ := scanAhead(t, table, 3)
		testkit.Equal(t, rows, again)
		if err == nil && !slices.IsSorted(lines) {
			t.Errorf("the lines are out of order: %v", lines)
		}
	})
}

func FuzzDelimited(f *testing.F) {
	fuzzText(f, "title\n\nh1,h2,h3\n1,\"a\"\"b\", c\r\n1,2\n1,2,0.30", "sep=;\nh1;h2\n1;2\n")
}
