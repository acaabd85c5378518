package feed_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/testkit"
)

// BenchmarkSymbols reads a listing in which no two rows have the same symbol.
func BenchmarkSymbols(b *testing.B) {
	const months, strikes = 120, 800
	for name, layout := range map[string][2]string{
		"beside columns": {"product,month,type,strike,symbol", "5N,%[1]s,C,%[2]s,5N%[1]s C%[2]s\n"},
		"alone":          {"date,symbol", "2012-06-14,5N%s C%s\n"},
	} {
		var text strings.Builder
		text.WriteString(layout[0] + "\n")
		for i := range months * strikes {
			month, cents := i/strikes, i%strikes
			fmt.Fprintf(&text, layout[1], fmt.Sprint(cell.MonthCodes[month%12:][:1], 13+month/12), fmt.Sprintf("%d.%02d", cents/100, cents%100))
		}
		source, o := file{text: text.String()}.open(b)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				opened, err := feed.Open(b.Context(), source, o)
				testkit.Must(b, err)
				rows := 0
				testkit.Must(b, opened.Tables[0].Read(b.Context(), nil, func(batch *decode.Batch) { rows += batch.Rows() }))
				opened.Close()
				testkit.Equal(b, months*strikes, rows)
			}
		})
	}
}
