package check_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/sample"
	"rulecheck/internal/testkit"
)

// A large table in no order is gathered by a shortcut, which small ones never take.
func TestALargeShuffledFeedReadsAsItsParts(t *testing.T) {
	lines := expected(t, sample.Market{Seed: 3, Days: 24, Months: 24}, 0)
	random := rand.New(rand.NewPCG(1, 2))
	var rows []string
	for _, line := range lines[1:] {
		const strike, expiry, settle = 4, 5, 6
		c, price := strings.Split(strings.TrimSpace(line), ","), "1.00"
		switch random.IntN(3000) {
		case 0:
			continue
		case 1:
			rows = append(rows, strings.Join(c, ",")+",1.00\n")
		case 2:
			c[strike] += "3"
		case 3:
			c[strike] = "900"
		case 4:
			c[expiry] = c[expiry][:len("2010-01-")] + "15"
		case 5:
			c[settle] += "1"
		case 6:
			price = "0.00001"
		case 7:
			price = ""
		}
		rows = append(rows, strings.Join(c, ",")+","+price+"\n")
	}
	random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	head := strings.TrimSpace(lines[0]) + ",price\n"
	parts := newRun(t)
	for part := range slices.Chunk(rows, 40_000) {
		parts.input(profile.Listing, fmt.Sprintf("%d.csv", len(parts.Inputs)), head+strings.Join(part, ""))
	}
	want := parts.report()
	for _, code := range []string{"strike-missing", "duplicate-row", "strike-off-grid", "expiry-wrong"} {
		if want.Counts[code] == 0 {
			t.Errorf("no %s was planted in %d rows", code, len(rows))
		}
	}
	for _, whole := range []string{head + strings.Join(rows, ""), withDictionaries(t, rows)} {
		got := of(t, whole).report()
		testkit.Equal(t, want.Counts, got.Counts)
		testkit.Equal(t, want.Clauses, got.Clauses)
		testkit.Equal(t, essence(want), essence(got))
	}
}

// withDictionaries writes Parquet in which each row group numbers the values anew.
func withDictionaries(t *testing.T, lines []string) string {
	type row struct {
		Day     string `parquet:"trade_date,dict"`
		Product string `parquet:"product,dict"`
		Month   string `parquet:"contract_month,dict"`
		Side    string `parquet:"put_call,dict"`
		Strike  string `parquet:"strike,dict"`
		Expiry  string `parquet:"expiry"`
		Settle  string `parquet:"underlying_settle,dict"`
		Price   string `parquet:"price,dict,optional"`
	}
	var rows []row
	for _, line := range lines {
		c := strings.Split(strings.TrimSpace(line), ",")
		rows = append(rows, row{c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]})
	}
	var b strings.Builder
	testkit.Must(t, parquet.Write(&b, rows, parquet.MaxRowsPerRowGroup(30_000)))
	return b.String()
}
