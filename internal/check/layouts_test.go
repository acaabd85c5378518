package check_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/draft"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

const settled = "trade_date,product,contract_month,settle\n2012-06-13,NS,2012-07,-0.2350\n"

var fixSides = []string{"=C|", "=1|", "=P|", "=0|", `"C"`, `"1"`, `"P"`, `"0"`, "2012-06-", "201206"}

func TestExchangeLayoutsGiveTheSameFindings(t *testing.T) {
	fix := "8=FIX.4.4|35=0|10=000|\n" + rewrite(flawed, "8=FIX.4.4|9=1|35=d|55=%[2]s|207=XNYM|167=OOF|200=201207|201=%[4]s|202=%[5]s|541=%[6]s|75=%[1]s|10=000|", fixSides...) +
		"8=FIX.4.4|35=d|55=5M|207=XCME|167=OOF|200=201207|201=1|202=7|10=000|\n8=FIX.4.4|35=d|55=5M|167=OOF|555=2|10=000|\n"
	for name, layout := range map[string]struct {
		profile, text, lines string
		others               int
		hasFutures           bool
	}{
		"settlement CSV": {"cme-settlement-csv", "BizDt,Sym,ID,StrkPx,SecTyp,MMY,MatDt,PutCall,Exch,LastTrdDt,SettlePrice,HighLimit,LowLimit,UndlyID\n" +
			rewrite(flawed, `%[1]s,A5M,%[2]s,%[5]s,OOF,201207,2012-07-03,"%[4]s",NYMEX,%[6]s,9999999,9999.9,0.0001,NS`, fixSides...) +
			"2012-06-13,NS,NS,,FUT,201207,2012-07-03,,NYMEX,2012-06-29,-0.235,,,\n2012-06-13,NS,NS,,FUT,201207,2012-07-03,,CME,2012-06-27,88,,,\n", "", 2, true},
		"pipe FIX":     {"fix", fix, "", 2, false},
		"one-line FIX": {"fix", strings.NewReplacer("|", "\x01", "\n", "").Replace(fix), "", 2, false},
		"secdef": {"cme-secdef", rewrite(flawed, "35=d|55=5MN2 X|6937=%[2]s|207=XNYM|167=OOF|200=201207|201=%[4]s|202=%[5]s|9787=0.0001|865=5|1145=20110103-22:00:00|865=7|1145=%[6]s-18:30:00.000000000|75=%[1]s|",
			append(fixSides, "-0.", "-")...), "scales: {strike: {5M: 100}}", 0, false},
		"FIXML": {"fixml", `<?xml version="1.0"?><FIXML xmlns="http://www.fixprotocol.org/FIXML-5-0-SP2"><Batch>` +
			`<MktDataFull BizDt="2012-06-13"><Instrmt ID="NS" Sym="NS" SecTyp="FUT" MMY="201207" Exch="NYMEX"/><Full Typ="B" Px="7"/><Full Typ="6" Px="-0.235"/></MktDataFull>` +
			rewrite(flawed, `<SecDef BizDt="%[1]s"><Instrmt ID="%[2]s" Sym="5MN2 X" SecTyp="OOF" MMY="201207" PutCall="%[4]s" StrkPx="%[5]s" MatDt="%[6]s" ExerStyle="0"/><Undly ID="NS" MMY="201208"/></SecDef>`, fixSides[:8]...) +
			"</Batch></FIXML>", "", 1, true},
		"ICE": {"ice-eod", "TRADE DATE|HUB|PRODUCT|STRIP|CONTRACT|CONTRACT TYPE|STRIKE|SETTLEMENT PRICE|NET CHANGE|EXPIRATION DATE|PRODUCT_ID\n" +
			rewrite(flawed, "6/14/2012|Hub|Basis|7/1/2012|XYZ|%[4]s|%[5]s|0.0125|0|6/30/2012|1") +
			"6/13/2012|Hub|Basis|7/1/2012|XYZ|F||-0.235|0|6/29/2012|2\n6/14/2012|Hub|Other|7/1/2012|5M|C|7|1|0|6/1/2012|3\n", "products: {XYZ: 5M}", 2, true},
		"Databento": {"databento", "ts_recv,raw_symbol,instrument_class,expiration,high_limit_price,maturity_year,maturity_month,exchange,asset,underlying,strike_price\n" +
			rewrite(flawed, "1339632000000000000,5MN2 X,%[4]s,1341081000000000000,9223372036854775807,2012,7,XNYM,%[2]s,NSN2,%[5]s0000000", "-0.", "-") +
			"1339632000000000000,UD:1,T,18446744073709551615,0,65535,255,XNYM,5M,,9223372036854775807\n", "", 1, false},
	} {
		t.Run(name, func(t *testing.T) {
			run := of(t, layout.text).profile(layout.lines)
			if !layout.hasFutures {
				run.input(profile.Settlements, "settlements.csv", settled)
			}
			r := run.report()
			testkit.Equal(t, flawedFindings, essence(r))
			testkit.Equal(t, []any{"profile.yaml over " + layout.profile, 41, layout.others}, []any{r.Inputs[0].Profile, r.Inputs[0].Checked, r.Inputs[0].Other})
			if name == "secdef" || name == "ICE" {
				of(t, layout.text).refused(map[string]string{"secdef": "the scale of 5M's strike is not known", "ICE": "none of its rows is for a known product"}[name])
			}
		})
	}
}

