package check_test

import (
	"slices"
	"strings"
	"testing"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

// besideFive lists some options on a day, beside one of a product that has a chapter.
func besideFive(day string, options []string) string {
	return listingOn(day, append([]string{"5M,2027-12,C,0.10", "5M,2027-12,P,0.10"}, options...))
}

func without(options []string, prefix string) []string {
	return slices.DeleteFunc(slices.Clone(options), func(option string) bool { return strings.HasPrefix(option, prefix) })
}

func TestAProductWithNoChapterIsHeldToThePreviousDelivery(t *testing.T) {
	for _, c := range []struct {
		name, day, gone string
		lost            []string
		partial         bool
	}{
		{"nothing", "2026-12-24", "nothing", nil, false},
		{"an option", "2026-12-24", "XQZ,2027-03,P,-0.25", []string{"option-lost,XQZ,2027-03,P,-0.25"}, false},
		{"a side", "2026-12-24", "XQZ,2027-06,C", []string{"option-lost,XQZ,2027-06,C,"}, false},
		{"a month long before it", "2026-12-24", "XQZ,2027-03", []string{"option-lost,XQZ,2027-03,,"}, false},
		{"a month that may have expired", "2027-02-22", "XQZ,2027-03", nil, true},
		{"a month that is past", "2027-04-05", "XQZ,2027-03", nil, false},
		{"the product", "2026-12-24", "XQZ", []string{"option-lost,XQZ,,,"}, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			today := besideFive(c.day, without(madeUp, c.gone))
			for _, r := range []*run{of(t, today), of(t, today).against(besideFive(c.day, madeUp))} {
				report := r.previous(besideFive("2026-12-23", madeUp)).report()
				testkit.Equal(t, c.lost, shownBy(report, "previous"))
				testkit.Equal(t, c.partial, evidence(report, "previous").Partial)
			}
		})
	}
}

func TestALossWithNoChapterFailsItsDayAndShowsNoProductAsAbsent(t *testing.T) {
	r := of(t, besideFive("2026-12-24", madeUp[1:])).previous(besideFive("2026-12-23", madeUp)).report()
	alone := of(t, besideFive("2026-12-24", madeUp[1:])).report()
	testkit.Equal(t, alone.Days[0].Errors+1, r.Days[0].Errors)
	testkit.Equal(t, false, slices.ContainsFunc(r.ProductDays, func(d reports.ProductDay) bool { return d.Product == "XQZ" }))
}

func TestAnotherProductsEarlierDateHidesNoLossAndNoRepetition(t *testing.T) {
	const columns = "trade_date,product,contract_month,put_call,strike,price\n"
	before := columns + "2026-12-21,5M,2027-12,C,0.10,0.05\n2026-12-21,5M,2027-12,C,0.11,0.04\n2026-12-21,XQZ,2027-06,C,5,\n"
	today := columns + "2026-12-23,5M,2027-12,C,0.10,0.05\n2026-12-22,XQZ,2027-06,C,5,\n2026-12-23,XQZ,2027-06,C,5,\n"
	shown := shownBy(of(t, today).previous(before).report(), "previous")
	testkit.Equal(t, []string{"option-lost,5M,2027-12,C,0.11", "prices-repeated,,,,"}, slices.Sorted(slices.Values(shown)))
}

func TestAStatedExpirySaysHowLongAMonthWithNoChapterIsOwed(t *testing.T) {
	listing := func(day string, rows ...string) string {
		return "trade_date,product,contract_month,put_call,strike,expiry\n" + day + ",5M,2027-12,C,0.10,\n" + day + "," + strings.Join(rows, "\n"+day+",") + "\n"
	}
	const march, june = "XQZ,2027-03,C,5,2027-02-19", "XQZ,2027-06,C,5,2027-05-21"
	before := listing("2027-02-18", march, june)
	testkit.Equal(t, []string{"option-lost,XQZ,2027-03,C,5.00"}, shownBy(of(t, listing("2027-02-19", june)).previous(before).report(), "previous"))
	testkit.Equal(t, nil, shownBy(of(t, listing("2027-02-22", june)).previous(before).report(), "previous"))
}

func TestTheExchangesFileOwesNoProductWithNoChapterThatTheFeedNeverHad(t *testing.T) {
	bulletin := testkit.Shared(t, julyBulletin)
	gold := without(metalsIn(t, testkit.Read(t, bulletin)), "SO")
	r := of(t, listingOn("2020-07-22", gold)).shipped("OG").path(profile.Previous, bulletin).report()
	testkit.Equal(t, reports.Conforms, r.Verdict)
	testkit.Contains(t, strings.Join(evidence(r, "previous").Remarks, " "), "Left alone")
}

