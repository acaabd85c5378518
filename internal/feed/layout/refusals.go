package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// misfitError says that a user's profile was written for another layout.
type misfitError struct{ error }

func (h *header) misfit(column string) error {
	return misfitError{fmt.Errorf("%s: the profile %s names the column %q, but the file has %s; correct the profile", h.table.Name, h.profile.Name, column, h.quoteColumns())}
}

func (h *header) twoColumns(f profile.Field, one, other int) error {
	a, b := h.columns[one], h.columns[other]
	if profile.Fold(a) == profile.Fold(b) {
		return fmt.Errorf("%s: two columns are named %s, and either could be %s; rename or remove one", h.table.Name, cell.Quote(a), f)
	}
	return fmt.Errorf(`%s: %s could be the column %s or %s; choose with the profile line %s`, h.table.Name, f, cell.Quote(a), cell.Quote(b), columnLine(f, a))
}

// columnLine writes the profile line that gives a field a column, in quotes.
func columnLine(f profile.Field, column string) string {
	return fmt.Sprintf(`"columns: {%s: %s}"`, f, profile.Scalar(column))
}

// requireFields refuses a table that lacks a field which its role needs.
func (l *Layout) requireFields() error {
	for _, f := range l.role.Required() {
		implied := f == profile.TradeDate && l.day != 0 || f == profile.ContractMonth && l.MonthFromExpiry()
		if !l.Has(f) && !implied {
			return fmt.Errorf("%s: %s", l.table.Name, l.explainMissing(f))
		}
	}
	if name := l.Column(profile.Product); l.namesKnownProduct(name) {
		return fmt.Errorf("%s: the product's column is named %s, so the header is a row of data; put a line of names above it", l.table.Name, cell.Quote(name))
	}
	return nil
}

func (l *Layout) explainMissing(f profile.Field) string {
	if f == profile.ContractMonth && l.daysAsMonth != "" {
		return fmt.Sprintf(`the column %s holds days, which could be expiries or stand for contract months. If each is the last trading day, add the profile line %s; only if each lies in the month of delivery, %s`,
			cell.Quote(l.daysAsMonth), columnLine(profile.Expiry, l.daysAsMonth), columnLine(f, l.daysAsMonth))
	}
	if l.table.Headerless {
		return fmt.Sprintf(`the file has no header, so the column of %s is not known; put a line of names above its rows, or let "rulecheck profile" draft a profile`, f)
	}
	remedy := "Name it with the profile line " + columnLine(f, "YOUR COLUMN")
	if f == profile.ContractMonth && l.role == profile.Listing {
		remedy = "If a column has the last trading day, name it with the profile line " + columnLine(profile.Expiry, "YOUR COLUMN") +
			", and the month will follow. Name as contract_month only the month of delivery"
	}
	if f == profile.Product || f == profile.ContractMonth {
		remedy += fmt.Sprintf(`. If the whole file has one %[1]s, give it with the line "constants: {%[1]s: ITS VALUE}"`, f)
	}
	return fmt.Sprintf(`the required column %s is missing; the file has %s. %s; "rulecheck profile" drafts a profile`, f, l.quoteColumns(), remedy)
}

// namesKnownProduct reports whether a text is a known code, or a symbol with one.
func (h *header) namesKnownProduct(text string) bool {
	s, isSymbol := h.NewParser().ParseSymbol(text)
	return h.codes.Recognise(text) != nil || isSymbol && h.codes.OfSymbol(s) != nil
}

// quoteColumns lists the first columns, less those that a JSON document only implies.
func (h *header) quoteColumns() string {
	const most = 12
	var quoted []string
	for _, name := range h.columns {
		if !strings.Contains(name, ".") || !slices.Contains(h.table.Drawn, name) {
			quoted = append(quoted, cell.Quote(name))
		}
	}
	if rest := len(quoted) - most; rest > 0 {
		quoted = append(quoted[:most], fmt.Sprintf("and %d more", rest))
	}
	return cmp.Or(strings.Join(quoted, ", "), "no rows")
}
