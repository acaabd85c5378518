package xlsx_test

import (
	"path/filepath"
	"strings"
	"testing"

	"rulecheck/internal/feed/format/detect"
	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

func TestWorkbooksFromOtherWriters(t *testing.T) {
	// 17 November 2025 is day 45,978, counted from 30 December 1899.
	want := []string{"3: LO|45978|60.25|5", "4: R&D <é>|45978|-0.125|7"}
	for name, totalsRows := range map[string]int{"openpyxl.xlsx": 0, "xlsxwriter.xlsx": 2, "libreoffice.xlsx": 2} {
		t.Run(name, func(t *testing.T) {
			file, err := detect.Open(t.Context(), name, filepath.Join("testdata", name), formattest.AnyHeader)
			testkit.Must(t, err)
			defer file.Close()
			table := file.Tables[0]
			testkit.Equal(t, want, formattest.Cells(t, table, nil, "h1", "h2", "h3", "h4"))
			testkit.Equal(t, totalsRows, strings.Count(strings.Join(table.Notes, "\n"), "totals of an Excel table"))
		})
	}
}
