package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	DayMissing = finding.Declare(finding.Code{
		Name: "day-missing", Severity: reports.Error, Title: "A business day is absent",
		Explanation: "The feed has no rows for a business day that is owed. The day is owed because --period includes it, or because an earlier day listed a month that has not expired.",
		Remedy:      `Ask the vendor for that day's rows. If the feed is meant to have only some days, put "coverage: {days: some}" in the profile. If the exchange delisted the product, give that resolution with --resolutions.`,
	})
	productMissing = finding.Declare(finding.Code{
		Name: "product-missing", Severity: reports.Error, Title: "A product that was owed is absent",
		Explanation: "The feed has no row for this product on this day, although --products or --contracts names the product.",
		Remedy:      `Ask the vendor for the product's rows. If the vendor has its own code for the product, map that code under "products" in the profile.`,
	})
	monthMissing = finding.Declare(finding.Code{
		Name: "month-missing", Severity: reports.Error, Title: "A month that was owed is absent",
		Explanation: "The feed has no row on this day for a contract month that is owed and has not expired. A month is owed if --months or --contracts asks for it, if a resolution lists it, or if an earlier day had it. A weekly option is also owed if its product is owed and its chapter says that it is listed.",
		Remedy:      `Ask the vendor for the month's rows. If the exchange delisted the month, name the remaining months under "listed_months" in a resolution, and give the file with --resolutions.`,
	})
	columnMissing = finding.Declare(finding.Code{
		Name: "column-missing", Severity: reports.Error, Title: "A column that was owed is absent", Damage: true,
		Explanation: "The file lacks a column that --columns names, or leaves that column blank in every row. The finding is also given if days or months are owed and some rows have no trade date.",
		Remedy:      `Ask the vendor for the column. If the vendor has renamed it, give the new name under "columns" in the profile. If the rows have no trade date, give the date with --as-of.`,
	})
)

// judgeOwed reports what should have been delivered and was not. It returns the
// days that have no rows at all.
func judgeOwed(b *book.Book, d *owed.Delivery, to *finding.Ledger) (empty []reference.Date) {
	for _, a := range d.AbsentDays(b) {
		missingDay(a, to)
		if a.Product == nil {
			empty = append(empty, a.Day)
		}
	}
	for _, p := range b.Products {
		for _, a := range d.AbsentMonths(p) {
			missingMonth(a, d, to)
		}
	}
	judgeColumns(b, d, to)
	return empty
}

func missingDay(a owed.Absence, to *finding.Ledger) {
	f := finding.Fault{Code: DayMissing, Day: a.Day, Actual: "no rows", At: a.Near}
	expected, message := "rows for each business day", "the day is owed, but has no rows"
	if a.Product != nil {
		f.Product = a.Product.Family()
	}
	if a.Product != nil && a.Product.PreviousMonths() != nil {
		f.Evidence = finding.Previous
	}
	switch {
	case a.Why == owed.SeenEarlier && a.Product != nil && isUndatedPrevious(a.Product.Book, a.Seen):
		message = owed.NoRowsSince("the previous delivery")
	case a.Why == owed.SeenEarlier:
		to.Rely(readings.Continuity)
		message = owed.NoRowsSince(a.Seen.String())
	case a.Product != nil:
		f.Code, expected, message = productMissing, "rows for "+f.Product.Code, "the product is owed, but has no rows"
	}
	var working []string
	if f.Code == DayMissing && f.Evidence == finding.Previous && !a.Product.FamilyIsListed() {
		working = []string{"The previous delivery has the product, and the feed has none of it. If you do not buy it, do not load its chapter, or waive this."}
	}
	to.Rely(readings.BusinessDay)
	to.Say(&f, expected, message, working...)
}

func missingMonth(a owed.Absence, d *owed.Delivery, to *finding.Ledger) {
	words := finding.Words{Expected: "listed"}
	switch a.Why {
	case owed.Resolved:
		words.Message, words.RestsOn = "a resolution lists the month, but the feed has no row for it", finding.ByResolution
	case owed.SeenEarlier:
		to.Rely(readings.Continuity)
		words.Message = owed.StillOwed(listedIn(a.Product.Book, a.Seen))
		if a.Product.Month(a.Month).On(a.Seen) != nil { // Otherwise the previous delivery is what had it.
			words.RestsOn = finding.ByFeed
		}
	case owed.Among:
		words.Message = fmt.Sprintf("it is among the next %s, but the feed has no row for it", english.Count(d.Months, "unexpired month"))
	case owed.Due:
		to.Rely(readings.WeekliesOwed)
		words.Message, words.RestsOn = fmt.Sprintf("%s is owed and this weekly is listed, but the feed has no row for it", a.Product.Family().Code), finding.ByRules
	case owed.Asked:
		words.Message = "the month is owed until it expires, but the feed has no row for it"
	}
	f := finding.Fault{Code: monthMissing, Product: a.Product.Product, Topic: topicOrNone(a.Product, reference.TopicMonths), Month: a.Month, Day: a.Day, Actual: "not listed", At: a.Near}
	if a.Product.Month(a.Month).Previous != nil {
		f.Evidence = finding.Previous
	}
	to.Add(&f, func() finding.Words { return words })
}

// judgeColumns looks for each owed column in every listing that has rows of ours,
// or in the trades if only they can have it.
func judgeColumns(b *book.Book, d *owed.Delivery, to *finding.Ledger) {
	missing := func(t *book.Table, c book.Column, actual, message string) {
		to.Say(&finding.Fault{Code: columnMissing, Field: c.String(), Actual: actual, At: t.Top()}, "the column "+c.String(), message)
	}
	for c := range d.Columns.All() {
		ofTrades := book.OnlyOfTrades(c) || !b.HasListing()
		if ofTrades && !slices.ContainsFunc(b.Tables, (*book.Table).IsTrades) {
			missing(b.Tables[0], c, "absent", fmt.Sprintf("%s is a column of trades, and none were given", c))
		}
		for _, t := range b.Tables {
			switch {
			case !t.ListsOptions() || t.IsTrades() != ofTrades || t.Filled().Has(c):
			case t.Columns.Has(c):
				missing(t, c, "blank", fmt.Sprintf("%s is blank in every row", c))
			default:
				missing(t, c, "absent", fmt.Sprintf("no column is read as %s", c))
			}
		}
	}
	for _, t := range b.Tables {
		reported := d.Columns.Has(book.TradeDate) && !t.Filled().Has(book.TradeDate)
		if d.NeedsDates() && t.IsListing() && t.HasUndated() && !reported {
			missing(t, book.TradeDate, "blank", "rows have no trade date, so the days and months that are owed cannot be told; give the column, or --as-of")
		}
	}
}
