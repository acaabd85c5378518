package fix

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

// cells reads made-up messages, and gives some of their columns.
func cells(t *testing.T, text string, columns ...string) []string {
	t.Helper()
	in, read := formattest.Input([]byte(text), formattest.AnyHeader), Read
	if IsFIXML(in) {
		read = ReadFIXML
	} else if !Is(in) {
		t.Fatalf("%q is not taken for FIX", text)
	}
	table, err := read(t.Context(), in)
	return formattest.Cells(t, table, err, columns...)
}

func TestARefusalListsNothing(t *testing.T) {
	const option = "55=LO|167=OPT|200=202512|202=60|\n"
	testkit.Equal(t,
		[]string{"1: LO|OPT", "2: LO|OPT", "3: 35=d refusal|message", "4: 35=d refusal|message", "5: LO|OPT", "6: 35=y refusal|message", "7: 35=AA refusal|message"},
		cells(t, "35=d|323=1|"+option+"35=d|323=4|"+option+"35=d|323=5|"+option+"35=d|323=6|"+option+
			"35=y|560=0|146=1|"+option+"35=y|560=2|146=1|"+option+"35=AA|560=1|"+option, "product", "kind"))

	const instrument = `<Instrmt ID="LO" SecTyp="OOF"/>`
	testkit.Equal(t, []string{"1: OOF", "2: message", "3: message", "4: message", "5: OOF"}, cells(t, `<FIXML><SecDef RspTyp="1">`+instrument+`</SecDef>
		<SecDef RspTyp="6">`+instrument+`</SecDef>
		<SecList ReqRslt="2"><SecL>`+instrument+`</SecL></SecList>
		<SecDefReq>`+instrument+`</SecDefReq>
		<SecList ReqRslt="0"><SecL>`+instrument+`</SecL></SecList></FIXML>`, "kind"))
}

func TestAStatusMayWithdrawAnOption(t *testing.T) {
	for status, action := range map[string]string{"1": "A", "2": "D", "3": "A", "4": "D", "5": "D", "6": "D", "7": "A", "8": "A", "9": "A", "10": "D", "11": "D"} {
		want := []string{"1: " + action}
		testkit.Equal(t, want, cells(t, "35=d|980=A|55=LO|965="+status+"|\n", "980"))
		testkit.Equal(t, want, cells(t, "35=BR|980=A|1256="+status+"|146=1|55=LO|\n", "980"))
		testkit.Equal(t, want, cells(t, `<FIXML><SecDefUpd UpdActn="A"><Instrmt ID="LO" Status="`+status+`"/></SecDefUpd></FIXML>`, "UpdActn"))
	}
}

func TestAStatusMessageOnlyDelists(t *testing.T) {
	want := []string{"1: D|OPT", "2: |message", "3: D|message"}
	const instrument = `<SecStat><Instrmt ID="LO" SecTyp="OPT" `
	testkit.Equal(t, want, cells(t, `<FIXML>`+instrument+`MMY="202512" StrkPx="60" Status="5"/></SecStat>`+"\n"+
		instrument+`MMY="202512" StrkPx="60" Status="1"/></SecStat>`+"\n"+instrument+`Status="5"/></SecStat></FIXML>`, "UpdActn", "kind"))
	want[2] = "3: |message"
	testkit.Equal(t, want, cells(t, "35=f|55=LO|167=OPT|200=202512|202=60|965=5|\n35=f|55=LO|200=202512|202=60|965=1|\n35=f|55=LO|965=5|\n", "980", "kind"))
}

func TestEntriesInheritTheTermsOfTheirSeries(t *testing.T) {
	const series = "35=AA|1214=LO|1249=OOF|1251=202512|1252=20251117|1299=1|1286=1|1287=7|1288=20251114|"
	testkit.Equal(t,
		[]string{"1: LO|OOF|202512|20251117|20251114|1|60", "1: LO|OOF|202512|20251118|20251114|1|61", "2: LO|OOF|202512|20251117|20251114|1|"},
		cells(t, series+"146=2|48=a|202=60|48=b|202=61|541=20251118|\n"+series+"146=0|\n", "product", "kind", "200", "541", "event.7", "1194", "202"))
}

