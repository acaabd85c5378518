package dbn

import (
	"encoding/binary"
	"math"
	"strings"
	"testing"

	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

func FuzzDBN(f *testing.F) {
	start := "DBN\x01\x14\x00\x00\x00" + strings.Repeat("\x00", 16) + "\x09\x00\x00\x00"
	formattest.Fuzz(f, Is, Read, start+"\x5a\x13"+strings.Repeat("a", 358)+"\x05\x15"+strings.Repeat("b", 18))
}

// The sizes are those of InstrumentDefMsg in Databento's dbn crate.
func TestEachVersionsRecordHasItsPublishedSize(t *testing.T) {
	testkit.Equal(t, []int{360, 400, 520}, []int{layoutOf(1).size, layoutOf(2).size, layoutOf(3).size})
}

func TestRecordsAreRowsUntilTheFileIsCut(t *testing.T) {
	const start = "DBN\x01\x14\x00\x00\x00GLBX.MDP3\x00\x00\x00\x00\x00\x00\x00\x09\x00\x00\x00"
	record := make([]byte, 360)
	record[0], record[1] = 360/4, definitionRecord
	binary.LittleEndian.PutUint32(record[4:], 4_000_000_000)
	binary.LittleEndian.PutUint64(record[24:], math.MaxUint64-4) // -5
	failure := "\x06\x15" + strings.Repeat("\x00", 14) + "no data\x00"
	table, err := Read(t.Context(), formattest.Input([]byte(start+string(record)+failure+string(record[:100])), formattest.AnyHeader))
	testkit.Equal(t, []string{"1: 4000000000|-5", "2: the record is an error from Databento", "3: the file stops inside a record"},
		formattest.Cells(t, table, err, "instrument_id", "min_price_increment"))
}
