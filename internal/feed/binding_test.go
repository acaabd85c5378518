package feed_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func TestTheMonthFollowsFromTheExpiry(t *testing.T) {
	r := csv("root,expiration", "5M,2024-06-28", "5M,2024-07-01", "LO,2024-11-15", "AO,2024-06-28", "CL,2024-11-20").gives(t,
		"5M 2024-07 2024-06-28", "5M 2024-07 2024-07-01", "LO 2024-12 2024-11-15", "AO 2024-06 2024-06-28")
	testkit.Equal(t, true, r.table.MonthFromExpiry())
	testkit.Contains(t, r.notes(), "whose expiry is nearest")
	testkit.Equal(t, []string{"expiry is blank, and there is no contract month"}, csv("root,expiration", "5M,").read(t).rejects)
	testkit.Equal(t, []string{"contract_month is blank"}, csv("root,month,expiration", "5M,,2024-06-28").read(t).rejects)
	csv("root,Ends", "5M,2024-06-28").refused(t, "columns: {expiry: YOUR COLUMN}")
}

func TestAVagueMonthOfDaysMayBeTheExpiry(t *testing.T) {
	for _, name := range []string{"Month", "Contract", "Period"} {
		f := csv("root,"+name, "5M,2024-06-28", "5M,2024-07-31")
		f.refused(t, "columns: {expiry: "+name+"}", "columns: {contract_month: "+name+"}")
		f.with("columns: {expiry: "+name+"}").gives(t, "5M 2024-07 2024-06-28", "5M 2024-08 2024-07-31")
		f.drafted(t).gives(t, "5M 2024-07 2024-06-28", "5M 2024-08 2024-07-31")
	}
	csv("root,month", "5M,2024-07-31").drafted(t).refused(t, "could be expiries")
	csv("root,month,expiry", "5M,2024-06-28,2024-06-28").gives(t, "5M 2024-07 2024-06-28")
	csv("root,month,expiry", "5M,2024-07-31,2024-06-28").gives(t, "5M 2024-07 2024-06-28")
	for _, days := range [][2]string{{"08-01", "09-03"}, {"08-15", "09-15"}, {"08-31", "09-30"}} {
		csv("root,month", "5M,2024-"+days[0], "5M,2024-"+days[1]).gives(t, "5M 2024-08", "5M 2024-09")
	}
	csv("root,delivery", "5M,2024-07-31").gives(t, "5M 2024-07")
}

func TestThePartsOfADateAreNoContractMonth(t *testing.T) {
	csv("Year,Month,Day,root,expiry", "2024,6,13,5M,2024-07-31").gives(t, "5M 2024-08 2024-07-31")
	csv("Year,Month,root", "2024,8,5M").gives(t, "5M 2024-08")
}

func TestOnlyAWorkbookHasFormulas(t *testing.T) {
	csv("root,month,exercise_style", "5M,N24,=1+1").gives(t, "5M 2024-07")
}

func TestAMaturityDateIsNoLastTradingDay(t *testing.T) {
	r := csv("product,month,Maturity Date", "5M,N24,2024-07-02").gives(t, "5M 2024-07")
	testkit.Contains(t, r.notes(), `"Maturity Date" is not read as the expiry`)
	csv("product,Maturity Date", "5M,2024-07-02").gives(t, "5M 2024-07")
	for column, want := range map[string]string{"maturity": "", "last trade date": "2024-06-28"} {
		futures := csv("date,product,month,settle,"+column, "2024-06-13,NS,N24,0.1,2024-06-28")
		futures.role = profile.Settlements
		testkit.Equal(t, want, futures.read(t).settlements[0].LastDay.String())
	}
}

