package parquet

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/compress"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	meta "github.com/parquet-go/parquet-go/format"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

func writeParquet[T any](t testing.TB, rows []T, options ...parquet.WriterOption) []byte {
	var b bytes.Buffer
	testkit.Must(t, parquet.Write(&b, rows, options...))
	return b.Bytes()
}

func openParquet(ctx context.Context, data []byte) (*format.Table, error) {
	return Read(ctx, formattest.Input(data, formattest.LastKeys))
}

type everyEncoding struct {
	Word    string   `parquet:"h1,dict"`
	Count   int64    `parquet:"h2,delta"`
	Single  float32  `parquet:"single,split"`
	Double  *float64 `parquet:"double,optional,plain"`
	Label   string   `parquet:"label,delta"`
	Odd     bool     `parquet:"odd"`
	Large   uint32   `parquet:"large"`
	Decimal int32    `parquet:"decimal,decimal(2:9)"`
	Tags    []string `parquet:"tags,list"`
}

func everyEncodingRows(count int) (rows []everyEncoding, want []string) {
	tenth := 0.1
	for i := range count {
		row := everyEncoding{[]string{"a", "b", "c"}[i/7%3], int64(i - 5), 41.3, nil, fmt.Sprint("n", i%11), i%2 == 1, 4_000_000_000, -25, []string{"x", "y"}}
		double := ""
		if i%5 > 1 {
			row.Double, double = &tenth, "0.1"
		}
		rows = append(rows, row)
		want = append(want, fmt.Sprintf("%d: %s|%d|41.3|%s|%s|%t|4000000000|-0.25", i+1, row.Word, row.Count, double, row.Label, row.Odd))
	}
	return rows, want
}

func TestEveryCodecAndPageVersion(t *testing.T) {
	rows, want := everyEncodingRows(700)
	want = slices.Concat([]string{"h1|h2|single|double|label|odd|large|decimal"}, want, []string{`lists not read: "tags"`})
	for _, codec := range []compress.Codec{&parquet.Uncompressed, &parquet.Snappy, &parquet.Gzip, &parquet.Zstd, &parquet.Brotli, &parquet.Lz4Raw} {
		for _, version := range []int{1, 2} {
			data := writeParquet(t, rows, parquet.Compression(codec), parquet.DataPageVersion(version), parquet.PageBufferSize(500), parquet.MaxRowsPerRowGroup(300))
			table, err := openParquet(t.Context(), data)
			testkit.Equal(t, want, formattest.WholeTable(t, table, err))
		}
	}
}

func TestParquetGivesTheWantedColumnsAndTheWholeText(t *testing.T) {
	rows, want := everyEncodingRows(3 * format.BlockRows)
	table, err := openParquet(t.Context(), writeParquet(t, rows))
	testkit.Must(t, err)
	const row = 2*format.BlockRows + 3
	var got []string
	testkit.Must(t, table.Blocks(t.Context(), []format.Span{{First: row, Last: row}}, func(b *format.Block) error {
		for s := table.ScanColumns(b, []bool{false, true, 7: false}); s.Next(); {
			if s.Position == row {
				got = append(got, string(s.Cells[0]), string(s.Cells[1]))
				got = append(got, fmt.Sprintf("%d: %s", s.Line(), s.Text()))
			}
		}
		return nil
	}))
	testkit.Equal(t, []string{"", fmt.Sprint(row - 6), want[row-1]}, got)
}

type (
	parquetOption struct {
		Strike float64 `parquet:"h2"`
	}
	parquetSides struct {
		Product string          `parquet:"h1"`
		Calls   []parquetOption `parquet:"calls,list"`
		Puts    []parquetOption `parquet:"puts"` // in the old form, with no wrappers
	}
)

