package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	optionMissing = finding.Declare(finding.Code{
		Name: "option-missing", Severity: reports.Error, Title: "An option of the other listing is not in the feed", Evidence: finding.Against,
		Explanation: "The listing given with --against has an option on this day that the feed lacks. The finding may cover all the calls or puts of a month, a whole month or a whole product. It is only a warning if the rules say that the option should not be listed.",
		Remedy:      "Ask the vendor for the missing rows. If the feed lists only the strikes that have traded, give --strikes traded.",
	})
	optionExtra = finding.Declare(finding.Code{
		Name: "option-extra", Severity: reports.Error, Title: "An option of the feed is not in the other listing", Evidence: finding.Against, CuredByAbsence: true,
		Explanation: "The feed has an option on this day that the listing given with --against lacks. The finding may cover all the calls or puts of a month, a whole month or a whole product. It is only a warning if part of the other listing could not be read.",
		Remedy:      `Ask the vendor where the rows come from. If the other listing has only the strikes that have traded, put "coverage: {strikes: traded}" in a profile and give it with --against-profile.`,
	})
)

var (
	noCommonDay    = finding.Gap{Reason: "the other listing does not have that day"}
	otherExchange  = finding.Gap{Reason: "the other listing is of another exchange"}
	feedIsTraded   = finding.Gap{Reason: "the feed lists only strikes that have traded, so it may lack some that the other listing has", Needs: "a full listing"}
	otherIsTraded  = finding.Gap{Reason: "the other listing has only strikes that have traded, so it cannot show that an option of the feed does not exist"}
	onlyMonths     = finding.Gap{Reason: "one of the two files names only months, so no strikes were compared", Needs: "put_call and strike"}
	onlyStrikes    = finding.Gap{Reason: "one of the two files does not tell calls from puts", Needs: "put_call"}
	againstIsACopy = finding.Gap{Reason: "the other listing is the feed itself, byte for byte, so it is no independent evidence"}
)

// comparison holds one product of the feed against the other listing.
type comparison struct {
	code, exchange string
	product        *book.Product // nil if it has no chapter
	book           *book.Book
	other          *book.Against
	to             *finding.Ledger
	account        *finding.Evidence

	differences []Difference
	terms       []*termDifference // in the order met
	disputes    map[termDispute]*termDifference
}

// judgeAgainst compares each product that the feed has or owes with another listing of the same day.
func judgeAgainst(b *book.Book, delivery *owed.Delivery, to *finding.Ledger) (differences []Difference) {
	if b.Against == nil {
		return nil
	}
	account := to.Evidence(finding.Against)
	start := func(code, exchange string, p *book.Product) *comparison {
		return &comparison{code: code, exchange: exchange, product: p, book: b, other: b.Against, to: to, account: account, disputes: map[termDispute]*termDifference{}}
	}
	leftAlone := slices.Clone(b.Against.OnlyTheirs)
	for _, p := range b.Products {
		switch inScope := p.FamilyIsListed() || delivery.Names(p); {
		case inScope && b.Against.IsUnscaled(p.Code):
			account.NotCovered(p.Family().Code, p.Listed, finding.Gap{Reason: book.UnknownScale(b.Against.Name), Needs: "--against-profile"})
		case inScope:
			differences = append(differences, start(p.Code, p.Exchange, p).everyDay()...)
		case b.Against.Inventory.Has(p.Code) || b.Against.IsUnscaled(p.Code):
			leftAlone = append(leftAlone, p.Code)
		}
	}
	for _, p := range b.Against.Chapterless {
		switch c := start(p.Code, p.Exchange, nil); {
		case p.Obstacle != "":
			account.NotCovered(p.Code, p.Rows, finding.Gap{Reason: p.Obstacle})
		case b.Inventory.Has(p.Code):
			differences = append(differences, c.everyDay()...)
		case !p.InOther:
			c.productExtra(b.OnlyDay(), p.Rows, p.At)
		}
	}
	describeAgainst(b, leftAlone, account)
	return differences
}

func describeAgainst(b *book.Book, leftAlone []string, account *finding.Evidence) {
	a := b.Against
	account.Remark("The other listing is " + a.Name + ".")
	if slices.Contains(a.Inventory.Days, 0) || slices.Contains(b.Inventory.Days, 0) {
		account.Remark("Rows with no date are taken to be of the same day in both files.")
	}
	var withoutRules []string
	for _, p := range a.Chapterless {
		if b.Inventory.Has(p.Code) {
			withoutRules = append(withoutRules, p.Code)
		}
	}
	if withoutRules != nil {
		account.Remark("No rule was applied to " + english.Some(withoutRules, productsNamed) + ", which would need --chapter.")
	}
	if len(leftAlone) > 0 {
		slices.Sort(leftAlone)
		account.Remark(fmt.Sprintf("Left alone: %s that only the other listing has (%s).", english.Count(len(leftAlone), "product"), english.Some(leftAlone, productsNamed)))
	}
	if a.Identical {
		account.NotCovered("", 0, againstIsACopy)
	}
	if a.Damage != "" {
		account.NotCovered("", 0, finding.Gap{Reason: "part of the other listing could not be read (" + a.Damage + ")"})
	}
	noteChapterlessDamage(b, account)
}

func noteChapterlessDamage(b *book.Book, account *finding.Evidence) {
	if b.ChapterlessDamage != "" {
		account.NotCovered("", 0, finding.Gap{Reason: "some rows of products with no chapter could not be read (" + b.ChapterlessDamage + ")"})
	}
}

