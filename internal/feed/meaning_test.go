package feed_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/decode"
	"rulecheck/internal/testkit"
)

func TestARowThatSaysItIsSomethingElse(t *testing.T) {
	const ours = "2025-04-01 ON 2025-05 C 3.50 2025-04-25"
	for _, c := range []struct{ column, plain, marked, as string }{
		{"assetMainType", "FUTURE", "EQUITY", "stock"},
		{"Instrument Type", "Future Option", "Equity Option", "stock"},
		{"underlying_type", "", "ETF", "stock"},
		{"secType", "FOP", "OPT", "stock"},
		{"underSecType", "FUT", "STK", "stock"},
		{"quoteType", "OPTION", "EQUITY", "stock"},
		{"CFICode", "OCAFPS", "OCASPS", "stock"},
		{"shares_per_contract", "10000", "100", "stock"},
		{"tenor", "Monthly", "Weeklys", "weekly"},
		{"security_type", "OPT", "COMBO", "spread"},
		{"expirationType", "S", "W", "weekly"},
		{"category", "Non-weekly", "Weeklies", "weekly"},
		{"is_weekly", "false", "true", "weekly"},
		{"is_monthly", "true", "false", "weekly"},
		{"standard", "Y", "N", "weekly"},
		{"globex_code", "ON", "ON4", "weekly"},
		{"series", "ONK5", "ON4J5", "weekly"},
		{"Description", "Natural Gas Option", "Natural Gas Weekly Option Week 4", "weekly"},
		{"status", "Halted", "Delisted", "delisted"},
		{"active", "Y", "N", "delisted"},
		{"Listing Status", "Active", "EXPIRED", "expired"},
	} {
		t.Run(c.column, func(t *testing.T) {
			const row = "2025-04-01,ON,2025-04-25,C,3.5,Final,"
			f := csv("date,root,expiry,put_call,strike,state,"+c.column, row+c.marked, row+c.plain)
			testkit.Equal(t, map[string]int{"ON (" + c.as + ")": 1}, f.gives(t, ours).others)
			f.drafted(t).gives(t, ours)
			f.with("columns: {label: []}").gives(t, ours, ours)
		})
	}
}

func TestLabelsInOtherPlaces(t *testing.T) {
	const row = "2024-06-13,5N,N24,"
	late := csv("date,product,month,status", strings.Repeat(row+"\n", 300)+row+"delisted").read(t)
	testkit.Equal(t, []any{300, map[string]int{"5N (delisted)": 1}}, []any{len(late.rows), late.others})

	sided := csv("product,month,strike,Call Status,Put Status", "5N,N24,0.20,delisted,active", "5N,N24,0.21,active,delisted")
	testkit.Equal(t, 2, sided.gives(t, "5N 2024-07 P 0.20", "5N 2024-07 C 0.21").sourceRows)

	csv("product,month", "5N,N24").named("status=delisted/a.csv").gives(t)
	csv("product,month,Stand", "5N,N24,9", "5N,Q24,1").with(`{version: 1, columns: {label: Stand}, values: {label: {"9": delisted}}}`).gives(t, "5N 2024-08")
	csv("product,month,margin_type", "5N,N24,Equity").gives(t, "5N 2024-07")
	csv("product,month,status", "5N,N24,expired").gives(t, "5N 2024-07") // A calendar has past months by right.

	shares := csv("date,product,month,settle,asset_class", "2024-06-13,CL,N24,95.10,Equity").read(t)
	testkit.Equal(t, 0, len(shares.settlements))
}

func TestAStockOptionIsKnownByItsSymbolOrItsMultiplier(t *testing.T) {
	const header = "root,symbol,expiry,put_call,strike,multiplier,exchange,underlying,month"
	for row, isStock := range map[string]bool{
		"ON,ON250425C00035000,2025-04-25,C,35,,,,":           true,
		"ON,.ON250425C35,2025-04-25,C,35,,,ON,":              true,
		"SO,,2025-04-25,C,35,100,,,":                         true,
		"SO,,2025-04-25,C,35,100,,,2025-04":                  true,
		"LO,LO250425C00035000,2025-04-25,C,35,100,,,":        true,
		"LO,LO250425C00035000,2025-04-25,C,35,,,,":           false,
		"LO,,2025-04-25,C,35,100,,,":                         false,
		"OG,OG250425C00035000,2025-04-25,C,35,100,,,":        false, // Gold's own size is 100.
		"ON,ON250425C00035000,2025-04-25,C,35,10000,,,":      false,
		"ON,ON250425C00035000,2025-04-25,C,35,100,NYMEX,,":   false,
		"ON,ON250425C00035000,2025-04-25,C,35,100,,NG,":      false,
		"ON,ON250425C00035000,2025-04-25,C,35,100,,,2025-05": false,
	} {
		f := csv(header, row).with("columns: {contract_month: []}")
		if !strings.HasSuffix(row, ",") {
			f = csv(header, row)
		}
		r := f.read(t)
		if got := len(r.rows) == 0 && len(r.misses) == 1; got != isStock || r.rejects != nil {
			t.Errorf("%s gives %q, %q and %q", row, r.rows, r.misses, r.rejects)
		}
	}
}

