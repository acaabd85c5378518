package parquetfile

import (
	"bytes"
	"errors"
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"

	"rulecheck/internal/testkit"
)

// columns gives each leaf's entries, joined by bars.
func columns(data []byte) (all []string, err error) {
	file, err := Open(io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))))
	if err != nil {
		return nil, err
	}
	for _, leaf := range file.Root.Leaves {
		var texts []string
		c := file.Cursor(leaf)
		for ; !c.Done; c.Next() {
			texts = append(texts, string(c.Text))
		}
		if c.Err != nil {
			return nil, c.Err
		}
		all = append(all, strings.Join(texts, "|"))
	}
	return all, nil
}

// The files in testdata are made up; make.py there says how they were written.
func fixture(t *testing.T, name string) []byte {
	return []byte(testkit.Read(t, "testdata/"+name+".parquet"))
}

func TestValuesAreWrittenAsTheirFrameShowsThem(t *testing.T) {
	zones := []string{
		"2025-06-16T00:00:00+01:00|2025-12-16T00:00:00Z|",
		"2025-06-16T00:00:00+09:00|2025-12-16T00:00:00+09:00|",
		"2025-06-16T00:00:00Z|2025-12-16T00:00:00Z|",
		"2025-06-16T00:00:00|2025-12-16T00:00:00|",
		"30 days|0 days 14:30:00|",
	}
	for name, want := range map[string][]string{
		"zones.pyarrow": zones, "zones.int96": zones, "zones.polars": zones, "zones.fastparquet": zones,
		"periods": {
			"2025-12|1969-12|", "2025-12-16|1969-12-31|", "2025|1969|", "2025-12-16T00:00:00|1969-12-31T00:00:00|",
			"period 223 of frequency Q-DEC|period -1 of frequency Q-DEC|",
		},
		"nested": {
			"2025-06-16T23:00:00-03:30", "LO", "2025-06-16T00:00:00+09:00", "2025-06-16T00:00:00+01:00",
			"last", "2025-06-16T00:00:00+09:00", "2025-06-16T20:00:00-04:00", "21.50000",
		},
		"types.duckdb": {"-0.050", "21.50000", "4000", "1 months 2 days 03:00:00"},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := columns(fixture(t, name))
			testkit.Must(t, err)
			testkit.Equal(t, want, got)
		})
	}
}

func TestAnUnknownZoneIsNamed(t *testing.T) {
	_, err := columns(fixture(t, "unknown-zone"))
	testkit.Equal[error](t, UnsupportedError{`the unknown time zone "Atlantis/Capital" in the column "expiry"`}, err)
}

func TestDamageAnywhereCausesNoPanic(t *testing.T) {
	data, refused := fixture(t, "nested"), 0
	for i := range data {
		data[i] ^= 0x15
		if _, err := columns(data); err != nil {
			refused++
		}
		data[i] ^= 0x15
	}
	if refused == 0 {
		t.Error("no damage was noticed")
	}
}

func notes(t *testing.T, encoding parquet.Node, values ...string) []byte {
	var b bytes.Buffer
	w := parquet.NewWriter(&b, parquet.NewSchema("", parquet.Group{"note": encoding}),
		parquet.Compression(&parquet.Snappy), parquet.PageBufferSize(64<<20), parquet.DataPageStatistics(false), parquet.SkipPageBounds("note"))
	for _, value := range values {
		testkit.Must(t, w.Write(map[string]string{"note": value}))
	}
	testkit.Must(t, w.Close())
	return b.Bytes()
}

func TestTheLimitOnAValueHoldsInEveryEncoding(t *testing.T) {
	longest := strings.Repeat("x", maxValueSize)
	for _, node := range []parquet.Node{
		parquet.Encoded(parquet.String(), &parquet.Plain), parquet.Encoded(parquet.String(), &parquet.RLEDictionary),
		parquet.Encoded(parquet.String(), &parquet.DeltaLengthByteArray), parquet.Encoded(parquet.String(), &parquet.DeltaByteArray),
	} {
		got, err := columns(notes(t, node, longest))
		testkit.Must(t, err)
		testkit.Equal(t, maxValueSize, len(got[0]))
		_, err = columns(notes(t, node, "a", longest+"x", "b"))
		testkit.Equal[error](t, LongValueError{"note"}, err)
	}
}

func TestALongValueIsRefusedBeforeItIsUnpacked(t *testing.T) {
	long := strings.Repeat("x", 2*maxValueSize)
	for _, c := range []struct {
		data    []byte
		allowed uint64
	}{
		{notes(t, parquet.Encoded(parquet.String(), &parquet.Plain), long), maxValueSize},
		{notes(t, parquet.Encoded(parquet.String(), &parquet.DeltaByteArray), long, long, long, long, long, long), 6 * maxValueSize},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := columns(c.data)
		runtime.ReadMemStats(&after)
		if spent := after.TotalAlloc - before.TotalAlloc; !errors.Is(err, LongValueError{"note"}) || spent > c.allowed {
			t.Errorf("got %v after %d bytes; want a refusal within %d", err, spent, c.allowed)
		}
	}
}
