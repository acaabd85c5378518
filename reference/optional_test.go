package reference_test

import (
	"encoding/csv"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func optionalBook(t *testing.T) *reference.Rulebook {
	t.Helper()
	sources := reference.Sources{Chapters: reference.Builtin()}
	for _, c := range reference.Optional() {
		sources.Chapters = append(sources.Chapters, c.File)
	}
	book, err := reference.New(sources)
	testkit.Must(t, err)
	return book
}

func TestTheListOfOptionalChaptersMatchesThem(t *testing.T) {
	products := optionalBook(t).Products()[5:]
	testkit.Equal(t, 16, len(products))
	for i, c := range reference.Optional() {
		p := products[i]
		aliases := p.Aliases()
		for _, weekly := range p.Weeklies() {
			aliases = append(aliases, weekly.Code)
		}
		testkit.Equal(t, reference.OptionalChapter{File: c.File, Chapter: p.Chapter, Code: p.Code, Exchange: p.Exchange, Aliases: aliases}, c)
		if p.Citations() == nil {
			t.Errorf("%s cites no source", p.Code)
		}
	}
}

// docs/reference/sources.md gives these counts.
func TestPublishedDatesAgreeByRuleOrByException(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(testkit.Read(t, filepath.Join(testkit.Shared(t, "data"), "calendar/published-expiries.csv")))).ReadAll()
	testkit.Must(t, err)
	book, counts := optionalBook(t), map[string]int{}
	for _, row := range rows[1:] {
		month, _ := reference.ParseContractMonth(row[1])
		day, _ := reference.ParseDate(row[2])
		var e reference.Expiry
		var kind string
		for _, p := range book.Products() {
			switch {
			case row[0] == p.Code:
				kind, e = "option", p.Contract(month, reference.Facts{}).Expiry
			case row[0] == p.Underlying && p.Weeklies() == nil:
				kind, e = "future", p.FutureExpiry(month)
			}
		}
		switch {
		case !e.Accepts(day) || e.Footing.Grade != reference.Firm:
			t.Errorf("%v: %+v", row, e)
		case day == e.Day && e.Basis == reference.ByRule:
			counts[kind+" by rule"]++
		case strings.Contains(strings.Join(e.Working, " "), "(R31)"):
			counts[kind+" by old holidays"]++
		default:
			counts[kind+" by a one-off date"]++
		}
	}
	testkit.Equal(t, map[string]int{
		"option by rule": 460, "option by old holidays": 12, "option by a one-off date": 2,
		"future by rule": 1458, "future by a one-off date": 6,
	}, counts)
}

// A family restates its parent's rules, so that its file stands alone.
func TestEachFamilyAgreesWithItsParent(t *testing.T) {
	book, families := optionalBook(t), 0
	for _, parent := range book.Products() {
		family := book.WeekliesOf(parent.Code)
		if family == nil {
			continue
		}
		families++
		for month := reference.NewContractMonth(2025, time.March); month < reference.NewContractMonth(2031, time.January); month++ {
			testkit.Equal(t, parent.FutureExpiry(month).Day, family.FutureExpiry(month).Day)
			for _, weekly := range family.Weeklies() {
				expiry, next := weekly.Contract(month, reference.Facts{}).Expiry.Day, month
				for parent.Contract(next, reference.Facts{}).Expiry.Day <= expiry {
					next++
				}
				if want, got := parent.UnderlyingMonth(next), weekly.UnderlyingMonth(month); expiry != 0 && want != got {
					t.Errorf("%s %s is on the future of %s, but %s's rule gives %s", weekly.Code, month, got, parent.Code, want)
				}
			}
		}
	}
	testkit.Equal(t, 6, families)
}
