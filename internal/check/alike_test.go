package check_test

import (
	"bytes"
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

// spoiltCells gives a sorted listing with prices and a column that is not read,
// in which one row in 40 has a cell that is blank, wrong or no value at all.
func spoiltCells(t *testing.T, seed uint64) [][]string {
	random := rand.New(rand.NewPCG(seed, 3))
	rows := rowsOf(header + strings.Join(expected(t, sample.Market{Seed: seed, Days: 3, Months: 2}, 0)[1:], ""))
	rows[0] = slices.Insert(rows[0], 5, "price", "remark")
	for i := 1; i < len(rows); i++ {
		rows[i] = slices.Insert(rows[i], 5, fmt.Sprint("0.0", 1+i/3%7), fmt.Sprint("r", i/5))
		if random.IntN(40) == 0 {
			rows[i][3+random.IntN(4)] = []string{"", "junk", "0.00123", "P", "0.05"}[random.IntN(5)]
		}
	}
	return rows
}

func stringsParquet(t *testing.T, rows [][]string) string {
	type row struct {
		Day     string `parquet:"trade_date,dict"`
		Product string `parquet:"product,dict"`
		Month   string `parquet:"contract_month,dict"`
		Side    string `parquet:"put_call,dict"`
		Strike  string `parquet:"strike,dict"`
		Price   string `parquet:"price"`
		Remark  string `parquet:"remark"`
		Expiry  string `parquet:"expiry,dict"`
		Settle  string `parquet:"underlying_settle,dict"`
	}
	var typed []row
	for _, r := range rows[1:] {
		typed = append(typed, row{r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7], r[8]})
	}
	var b bytes.Buffer
	testkit.Must(t, parquet.Write(&b, typed, parquet.MaxRowsPerRowGroup(333)))
	return b.String()
}

// Quoted cells are read a row at a time, and the others in stretches.
func TestRowsReadInStretchesGiveTheSameFindings(t *testing.T) {
	for seed := range uint64(10) {
		rows := spoiltCells(t, seed)
		var plain, quoted strings.Builder
		for _, row := range rows {
			plain.WriteString(strings.Join(row, ",") + "\n")
			quoted.WriteString(`"` + strings.Join(row, `","`) + "\"\n")
		}
		found := func(text string, headerLines int) (all []string) {
			r := newRun(t).input(profile.Listing, "feed", text).report()
			for _, f := range r.Findings {
				source := strings.NewReplacer(`"`, "", "|", ",").Replace(f.Source)
				all = append(all, fmt.Sprint(f.Code, f.Line-headerLines, f.Actual, f.Expected, source))
			}
			return append(all, fmt.Sprint(r.Inputs[0].Rows, r.Counts))
		}
		want := found(quoted.String(), 1)
		if len(want) < 20 {
			t.Fatalf("too few findings: %v", want)
		}
		testkit.Equal(t, want, found(plain.String(), 1))
		testkit.Equal(t, want, found(stringsParquet(t, rows), 0))
	}
}
