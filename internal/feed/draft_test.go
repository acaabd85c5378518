package feed_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/draft"
	"rulecheck/internal/testkit"
)

// drafted returns a file with the profile that is drafted for it.
func (f file) drafted(t *testing.T) file {
	source, o := f.open(t)
	drafted, err := draft.Profile(t.Context(), source, o)
	testkit.Must(t, err)
	return f.with(drafted)
}

// chain writes two months of 5N through a format, whose operands are 1 the
// month, 2 the expiry, 3 the side, 4 the strike, 5 a premium and 6 a serial number.
func chain(header, format string) file {
	lines := []string{header}
	for _, month := range [][2]string{{"Jul24", "2024-06-28"}, {"Aug24", "2024-07-31"}} {
		for strike := 20; strike < 26; strike++ {
			for side, premium := range []int{26 - strike, strike - 19} {
				lines = append(lines, fmt.Sprintf(format+"%.0[1]s", month[0], month[1], "CP"[side:side+1], fmt.Sprint("0.", strike), fmt.Sprint("0.0", premium), len(lines)))
			}
		}
	}
	return csv(lines...)
}

func TestADraftChoosesColumnsByTheirValues(t *testing.T) {
	const whole = "2024-06-13 5N 2024-07 C 0.20 2024-06-28"
	for name, c := range map[string]struct {
		file  file
		first string
	}{
		"no name is known":               {chain("Nr,Tag,Basis,Kuerzel,Monat,Art,Wert,Praemie,Ende", "%[6]d,13.06.2024,NX,5N,%[1]s,%[3]s,%[4]s,%[5]s,%[2]s"), whole},
		"no month":                       {chain("Day,Class,PC,K,Ends", "2024-06-13,5N,%[3]s,%[4]s,%[2]s"), whole},
		"a name for the product":         {chain("Date,Product,Family Name,Class,Month,Type,Strike,Expiry", "2024-06-13,Basis option,Gas,5N,%[1]s,%[3]s,%[4]s,%[2]s"), whole},
		"the future's code":              {chain("Date,Symbol,Class,Month,Type,Strike,Expiry", "2024-06-13,NX,5N,%[1]s,%[3]s,%[4]s,%[2]s"), whole},
		"symbols":                        {chain("Day,Name,Ends", "2024-06-13,5N %[1]s %[3]s %[4]s,%[2]s"), whole},
		"the future's last day":          {chain("Date,Root,Month,Type,Strike,Fut End", "2024-06-13,5N,%[1]s,%[3]s,%[4]s,%[2]s"), "2024-06-13 5N 2024-07 C 0.20"},
		"the month of expiry":            {chain("Date,Root,Exp Month,Type,Strike,Ends", "2024-06-13,5N,Jun24,%[3]s,%[4]s,%[2]s"), whole},
		"two dates that fit":             {chain("Root,Month,Type,Strike,A,B", "5N,%[1]s,%[3]s,%[4]s,%[2]s,%[2]s"), "5N 2024-07 C 0.20"},
		"a volatility beside the strike": {chain("Day,Root,Month,Type,IV,K,Ends", "2024-06-13,5N,%[1]s,%[3]s,0.%.1[4]s,%[4]s,%[2]s"), whole},
		"a name in capitals":             {chain("Date,Product,Clr,Month,Type,Strike,Expiry", "2024-06-13,TETCO,5N,%[1]s,%[3]s,%[4]s,%[2]s"), whole},
		"the code as underlying":         {chain("Date,Underlying,Month,Type,Strike,Expiry", "2024-06-13,5N,%[1]s,%[3]s,%[4]s,%[2]s"), whole},
		"a day of latest deal":           {chain("date,symbol,exdate,last_date,cp_flag,strike_price", "20240613,5N,%[2]s,20240603,%[3]s,%[4]s"), whole},
		"the day of the file":            {chain("File Date,Root,Month,Type,Strike", "2024-06-14,5N,%[1]s,%[3]s,%[4]s"), "5N 2024-07 C 0.20"},
		"a day of first listing":         {chain("Root,Month,Type,Strike,Listed", "5N,%[1]s,%[3]s,%[4]s,2023-01-03"), "5N 2024-07 C 0.20"},
	} {
		t.Run(name, func(t *testing.T) {
			r := c.file.drafted(t).read(t)
			testkit.Equal(t, []any{c.first, 24}, []any{r.rows[0], len(r.rows)})
		})
	}
}