func TestPricesOfAProductWithNoChapterShowWhetherAFileIsNew(t *testing.T) {
	listing := func(day, price string) string {
		return "trade_date,product,contract_month,put_call,strike,price\n" + day + ",5M,2027-12,C,0.10,0.05\n" + day + ",XQZ,2027-06,C,5," + price + "\n"
	}
	for price, want := range map[string]string{"0.50": "prices-repeated,,,,", "0.55": "prices-repeated,5M,,,"} {
		testkit.Equal(t, []string{want}, shownBy(of(t, listing("2026-12-24", price)).previous(listing("2026-12-23", "0.50")).report(), "previous"))
	}
}

func TestAFeedThatNoLongerNamesItsSidesHasLostItsOptions(t *testing.T) {
	r := of(t, "trade_date,product,contract_month,strike\n2026-12-24,5M,2027-12,0.10\n").previous(besideFive("2026-12-23", nil)).report()
	testkit.Equal(t, []string{"option-lost,5M,2027-12,,"}, shownBy(r, "previous"))
}

func TestOnlyItsOwnProfileSaysThatAnotherListingHasTradedStrikes(t *testing.T) {
	const traded = "coverage: {strikes: traded}\n"
	feed := func() *run {
		return of(t, besideFive("2026-12-24", []string{"5M,2027-12,C,0.11"})).against(besideFive("2026-12-24", nil))
	}
	testkit.Equal(t, []string{"option-extra,5M,2027-12,C,0.11"}, shownBy(feed().profile(traded).report(), "against"))
	excused := feed()
	excused.Rules = append(excused.Rules, job.Rule{File: reference.File{Name: "other.yaml", Data: []byte("version: 1\n" + traded)}, Kind: job.Profile, Role: profile.Against})
	testkit.Equal(t, nil, shownBy(excused.report(), "against"))
}

func TestTheUnderlyingsMonthAndLastDayAreCompared(t *testing.T) {
	// CL February 2027 ends three business days before Monday 25 January.
	const right = "CLG27,2027-01-20"
	listing := func(product, underlying string) string {
		return "trade_date,product,contract_month,put_call,strike,underlying,underlying_expiry\n2026-12-24," + product + ",2027-02,C,60," + underlying + "\n"
	}
	ruling := func(product, ours, theirs string) (sentences []string) {
		for _, f := range of(t, listing(product, ours)).shipped("LO").against(listing(product, theirs)).report().Findings {
			if f.Code == "term-differs" {
				sentences = append(sentences, f.Working...)
			}
		}
		return sentences
	}
	for _, wrong := range []string{"CLH27,2027-01-20", "CLG27,2027-01-21"} {
		testkit.Equal(t, []string{"The rule backs the feed."}, ruling("LO", right, wrong))
		testkit.Equal(t, []string{"The rule backs the other listing."}, ruling("LO", wrong, right))
		testkit.Equal(t, []string{"No rule that is loaded decides between them."}, ruling("XQZ", wrong, right))
	}
	testkit.Equal(t, nil, ruling("LO", "CLG7,2027-01-20", right))
}

func TestOneMistakeExplainsTheTermsOfManyMonths(t *testing.T) {
	listing := func(style string, expiries ...string) string {
		text := "trade_date,product,contract_month,put_call,strike,exercise_style,expiry\n"
		for i, month := range []string{"2027-03", "2027-04", "2027-05"} {
			text += "2026-12-24,XQZ," + month + ",C,5," + style + ",2027-" + expiries[i] + "\n"
		}
		return text
	}
	for cause, feed := range map[string]string{
		"expiry-one-day-early": listing("american", "02-18", "03-18", "04-15"),
		"expiry-one-day-late":  listing("american", "02-22", "03-22", "04-19"),
		"month-confused":       listing("american", "03-19", "04-16", "05-21"),
		"term-constant":        listing("european", "02-19", "03-19", "04-16"),
	} {
		r := of(t, feed).against(listing("american", "02-19", "03-19", "04-16")).finds(counts{"term-differs": 3})
		testkit.Equal(t, []any{1, cause}, []any{len(r.Diagnoses), r.Diagnoses[0].Cause})
	}
}
