package check_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/klauspost/compress/zstd"
	"github.com/parquet-go/parquet-go"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
)

func squeeze(t testing.TB, text string, open func(io.Writer) io.WriteCloser) string {
	var b bytes.Buffer
	w := open(&b)
	_, err := io.WriteString(w, text)
	testkit.Must(t, err)
	testkit.Must(t, w.Close())
	return b.String()
}

func gzipped(t testing.TB, text string) string {
	return squeeze(t, text, func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) })
}

func zstded(t *testing.T, text string) string {
	return squeeze(t, text, func(w io.Writer) io.WriteCloser {
		encoder, err := zstd.NewWriter(w)
		testkit.Must(t, err)
		return encoder
	})
}

func zipped(t testing.TB, namesAndTexts ...string) string {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for i := 0; i < len(namesAndTexts); i += 2 {
		w, err := archive.Create(namesAndTexts[i])
		testkit.Must(t, err)
		_, err = io.WriteString(w, namesAndTexts[i+1])
		testkit.Must(t, err)
	}
	testkit.Must(t, archive.Close())
	return b.String()
}

func day(t *testing.T, text string) time.Time {
	parsed, err := time.Parse(time.DateOnly, text)
	testkit.Must(t, err)
	return parsed
}

func float(t *testing.T, text string) float64 {
	f, err := strconv.ParseFloat(text, 64)
	testkit.Must(t, err)
	return f
}

// workbook has notes first, then the table away from the corner, with real
// dates and with prices in a format that would round them.
func workbook(t *testing.T, text string, date1904 bool) string {
	book := excelize.NewFile()
	_, err := book.NewSheet("Data")
	testkit.Must(t, err)
	testkit.Must(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &date1904}))
	testkit.Must(t, book.SetCellValue("Sheet1", "A1", "Made-up notes"))
	rounded, err := book.NewStyle(&excelize.Style{NumFmt: 1})
	testkit.Must(t, err)
	testkit.Must(t, book.SetColStyle("Data", "F", rounded))
	for i, r := range rowsOf(text) {
		if cell := "B" + strconv.Itoa(i+3); i == 0 {
			testkit.Must(t, book.SetSheetRow("Data", cell, &r))
		} else {
			testkit.Must(t, book.SetSheetRow("Data", cell, &[]any{day(t, r[0]), r[1], day(t, r[2]+"-01"), r[3], float(t, r[4]), day(t, r[5]), float(t, r[6])}))
		}
	}
	b, err := book.WriteToBuffer()
	testkit.Must(t, err)
	return b.String()
}

func parquetFile(t *testing.T, text string) string {
	type row struct {
		Day     int32     `parquet:"trade_date,date"`
		Product string    `parquet:"product,dict"`
		Month   string    `parquet:"contract_month"`
		Side    *string   `parquet:"put_call,optional"`
		Tags    []string  `parquet:"tags,list"`
		Strike  [2]byte   `parquet:"strike,decimal(2:4)"`
		Expiry  time.Time `parquet:"expiry,timestamp(microsecond)"`
		Settle  float32   `parquet:"underlying_settle"`
		Size    int64     `parquet:"contract_size,decimal(1:10)"`
		Limit   *float64  `parquet:"high_limit,optional"`
	}
	var rows []row
	for _, r := range rowsOf(text)[1:] {
		strike, err := strconv.Atoi(strings.Replace(r[4], ".", "", 1))
		testkit.Must(t, err)
		rows = append(rows, row{int32(day(t, r[0]).Unix() / 86400), r[1], r[2], &r[3], []string{"a", "b"}, [2]byte{byte(strike >> 8), byte(strike)}, day(t, r[5]), float32(float(t, r[6])), 25000, nil})
	}
	var b bytes.Buffer
	testkit.Must(t, parquet.Write(&b, rows, parquet.Compression(&parquet.Snappy), parquet.MaxRowsPerRowGroup(10)))
	return b.String()
}

const jsonRow = `{"trade_date":"%[1]s","product":"%[2]s","contract_month":"%[3]s","put_call":"%[4]s","strike":%[5]s,"expiry":"%[6]s","underlying_settle":%[7]s}`

func jsonList(rows string) string {
	return "[" + strings.ReplaceAll(strings.TrimSpace(rows), "\n", ",\n") + "]"
}

func side(text, letter string) string {
	other := map[string]string{"C": ",P,", "P": ",C,"}[letter]
	var b strings.Builder
	for line := range strings.Lines(text) {
		if !strings.Contains(line, other) {
			b.WriteString(line)
		}
	}
	return b.String()
}

var inBrackets = regexp.MustCompile(`\$-([\d.]+)`)