func TestAWideBulletinIsReadByItsHeadings(t *testing.T) {
	row := func(first, open, settle string) string {
		return fmt.Sprintf("%-8s%14s%14s%14s\n", first, open, settle, "1.25")
	}
	text := "   FINAL PRE-CLEARING PRICES AS OF 06/14/2012 06:00 PM (CST)\n" + fmt.Sprintf("%-8s%14s%14s%14s\n", "STRIKE", "OPEN", "SETT", "SETT") +
		"NS SoCal Basis Swap\n" + row("JLY12", "", "-.2350") + "5M JLY12 SoCal Basis Option CALL\n" + row("-200", "", ".0125") + row("-205", "----", ".01255") + "*** END OF REPORT ***\n"
	of(t, text).refused("feed.csv:6: the scale of 5M's strike is not known")
	r := of(t, text).profile("scales: {strike: {5M: 1000}}").finds(counts{"strike-off-grid": 1, "price-off-tick": 1})
	testkit.Equal(t, []any{7, "-0.205", 1}, []any{r.Findings[0].Line, r.Findings[0].Strike, r.Inputs[0].Futures})
	testkit.Contains(t, clause(r, "520B.05(B)").Reason, "only strikes that have traded")
	of(t, strings.Replace(text, "-205 ", "-205        ", 1)).profile("scales: {strike: 1000}").finds(counts{"unreadable-row": 1})
}

func TestAProfileDescribesAVendor(t *testing.T) {
	text := "Ticker;Ends;Basis;Cap\n" + rewrite(flawed, "SOCAL.N12/%[4]s/%[5]s;%[6]s;-23,5;keine", "/C/", "/Kauf/", "-0.", "-")
	r := newRun(t).input(profile.Listing, "prices_140612.txt", text).profile(`
columns: {expiry: Ends, underlying_settle: Basis, high_limit: Cap}
split: [{column: Ticker, pattern: '^(?P<product>\w+)\.(?P<contract_month>\w+)/(?P<put_call>\w+)/(?P<strike>.+)$'}]
products: {socal: 5M}
values: {put_call: {Kauf: C}}
scales: {strike: {SOCAL: 100}, underlying_settle: 100}
nulls: [keine]
trade_date_from_name: DDMMYY
`).input(profile.Settlements, "native.csv", settled).report()
	testkit.Equal(t, flawedFindings, essence(r))
	testkit.Equal(t, reports.Pass, clause(r, "520B.08").Status)
	testkit.Contains(t, strings.Join(r.Inputs[0].Inferred, "; "), "semicolons", "decimal comma", "file's name")
}

func TestOneOddCellDoesNotChooseTheDecimalMark(t *testing.T) {
	// 9T's tick is 0.01, so 1.005 is off it and 1005 is on it.
	rows := func(count int, strike, price string) string {
		return strings.Repeat(`9T,2011-06,C,"`+strike+`","`+price+"\"\n", count)
	}
	const head = "product,contract_month,put_call,strike,price\n"
	for _, count := range []int{30, 3000} {
		for _, odd := range []string{"1,5", "1.234.567"} {
			for _, strike := range []string{"41.00", "41.000", "41"} {
				of(t, head+rows(1, strike, odd)+rows(count, strike, "1.005")).refused("thousands mark")
			}
		}
		of(t, head+rows(1, "41,00", "1.5")+rows(count, "41,00", "1,005")).refused("thousands mark")
		of(t, head+rows(count, "41", "1,005")+rows(1, "41", "1.5")).refused("thousands mark")
	}
	of(t, head+rows(1, "41.5.00", "1.00")+rows(1, "41.000", "1.00")).finds(counts{"unreadable-row": 1})
	of(t, head+rows(1, "1.2.3", "1.00")+rows(1, "41.000", "1.00")+rows(1, "41.50", "1.00")).finds(counts{"unreadable-row": 1})
	testkit.Equal(t, 1, of(t, head+rows(30, "41.00", "1.00")+rows(1, "42.00", "1.234.567")).report().Counts["unreadable-row"])
}