func TestParquetLists(t *testing.T) {
	type scalars struct {
		Product string    `parquet:"h1"`
		Strikes []float32 `parquet:"h2,list"`
		Sides   []string  `parquet:"h3,list"`
	}
	type straddle struct {
		Product string         `parquet:"h1"`
		Call    *parquetOption `parquet:"call,optional"`
		Put     *parquetOption `parquet:"put,optional"`
	}
	type grouped struct {
		Product string            `parquet:"h1"`
		Groups  [][]parquetOption `parquet:"groups,list"`
	}
	type nested struct {
		Months []parquetSides `parquet:"months,list"`
	}
	sides := []parquetSides{{"a", []parquetOption{{1}, {2}}, []parquetOption{{3}}}, {"b", nil, []parquetOption{{4}}}}
	for name, c := range map[string]struct {
		data []byte
		want []string
	}{
		"structs": {writeParquet(t, sides, parquet.MaxRowsPerRowGroup(1)), []string{"h1|h2|put_call", "1: a|1|c", "1: a|2|c", "1: a|3|p", "2: b|4|p"}},
		"nested":  {writeParquet(t, []nested{{sides}}), []string{"h1|h2|put_call", "1: a|1|c", "1: a|2|c", "1: a|3|p", "1: b|4|p"}},
		"scalars": {writeParquet(t, []scalars{{"a", []float32{0.1, 0.2}, []string{"C", "P"}}}), []string{"h1|h2|h3", "1: a|0.1|C", "1: a|0.2|P"}},
		"uneven scalars": {writeParquet(t, []scalars{{"a", []float32{0.1, 0.2}, []string{"C"}}}),
			[]string{"h1|h2|h3", `1: a|| ! the list "h3" has 1 values where "h2" has 2`}},
		"lists of lists": {writeParquet(t, []grouped{{"a", [][]parquetOption{{{1}, {2}}, {}, {{3}}}}}), []string{"h1|h2", "1: a|1", "1: a|2", "1: a|3"}},
		"a call and a put": {writeParquet(t, []straddle{{"a", &parquetOption{1}, nil}, {"b", nil, &parquetOption{2}}}),
			[]string{"h1|call.listed|call.h2|put.listed|put.h2", "1: a|true|1||", "2: b|||true|2"}},
	} {
		t.Run(name, func(t *testing.T) {
			table, err := openParquet(t.Context(), c.data)
			testkit.Equal(t, c.want, formattest.WholeTable(t, table, err))
		})
	}
}

func TestAListMaySpanPagesAndBlocks(t *testing.T) {
	const long = format.BlockRows + 5
	rows := []parquetSides{{Product: "a", Puts: make([]parquetOption, long)}, {Product: "b", Calls: []parquetOption{{1}}}}
	table, err := openParquet(t.Context(), writeParquet(t, rows, parquet.PageBufferSize(500)))
	want := slices.Concat([]string{"h1|h2|put_call"}, slices.Repeat([]string{"1: a|0|p"}, long), []string{"2: b|1|c"})
	testkit.Equal(t, want, formattest.WholeTable(t, table, err))
}

// The files in testdata hold the same made-up rows; make.py there says how they were written.
func TestFilesOfOtherWriters(t *testing.T) {
	for kind, want := range map[string][]string{
		"flat": {
			"h1|h2|day|at|count|flag|single",
			"1: LO|60.5|2025-11-17|2025-11-17T14:30:00|-3|true|0.1",
			"2: LO||2025-11-17||4000000000|false|",
			"3: é|-0.25||1969-12-31T23:59:59.5|||41.3",
		},
		"lists": {
			"h1|h3|h2|put_call",
			"1: LO|2025-12|60|c", "1: LO|2025-12|60.5|c", "1: LO|2025-12|60|p",
			"1: LO|2026-01||", // A month is a row in itself, and this one has no options.
			"1: LO|2026-02|61|p", "1: {} ! the item is not an object with values",
			"3: OG|2026-02|4000|c",
			`lists not read: "tags"`,
		},
	} {
		for _, writer := range []string{"pyarrow", "polars", "duckdb"} {
			t.Run(kind+" by "+writer, func(t *testing.T) {
				table, err := openParquet(t.Context(), []byte(testkit.Read(t, "testdata/"+kind+"."+writer+".parquet")))
				testkit.Equal(t, want, formattest.WholeTable(t, table, err))
			})
		}
	}
}

func TestBlocksThatSharePagesAreScannedAtOnce(t *testing.T) {
	type row struct {
		Run   int32 `parquet:"h1,dict"`
		Count int32 `parquet:"h2"`
	}
	rows := make([]row, 5*format.BlockRows)
	for i := range rows {
		rows[i] = row{int32(i / 100), int32(i)}
	}
	table, err := openParquet(t.Context(), writeParquet(t, rows, parquet.MaxRowsPerRowGroup(3*format.BlockRows)))
	testkit.Must(t, err)
	var scans sync.WaitGroup
	var right atomic.Int32
	testkit.Must(t, table.Blocks(t.Context(), nil, func(b *format.Block) error {
		scans.Go(func() {
			defer b.Release()
			for s := table.Scan(b); s.Next(); {
				if i := int(s.Position - 1); string(s.Cells[0]) == strconv.Itoa(i/100) && string(s.Cells[1]) == strconv.Itoa(i) {
					right.Add(1)
				}
			}
		})
		return nil
	}))
	scans.Wait()
	testkit.Equal(t, len(rows), int(right.Load()))
}