func TestADraftLeavesToAPersonWhatCouldGiveAWrongVerdict(t *testing.T) {
	swapped := func(f file, pairs ...string) file {
		f.text = strings.NewReplacer(pairs...).Replace(f.text)
		return f.drafted(t)
	}
	later := []string{"06-28", "07-01", "07-31", "08-01"}
	for _, c := range []struct {
		file         file
		first, doubt string
	}{
		{swapped(chain("Root,Month,Type,Strike,Cash Day", "5N,%[1]s,%[3]s,%[4]s,%[2]s"), later...), "5N 2024-07 C 0.20", "within days of each expiry"},
		{swapped(chain("Root,Type,Strike,Cash Day", "5N,%[3]s,%[4]s,%[2]s"), later...), "5N 2024-07 C 0.20", "within days of each expiry"},
		{swapped(chain("Root,Month,Type,Strike,Opt Exp", "5N,%[1]s,%[3]s,%[4]s,%[2]s"), later...), "5N 2024-07 C 0.20 2024-07-01", `expiry: "Opt Exp"`},
		{swapped(chain("Root,Month,Type,K", "5N,%[1]s,%[3]s,%[4]s"), "0.", ""), "5N 2024-07 C", "not in dollars"},
		{swapped(chain("Root,Month,Type,Strike", "5N,%[1]s,%[3]s,%[4]s"), "0.", ""), "5N 2024-07 C", "strike is turned off"},
		{csv("Root,Month,Type,Strike", "LO,Z24,C,70", "LO,Z24,C,75").drafted(t), "LO 2024-12 C 70.00", "only whole numbers"},
	} {
		testkit.Equal(t, c.first, c.file.read(t).rows[0])
		testkit.Contains(t, c.file.profile, c.doubt)
	}
	for _, f := range []file{chain("Root,Verfall,Ende", "5N,%[1]s,%[2]s"), chain("Date,Root,Verfall", "2024-06-13,5N,%[1]s")} {
		f = swapped(f, "Jul24", "Jun24", "Aug24", "Jul24")
		f.refused(t, "contract_month is missing")
		testkit.Contains(t, f.profile, "seem to be those of expiry")
	}
	csv("Class,Family,Month", "LO1,LO,Z24").drafted(t).refused(t, "product is missing")
}

func TestADraftLooksPastOtherProducts(t *testing.T) {
	f := csv("Klasse,Month", strings.Repeat("XX,N24\n", 500)+"5N,N24").drafted(t)
	f.gives(t, "5N 2024-07")
	testkit.Contains(t, f.profile, `product: "Klasse" # chosen by its values`)
}

func TestADraftChangesNothingInAFileThatNeedsNone(t *testing.T) {
	for _, f := range []file{
		csv("Product,Month,Call Symbol,Call Settle,Strike,Put Symbol,Put Settle", "5N,N24,5NN4 C20,0.11,0.20,5NN4 P20,0.01"),
		csv("product,month,Settle,Strike,Settle", "5N,N24,0.11,0.20,0.01"),
		csv("Date,Symbol", "2024-06-13,./5NN24C0.20"),
		csv("product,month,Maturity", "5N,N24,2024-06-28"),
		csv("type,strike", "C,0.20").named("product=5N/month=N24/a.csv"),
		csv("secType,symbol,lastTradeDateOrContractMonth,strike,right,localSymbol,tradingClass", "FOP,CL,20241115,75,C,LOZ4 C7500,LO"),
	} {
		f.drafted(t).gives(t, f.read(t).rows...)
	}
}

func TestADraftKeepsTheFirstRow(t *testing.T) {
	const row = "2024-06-13,5N,%[1]s,%[3]s,%[4]s,%[2]s"
	for name, header := range map[string]string{
		"unknown names":  "Tag,Klasse,Monat,Art,Wert,Ende",
		"a dated title":  "Stand,13.06.2024\nTag,Klasse,Monat,Art,Wert,Ende",
		"one known name": "Tag,Klasse,Month,Art,Wert,Ende",
		"numbers":        "0,1,2,3,4,5",
		"no header":      "",
		"only a title":   "Options of the day",
	} {
		t.Run(name, func(t *testing.T) {
			f := chain(header, row)
			f.text = strings.TrimSpace(strings.NewReplacer(",C,", ",call,", ",P,", ",put,").Replace(f.text)) + "\n"
			r := f.drafted(t).read(t)
			testkit.Equal(t, []any{"2024-06-13 5N 2024-07 C 0.20 2024-06-28", 24}, []any{r.rows[0], len(r.rows)})
		})
	}
	chain("", row).refused(t, "has no header")
	chain("", row).with(`columns: {product: 5N, contract_month: Jul24}`).refused(t, `names the column "5N"`)
	csv("5N,N4", "5N,Q4").with(`columns: {product: 5N, contract_month: N4}`).refused(t, "the header is a row of data")
}
