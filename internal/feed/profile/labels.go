package profile

import (
	"slices"

	"rulecheck/internal/text/lazy"
)

// What a label can say of its row. The vocabulary has the vendors' words for each.
const (
	LabelStock      = "stock"       // it is a stock, or an option on one
	LabelFutures    = "futures"     // it is a future, or an option on one
	LabelMaybeStock = "maybe stock" // as stock, but only under a code that a stock has too
	LabelSpread     = "spread"
	LabelWeekly     = "weekly"
	LabelDelisted   = "delisted"
	LabelExpired    = "expired"
)

var (
	// These match folded names.
	typeName = lazy.Regexp(`^(asset(main|sub)?|sec(urity)?|inst(rument)?|product|contract|opt(ion)?|quote|und(er|erlying|erlier)?(asset|sec(urity)?|instrument)?|exp(iry|iration)?|series|listing|trading)?` +
		`(type?|class|category|kind|cycle|frequency|series|status|state)(code|name)?$`)
	otherLabelName  = lazy.Regexp(`^(cfi(code)?|market|periodicity|tenor|deliverable|sharespercontract)$`)
	flagName        = lazy.Regexp(`^(?:is)?(weekly|weeklies|active|inactive|listed|delisted|expired|deleted|monthly|standard)(?:option|flag|ind|indicator)?$`)
	codeName        = lazy.Regexp(`^((globex|cme|option|product|weekly)(product)?(code|root)|globexsymbol|root)$`)
	descriptionName = lazy.Regexp(`^(product|contract|security|instrument|option|long)?(name|desc|description)$`)

	weeklyInText = lazy.Regexp(`(?i)(^|[^a-z])(weeklys?|weeklies|(week|wk) ?[1-5])($|[^a-z0-9])`)
	// In an option's ISO 10962 code, the fourth letter is S if a stock is under it.
	stockOptionCFI = lazy.Regexp(`^O[CP][AEBX]S[A-Z]{2}$`)
	notWeekly      = lazy.Regexp(`(?i)no[nt].?weekly`)
)

// NamesLabel reports whether a column's name promises a row's type, its status,
// or a second code, which may be a weekly's own.
func NamesLabel(column string) bool {
	name := innerName(column)
	return name == Label.String() || typeName().MatchString(name) || flagName().MatchString(name) ||
		codeName().MatchString(name) || otherLabelName().MatchString(name)
}

// NamesDescription reports whether a column's name promises free text about a row.
func NamesDescription(column string) bool { return descriptionName().MatchString(innerName(column)) }

// innerName is a column's folded name, less the outer keys of nested JSON.
func innerName(column string) string {
	all := spellings(column)
	return all[len(all)-1]
}

// LabelOf returns what a cell says of its row, or nothing. A yes or a no affirms
// or denies the column's name, and some words count only under one name.
func LabelOf(column, text string) string {
	name := innerName(column)
	if flag := flagName().FindStringSubmatch(name); flag != nil {
		switch Fold(text) {
		case "true", "yes", "t", "y", "1", "10": // 1.0 folds to 10.
			text = flag[1]
		case "false", "no", "f", "n", "0", "00":
			text = "not " + flag[1]
		}
	}
	for _, word := range []string{name + text, text} {
		if label, known := Word(Label, word); known {
			return label
		}
	}
	if stockOptionCFI().MatchString(text) {
		return LabelStock
	}
	if weeklyInText().MatchString(text) && !notWeekly().MatchString(text) {
		return LabelWeekly
	}
	return ""
}

// IsStockTicker reports whether a product's code is also that of a stock with options, or once was.
func IsStockTicker(code string) (now, formerly bool) {
	return slices.Contains(common().StockTickers, code), slices.Contains(common().FormerStockTickers, code)
}

// HolidayCode stands in the product's column of a line that only marks a holiday,
// as in the CSV of the calendar command. Such a line is read as a comment.
const HolidayCode = "HOLIDAY"
