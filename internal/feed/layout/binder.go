package layout

import (
	"slices"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// binder finds the sources of one option's fields.
type binder struct {
	sample
	*remarks
	names   []string // by column; empty for those of the row's other option
	paired  bool     // the row holds another option too
	side    string   // C or P, if the names of the columns give it
	sources Sources
	prices  []candidate // the columns that are named like the price
}

func (l *Layout) newBinder(rows [][]string) *binder {
	return &binder{sample: sample{&l.header, rows}, remarks: &l.remarks, names: l.columns}
}

// bind takes the surest sources first. The side's own columns are those that a
// profile names for it.
func (b *binder) bind(sideColumns map[profile.Field]string) error {
	for f := range profile.FieldCount {
		if err := b.bindMapped(f, sideColumns[f]); err != nil {
			return err
		}
	}
	for _, split := range b.profile.Split {
		if err := b.bindSplit(split); err != nil {
			return err
		}
	}
	if b.profile.CommonNames {
		if err := b.bindCommonNames(); err != nil {
			return err
		}
	}
	if b.side != "" && !b.has(profile.PutCall) {
		b.sources[profile.PutCall] = constant(b.side)
	}
	b.bindSideInStrike()
	b.bindSymbolParts()
	b.bindProfileValues()
	b.bindFolders()
	b.settleSplitDate()
	b.dropNeedlessMaturity()
	b.weighPrice()
	b.noteNames()
	b.bindLabels()
	return nil
}

func (b *binder) has(f profile.Field) bool { return b.sources[f] != nil }

// isOff reports whether the profile turns a field off.
func (b *binder) isOff(f profile.Field) bool {
	names, mapped := b.profile.Columns[f]
	return mapped && len(names) == 0
}

// isOpenToNames reports whether the profile leaves a field to be found by its common names.
func (b *binder) isOpenToNames(f profile.Field) bool {
	_, mapped := b.profile.Columns[f]
	return !mapped && f.Serves(b.role)
}

// isOpen reports whether a field is still to be found.
func (b *binder) isOpen(f profile.Field) bool {
	return !b.has(f) && f.Serves(b.role) && !b.isOff(f)
}

// values reads a field in each sampled row, from the source found so far.
func (b *binder) values(f profile.Field) []*value.Value { return b.read(f, b.sources[f]) }

// tradeDays returns each sampled row's trade date, or zero.
func (b *binder) tradeDays() []reference.Date {
	days := make([]reference.Date, len(b.rows))
	for i, v := range b.values(profile.TradeDate) {
		days[i] = b.day
		if v != nil {
			days[i] = v.Date
		}
	}
	return days
}

// bindMapped takes the column that the profile names for a field. One that the
// user named must be there.
func (b *binder) bindMapped(f profile.Field, sideColumn string) error {
	if !f.Serves(b.role) {
		return nil
	}
	names, mustExist := b.profile.Columns[f], len(b.own.Columns[f]) > 0
	if sideColumn != "" {
		names, mustExist = []string{sideColumn}, true
	}
	for _, name := range names {
		found := b.profile.Find(b.names, name)
		side, rest := profile.SideOf(name)
		if found == nil && b.side != "" && side != "" {
			found = b.profile.Find(b.names, rest) // Each side has its own.
		}
		if len(found) > 1 {
			return b.twoColumns(f, found[0], found[1])
		}
		if len(found) == 1 {
			b.sources[f] = b.columnSource(found[0], ByProfile)
			return nil
		}
	}
	if mustExist {
		return b.misfit(names[0])
	}
	return nil
}

// bindSplit takes the fields that the profile finds in parts of a column.
func (b *binder) bindSplit(split profile.Split) error {
	found := b.profile.Find(b.names, split.Column)
	if len(found) == 0 {
		isUsers := slices.ContainsFunc(b.own.Split, func(own profile.Split) bool { return own.Column == split.Column })
		if isUsers && !split.Optional {
			return b.misfit(split.Column)
		}
		return nil
	}
	column := found[0]
	if split.Optional && !slices.ContainsFunc(b.rows, func(row []string) bool { return split.Pattern.MatchString(row[column]) }) {
		return nil
	}
	for _, f := range split.Pattern.Fields() {
		if !b.has(f) && f.Serves(b.role) {
			b.sources[f] = b.columnSource(column, ByProfile)
			b.sources[f].Part = split.Pattern
		}
	}
	return nil
}

// dropNeedlessMaturity keeps a column named Maturity only where nothing else
// gives a listing's months.
func (b *binder) dropNeedlessMaturity() {
	needed := b.role == profile.Listing && !b.has(profile.ContractMonth) && !b.has(profile.Expiry)
	if b.has(profile.Maturity) && b.isOpenToNames(profile.Maturity) && !needed {
		b.notExpiry[b.sources[profile.Maturity].Column] = "a maturity date is not a last trading day"
		b.sources[profile.Maturity] = nil
	}
}
