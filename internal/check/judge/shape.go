package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/check/shape"
	"rulecheck/reference"
	"rulecheck/reports"
)

const tradedOnlyRemedy = ` If the feed lists only the strikes that have traded, give --strikes traded, or put "strikes: traded" in the config.`

var (
	SidesUnmatched = finding.Declare(finding.Code{
		Name: "sides-unmatched", Severity: reports.Error, Evidence: finding.Shape, Title: "A month's calls and puts have different strikes",
		Explanation: "The exchange lists both a call and a put at every strike, but this month has strikes with only one of the two. The finding is an error if the product is owed, and otherwise a warning.",
		Remedy:      "Check that the file is whole, and ask the vendor for the missing options." + tradedOnlyRemedy,
	})
	MonthThin = finding.Declare(finding.Code{
		Name: "month-thin", Severity: reports.Error, Evidence: finding.Shape, Title: "A month lacks strikes around the money",
		Explanation: "A full listing of a month has more than two strikes, with strikes above and below the money and no hole at the money. This month does not. The test applies to months within a year, and to later months that have at least 30 strikes. The finding is an error if the product is owed. It is a warning if the product is not owed, or if a basis price may simply have jumped past its strikes.",
		Remedy:      "Check the underlying future's settlement price, and ask the vendor for the rest of the month's strikes." + tradedOnlyRemedy,
	})
	monthOutOfScale = finding.Declare(finding.Code{
		Name: "month-out-of-scale", Severity: reports.Error, Evidence: finding.Shape, Title: "A month's strikes have the wrong scale or sign",
		Explanation: "The month's strikes are too large or too small by a power of ten, are halved or doubled, or have the wrong sign. rulecheck tells this from the underlying future's settlement price, and from how far apart the product's strikes have ever been. A wrong sign is only a warning for an option on a basis, whose price can cross zero in a day.",
		Remedy:      `Ask the vendor to correct the strikes. If the vendor always multiplies them by a power of ten, add a line such as "scales: {strike: 100}" to the profile.`,
	})
	strikeAbsurd = finding.Declare(finding.Code{
		Name: "strike-absurd", Severity: reports.Error, Evidence: finding.Shape, Title: "A strike is far from all the others of its month",
		Explanation: "The strike is most likely a mistake or a placeholder. No other strikes lead up to it, and it is more than eight times as far out as the month's middle strike, or is all nines, or is at or below zero.",
		Remedy:      "Ask the vendor to remove the row. If the exchange did list the strike, waive the finding with --waivers.",
	})
)

var (
	noShape      = finding.Gap{Reason: "the feed lists no strikes", Needs: "strike"}
	noShapeSides = finding.Gap{Reason: "calls cannot be told from puts", Needs: "put_call"}
	tradedShape  = finding.Gap{Reason: "only traded strikes are listed, so a thin or lopsided month proves nothing", Needs: "a full listing"}
	noMoney      = finding.Gap{Reason: "the future's price is not known, so the strikes were not placed around it", Needs: "underlying_settle or --settlements"}
	extract      = finding.Gap{Reason: "a handful of options is taken for an extract, and not for a listing", Needs: "--products"}
	notTraded    = finding.Gap{Reason: "the rows are dated on a day when their month is not traded"}
)

// Misshapen is a listing with a finding about its shape.
type Misshapen struct {
	*book.Listing
	Code *finding.Code
	Flaw shape.Flaw // under SidesUnmatched, only the side that lacks strikes
}

// shapeJudge holds each listing of one product to the shape of a real one. It
// does not report again what the rule on strikes has found.
type shapeJudge struct {
	product *book.Product
	rules   shape.Rules
	isOwed  bool
	to      *finding.Ledger

	covered   int                 // rows
	uncovered map[finding.Gap]int // rows
	found     []Misshapen
}

func newShapeJudge(p *book.Product, delivery *owed.Delivery, to *finding.Ledger) *shapeJudge {
	return &shapeJudge{product: p, rules: shape.RulesOf(p.Product), isOwed: delivery.Owes(p), to: to, uncovered: map[finding.Gap]int{}}
}

// judge takes a listing, and what the rule on strikes made of it.
func (j *shapeJudge) judge(l *book.Listing, standing standing, byRule strikesOutcome) {
	rows := int(l.Rows)
	switch {
	case !l.Full && !l.Table.Columns.Has(book.Strike):
		j.uncovered[noShape] += rows
		return
	case !standing.isTrading():
		j.uncovered[notTraded] += rows
		return
	case j.isExtract(l):
		j.uncovered[extract] += rows
		return
	case l.Full:
	case l.Table.TradedOnly:
		j.uncovered[tradedShape] += rows
	case !l.Table.Columns.Has(book.PutCall):
		j.uncovered[noShapeSides] += rows
	}
	j.covered += rows
	inScale := j.judgeStrikes(l, byRule)
	if l.Full {
		j.judgeSides(l, byRule)
	}
	if inScale {
		j.judgePrices(l)
	}
}

// isExtract reports whether a listing is among a handful of options that make no claim
// to be a day's listing. Nothing of them is owed, and they have no trade date, or else
// are all that the product has and come with no price for the future.
func (j *shapeJudge) isExtract(l *book.Listing) bool {
	const handful = 10
	p := j.product
	switch {
	case j.isOwed, l.Rows >= handful:
		return false
	case l.Day == 0:
		return p.Listed < handful*len(p.Months)
	}
	return p.Listed < handful && moneyOf(l) == nil
}

// finish gives the ledger the account of the product's rows.
func (j *shapeJudge) finish() []Misshapen {
	if j.covered > 0 {
		j.to.Evidence(finding.Shape).Covered(j.product.Family().Code, j.covered)
	}
	for gap, rows := range j.uncovered {
		j.to.Evidence(finding.Shape).NotCovered(j.product.Family().Code, rows, gap)
	}
	return j.found
}

