package check_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

func TestEveryRecentDatePassesAndFailsWhenMovedOneDay(t *testing.T) {
	text := realFile(t, "recent/published-expiries.csv")
	rows := rowsOf(text)[1:]
	r := of(t, text).allChapters().finds(counts{})
	testkit.Equal(t, []int{170, 170}, []int{len(rows), r.Inputs[0].Checked})

	var calendar reference.Calendar
	for _, move := range []func(reference.Date) reference.Date{calendar.Next, calendar.Previous} {
		moved := "product,contract_month,expiry\n"
		for _, row := range rows {
			day, err := reference.ParseDate(row[2])
			testkit.Must(t, err)
			moved += fmt.Sprintf("%s,%s,%s\n", row[0], row[1], move(day))
		}
		r := of(t, moved).allChapters().finds(counts{"expiry-wrong": len(rows)})
		testkit.Equal(t, len(rows), r.Summary.Errors)
	}
}

func TestTheCOMEXBulletinsPassWithTheirWeekliesAndCopper(t *testing.T) {
	families := []string{"OG-weekly", "SO-weekly", "HX-weekly", "HX"}
	for name, want := range map[string][]int{"2020-07-22": {728, 1026, 350, 3486}, "2020-02-10": {690, 654, 354, 3134}} {
		run := shared(t, "data/cme/stlcomex-"+name+".txt").allChapters()
		run.Settings.Products, run.Settings.Require = families, []string{"1008.prices", "1009.prices", "1010.prices", "117.prices"}
		r := run.finds(counts{})
		testkit.Equal(t, reports.Conforms, r.Verdict)
		var priced []int
		for _, id := range run.Settings.Require {
			priced = append(priced, clause(r, id).Rows)
		}
		testkit.Equal(t, want, priced)
	}
}

// goldFridays writes a day's rows for some of December 2026's gold weeklies, by their digits.
func goldFridays(day, digits string) string {
	var rows strings.Builder
	for _, digit := range digits {
		for _, side := range "CP" {
			for strike := 3980; strike <= 4020; strike += 5 {
				fmt.Fprintf(&rows, "%s,OG%c,2026-12,%c,%d,,\n", day, digit, side, strike)
			}
		}
	}
	return rows.String()
}

func TestAWeeklyIsHeldToThePreviousDeliveryAndToAnotherListing(t *testing.T) {
	previous := func(today string) []string {
		return essence(of(t, header+today).input(profile.Previous, "previous.csv", header+goldFridays("2026-12-04", "123")).allChapters().report())
	}
	testkit.Equal(t, nil, previous(goldFridays("2026-12-07", "234")))
	testkit.Equal(t, []string{"error month-missing OG3 2026-12 2026-12-07 listed"}, previous(goldFridays("2026-12-07", "24")))

	against := func(feed, other string) []string {
		return essence(of(t, header+goldFridays("2026-12-07", feed)).input(profile.Against, "other.csv", header+goldFridays("2026-12-07", other)).allChapters().report())
	}
	testkit.Equal(t, nil, against("234", "432"))
	testkit.Equal(t, []string{"error option-missing OG4 2026-12-07 listed"}, against("23", "234"))
	testkit.Equal(t, []string{"error option-extra OG4 2026-12-07 not listed"}, against("234", "23"))
}

func TestAFamilyIsOwedAndWaivedByOneName(t *testing.T) {
	owing := func(text string, products ...string) *run {
		r := of(t, text).allChapters()
		r.Settings.Products = products
		return r
	}
	testkit.Equal(t, []string{"error product-missing OG-weekly 2012-06-14 rows for OG-weekly"}, essence(owing(whole, "OG-weekly").report()))
	owing(whole, "OG2").refused("name the family, OG-weekly")

	lopsided := header + strings.Replace(goldFridays("2026-12-04", "123"), "2026-12-04,OG2,2026-12,P,4000,,\n", "", 1)
	testkit.Equal(t, reports.Conforms, owing(lopsided).report().Verdict)
	testkit.Equal(t, reports.Fails, owing(lopsided, "OG-weekly").report().Verdict)

	const waiver = "version: 1\nwaivers: [{code: sides-unmatched, scope: {product: %s}, reason: made up, owner: a test, until: 2030-01-01}]"
	for product, want := range map[string]int{"OG-weekly": 1, "OG2": 1, "OG3": 0, "OG": 0} {
		r := owing(lopsided, "OG-weekly").rule(job.Waivers, fmt.Sprintf(waiver, product)).report()
		testkit.Equal(t, want, r.Summary.Waived)
	}
}

func TestTheOnePublishedGasWeeklyPasses(t *testing.T) {
	r := shared(t, "data/cme/nymex.settle-2022-12-29.csv").allChapters().finds(counts{})
	testkit.Equal(t, 1, clause(r, "ON-weekly.expiry").Rows)
}