// forms gives one listing in every container, and as people save it.
func forms(t *testing.T, text string) map[string]string {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(text, ",", "\t"))
	testkit.Must(t, err)
	swap := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }
	expiry := rowsOf(text)[1][5]
	return map[string]string{
		"semicolons":     "sep=;\n" + swap(",", ";", ".", ","),
		"pipes":          swap(",", " | "),
		"utf-16":         utf16,
		"windows-1252":   "Soci\xe9t\xe9 report\r\n\r\n" + swap(",-", ",\x96", "\n", "\r\n"),
		"old mac":        swap("\n", "\r"),
		"quoted":         `"` + strings.TrimSuffix(swap(",", `","`, "\n", "\"\n\""), `"`),
		"no line end":    strings.TrimSpace(text),
		"decorated":      "\ufeff# Exported: today\nOptions,,,,,,\n\n" + side(text, "C") + ",,,,,,\n" + side(text, "P") + "Total,,,,9.99,,\n\nPrices are indicative and not for resale\n",
		"units row":      header + "-,-,-,-,$,-,$/MMBtu\n" + strings.ReplaceAll(text[len(header):], "5M", "5m."),
		"trailing comma": header + strings.ReplaceAll(text[len(header):], "\n", ",\n"),
		"common names":   "Trade Date,SYMBOL,Contract Month,Call/Put,Strike Price ($),Expiration Date,Underlying Settle,Remarks\n" + inBrackets.ReplaceAllString(rewrite(text, `6/14/12,%[2]s,Jul-12,%[4]s,"$%[5]s",%[6]s,%[7]s,"a, b"`, ",C,", ",Call,"), "($$$1)"),
		"symbols":        "Date,Symbol,Expiry,Underlying Settle\n" + rewrite(text, "%[1]s,%[2]sN2 %[4]s%[5]s,%[6]s,%[7]s"),
		"gzip":           gzipped(t, text),
		"zstd":           zstded(t, text),
		"zip":            zipped(t, "README.txt", "notes", "b/puts.csv.gz", gzipped(t, side(text, "P")), "a/calls.csv", side(text, "C")),
		"xlsx":           workbook(t, text, false),
		"xlsx 1904":      zipped(t, "book.xlsx", workbook(t, text, true)),
		"parquet":        parquetFile(t, text),
		"json lines":     rewrite(text, jsonRow),
		"json":           jsonList(rewrite(text, jsonRow)),
		"json nested": `{"links":[{"type":"self"}],"data":{"options":` +
			jsonList(rewrite(text, `{"contract":{"product":"%[2]s","month":"%[3]s"},"type":"%[4]s","strike":"%[5]s","expiry":"%[6]s","underlying":{"symbol":"NS","settle":%[7]s},"tags":[{"k":1}]}`)) + `},"asOfDate":"2012-06-14"}`,
		"json tree": `{"trade_date":"2012-06-14","products":[{"months":[{"calls":` + jsonList(rewrite(side(text, "C"), `{"strike":%[5]s}`)) +
			`,"puts":` + jsonList(rewrite(side(text, "P"), `{"strike":%[5]s}`)) + `,"contract_month":201207,"expiry":"` + expiry + `","underlying_settle":` + rowsOf(text)[1][6] + `}],"product":"5M"}]}`,
	}
}

func TestEveryFormGivesTheSameFindings(t *testing.T) {
	for name, text := range forms(t, whole) {
		t.Run(name, func(t *testing.T) {
			r := newRun(t).input(profile.Listing, "no-extension", text).finds(counts{})
			testkit.Equal(t, []int{42, 42}, []int{r.Inputs[0].Rows, clause(r, "520B.05(B)").Checked})
		})
	}
	for name, text := range forms(t, flawed) {
		t.Run(name+" flawed", func(t *testing.T) { testkit.Equal(t, flawedFindings, essence(of(t, text).report())) })
	}
}

func TestLinesAreThoseOfTheFile(t *testing.T) {
	all := forms(t, flawed)
	for name, line := range map[string]int{"semicolons": 3, "windows-1252": 4, "old mac": 2, "xlsx": 4, "parquet": 1, "json lines": 1} {
		testkit.Equal(t, line, of(t, all[name]).report().Findings[0].Line)
	}
	r := of(t, "[\n {\"product\": \"5M\",\n  \"contract_month\": \"2012-07\"},\n\n {\"product\": \"5M\",\n  \"contract_month\": \"2012-08\", \"high_limit\": 3}\n]").finds(counts{"price-limit": 1})
	testkit.Equal(t, 5, r.Findings[0].Line)
}

func TestACutFileNeverPasses(t *testing.T) {
	// With no ladder to be short, only the cut itself can give it away.
	calendar := header + rewrite(whole, "%[1]s,%[2]s,%[3]s,%[4]s,%[5]s,%[6]s,")
	for _, name := range []string{"gzip", "zstd", "zip", "xlsx", "parquet", "json", "json nested"} {
		text := forms(t, whole)[name]
		if name == "gzip" {
			text = gzipped(t, calendar)
		}
		for length := len(text) - 1; length > 0; length -= 1 + (len(text)-length)/8 {
			of(t, text[:length]).neverPasses(name + " cut at " + strconv.Itoa(length))
		}
	}
	priced := "product,contract_month,put_call,strike,price\n" + rewrite(whole, "%[2]s,%[3]s,%[4]s,%[5]s,0.0120")
	for _, text := range []string{priced, rewrite(whole, strings.Replace(jsonRow, "underlying_settle", "note", 1))} {
		for length := strings.LastIndex(strings.TrimSpace(text), "\n") + 2; length < len(text)-1; length++ {
			of(t, text[:length]).neverPasses("a last row of " + text[length-5:length])
		}
	}
}

func TestADamagedArchiveNeverPasses(t *testing.T) {
	for _, text := range []string{gzipped(t, whole), zstded(t, whole), zipped(t, "a.csv", whole)} {
		for at := 50; at < 150; at += 7 {
			damaged := []byte(text)
			damaged[at] ^= 0x10
			of(t, string(damaged)).neverPasses("damage at " + strconv.Itoa(at))
		}
	}
}

func TestASheetCutShortInsideAWholeWorkbookIsRefused(t *testing.T) {
	book := workbook(t, whole, false)
	archive, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	testkit.Must(t, err)
	var parts []string
	for _, member := range archive.File {
		r, err := member.Open()
		testkit.Must(t, err)
		data, err := io.ReadAll(r)
		testkit.Must(t, err)
		if strings.HasSuffix(member.Name, "sheet2.xml") {
			data = data[:bytes.LastIndex(data, []byte("<row"))]
		}
		parts = append(parts, member.Name, string(data))
	}
	of(t, zipped(t, parts...)).refused("sheet2.xml", "cut short")
}
