package check_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
)

// 5M and 5N of July 2012 expire on Friday 29 June. Each test hides 28 June where a reader might not look.
var oneWrongExpiry = counts{"expiry-wrong": 1}

func TestASecondHeaderIsRefusedUnlessItIsTheFirstAgain(t *testing.T) {
	const first = "trade_date,product,contract_month,expiry\n2012-06-14,5M,2012-07,2012-06-29\n"
	for _, second := range []string{
		"\nproduct,trade_date,contract_month,expiry\n5N,2012-06-14,2012-07,2012-06-28\n",
		"Expiry,Root,Month,Date\n2012-06-28,5N,2012-07,2012-06-14\n",
		"product,,contract_month,expiry\n5N,,2012-07,2012-06-28\n",
	} {
		of(t, first+second).refused("a second header", "split the file")
	}
	of(t, first+"Date,Root,Month,Expiration\n2012-06-14,5N,2012-07,2012-06-28\n").finds(oneWrongExpiry)
	of(t, "product,month,expiry,Calls,,Strike,Puts,\nproduct,month,expiry,Bid,Ask,Strike,Bid,Ask\n5N,2012-07,2012-06-28,1,2,0.1,1,2\n").finds(oneWrongExpiry)
	of(t, first+"5N,2012-06-14,2012-07,2012-06-28\n").neverPasses("a row in another order")
}

func TestXMLRowsUnderSeveralNamesAreAllRead(t *testing.T) {
	const good, bad = ` product="5M" month="2012-07" expiry="2012-06-29"/>`, ` product="5N" month="2012-07" expiry="2012-06-28"/>`
	const august = ` product="5M" month="2012-08" expiry="2012-07-31"/>`
	for name, c := range map[string]struct {
		text string
		rows int
	}{
		"side by side":  {"<d><a" + good + "<a" + august + "<b" + bad + "</d>", 3},
		"one of each":   {`<d date="2012-06-14"><a` + good + "<b" + bad + "</d>", 2},
		"in two lists":  {"<d><x><row" + good + "<row" + august + "</x><y><row" + bad + "</y></d>", 3},
		"other names":   {"<d><a" + good + "<a" + august + `<b root="5N" mmy="201207" expires="2012-06-28"/><b root="5N" mmy="201208" expires="2012-07-31"/></d>`, 4},
		"within groups": {`<d product="5M"><m month="2012-07" expiry="2012-06-28"><a type="C" strike="0.1"/><a type="P" strike="0.1"/></m><m month="2012-08"><b type="C" strike="0.1"/></m></d>`, 3},
		"and a future":  {`<d><underlying product="NX" month="2012-07"/><a` + bad + "</d>", 1},
	} {
		t.Run(name, func(t *testing.T) { testkit.Equal(t, c.rows, of(t, c.text).finds(oneWrongExpiry).Inputs[0].Rows) })
	}
	of(t, "<d><a"+good+"<a"+august+`<b name="5N" type="C" strike="1"/><b name="5N" type="P" strike="1"/></d>`).finds(counts{"row-skipped": 1})
}

func TestASheetWithNoHeaderIsReadOrWarnedOf(t *testing.T) {
	with := func(rows ...[]string) *run {
		return of(t, edited(t, "product,month,expiry\n5M,2012-07,2012-06-29\n", func(book *excelize.File, _ string) error {
			_, err := book.NewSheet("More")
			for i := range rows {
				testkit.Must(t, book.SetSheetRow("More", fmt.Sprint("A", i+1), &rows[i]))
			}
			return err
		}))
	}
	with([]string{"5N", "2012-07", "2012-06-28"}).finds(oneWrongExpiry)
	with([]string{"2012-07", "5N", "2012-06-28"}).finds(counts{"row-skipped": 1})
	with([]string{"Klasse", "Monat", "Ende"}, []string{"5N", "2012-07", "2012-06-28"}).finds(counts{"row-skipped": 1})
	with([]string{"Products", "5M"}, []string{"Made on", "2012-06-14"}).finds(counts{})
}

func TestAFieldUnderTwoNamesIsReadUnderBoth(t *testing.T) {
	row := func(code, key, day string) string {
		return fmt.Sprintf(`{"product":%q,"month":"2012-07",%q:%q}`+"\n", code, key, day)
	}
	for _, keys := range [][2]string{{"expiry", "expiration_date"}, {"expiration", "exp_date"}, {"expiry", "expire_date"}} {
		text := row("5M", keys[0], "2012-06-29") + row("5N", keys[1], "2012-06-28")
		of(t, text).finds(oneWrongExpiry)
		of(t, strings.Repeat(row("XX", keys[0], "2012-06-29"), 300)+text).neverPasses("a second name after the first rows")
		of(t, text).profile("columns: {expiry: " + keys[0] + "}").finds(oneWrongExpiry)
	}
	of(t, "product,month,expiry,expiration\n5M,2012-07,2012-06-29,2012-07-02\n5N,2012-07,,2012-07-02\n").finds(counts{})
}

func TestAFeedUnderACompanionsNameIsRead(t *testing.T) {
	const row = `{"product":"5N","month":"2012-07","expiry":"2012-06-28"}`
	const table = "product,month,expiry\n5N,2012-07,2012-06-28\n"
	for name, text := range map[string]string{"symbology.csv": table, "symbology.csv.zst": zstded(t, table), "license-options.csv": table, "metadata.json": "[" + row + "]"} {
		files := []string{"a.csv", whole, name, text, "README.txt", "strike,month\nis in dollars,2012\n", "condition.json", `[{"date":"2012-06-14"}]`}
		folder, err := inFolder(t, files...)
		testkit.Must(t, err)
		folder.finds(oneWrongExpiry)
		of(t, zipped(t, files...)).finds(oneWrongExpiry)
	}
}

