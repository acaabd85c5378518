package check_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
)

// summed gives each line, a FIX body with bars, its real length and checksum.
func summed(bodies string) string {
	var b strings.Builder
	for body := range strings.Lines(strings.ReplaceAll(bodies, "|", "\x01")) {
		body = strings.TrimSuffix(body, "\n")
		message, sum := fmt.Sprintf("8=FIX.4.4\x019=%d\x01%s", len(body), body), 0
		for _, c := range []byte(message) {
			sum += int(c)
		}
		fmt.Fprintf(&b, "%s10=%03d\x01\n", message, sum%256)
	}
	return b.String()
}

func compactMonth(text string) string { return strings.ReplaceAll(text, ",2012-07,", ",201207,") }

// exchangeForms gives a listing of one month and day as exchanges write it.
// None has room for the underlying's settlement.
func exchangeForms(t *testing.T, text string) map[string]string {
	rows, fix := rowsOf(text)[1:], compactMonth(text)
	definitions := summed(rewrite(fix, "35=d|55=GRP|1151=%[2]s|461=O%[4]sEFCS|200=%[3]s|202=%[5]s|865=7|866=%[6]s|75=%[1]s|354=3|355=a|b|"))
	entries := strings.ReplaceAll(rewrite(fix, "55=%[2]s|167=OPT|200=%[3]s|201=%[4]s|202=%[5]s|541=%[6]s|", "=C|", "=1|", "=P|", "=0|"), "\n", "")
	return map[string]string{
		"fix":           definitions,
		"fix log":       "20120614-08:00:00 : " + strings.ReplaceAll(strings.TrimSpace(summed("35=A|98=0|")+definitions), "\n", "\r\n20120614-08:00:01 : "),
		"fix with bars": strings.NewReplacer("\x01", "|", "\n", "").Replace(definitions),
		"fix list":      summed(fmt.Sprintf("35=y|715=%s|146=%d|%s", rows[0][0], len(rows), entries)),
		"fixml series": fmt.Sprintf(`<FIXML><DerivSecList BizDt="%s"><DerivSecDef><DerivInstrmt ID="%s" MMY="201207" SecTyp="OOF"><Evnt EventTyp="7" Dt="%s"/></DerivInstrmt></DerivSecDef>`,
			rows[0][0], rows[0][1], rows[0][5]) + rewrite(text, `<RelSym><Instrmt CFI="O%[4]sEFCS" StrkPx="%[5]s"/></RelSym>`) + "</DerivSecList></FIXML>",
		"dbn 1": dbn(t, text, 1), "dbn 2": dbn(t, text, 2), "dbn 3": zstded(t, dbn(t, text, 3)),
	}
}

// dbn puts each field at the offset that Databento's record of that version has.
func dbn(t *testing.T, text string, version byte) string {
	at := map[byte]struct{ size, quantity, strike, year, symbol, exchange, asset, class, action int }{
		1: {360, 88, 328, 180, 200, 243, 248, 325, 349},
		2: {400, 88, 112, 180, 200, 292, 297, 374, 382},
		3: {520, 80, 104, 214, 238, 330, 335, 487, 493},
	}[version]
	file := append([]byte{'D', 'B', 'N', version, 120, 0, 0, 0}, make([]byte, 120)...)
	file[24] = 9 // the definition schema
	for _, row := range rowsOf(text)[1:] {
		r := make([]byte, at.size)
		put := func(offset int, n int64) { binary.LittleEndian.PutUint64(r[offset:], uint64(n)) }
		r[0], r[1] = byte(at.size/4), 0x13
		put(8, day(t, row[0]).UnixNano())
		put(16, day(t, row[0]).UnixNano())
		put(40, day(t, row[5]).Add(18*time.Hour+30*time.Minute).UnixNano())
		for _, blank := range []int{24, 56, 64, at.quantity} {
			put(blank, math.MaxInt64)
		}
		put(at.strike, decimal.RequireFromString(row[4]).Shift(9).IntPart())
		binary.LittleEndian.PutUint16(r[at.year:], 2012)
		copy(r[at.symbol:], row[1]+"N2 "+row[3]+row[4])
		copy(r[at.exchange:], "XNYM")
		copy(r[at.asset:], row[1])
		r[at.class], r[at.action], r[at.action+1] = row[3][0], 'A', 7
		file = append(file, r...)
	}
	return string(file)
}

const futureSettles = "trade_date,product,contract_month,settle\n2012-06-13,NS,2012-07,-0.2350\n"

