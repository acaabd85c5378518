package check_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/check"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// atTwoSizes times a whole check of a file, and of one ten times its size.
func atTwoSizes(b *testing.B, size int, file func(size int) string) {
	for _, size := range []int{size, 10 * size} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			j := job.Job{Rules: job.Builtin(), Inputs: []job.Input{{Source: source.Source{Name: "feed", Path: testkit.Write(b, "feed", file(size))}, Role: profile.Listing}}}
			o, err := j.Options()
			testkit.Must(b, err)
			for b.Loop() {
				_, err := check.Run(b.Context(), o)
				testkit.Must(b, err)
			}
		})
	}
}

// eachOption gives a call and a put at 500 strikes on each day, from the first'th option on.
func eachOption(first, count int, use func(day reference.Date, side, cents int)) {
	day := reference.NewDate(2010, 1, 4)
	for i := range first + count {
		if i > 0 && i%1000 == 0 {
			day = reference.Calendar{}.Next(day)
		}
		if i >= first {
			use(day, i%2, i%1000/2)
		}
	}
}

// largeWorkbook writes sheets as Excel does, with shared strings.
func largeWorkbook(b *testing.B, sheets, rows, emptyRows int) string {
	var shared, list, relations strings.Builder
	for _, text := range append(rowsOf(header)[0], "5M", "C", "P") {
		fmt.Fprintf(&shared, "<si><t>%s</t></si>", text)
	}
	parts := []string{"[Content_Types].xml", "<Types/>", "xl/strings.xml", "<sst>" + shared.String() + "</sst>",
		"_rels/.rels", `<Relationships><Relationship Id="1" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>`}
	for i := range sheets {
		var sheet strings.Builder
		sheet.WriteString(`<worksheet><sheetData><row r="1">`)
		for column := range 7 {
			fmt.Fprintf(&sheet, `<c r="%c1" t="s"><v>%d</v></c>`, 'A'+column, column)
		}
		line := 1
		eachOption(i*rows, rows, func(day reference.Date, side, strike int) {
			line++
			fmt.Fprintf(&sheet, `</row><row r="%d" spans="1:7"><c r="A%[1]d" s="1"><v>%d</v></c><c r="B%[1]d" t="s"><v>7</v></c><c r="C%[1]d"><v>201207</v></c><c r="D%[1]d" t="s"><v>%[3]d</v></c>`+
				`<c r="E%[1]d"><v>%[4]s</v></c><c r="F%[1]d" s="1"><v>41089</v></c><c r="G%[1]d"><v>2.5</v></c>`, line, day-reference.NewDate(1899, 12, 30), 8+side, cents(strike))
		})
		for range emptyRows {
			line++
			fmt.Fprintf(&sheet, `</row><row r="%d" s="1" customFormat="1"><c r="A%[1]d" s="1"/><c r="F%[1]d" s="1"/>`, line)
		}
		parts = append(parts, fmt.Sprintf("xl/%d.xml", i), sheet.String()+"</row></sheetData></worksheet>")
		fmt.Fprintf(&list, `<sheet name="%d" id="%[1]d"/>`, i)
		fmt.Fprintf(&relations, `<Relationship Id="%d" Type="x/worksheet" Target="%[1]d.xml"/>`, i)
	}
	return zipped(b, append(parts, "xl/workbook.xml", "<workbook>"+list.String()+"</workbook>", "xl/_rels/workbook.xml.rels",
		`<Relationships><Relationship Id="s" Type="x/sharedStrings" Target="strings.xml"/>`+relations.String()+"</Relationships>")...)
}

func BenchmarkWorkbookRows(b *testing.B) {
	atTwoSizes(b, 20_000, func(rows int) string { return largeWorkbook(b, 1, rows, 0) })
}

func BenchmarkWorkbookSheets(b *testing.B) {
	atTwoSizes(b, 25, func(sheets int) string { return largeWorkbook(b, sheets, 200, 0) })
}

func BenchmarkWorkbookEmptyRows(b *testing.B) {
	atTwoSizes(b, 100_000, func(empty int) string { return largeWorkbook(b, 1, 100, empty) })
}

func BenchmarkFIXMessages(b *testing.B) {
	atTwoSizes(b, 100_000, func(messages int) string {
		var bodies strings.Builder
		eachOption(0, messages, func(day reference.Date, side, strike int) {
			fmt.Fprintf(&bodies, "35=d|55=5M|167=OPT|207=XNYM|200=201207|201=%d|202=%s|541=20120629|75=%s|\n", side, cents(strike), day)
		})
		return summed(bodies.String())
	})
}

func BenchmarkTarMembers(b *testing.B) {
	atTwoSizes(b, 100, func(members int) string {
		var files []string
		for i := range members {
			text := header
			eachOption(50*i, 50, func(day reference.Date, side, strike int) {
				text += fmt.Sprintf("%s,5M,2012-07,%c,%s,2012-06-29,\n", day, "CP"[side], cents(strike))
			})
			files = append(files, fmt.Sprintf("%d.csv", i), text)
		}
		return gzipped(b, tarred(b, files...))
	})
}