func TestAFileThatAManifestListsMustBeThere(t *testing.T) {
	files := []string{"job/manifest.json", `{"files":[{"filename":"a.csv.zst"},{"filename":"b.csv"},{"filename":"metadata.json"}]}`, "job/a.csv", whole}
	_, err := inFolder(t, files...)
	testkit.Refused(t, err, `"b.csv", which is missing`)
	of(t, zipped(t, files...)).refused(`"b.csv", which is missing`)
	of(t, zipped(t, append(files, "job/b.csv", "product,month\n5N,2012-07\n")...)).finds(counts{})
}

func TestAPageNeedsItsLast(t *testing.T) {
	first, last := `{"results":[{"root":"5M","expiry":"2012-06-29"}],"next_url":"page-2"}`, `{"results":[{"root":"5N","expiry":"2012-06-29"}]}`
	testkit.Equal(t, 1, strings.Count(remarks(of(t, first).finds(counts{"row-skipped": 1})), "next_url"))
	of(t, first+"\n"+last).finds(counts{})
	of(t, first).input(profile.Listing, "2.json", last).finds(counts{})
}

func TestAFIXListMustHoldWhatItAnnounces(t *testing.T) {
	expiries := map[string]string{"201207": "20120629", "201208": "20120731"}
	message := func(kind, head, month string) string {
		return "35=" + kind + "|" + head + "146=1|55=5M|167=OPT|200=" + month + "|541=" + expiries[month] + "|\n"
	}
	cut := counts{"feed-truncated": 1}
	for _, kind := range []string{"y", "AA", "BK", "BR"} {
		first := message(kind, "393=2|893=N|", "201207")
		of(t, summed(first+message(kind, "393=2|893=Y|", "201208"))).finds(counts{})
		of(t, summed(message(kind, "393=2|", "201207")+message(kind, "393=2|", "201208"))).finds(counts{})
		of(t, summed(first)).finds(cut)
		of(t, summed(message(kind, "893=N|", "201207"))).finds(cut)
		of(t, summed(message(kind, "393=2|893=Y|", "201207"))).finds(cut)
		of(t, summed(message(kind, "320=a|893=N|", "201207")+message(kind, "320=b|893=Y|", "201208"))).finds(cut)
	}
	list := func(last, month string) string {
		return `<SecList TotNoReltdSym="2" LastFragment="` + last + `"><SecL><Instrmt ID="5M" SecTyp="OOF" MMY="` + month + `" MatDt="` + expiries[month] + `"/></SecL></SecList>`
	}
	of(t, "<FIXML>"+list("N", "201207")+list("Y", "201208")+"</FIXML>").finds(counts{})
	of(t, "<FIXML>"+list("N", "201207")+"</FIXML>").finds(cut)
}

func TestADeletionWithdrawsItsOption(t *testing.T) {
	const settlements = "trade_date,product,contract_month,settle\n2012-06-13,NS,2012-07,-0.2350\n"
	const put = "55=5M|167=OPT|200=201207|201=0|202=-0.20|"
	sides := []string{"=C|", "=1|", "=P|", "=0|", `="C"`, `="1"`, `="P"`, `="0"`}
	fix := rewrite(whole, "35=d|980=A|55=5M|167=OPT|200=201207|201=%[4]s|202=%[5]s|75=%[1]s|", sides...)
	fixml := "<FIXML>" + rewrite(whole, `<SecDef BizDt="%[1]s"><Instrmt ID="5M" SecTyp="OOF" MMY="201207" PutCall="%[4]s" StrkPx="%[5]s"/></SecDef>`, sides...)
	table := "date,product,month,type,strike,action\n" + rewrite(whole, "%[1]s,5M,%[3]s,%[4]s,%[5]s,add")
	row := func(action string) string { return "2012-06-14,5M,2012-07,P,-0.20," + action + "\n" }
	missing := counts{"strike-missing": 1}
	for name, c := range map[string]struct {
		text string
		want counts
	}{
		"FIX":             {summed(fix + "35=BP|980=D|75=2012-06-14|" + put + "\n"), missing},
		"FIX with no day": {summed(fix + "35=BP|980=D|" + put + "\n"), missing},
		"a FIX list":      {summed(fix + "35=BK|980=D|146=1|" + put + "\n"), missing},
		"a list's entry":  {summed(fix + "35=BK|980=M|146=1|1324=D|" + put + "\n"), missing},
		"FIXML":           {fixml + `<SecDefUpd BizDt="2012-06-14" UpdActn="D"><Instrmt ID="5M" SecTyp="OOF" MMY="201207" PutCall="0" StrkPx="-0.20"/></SecDefUpd></FIXML>`, missing},
		"a column":        {table + row("delete"), missing},
		"added again":     {table + row("delete") + row("add"), counts{}},
		"modified":        {table + row("modify"), counts{}},
		"added twice":     {table + row("add"), counts{"duplicate-row": 1}},
	} {
		t.Run(name, func(t *testing.T) { of(t, c.text).input(profile.Settlements, "s.csv", settlements).finds(c.want) })
	}
}
