package layout

import (
	"slices"

	"rulecheck/internal/feed/profile"
)

// settleSplitDate chooses between two uses of FIX's tags 200 and 205. By the
// standard they are one date. Some vendors put the contract month in tag 200, and
// in tag 205 the day of an expiry that falls in the month before. One reading
// serves the whole file, so a wrong day is not excused by the other.
func (b *binder) settleSplitDate() {
	split := b.table.SplitDate
	if split == nil || b.has(profile.ContractMonth) {
		return
	}
	earlier := b.columnSource(slices.Index(b.columns, split.MonthEarlier), ByProfile)
	_, isNamed := b.own.Columns[profile.Expiry]
	if isNamed || b.countExpiries(earlier) <= b.countExpiries(b.sources[profile.Expiry]) {
		b.note("tags 200 and 205 together are read as the maturity date (541), so tag 200 is not the contract month")
		return
	}
	b.sources[profile.ContractMonth] = b.columnSource(slices.Index(b.columns, split.Month), ByProfile)
	b.sources[profile.Expiry], b.sources[profile.Maturity] = earlier, nil
	b.note(`tag 200 is read as the contract month, and tag 205 as a day of the month before, since more of the days fit that reading; if the two are one date, add the profile line "columns: {expiry: '541'}"`)
}

// countExpiries counts the sampled dates on which some month of their product expires.
func (b *binder) countExpiries(dates *Source) (count int) {
	codes := b.values(profile.Product)
	for i, v := range b.read(profile.Expiry, dates) {
		if v == nil || !codes[i].IsOption() {
			continue
		}
		if _, daysOff := NearestMonth(codes[i].Product, v.Date); daysOff == 0 {
			count++
		}
	}
	return count
}
