package reference

import (
	"testing"

	"rulecheck/internal/testkit"
)

func TestSchemasFitTheFiles(t *testing.T) {
	chapter := testkit.Schema[chapterFile](t, "schemas/chapter.schema.json", "rulecheck chapter", true)
	for _, file := range Builtin() {
		testkit.Must(t, chapter(string(file.Data)))
	}
	testkit.Must(t, chapter(testkit.Read(t, testkit.Path(t, "examples/crude-oil.yaml"))))
	testkit.Refused(t, chapter("{version: 1, chapter: X, product: X, terms: {ticks: 1}}"), "ticks")

	resolutions := testkit.Schema[resolutionsFile](t, "schemas/resolutions.schema.json", "rulecheck resolutions", true)
	for _, name := range []string{"examples/9T-third-to-last.yaml", "fixtures/clean/resolutions.yaml"} {
		testkit.Must(t, resolutions(testkit.Read(t, testkit.Path(t, name))))
	}
	calendar := testkit.Schema[calendarFile](t, "schemas/calendar.schema.json", "rulecheck calendar", true)
	testkit.Must(t, calendar("{version: 1, holidays: [{date: 2012-10-29, reason: a storm}]}"))
}
