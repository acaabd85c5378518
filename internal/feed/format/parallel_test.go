package format_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

// numbered is a made-up text of several pieces, in which each line holds its own number.
func numbered(lines int) format.Pieces {
	var text []byte
	for line := range lines {
		text = fmt.Appendf(text, "%0100d\n", line+1)
	}
	return format.Pieces{Stream: formattest.Stream(text), LastEnd: format.LastLineEnd}
}

func TestPiecesParsedOnAllCoresKeepTheirOrder(t *testing.T) {
	const lines = 30_000
	table, err := numbered(lines).Table("test", []string{"n"}, func(p format.Piece, w *format.Writer) error {
		return p.EachLine(func(number int32, line []byte, _ bool) error {
			return w.Row(number, [][]byte{bytes.TrimLeft(line, "0")})
		})
	})
	rows := formattest.Cells(t, table, err, "n")
	testkit.Equal(t, lines, len(rows))
	for i, row := range rows {
		if want := fmt.Sprintf("%d: %[1]d", i+1); row != want {
			t.Fatalf("got %q, want %q", row, want)
		}
	}
}

func TestTheEarliestErrorOnAllCoresIsTheOneGiven(t *testing.T) {
	var used []int
	parse := func(p format.Piece) (int, error) {
		if p.Index >= 2 {
			return 0, fmt.Errorf("piece %d", p.Index)
		}
		return p.Index, nil
	}
	err := format.OnAllCores(t.Context(), numbered(30_000), parse, func(index int) error {
		used = append(used, index)
		return nil
	})
	testkit.Equal(t, []any{"piece 2", []int{0, 1}}, []any{fmt.Sprint(err), used})
}

func TestALineOverTheLimitIsPlaced(t *testing.T) {
	pieces := format.Pieces{Stream: formattest.Stream([]byte("a\nb\n" + strings.Repeat("c", 2*format.MaxLine))), LastEnd: format.LastLineEnd}
	err := pieces.Each(t.Context(), func(format.Piece) error { return nil })
	testkit.Equal(t, "line 3: "+format.ErrLongLine.Error(), fmt.Sprint(err))
}