func TestAStockOptionInBloombergsTDsOrFidelitysStyle(t *testing.T) {
	for symbol, expiry := range map[string]string{
		"ON US 04/17/25 C40 Equity": "2025-04-17",
		"SO 4/17/25 C40.0 Equity":   "2025-04-17",
		"LO US 04/17/25 C40 Equity": "2025-04-17",
		"ON_041725C40":              "2025-04-17",
		"SO_010226C40":              "2026-01-02",
		"-ON250417C40":              "2025-04-17",
	} {
		root := strings.TrimPrefix(symbol, "-")[:2]
		for _, f := range []file{
			csv("symbol", symbol),
			csv("root,symbol,expiry,put_call,strike", root+","+symbol+","+expiry+",C,40"),
			csv("symbol,month", symbol+","+expiry[:len("2025-04")]),
		} {
			r := f.read(t)
			testkit.Equal(t, []any{symbol, map[string]int{root + " (stock)": 1}, 0}, []any{symbol, r.others, len(r.rows) + len(r.rejects)})
		}
	}
	csv("symbol,month", "LO_121114C60,2012-12").gives(t, "LO 2012-12 C 60.00 2012-11-14")
}

// The Fridays of November 2025 are the 7th, 14th, 21st and 28th.
func TestAWeeklyUnderItsParentsCode(t *testing.T) {
	const header, want = "date,root,expiry,put_call,strike,symbol,cycle", "2025-11-03 LO2 2025-11 C 60.00 2025-11-14"
	for _, row := range []string{
		"LO,2025-11-14,C,60,,Weekly",
		"LO,2025-11-14,C,60,LO    251114C00060000,W",
		"LO,2025-11-14,C,60,LO2X5 C6000,",
		"LO,2025-11-14,C,60,LO2X5,",
		"LO-weekly,2025-11-14,C,60,,",
		"LO Weekly,2025-11-14,C,60,,",
	} {
		t.Run(row, func(t *testing.T) {
			f := csv(header, "2025-11-03,"+row, "2025-11-03,LO,2025-11-17,C,60,LOZ5 C6000,")
			const monthly = "2025-11-03 LO 2025-12 C 60.00 2025-11-17"
			testkit.Equal(t, []decode.OtherOptions{{Code: "LO-weekly", Rows: 1}}, f.gives(t, monthly).otherOptions)
			f.weeklies = true
			f.gives(t, want, monthly)
		})
	}
	byMonth := csv("product,month,expiry", "LO,202511w2,2025-11-14")
	testkit.Equal(t, map[string]int{"LO (weekly)": 1}, byMonth.gives(t).others)
	byMonth.weeklies = true
	byMonth.gives(t, "LO2 2025-11 2025-11-14")

	odd := csv(header, "2025-11-03,LO,2025-11-15,C,60,,Weekly", "2025-11-03,LO,,C,60,,Weekly", "2025-11-03,LO2,2025-11-14,C,60,LOZ5 C6000,")
	odd.weeklies = true
	r := odd.read(t)
	testkit.Contains(t, fmt.Sprint(r.rejects, r.misses), "expires on a Saturday", "names the product LO,", "neither an expiry nor")
}

func TestAWeeklysOwnCodeInAnotherColumn(t *testing.T) {
	for _, column := range []string{"globex_code", "series", "trading_class", "option_root"} {
		for cells, want := range map[string]string{
			"2025-11,2025-11-14,LO2":   "LO2 2025-11 2025-11-14",
			"2025-12,2025-11-14,lo2":   "LO2 2025-11 2025-11-14",
			"2025-12,2025-11-14,LO2X5": "LO2 2025-11 2025-11-14",
			"2025-11,2025-11-21,LO2":   "LO2 2025-11 2025-11-21", // A wrong expiry does not make it LO3.
			"2025-11,,LO2":             "LO2 2025-11",
			"2025-12,2025-11-17,LO":    "LO 2025-12 2025-11-17",
			"2025-12,2025-11-17,1011":  "LO 2025-12 2025-11-17", // A number is no code, though a chapter has it.
			"2025-12,2025-11-14,OG2":   "LO 2025-12 2025-11-14",
		} {
			f := csv("date,product,contract_month,expiry,"+column, "2025-11-03,LO,"+cells)
			f.weeklies = true
			t.Run(column+" "+cells, func(t *testing.T) { f.gives(t, "2025-11-03 "+want) })
		}
	}
}

