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
	rowSkipped = finding.Declare(finding.Code{
		Name: "row-skipped", Severity: reports.Warning, Title: "Skipped rows may belong to a product that is checked",
		Explanation: "rulecheck skipped some rows that it perhaps should have checked. The rows are options under the code of an underlying future, or their symbol starts with a known product's code, or their exchange is not recognised. The finding is also given for a file with no row of any known product, and for a sheet, list or page that was not read. This finding is a warning.",
		Remedy:      `If the rows should be checked, do as the finding's message says. In the profile, "products" maps a vendor's code to the exchange's code, and "values" maps a vendor's name for an exchange.`,
	})
	dateUnmatched = finding.Declare(finding.Code{
		Name: "date-unmatched", Severity: reports.Warning, Title: "No row has the date that was given",
		Explanation: "The date given with --as-of, or the date in the file's name, is not the trade date of any row. The finding is also given for a file of trades that has no trade within --period. This finding is a warning.",
		Remedy:      "Check that this is the file for the right day. To make a listing of the wrong day an error, give --period.",
	})
)

// judgeFiles holds each file to what it says of itself, and names what was
// skipped though it may be ours.
func judgeFiles(b *book.Book, to *finding.Ledger) {
	for _, t := range b.Tables {
		judgeTotals(t, to)
		judgeSkipped(t, to)
	}
	judgeNamedDays(b, to)
	if b.HasListing() && !slices.ContainsFunc(b.Tables, func(t *book.Table) bool { return t.IsListing() && t.Options > 0 }) {
		to.Note("The feed lists no option of a known product.")
	}
	if i := slices.IndexFunc(b.Tables, (*book.Table).IsListing); i >= 0 && b.AsOf != 0 && len(b.Days) > 0 && !b.Has(b.AsOf) {
		unmatched(b.Tables[i], b.AsOf, "--as-of", b.Days, to)
	}
}

// judgeTotals finds a footer that counts more rows than the file has.
func judgeTotals(t *book.Table, to *finding.Ledger) {
	for _, total := range t.Totals {
		stated := total.Against(t.Rows)
		if stated > t.Rows {
			f := finding.Fault{Code: feedTruncated, Actual: english.Count(t.Rows, "row"), At: total.At}
			to.Say(&f, english.Count(stated, "row"), fmt.Sprintf("the footer counts %s, but the file has %s", english.Count(stated, "row"), english.Number(t.Rows)))
		} else if stated < t.Rows && len(t.Totals) == 1 {
			to.Note("%s has more rows than its footer counts: %s against %s.", t.Name, english.Number(t.Rows), english.Number(stated))
		}
	}
}

func judgeSkipped(t *book.Table, to *finding.Ledger) {
	for _, miss := range t.NearMisses {
		to.Say(&finding.Fault{Code: rowSkipped, Actual: miss.Code, Rows: miss.Rows, At: miss.At}, "a known product", "skipped: "+miss.Reason)
	}
	if t.Options+t.Futures+t.Unreadable == 0 && t.NearMisses == nil && t.Rows > 0 {
		to.Say(&finding.Fault{Code: rowSkipped, Actual: "no row of a known product", Rows: t.Rows, At: t.Top()}, "a known product", "no row of the file is for a known product")
	}
}

// judgeNamedDays finds a listing whose name has a date that none of its rows
// bears. The tables of one archive may share its date.
func judgeNamedDays(b *book.Book, to *finding.Ledger) {
	type name struct {
		input *book.Input
		day   reference.Date
	}
	settled := map[name]bool{}
	for _, t := range b.Tables {
		if slices.Contains(t.Days, t.NamedDay) {
			settled[name{t.Input, t.NamedDay}] = true
		}
	}
	for _, t := range b.Tables {
		if n := (name{t.Input, t.NamedDay}); t.IsListing() && t.NamedDay != 0 && t.Days != nil && !settled[n] {
			settled[n] = true
			unmatched(t, t.NamedDay, "the file's name", t.Days, to)
		}
	}
}

// judgeTradeDays finds trades, given beside a listing, that are all of other days than those owed.
func judgeTradeDays(b *book.Book, d *owed.Delivery, to *finding.Ledger) {
	isOwed := func(day reference.Date) bool { return d.From <= day && day <= d.To }
	for _, t := range b.Tables {
		if t.IsTrades() && b.HasListing() && d.From != 0 && t.Days != nil && !slices.ContainsFunc(t.Days, isOwed) {
			unmatched(t, d.To, "--period", t.Days, to)
		}
	}
}

func unmatched(t *book.Table, day reference.Date, giver string, days []reference.Date, to *finding.Ledger) {
	f := finding.Fault{Code: dateUnmatched, Field: book.TradeDate.String(), Actual: days[0].String(), At: t.Top()}
	if len(days) > 1 {
		f.Actual += " to " + days[len(days)-1].String()
	}
	to.Say(&f, day.String(), fmt.Sprintf("%s gives %s, but the rows are dated %s", giver, day, f.Actual))
}
