package bulletin

import (
	"testing"

	"rulecheck/internal/feed/format/formattest"
)

func FuzzBulletin(f *testing.F) {
	formattest.Fuzz(f, Is, Read, " FINAL PRICES AS OF 07/22/20\nSTRIKE   OPEN   SETT   SETT\nLO SEP20 Oil CALL\n1000     ----   1.5B    CAB\nCL Oil\nSEP20    ----   41.9\n"+
		"TOTAL\nGSP JLY 20 SPOT\n24       ----   18.5\n*** END OF REPORT ***\n")
}
