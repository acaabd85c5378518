package feed_test

import (
	"path/filepath"
	"strings"
	"testing"

	"rulecheck/internal/feed/decode"
	"rulecheck/internal/testkit"
)

func TestSkippedRowsThatLookLikeOurs(t *testing.T) {
	const header = "product,month,type,strike,exchange,symbol"
	for row, want := range map[string]string{
		"NS,N24,C,0.2,,":               "2 NS 2 options stand under NS",
		"5MN24X20,N24,C,0.2,,":         "2 5M 2 the symbol starts with 5M",
		"LO2412Y75,N24,C,75,,":         "2 LO 2 the symbol starts with LO",
		"LO Dec call,N24,C,75,,":       "2 LO 2 the symbol starts with LO",
		"5M,N24,C,0.2,Energy desk,":    `2 5M 2 5M is under the exchange "ENERGY DESK"`,
		"XX,N24,C,0.2,,5MN24 C0.2":     "",
		"5M,N24,C,0.2,CME,":            "",
		"5M,N24,C,0.2,ICE Futures US,": "",
		"NS,N24,C,0.2,XCME,":           "",
		"NS,N24,,,,":                   "",
		"LO1,N24,C,75,,LO1N4 C7500":    "",
		"OG2Q0 C1850,N24,C,75,,":       "",
		"OG2Q0,N24,C,75,,":             "",
		"SOYBEANS,N24,C,75,,":          "",
		"OPTIONS ON CORN,N24,C,75,,":   "",
	} {
		r := csv(header, row, row).read(t)
		got := strings.Join(r.misses, "")
		if !strings.HasPrefix(got, want) || want == "" && got != "" || r.rejects != nil || r.sourceRows != 2 {
			t.Errorf("%s gives %q and %q, want %q", row, got, r.rejects, want)
		}
	}
	late := csv(header, strings.Repeat("5M,N24,C,0.2,,5MN24 C0.2\n", 3)+"XX,N24,C,0.2,,5MN24 C0.2").read(t)
	testkit.Contains(t, late.misses[0], `5 XX 1 the symbol is 5M's, but the product is "XX"`)
}

func TestLabelsOfOurExchange(t *testing.T) {
	for label := range strings.SplitSeq("NYMEX|nymex energy|XNYM|CME-NYMEX|CME Globex NYMEX|NYMEX/COMEX|CME Group|GLBX.MDP3|SMART|New York Mercantile Exchange Inc.", "|") {
		csv("product,month,exchange", "5M,N24,"+label).gives(t, "5M 2024-07")
	}
	csv("product,month,exchange", "5M,N24,Energy desk").with(`values: {exchange: {"ENERGY DESK": NYMEX}}`).gives(t, "5M 2024-07")
}

func TestOtherProductsOptionsAreCountedByExchange(t *testing.T) {
	r := csv("product,month,type,strike,exchange", "WA,N24,C,1,XNYM", "WA,N24,,,XNYM", "WA,N24,C,1,", "5M,N24,C,1,", "WA,Q24,P,1,NYMEX").read(t)
	testkit.Equal(t, []decode.OtherOptions{{Code: "WA", Exchange: "NYMEX", Rows: 2}, {Code: "WA", Rows: 1}}, r.otherOptions)
}

func TestRealFilesHaveNoNearMissOrContradiction(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testkit.Shared(t, "data/cme"), "*20[12]?-*"))
	testkit.Must(t, err)
	testkit.Equal(t, 10, len(paths))
	for _, path := range paths {
		r := file{text: testkit.Read(t, path)}.read(t)
		testkit.Equal(t, [][]string{nil, nil}, [][]string{r.misses, r.rejects})
		if name := filepath.Base(path); strings.HasPrefix(name, "stl") {
			testkit.Equal(t, !strings.Contains(name, "comex"), r.table.TradedStrikesOnly())
		}
	}
}

// Each strike is in the money, so that it and the premium add up to about the
// future's settlement in the same bulletin, given last.
func TestBulletinsKnowTheirScales(t *testing.T) {
	for name, rows := range map[string][]string{
		"stlcomex-2020-07-22.txt": {"OG 2020-08 C 1320.00 545.20" /* 1865.1 */, "SO 2020-08 C 15.50 7.645" /* 23.14 */},
		"stlnymex-2020-07-22.txt": {
			"LO 2020-09 C 19.50 22.43" /* 41.90 */, "ON 2020-08 C 1.15 0.531" /* 1.681 */, "LN 2020-08 C 1.00 0.681", /* 1.681 */
			"OH 2020-08 C 1.00 0.2707" /* 1.2707 */, "OB 2020-08 C 1.00 0.2828", /* 1.2828 */
		},
	} {
		bulletin := file{text: testkit.Read(t, testkit.Shared(t, "data/cme/"+name))}
		testkit.Contains(t, strings.Join(bulletin.read(t).rows, "\n"), rows...)
		testkit.Equal(t, true, bulletin.with("coverage: {strikes: traded}").read(t).table.TradedStrikesOnly())
	}
}

func TestTheTotalThatAFooterStates(t *testing.T) {
	const exact, loose, none = "exact", "loose", "none"
	for want, footers := range map[string][]string{
		exact: {
			"Total rows: 1260", "1260 rows", "1,260 records", "(1260 rows affected)", "Record count: 1260", "RecordCount=1260", "# rows: 1260",
			"Number of records,1260,,,", "Total: 1260", "TOTAL 1260", "Count,1260", "*** END OF FILE: 1260 RECORDS ***", "Total records 1,260",
			"Generated on 2024-06-13, 1260 rows", "Row count;1260", "1260 rows selected.", "TOTAL_ROWS|1260", "Count: 1260, checksum: 77",
		},
		loose: {"TRAILER|1260", "TRL,20240613,1260", "T,1260,,,", "EOF 1260", "1260 lines", "TRAILER0000001260", "Trailer,1260,77", "T|1260|strike|242.50", "T|9f3a77|1260"},
		none:  {"Total: 1.260", "Total: 1,260", "Total,,,,1260", "Subtotal: 1260 rows", "Page 2, 1260 rows", "End of report", "Generated on 2024-06-13 at 18:00", "Total volume 1260", "EOF 2024-06-13", "Trailer|242.50"},
	} {
		for _, footer := range footers {
			got := none
			totals := csv("product,month,type,strike,volume", "5M,N24,C,0.2,9", footer).gives(t, "5M 2024-07 C 0.20").totals
			if len(totals) == 1 && totals[0].Counts[0] == 1260 && totals[0].Line == 3 {
				got = map[bool]string{true: loose, false: exact}[totals[0].Loose]
			}
			if got != want || got == none && totals != nil {
				t.Errorf("%q gives %v, want %s", footer, totals, want)
			}
		}
	}
	testkit.Equal(t, 310, csv("product,month", "5M,N24", "Total rows: 310").read(t).totals[0].Counts[0]) // also a chapter's number
}

func TestAFuturesCodeGivenToAnOptionLeavesTheFutureItsOwnRows(t *testing.T) {
	r := csv("date,product,month,type,strike,underlying,settle", "2024-06-13,CL,Z24,C,75,CLZ4,", "2024-06-13,CL,Z24,,,,76.10").
		with("products: {CL: LO}").gives(t, "2024-06-13 LO 2024-12 C 75.00")
	testkit.Equal(t, []string{"CL 2024-12", "CL", "76.10"}, []string{r.underlyings[0], r.settlements[0].Underlying, r.settlements[0].Price.Text})
}
