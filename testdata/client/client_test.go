// Package client uses rulecheck as another module would. Its feed and its engine are made up.
package client

import (
	"context"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/cucumber/godog"

	"rulecheck"
	"rulecheck/features"
	"rulecheck/reports/text"
	"rulecheck/steps"
)

func TestAFeedIsChecked(t *testing.T) {
	feed := strings.NewReader("product,contract_month,expiry\nLO,2027-01,2026-12-17\n")
	report, err := rulecheck.Check(t.Context(), rulecheck.Options{Feeds: []string{"-"}, Stdin: feed, Chapters: []string{"LO"}})
	if err != nil {
		t.Fatal(err)
	}
	var page strings.Builder
	if err := text.Write(&page, report); err != nil || !strings.Contains(page.String(), "should be 2026-12-16") {
		t.Errorf("%v:\n%s", err, &page)
	}
}

// hoursEngine knows only that the floor is shut before 09:00 and after it closes.
type hoursEngine struct {
	closes   string
	answered int
}

func (e *hoursEngine) Ask(_ context.Context, q steps.Question) (steps.Answer, error) {
	if q.Ask != steps.IsOpen || q.Venue != "floor" || q.Resolutions != nil {
		return steps.Answer{}, &steps.UnsupportedError{Reason: "it knows only the floor's hours"}
	}
	newYork, err := time.LoadLocation("America/New_York")
	if err != nil {
		return steps.Answer{}, err
	}
	when, err := time.Parse(time.RFC3339, q.Time)
	clock := when.In(newYork).Format(time.TimeOnly)
	if clock >= "09:00:00" && clock <= e.closes {
		return steps.Answer{}, &steps.UnsupportedError{Reason: "it knows no holidays"}
	}
	e.answered++
	return steps.Answer{Yes: false}, err
}

func TestTheFeaturesExamineAnEngine(t *testing.T) {
	for closes, wantStatus := range map[string]int{"14:30:00": 0, "13:30:00": 1} {
		engine := &hoursEngine{closes: closes}
		suite := godog.TestSuite{
			ScenarioInitializer: func(s *godog.ScenarioContext) { steps.Register(s, steps.Setup{Engine: engine}) },
			Options:             &godog.Options{FS: features.Files, Paths: []string{"."}, Strict: true, Format: "progress", Output: io.Discard},
		}
		if status := suite.Run(); status != wantStatus || engine.answered == 0 {
			t.Errorf("a floor that closes at %s: status %d after %d answers, want status %d", closes, status, engine.answered, wantStatus)
		}
	}
}
