package summary_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/audit/summary"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/internal/testkit/market"
	"rulecheck/reference"
	"rulecheck/reports"
)

// spoiler damages one day, at an option that it picks. A nil result is a day that never came.
type spoiler func(today, yesterday market.Listing, at market.Option) market.Listing

func inMonth(at market.Option) func(market.Option) bool {
	return func(o market.Option) bool { return o.Product == at.Product && o.Month == at.Month }
}

func changeMonth(change func(*market.Option)) spoiler {
	return func(today, _ market.Listing, at market.Option) market.Listing {
		return today.Changed(func(o *market.Option) {
			if inMonth(at)(*o) {
				change(o)
			}
		})
	}
}

// seenByRules is the damage that a run of many days finds with no previous delivery.
var seenByRules = []spoiler{
	func(today, _ market.Listing, at market.Option) market.Listing { return today.Without(inMonth(at)) },
	func(today, _ market.Listing, at market.Option) market.Listing {
		return today.Without(func(o market.Option) bool { return o.Product == at.Product })
	},
	func(_, _ market.Listing, _ market.Option) market.Listing { return nil },
	func(today, _ market.Listing, _ market.Option) market.Listing { // A strike at the money, which the ladder requires.
		first := today[0]
		return today.Without(func(o market.Option) bool { return inMonth(first)(o) && o.Strike.Equal(o.Settle.Round(2)) })
	},
	changeMonth(func(o *market.Option) { o.Expiry++ }),
	changeMonth(func(o *market.Option) { o.Expiry = 0 }),
}

// seenByPrevious is the damage that needs --previous, also in a run of many days.
var seenByPrevious = []spoiler{
	func(today, _ market.Listing, at market.Option) market.Listing {
		return today.Without(func(o market.Option) bool { return inMonth(at)(o) && o.Side == at.Side && o.Strike.Equal(at.Strike) })
	},
	func(today, yesterday market.Listing, _ market.Option) market.Listing {
		return yesterday.Changed(func(o *market.Option) { o.Day = today[0].Day })
	},
}

// spoil damages about a third of the days, though never the first or the last.
func spoil(days []market.Listing, spoilers []spoiler, random *rand.Rand) (sent []market.Listing) {
	for i, day := range days {
		if i > 0 && i < len(days)-1 && random.IntN(3) == 0 {
			day = spoilers[random.IntN(len(spoilers))](day, days[i-1], day[random.IntN(len(day))])
		}
		if day != nil {
			sent = append(sent, day)
		}
	}
	return sent
}

// withoutLowestStrike drops the options of the first row's month and strike, which no ladder requires.
func withoutLowestStrike(day market.Listing) market.Listing {
	return day.Without(func(o market.Option) bool { return inMonth(day[0])(o) && o.Strike.Equal(day[0].Strike) })
}

func isRestoredOption(f summary.Fault) bool {
	return f.Code == "option-lost" && f.Status == summary.Closed && f.Ending == summary.Corrected
}

// checkInCuts checks some days in runs of so many, each with the day before it as the previous delivery.
func checkInCuts(t *testing.T, rules job.Rules, vendor string, before market.Listing, days []market.Listing, length int) (runs []run) {
	input := func(role profile.Role, listing market.Listing) job.Input {
		name := listing[0].Day.String() + ".csv"
		return job.Input{Source: source.Source{Name: name, Path: testkit.Write(t, name, listing.CSV())}, Role: role}
	}
	for cut := range slices.Chunk(days, length) {
		j := job.Job{Rules: rules, Settings: reports.Settings{FailOn: reports.Error, Vendor: vendor}}
		for _, day := range cut {
			j.Inputs = append(j.Inputs, input(profile.Listing, day))
		}
		if before != nil {
			j.Inputs = append(j.Inputs, input(profile.Previous, before))
		}
		report, err := j.Run(t.Context(), nil)
		testkit.Must(t, err)
		runs, before = append(runs, run{report}), cut[len(cut)-1]
	}
	return runs
}

func TestAnOptionThatStaysLostIsNotCorrected(t *testing.T) {
	rulebook, err := reference.New(job.Builtin().Sources())
	testkit.Must(t, err)
	product, err := rulebook.Product("5M")
	testkit.Must(t, err)
	days := market.Days(1, rulebook.Calendar(), reference.NewDate(2026, time.May, 11), 4, market.Monthly(product, "-0.25", "0.01", 3))
	lost := days[0][0]
	lost.Strike = lost.Strike.Sub(decimal.NewFromInt(1))
	before := append(slices.Clone(days[0]), lost)
	for _, length := range []int{1, 3} {
		faults := roll(t, checkInCuts(t, job.Builtin(), "A", before, days[1:], length)...).Vendors[0].Faults
		i := slices.IndexFunc(faults, func(f summary.Fault) bool { return f.Code == "option-lost" })
		testkit.Equal(t, summary.NotRechecked, faults[i].Status)
	}
}

func TestASummaryDoesNotDependOnHowTheRunsWereCut(t *testing.T) {
	crude, _ := reference.FindOptional("LO")
	rules := append(job.Builtin(), job.Rule{File: crude.File, Kind: job.Chapter})
	rulebook, err := reference.New(rules.Sources())
	testkit.Must(t, err)
	var products []market.Product
	for _, terms := range [][3]string{{"5M", "-0.25", "0.01"}, {"LO", "70", "0.50"}} {
		p, err := rulebook.Product(terms[0])
		testkit.Must(t, err)
		products = append(products, market.Monthly(p, terms[1], terms[2], 3))
	}
	for _, seed := range []uint64{0, 2, 11, 17} {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			// These days hold an expiry of each product, a new month of each, and Memorial Day.
			days := market.Days(seed, rulebook.Calendar(), reference.NewDate(2026, time.May, 11), 18, products...)
			spoilers, before := seenByRules, market.Listing(nil)
			if seed%2 == 1 {
				spoilers, before, days = slices.Concat(seenByRules, seenByPrevious, seenByPrevious), days[0], days[1:]
			}
			random := rand.New(rand.NewPCG(seed, 2))
			first, second := spoil(days, spoilers, random), spoil(days, spoilers, random)
			// The first product of the rulebook starts a day late, or two days.
			for i := range 1 + seed%4/2 {
				first[i] = first[i].Without(func(o market.Option) bool { return o.Product == "5M" })
			}
			if before != nil {
				second[0] = second[0].Without(inMonth(second[0][len(second[0])-1]))
				second[len(second)-2] = withoutLowestStrike(days[len(days)-2])
			}
			cutInto := func(length int) []any {
				s := roll(t, slices.Concat(checkInCuts(t, rules, "A", before, first, length), checkInCuts(t, rules, "B", before, second, length))...)
				if len(s.Vendors[0].Faults)+len(s.Vendors[1].Faults) == 0 || s.Scorecard.ClauseDays == 0 {
					t.Fatal("the seed gives nothing to compare")
				}
				if before != nil && !slices.ContainsFunc(s.Vendors[1].Faults, isRestoredOption) {
					t.Errorf("in runs of %d days, the option that is back on the last day is not shown as corrected", length)
				}
				return []any{s.Verdict, s.Vendors, s.Scorecard, s.Shared, s.Basis, s.LesserTerms}
			}
			whole := cutInto(len(days))
			testkit.Equal(t, whole, cutInto(1))
			testkit.Equal(t, whole, cutInto(5))
		})
	}
}
