package layout

import (
	"cmp"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// addFolders makes a column of each folder named key=value, unless the file
// has one of that name.
func (h *header) addFolders() {
	for _, folder := range profile.Partitions(h.table.Name) {
		if len(h.profile.Find(h.columns, folder.Key)) == 0 {
			h.columns = append(h.columns, folder.Key)
			h.folders = append(h.folders, folder.Value)
		}
	}
}

func (h *header) isFolder(column int) bool { return column >= len(h.table.Columns) }

// columnSource is the source that is a whole column, or a folder that stands for one.
func (h *header) columnSource(column int, basis Basis) *Source {
	s := &Source{Column: column, Basis: basis}
	if h.isFolder(column) {
		s.Fixed, s.Text = true, h.folders[column-len(h.table.Columns)]
	}
	return s
}

// Folder returns the folder that gives a field, as key=value, or nothing.
func (l *Layout) Folder(f profile.Field) string {
	if s := l.sources[f]; s != nil && l.isFolder(s.Column) {
		return l.columns[s.Column] + "=" + s.Text
	}
	return ""
}

// bindFolders gives the fields that are still unsaid their values from the
// folders, the innermost first.
func (b *binder) bindFolders() {
	var taken []profile.Meaning
	for column := len(b.columns) - 1; b.isFolder(column); column-- {
		for _, meaning := range profile.Meanings(b.columns[column]) {
			if b.folderGives(meaning, column) {
				b.sources[meaning.Field] = b.columnSource(column, ByName)
				taken = append(taken, meaning)
			}
		}
	}
	for _, meaning := range taken {
		folder := cell.Quote(b.columns[b.sources[meaning.Field].Column] + "=")
		if meaning.Field == profile.ContractMonth && meaning.Rank >= profile.RankVague && b.foldersAreOfTheCalendar() {
			b.sources[profile.ContractMonth] = nil
			b.note("the folders named %s are not read as the contract month, since they seem to go by trade date or expiry", folder)
		} else {
			b.note("%s is taken from the folders named %s", meaning.Field, folder)
		}
	}
}

func (b *binder) folderGives(meaning profile.Meaning, column int) bool {
	f := meaning.Field
	switch {
	case !b.isOpen(f), b.sources.uses(column), f == profile.Symbol:
		return false
	case f == profile.TradeDate && b.profile.TradeDateFromName.Given():
		return false
	case f == profile.Exchange && profile.NamesGroup(b.columnSource(column, ByName).Text):
		return false
	}
	return meaning.Rank < profile.RankVague || b.fits(f, column)
}

// foldersAreOfTheCalendar reports whether a folder such as month=2024-06 may
// only say when its rows were traded, or when they expire.
func (b *binder) foldersAreOfTheCalendar() bool {
	name := b.names[b.sources[profile.ContractMonth].Column]
	if profile.SaysDelivery(name) || profile.Fold(name) == "contract" || b.role != profile.Listing {
		return false
	}
	codes, days := b.values(profile.Product), b.tradeDays()
	expiries := b.read(profile.Expiry, cmp.Or(b.sources[profile.Expiry], b.sources[profile.Maturity]))
	allAgree, doubtful := true, false
	for i, month := range b.values(profile.ContractMonth) {
		if month == nil || !codes[i].IsOption() {
			continue
		}
		doubtful = doubtful || days[i] != 0 && month.Month == days[i].Month()
		expiry := expiries[i].Day()
		if expiry == 0 {
			allAgree = false
			continue
		}
		nearest, _ := NearestMonth(codes[i].Product, expiry)
		allAgree = allAgree && month.WrittenMonth.Fits(nearest)
		doubtful = doubtful || days[i] == 0 || month.Month == expiry.Month()
	}
	return doubtful && !allAgree
}