func TestALastTradeDateThatVariesByStrikeIsNoExpiry(t *testing.T) {
	chain := func(header, row string, date func(strike int) string) *reading {
		for strike := 20; strike < 40; strike++ {
			header += fmt.Sprintf("\n"+row+",%s", strike, date(strike))
		}
		return csv(header).read(t)
	}
	deals := func(strike int) string { return fmt.Sprintf("2024-06-1%d", strike%4) }
	oneWrong := func(strike int) string { return map[bool]string{true: "2024-06-27", false: "2024-06-28"}[strike == 20] }
	const header, row = "product,month,type,strike,lastTradeDate", "5N,N24,C,0.%d"
	r := chain(header, row, deals)
	testkit.Equal(t, "5N 2024-07 C 0.20", r.rows[0])
	testkit.Contains(t, r.notes(), "varies by strike")
	testkit.Equal(t, "5N 2024-07 C 0.20 2024-06-27", chain(header, row, oneWrong).rows[0])
	testkit.Equal(t, "5N 2024-07 C 0.20", chain(header, row, func(s int) string { return fmt.Sprintf("2024-06-13T14:%d:00Z", s) }).rows[0])
	testkit.Equal(t, "5N 2024-07 C 0.20 2024-06-28", chain("product,expiration,type,strike,lastTradeDate", "5N,2024-06-28,C,0.%d", deals).rows[0])
	testkit.Equal(t, "5N 2024-07 C 0.20 2024-06-28", chain("contractSymbol,lastTradeDate", "5N240628C00000%d0", deals).rows[0])
	csv("product,lastTradeDate", "5N,2024-06-28", "5N,2024-07-31", "5N,2024-08-30").gives(t, "5N 2024-07 2024-06-28", "5N 2024-08 2024-07-31", "5N 2024-09 2024-08-30")
}

func TestTheProductIsTheColumnThatHoldsAKnownCode(t *testing.T) {
	csv("product,code,month", "Crude Oil Options,LO,Z24").gives(t, "LO 2024-12")
	csv("symbol,tradingClass,root,month", "CL,LO,CL,Z24").gives(t, "LO 2024-12")
	csv("root,symbol", "CL,LOZ24 C7500").gives(t, "LO 2024-12 C 75.00")
	csv("product,code,month", "LO1,LO,Z24").gives(t)
	csv("root,product code,month", "LO1,LO,Z24").refused(t, "could be the column")
}

func TestFieldsOutsideTheRows(t *testing.T) {
	const want = "2024-06-13 5N 2024-07 C 0.20"
	bare := csv("type,strike", "C,0.20", "Total rows: 1")
	for _, name := range []string{
		"lake/product=5N/contract_month=2024-07/trade_date=2024-06-13/part-0.csv",
		"root=XX/root=5N/month=N24/dt=20240613/a.csv",
		"symbol=5N/contract_month=Jul%202024/year=2024/month=06/day=13/a.csv",
	} {
		testkit.Equal(t, 1, bare.named(name).gives(t, want).totals[0].Counts[0])
	}
	byPattern := bare.with(`path: '(?P<product>\w+)/(?P<contract_month>\w+)_(?P<trade_date>\d+)\.csv$'`)
	byPattern.named("in/5N/N24_20240613.csv").gives(t, want)
	byPattern.refused(t, "does not match the profile's pattern")
	constants := "constants: {product: 5N, contract_month: 2024-07, trade_date: 2024-06-13}"
	bare.with(constants).gives(t, want)
	csv(`{"options":[{"type":"C","strike":0.20}]}`).with(constants).gives(t, want)

	// A row's own value is never overruled, and a month of the calendar is no contract's.
	csv("product,month,date", "5M,Q24,2024-06-14").with(constants).named("product=4W/trade_date=2024-06-12/a.csv").gives(t, "2024-06-14 5M 2024-08")
	csv("product,expiry", "5M,2024-07-31").named("year=2024/month=06/a.csv").gives(t, "5M 2024-08 2024-07-31")
	testkit.Contains(t, csv("product,month", "5M,N24").named("trade_date=soon/a.csv").read(t).rejects[0], "is not a date")
}

func TestWhatATableSaysOfItself(t *testing.T) {
	f := csv(`Symbol;Month;"Und;x";Underlying Settle`, "5M;N24;a;0,1").named("2024/06/12/eod_20240613.csv")
	table := f.read(t).table
	testkit.Equal(t, []any{`Symbol;Month;"Und;x";Underlying Settle`, "Symbol", "", reference.NewDate(2024, 6, 13), true, false},
		[]any{table.Header(), table.Column(profile.Product), table.Column(profile.Expiry), table.NamedDay(), table.SettleIsAmbiguous(), table.SettleIsSameDay()})
	table = f.with("underlying_settle: same-day").named("2024/06/12/eod_12345678.csv").read(t).table
	testkit.Equal(t, []any{reference.NewDate(2024, 6, 12), false, true}, []any{table.NamedDay(), table.SettleIsAmbiguous(), table.SettleIsSameDay()})
	testkit.Equal(t, false, csv("product,month,Underlying Prior Settle", "5M,N24,1").read(t).table.SettleIsAmbiguous())
}