// judgeStrikes reports whether the strikes are fit to judge prices by.
func (j *shapeJudge) judgeStrikes(l *book.Listing, byRule strikesOutcome) bool {
	if byRule.held.Ladder != nil && !isWeak(l.Rules().LadderFooting()) {
		// The ladder is a finer test of all but the strikes beyond it.
		if l.HasLoose() || j.mayHaveOutliers(l) {
			j.judgeOutliers(l, shapeOf(l))
		}
		return byRule.held.Missing < byRule.held.Ladder.Band.Len()
	}
	month := shapeOf(l)
	if month.Money == nil {
		j.uncovered[noMoney] += int(l.Rows)
	}
	if flaw := j.rules.Scale(month, l.SomePrices(0), l.SomePrices(1)); flaw.Kind != "" {
		j.report(monthOutOfScale, l, flaw, flaw.Doubtful, func() (actual, expected, message string) { return scaleWords(month, flaw) })
		return false
	}
	j.judgeLastSeenGrid(l, j.judgeOutliers(l, month))
	if flaw := j.rules.Extent(month); flaw.Kind != "" && !explainsGaps(l, byRule) {
		j.report(MonthThin, l, flaw, flaw.Doubtful || !j.isOwed, func() (actual, expected, message string) { return extentWords(month, flaw) })
	}
	return !l.HasForbidden()
}

func (j *shapeJudge) mayHaveOutliers(l *book.Listing) bool {
	strikes := l.Strikes[0]
	if !l.SurelyHas(0, l, 1) {
		strikes = strikes.Union(l.Strikes[1])
	}
	return j.rules.MayHaveOutliers(strikes)
}

// explainsGaps reports whether strikes are absent for a reason that is reported
// already, or that a resolution gives.
func explainsGaps(l *book.Listing, byRule strikesOutcome) bool {
	rules := l.Rules()
	isHeldBack := l.Stage() == reference.Frozen || rules.NewStrikesPerDay != 0
	return isHeldBack || l.HasForbidden() || !isWeak(rules.LadderFooting()) && (byRule.lacksAny() || isTooShort(l))
}

func (j *shapeJudge) report(code *finding.Code, l *book.Listing, flaw shape.Flaw, mild bool, words func() (actual, expected, message string)) {
	f := listingFault(code, "", l)
	actual, expected, message := words()
	f.Side, f.Actual, f.Mild, f.Rows = flaw.Side, actual, mild, int(l.Rows)
	j.to.Say(f, expected, message)
	j.found = append(j.found, Misshapen{l, code, flaw})
}

func shapeOf(l *book.Listing) shape.Month {
	strikes := l.Amounts(0)
	if !l.SurelyHas(0, l, 1) {
		strikes = append(strikes, l.Amounts(1)...)
		slices.Sort(strikes)
		strikes = slices.Compact(strikes)
	}
	today := l.Day.Month()
	if l.Day == 0 {
		today = l.Month.Product.Months[0].ID - 1
	}
	rules, t := l.Rules(), l.Table
	return shape.Month{
		Strikes: strikes, Money: moneyOf(l), MonthsAhead: int(l.Month.ID - today), ExpiryDay: l.Stage() == reference.ExpiryDay,
		Complete:    l.Full || !t.TradedOnly && !t.Columns.Has(book.PutCall),
		Consecutive: rules.HasLadder(false) && !isWeak(rules.LadderFooting()) && !rules.StrikesOnRequest,
	}
}

// eachOption makes a fault of each call and put whose strike is wanted.
func eachOption(code *finding.Code, l *book.Listing, wanted func(shape.Millionths) bool, report func(*finding.Fault)) {
	for side := range book.Sides {
		for _, strike := range l.Amounts(side) {
			if wanted(strike) {
				f := sideFault(listingFault(code, "", l), l, side)
				f.Strike, f.OwnRow = l.Month.Product.StrikeOf(strike), true
				f.Actual = f.Strike.Text
				report(f)
			}
		}
	}
}

func (j *shapeJudge) judgeOutliers(l *book.Listing, month shape.Month) []shape.Millionths {
	outliers := j.rules.Outliers(month)
	if outliers == nil {
		return nil
	}
	isOutlier := func(strike shape.Millionths) bool { return has(outliers, strike) }
	rest := span(slices.DeleteFunc(slices.Clone(month.Strikes), isOutlier))
	eachOption(strikeAbsurd, l, isOutlier, func(f *finding.Fault) {
		j.to.Say(f, "a strike in proportion to its month", fmt.Sprintf("strike %s is out of all proportion to the rest of its month, which runs from %s", f.Strike, rest))
	})
	return outliers
}

// judgeLastSeenGrid only warns, since the exchange may have a finer grid by now.
func (j *shapeJudge) judgeLastSeenGrid(l *book.Listing, reported []shape.Millionths) {
	unit := j.rules.LastSeenGrid(l.Day)
	if unit == 0 || !l.Rules().StrikeIncrement.IsZero() {
		return
	}
	isOff := func(strike shape.Millionths) bool { return strike%unit != 0 && !has(reported, strike) }
	eachOption(strikeOffGrid, l, isOff, func(f *finding.Fault) {
		f.Evidence, f.Mild = finding.Shape, true
		j.to.Add(f, func() finding.Words {
			expected := "a multiple of " + dollars(unit)
			return finding.Words{Expected: expected, Message: fmt.Sprintf("strike %s is not %s, the finest grid ever seen; today's is not known", f.Strike, expected)}
		})
	})
}

func has(ascending []shape.Millionths, strike shape.Millionths) bool {
	_, found := slices.BinarySearch(ascending, strike)
	return found
}