func TestTag205CompletesTheMaturityDate(t *testing.T) {
	const dated = "35=d|55=LO|200=202511|205=7|202=60|\n"
	for text, want := range map[string][]string{
		dated + "35=d|55=CL|167=FUT|200=202512|\n":            {"1: |20251107", "2: |"},
		dated + "35=d|55=LO|200=202512|202=60|\n":             {"1: 202511|", "2: 202512|"},
		"35=d|55=LO|200=202512|205=17|541=20251117|202=60|\n": {"1: 202512|20251117"},
	} {
		testkit.Equal(t, want, cells(t, text, "200", "541"))
	}
}

func TestALoggersTextIsNoPartOfAMessage(t *testing.T) {
	const message = "8=FIX.4.4|9=1|35=d|55=LO|10=000|"
	const cut = "the message stops before its end"
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"brackets":                {"<20251103-12:00:00, FIX.4.4:C->V, incoming> (" + message + ")\n<20251103-12:00:01, FIX.4.4:C->V, event> (Logout)\n", []string{"1: LO", "2: log text"}},
		"on a line of its own":    {"<20251103-12:00:00, FIX.4.4:C->V, incoming>\n  (" + message + ")", []string{"1: log text", "2: LO"}},
		"bars and square ones":    {"[2025-11-03 12:00:00] | INFO | " + message + " took 3 ms\n", []string{"1: LO"}},
		"no last separator":       {"in: (" + strings.TrimSuffix(message, "|") + ")\n", []string{"1: LO"}},
		"two on a line":           {"a (" + message + ") b (" + message + ")\n", []string{"1: LO", "1: LO"}},
		"events among bare lines": {message + "\n12:00:00 Logout\n", []string{"1: LO", "2: log text"}},
		"no log":                  {message + "\n<html>Bad gateway\n", []string{"1: LO", "2: a field is not of the form tag=value"}},
		"half a message":          {"in: " + message + "\nin: FIX.4.4|35=d|55=LO|10=000|\n", []string{"1: LO", "2: a field is not of the form tag=value"}},
		"cut in a message":        {"in: " + message + "\nin: 8=FIX.4.4|35=d|55=L", []string{"1: LO", "2: " + cut}},
		"cut before a message":    {"in: " + message + "\nin: ", []string{"1: LO", "2: " + cut}},
	} {
		t.Run(name, func(t *testing.T) { testkit.Equal(t, c.want, cells(t, c.text, "product")) })
	}
	testkit.Equal(t, false, Is(formattest.Input([]byte(`[{"raw":"`+message+`"}]`), formattest.AnyHeader)))
}

func TestAListIsCountedAcrossBlocks(t *testing.T) {
	const messages = 20_000
	rows := cells(t, strings.Repeat("35=y|320=r|393=20001|146=1|55=LO|58=some text that makes the file long|\n", messages), "product")
	testkit.Equal(t, []string{"20000: LO", "20000: the list announces 20001 securities, but holds 20000"}, rows[messages-1:])
}

func TestASeparatorThatIsWrittenOut(t *testing.T) {
	const body = "8=FIX.4.4\x0135=d\x0155=LO\x01202=60\x01"
	var sum byte
	for _, c := range []byte(body) {
		sum += c
	}
	for _, written := range []string{"^A", "<SOH>", "[SOH]", `\x01`, `\001`, "␁"} {
		message := strings.ReplaceAll(fmt.Sprintf("%s10=%03d\x01", body, sum), "\x01", written)
		testkit.Equal(t, []string{"1: LO|60", "2: LO|60"}, cells(t, "12:00:00 in: "+message+"\n12:00:01 in: "+message+"\n", "55", "202"))

		d, _ := learnDialect([]byte(message))
		testkit.Equal(t, []any{true, len(message)}, []any{d.checksums, d.lastMessageEnd([]byte(message + message[:len(message)-1]))})
	}
}
