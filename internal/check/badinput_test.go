package check_test

import (
	"strings"
	"testing"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

func TestFilesThatCannotBeCheckedAreRefused(t *testing.T) {
	const start = "product,contract_month,put_call,strike,expiry\n5M,2012-07,C,"
	blank := header + strings.Repeat("\n", 30<<20)
	for name, c := range map[string][2]string{
		"empty":            {"", "feed.csv: the file is empty"},
		"header alone":     {header, "a header but no rows"},
		"missing column":   {"product,strike\n5M,0.20\n", "the required column contract_month is missing"},
		"nothing to check": {"product,contract_month,Ends\n5M,2012-07,2012-06-30\n", "no clause could be checked"},
		"fenced JSON":      {"```json\n[\n {}]\n```", "code fence"},
		"two columns":      {"product,contract_month,strike,Strike\n5M,2012-07,1,2\n", "two columns are named"},
		"no readable row":  {start + "x,\n", `feed.csv:2: strike "x" is not a number`},
		"header in rows":   {rewrite(whole, "%[1]s,%[2]s,%[3]s,%[4]s,%[5]s,%[6]s,%[7]s") + whole, "stands above the header"},
		"error page":       {"<!doctype html><html>404</html>", "error page"},
		"binary":           {strings.Repeat("\x01\x00\x00\x00\x00", 99), "not text"},
		"empty JSON":       {"[]", "no objects"},
		"long line":        {start + "1,\n" + strings.Repeat("x", 1<<20+1) + "\n", "feed.csv:3: a line or value is over the limit of 1 MiB"},
		"no line end":      {strings.Repeat("x", 3<<20), "limit of 1 MiB"},
		"long JSON value":  {`[{"product":"` + strings.Repeat("x", 2<<20) + `"}]`, "limit of 1 MiB"},
		"columns":          {"product,contract_month" + strings.Repeat(",x", 999) + "\n", "limit of 1000 columns"},
		"digits":           {start + strings.Repeat("1", 41) + ",\n", "40 digits"},
		"exponent":         {start + "1e999999999,\n", "exponent of ±40"},
		"year":             {start + "1,2200-01-01\n", "1990 to 2199"},
		"JSON nesting":     {strings.Repeat("[", 100_000), "deeper than the limit of 64"},
		"XML nesting":      {"<FIXML>" + strings.Repeat("<a>", 100_000), "deeper than the limit of 64"},
		"gzip bomb":        {gzipped(t, blank), "1000 times"},
		"zstd bomb":        {zstded(t, blank), "1000 times"},
		"zip bomb":         {zipped(t, "a.csv", blank), "1000 times"},
	} {
		t.Run(name, func(t *testing.T) { of(t, c[0]).refused(c[1]) })
	}
}

func TestABadRowIsAFindingAndTheOthersAreChecked(t *testing.T) {
	for row, reason := range map[string]string{
		"2012-06-14,5M,2012-07,C,0,25,2012-06-29,-0.2350":      "8 cells where the header has 7",
		"2012-06-14,5M,2012-07,C,2012-06-29,-0.2350,":          `expiry "-0.2350" is not a date`,
		"2012-06-14,5M,2012-07,X,0.25,2012-06-29,-0.2350":      "is not C or P",
		"2012-06-14,5M,2012-07,C,,2012-06-29,-0.2350":          "strike is blank",
		"2012-06-14,5M,2012-07,C,NaN,2012-06-29,-0.2350":       "strike is blank",
		"2012-06-14,,2012-07,C,0.25,2012-06-29,-0.2350":        "product is blank",
		"2012-06-14,<b>5M</b>,2012-07,C,0.25,2012-06-29,-0.23": "though it holds 5M",
		"2012-06-14,5M,2012-07,C,\"0.25,2012-06-29,-0.2350":    "not closed",
		"Total,5M,2012-07,C,0.25,2012-06-29,-0.2350":           "is not a date",
		"5M,2012-07,C,0.25,2012-06-29,-0.2350,":                "shifted",
		",2012-06-14,5M,2012-07,C,0.25,2012-06-29":             "shifted",
		"garbage": "1 cell ",
	} {
		r := of(t, header+row+"\n"+flawed[len(header):]).finds(counts{"unreadable-row": 1, "expiry-wrong": 1, "strike-missing": 1})
		testkit.Contains(t, r.Findings[0].Message, reason)
		testkit.Equal(t, []any{2, row, 41}, []any{r.Findings[0].Line, r.Findings[0].Source, r.Inputs[0].Checked})
	}
	of(t, "{\"strike\":nan}\n"+rewrite(whole, jsonRow)+"{\"product\":\n17\n").finds(counts{"unreadable-row": 3})
}

func TestTwoStrayQuotesSwallowNoRows(t *testing.T) {
	r := of(t, "product,contract_month,expiry,note\n5M,2012-07,2012-06-29,\"a\n5M,2012-08,2012-01-01,b\n5M,2012-09,2012-08-31,c\"\n").finds(counts{"unreadable-row": 1, "expiry-wrong": 1})
	testkit.Equal(t, 3, r.Inputs[0].Rows)
}

func TestAStrikeOfABillionIsAFinding(t *testing.T) {
	of(t, whole+"2012-06-14,5M,2012-07,C,1000000000,2012-06-29,-0.2350\n").finds(counts{"strike-off-grid": 1})
}

func TestWhatIsNotKnownIsNotAPass(t *testing.T) {
	blank := clause(of(t, strings.ReplaceAll(whole, "-0.2350", "")).finds(counts{}), "520B.05(B)")
	testkit.Equal(t, []any{reports.NotChecked, []string{"underlying_settle or --settlements"}}, []any{blank.Status, blank.Needs})

	part := of(t, whole+ladder("2012-06-15", "null", -34, -14))
	testkit.Contains(t, clause(part.finds(counts{}), "520B.05(B)").Reason, "42 rows not checked")
	part.Settings.Require = []string{"520b.02"}
	testkit.Equal(t, reports.Conforms, part.report().Verdict)
	part.Settings.Require = []string{"5M.05"}
	r := part.report()
	testkit.Equal(t, []any{reports.Fails, []string{"520B.05(B)"}}, []any{r.Verdict, r.Unmet})
	part.Settings.Require = []string{"520B.09"}
	part.refused("not a clause")

	undated := of(t, strings.ReplaceAll(flawed, "2012-06-14", ""))
	undated.finds(counts{"expiry-wrong": 1})
	undated.Settings.AsOf = "2012-06-14"
	testkit.Equal(t, flawedFindings, essence(undated.report()))
}

func TestSettlementsThatDisagree(t *testing.T) {
	r := of(t, strings.Replace(whole, "-0.2350", "-0.3", 1)).finds(counts{"term-wrong": 1})
	testkit.Equal(t, "-0.30 and -0.235", r.Findings[0].Actual)

	r = of(t, whole).input(profile.Settlements, "s.csv", strings.Replace(settled, "-0.2350", "-0.2300", 1)).finds(counts{"term-wrong": 1, "strike-missing": 2})
	testkit.Equal(t, []int{2, 1}, []int{r.Summary.Errors, r.Summary.Warnings})

	r = of(t, whole).input(profile.Settlements, "s.csv", settled+"2012-06-13,NS,2012-07,0.5\n").finds(counts{"duplicate-row": 1})
	testkit.Equal(t, []any{reports.Fails, reports.NotChecked}, []any{r.Verdict, clause(r, "520B.05(B)").Status})
}

func TestDuplicatesNameTheirTwin(t *testing.T) {
	const start = "product,contract_month,put_call,strike,price\n"
	r := of(t, start+"5M,2012-07,C,0.205,0.01\n").input(profile.Listing, "other.csv", start+"5M,Jul-12,Call,.2050,0.02\n").finds(counts{"duplicate-row": 1, "strike-off-grid": 2})
	testkit.Equal(t, "disagrees with feed.csv:2: price is 0.02 here and 0.01 there", r.Findings[0].Message)

	repeated := of(t, whole+whole[len(header):])
	testkit.Equal(t, reports.Conforms, repeated.finds(counts{"duplicate-row": 42}).Verdict)
	repeated.Settings.FailOn, repeated.Settings.MaxFindings = reports.Warning, 5
	r = repeated.finds(counts{"duplicate-row": 42})
	testkit.Equal(t, []any{reports.Fails, 5, "repeats line 2"}, []any{r.Verdict, len(r.Findings), r.Findings[0].Message})
}

func TestAMonthThatVanishesIsOneError(t *testing.T) {
	other := func(day string) string {
		return strings.NewReplacer("2012-07", "2012-08", "06-29", "07-31").Replace(ladder(day, "-0.2350", -34, -14))
	}
	of(t, whole+other("2012-06-14")+other("2012-06-15")).finds(counts{"month-missing": 1})
}