func TestExchangeFormats(t *testing.T) {
	for name, text := range exchangeForms(t, flawed) {
		t.Run(name, func(t *testing.T) {
			r := of(t, text).input(profile.Settlements, "settle.csv", futureSettles).report()
			testkit.Equal(t, flawedFindings, essence(r))
			testkit.Equal(t, []int{41, 41}, []int{r.Inputs[0].Rows, r.Inputs[0].Checked})
		})
	}
}

func TestTheFIXProductIsTheAssetThenTheGroupThenTheSymbol(t *testing.T) {
	const terms = "|167=OPT|200=201207|541=20120629|\n"
	in := of(t, summed("35=d|55=X|1151=Y|6937=5M"+terms+"35=d|55=X|1151=5N"+terms+"35=d|55=5H"+terms+"35=d|55=5F|1151=Y"+terms+"35=W|55=5M|\n")).report().Inputs[0]
	testkit.Equal(t, []int{3, 2}, []int{in.Checked, in.Other})
	testkit.Contains(t, strings.Join(in.OtherCodes, " "), "35=W")
}

func TestAFaultyFIXMessageIsUnreadable(t *testing.T) {
	const option = "55=5M|200=201207|541=20120629|202=0.10|461=OCEFCS|"
	good := summed("35=d|" + option)
	for reason, bad := range map[string]string{
		"checksum (tag 10) is wrong":              strings.Replace(good, "0.10", "0.11", 1),
		"stops before its end":                    strings.Split(good, "\x0110=")[0] + "\n",
		"holds 1 securities where tag 146 counts": summed("35=y|146=2|" + option),
		"does not count":                          summed("35=y|" + option),
		"tag 202 has two values":                  summed("35=d|" + option + "202=0.123|"),
		"two messages run together":               summed("35=d|" + option + "35=d|" + option),
		"0 against CFI OCEFCS":                    summed("35=d|201=0|" + option),
	} {
		r := of(t, good+bad).finds(counts{"unreadable-row": 1})
		testkit.Contains(t, r.Findings[0].Message, reason)
		testkit.Equal(t, 2, r.Findings[0].Line)
	}
	testkit.Contains(t, remarks(of(t, "8=FIX.4.4|9=100|35=d|"+option+"10=123|\n").finds(counts{})), "none was verified")
}

func TestFIXKeepsItsLinesAcrossBlocks(t *testing.T) {
	filler := strings.Repeat(summed("35=d|55=XX|167=FUT|200=201207|58="+strings.Repeat("x", 200)+"|"), 6000)
	text := filler + summed("35=d|55=5M|167=OPT|200=201207|541=20120630|")
	testkit.Equal(t, 6001, of(t, text).finds(counts{"expiry-wrong": 1}).Findings[0].Line)
	testkit.Equal(t, 6001, of(t, strings.ReplaceAll(text, "\n", "")).finds(counts{"expiry-wrong": 1}).Inputs[0].Rows)
}

func TestASeriesDoesNotLendItsTermsToTheNext(t *testing.T) {
	r := of(t, `<FIXML><Batch><DerivSecList><DerivSecDef><DerivInstrmt ID="5M" MMY="201207" MatDt="2012-06-30"/></DerivSecDef></DerivSecList>`+
		`<DerivSecList><DerivSecDef><DerivInstrmt ID="5M" MMY="201208" MatDt="2012-01-01"/></DerivSecDef><RelSym><Instrmt MatDt="2012-07-31"/></RelSym></DerivSecList>`+
		`<SecDef><Instrmt ID="5M" MMY="201209"/></SecDef></Batch></FIXML>`).report()
	testkit.Equal(t, flawedFindings[:1], essence(r))
	testkit.Equal(t, 3, r.Inputs[0].Checked)
}

func TestAnInstrumentWithTwoStrikesIsUnreadable(t *testing.T) {
	const option = `<SecDef><Instrmt ID="5M" MMY="201207" MatDt="2012-06-29" PutCall="1" StrkPx="0.10"`
	r := of(t, `<FIXML><Batch>`+option+`/></SecDef>`+option+` StrkPx="0.123"/></SecDef></Batch></FIXML>`).finds(counts{"unreadable-row": 1})
	testkit.Contains(t, r.Findings[0].Message, "StrkPx has two values")
}

func TestDBNThatIsCutOrJoinedNeverPasses(t *testing.T) {
	file := dbn(t, whole, 2)
	testkit.Equal(t, 1, of(t, file[:len(file)-1]).report().Counts["feed-truncated"])
	of(t, file[:100]).refused("cut short")
	of(t, file+file).refused("another DBN file starts here")
	of(t, file[:24]+"\x04"+file[25:]).refused("definition schema")
}