func TestAFamilyDefersToTheMonthlyOptionOnItsFuture(t *testing.T) {
	const (
		moved   = "version: 1\nresolutions: [{product: LO, effective: 2026-01-02, source: made up, contracts: [{month: 2026-07, underlying_expiry: 2026-06-18}]}]"
		futures = "product,contract_month,expiry\nCL,2026-07,2026-06-18\n"
		weekly  = "LO2,2026-06,2026-06-12\n"
	)
	r := of(t, futures).allChapters().rule(job.Resolutions, moved).finds(counts{})
	testkit.Equal(t, true, clause(r, "1011.underlying_expiry").Absent)
	r = of(t, futures+weekly).allChapters().rule(job.Resolutions, moved).finds(counts{})
	testkit.Equal(t, 1, clause(r, "1011.underlying_expiry").Rows)
	of(t, futures+weekly).allChapters().finds(counts{"expiry-wrong": 1})
}

func TestAWeeklyIsCheckedHoweverItIsNamed(t *testing.T) {
	for _, feed := range []string{
		"product,contract_month,expiry\nOG4,2026-12,2026-12-25\n",
		"symbol,expiry\nOG4Z26 C4000,2026-12-25\n",
		"symbol\nOG4   261225C04000000\n",
		"product,expiration_type,expiry,put_call,strike\nOG,weekly,2026-12-25,C,4000\n",
	} {
		testkit.Equal(t, []string{"error expiry-wrong OG4 2026-12 2026-12-24"}, essence(of(t, feed).allChapters().report()))
	}
}

func TestALaterCloseIsPointedToItsResolution(t *testing.T) {
	const example = "examples/close-at-17.yaml"
	feed := "trade_date,product,contract_month,clearport_close\n"
	for _, code := range []string{"9T", "5M", "5N", "4W", "5H"} {
		feed += "2016-03-01," + code + ",2016-06,17:00\n"
	}
	r := of(t, feed).finds(counts{"term-wrong": 5})
	testkit.Contains(t, strings.Join(r.Findings[0].Working, " "), example)
	of(t, feed).own(job.Resolutions, example).finds(counts{})
	of(t, strings.ReplaceAll(feed, "2016-03-01", "2015-09-18")).own(job.Resolutions, example).finds(counts{"term-wrong": 5})
}

// 15 April 2022 was Good Friday, and is before the gas weeklies' rule is known.
func TestAWeeklyNeverExpiresOnAClosedDay(t *testing.T) {
	const head = "product,contract_month,expiry\n"
	r := of(t, head+"ON3,2022-04,2022-04-15\n").allChapters().report()
	testkit.Equal(t, []string{"error expiry-wrong ON3 2022-04 a business day"}, essence(r))
	of(t, head+"ON3,2022-04,2022-04-14\n").allChapters().finds(counts{})
}

// Christmas 2026 may move gold's Friday weekly to the Thursday, which has its own.
func TestTwoWeekliesMayShareADayUnderTheirParentsCode(t *testing.T) {
	twice := func(code, expiry string) *run {
		row := code + ",weekly," + expiry + ",C,4000,"
		return of(t, "product,expiration_type,expiry,put_call,strike,price\n"+row+"1.00\n"+row+"1.10\n").allChapters()
	}
	twice("OG", "2026-12-24").finds(counts{})
	twice("OG", "2026-12-31").finds(counts{})
	twice("OG", "2027-01-19").finds(counts{}) // The Monday before it is a holiday.
	twice("OG", "2026-12-17").finds(counts{"duplicate-row": 1})
	twice("G4R", "2026-12-24").finds(counts{"duplicate-row": 1})
	// No silver Monday is listed on a holiday, so none moves to the Friday before 18 January.
	twice("SO", "2027-01-15").finds(counts{"duplicate-row": 1})
}

func TestAWeekInTheMonthMustFitTheExpiry(t *testing.T) {
	for row, want := range map[string]counts{
		"202701w2,2027-01-08": {},
		"202701w2,2027-01-15": {"contradiction": 1},
		"202701w1,2026-12-31": {}, // moved from New Year's Day
		"202612w4,2026-12-28": {}, // moved forward from Christmas
		"202701w2,2027-01-04": {}, // the first Monday, in the calendar's second row
		"202701w3,2027-01-04": {"contradiction": 1},
	} {
		t.Run(row, func(t *testing.T) {
			of(t, "product,contract_month,expiry\nOG,202701w4,2027-01-22\nOG,"+row+"\n").allChapters().finds(want)
		})
	}
}

func TestAWeekdayWithNoKnownCodeIsNoError(t *testing.T) {
	const friday = "product,expiration_type,expiry\nON,weekly,2027-01-08\n"
	tuesday := of(t, friday+"ON,weekly,2027-01-12\n").allChapters().report()
	testkit.Equal(t, []int{0, 1}, []int{tuesday.Summary.Errors, tuesday.Summary.Warnings})
	of(t, friday+"ON,weekly,2027-01-18\n").allChapters().finds(counts{"unreadable-row": 1})
}

