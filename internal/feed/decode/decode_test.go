package decode_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// Every table here is made up.

// decodeAll calls use with the one batch of a small table.
func decodeAll(t *testing.T, lines []string, use func(*decode.Batch)) error {
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	path := testkit.Write(t, "feed", strings.Join(lines, "\n")+"\n")
	file, err := feed.Open(t.Context(), source.Source{Name: "feed.csv", Path: path}, feed.Options{Rulebook: book, Role: profile.Listing})
	testkit.Must(t, err)
	defer file.Close()
	l := file.Tables[0].Layout
	return l.Table().Blocks(t.Context(), nil, func(block *format.Block) error {
		var batch decode.Batch
		err := decode.New(l).Decode(block, &batch)
		use(&batch)
		return err
	})
}

func TestEveryLineIsAccountedFor(t *testing.T) {
	lines := []string{
		"product,month,type,strike,settle,expiry",
		"5N,N24,C,0.20,0.01,2024-06-28", "5N,N24,P,0.21,0.01,2024-06-28", // one run
		"5N,N24,P,0.22,0.03,2024-06-27",
		"NX,N24,,,0.15,", "ZZ,N24,C,1,1,", "5N,N24,C,x,,", "-,-,-,-,-,-", "Total rows: 6",
	}
	testkit.Must(t, decodeAll(t, lines, func(b *decode.Batch) {
		testkit.Equal(t, []int{2, 2, 1, 2, 6}, []int{len(b.Runs), len(b.Runs[0].Rows()), len(b.Runs[1].Rows()), b.Decoration, b.SourceRows()})
		testkit.Equal(t, "2024-06-27", b.Runs[1].Get(profile.Expiry).Text)
		testkit.Equal(t, []string{"NX", "0.15"}, []string{b.Settlements[0].Underlying, b.Settlements[0].Price.Text})
		testkit.Equal(t, map[string]int{"ZZ": 1}, b.Others)
		testkit.Equal(t, []string{`strike "x" is not a number`, lines[6]}, []string{b.Rejects[0].Reason, b.RejectSource(&b.Rejects[0])})
		testkit.Equal(t, []int{6}, b.Totals[0].Counts)
	}))
}

// Once its texts are known, a ladder is taken a column at a time.
func TestRowsTakenTogetherKeepTheirOwnCellsAndLines(t *testing.T) {
	lines := []string{"product,month,type,strike,price,expiry"}
	for _, month := range []string{"N24", "Q24", "U24"} {
		for cents := 10; cents < 40; cents++ {
			lines = append(lines, fmt.Sprintf("5N,%s,C,0.%d,0.%d,2024-06-28", month, cents, 50-cents))
		}
	}
	const bad = 75
	lines[bad] = "5N,U24,C,x,0.10,2024-06-28"
	var got []string
	testkit.Must(t, decodeAll(t, lines, func(b *decode.Batch) {
		for _, run := range b.Runs {
			for _, row := range run.Rows() {
				testkit.Equal(t, lines[row.Line-1], b.Source(&row))
				testkit.Contains(t, lines[row.Line-1], fmt.Sprintf(",%s,%s,%s,", row.PutCall, row.Strike, row.Price))
				got = append(got, b.Source(&row))
			}
		}
	}))
	testkit.Equal(t, slices.Concat(lines[1:bad], lines[bad+1:]), got)
}

func TestAnAmbiguousCellStopsTheRun(t *testing.T) {
	err := decodeAll(t, []string{"product,month,date", "5N,N24,05/06/2024"}, func(*decode.Batch) {})
	testkit.Refused(t, err, "feed.csv:2", "day-first or month-first")
}