func TestEveryUnusedColumnIsNamed(t *testing.T) {
	extra := strings.Split("a b d e f g h i j k l m n last", " ")
	r := csv("BizDt,Sym,SecTyp,MMY,"+strings.Join(extra, ",")+",", "2024-06-13,5M,OOF,202407"+strings.Repeat(",1", len(extra)+1)).read(t)
	testkit.Equal(t, "cme-settlement-csv", r.table.Profile())
	testkit.Contains(t, r.notes(), `columns not read: "`+strings.Join(extra, `", "`)+`", column 19`)
}

func TestTheLatestDealsOfALiquidChainAreNoExpiry(t *testing.T) {
	chain := func(day, first, rest string) string {
		lines := []string{"date,product,month,type,strike,lastTradeDate", day + ",5N,N24,C,0.19," + first}
		for strike := 20; strike < 60; strike++ {
			lines = append(lines, fmt.Sprintf("%s,5N,N24,C,0.%d,%s", day, strike, rest))
		}
		return strings.TrimPrefix(csv(lines...).read(t).rows[0], day+" 5N 2024-07 C 0.19")
	}
	testkit.Equal(t, "", chain("2024-06-13", "2024-06-11", "2024-06-13"))
	testkit.Equal(t, "", chain("2024-06-13", "2024-06-13", "2024-06-13"))
	testkit.Equal(t, "", chain("2024-06-27", "2024-06-26", "2024-06-27"))
	// The month expires on 28 June. These are expiries, right or wrong.
	testkit.Equal(t, " 2024-06-27", chain("2024-06-28", "2024-06-27", "2024-06-28"))
	testkit.Equal(t, " 2024-06-27", chain("2024-06-27", "2024-06-27", "2024-06-27"))
	testkit.Equal(t, " 2024-06-13", chain("2024-06-13", "2024-06-13", "2024-06-20"))
}

func TestFoldersThatOnlySortTheFiles(t *testing.T) {
	const want = "2024-06-13 5N 2024-07 2024-06-28"
	dated := csv("date,product,expiry", "2024-06-13,5N,2024-06-28")
	for _, folder := range []string{"month=2024-06", "month=2024-07", "period=202406", "exchange=cme"} {
		dated.named(folder+"/a.csv").gives(t, want)
	}
	dated.named("month=2024-08/a.csv").gives(t, "2024-06-13 5N 2024-08 2024-06-28")
	dated.named("contract_month=2024-06/a.csv").gives(t, "2024-06-13 5N 2024-06 2024-06-28")
	csv("date,product", "2024-06-13,5N").named("month=2024-06/a.csv").refused(t, "contract_month is missing")
	testkit.Contains(t, dated.named("exchange=comex/a.csv").read(t).misses[0], `the folder "exchange=comex"`)

	bare := csv("product,type,strike", "5N,C,0.20")
	testkit.Equal(t, reference.Date(0), bare.named("expiration=2024-06-28/a.csv").read(t).table.NamedDay())
	testkit.Equal(t, reference.NewDate(2024, 6, 13), bare.named("20240613/expiration=2024-06-28/a.csv").read(t).table.NamedDay())
	testkit.Equal(t, reference.Date(0), bare.with(`path: '(?P<expiry>\d+)\.csv'`).named("20240628.csv").read(t).table.NamedDay())
}

func TestASinglesResidueIsZero(t *testing.T) {
	csv("product,month,type,strike", "5M,N24,C,-7.450581e-09", "5M,N24,P,1.1920929e-07", "5M,Q24,C,0.0000005").gives(t,
		"5M 2024-07 C 0.00", "5M 2024-07 P 0.00", "5M 2024-08 C 0.0000005")
}
