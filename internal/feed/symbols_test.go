package feed_test

import (
	"strings"
	"testing"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
)

func TestASymbolAloneNamesAnOption(t *testing.T) {
	for want, symbols := range map[string]string{
		"LO 2024-12 C 75.00":            "LOZ4 C7500|CLZ4C 75 Comdty|./LOZ24C75|./LOZ24C75:XNYM|CL7500L4|LO Dec24 75.0 Call",
		"LO 2024-12 P -5.00":            "LOZ4 P-500|CL500X4N",
		"LN 2024-12 C 2.50":             "LNEZ4 C2500",
		"OG 2024-12 C 2400.00":          "OGZ4 C2400|GCZ4C 2400 Comdty",
		"5M 2024-07 C 0.00":             "A5MN4 C0",
		"LO 2024-12 C 75.00 2024-11-15": "LO    241115C00075000|./CLZ4 LOZ4  241115C75|O:LO241115C00075000",
	} {
		for symbol := range strings.SplitSeq(symbols, "|") {
			t.Run(symbol, func(t *testing.T) { csv("date,symbol", "2024-06-13,"+symbol).gives(t, "2024-06-13 "+want) })
		}
	}
}

func TestOptionsMayComeAfterManyFutures(t *testing.T) {
	csv("symbol,note", strings.Repeat("CLZ24,\n", 300)+"LOZ24 C7500,").gives(t, "LO 2024-12 C 75.00")
}

func TestTheScaleOfASymbolsStrike(t *testing.T) {
	csv("symbol,note", "5MN24 C7,").refused(t, "the scale of 5M's strike is not known")
	csv("symbol,note", "5M7G24N,", "5M7G24,", "5M12S24,").with("scales: {strike: {5M: 100}}").gives(t, "5M 2024-07 C -0.07", "5M 2024-07 C 0.07", "5M 2024-07 P 0.12")

	// One point, however late, shows that a product's strikes are in dollars.
	r := csv("symbol,note", strings.Repeat("LOZ24 C75,\n", 300)+"ONZ24 C2500,", "LOZ24 C75.5,").read(t)
	testkit.Equal(t, []string{"LO 2024-12 C 75.00", "ON 2024-12 C 2.50", "LO 2024-12 C 75.50"}, r.rows[299:])
}

func TestASymbolIsHeldAgainstItsColumns(t *testing.T) {
	const header = "product,month,type,strike,expiry,symbol"
	for symbol, names := range map[string]string{
		"5MN24 C0.20":       "the product 5M",
		"NSN4C 0.20 Comdty": "the product NS",
		"5NQ24 C0.20":       "the month Q24",
		"5NN25 C0.20":       "the month N25",
		"5NQ4":              "the month Q4",
		"5NN24 P0.20":       "the side P",
		"5NN24 C0.21":       "the strike 0.21",
		"./5NN24C2":         "the strike 2",
		"5NN4 C21":          "the strike 21",
		"5NN4 C-20":         "the strike -20",
		"5N240731C00000200": "the expiry 2024-07-31",
	} {
		r := csv(header, "5N,2024-07,C,0.20,2024-06-28,"+symbol).read(t)
		testkit.Contains(t, strings.Join(r.rejects, ""), "contradiction: the symbol", "names "+names+", but the row has")
	}
	for symbol := range strings.SplitSeq("5NN4 C20|5NN4 C200|5NN24 C.2|NXN4C 0.2 Comdty|5N240629C00000200|ZZN4 C20|NXQ4|5N20G4|5N Jun24 0.20 Call|no symbol|", "|") {
		csv(header, "5N,2024-07,C,0.20,2024-06-28,5NN4 C20", "5N,2024-07,C,0.20,2024-06-28,"+symbol).gives(t, "5N 2024-07 C 0.20 2024-06-28", "5N 2024-07 C 0.20 2024-06-28")
	}
	csv(header, "SO,2024-07,C,29.875,,SON4 C2987").gives(t, "SO 2024-07 C 29.875")
	csv(header, "5N,2024-07,C,0.20,,5NQ4 C20").with("columns: {symbol: []}").gives(t, "5N 2024-07 C 0.20")
}

func TestSpellingsOfAnUnderlying(t *testing.T) {
	for want, spellings := range map[string]string{
		"NX":         "NX|/NX|nx|NXc1|NX1 Comdty|NX=F|NYMEX:NX|NX.XNYM|NX@NYMEX|NX 20240628",
		"NX 2024-07": "NXN4|/NXN4|/NXN24:XNYM|NXN24 Comdty|NX Jul24|NX 202407|NXN24.NYM|NX202407|NX.N24|NX_2024-07|NYMEX:NXN2024",
		"ICE:NX":     "ICE:NX",
		"NXA202407":  "NXA202407",
		"NX 2023-07": "NXN3",
		"NX 2014-12": "NXZ14",
		"NF 2024-07": "NFNN4",
		"ZZN4":       "ZZN4",
	} {
		for text := range strings.SplitSeq(spellings, "|") {
			testkit.Equal(t, []string{want}, csv("product,month,underlying", "5N,2024-07,"+text).read(t).underlyings)
		}
	}
}

func TestUnderlyingsOfDifferentMonthsAreDifferentValues(t *testing.T) {
	source, o := csv("product,month,underlying", "5N,N24,NXN4", "5N,N24,NXQ4", "5N,N24,NX", "5N,N24,NXN14", "5N,N24,NXN24").open(t)
	opened, err := feed.Open(t.Context(), source, o)
	testkit.Must(t, err)
	defer opened.Close()
	hashes := map[uint64]bool{}
	testkit.Must(t, opened.Tables[0].Read(t.Context(), nil, func(b *decode.Batch) {
		for _, run := range b.Runs {
			hashes[run.Get(profile.Underlying).Hash] = true
		}
	}))
	testkit.Equal(t, 5, len(hashes))
}
