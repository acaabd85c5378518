package features_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cucumber/godog"

	"rulecheck/features"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func TestEveryOptionalClauseIsStatedAndCatchesAFeed(t *testing.T) {
	for _, c := range reference.Optional() {
		book, err := reference.New(reference.Sources{Chapters: []reference.File{c.File}})
		testkit.Must(t, err)
		files, err := catalog.Optional(c.Chapter)
		testkit.Must(t, err)
		var want, got []string
		for _, topic := range book.Products()[0].Topics() {
			want = append(want, book.Products()[0].Clause(topic)+" "+finding.Title(topic))
		}
		for _, clause := range catalog.Clauses(files) {
			got = append(got, clause.ID+" "+clause.Title)
			if len(clause.Statement) == 0 || len(clause.Codes()) == 0 || !slices.Contains(clause.Readings, "R29") {
				t.Errorf("%s needs a statement, a failing feed, and R29 to say what it rests on", clause.ID)
			}
		}
		testkit.Equal(t, want, slices.Sorted(slices.Values(got)))
		for _, file := range files {
			testkit.Generated(t, file.Name, requote(file))
		}
	}
}

var (
	keyAndValue = regexp.MustCompile(`(\w+): ([^,{}\[\]#\n]*[^,{}\[\]#\n ])`)
	listItem    = regexp.MustCompile(`\w+`)
	ruleList    = regexp.MustCompile(`(?:while|underlying_cycle|weekdays): \[(.*)\]`)
	notATerm    = regexp.MustCompile(`^(version|chapter|name|exchange|product|source)$`)
)

// mutants returns a chapter's text with each value changed in turn, by a name for the change.
func mutants(t *testing.T, text string) map[string]string {
	all := map[string]string{}
	put := func(start, end int, value string) {
		line := text[strings.LastIndex(text[:start], "\n")+1 : start]
		all[strings.TrimSpace(line)+text[start:end]+" to "+value+" after "+strings.TrimSpace(text[max(0, start-len(line)-25):start-len(line)])] = text[:start] + value + text[end:]
	}
	for _, m := range keyAndValue.FindAllStringSubmatchIndex(text, -1) {
		key, value := text[m[2]:m[3]], text[m[4]:m[5]]
		day, notADay := reference.ParseDate(value)
		switch {
		case notATerm.MatchString(key), key == "from" && notADay != nil: // Another anchor makes no rule.
		case key == "from" || key == "to" || key == "begun_by": // These are known to the month (R30, R36).
			put(m[4], m[5], (day + 31).String())
			put(m[4], m[5], (day - 31).String())
		case key == "code":
			put(m[4], m[5], `"Z?Z"`)
		case key == "weekday": // Every other weekday may be taken, and then the chapter is refused.
			put(m[4], m[5], map[bool]string{true: "thursday", false: "friday"}[value == "friday"])
		case key == "parent":
			put(m[4], m[5], "OB")
		default:
			for _, other := range changes(t, value) {
				put(m[4], m[5], other)
			}
		}
	}
	for _, m := range ruleList.FindAllStringSubmatchIndex(text, -1) {
		items := listItem.FindAllString(text[m[2]:m[3]], -1)
		for i := range items {
			put(m[2], m[3], strings.Join(slices.Delete(slices.Clone(items), i, i+1), ", "))
		}
	}
	return all
}

func TestChangingAnyTermOfAnOptionalChapterFailsAScenario(t *testing.T) {
	for _, c := range reference.Optional() {
		for name, text := range mutants(t, string(c.Data)) {
			mutant := []reference.File{{Name: c.Name, Data: []byte(text)}}
			if _, err := reference.New(reference.Sources{Chapters: mutant}); err != nil {
				continue // A chapter that is refused checks nothing wrongly.
			}
			if suite(features.Optional, mutant, &godog.Options{Paths: []string{"optional/" + c.Chapter}, StopOnFailure: true}).Run() != 1 {
				t.Errorf("%s: no scenario fails with %q", c.Code, name)
			}
		}
	}
}
