package csv

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

// scanAhead is scanAll for text, but takes up to most Alike rows after each.
func scanAhead(t testing.TB, table *format.Table, most int) (rows [][]string, lines []int32, ahead int) {
	_ = table.Blocks(t.Context(), nil, func(b *format.Block) error { // The caller has the error from scanAll.
		current := make([]string, len(table.Columns))
		for s := table.Scan(b); s.Next(); {
			if s.Problem != "" {
				continue
			}
			for i := s.From; i < s.To; i++ {
				current[i] = string(s.Cells[i])
			}
			rows, lines = append(rows, slices.Clone(current)), append(lines, s.Line())
			alike := s.Alike()
			taken := min(alike.Rows, most)
			for i := range taken {
				row := slices.Clone(current)
				for column := s.From; column < s.To; column++ {
					row[column] = string(alike.Cell(i, column))
				}
				rows, lines = append(rows, row), append(lines, s.Line()+int32(i)+1)
			}
			alike.Skip(taken)
			ahead += taken
		}
		return nil
	})
	return rows, lines, ahead
}

func TestLookingAheadGivesTheSameRows(t *testing.T) {
	testkit.Seed(t)
	ahead := 0
	rapid.Check(t, func(r *rapid.T) {
		cell := rapid.SampledFrom([]string{"a", "a", "ab", "abcdefghij", "", `"1,5"`, ` "b"`, "x,y", "x\ny", "\"two\nlines\""})
		text, row := "h1,h2,h3,h4\n", []string{"a", "a", "a", "a"}
		from := rapid.IntRange(0, 2).Draw(r, "from")
		for _, column := range rapid.SliceOfN(rapid.SampledFrom([]int{from, from, from, from + 1, 0, 3}), 1, 40).Draw(r, "columns") {
			before := row[column]
			row[column] = cell.Draw(r, "cell")
			text += strings.Join(row, ",") + "\n"
			if strings.ContainsAny(row[column], "x\n") {
				row[column] = before
			}
		}
		table, err := Read(t.Context(), formattest.Input([]byte(text), formattest.AnyHeader))
		testkit.Must(t, err)
		want, wantLines, err := scanAll(t, table, nil)
		testkit.Must(t, err)
		got, lines, taken := scanAhead(t, table, rapid.IntRange(1, 9).Draw(r, "most"))
		testkit.Equal(t, want, got)
		testkit.Equal(t, wantLines, lines)
		ahead += taken
	})
	if ahead < 50 {
		t.Errorf("only %d rows were taken ahead", ahead)
	}
}
