package workbook

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rulecheck/internal/testkit"
)

type writerFunc func()

func (f writerFunc) Write(p []byte) (int, error) {
	f()
	return len(p), nil
}

// A signal removes only what scratch knows of.
func TestALargeSheetSpillsIntoAScratchFolder(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	t.Setenv("TMP", folder)
	count := func(pattern string) int {
		names, err := filepath.Glob(filepath.Join(folder, pattern))
		testkit.Must(t, err)
		return len(names)
	}
	var during []int
	look := writerFunc(func() { during = []int{count("*"), count("rulecheck-*/*")} })
	rows := slices.Repeat([][]string{{strings.Repeat("x", 30_000)}}, 600)
	testkit.Must(t, Write(look, "2012-06-14T00:00:00Z", Sheet{Name: "Made up", Rows: rows}))
	testkit.Equal(t, []int{1, 1, 0}, append(during, count("*")))
}

func TestASheetPrintsOnePageWideWithRoomForItsText(t *testing.T) {
	long := strings.Repeat("made-up words ", 20)
	sheet := Sheet{Name: "Made up", Printed: 4, Rows: [][]string{{"code", "a", "b", "c", "working"}, {"short", long, long, long, long}, {"short", "", "", "", long}}}
	var file bytes.Buffer
	testkit.Must(t, Write(&file, "2012-06-14T00:00:00Z", sheet))
	book, err := excelize.OpenReader(&file)
	testkit.Must(t, err)

	properties, err := book.GetSheetProps(sheet.Name)
	testkit.Must(t, err)
	layout, err := book.GetPageLayout(sheet.Name)
	testkit.Must(t, err)
	testkit.Equal(t, []any{true, 1, 0, "landscape"}, []any{*properties.FitToPage, *layout.FitToWidth, *layout.FitToHeight, *layout.Orientation})
	var names []string
	for _, name := range book.GetDefinedName() {
		names = append(names, name.Name+" "+name.RefersTo)
	}
	testkit.Equal(t, []string{"_xlnm.Print_Area 'Made up'!$A$1:$D$3", "_xlnm.Print_Titles 'Made up'!$1:$1"}, names)
	footer, err := book.GetHeaderFooter(sheet.Name)
	testkit.Must(t, err)
	testkit.Contains(t, footer.OddFooter, "On screen only: working")

	// The code keeps its 7 characters, and the three texts share the other 153.
	// Each has 280 characters. A line of 50 takes seven of its 40 words, which makes 6 lines of 15 points.
	testkit.Equal(t, []int{7, 51, 51, 51}, sheet.widths()[:4])
	for row, want := range map[int]float64{2: 90, 3: 15} {
		height, err := book.GetRowHeight(sheet.Name, row)
		testkit.Must(t, err)
		testkit.Equal(t, want, height)
	}
}