func TestAmbiguityIsRefusedWithTheLineThatSettlesIt(t *testing.T) {
	for _, c := range []struct{ text, cause, line string }{
		{"product,contract_month,trade_date\n5M,2012-07,05/06/2012\n", "feed.csv:2: trade_date", "date_order: day-first"},
		{"product;contract_month;contract_size\n5M;2012-07;2.500\n", "thousands mark", "decimal_mark: comma"},
		{"product,contract_month,contract_size\n5M,2012-07,\"2,500\"\n", "thousands mark", "decimal_mark: point"},
		{"Symbol,Expiry\n9TM11 C4150,2011-05-27\n", "the scale of 9T's strike", "scales: {strike: {9T: 100}}"},
		{"product,month,Expiration,Last Trade Date\n5M,2012-07,2012-06-29,2012-06-28\n", "could be the column", "columns: {expiry: Expiration}"},
	} {
		of(t, c.text).refused(c.cause, c.line)
		of(t, c.text).profile(c.line).finds(counts{})
	}
	trades := newRun(t).input(profile.Trades, "trades.csv", "time,product,contract_month,venue\n2012-06-14 08:30,5M,2012-07,floor\n")
	trades.refused("has no time zone", "zone: America/New_York")
	trades.profile("zone: America/Chicago\ncolumns: {product: Their Code}").finds(counts{})

	daily := func() *run {
		return newRun(t).input(profile.Listing, "a-20120613.csv", "product,month\n5M,2012-07\n").input(profile.Listing, "a-20120615.csv", "product,month\n5M,2012-07\n")
	}
	daily().refused("trade_date_from_name: YYYYMMDD")
	daily().profile("trade_date_from_name: YYYYMMDD").finds(counts{"day-missing": 1})
	daily().profile("trade_date_from_name: YYYYMMDD\ncoverage: {days: some}").finds(counts{})
}

func TestDateOrderComesFromTheWholeColumn(t *testing.T) {
	text := "product,contract_month,trade_date\n" + strings.Repeat("XX,2012-07,01/06/2012\n", 50_000) + "5M,2012-07,12/06/2012\n"
	of(t, text).refused("feed.csv:50002", "day-first or month-first")
	testkit.Equal(t, "2012-06-12", of(t, text+"5M,2012-07,13/06/2012\n").finds(counts{}).Days[0].Date)
	of(t, text+"5M,2012-07,13/06/2012\n5M,2012-07,06/14/2012\n").refused("feed.csv:50004", "is month-first")
}

func TestADraftProfileReadsTheFileAsBefore(t *testing.T) {
	for name, text := range forms(t, flawed) {
		r := of(t, text)
		o, err := r.Options()
		testkit.Must(t, err)
		drafted, err := draft.Profile(t.Context(), r.Inputs[0].Source, feed.Options{Rulebook: o.Rulebook, Role: profile.Listing})
		testkit.Must(t, err)
		t.Run(name, func(t *testing.T) {
			testkit.Contains(t, drafted, "2012-06-14  5M       2012-07         C         -0.34")
			testkit.Equal(t, flawedFindings, essence(of(t, text).rule("profile", drafted).report()))
		})
	}
}

func TestASymbolOfAChapterThatIsNotLoadedContradictsItsRow(t *testing.T) {
	const rows = "product,month,expiry,symbol\n5M,N12,2012-06-29,5MN12 C0.20\n5M,Q12,2012-07-31,%sQ12 C0.20\n"
	testkit.Equal(t, reports.Fails, of(t, fmt.Sprintf(rows, "LO")).report().Verdict)
	of(t, fmt.Sprintf(rows, "LO")).profile("products: {LO: 5M}").finds(counts{})
	of(t, fmt.Sprintf(rows, "SOC")).finds(counts{})
}
