package layout

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
)

// withoutDeals drops a column such as lastTradeDate if it has each option's
// latest deal, and not its expiry.
func (b *binder) withoutDeals(expiries []candidate) (kept []candidate) {
	for _, c := range expiries {
		if profile.MayNameADeal(b.names[c.column]) {
			months := b.monthKeys(c.column, expiries)
			if b.variesByStrike(c.column, months) || b.followsTrading(c.column, months) {
				b.notExpiry[c.column] = "it varies by strike or follows the trade date, so it is the day of the latest deal"
				continue
			}
		}
		kept = append(kept, c)
	}
	return kept
}

// variesByStrike knows that an expiry is the same for all of a month's strikes,
// but for a faulty row here and there, which must not switch its check off.
func (b *binder) variesByStrike(column int, months map[int]string) bool {
	counts := map[string]map[string]int{} // of each month's dates
	for i, month := range months {
		date := b.rows[i][column]
		if b.isBlank(date) {
			continue
		}
		if counts[month] == nil {
			counts[month] = map[string]int{}
		}
		counts[month][date]++
	}
	const fewestKinds = 3
	rows, usual, varied := 0, 0, false
	for _, dates := range counts {
		commonest := 0
		for _, n := range dates {
			rows += n
			commonest = max(commonest, n)
		}
		usual += commonest
		varied = varied || len(dates) >= fewestKinds
	}
	return varied && 10*(rows-usual) > rows
}

// followsTrading knows the deals of a liquid chain, most of which are of one
// day. None is after the trade date, and hardly any is its month's expiry.
func (b *binder) followsTrading(column int, monthKeys map[int]string) bool {
	days, codes, months := b.tradeDays(), b.values(profile.Product), b.values(profile.ContractMonth)
	first := map[string]reference.Date{} // of each month on each day
	var rows, atExpiry, nearExpiry, onTradeDate int
	allDated, varies := true, false
	for i, v := range b.read(profile.Expiry, &Source{Column: column}) {
		key, hasMonth := monthKeys[i]
		if v == nil || !hasMonth || !codes[i].IsOption() {
			continue
		}
		if days[i] != 0 && v.Date > days[i] {
			return false
		}
		rows++
		key += days[i].String()
		first[key] = cmp.Or(first[key], v.Date)
		varies = varies || first[key] != v.Date
		allDated = allDated && days[i] != 0
		if v.Date == days[i] {
			onTradeDate++
		}
		if _, apart, near := nearOwnExpiry(codes[i], months[i], v.Date); near {
			nearExpiry++
			if apart == 0 {
				atExpiry++
			}
		}
	}
	mostlyFar, mostlyWrong := 2*nearExpiry < rows, allDated && 2*atExpiry < rows
	return varies && (mostlyWrong || mostlyFar) || mostlyFar && onTradeDate == rows
}

var withTimeOfDay = lazy.Regexp(`^.{10}.*\d:\d\d`)

// monthKeys tells each row's product and month from the others', by whatever
// columns show them. It leaves out a row in which none shows the month.
func (b *binder) monthKeys(dates int, expiries []candidate) map[int]string {
	givesMonth := func(column int) bool {
		month := b.sources[profile.ContractMonth]
		return month != nil && month.Column == column ||
			column != dates && slices.ContainsFunc(expiries, func(c candidate) bool { return c.column == column })
	}
	parser := b.NewParser()
	keys := map[int]string{}
	for i, row := range b.rows {
		var parts []string
		hasMonth := false
		for column, name := range b.names {
			isProduct := profile.Means(name, profile.Product)
			if !isProduct && !givesMonth(column) && !profile.Means(name, profile.ContractYear) {
				continue
			}
			s, isSymbol := parser.ParseSymbol(row[column])
			if isProduct && isSymbol && (s.Month.Month != 0 || s.Expiry != 0) {
				parts, hasMonth = append(parts, s.Root, s.Month.String(), s.Expiry.String()), true
			} else {
				parts, hasMonth = append(parts, row[column]), hasMonth || givesMonth(column)
			}
		}
		if !hasMonth && withTimeOfDay().MatchString(row[dates]) {
			// With no month, only the time of day can show it: expiries share theirs.
			parts, hasMonth = append(parts, row[dates][:len(time.DateOnly)]), true
		}
		if hasMonth {
			keys[i] = strings.Join(parts, "|")
		}
	}
	return keys
}