func TestAWeeklysSymbolInEveryStyle(t *testing.T) {
	for want, symbols := range map[string]string{
		"LO2 2025-11 C 60.00":              "LO2X5 C6000|LO2X25 C60.00|LO2X5C 60 Comdty|./LO2X25C60:XNYM|LO2 Nov25 60.0 Call|LO2NOV25 C60.0",
		"LO2 2025-11 C 60.00 2025-11-14":   "LO2   251114C00060000|LO2251114C00060000|LO220251114C00060000|./CLZ5 LO2X5 251114C60",
		"G1M 2025-11 P 4000.00":            "G1MX5 P4000|G1MX5P 4000 Comdty|./G1MX25P4000|G1M Nov25 4000.0 Put",
		"G1M 2025-11 P 4000.00 2025-11-03": "G1M   251103P04000000|./GCZ25G1MX5 251103P4000",
		"ML1 2025-11 C 60.00":              "ML1X5 C6000|ML160.0K5",
		"LO 2025-12 C 25.00":               "LO2500L5", // It is no option of LO2.
	} {
		for symbol := range strings.SplitSeq(symbols, "|") {
			f := csv("date,symbol", "2025-11-03,"+symbol)
			f.weeklies = true
			t.Run(symbol, func(t *testing.T) { f.gives(t, "2025-11-03 "+want) })
		}
	}
}

func TestAFutureWithPlaceholders(t *testing.T) {
	for _, cells := range []string{"XX,-1", "N,0", ",99999", "0,9999.99", "?,?", ","} {
		r := csv("product,month,put_call,strike,expiry", "CL,Z25,"+cells+",2025-11-20").gives(t)
		testkit.Equal(t, "2025-11-20", r.settlements[0].LastDay.String())
	}
	testkit.Equal(t, 1, len(csv("product,month,put_call,strike", "CL,Z25,XX,60").read(t).misses))
	testkit.Equal(t, 1, len(csv("product,month,put_call,strike", "LO,Z25,XX,-1").read(t).rejects))
}

func TestAStrikeWithItsSideAttached(t *testing.T) {
	want := []string{"5N 2024-07 C 0.20", "5N 2024-07 P -0.20"}
	for _, strikes := range [][2]string{{"0.20C", "-0.20P"}, {"0.2 Call", "-0.2 put"}, {"C0.20", "P-0.20"}, {"0.20-C", "-0.20-P"}, {`"0,200c"`, `"-0,20p"`}} {
		alone := csv("product,month,strike", "5N,N24,"+strikes[0], "5N,N24,"+strikes[1])
		alone.gives(t, want...)
		alone.drafted(t).gives(t, want...)
		csv("product,month,strike,type", "5N,N24,"+strikes[0]+",Call", "5N,N24,"+strikes[1]+",Put").gives(t, want...)
	}
	swapped := csv("product,month,strike,type", "5N,N24,0.20C,C", "5N,N24,0.21C,C", "5N,N24,0.22P,C").read(t)
	testkit.Equal(t, []string{"contradiction: the strike 0.22P names the side P, but the row has C"}, swapped.rejects)
	testkit.Equal(t, 1, len(csv("product,month,strike", "5N,N24,20c").read(t).rejects))
}

func TestABulletinsStrikesWithAPointAreInDollars(t *testing.T) {
	excerpt := file{text: testkit.Read(t, testkit.Shared(t, "data/recent/stlnymex-2026-09-04-excerpt.txt"))}
	excerpt.chapter = "{version: 1, chapter: x, product: 7A, terms: {tick: 0.01}}"
	for _, f := range []file{excerpt, excerpt.with("scales: {strike: {7A: 100}}")} {
		testkit.Contains(t, strings.Join(f.read(t).rows, "\n"), "7A 2026-10 C 0.25 2.67", "7A 2026-10 P -1.00 0.01")
	}
	excerpt.text = strings.NewReplacer("7A OCT", "LO OCT", "0.30 ", "3    ").Replace(excerpt.text)
	testkit.Contains(t, strings.Join(excerpt.read(t).rows, "\n"), "LO 2026-10 C 0.25 2.67", "LO 2026-10 C 3.00 2.62")
}