// LO February 2027 ends on 14 January, so a weekly of the 6th is on February's future.
func TestTheFutureInASymbolIsChecked(t *testing.T) {
	of(t, "symbol\n./CLG7 WL1F7 270106C60\n").allChapters().finds(counts{})
	of(t, "symbol\n./CLH7 WL1F7 270106C60\n").allChapters().finds(counts{"term-wrong": 1})
}

// Memorial Day 2026 may move G4M to 26 May, the last day of June's monthly option.
func TestAWeeklyThatMovesForwardMayBeOnTheNextFuture(t *testing.T) {
	const head = "product,contract_month,expiry,underlying\n"
	of(t, head+"G4M,2026-05,2026-05-22,GCM26\n").allChapters().finds(counts{})
	of(t, head+"G4M,2026-05,2026-05-26,GCQ26\n").allChapters().finds(counts{})
	of(t, head+"G4M,2026-05,2026-05-26,GCV26\n").allChapters().finds(counts{"term-wrong": 1})
}

func TestAFileMayMixStylesOfSymbol(t *testing.T) {
	const symbols = "LO1   270205C00060000\n2026-12-23,OG2F7 C4000\n2026-12-23,LO    270114C00060000\n"
	r := of(t, "trade_date,symbol\n2026-12-23,"+symbols).allChapters().finds(counts{})
	testkit.Equal(t, 3, r.Inputs[0].Checked)
}

// Good Friday, 26 March 2027, moves a Friday weekly to a Thursday.
func TestAMovedFridayDoesNotMakeThursdaysOwed(t *testing.T) {
	feed := "trade_date,product,expiration_type,expiry\n"
	for _, expiry := range []string{"2027-04-02", "2027-03-25", "2027-03-19", "2027-03-12"} {
		feed += "2027-03-08,HX,weekly," + expiry + "\n"
	}
	r := of(t, feed).allChapters()
	r.Settings.Products = []string{"HX-weekly"}
	r.finds(counts{"weekday-missing": 1})
}

// weekliesOn writes a day's gold weeklies, each given as its code, its expiry and its
// highest strike. Under the parent's code, only the expiry tells them apart.
func weekliesOn(day string, underParent bool, weeklies ...string) string {
	text := "trade_date,product,contract_month,expiration_type,expiry,put_call,strike\n"
	for _, weekly := range weeklies {
		var code, expiry string
		var highest int
		_, _ = fmt.Sscan(weekly, &code, &expiry, &highest) // The tests write all three.
		month := expiry[:len("2026-12")]
		if underParent {
			code, month = "OG", ""
		}
		for strike := 3980; strike <= highest; strike += 5 {
			text += fmt.Sprintf("%s,%s,%s,weekly,%s,C,%d\n%[1]s,%[2]s,%[3]s,weekly,%[4]s,P,%[5]d\n", day, code, month, expiry, strike)
		}
	}
	return text
}

// Christmas 2026 moves OG4 to the last day of G4R, and the holiday of 18 January
// may move G3M to that of G3T.
func TestAMovedWeeklyIsComparedHoweverEachFileNamesIt(t *testing.T) {
	const third, thursday, tuesday = "OG3 2026-12-18 4020", "G4R 2026-12-24 4020", "G3T 2027-01-19 4020"
	const back, forward, shorter = "OG4 2026-12-24 4030", "G3M 2027-01-19 4030", "OG4 2026-12-24 4025"
	for name, c := range map[string]struct {
		feed, other []string
		errors      int
		partial     bool
	}{
		"only Fridays":            {feed: []string{third, back}, other: []string{third, back}},
		"moved forward":           {feed: []string{third, forward}, other: []string{third, forward}},
		"beside Thursday's":       {feed: []string{third, back, thursday}, other: []string{third, thursday, back}, partial: true},
		"beside Tuesday's":        {feed: []string{third, forward, tuesday}, other: []string{third, tuesday, forward}, partial: true},
		"it lacks a strike":       {feed: []string{third, shorter}, other: []string{third, back}, errors: 2},
		"one of two lacks strike": {feed: []string{third, shorter, thursday}, other: []string{third, back, thursday}, errors: 2, partial: true},
		"it is absent":            {feed: []string{third}, other: []string{third, back}, errors: 1},
	} {
		for role, otherDay := range map[profile.Role]string{profile.Against: "2026-12-15", profile.Previous: "2026-12-14"} {
			for _, underParent := range []bool{false, true} {
				t.Run(fmt.Sprint(name, " ", role, " ", underParent), func(t *testing.T) {
					feed, other := weekliesOn("2026-12-15", underParent, c.feed...), weekliesOn(otherDay, !underParent, c.other...)
					r := of(t, feed).input(role, "other.csv", other).allChapters().report()
					if r.Summary.Errors != c.errors || r.Summary.Warnings != 0 {
						t.Errorf("got %q, and want %d errors", essence(r), c.errors)
					}
					testkit.Equal(t, c.partial, r.Evidence[len(r.Evidence)-1].Partial)
				})
			}
		}
	}
}
