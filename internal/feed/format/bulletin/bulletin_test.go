package bulletin

import (
	"testing"

	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

func FuzzBulletin(f *testing.F) {
	formattest.Fuzz(f, Is, Read, " FINAL PRICES AS OF 07/22/20\nSTRIKE   OPEN   SETT   SETT\nLO SEP20 Oil CALL\n1000     ----   1.5B    CAB\nCL Oil\nSEP20    ----   41.9\n"+
		"TOTAL\nGSP JLY 20 SPOT\n24       ----   18.5\n*** END OF REPORT ***\n")
}

// madeUp is laid out as a bulletin is, with fewer columns.
const madeUp = ` FINAL PRICES AS OF 09/04/2026
MTH/
STRIKE     OPEN      SETT      SETT
CL Oil
OCT26      ----     61.90     62.05
7A OCT26 Spread Option PUT
-0.75      ----      .01B       CAB
1540       1.25      1.5A      ----
7000    1   2        1.5
TOTAL
0.25       ----      2.67      3.02
`

func TestAHeadingGivesItsRowsTheirTerms(t *testing.T) {
	want := []string{
		"5: 09/04/2026|CL|future|OCT26|||61.90|62.05",
		"7: 09/04/2026|7A|option|OCT26|PUT|-0.75|.01|CAB",
		"8: 09/04/2026|7A|option|OCT26|PUT|1540|1.5|----",
		"9: the values do not line up with the column headings",
		"11: no column or product heading stands above the row",
	}
	for text, want := range map[string][]string{
		madeUp + bulletinEnd: want,
		madeUp:               append(want, "11: the bulletin stops without its last line, "+bulletinEnd),
	} {
		table, err := Read(t.Context(), formattest.Input([]byte(text), formattest.AnyHeader))
		testkit.Equal(t, want, formattest.Cells(t, table, err, "date", "product", "kind", "month", "put_call", "strike", "settle", "prior_settle"))
	}
}