func TestADraftDoesNotTakeGlobexStrikesForDollars(t *testing.T) {
	f := file{text: testkit.Read(t, testkit.Shared(t, "data/recent/pg63-20210122.xlsx"))}.drafted(t)
	testkit.Contains(t, f.profile, "strike: [] # turned off", "'scales: {strike: {AO: 100, BZO: 100, LN: 1000, LO: 100, OB: 10000, OH: 10000, ON: 1000}}'")
	f.profile = strings.Replace(f.profile, "strike: []", "strike: strike", 1) + "scales: {strike: {AO: 100, BZO: 100, LN: 1000, LO: 100, OB: 10000, OH: 10000, ON: 1000}}"
	testkit.Equal(t, "BZO 2021-03 C 39.00 16.42", f.read(t).rows[0])
}

func TestOpenInterestUnderCallAndPutIsNoPrice(t *testing.T) {
	f := file{text: testkit.Read(t, testkit.Shared(t, "data/recent/quikstrike-OGQ6-2026-07-28.txt"))}
	r := f.with("constants: {product: OG, contract_month: 2026-08}").read(t)
	testkit.Equal(t, []any{46, "OG 2026-08 C 3975.00"}, []any{len(r.rows), r.rows[0]})
	testkit.Contains(t, r.table.PriceDoubt(), `"call_columns: {price: Call}"`)
}

func TestOPTMeansAStockOnlyUnderAStocksTicker(t *testing.T) {
	csv("product,month,SecType", "LO,Z25,OPT").gives(t, "LO 2025-12")
	csv("product,month,SecType,exchange", "ON,Z25,OPT,NYMEX").gives(t, "ON 2025-12")
}

func TestAFIXMessageMaySayThatItIsAStocksOption(t *testing.T) {
	const option = "35=d|55=ON|167=OPT|200=202511|201=1|202=50|"
	for _, tags := range []string{"461=OCASPS|", "711=1|311=ON|310=CS|"} {
		testkit.Equal(t, map[string]int{"ON (stock)": 1}, csv(option+tags).gives(t).others)
	}
	csv(option+"461=OCAFPS|").gives(t, "ON 2025-11 C 50.00")
}

// LO's December 2025 option expires on 17 November, and January's on 16 December.
func TestTag200BesideTag205MayBeTheContractMonth(t *testing.T) {
	option := func(tags string) file { return csv("35=d|55=LO|167=OPT|201=1|202=60|" + tags) }
	option("200=202511|205=17|").gives(t, "LO 2025-12 C 60.00 2025-11-17")
	option("200=202511|205=19|").gives(t, "LO 2025-12 C 60.00 2025-11-19")
	option("200=202512|205=17|").gives(t, "LO 2025-12 C 60.00 2025-11-17")
	option("200=202601|205=16|").gives(t, "LO 2026-01 C 60.00 2025-12-16")
}

func TestARowBeyondTheSampleCanOverturnIt(t *testing.T) {
	const header, monthly = "product,month,type,strike,Settle,description", "LO,Z25,C,60,2,Crude Oil\n"
	sample := strings.Repeat(monthly, 300)
	r := csv(header, sample+"LO,Z25,C,60,2,Crude Oil Weekly").read(t)
	testkit.Equal(t, []any{map[string]int{"LO (weekly)": 1}, true}, []any{r.others, r.table.PriceDoubt() != ""})

	r = csv(header, sample+"LO,Z25,C,61,2.155,Crude Oil").read(t)
	testkit.Equal(t, []any{"LO 2025-12 C 61.00 2.155", false}, []any{r.rows[300], strings.Contains(r.notes(), "whole numbers")})
}

func TestWholeNumbersMayBeCents(t *testing.T) {
	for _, price := range []string{"215", "2155.00", "0"} {
		r := csv("product,month,type,strike,Settle", "CL,Z25,,,60.12", "LO,Z25,C,60,"+price).read(t)
		testkit.Contains(t, r.table.PriceDoubt(), "mostly whole numbers")
	}
	const header, call = "product,month,type,strike,Price", "LO,Z25,C,60,"
	offTickInCents := csv(header, call+"215", call+"115", call+"98.5").read(t)
	testkit.Contains(t, offTickInCents.table.PriceDoubt(), "mostly whole numbers")
	testkit.Contains(t, csv(header+" (¢)", call+"98.5").read(t).table.PriceDoubt(), "is not read as the price")
	testkit.Equal(t, "", csv(header, call+"0", call+"0", call+"12.3").read(t).table.PriceDoubt())
	csv("product,month,type,strike,Price,Settle", "LO,Z25,C,60,215,2.155").gives(t, "LO 2025-12 C 60.00 2.155")
	csv("product,month,type,strike,Price", "LO,Z25,C,60,215").with("scales: {price: 100}").gives(t, "LO 2025-12 C 60.00 2.15")
}

