package steps_test

import (
	"strings"
	"testing"

	"github.com/cucumber/godog"

	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/steps"
)

// failureOf runs one scenario about 5M against the reference, and returns godog's account of its failure.
func failureOf(t *testing.T, scenario string) string {
	t.Helper()
	engine := steps.NewReference(reference.Sources{Chapters: reference.Builtin()})
	text := "@520B.02\nFeature: Made up\nScenario: Made up\nGiven the 5M option\n" + scenario
	var output strings.Builder
	suite := godog.TestSuite{
		ScenarioInitializer: func(s *godog.ScenarioContext) { steps.Register(s, steps.Setup{Engine: engine, Reference: engine}) },
		Options:             &godog.Options{FeatureContents: []godog.Feature{{Name: "a.feature", Contents: []byte(text)}}, Format: "progress", NoColors: true, Output: &output},
	}
	testkit.Equal(t, 1, suite.Run())
	return strings.Join(strings.Fields(output.String()), " ")
}

func TestWrongFindingsAreShownAsADiff(t *testing.T) {
	failure := failureOf(t, `When a feed lists:
		| contract month | expiry     |
		| 2011-06        | 2011-05-30 |
		Then the only finding is "expiry-wrong", expecting 2011-05-27`)
	testkit.Contains(t, failure, "(- expected, + got)", `- "2011-05-27"`, `+ "2011-05-31"`)
}

// The rule gives ten strikes on each side of 0.25, from 0.15 to 0.35.
func TestAWrongLadderIsShownAsADiff(t *testing.T) {
	failure := failureOf(t, `And the June 2011 contract is trading on 2 May 2011
		And the underlying settled at 0.25 on the business day before
		Then puts and calls are listed at exactly:
		| part | strikes              |
		| band | 0.16 to 0.36 by 0.01 |`)
	testkit.Contains(t, failure, "got no 0.36 among the calls", `+ "0.15"`, `- "0.36"`)
}
