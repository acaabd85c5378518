package xlsx

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
)

func rowsOf(ctx context.Context, sheet, shared string) (rows []string, err error) {
	parts := map[string]source.Stream{}
	for name, text := range map[string]string{
		"_rels/.rels":      `<Relationship Id="1" Type="x/officeDocument" Target="b.xml"/>`,
		"b.xml":            `<sheet name="a" id="1"/>`,
		"_rels/b.xml.rels": `<Relationship Id="1" Type="x/worksheet" Target="s.xml"/><Relationship Id="2" Type="x/sharedStrings" Target="t.xml"/>`,
		"s.xml":            sheet,
		"t.xml":            shared,
	} {
		parts[name] = source.Bytes(name, []byte(text))
	}
	book, err := openWorkbook(parts)
	if err != nil {
		return nil, err
	}
	err = book.sheets[0].Rows(ctx, func(r *sheetRow) error {
		rows = append(rows, fmt.Sprintf("%d %s", r.Number, bytes.Join(r.Cells, []byte("|"))))
		return nil
	})
	return rows, err
}

const (
	sheet = `<worksheet><row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="2"><c r="A2"><v>1</v></c><c r="C2"><f>A2</f></c></row><row r="3"><c r="A3" s="1"/></row>` +
		`<row><c r="C4" t="inlineStr"><is><t>x_x0041_</t></is></c></row><mergeCells><mergeCell ref="A2:B4"/><mergeCell ref="A1:C1"/></mergeCells></worksheet>`
	shared = `<sst><si><r><t>Ti</t></r><r><t>tle</t></r></si></sst>`
)

func TestRows(t *testing.T) {
	rows, err := rowsOf(t.Context(), sheet, shared)
	testkit.Must(t, err)
	testkit.Equal(t, []string{"1 Title", "2 1|1|=A2", "4 1|1|xA"}, rows)
}

func TestMergesAreFoundWhereverTheyFall(t *testing.T) {
	for padding := 64<<10 - len(sheet); padding < 64<<10-len(sheet)+100; padding++ {
		rows, err := rowsOf(t.Context(), strings.Repeat(" ", padding)+sheet, shared)
		testkit.Must(t, err)
		testkit.Equal(t, "4 1|1|xA", rows[2])
	}
}

func TestAnInterruptStopsTheRows(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := rowsOf(ctx, sheet, shared)
	testkit.Equal(t, true, errors.Is(err, context.Canceled))
}

func FuzzSheet(f *testing.F) {
	f.Add(sheet, shared)
	f.Fuzz(func(t *testing.T, sheet, shared string) {
		rows, err := rowsOf(t.Context(), sheet, shared)
		if err == nil && len(rows) > strings.Count(sheet, "row") {
			t.Errorf("%d rows come from nowhere", len(rows))
		}
	})
}

// excelize is a second reader, written by others.
func TestAWorkbookFromExcelIsReadAsExcelizeReadsIt(t *testing.T) {
	path := testkit.Shared(t, "data/calendar/cme-expiration-calendar-BZO-2019-10-18.xlsx")
	theirs, err := excelize.OpenFile(path)
	testkit.Must(t, err)
	defer theirs.Close()
	file, err := source.Open(t.Context(), source.Source{Name: "book", Path: path}, true)
	testkit.Must(t, err)
	defer file.Close()
	ours, err := openWorkbook(file.Streams[0].Parts)
	testkit.Must(t, err)
	testkit.Equal(t, len(theirs.GetSheetList()), len(ours.sheets))
	for _, sheet := range ours.sheets {
		rows, err := theirs.GetRows(sheet.Name, excelize.Options{RawCellValue: true})
		testkit.Must(t, err)
		var want, got []string
		for i, row := range rows {
			if text := strings.TrimRight(strings.Join(row, "|"), "|"); text != "" {
				want = append(want, fmt.Sprint(i+1, " ", text))
			}
		}
		testkit.Must(t, sheet.Rows(t.Context(), func(r *sheetRow) error {
			got = append(got, fmt.Sprintf("%d %s", r.Number, bytes.Join(r.Cells, []byte("|"))))
			return nil
		}))
		testkit.Equal(t, want, got)
	}
}
