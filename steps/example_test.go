package steps_test

import (
	"context"
	"fmt"
	"io"

	"github.com/cucumber/godog"

	"rulecheck/features"
	"rulecheck/steps"
)

// styleEngine knows one thing: 9T is American, and the basis options are European.
type styleEngine struct{}

func (styleEngine) Ask(_ context.Context, q steps.Question) (steps.Answer, error) {
	switch {
	case q.Ask != steps.Term || q.Name != "exercise_style" || q.Resolutions != nil:
		return steps.Answer{}, &steps.UnsupportedError{Reason: "it knows only the exercise style"}
	case q.Product == "9T":
		return steps.Answer{Text: "American"}, nil
	}
	return steps.Answer{Text: "European"}, nil
}

// In a test, set TestingT in the options, and each scenario becomes a subtest.
func ExampleRegister() {
	suite := godog.TestSuite{
		ScenarioInitializer: func(scenario *godog.ScenarioContext) {
			steps.Register(scenario, steps.Setup{Engine: styleEngine{}})
		},
		Options: &godog.Options{FS: features.Files, Paths: []string{"902A", "520B"}, Strict: true, Format: "progress", Output: io.Discard},
	}
	fmt.Println("exit status", suite.Run())
	// Output: exit status 0
}