func TestALongValueIsRefusedInAColumnThatIsNotWanted(t *testing.T) {
	type row struct {
		Strike int32  `parquet:"h1"`
		Note   string `parquet:"note,dict"`
	}
	scan := func(note string) error {
		table, err := openParquet(t.Context(), writeParquet(t, []row{{1, "a"}, {2, note}}))
		testkit.Must(t, err)
		return table.Blocks(t.Context(), nil, func(b *format.Block) error {
			defer b.Release()
			return table.ScanColumns(b, []bool{true, false}).Err()
		})
	}
	long := strings.Repeat("x", format.MaxLine+1)
	testkit.Refused(t, scan(long), `the column "note" is over the limit of 1 MiB`, "with the value shortened")
	testkit.Must(t, scan(long[1:]))
}

// withFooter returns a file whose metadata has been changed.
func withFooter(t *testing.T, data []byte, change func(*meta.FileMetaData)) []byte {
	end := len(data) - 8
	start := end - int(binary.LittleEndian.Uint32(data[end:]))
	var metadata meta.FileMetaData
	testkit.Must(t, thrift.Unmarshal(new(thrift.CompactProtocol), data[start:end], &metadata))
	change(&metadata)
	footer, err := thrift.Marshal(new(thrift.CompactProtocol), &metadata)
	testkit.Must(t, err)
	return slices.Concat(data[:start], footer, binary.LittleEndian.AppendUint32(nil, uint32(len(footer))), data[end+4:])
}

func TestParquetTellsTheUnsupportedFromTheDamaged(t *testing.T) {
	rows, _ := everyEncodingRows(20)
	whole := writeParquet(t, rows)
	spoilt := slices.Clone(whole)
	spoilt[bytes.Index(whole, []byte("\x01\x00\x00\x00b"))+4] = 'x'
	for want, data := range map[string][]byte{
		"uses LZO compression":   withFooter(t, whole, func(m *meta.FileMetaData) { m.RowGroups[0].Columns[0].MetaData.Codec = meta.LZO }),
		"rows are in other":      withFooter(t, whole, func(m *meta.FileMetaData) { m.RowGroups[0].Columns[0].FilePath = "part-0" }),
		"two fields of one name": withFooter(t, writeParquet(t, []parquetSides{{"a", []parquetOption{{1}}, nil}}), func(m *meta.FileMetaData) { m.Schema[6].Name = "calls" }),
		"uses encryption":        slices.Concat(whole[:len(whole)-1], []byte("E")),
		"damaged or cut short (it holds fewer or more rows": withFooter(t, whole, func(m *meta.FileMetaData) { m.NumRows, m.RowGroups[0].NumRows = 19, 19 }),
		"damaged or cut short (its footer is missing":       whole[:len(whole)-1],
		"damaged or cut short (its footer cannot be read":   []byte("PAR1\x29\xfc\xff\xff\xff\xff\x07\x07\x00\x00\x00PAR1"), // a schema of two billion fields
		"damaged or cut short (a page fails its checksum":   spoilt,
	} {
		table, err := openParquet(t.Context(), data)
		if err == nil {
			_, err = formattest.ListRows(t.Context(), table, nil)
		}
		testkit.Contains(t, fmt.Sprint(err), want)
		testkit.Equal(t, strings.HasPrefix(want, "damaged"), strings.Contains(fmt.Sprint(err), "damaged"))
	}
}

func TestParquetWithNoRowsIsATableWithNone(t *testing.T) {
	table, err := openParquet(t.Context(), writeParquet(t, []parquetSides{}))
	testkit.Equal(t, []string{"h1|h2|put_call"}, formattest.WholeTable(t, table, err))
}

func FuzzParquet(f *testing.F) {
	rows, _ := everyEncodingRows(9)
	f.Add(writeParquet(f, rows, parquet.DataPageVersion(1)))
	f.Add(writeParquet(f, rows, parquet.Compression(&parquet.Snappy)))
	f.Add(writeParquet(f, []parquetSides{{"a", []parquetOption{{1}, {2}}, nil}, {"b", nil, []parquetOption{{3}}}}))
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := openParquet(t.Context(), data)
		if err != nil {
			return
		}
		some := []format.Span{{First: 1, Last: format.BlockRows}}
		rows, _ := formattest.ListRows(t.Context(), table, some)
		again, _ := formattest.ListRows(t.Context(), table, some)
		testkit.Equal(t, rows, again)
	})
}
