package features_test

import (
	"io"
	"io/fs"
	"testing"

	"github.com/cucumber/godog"

	"rulecheck/features"
	"rulecheck/reference"
	"rulecheck/steps"
)

// suite runs features of one folder: the five's, or the optional chapters'.
func suite(folder fs.FS, chapters []reference.File, options *godog.Options) godog.TestSuite {
	engine := steps.NewReference(reference.Sources{Chapters: chapters})
	options.Strict, options.Format, options.Output, options.FS = true, "progress", io.Discard, folder
	return godog.TestSuite{Options: options, ScenarioInitializer: func(s *godog.ScenarioContext) {
		steps.Register(s, steps.Setup{Engine: engine, Reference: engine})
	}}
}

func TestFeatures(t *testing.T) {
	if status := suite(features.Files, reference.Builtin(), &godog.Options{Paths: []string{"."}, TestingT: t}).Run(); status != 0 {
		t.Fatalf("godog ended with status %d", status)
	}
}

func TestOptionalFeatures(t *testing.T) {
	chapters := reference.Builtin()
	for _, c := range reference.Optional() {
		chapters = append(chapters, c.File)
	}
	if status := suite(features.Optional, chapters, &godog.Options{Paths: []string{"."}, TestingT: t}).Run(); status != 0 {
		t.Fatalf("godog ended with status %d", status)
	}
}