func TestATrailerAsWideAsARow(t *testing.T) {
	const header, row, want = "product|contract_month|type|strike", "5N|N24|C|0.2", "5N 2024-07 C 0.20"
	for _, trailer := range []string{"T|40|strike|242", "TRL|0040|9f86|242", "T|COUNT=40|VERSION=1"} {
		testkit.Equal(t, 40, csv(header, row, trailer).gives(t, want).totals[0].Against(1))
	}
	for _, other := range []string{"T|Cal26|F|60", "T|26|C|60"} {
		testkit.Equal(t, map[string]int{"T": 1}, csv(header, row, other).gives(t, want).others)
	}
}

func TestATrailerThatStartsWithARecordType(t *testing.T) {
	const want = "5N 2024-07 C 0.20"
	for _, trailer := range []string{"99|40", "9|40", "Z|40", "TRL|40", "EOF|40", "99|40||", "Z|20240613|40", "99|40|9f86|242", "9900000040", "Z00040", "TRL0040"} {
		for _, table := range []string{"product|contract_month|type|strike\n5N|N24|C|0.2", "record|product|contract_month|type|strike\n01|5N|N24|C|0.2"} {
			totals := csv(table, trailer).gives(t, want).totals
			if len(totals) != 1 || totals[0].Against(1) != 40 {
				t.Errorf("%q below %q counts %v", trailer, table, totals)
			}
		}
	}
	testkit.Equal(t, 1, csv("product|contract_month|type|strike", "5N|N24|C|0.2", "99|1").gives(t, want).totals[0].Against(1))

	numbered := csv("row,lot,product,month", "5,2,5N,N24", "6,2,5N,Q24", "7,2,5N,U24", "8,2,5N,V24", "9,2").read(t)
	testkit.Equal(t, []int{0, 1}, []int{len(numbered.totals), len(numbered.rejects)})
	testkit.Equal(t, 1, len(csv("month,product,type", "N24,5N,C", "Z24").read(t).rejects))
}

func TestASecondTableWithUnknownNames(t *testing.T) {
	const first = "product,contract_month,type,strike\n5N,N24,C,0.2\n"
	csv(first, "Account,Desk,Book,Limit", "A1,Gas,X,100").refused(t, "feed.csv:4", "a second header")
	for _, line := range []string{"root,month,type,strike", "Source: made up,,,", "ZZ,N24,C,0.2"} {
		csv(first, line).gives(t, "5N 2024-07 C 0.20")
	}
}

func TestAnExpiryAtNewYorksCloseInADistantZone(t *testing.T) {
	for stamp, day := range map[string]string{
		"2025-11-18T04:30:00+09:00":   "2025-11-17", // 14:30 EST
		"2025-06-17 03:30 Asia/Tokyo": "2025-06-16", // 14:30 EDT
		"2025-11-18T02:30:00+08:00":   "2025-11-17", // 13:30 EST
		"2025-11-18T00:00:00+09:00":   "2025-11-18",
		"2025-06-17T00:00:00+05:30":   "2025-06-17", // It is 14:30 EDT, but midnight too.
		"2025-11-18T09:00:00+09:00":   "2025-11-18",
		"2025-11-18T14:30:00+09:00":   "2025-11-18",
	} {
		csv("product,month,expiry", "LO,Z25,"+stamp).gives(t, "LO 2025-12 "+day)
	}
	csv("date,product,month", "2025-11-04T04:30:00+09:00,LO,Z25").gives(t, "2025-11-04 LO 2025-12")
}

func TestASecondTableWithNoBlankLineAbove(t *testing.T) {
	const header, row, want = "product,contract_month,type,strike", "5N,N24,C,0.2", "5N 2024-07 C 0.20"
	csv(header, row, "Account,Desk,Book,Limit", "A1,Gas,X,100").refused(t, "feed.csv:3", "a second header")
	csv(header, "Produkt,Monat,Art,Basispreis", row).gives(t, want)
	for _, line := range []string{"root,month,type,strike", "ZZ,spot,index,none", "Brent,spot,Future,flat", "Delayed,indicative,not firm,see terms."} {
		csv(header, row, line).gives(t, want)
	}
	testkit.Equal(t, 1, len(csv(header, row, "LO,soon,either,high").read(t).rejects))
}