// name is what the product goes by in the account, where a weekly counts under its family.
func (c *comparison) name() string {
	if c.product == nil {
		return c.code
	}
	return c.product.Family().Code
}

func (c *comparison) everyDay() []Difference {
	for _, day := range c.book.Inventory.Days {
		ours := c.book.Inventory.On(c.code, day)
		theirDay, inCommon := c.other.DayFor(day)
		theirs := c.other.Inventory.On(c.code, theirDay)
		switch {
		case !inCommon && ours != nil:
			c.account.NotCovered(c.name(), rowsOf(ours), noCommonDay)
		case !inCommon, ours == nil && theirs == nil:
		case theirs == nil:
			c.productExtra(day, rowsOf(ours), ours[0].First)
		case ours == nil:
			c.productMissing(day, theirs)
		default:
			c.oneDay(ours, theirs)
		}
		if c.product == nil && ours != nil {
			c.to.DeliveredChapterless(c.code, day, rowsOf(ours))
		}
	}
	c.reportTerms()
	return c.differences
}

func rowsOf(chains []*book.Chain) (rows int) {
	for _, chain := range chains {
		rows += chain.Rows
	}
	return rows
}

func (c *comparison) fault(code *finding.Code, month reference.ContractMonth, day reference.Date, at finding.Place) *finding.Fault {
	f := &finding.Fault{Code: code, Month: month, Day: day, At: at}
	if c.product == nil {
		f.Chapterless = c.code
	} else {
		f.Product = c.product.Product
	}
	return f
}

// extra starts the fault of something that only the feed has.
func (c *comparison) extra(month reference.ContractMonth, day reference.Date, at finding.Place) (*finding.Fault, func(what string) finding.Words) {
	f := c.fault(optionExtra, month, day, at)
	f.Actual, f.Mild = "listed", c.other.Damage != ""
	return f, func(what string) finding.Words {
		return finding.Words{Expected: "not listed", Message: fmt.Sprintf("%s is in the feed, but not in %s", what, c.other.Name), RestsOn: finding.BySeparate}
	}
}

// missing starts the fault of something that only the other listing has.
func (c *comparison) missing(month reference.ContractMonth, day reference.Date, at finding.Place, backed bool) (*finding.Fault, func(what string) finding.Words) {
	f := c.fault(optionMissing, month, day, at)
	f.Actual, f.Mild = "not listed", backed
	return f, func(what string) finding.Words {
		words := finding.Words{Expected: "listed", Message: fmt.Sprintf("%s is in %s, but not in the feed", what, c.other.Name), RestsOn: finding.BySeparate}
		if backed {
			words.Working = []string{"The rule backs the feed: it should not be listed."}
		}
		return words
	}
}

func (c *comparison) productExtra(day reference.Date, rows int, at finding.Place) {
	switch {
	case !c.other.MayList(c.exchange):
		c.account.NotCovered(c.name(), rows, otherExchange)
	case c.other.HasTradedOnly():
		c.account.NotCovered(c.name(), rows, otherIsTraded)
	default:
		c.account.Covered(c.name(), rows)
		f, words := c.extra(0, day, at)
		f.Rows = rows
		c.to.Add(f, func() finding.Words { return words("the whole product") })
	}
}

func (c *comparison) productMissing(day reference.Date, theirs []*book.Chain) {
	if c.book.HasTradedOnly() {
		c.account.NotCovered(c.name(), 0, feedIsTraded)
		return
	}
	backed := !slices.ContainsFunc(theirs, func(chain *book.Chain) bool { return !c.isUnlisted(chain) })
	f, words := c.missing(0, day, c.book.Tables[0].Top(), backed)
	c.to.Add(f, func() finding.Words {
		return words("the whole product, with " + english.Count(rowsOf(theirs), "row") + ",")
	})
}

// isUnlisted reports whether the rules say that a chain's month is not listed on its day.
func (c *comparison) isUnlisted(chain *book.Chain) bool {
	if c.product == nil {
		return false
	}
	contract := c.product.Month(chain.Series.Month).Contract
	return contract.Standing(chain.Day) != reference.Listed && !isWeak(contract.Expiry.Footing)
}

// oneDay compares the product's months on a day when both files have it.
func (c *comparison) oneDay(ours, theirs []*book.Chain) {
	day, theirDay := ours[0].Day, theirs[0].Day
	c.account.Covered(c.name(), rowsOf(ours))
	for _, chain := range ours {
		other := c.other.Inventory.Match(chain.Series).On(theirDay)
		switch {
		case other != nil:
			c.oneChain(chain, other)
		case theirs[0].TradedOnly:
			c.account.NotCovered(c.name(), chain.Rows, otherIsTraded)
		default:
			f, words := c.extra(chain.Series.Month, day, chain.First)
			wholeChain(f, chain, c.to, words)
			c.differences = append(c.differences, Difference{Code: optionExtra, Ours: chain, Findings: 1})
		}
	}
	for _, other := range theirs {
		if c.book.Inventory.Match(other.Series).On(day) == nil && !ours[0].TradedOnly {
			f, words := c.missing(other.Series.Month, day, ours[0].First, c.isUnlisted(other))
			wholeChain(f, other, c.to, words)
			c.differences = append(c.differences, Difference{Code: optionMissing, Theirs: other, Findings: 1})
		}
	}
}
